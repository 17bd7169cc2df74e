package org.seqbayes.censoring.fit;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.MeasurementCheck;
import org.seqbayes.core.Belief;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.PartLives;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.core.support.Words;

/**
 * Each group's life on its own: its parameters, its reliability at mission times and its B-lives, as posterior medians with limits.
 * For complete and type-II data the prior is flat in the logarithms of scale and shape, so Weibull and lognormal limits are exact
 * confidence limits too. For other data the prior on the shape is adjusted so that the limits hold about as often as they say.
 * This is the command {@code posterior} with a model; {@link PosteriorChoice} chooses as that command does.
 *
 * <pre>{@code
 * DataSource lot = DataSource.ofLifetimes(Map.of("lot", Lifetimes.ofFailures(310, 480, 560, 710, 900)));
 * LifeDataResult result = LifeDataAnalysis.of(lot).withModel(LifeDistribution.WEIBULL).withPercentile(List.of(10.0)).run();
 * double b10Limit = result.groups().get(0).percentiles().get(10.0).lower();
 * }</pre>
 */
public final class LifeDataAnalysis implements PartLives {
    private final DataSource source;
    private final LifeDataOptions options;

    private LifeDataAnalysis(DataSource source, LifeDataOptions options) {
        this.source = source;
        this.options = options;
    }

    /** Returns the analysis of lifetimes or of inspection data. */
    public static LifeDataAnalysis of(DataSource data) {
        return new LifeDataAnalysis(data, new LifeDataOptions());
    }

    private LifeDataAnalysis with(Consumer<LifeDataOptions> change) {
        return new LifeDataAnalysis(source, Copyable.changed(options, change));
    }

    /**
     * Sets the model. By default it is exponential, but Weibull if a shape is set, or if there is no prior and a mission, a percentile,
     * a forecast or the causes are asked for.
     */
    public LifeDataAnalysis withModel(LifeDistribution model) {
        return withModel(model.model());
    }

    /**
     * Sets any model, such as one of your own. If it {@linkplain LifetimeModel#needsShape needs a shape} and none is stated, the shape
     * is estimated.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withModel(LifetimeModel model) {
        return with(next -> next.model = model);
    }

    /** States the model's shape; for lognormal lives, the standard deviation of log life. */
    public LifeDataAnalysis withShape(double shape) {
        return with(next -> next.shape = shape);
    }

    /** Sets a prior on that shape: a density, such as lognormal or uniform, or the distribution of a belief. */
    public LifeDataAnalysis withShapePrior(Prior prior) {
        return with(next -> next.shapePrior = prior);
    }

    /** Sets a prior on the mean life or, for Weibull lives, on scale^shape. */
    public LifeDataAnalysis withPrior(Belief prior) {
        return withPrior(Prior.of(prior));
    }

    /**
     * Sets the prior of every group that has none of its own. A density, such as lognormal, is on the mean life under any model.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withPrior(Prior prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /** Sets one group's prior on the mean life or, for Weibull lives, on scale^shape. */
    public LifeDataAnalysis withPrior(String group, Belief prior) {
        return withPrior(group, Prior.of(prior));
    }

    /**
     * Sets one group's prior, in place of the common prior.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withPrior(String group, Prior prior) {
        return with(next -> next.priors = next.priors.with(group, prior));
    }

    /**
     * Adds an earlier test's lives, at a fraction of their weight, to the prior of each group of the same name. They tell of the shape too.
     * A prior is needed, for what was known before both tests.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withEarlier(EarlierData earlier) {
        return with(next -> next.earlier = earlier);
    }

    /**
     * States how the test ended, which decides the default prior on an unknown shape. By default it ended at a failure if no unit was
     * seen working over 1 % beyond the last one.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withEnded(TestEnding ending) {
        return with(next -> next.ended = ending);
    }

    /**
     * Fits each {@linkplain DataSource#failureModes failure mode} as a group, with the other modes' failures as survivors, and gives
     * the {@linkplain LifeDataResult#wholeUnit whole unit's} life too.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withCauses() {
        return with(next -> next.byCause = true);
    }

    /**
     * Also forecasts how many of the survivors will fail if each runs for this further time.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withForecast(double time) {
        return with(next -> next.forecast = Require.positive("forecast", time));
    }

    /**
     * Sets the seed and the number of draws behind a prediction interval and the whole unit's figures.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /**
     * Censors each lifetime beyond a time at it.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withCensorAt(double time) {
        return with(next -> next.censorAt = time);
    }

    /** Gives the reliability at these times. */
    public LifeDataAnalysis withMission(List<Double> times) {
        return with(next -> next.missions =
                times.stream().map(time -> Require.positive("mission", time)).toList());
    }

