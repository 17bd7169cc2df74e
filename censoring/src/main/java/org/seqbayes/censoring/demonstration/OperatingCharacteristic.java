package org.seqbayes.censoring.demonstration;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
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

/** How a test goes at each true quality in use, with any shape and acceleration allowed for. Under a prior on the shape, each figure is an average over the lots that stand equally against the requirement. */
public final class OperatingCharacteristic {
    record Parts(
            AcceptanceTest test,
            TestModel model,
            Optional<Rig> rig,
            OptionalDouble percent,
            OptionalDouble mission,
            List<AtShape> shapes) {}

    /** The model at one value of an uncertain shape, with its probability. */
    record AtShape(double share, TestModel model) {}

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
        return new OperatingCharacteristic(
                new Parts(test, model, rig, OptionalDouble.empty(), OptionalDouble.empty(), List.of()));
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
        return average(quality, (known, life) -> known.test().acceptProbability(known.seen(life)));
    }

    /** Returns the probability of rejecting, with its precision kept where it is tiny. */
    public double rejectProbability(double quality) {
        return average(quality, (known, life) -> known.test().rejectProbability(known.seen(life)));
    }

    /** Returns the quality that is accepted with a probability. */
    public double qualityAt(double acceptProbability) {
        double central = parts.model.inUse(test(), inverse(test(), acceptProbability));
        if (parts.shapes.isEmpty()) {
            return central;
        }
        return central
                * Math.exp(Roots.solve(log -> acceptProbability(central * Math.exp(log)) - acceptProbability, -30, 30));
    }

    /** Returns the chance of accepting, the failures and the length at a quality. */
    public OperatingPoint at(double quality) {
        return new OperatingPoint(
                quality,
                acceptProbability(quality),
                average(quality, (known, life) -> known.test().expectedFailures(known.seen(life))),
                average(quality, OperatingCharacteristic::expectedLength),
                parts.shapes.isEmpty()
                        ? expectedTime(seen(quality))
                        : OptionalDouble.of(average(
                                quality,
                                (known, life) ->
                                        known.expectedTime(known.seen(life)).orElse(0))));
    }

    /**
     * Returns the percentage of the B-life in which the requirement is put, if it is.
     *
     * @since 1.2
     */
    public OptionalDouble percentile() {
        return parts.percent;
    }

    /**
     * Returns the life in which the requirement is put, of a lot with a mean life: its B-life, or else that mean life.
     *
     * @since 1.2
     */
    public double requiredLife(double meanLife) {
        return percentile().isEmpty()
                ? meanLife
                : parts.model.lifetimes().at(meanLife).quantile(percentile().getAsDouble() / 100);
    }

    private double average(double quality, ToDoubleBiFunction<OperatingCharacteristic, Double> figure) {
        if (parts.shapes.isEmpty()) {
            return figure.applyAsDouble(this, quality);
        }
        return parts.shapes.stream()
                .mapToDouble(at -> at.share
                        * figure.applyAsDouble(
                                of(UncertainShape.under(at.model, test()), at.model, parts.rig),
                                meanLifeUnder(at.model, quality)))
                .sum();
    }

    /** Returns the mean life, at another shape, of the lot that has the same B-life or reliability as one with this mean life. */
    private double meanLifeUnder(TestModel other, double meanLife) {
        if (percentile().isPresent()) {
            return other.meanLife(1 - percentile().getAsDouble() / 100, requiredLife(meanLife));
        }
        if (parts.mission.isEmpty()) {
            return meanLife;
        }
        double reliability = parts.model.lifetimes().at(meanLife).survival(parts.mission.getAsDouble());
        return other.meanLife(Doubles.constrainToRange(reliability, 1e-12, 1 - 1e-12), parts.mission.getAsDouble());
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
