package org.seqbayes.censoring.demonstration;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Copyable;

/**
 * What a finished test of fixed length has shown, as an estimate with limits: the command {@code lifetest bounds}.
 *
 * <pre>{@code
 * BoundsResult shown = BoundsAnalysis.ofTotalTime(920, 7).withConfidence(0.8).run();
 * double lowerLimit = shown.bounds().lower();
 * }</pre>
 */
public final class BoundsAnalysis {
    private final DataSource source;
    private final BoundsOptions options;

    private BoundsAnalysis(DataSource source, BoundsOptions options) {
        this.source = source;
        this.options = options;
    }

    /** Returns the analysis of lifetimes, a repair log, totals or pass/fail trials. */
    public static BoundsAnalysis of(DataSource data) {
        return new BoundsAnalysis(data, new BoundsOptions());
    }

    /** Returns the analysis of so many failures in a total time on test. */
    public static BoundsAnalysis ofTotalTime(double totalTime, long failures) {
        Statistic data = new Statistic(
                (double) Require.atLeast("failures", failures, 0), Require.positive("totalTime", totalTime));
        return of(DataSource.ofStatistics(DataKind.TOTAL_TIMES, Map.of("all", data)));
    }

    /** Returns the analysis of so many failures in pass/fail trials. */
    public static BoundsAnalysis ofTrials(long trials, long failures) {
        Require.within("trials", trials, 1, Lifetimes.MAX_UNITS);
        Require.within("failures", failures, 0, trials);
        Statistic data = new Statistic((double) trials, (double) (trials - failures));
        return of(DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("all", data)));
    }

    /**
     * Returns the analysis of a {@linkplain #withPrior(Reading) prior} that holds all the results already, as that from a system's log does.
     *
     * @since 1.2
     */
    public static BoundsAnalysis ofNoFurtherTrials() {
        return of(DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("all", Statistic.NONE)));
    }

    /** Returns the analysis of units that all ran for one time, and of which none failed. */
    public static BoundsAnalysis ofSurvivors(long units, double stopTime) {
        Require.within("units", units, 1, Lifetimes.MAX_UNITS);
        Lifetimes lives = Lifetimes.builder()
                .survived(Require.positive("stopTime", stopTime), units)
                .build();
        return of(DataSource.ofLifetimes(Map.of("all", lives)));
    }

    private BoundsAnalysis with(Consumer<BoundsOptions> change) {
        return new BoundsAnalysis(source, Copyable.changed(options, change));
    }

    /** Sets the confidence or, with a prior, the probability of the limits; the default is 0.9. */
    public BoundsAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    /** Gives only a lower limit. */
    public BoundsAnalysis withOneSided() {
        return with(next -> next.oneSided = true);
    }

    /** Says that the test ended at its last failure, not at a set time. */
    public BoundsAnalysis withFailureTerminated() {
        return with(next -> next.failureTerminated = true);
    }

    /** Takes lives as Weibull with a known shape. Any shape but 1 needs single lifetimes, watched from age 0. */
    public BoundsAnalysis withShape(double shape) {
        Require.within("shape", shape, 0.05, 50);
        return with(next -> next.shape = shape);
    }

    /** Also gives the reliability at this time in use. */
    public BoundsAnalysis withMission(double mission) {
        Require.positive("mission", mission);
        return with(next -> next.mission = mission);
    }

    /**
     * Also gives the B-life: the age in use by which this percentage has failed. A prior {@linkplain Prior#ofLife on a life} is then about it.
     *
     * @since 1.2
     */
    public BoundsAnalysis withPercentile(double percent) {
        double checked = new LifeEstimand.Percentile(percent).percent();
        return with(next -> next.percentile = checked);
    }

    /**
     * Adds all of an earlier test's data, at a fraction of their weight, to the prior.
     *
     * @since 1.2
     */
    public BoundsAnalysis withEarlier(EarlierData earlier) {
        return with(next -> next.earlier = earlier);
    }

    /**
     * Returns the fit that gives these limits for each group when the Weibull shape is not known but has a prior, such as lognormal:2,0.3.
     *
     * @throws IllegalArgumentException if a shape, an acceleration or an ending at a failure were given
     * @since 1.2
     */
    public LifeDataAnalysis withShapePrior(Prior prior) {
        String situation = "with {withShapePrior}";
        Require.unused("withShape", options.shape, situation);
        Require.unused("withAcceleration", options.acceleration, situation);
        Require.unused("withFailureTerminated", options.failureTerminated, situation);
        LifeDataAnalysis fit = LifeDataAnalysis.of(source)
                .withShapePrior(prior)
                .withConfidence(options.confidence)
                .withMission(Stream.ofNullable(options.mission).toList())
                .withPercentile(Stream.ofNullable(options.percentile).toList());
        fit = options.prior == null ? fit : fit.withPrior(options.prior);
        fit = options.earlier == null ? fit : fit.withEarlier(options.earlier);
        return options.oneSided ? fit.withOneSided() : fit;
    }

    /** Sets the time in use that one unit of test time stands for. */
    public BoundsAnalysis withAcceleration(double acceleration) {
        Require.positive("acceleration", acceleration);
        return with(next -> next.acceleration = acceleration);
    }

    /**
     * Gives credible limits. The prior is beta for trials. For lives it is inverse-gamma, on the mean life or, with a shape, on
     * scale^shape, in use conditions.
     */
    public BoundsAnalysis withPrior(Prior prior) {
        return with(next -> next.prior = prior);
    }

    /**
     * Gives credible limits under a conjugate prior: beta for trials, and inverse-gamma for lives.
     *
     * @since 1.2
     */
    public BoundsAnalysis withPrior(Belief prior) {
        return withPrior(Prior.of(prior));
    }

    /**
     * Gives credible limits under a prior that was made from something else, such as a system's parts and its log.
     *
     * @since 1.2
     */
    public BoundsAnalysis withPrior(Reading<? extends Belief> prior) {
        return withPrior(prior.data()).with(next -> next.origin = prior.notes());
    }

    /**
     * Reads the data and finds the limits.
     *
     * @throws IllegalArgumentException if the data hold no trials or no time, or the prior is for another kind of data
     */
    public BoundsResult run() {
        return new BoundsFinder(source, options).find();
    }
}
