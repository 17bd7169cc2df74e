package org.seqbayes.censoring.demonstration;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.support.Words;

/** How a test goes at one true quality. */
public final class OperatingPoint {
    record Parts(
            double quality,
            double acceptProbability,
            OptionalDouble expectedFailures,
            OptionalDouble expectedLength,
            OptionalDouble expectedTime) {}

    private final Parts parts;

    OperatingPoint(Parts parts) {
        this.parts = parts;
    }

    /** Returns the true mean life, or reliability. */
    public double quality() {
        return parts.quality;
    }

    /** Returns the chance of accepting. */
    public double acceptProbability() {
        return parts.acceptProbability;
    }

    /** Returns the mean failures by the end. */
    public OptionalDouble expectedFailures() {
        return parts.expectedFailures;
    }

    /** Returns the mean total time on test by the end. */
    public OptionalDouble expectedLength() {
        return parts.expectedLength;
    }

    /** Returns the mean time on the clock, if the units are known. */
    public OptionalDouble expectedTime() {
        return parts.expectedTime;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OperatingPoint that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    static OperatingPoint of(AcceptanceTest test, Optional<Rig> rig, double quality) {
        if (!(test instanceof LifeTest lives)) {
            return new OperatingPoint(new Parts(
                    quality,
                    test.acceptProbability(quality),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    OptionalDouble.empty()));
        }
        return new OperatingPoint(new Parts(
                quality,
                test.acceptProbability(quality),
                OptionalDouble.of(lives.expectedFailures(quality)),
                OptionalDouble.of(lives.expectedTotalTime(quality)),
                expectedTime(lives, rig, quality)));
    }

    private static OptionalDouble expectedTime(LifeTest test, Optional<Rig> rig, double meanLife) {
        if (test instanceof TimeLimitedTest timed) {
            return OptionalDouble.of(timed.expectedTime(meanLife));
        }
        if (rig.isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                test instanceof TotalTimeTest total
                        ? total.expectedTime(rig.get(), meanLife)
                        : ((SequentialTest) test).expectedTime(rig.get(), meanLife));
    }

    @Override
    public String toString() {
        return Words.fill("%s is accepted with probability %s", quality(), Words.percent(acceptProbability()));
    }
}
