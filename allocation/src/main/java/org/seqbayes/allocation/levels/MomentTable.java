package org.seqbayes.allocation.levels;

import com.google.common.primitives.Ints;
import java.util.random.RandomGenerator;

/**
 * One node's moments M(p, f) = E[Rᵖ(1 − R)ᶠ × the likelihood of all tests within it], where R is its reliability, up to a constant factor.
 * Given which of the tests above it passed and failed at this node, its posterior is independent of the rest of a tree.
 */
interface MomentTable {
    /** The moments that will be asked for: with at least so many passes and failures, and at most so many of both. */
    record Window(long passes, long failures, long tests) {
        /** Returns the tests that may have gone either way. */
        int width() {
            return Ints.saturatedCast(tests - passes - failures);
        }

        /** Returns it with further results. */
        Window plus(long morePasses, long moreFailures) {
            return new Window(passes + morePasses, failures + moreFailures, tests + morePasses + moreFailures);
        }
    }

    /** Returns the logarithm of M(p, f). */
    double log(long passes, long failures);

    /** Adds the probability of one count of passes and failures, which must leave two of the window's tests spare. */
    void receive(long passes, long failures, double probability);

    /**
     * Hands what it has received on to the nodes within it, and forgets it. Each node writes E[R], E[1 − R] and the means of their squares
     * into its row.
     */
    void settle(double[][] moments);

    /** Draws the reliability of each part within it, and one minus that, given a count of passes and failures. */
    void draw(long passes, long failures, RandomGenerator random, double[] works, double[] fails);
}
