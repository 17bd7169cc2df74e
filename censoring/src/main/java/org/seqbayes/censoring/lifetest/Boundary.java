package org.seqbayes.censoring.lifetest;

import java.util.OptionalDouble;
import org.seqbayes.core.internal.Require;

/**
 * One row of a sequential test's table. Both limits are total times on test.
 *
 * @param failures the failures so far
 * @param rejectAtOrBelow reject if this failure comes by then; absent if it never rejects
 * @param acceptAtOrAbove accept on reaching this with no further failure; absent if it never accepts
 */
public record Boundary(int failures, OptionalDouble rejectAtOrBelow, OptionalDouble acceptAtOrAbove) {
    /** Checks the row. */
    public Boundary {
        Require.atLeast("failures", failures, 0);
        double reject = Require.nonNegative("rejectAtOrBelow", rejectAtOrBelow.orElse(0));
        acceptAtOrAbove.ifPresent(accept -> Require.that(
                Require.positive("acceptAtOrAbove", accept) >= reject,
                "at %s failures the table both accepts, from %s, and rejects, up to %s",
                failures,
                accept,
                reject));
        Require.that(
                failures > 0 || reject == 0,
                "the table rejects up to %s with no failure, before the test starts",
                reject);
    }
}
