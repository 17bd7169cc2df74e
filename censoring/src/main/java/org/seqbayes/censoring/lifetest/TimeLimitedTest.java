package org.seqbayes.censoring.lifetest;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.lifetest.engine.StoppedCounts;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The test that rejects at a given failure, and accepts if a time on the clock comes first: sections II (without
 * replacement) and III (with) of Epstein (1953). Lifetimes are exponential unless stated.
 *
 * <pre>{@code
 * TimeLimitedTest test = TimeLimitedTest.of(new Rig(20, false), 10, 540).withWeibullShape(1.5);
 * double chance = test.acceptProbability(1000);
 * }</pre>
 */
public final class TimeLimitedTest implements LifeTest {
    /** The name of a bare function, which is taken on trust: its argument may be any index of quality. */
    private static final String CUSTOM = "custom";

    private final Rig rig;
    private final int rejectAt;
    private final double stopTime;
    private final LifetimeModel model;

    private TimeLimitedTest(Rig rig, int rejectAt, double stopTime, LifetimeModel model) {
        this.rig = rig;
        this.rejectAt = Require.within("rejectAt", rejectAt, 1, MAX_FAILURES);
        this.stopTime = Require.positive("stopTime", stopTime);
        this.model = model;
        rig.requireEnough(rejectAt);
    }

    /** Returns the test. */
    public static TimeLimitedTest of(Rig rig, int rejectAt, double stopTime) {
        return new TimeLimitedTest(rig, rejectAt, stopTime, LifetimeModel.exponential());
    }

    /** Returns this test, which must be without replacement, for any lifetimes: their distribution at each mean life. */
    public TimeLimitedTest withLifetimes(DoubleFunction<Distribution> lifetimes) {
        return withModel(LifetimeModel.of(CUSTOM, lifetimes));
    }

    /** Returns this test for a model of the lifetimes. Any but the exponential needs a test without replacement. */
    public TimeLimitedTest withModel(LifetimeModel model) {
        if (LifetimeModels.isExponential(LifetimeModels.requireShape(model))) {
            return of(rig, rejectAt, stopTime);
        }
        Require.that(
                !rig.replace(),
                "{replace} works only with exponential lifetimes; leave out the replacement or the %s",
                LifetimeModels.isWeibull(model) ? "shape" : "model");
        return new TimeLimitedTest(rig, rejectAt, stopTime, model);
    }

    /** Returns this test for Weibull lifetimes of known shape. Other shapes than 1 need a test without replacement. */
    public TimeLimitedTest withWeibullShape(double shape) {
        return withModel(LifetimeModel.weibull(shape));
    }

    /** Returns how the test is run. */
    public Rig rig() {
        return rig;
    }

    /** Returns the time on the clock at which it accepts. */
    public double stopTime() {
        return stopTime;
    }

    @Override
    public int rejectAt() {
        return rejectAt;
    }

    private double failedBy(double time, double meanLife) {
        return isExponential()
                ? -Math.expm1(-time / meanLife)
                : model.at(meanLife).cdf(time);
    }

    private boolean isExponential() {
        return LifetimeModels.isExponential(model);
    }

    private Distribution count(double time, double meanLife, int leftOut) {
        Require.positive("meanLife", meanLife);
        if (time == stopTime && !model.name().equals(CUSTOM)) {
            LifetimeModels.verify(model, meanLife);
        }
        return rig.replace()
                ? StoppedCounts.poisson(rig.units() * time / meanLife)
                : Distributions.binomial((double) (rig.units() - leftOut), failedBy(time, meanLife));
    }

    @Override
    public double acceptProbability(double meanLife) {
        Distribution failures = count(stopTime, meanLife, 0);
        if (rig.replace() || failedBy(stopTime, meanLife) < 0.999) {
            return failures.cdf(rejectAt - 1);
        }
        // A chance of failing so near 1 has lost the digits of the chance of surviving, so the survivors are counted.
        return Distributions.binomial((double) rig.units(), model.at(meanLife).survival(stopTime))
                .survival((double) (rig.units() - rejectAt));
    }

    @Override
    public double rejectProbability(double meanLife) {
        return count(stopTime, meanLife, 0).survival(rejectAt - 1);
    }

    @Override
    public List<Double> failureDistribution(double meanLife) {
        return StoppedCounts.probabilities(count(stopTime, meanLife, 0), rejectAt);
    }

    @Override
    public double expectedFailures(double meanLife) {
        return StoppedCounts.mean(count(stopTime, meanLife, 0), count(stopTime, meanLife, 1), rejectAt);
    }

    @Override
    public double expectedTotalTime(double meanLife) {
        if (isExponential()) {
            return meanLife * expectedFailures(meanLife);
        }
        // A unit is on test while it works and the others have not ended the test.
        return rig.units()
                * integrate(
                        meanLife,
                        t -> (1 - failedBy(t, meanLife)) * count(t, meanLife, 1).cdf(rejectAt - 1));
    }

    /** Returns the mean time on the clock until the decision. */
    public double expectedTime(double meanLife) {
        return isExponential()
                ? rig.expectedTime(this, meanLife)
                : integrate(meanLife, time -> count(time, meanLife, 0).cdf(rejectAt - 1));
    }

    /** Returns the probability that the test has ended by a time on the clock: equation (11). */
    public double endedBy(double time, double meanLife) {
        Distribution count = count(Require.nonNegative("time", time), meanLife, 0);
        return time >= stopTime ? 1 : count.survival(rejectAt - 1);
    }

    private double integrate(double meanLife, DoubleUnaryOperator function) {
        double[] points = DoubleStream.concat(
                        DoubleStream.of(0, stopTime),
                        DoubleStream.of(1e-12, 0.5, 1 - 1e-4, 1 - 1e-13)
                                .map(share -> Roots.first(time -> endedBy(time, meanLife) >= share, 0, stopTime)))
                .sorted()
                .toArray();
        return Quadrature.integrate(function, 1e-11, points);
    }

    /** {@inheritDoc} The log must have this test's rig. */
    @Override
    public Verdict decide(TestLog log) {
        Require.that(log.rig().equals(rig), "the test is for %s, but the log is of %s", rig, log.rig());
        return log.follow(failures -> Double.POSITIVE_INFINITY, failures -> TestLog.NEVER, rejectAt, stopTime);
    }

    /** Tests with their own {@linkplain #withLifetimes lifetimes} are equal only if those functions are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeLimitedTest test
                && rig.equals(test.rig)
                && rejectAt == test.rejectAt
                && stopTime == test.stopTime
                && model.equals(test.model);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rig, rejectAt, stopTime, model);
    }

    @Override
    public String toString() {
        return "TimeLimitedTest[" + rig + ", rejectAt=" + rejectAt + ", stopTime=" + stopTime + lifetimes() + "]";
    }

    private String lifetimes() {
        if (LifetimeModels.isWeibull(model)) {
            return ", shape=" + model.shape().orElseThrow();
        }
        return isExponential() ? "" : ", " + LifetimeModels.describe(model) + " lifetimes";
    }
}
