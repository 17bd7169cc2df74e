/**
 * Which group is best: the Bayes and early rules of Gupta and Liang (1992), their classical comparators, and planning.
 * Start at {@link org.seqbayes.selection.BayesRule}. Groups are given as maps by name. Results keep the order of a map
 * that has one, such as a {@code LinkedHashMap}; the groups of any other, such as {@code Map.of}, are sorted by name.
 */
@NullMarked
package org.seqbayes.selection;

import org.jspecify.annotations.NullMarked;
