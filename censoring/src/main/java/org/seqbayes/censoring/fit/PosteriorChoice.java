package org.seqbayes.censoring.fit;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.GroupOptions;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Refusal;

/**
 * The command {@code posterior} for data of any kind: it chooses between a fit of lifetimes ({@link LifeDataAnalysis}) and the update
 * of a conjugate prior ({@link PosteriorAnalysis}). It fits if a model, a shape or its prior, a mission, a forecast or the causes
 * are asked for, or if lifetimes come with no conjugate prior. Data that are censored count as lifetimes. A percentile or a one-sided limit is of lifetimes too, unless
 * the data, the prior or a specification rule that out.
 *
 * <pre>{@code
 * DataSource data = DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("valve", new Statistic(20, 18)));
 * Result result = PosteriorChoice.of(LifeDataAnalysis.of(data).withConfidence(0.9)).withPredict(50).run();
 * }</pre>
 *
 * @since 1.2
 */
public final class PosteriorChoice implements GroupOptions<PosteriorChoice> {
    private static final String LOWER_SPEC = "withLowerSpec";
    private static final String UPPER_SPEC = "withUpperSpec";

    private final LifeDataAnalysis fit;
    /** The options that only the update has, each with its name. */
    private final ImmutableMap<String, UnaryOperator<PosteriorAnalysis>> updateOnly;

    private final SimulationOptions simulation;

    private PosteriorChoice(
            LifeDataAnalysis fit,
            ImmutableMap<String, UnaryOperator<PosteriorAnalysis>> updateOnly,
            SimulationOptions simulation) {
        this.fit = fit;
        this.updateOnly = updateOnly;
        this.simulation = simulation;
    }

    private PosteriorChoice with(String option, UnaryOperator<PosteriorAnalysis> setting) {
        ImmutableMap.Builder<String, UnaryOperator<PosteriorAnalysis>> all = ImmutableMap.builder();
        return new PosteriorChoice(
                fit, all.putAll(updateOnly).put(option, setting).buildKeepingLast(), simulation);
    }

    /** Returns the choice between a fit and an update with the same data, priors and confidence. The data need not be lifetimes. */
    public static PosteriorChoice of(LifeDataAnalysis fit) {
        return new PosteriorChoice(fit, ImmutableMap.of(), fit.options().simulation);
    }

    /** Also predicts the total of a further sample of this size. It is refused if the choice is a fit. */
    public PosteriorChoice withPredict(double size) {
        return with("withPredict", update -> update.withPredict(size));
    }

    /** Adds an earlier test's data to the prior of each group of the same name. */
    public PosteriorChoice withEarlier(EarlierData earlier) {
        return new PosteriorChoice(fit.withEarlier(earlier), updateOnly, simulation);
    }

    /** Also estimates the share of all normal measurements that are at least this. It is refused if the data are lifetimes. */
    public PosteriorChoice withLowerSpec(double limit) {
        return with(LOWER_SPEC, update -> update.withLowerSpec(limit));
    }

    /** Also estimates the share of all normal measurements that are at most this. It is refused if the data are lifetimes. */
    public PosteriorChoice withUpperSpec(double limit) {
        return with(UPPER_SPEC, update -> update.withUpperSpec(limit));
    }

    /** Sets the dependence, which makes the choice the update. Lifetimes are then exponential, and can only be pooled. */
    @Override
    public PosteriorChoice withDependence(Dependence dependence) {
        return with(dependence.option().options().get(0).name(), update -> update.withDependence(dependence));
    }

    /** Also compares each other group with this one. It is refused if the choice is a fit, where {@code select best} does that. */
    @Override
    public PosteriorChoice withControl(String group) {
        return with("withControl", update -> update.withControl(group));
    }

    /** Sets the seed and the number of draws of any figure that is simulated. */
    public PosteriorChoice withSimulation(SimulationOptions simulation) {
        return new PosteriorChoice(fit, updateOnly, simulation);
    }

    /**
     * Runs the analysis that suits the data and the options, and returns its {@link LifeDataResult} or {@link PosteriorResult}.
     *
     * @throws IllegalArgumentException if the data cannot be read, or an option belongs to the analysis that was not chosen
     */
    public Result run() {
        if (!needsFit()) {
            return update().run();
        }
        Require.that(
                !hasSpecification(),
                "a specification is for measurements; give {withData measurements}, or for lifetimes {withMission}");
        updateOnly.keySet().forEach(option -> Require.unused(option, true, "in a fit of lifetimes"));
        boolean presumed = !speaksOfLifetimes() && fit.options().priors.isEmpty() && fit.options().censorAt == null;
        return (presumed ? fit.withKindOpen() : fit).withSimulation(simulation).run();
    }

    private boolean speaksOfLifetimes() {
        LifeDataOptions options = fit.options();
        return options.model != null
                || options.shape != null
                || options.shapePrior != null
                || options.forecast != null
                || options.ended != null
                || options.byCause
                || options.priors.values().stream()
                        .anyMatch(prior -> prior.belief().isEmpty())
                || !options.missions.isEmpty();
    }

    private boolean needsFit() {
        LifeDataOptions options = fit.options();
        boolean asksForLimits = options.oneSided || !options.percentiles.isEmpty();
        if (speaksOfLifetimes() || (asksForLimits && mayBeLifetimes())) {
            return true;
        }
        boolean dependent = Stream.of("withBlock", "withCluster", "withOverdispersed", "withPool")
                .anyMatch(updateOnly::containsKey);
        return options.priors.isEmpty()
                && (options.censorAt != null || (!dependent && fit.data().kind().isOfLifetimes()));
    }

    private boolean hasSpecification() {
        return updateOnly.containsKey(LOWER_SPEC) || updateOnly.containsKey(UPPER_SPEC);
    }

    private boolean mayBeLifetimes() {
        if (hasSpecification() || fit.options().priors.values().stream().anyMatch(prior -> !prior.isForLifetimes())) {
            return false;
        }
        if (fit.data().kind().isOfLifetimes() || fit.options().censorAt != null) {
            return true;
        }
        try {
            fit.data().lifetimes();
            return true;
        } catch (Refusal notLifetimes) {
            return false;
        }
    }

    /** Returns the update, with every option that it shares with the fit. */
    private PosteriorAnalysis update() {
        LifeDataOptions options = fit.options();
        PosteriorAnalysis update = PosteriorAnalysis.of(fit.data()).withConfidence(options.confidence);
        update = options.priors.general().map(update::withPrior).orElse(update);
        for (Map.Entry<String, Prior> own : options.priors.named().entrySet()) {
            update = update.withPrior(own.getKey(), own.getValue());
        }
        update = options.earlier == null ? update : update.withEarlier(options.earlier);
        for (UnaryOperator<PosteriorAnalysis> setting : updateOnly.values()) {
            update = setting.apply(update);
        }
        update = update.withPercentile(
                options.percentiles.stream().mapToDouble(percent -> percent).toArray());
        return (options.oneSided ? update.withOneSided() : update).withSimulation(simulation);
    }
}
