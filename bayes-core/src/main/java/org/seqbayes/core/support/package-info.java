/** Helpers that the analyses of all modules share, built on the core's API. Not API: anything here may change. */
@NullMarked
package org.seqbayes.core.support;

import org.jspecify.annotations.NullMarked;
