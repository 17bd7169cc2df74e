package org.seqbayes.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.ControlComparison;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.dependence.Control;
import org.seqbayes.core.dependence.RowChecks;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.NormalEstimand;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Estimands;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.ReadAs;

/**
 * What is known about each group now: the command {@code posterior}, where it fits no model of lifetimes. {@code
 * PosteriorChoice}, in the module {@code censoring}, chooses as that command does.
 *
 * <pre>{@code
 * PosteriorResult result = PosteriorAnalysis.of(StatisticSource.of(Map.of("valve", new Statistic(20, 18))))
 *         .withPrior(Priors.beta(1, 1))
 *         .run();
 * double lowerLimit = result.groups().get(0).lower();
 * }</pre>
 */
public final class PosteriorAnalysis implements GroupOptions<PosteriorAnalysis> {
    private static final class Options extends Copyable {
        PerGroup<Belief> priors = PerGroup.none("withPrior");
        double confidence = 0.95;

        @Nullable
        EarlierData earlier;

        @Nullable
        Double predict;

        boolean oneSided;
        List<Estimand> percentiles = List.of();
        List<Estimand> own = List.of();
        SimulationOptions simulation = SimulationOptions.DEFAULT;

        @Nullable
        Double lowerSpec;

        @Nullable
        Double upperSpec;

        Dependence dependence = Dependence.NONE;

        @Nullable
        String control;

        List<Estimand> estimands() {
            return Stream.of(percentiles.stream(), Estimands.conforming(lowerSpec, upperSpec).stream(), own.stream())
                    .flatMap(Function.identity())
                    .toList();
        }
    }

    private final StatisticSource data;
    private final Options options;

    private PosteriorAnalysis(StatisticSource data, Options options) {
        this.data = data;
        this.options = options;
    }

    /** Returns the analysis of some data. */
    public static PosteriorAnalysis of(StatisticSource data) {
        return new PosteriorAnalysis(data, new Options());
    }

    private PosteriorAnalysis with(Consumer<Options> change) {
        return new PosteriorAnalysis(data, Copyable.changed(options, change));
    }

