/**
 * The numerical methods behind life tests: searches for the smallest plan, and the exact probabilities of a test's
 * endings. They take plain numbers, and are not exported.
 */
@NullMarked
package org.seqbayes.censoring.lifetest.engine;

import org.jspecify.annotations.NullMarked;
