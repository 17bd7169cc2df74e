package org.seqbayes.censoring.demonstration;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Copyable;

/**
 * A test of whether a lot meets its requirement, stated outright or to be found from what it must show. {@link #plan} gives
 * the test with its true risks, {@link #curve} its behaviour at each true quality, and {@link #decide} its verdict.
 *
 * <pre>{@code
 * Demonstration test = Demonstration.create()
 *         .withGoodLife(1500).withProducerRisk(0.05)
 *         .withBadLife(500).withConsumerRisk(0.05);
 * String instruction = test.plan().test().instruction();
 * }</pre>
 */
public final class Demonstration {
    /** A kind of test. Later releases may add kinds. */
    public enum Type {
        /** Accepts at a total time on test. */
        TOTAL_TIME,
        /** Accepts at a time on the clock. */
        TIME,
        /** The shortest sequential test, the one that follows a posterior, or one given by its boundaries. */
        SEQUENTIAL,
        /** Wald's sequential test, cut off at a cap. */
        WALD,
        /** Counts a prior as evidence. */
        BAYES,
        /** Pass/fail trials: a fixed number, unless a cap or a table is given. */
        PASS_FAIL
    }

    /** How a posterior risk is taken. */
    public enum Risk {
        /** At the most doubtful outcome: a pass with every failure that is allowed, or a rejection at the very end. */
        WORST,
        /** On average over the outcomes, with their prior probabilities. */
        AVERAGE
    }

    private final DemonstrationOptions options;

    private Demonstration(DemonstrationOptions options) {
        this.options = options;
    }

    /** Returns the demonstration before any option is set. */
    public static Demonstration create() {
        return new Demonstration(new DemonstrationOptions());
    }

    private Demonstration with(Consumer<DemonstrationOptions> change) {
        return new Demonstration(Copyable.changed(options, change));
    }

    /** Sets the kind of test; by default the other options imply it. */
    public Demonstration withType(Type type) {
        return with(next -> next.type = type);
    }

    /** Sets the requirement as a mean life; a lot that is no better should not pass. */
    public Demonstration withBadLife(double meanLife) {
        return with(next ->
                next.bad = DemonstrationOptions.with(next.bad, DemonstrationOptions.Measure.LIFE, meanLife, "badLife"));
    }

    /** Sets the requirement as a reliability: at the mission time if there is one, and else in a pass/fail trial. */
    public Demonstration withReliability(double reliability) {
        return with(next -> next.bad = DemonstrationOptions.with(
                next.bad, DemonstrationOptions.Measure.RELIABILITY, reliability, "reliability"));
    }

    /** Sets the requirement as a reliability that a lot must exceed to pass. It is another name for {@link #withReliability}. */
    public Demonstration withBadReliability(double reliability) {
        return with(next -> next.bad = DemonstrationOptions.with(
                next.bad, DemonstrationOptions.Measure.RELIABILITY, reliability, "badReliability"));
    }

    /** Sets the requirement as the time by which a percentile of the units have failed. */
    public Demonstration withBLife(double time) {
        return with(next ->
                next.bad = DemonstrationOptions.with(next.bad, DemonstrationOptions.Measure.B_LIFE, time, "bLife"));
    }

    /** Sets the requirement as failures per unit of time. */
    public Demonstration withFailureRate(double rate) {
        return with(next -> next.bad =
                DemonstrationOptions.with(next.bad, DemonstrationOptions.Measure.FAILURE_RATE, rate, "failureRate"));
    }

    /** Sets the requirement as failures in 10⁹ hours. */
    public Demonstration withFit(double fit) {
        return with(
                next -> next.bad = DemonstrationOptions.with(next.bad, DemonstrationOptions.Measure.FIT, fit, "fit"));
    }

    /** Sets a mean life that should pass. */
    public Demonstration withGoodLife(double meanLife) {
        return with(next -> next.good =
                DemonstrationOptions.with(next.good, DemonstrationOptions.Measure.LIFE, meanLife, "goodLife"));
    }

    /** Sets a reliability that should pass. */
    public Demonstration withGoodReliability(double reliability) {
        return with(next -> next.good = DemonstrationOptions.with(
                next.good, DemonstrationOptions.Measure.RELIABILITY, reliability, "goodReliability"));
    }

    /** Sets a B-life that should pass. */
    public Demonstration withGoodBLife(double time) {
        return with(next -> next.good =
                DemonstrationOptions.with(next.good, DemonstrationOptions.Measure.B_LIFE, time, "goodBLife"));
    }

