package org.seqbayes.censoring.lifetest;

import java.util.List;
import org.seqbayes.censoring.lifetest.engine.Limits;
import org.seqbayes.core.internal.Require;

/**
 * How a test is run, which turns total time on test into time on the clock.
 *
 * @param units on test at the start
 * @param replace whether a failed unit is replaced, or repaired, at once
 */
public record Rig(long units, boolean replace) {
    /** The most units. */
    public static final long MAX_UNITS = Limits.MAX_UNITS;

    /** Checks the rig. */
    public Rig {
        Require.within("units", units, 1, MAX_UNITS);
    }

    void requireEnough(int rejectAt) {
        Require.that(
                replace || units >= rejectAt,
                "{units} must be at least %s, the failures that reject, unless failed units are replaced; but is %s",
                rejectAt,
                units);
    }

    /** Equations (7′) and (18′) of Epstein (1953): the mean wait for the failure after which the test ends. */
    double expectedTime(LifeTest test, double meanLife) {
        requireEnough(test.rejectAt());
        if (replace) {
            return test.expectedTotalTime(meanLife) / (double) units;
        }
        List<Double> endings = test.failureDistribution(meanLife);
        double wait = 0;
        double time = 0;
        for (int failures = 1; failures < endings.size(); failures++) {
            wait += meanLife / (double) (units - failures + 1);
            time += endings.get(failures) * wait;
        }
        return time;
    }
}
