/**
 * Designs that make one test at a time: the optimum by backward induction, and the look-ahead rule that comes near it.
 */
@NullMarked
package org.seqbayes.allocation.optimum;

import org.jspecify.annotations.NullMarked;