    /** Sets a failure rate that should pass. */
    public Demonstration withGoodFailureRate(double rate) {
        return with(next -> next.good = DemonstrationOptions.with(
                next.good, DemonstrationOptions.Measure.FAILURE_RATE, rate, "goodFailureRate"));
    }

    /** Sets the failures in 10⁹ hours that should pass. */
    public Demonstration withGoodFit(double fit) {
        return with(next ->
                next.good = DemonstrationOptions.with(next.good, DemonstrationOptions.Measure.FIT, fit, "goodFit"));
    }

    /** Sets the time in use that the reliabilities are for. */
    public Demonstration withMission(double time) {
        return with(next -> next.mission = time);
    }

    /** Sets the percentile of a B-life; the default is 10. */
    public Demonstration withPercentile(double percent) {
        return with(next -> next.percentile = percent);
    }

    /** Sets the most chance of rejecting a good lot; with a prior, of a good lot given a failed test. */
    public Demonstration withProducerRisk(double risk) {
        return with(next -> next.producerRisk = risk);
    }

    /** Sets the most chance of accepting a bad lot; with a prior, of a bad lot given a pass. */
    public Demonstration withConsumerRisk(double risk) {
        return with(next -> next.consumerRisk = risk);
    }

    /** Sets one minus the consumer's risk. It is also the level of a verdict's limits, which is otherwise 0.9. */
    public Demonstration withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    /** Sets the units on test, or the trials. */
    public Demonstration withUnits(long units) {
        return with(next -> next.units = units);
    }

    /** Says that failed units are replaced or repaired at once. */
    public Demonstration withReplace() {
        return with(next -> next.replace = true);
    }

    /** Sets the failure that rejects; 1 for a zero-failure test. */
    public Demonstration withRejectAt(int failure) {
        return with(next -> next.rejectAt = failure);
    }

    /** Sets the most failures with which the lot passes. */
    public Demonstration withAllowedFailures(int failures) {
        return with(next -> next.allowedFailures = failures);
    }

    /** Sets the time on the clock that accepts. */
    public Demonstration withStopTime(double time) {
        return with(next -> next.stopTime = time);
    }

    /** Sets the total time on test that accepts. */
    public Demonstration withTotalTime(double time) {
        return with(next -> next.totalTime = time);
    }

    /** States a sequential test by its table, which for pass/fail data counts trials. */
    public Demonstration withBoundaries(Reading<SequentialTest> table) {
        return with(next -> next.boundaries = new Reading<>(table.data().boundaries(), table.notes()));
    }

    /** Sets the cap on a sequential life test; the default is 1.5 times the fixed plan's time. */
    public Demonstration withMaxTotalTime(double time) {
        return with(next -> next.maxTotalTime = time);
    }

    /** Sets the cap on a sequential pass/fail test; the default is 1.5 times the fixed plan's trials. */
    public Demonstration withMaxTrials(int trials) {
        return with(next -> next.maxTrials = trials);
    }

    /** Sets a prior on the reliability, or on the mean life in use, which makes the risks posterior probabilities. */
    public Demonstration withPrior(Prior prior) {
        return with(next -> next.prior = Reading.of(prior));
    }

    /**
     * Sets a conjugate prior on the reliability, or on the mean life in use, which makes the risks posterior probabilities.
     *
     * @since 1.2
     */
    public Demonstration withPrior(Belief prior) {
        return withPrior(Prior.of(prior));
    }

    /** Sets a prior that was made from something else, such as a system's parts. */
    public Demonstration withPrior(Reading<? extends Belief> prior) {
        return with(next -> next.prior = new Reading<>(Prior.of(prior.data()), prior.notes()));
    }

    /**
     * Sets the prior by two percentiles of the life in which the requirement is put: the B-life, or else the mean life, in its own unit.
     *
     * @since 1.2
     */
    public Demonstration withLifePrior(Percentile first, Percentile second) {
        return with(next -> next.lifePrior = List.of(first, second));
    }

    /**
     * Adds an earlier test's data, at a fraction of their weight, to the prior. Their lives are taken to be in use, with the same shape.
     *
     * @since 1.2
     */
    public Demonstration withEarlier(EarlierData earlier) {
        return with(next -> next.earlier = earlier);
    }

