/** Helpers that the seqbayes modules share. Not API: anything here may change. */
@NullMarked
package org.seqbayes.core.internal;

import org.jspecify.annotations.NullMarked;
