package org.seqbayes.censoring.demonstration;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifePrior;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.core.support.Words;

/**
 * What a finished test of fixed length has shown, as an estimate with limits: the command {@code lifetest bounds}.
 *
 * <pre>{@code
 * BoundsResult shown = BoundsAnalysis.ofTotalTime(920, 7).withConfidence(0.8).run();
 * double lowerLimit = shown.bounds().lower();
 * }</pre>
 */
public final class BoundsAnalysis {
    private static final class Options extends Copyable {
        double confidence = 0.9;
        boolean oneSided;
        boolean failureTerminated;

        /** How the prior was made, if it was made from something else. */
        List<Note> origin = List.of();

        @Nullable
        Double shape;

        @Nullable
        Double mission;

        @Nullable
        Double acceleration;

        @Nullable
        Prior prior;

        @Nullable
        Double percentile;

        @Nullable
        EarlierData earlier;
    }

    /** Each group's data as they were recorded, and as they count on a clock. */
    private record Data(Map<String, Statistic> recorded, Map<String, Statistic> counted, PowerClock clock) {}

    private final DataSource source;
    private final Options options;

    private BoundsAnalysis(DataSource source, Options options) {
        this.source = source;
        this.options = options;
    }

    /** Returns the analysis of lifetimes, a repair log, totals or pass/fail trials. */
    public static BoundsAnalysis of(DataSource data) {
        return new BoundsAnalysis(data, new Options());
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

    private BoundsAnalysis with(Consumer<Options> change) {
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
        Notes notes = new Notes();
        notes.addAll(options.origin);
        boolean trials = source.kind() == DataKind.PASS_FAIL;
        Quantity quantity = trials ? Quantity.PROBABILITY_OF_SUCCESS : Quantity.MEAN_LIFE;
        Optional<Belief> prior = prior(quantity, notes);
        if (!trials) {
            prior.ifPresent(
                    belief -> Capability.EXPONENTIAL_LIFETIMES.require(belief, "an analysis of total time on test"));
        }
        Data data = trials ? readTrials(notes) : readLives(notes);
        MeanLifeBounds.Ending ending =
                options.failureTerminated ? MeanLifeBounds.Ending.FAILURE : MeanLifeBounds.Ending.TIME;
        Evidence pooled = new Evidence(quantity, sum(data.counted), ending, prior);
        Require.that(
                !pooled.isEmpty() || !options.origin.isEmpty(),
                trials
                        ? "%s: there are no trials, so they show nothing"
                        : "%s: the times add up to 0, so they show nothing",
                source.name());
        List<BoundsResult.Sample> groups = data.recorded.entrySet().stream()
                .map(group -> new BoundsResult.Sample(
                        group.getKey(),
                        group.getValue(),
                        pooled.ofGroup(Objects.requireNonNull(data.counted.get(group.getKey())))))
                .toList();
        warn(pooled, data, notes);
        assume(trials, prior, notes);
        notes.worth(prior.stream().toList());
        BoundsResult result = new BoundsResult(new BoundsResult.Parts(
                new BoundsResult.Sample("all", sum(data.recorded), pooled),
                groups.size() < 2 ? List.of() : groups,
                data.clock,
                options.confidence,
                options.oneSided,
                Optionals.of(options.mission),
                Optionals.of(options.percentile),
                acceleration(),
                notes.toList()));
        Require.that(
                Double.isFinite(result.bounds().lower()),
                "the lower limit on the mean life is beyond the range of a number; check the times, {withShape} and {withPrior}");
        return result;
    }

    private double shape() {
        return Objects.requireNonNullElse(options.shape, 1.0);
    }

    private double acceleration() {
        return Objects.requireNonNullElse(options.acceleration, 1.0);
    }

    private static Statistic sum(Map<String, Statistic> groups) {
        return groups.values().stream().reduce(Statistic.NONE, Statistic::plus);
    }

    /** Returns the conjugate prior, with any earlier data added. */
    private Optional<Belief> prior(Quantity quantity, Notes notes) {
        EarlierData earlier = options.earlier;
        if (options.prior == null) {
            Require.that(
                    earlier == null,
                    "{withEarlier} needs {withPrior} or {withLifePrior}: what was known before both tests");
            return Optional.empty();
        }
        TestModel model = new TestModel(quantity != Quantity.MEAN_LIFE, LifetimeModel.weibull(shape()), 1);
        LifeEstimand life =
                options.percentile == null ? LifeEstimand.mean() : new LifeEstimand.Percentile(options.percentile);
        LifePrior.explain(List.of(options.prior), life, notes);
        Belief stated = belief(LifePrior.resolve(options.prior, model.lifetimes(), life), quantity);
        return Optional.of(earlier == null ? stated : TestPrior.withEarlier(stated, earlier, model, notes));
    }

    private static Belief belief(Prior prior, Quantity quantity) {
        return prior.belief()
                .filter(belief -> Quantity.of(belief) == quantity)
                .orElseThrow(() -> Require.refusal(
                        "{withPrior} must be %s, but is %s",
                        quantity == Quantity.MEAN_LIFE ? "inverse-gamma for lifetimes" : "beta for pass/fail trials",
                        prior));
    }

    private Data readTrials(Notes notes) {
        String situation = "with pass/fail trials";
        Require.unused("{withShape}", options.shape, situation);
        Require.unused("{withMission}", options.mission, situation);
        Require.unused("{withPercentile}", options.percentile, situation);
        Require.unused("{withAcceleration}", options.acceleration, situation);
        Require.unused("{withFailureTerminated}", options.failureTerminated, situation);
        Map<String, Statistic> groups = totals(ReadAs.PASS_FAIL, notes);
        return new Data(groups, groups, PowerClock.EXPONENTIAL);
    }

    private Map<String, Statistic> totals(ReadAs kind, Notes notes) {
        return kind.from(source::statistics).noting(notes::addAll);
    }

    private Data readLives(Notes notes) {
        if (source.kind() == DataKind.TOTAL_TIMES) {
            Require.that(
                    shape() == 1,
                    "{withShape} needs each unit's time, which a total time does not show; give single lifetimes, or {units} and {stopTime} if none failed");
            return exponential(totals(ReadAs.TOTAL_TIMES, notes));
        }
        LifeLog log = source.pooledLifetimes().noting(notes::addAll);
        Require.that(!log.lifetimes().isEmpty(), "%s: there are no rows below the header", source.name());
        notes.assume(
                Note.Kind.DATA,
                "The data hold %s.",
                Words.count(
                        log.lifetimes().values().stream()
                                .mapToDouble(Lifetimes::survivors)
                                .sum(),
                        "survivor"));
        return shape() == 1 ? exponential(log.statistics().noting(notes::addAll)) : weibull(log, notes);
    }

    private Data exponential(Map<String, Statistic> groups) {
        Require.finite("the total time in use", sum(groups).total() * acceleration());
        return new Data(
                groups,
                Maps.transformValues(groups, group -> new Statistic(group.size(), group.total() * acceleration())),
                PowerClock.EXPONENTIAL);
    }

    private Data weibull(LifeLog log, Notes notes) {
        Require.that(!log.repairLog(), "{withShape} needs single lifetimes, but %s is a repair log", source.name());
        log.requireAges("{withShape}");
        ShapeTest.warnIfRejected(log.lifetimes().values(), shape(), "so the figures may be far off.", notes);
        double longest = log.lifetimes().values().stream()
                .mapToDouble(Lifetimes::lastTime)
                .max()
                .orElse(0);
        // A prior is stated in the user's own unit of time.
        PowerClock clock =
                new PowerClock(shape(), options.prior != null || longest == 0 ? 1 : longest * acceleration());
        return new Data(
                Maps.transformValues(log.lifetimes(), Lifetimes::statistic),
                ImmutableMap.copyOf(
                        Maps.transformValues(log.lifetimes(), lives -> clock.statistic(lives, acceleration()))),
                clock);
    }

    private void warn(Evidence pooled, Data data, Notes notes) {
        if (pooled.differsAmong(data.counted.values())) {
            notes.warn(
                    Note.Kind.DATA,
                    "The groups' failure rates differ by more than chance, so the pooled figure may describe none of them.");
        }
        if (pooled.isEmpty()) {
            // The prior holds all the results, and was checked where it was made.
            return;
        }
        boolean contradicted = pooled.prior().isPresent()
                && PriorCheck.warn(notes, pooled.prior().get(), pooled.data());
        if (!contradicted && pooled.restsOnPrior()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "The lower limit rests far more on the prior than on the test. Check {withPrior}: with no failure, even one meant to be vague can do this.");
        } else {
            pooled.prior().ifPresent(prior -> warnOfPiledPrior(prior, pooled, data, notes));
        }
    }