    /**
     * Sets the cost of each unit or trial. With a prior and both losses, the test is the fixed one of least expected cost.
     *
     * @since 1.2
     */
    public Demonstration withUnitCost(double cost) {
        return with(next -> next.unitCost = Require.nonNegative("{withUnitCost}", cost));
    }

    /**
     * Sets the cost of each unit of time up to the stop time, for the whole rig.
     *
     * @since 1.2
     */
    public Demonstration withTimeCost(double cost) {
        return with(next -> next.timeCost = Require.nonNegative("{withTimeCost}", cost));
    }

    /**
     * Sets the loss from accepting a lot that misses the requirement.
     *
     * @since 1.2
     */
    public Demonstration withReleaseLoss(double loss) {
        return with(next -> next.releaseLoss = Require.positive("{withReleaseLoss}", loss));
    }

    /**
     * Sets the loss from rejecting a lot that meets the requirement.
     *
     * @since 1.2
     */
    public Demonstration withRejectionLoss(double loss) {
        return with(next -> next.rejectionLoss = Require.positive("{withRejectionLoss}", loss));
    }

    /**
     * Says that every survivor in a log is still on test, whatever its age. Otherwise only those with a status such as "running" are.
     *
     * @since 1.2
     */
    public Demonstration withRunning() {
        return with(next -> next.running = true);
    }

    /** Sets how posterior risks are taken; the default is at the worst outcome. */
    public Demonstration withRisk(Risk basis) {
        return with(next -> next.risk = basis);
    }

    /** Sets the model of the lifetimes. Any but the exponential and the Weibull needs a classical test that ends on the clock. */
    public Demonstration withModel(LifetimeModel model) {
        return with(next -> next.model = model);
    }

    /** Sets the model's known shape; without a model, a Weibull shape. A prior is then on scale^shape. */
    public Demonstration withShape(double shape) {
        return with(next -> next.shape = shape);
    }

    /** Sets how many times faster units age in the test than in use. */
    public Demonstration withAcceleration(double factor) {
        return with(next -> next.acceleration = factor);
    }

    /** Sets a curve's true mean lives, or reliabilities; by default they span it. */
    public Demonstration withAt(List<Double> qualities) {
        return with(next -> next.at = List.copyOf(qualities));
    }

    /**
     * Sets the true mean lives or reliabilities at which a curve is evaluated.
     *
     * @since 1.2
     */
    public Demonstration withAt(double... qualities) {
        return withAt(Arrays.stream(qualities).boxed().toList());
    }

    /** Has a curve also give the chance of ending at each number of failures. */
    public Demonstration withFailureDistribution() {
        return with(next -> next.failureDistribution = true);
    }

    /** Has a curve also give the chance of having ended by these times on the clock. */
    public Demonstration withEndedBy(List<Double> times) {
        return with(next -> next.endedBy = List.copyOf(times));
    }

    /**
     * Has a curve give the chance that the test has ended by these times.
     *
     * @since 1.2
     */
    public Demonstration withEndedBy(double... times) {
        return withEndedBy(Arrays.stream(times).boxed().toList());
    }

    /** Sets the time that a running test has reached on the clock; the default is the log's last. */
    public Demonstration withNow(double time) {
        return with(next -> next.now = time);
    }

    /**
     * Sets a prior on a shape that is not known, such as lognormal:2,0.3, over which the risks are then averaged. The test must end at a time on the
     * clock, and any prior on the lives must be {@linkplain #withLifePrior by percentiles}.
     *
     * @since 1.2
     */
    public Demonstration withShapePrior(Prior prior) {
        return with(next -> next.shapePrior = prior);
    }

    /**
     * Returns the test, with its true risks and its neighbours.
     *
     * @throws IllegalArgumentException if the requirement is incomplete, or no test within the stated limits keeps the risks
     */
    public DemonstrationPlan plan() {
        return new PlanAssessor(TestPrior.resolve(options)).plan();
    }

    /**
     * Returns the test's chance of accepting, its failures and its length, at each true quality.
     *
     * @throws IllegalArgumentException if the options neither state a test nor let one be found
     */
    public AcceptanceCurve curve() {
        return new CurveTracer(TestPrior.resolve(options)).curve();
    }

    /**
     * Returns whether to accept, reject or continue, given the failures' times on the clock, or pass/fail results.
     *
     * @throws IllegalArgumentException if the log cannot be read, or is of another kind than the test
     */
    public DemonstrationDecision decide(DataSource log) {
        return new LogJudge(TestPrior.resolve(options), log).decide();
    }
}
