package org.seqbayes.selection.masked;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedFit;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.MaskedPosterior;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;

/**
 * The best population, or component, when causes are partly known: the command {@code masked}.
 *
 * <pre>{@code
 * MaskedLifetimes data = MaskedLifetimes.builder(List.of("pump", "seal"))
 *         .failed(3, List.of("pump"), 2)
 *         .failed(5, List.of("seal"), 6)
 *         .failed(8, List.of("pump", "seal"), 1)
 *         .survived(10, List.of(), 20)
 *         .build();
 * MaskedResult result = MaskedAnalysis.of(DataSource.ofMasked(data), MaskedAnalysis.Scheme.SERIES)
 *         .withAt(List.of(9.0))
 *         .run();
 * }</pre>
 */
public final class MaskedAnalysis {
    /** How the rows came about. The wrong scheme picks the wrong component, so there is no default. */
    public enum Scheme {
        /** Each row is one unit's own life, drawn from one of several populations. */
        SAMPLES,
        /** Each row is a system that failed with its first component; the others were still working. */
        SERIES
    }

    /** The lifetimes of a series system's components. Later releases may add models. */
    public enum Model {
        /** A constant failure rate for each. */
        EXPONENTIAL,
        /** A Weibull shape and scale for each. */
        WEIBULL
    }

    private static final class Options extends Copyable {
        List<Double> times = List.of();
        List<Double> reliabilities = List.of();
        PerGroup<Belief> priors = PerGroup.none("withPrior");
        SimulationOptions simulation = SimulationOptions.DEFAULT;
        double confidence = 0.95;
        MaskedEstimator.@Nullable Interval interval;

        @Nullable
        Model model;
    }

    private final DataSource source;
    private final Scheme scheme;
    private final Options options;

    private MaskedAnalysis(DataSource source, Scheme scheme, Options options) {
        this.source = source;
        this.scheme = scheme;
        this.options = options;
    }

    /** Returns the analysis of lifetimes with candidate causes. */
    public static MaskedAnalysis of(DataSource data, Scheme scheme) {
        return new MaskedAnalysis(data, scheme, new Options());
    }

    private MaskedAnalysis with(Consumer<Options> change) {
        return new MaskedAnalysis(source, scheme, Copyable.changed(options, change));
    }

    /** Sets the times; by default they show where the choice changes. */
    public MaskedAnalysis withAt(List<Double> times) {
        return with(next -> next.times = List.copyOf(times));
    }

    /**
     * Sets the times at which the reliabilities are estimated.
     *
     * @since 1.2
     */
    public MaskedAnalysis withAt(double... times) {
        return withAt(Arrays.stream(times).boxed().toList());
    }

    /** Sets the confidence of the limits; the default is 0.95. */
    public MaskedAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    /** Sets the limits for samples; the default is Wilson's. */
    public MaskedAnalysis withInterval(MaskedEstimator.Interval interval) {
        return with(next -> next.interval = interval);
    }

    /** Judges what is good at a reliability: one value, or one for each time. */
    public MaskedAnalysis withReliability(List<Double> reliabilities) {
        return with(next -> next.reliabilities = List.copyOf(reliabilities));
    }

    /**
     * Sets the required reliabilities, at whose times the populations are compared.
     *
     * @since 1.2
     */
    public MaskedAnalysis withReliability(double... reliabilities) {
        return withReliability(Arrays.stream(reliabilities).boxed().toList());
    }

    /** Also fits a model to a series system. */
    public MaskedAnalysis withModel(Model model) {
        return with(next -> next.model = model);
    }

