/** The ways to stop a sequential selection before its budget is spent. */
@NullMarked
package org.seqbayes.selection.stopping;

import org.jspecify.annotations.NullMarked;