    /** Each group has its own limit, which the prior can carry even if it does not carry the pooled one. */
    private void warnOfPiledPrior(Belief prior, Evidence pooled, Data data, Notes notes) {
        double tail = (1 - Require.probability("confidence", options.confidence)) / (options.oneSided ? 1 : 2);
        if (PiledPrior.carriesLimit(prior, pooled.data(), tail)) {
            PiledPrior.warn(notes, "The lower limit", prior);
            return;
        }
        List<String> carried = data.counted.entrySet().stream()
                .filter(group -> !pooled.ofGroup(group.getValue()).isEmpty())
                .filter(group -> PiledPrior.carriesLimit(prior, group.getValue(), tail))
                .map(Map.Entry::getKey)
                .toList();
        if (!carried.isEmpty()) {
            PiledPrior.warn(notes, "The lower limit of " + Words.and(carried), prior);
        }
    }

    private void assume(boolean trials, Optional<Belief> prior, Notes notes) {
        if (trials) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Trials are independent, with one reliability. Confidence limits are Clopper and Pearson's.");
        } else {
            notes.assume(
                    Note.Kind.MODEL,
                    "Lifetimes are %s, and the test ended at %s.",
                    shape() == 1 ? "exponential" : "Weibull with the known shape " + Words.of(shape()),
                    Message.of(
                            options.failureTerminated
                                    ? "its last failure"
                                    : "a set time; give {withFailureTerminated} if it ended at a failure"));
        }
        if (options.acceleration != null) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Time on test counts %s times in use, and that factor is taken as exact. Estimates and limits are for use conditions.",
                    options.acceleration);
        }
        if (prior.isPresent()) {
            String life = shape() == 1 ? "the mean life" : "scale^" + Words.of(shape());
            notes.assume(
                    Note.Kind.PRIOR,
                    "The prior on %s is %s. Estimates are posterior medians.",
                    trials ? "the reliability" : life + (options.acceleration == null ? "" : " in use"),
                    Prior.of(prior.get()));
        }
        if (!options.oneSided) {
            notes.assume(Note.Kind.PLAN, "The limits are two-sided; to show a requirement, give {withOneSided}.");
        }
        notes.assume(
                Note.Kind.PLAN,
                "Confidence limits here are for a test of fixed length; 'lifetest decide' gives those that are valid after a sequential stop.");
    }
}
