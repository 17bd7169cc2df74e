/** Well-known designs for selection, against which the adaptive one is measured. */
@NullMarked
package org.seqbayes.selection.comparators;

import org.jspecify.annotations.NullMarked;