    /** Sets the prior of every group that has none of its own. Measurements need none. */
    public PosteriorAnalysis withPrior(Belief prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /**
     * Sets the prior of every group that has none of its own. It must be conjugate: a density is refused.
     *
     * @since 1.2
     */
    public PosteriorAnalysis withPrior(Prior prior) {
        return withPrior(prior.conjugateBelief());
    }

    /** Sets one group's prior. */
    public PosteriorAnalysis withPrior(String group, Belief prior) {
        return with(next -> next.priors = next.priors.with(group, prior));
    }

    /**
     * Sets one group's prior. It must be conjugate: a density is refused.
     *
     * @since 1.2
     */
    public PosteriorAnalysis withPrior(String group, Prior prior) {
        return withPrior(group, prior.conjugateBelief());
    }

    /** Adds an earlier test's data, at a fraction of their weight, to the prior of each group of the same name. */
    public PosteriorAnalysis withEarlier(EarlierData earlier) {
        return with(next -> next.earlier = earlier);
    }

    /** Sets the probability in each interval; the default is 0.95. */
    public PosteriorAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = Require.probability("confidence", confidence));
    }

    /** Also predicts the total of a further sample of this size. */
    public PosteriorAnalysis withPredict(double size) {
        return with(next -> next.predict = Require.positive("predict", size));
    }

    /**
     * Gives one limit in place of each interval: the upper one for a percentile above 50, and otherwise the lower one.
     *
     * @since 1.2
     */
    public PosteriorAnalysis withOneSided() {
        return with(next -> next.oneSided = true);
    }

    /**
     * Also estimates the values that these percentages of all normal measurements lie below. Without a prior, the credible limits are
     * the classical tolerance limits.
     *
     * @since 1.2
     */
    public PosteriorAnalysis withPercentile(double... percents) {
        List<Estimand> percentiles = Arrays.stream(percents)
                .<Estimand>mapToObj(NormalEstimand.Quantile::new)
                .toList();
        return with(next -> next.percentiles = percentiles);
    }

    /**
     * Also estimates the share of all normal measurements that are at least this, and within any upper limit.
     *
     * @since 1.2
     */
    public PosteriorAnalysis withLowerSpec(double limit) {
        return with(next -> next.lowerSpec = limit);
    }

    /**
     * Also estimates the share of all normal measurements that are at most this, and within any lower limit.
     *
     * @since 1.2
     */
    public PosteriorAnalysis withUpperSpec(double limit) {
        return with(next -> next.upperSpec = limit);
    }

    /**
     * Also estimates some functions of the parameters.
     *
     * @since 1.2
     */
    public PosteriorAnalysis withEstimand(Estimand... estimands) {
        return with(next -> next.own = List.of(estimands));
    }

    /**
     * Sets the seed and the number of draws of any figure that is simulated.
     *
     * @since 1.2
     */
    public PosteriorAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    @Override
    public PosteriorAnalysis withDependence(Dependence dependence) {
        return new PosteriorAnalysis(
                dependence.column().isEmpty() ? data : data.withFactor(dependence.column()),
                Copyable.changed(options, next -> next.dependence = next.dependence.and(dependence)));
    }

    /** Also compares each other group with this one, on the first further estimand if there is one. The larger value counts as better. */
    @Override
    public PosteriorAnalysis withControl(String group) {
        return with(next -> next.control = group);
    }

    /**
     * Reads the data and updates each group's prior.
     *
     * @throws IllegalArgumentException if the data cannot be read or do not suit the prior, or an option has no use for them
     */
    public PosteriorResult run() {
        Optional<Belief> usual = options.priors.isEmpty() ? data.usualPrior() : Optional.empty();
        if (usual.isEmpty()
                && options.priors.isEmpty()
                && !data.holdsMeasurements()
                && options.dependence.kind() == Dependence.Kind.POOL) {
            usual = Optional.of(ReadAs.TOTAL_TIMES.member());
        }
        return usual.isPresent() ? withPrior(usual.get()).analyse(false) : analyse(!options.priors.isEmpty());
    }

    private PosteriorResult analyse(boolean priorStated) {
        Notes notes = new Notes();
        Require.that(
                options.earlier == null || !options.priors.isEmpty(),
                "{withEarlier} needs {withPrior}: what was known before both tests");
        Require.that(
                !options.priors.isEmpty() || data.holdsMeasurements(),
                "{withPrior} is needed, unless {withData} says that these are trials, counts or measurements");
        Reading<Map<String, Sample>> reading = options.priors.isEmpty()
                ? ReadAs.MEASUREMENTS.from(data::samples)
                : data.samples(options.priors.values(), options.priors::get);
        Map<String, Sample> samples = reading.noting(notes::addAll);
        Require.that(!samples.isEmpty(), "%s: there are no rows below the header", data.name());
        boolean independent = options.dependence.kind() == Dependence.Kind.NONE;
        // A wider model states its own priors and assumptions.
        Notes told = independent ? notes : new Notes();
        GroupData known = options.priors.isEmpty()
                ? GroupData.withoutPrior(samples, told)
                : new GroupData(samples, informed(samples.keySet(), told));
        if (!priorStated && independent) {
            known.requireExposure();
        }
        Estimator estimator = new Estimator(
                options.estimands(),
                options.confidence,
                options.oneSided,
                options.predict,
                options.simulation,
                samples.size());
        Observations rows = data.observations(
                options.priors.isEmpty() ? List.of(ReadAs.MEASUREMENTS.member()) : options.priors.values());
        Simulation draws = options.simulation.simulation(WiderModel.draws(known));
        Optional<WiderModel> wider =
                independent ? Optional.empty() : Optional.of(widen(known, rows, priorStated, draws, notes));
        List<PosteriorResult.Group> groups = samples.keySet().stream()
                .map(name -> wider.map(model -> estimator.estimate(name, known, model))
                        .orElseGet(() -> estimator.estimate(name, known)))
                .toList();
        Optional<Simulation> simulation = estimator.explain(groups, wider, notes);
        if (independent) {
            if (priorStated) {
                PriorCheck.warn(notes, known);
            } else {
                RowChecks.suggestPooling(known, notes);
            }
            new RowChecks(known, rows, draws, model -> estimator.answer(known, model), notes).make(false);
        }
        Map<String, ControlComparison> versus = options.control == null
                ? Map.of()
                : Control.compare(
                        wider.map(WiderModel::joint).orElseGet(() -> estimator.independent(known)),
                        options.control,
                        1,
                        options.confidence,
                        draws,
                        notes);
        return new PosteriorResult(
                groups,
                options.estimands(),
                options.confidence,
                options.oneSided,
                simulation,
                new Comparisons(options.dependence, Optional.ofNullable(options.control), versus),
                notes.toList());
    }

    private WiderModel widen(GroupData known, Observations rows, boolean priorStated, Simulation draws, Notes notes) {
        Require.that(
                options.estimands().isEmpty() && options.predict == null && options.earlier == null,
                "%s estimates the groups' means alone, with no further estimand, {withPredict} or {withEarlier}",
                options.dependence.option());
        return WiderModel.stated(options.dependence, known, rows, priorStated, draws, notes);
    }

    private Map<String, Belief> informed(Set<String> names, Notes notes) {
        Map<String, Belief> stated = options.priors.forAll(names);
        Map<String, Belief> priors =
                options.earlier == null ? stated : options.earlier.addTo(stated).noting(notes::addAll);
        notes.priors(priors);
        notes.worth(priors.values());
        return priors;
    }
}
