package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.SequentialTrials;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Roots;

/** How a test goes at each true quality in use, with any known shape and acceleration allowed for. */
public final class OperatingCharacteristic {
    record Parts(AcceptanceTest test, TestModel model, Optional<Rig> rig) {}

    private final Parts parts;

    OperatingCharacteristic(Parts parts) {
        this.parts = parts;
    }

    /** Returns the test. */
    public AcceptanceTest test() {
        return parts.test;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OperatingCharacteristic that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    static OperatingCharacteristic of(AcceptanceTest test, TestModel model, Optional<Rig> rig) {
        return new OperatingCharacteristic(new Parts(test, model, rig));
    }

    /** Returns whether the test is by pass/fail trials, so that a quality is a reliability and not a mean life. */
    public boolean isPassFail() {
        return parts.model.passFail();
    }

    /** Returns whether there is nothing to test, because a prior meets the requirement alone. */
    public boolean isEmpty() {
        return test() instanceof TotalTimeTest total && total.totalTime() == 0;
    }

    /** Returns a sequential test's table, closed by the row that always rejects; no rows for a fixed test. */
    public List<Boundary> boundaries() {
        if (test() instanceof SequentialTrials trials) {
            return trials.boundaries();
        }
        return test() instanceof SequentialTest lives ? lives.boundaries() : List.of();
    }

    /** Returns the probability of accepting. */
    public double acceptProbability(double quality) {
        return test().acceptProbability(seen(quality));
    }

    /** Returns the probability of rejecting, with its precision kept where it is tiny. */
    public double rejectProbability(double quality) {
        return test().rejectProbability(seen(quality));
    }

    /** Returns the quality that is accepted with a probability. */
    public double qualityAt(double acceptProbability) {
        return parts.model.inUse(test(), inverse(test(), acceptProbability));
    }

    /** Returns the chance of accepting, the failures and the length at a quality. */
    public OperatingPoint at(double quality) {
        double seen = seen(quality);
        return new OperatingPoint(
                quality,
                test().acceptProbability(seen),
                test().expectedFailures(seen),
                expectedLength(quality),
                expectedTime(seen));
    }

    double seen(double quality) {
        return parts.model.seenBy(test(), quality);
    }

    static double inverse(AcceptanceTest test, double acceptProbability) {
        if (test instanceof LifeTest lives) {
            return lives.meanLifeAt(acceptProbability);
        }
        if (test instanceof PassFailTest fixed) {
            return fixed.reliabilityAt(acceptProbability);
        }
        // A table that accepts even when every trial fails has no quality that low.
        return test.acceptProbability(0) >= acceptProbability
                ? 0
                : Roots.solve(reliability -> test.acceptProbability(reliability) - acceptProbability, 0, 1);
    }

    double expectedLength(double quality) {
        if (test() instanceof LifeTest lives) {
            return lives.expectedTotalTime(seen(quality));
        }
        return test() instanceof PassFailTest fixed
                ? fixed.expectedTrials(quality)
                : ((SequentialTrials) test()).expectedTrials(quality);
    }

    private OptionalDouble expectedTime(double meanLife) {
        if (test() instanceof TimeLimitedTest timed) {
            return OptionalDouble.of(timed.expectedTime(meanLife));
        }
        if (parts.rig.isEmpty() || isPassFail() || parts.model.shape() != 1) {
            return OptionalDouble.empty();
        }
        Rig rig = parts.rig.get();
        return OptionalDouble.of(
                test() instanceof TotalTimeTest total
                        ? total.expectedTime(rig, meanLife)
                        : ((SequentialTest) test()).expectedTime(rig, meanLife));
    }

    @Override
    public String toString() {
        return test().instruction();
    }
}
