/**
 * The risk of any policy, and its error at stated true means: exact by forward induction, or else simulated.
 */
@NullMarked
package org.seqbayes.allocation.evaluation;

import org.jspecify.annotations.NullMarked;
