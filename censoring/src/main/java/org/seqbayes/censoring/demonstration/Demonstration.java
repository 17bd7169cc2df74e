package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.function.Consumer;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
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
        /** The shortest sequential test, or one given by its boundaries. */
        SEQUENTIAL,
        /** Wald's sequential test, cut off at a cap. */
        WALD,
        /** Counts a prior as evidence. */
        BAYES,
        /** A fixed number of pass/fail trials. */
        PASS_FAIL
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

    /** Sets a mean life that should pass. */
    public Demonstration withGoodLife(double meanLife) {
        return with(next -> next.goodLife = meanLife);
    }

    /** Sets a mean life that should not. */
    public Demonstration withBadLife(double meanLife) {
        return with(next -> next.badLife = meanLife);
    }

    /** Sets a reliability that should pass. */
    public Demonstration withGoodReliability(double reliability) {
        return with(next -> next.goodReliability = reliability);
    }

    /** Sets a reliability that should not. */
    public Demonstration withBadReliability(double reliability) {
        return with(next -> next.badReliability = reliability);
    }

    /** Sets the most chance of rejecting a good lot. */
    public Demonstration withProducerRisk(double risk) {
        return with(next -> next.producerRisk = risk);
    }

    /** Sets the most chance of accepting a bad lot. */
    public Demonstration withConsumerRisk(double risk) {
        return with(next -> next.consumerRisk = risk);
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

    /** Sets the time on the clock that accepts. */
    public Demonstration withStopTime(double time) {
        return with(next -> next.stopTime = time);
    }

    /** Sets the total time on test that accepts. */
    public Demonstration withTotalTime(double time) {
        return with(next -> next.totalTime = time);
    }

    /** States a sequential test by its table. */
    public Demonstration withBoundaries(Reading<SequentialTest> table) {
        return with(next -> next.boundaries = table);
    }

    /** Sets the cap on a sequential test; the default is 1.5 times the fixed plan's time. */
    public Demonstration withMaxTotalTime(double time) {
        return with(next -> next.maxTotalTime = time);
    }

    /** Sets the prior of a Bayesian plan. */
    public Demonstration withPrior(Prior prior) {
        return with(next -> next.prior = prior);
    }

    /** Sets a known Weibull shape; the default is 1. */
    public Demonstration withShape(double shape) {
        return with(next -> next.shape = shape);
    }

    /** Sets a curve's true mean lives, or reliabilities; by default they span it. */
    public Demonstration withAt(List<Double> qualities) {
        return with(next -> next.at = List.copyOf(qualities));
    }

    /** Has a curve also give the chance of ending at each number of failures. */
    public Demonstration withFailureDistribution() {
        return with(next -> next.failureDistribution = true);
    }

    /** Has a curve also give the chance of having ended by these times on the clock. */
    public Demonstration withEndedBy(List<Double> times) {
        return with(next -> next.endedBy = List.copyOf(times));
    }

    /** Sets the time that a running test has reached on the clock; the default is the log's last. */
    public Demonstration withNow(double time) {
        return with(next -> next.now = time);
    }

    /** Returns the test, with its true risks and its neighbours. */
    public DemonstrationPlan plan() {
        return new PlanAssessor(options).plan();
    }

    /** Returns the test's chance of accepting, its failures and its length, at each true quality. */
    public AcceptanceCurve curve() {
        return new CurveTracer(options).curve();
    }

    /** Returns whether to accept, reject or continue, given the failures' times on the clock, or pass/fail results. */
    public DemonstrationDecision decide(DataSource log) {
        return LogJudge.decide(options, log);
    }
}
