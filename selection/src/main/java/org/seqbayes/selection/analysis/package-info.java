/** The commands under {@code select}, as library calls. */
@NullMarked
package org.seqbayes.selection.analysis;

import org.jspecify.annotations.NullMarked;
