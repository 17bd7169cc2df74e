/**
 * Which group is best: the Bayes and early rules of Gupta and Liang (1992), their classical comparators, and planning.
 * Start at {@link org.seqbayes.selection.BayesRule}. Groups are given as maps by name, and results keep the map's order.
 */
@NullMarked
package org.seqbayes.selection;

import org.jspecify.annotations.NullMarked;
