/**
 * Tests that demonstrate a mean life or a reliability: the truncated tests of Epstein (1953), and pass/fail, sequential
 * and Bayesian plans. Every figure is exact. Start at {@link org.seqbayes.censoring.lifetest.Requirement}.
 */
@NullMarked
package org.seqbayes.censoring.lifetest;

import org.jspecify.annotations.NullMarked;
