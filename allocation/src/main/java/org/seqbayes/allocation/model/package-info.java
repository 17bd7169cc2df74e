/**
 * Allocation as a Bayesian decision problem, in the plain numbers that the engines work on: the problem, its belief
 * states, policies, and the exact risk of stopping after one more batch.
 */
@NullMarked
package org.seqbayes.allocation.model;

import org.jspecify.annotations.NullMarked;