    /** Sets the prior of exponential components: inverse-gamma on the mean life, or gamma on the rate. */
    public MaskedAnalysis withPrior(Belief prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /**
     * Sets the prior of every component that has none of its own. It must be conjugate: a density is refused.
     *
     * @since 1.2
     */
    public MaskedAnalysis withPrior(Prior prior) {
        return withPrior(prior.conjugateBelief());
    }

    /** Sets one component's prior. */
    public MaskedAnalysis withPrior(String cause, Belief prior) {
        return with(next -> next.priors = next.priors.with(cause, prior));
    }

    /**
     * Sets one component's prior. It must be conjugate: a density is refused.
     *
     * @since 1.2
     */
    public MaskedAnalysis withPrior(String cause, Prior prior) {
        return withPrior(cause, prior.conjugateBelief());
    }

    /** Sets the seed, the size and the threads of the posterior's sampling. */
    public MaskedAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /**
     * Reads the data, and makes the minimax choice at each time.
     *
     * @throws IllegalArgumentException if the data name no causes, or an option does not suit the scheme or the model
     */
    public MaskedResult run() {
        MaskedEstimator estimator = estimator();
        Notes notes = new Notes();
        MaskedLifetimes data = source.masked().noting(notes::addAll);
        List<MinimaxChoice> choices = options.times.isEmpty()
                ? MinimaxChoice.overTime(data, estimator)
                : estimator.at(data, options.times).stream()
                        .map(MinimaxChoice::of)
                        .toList();
        List<Double> reliabilities = options.reliabilities.size() == 1
                ? Collections.nCopies(choices.size(), options.reliabilities.get(0))
                : options.reliabilities;
        reliabilities.forEach(reliability -> Require.within("reliability", reliability, 0, 1));
        MaskedNotes.bounds(notes, data, estimator, choices);

        Optional<MaskedFit> fit = Optional.ofNullable(options.model)
                .map(model -> model == Model.WEIBULL ? MaskedFit.weibull(data) : MaskedFit.exponential(data));
        Simulation simulation = options.simulation.simulation(100_000);
        Optional<MaskedPosterior> posterior =
                options.model == Model.EXPONENTIAL ? posterior(data, simulation, notes) : Optional.empty();
        fit.ifPresent(found -> MaskedNotes.fit(notes, found));
        fit.ifPresent(found -> MaskedNotes.disagreement(notes, found, choices));
        return new MaskedResult(new MaskedResult.Parts(
                data,
                estimator,
                choices,
                reliabilities,
                Optional.ofNullable(options.model),
                fit,
                posterior,
                posterior.map(sampled -> simulation),
                notes.toList()));
    }

    private MaskedEstimator estimator() {
        if (scheme == Scheme.SERIES) {
            Require.unused(
                    "withInterval", options.interval, "for a series system, whose limits are beta-product limits");
        } else {
            Require.unused("withModel", options.model, "for separate samples");
        }
        if (options.model != Model.EXPONENTIAL) {
            Require.unused("withPrior", !options.priors.isEmpty(), "without {withModel exponential}");
        }
        Require.that(
                options.reliabilities.size() < 2 || options.reliabilities.size() == options.times.size(),
                "{withReliability} has %s values for %s times in {withAt}",
                options.reliabilities.size(),
                options.times.size());
        MaskedEstimator estimator = scheme == Scheme.SERIES
                ? MaskedEstimator.series()
                : MaskedEstimator.samples(
                        Objects.requireNonNullElse(options.interval, MaskedEstimator.Interval.WILSON));
        return estimator.withConfidence(options.confidence);
    }

    private Optional<MaskedPosterior> posterior(MaskedLifetimes data, Simulation simulation, Notes notes) {
        ShapeTest.warnIfRejected(
                List.of(data.lifetimes()), 1, "so its fit may be far off; try {withModel weibull}.", notes);
        Map<String, LifetimeBelief> priors = options.priors
                .map(MaskedAnalysis::onMeanLife)
                .forAll(data.causes(), () -> MaskedPosterior.defaultPrior(data));
        if (!options.priors.isEmpty()) {
            MaskedNotes.priorConflict(notes, data, priors);
        }
        Optional<MaskedPosterior> posterior = MaskedPosterior.of(data, priors, simulation);
        if (posterior.isEmpty()) {
            notes.warn(
                    Note.Kind.UNAVAILABLE,
                    "There is no posterior: with so much masking, or so many replications, sampling it would take too long.");
        } else {
            notes.priors(priors);
            notes.simulation(simulation);
        }
        return posterior;
    }

    /** A gamma prior on a rate is the inverse-gamma prior with the same parameters on the mean life. */
    private static LifetimeBelief onMeanLife(Belief prior) {
        return BeliefModel.of(prior)
                .onMeanLife()
                .orElseThrow(() -> Require.refusal(
                        "{withPrior} must be inverse-gamma or gamma here, but is %s", Priors.describe(prior)));
    }
}