    /**
     * Gives the reliability at these times.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withMission(double... times) {
        return withMission(Arrays.stream(times).boxed().toList());
    }

    /** Sets the probability within the limits; the default is 0.95. */
    public LifeDataAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = Require.probability("confidence", confidence));
    }

    /** Gives only the lower limit of each life and reliability. */
    public LifeDataAnalysis withOneSided() {
        return with(next -> next.oneSided = true);
    }

    /** Gives the lives by which these percentages have failed. With no mission, and a model that has a shape, the default is 10, for the B10 life. */
    public LifeDataAnalysis withPercentile(List<Double> percentiles) {
        percentiles.forEach(percent -> Require.that(
                percent > 0 && percent < 100, "{percentile} must be above 0 and below 100, but is %s", percent));
        return with(next -> next.percentiles = List.copyOf(percentiles));
    }

    /**
     * Gives the lives by which these percentages have failed: 10 for the B10 life.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withPercentile(double... percentiles) {
        return withPercentile(Arrays.stream(percentiles).boxed().toList());
    }

    /**
     * Reads the data and fits each group.
     *
     * @throws IllegalArgumentException if the data are not lifetimes, or no group can be fitted
     */
    public LifeDataResult run() {
        Notes notes = new Notes();
        Map<String, Inspections> groups = read(notes);
        Require.that(!groups.isEmpty(), "%s: there are no rows below the header", source.name());
        if (options.shape == null
                && !options.byCause
                && source.kind() != DataKind.REPAIRS
                && groups.values().stream().allMatch(Inspections::isExact)) {
            MeasurementCheck.warn(
                    notes, groups.values().stream().map(Inspections::exact).toList());
        }
        LotModel model = LotModel.of(model(), options);
        LotFitter fitter = new LotFitter(options, model, groups.keySet(), notes);
        List<Lot> lots = new ArrayList<>();
        List<Message> unfit = new ArrayList<>();
        groups.forEach((name, data) -> fitter.obstacle(name, data)
                .ifPresentOrElse(
                        why -> unfit.add(
                                groups.size() == 1
                                        ? why
                                        : Message.of(
                                                "%s %s has no figures: %s",
                                                options.byCause ? "mode" : "group", name, why)),
                        () -> lots.add(fitter.fit(name, data))));
        if (lots.isEmpty()) {
            throw new Refusal(unfit.get(0));
        }
        unfit.forEach(why -> notes.warn(Note.Kind.UNAVAILABLE, "The %s.", why));

        fitter.notePriors(notes);
        boolean contradicted = fitter.checkPriors(groups, lots, notes);
        List<ModelComparison> models =
                source.kind() == DataKind.TOTAL_TIMES ? List.of() : ModelComparison.of(lots, model);
        new LifeDataNotes(options, model, notes).add(lots, models);
        Optional<WholeUnit> whole = options.byCause ? wholeUnit(groups.keySet(), lots, model, notes) : Optional.empty();
        if (whole.isPresent()
                || lots.stream().flatMap(lot -> lot.forecast().stream()).anyMatch(next -> next.survivors() > 0)) {
            notes.simulation(options.simulation());
        }
        return new LifeDataResult(new LifeDataResult.Parts(
                model.lives(),
                options.confidence,
                options.oneSided,
                source.kind() != DataKind.TOTAL_TIMES,
                List.copyOf(lots),
                models,
                options.byCause,
                whole,
                contradicted,
                notes.toList()));
    }

    /**
     * Returns the names of the groups, as the parts of a system.
     *
     * @since 1.2
     */
    @Override
    public Set<String> parts() {
        return read(new Notes()).keySet();
    }

    /**
     * Fits each group on its own, as a part of a system. A prior that was set here comes before one that is passed.
     *
     * @since 1.2
     */
    @Override
    public Reading<Map<String, AtMission>> atMission(
            double mission, List<String> parts, Function<String, Optional<Prior>> priors) {
        Notes notes = new Notes();
        Map<String, Inspections> groups = read(notes);
        PartFitter fitter =
                new PartFitter(source.kind() == DataKind.TOTAL_TIMES ? withModel(model()) : this, mission, notes);
        Map<String, AtMission> fits = Maps.toMap(
                parts,
                name -> fitter.fit(
                        name, groups.get(name), options.priors.find(name).or(() -> priors.apply(name))));
        return new Reading<>(fits, notes.toList());
    }

    /** Returns this fit for one lot of other data, with its own prior. */
    LifeDataAnalysis ofOne(String name, Inspections lives, Optional<Prior> prior) {
        PerGroup<Prior> none = PerGroup.none("withPrior");
        return new LifeDataAnalysis(DataSource.ofInspections(Map.of(name, lives)), options)
                .with(next -> next.priors = prior.map(none::with).orElse(none));
    }

    /** A series that left out a mode would flatter the unit, so it needs them all. */
    private Optional<WholeUnit> wholeUnit(Set<String> modes, List<Lot> lots, LotModel model, Notes notes) {
        List<String> missing = new ArrayList<>(modes);
        lots.stream().filter(lot -> lot.scale().median().isPresent()).forEach(lot -> missing.remove(lot.name()));
        if (missing.isEmpty()) {
            return Optional.of(new WholeUnit(lots, options.percentiles(model), options));
        }
        notes.warn(
                Note.Kind.UNAVAILABLE,
                "The whole unit has no figures, since they need an estimate for %s too. Without {withCauses}, all failures are fitted as one lot.",
                Words.and(missing));
        return Optional.empty();
    }

    /** Returns this fit for data that nothing has shown to be lifetimes. */
    LifeDataAnalysis withKindOpen() {
        return new LifeDataAnalysis(source.withKindOpen(), options);
    }

    /** Returns the data, censored as the options say. */
    DataSource data() {
        return options.censorAt == null ? source : source.censoredAt(options.censorAt);
    }

    LifeDataOptions options() {
        return options;
    }

    LifetimeModel model() {
        if (options.model != null) {
            return options.model;
        }
        boolean asked = !options.missions.isEmpty()
                || !options.percentiles.isEmpty()
                || options.forecast != null
                || options.byCause;
        boolean free = asked
                && options.priors.values().stream()
                        .noneMatch(prior -> prior.percentilesOfLife().isEmpty())
                && source.kind() != DataKind.TOTAL_TIMES;
        return free || options.shape != null || options.shapePrior != null
                ? LifeDistribution.WEIBULL.model()
                : LifetimeModel.exponential();
    }

    private Map<String, Inspections> read(Notes notes) {
        if (options.byCause) {
            return data().failureModes().noting(notes::addAll);
        }
        if (source.kind() != DataKind.TOTAL_TIMES) {
            return data().inspections().noting(notes::addAll);
        }
        Require.that(
                LifeDistribution.of(model()) == LifeDistribution.EXPONENTIAL,
                "%s holds only failures and total times, which can be fitted only by {withModel exponential}",
                source.name());
        Require.that(
                options.forecast == null,
                "%s holds only failures and total times, but {withForecast} needs the survivors",
                source.name());
        return Maps.transformValues(
                ReadAs.TOTAL_TIMES.from(data()::statistics).noting(notes::addAll), LifeLikelihood::livesWithTotals);
    }
}
