/** Engines that compare groups: who leads, how likely each is to be best, and when one can no longer win. */
@NullMarked
package org.seqbayes.selection.ranking;

import org.jspecify.annotations.NullMarked;
