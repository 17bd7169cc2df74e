package org.seqbayes.core.analysis;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.NormalEstimand;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Estimands;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** Turns each group's posterior into the estimates and the limits that a {@link PosteriorAnalysis} asks for. */
final class Estimator {
    private final List<Estimand> estimands;
    private final double confidence;
    private final boolean oneSided;
    private final @Nullable Double predict;
    private final SimulationOptions options;
    private final Simulation simulation;

    /** The names of the simulated quantities whose mean a few draws rule. */
    private final Set<String> heavy = new LinkedHashSet<>();

    Estimator(
            List<Estimand> estimands,
            double confidence,
            boolean oneSided,
            @Nullable Double predict,
            SimulationOptions options,
            int groups) {
        this.estimands = estimands;
        this.confidence = confidence;
        this.oneSided = oneSided;
        this.predict = predict;
        this.options = options;
        simulation = options.simulation(Math.min(SimulatedLaw.USUAL_DRAWS, Estimands.usualDraws(groups)));
    }

    PosteriorResult.Group estimate(String name, GroupData known) {
        Belief posterior = known.posterior(name);
        BeliefModel model = BeliefModel.of(posterior);
        List<PosteriorResult.Estimate> further = estimands.stream()
                .map(estimand ->
                        estimate(estimand.name(), SimulatedLaw.under(model.law(estimand), simulation), side(estimand)))
                .toList();
        return new PosteriorResult.Group(
                name,
                known.prior(name),
                known.sample(name).statistic(),
                posterior,
                estimate(model.estimandName(), SimulatedLaw.under(posterior.distribution(), simulation), -1),
                further,
                Optional.ofNullable(predict).map(size -> predict(posterior, size)),
                posterior.distribution());
    }

    /** Returns a group's figures under a wider model, whose limits are kept within the range of the mean. */
    PosteriorResult.Group estimate(String name, GroupData known, WiderModel wider) {
        BeliefModel family = BeliefModel.of(known.prior(name));
        Distribution marginal = Objects.requireNonNull(wider.joint().marginals().get(name));
        PosteriorResult.Estimate plain = estimate(family.estimandName(), marginal, -1);
        UnaryOperator<Figure> inRange = figure -> figure.accuracy() == Figure.Accuracy.SIMULATED
                        || Double.isInfinite(figure.value())
                ? figure
                : wider.joint().integrated(Doubles.constrainToRange(figure.value(), family.lowest(), family.highest()));
        return new PosteriorResult.Group(
                name,
                known.prior(name),
                known.sample(name).statistic(),
                wider.standIns().posterior(name),
                new PosteriorResult.Estimate(
                        plain.name(),
                        inRange.apply(plain.mean()),
                        inRange.apply(plain.lower()),
                        inRange.apply(plain.upper())),
                List.of(),
                Optional.empty(),
                marginal);
    }

    /** Returns what a wider model makes of the first group. */
    Check.Answer answer(GroupData known, WiderModel wider) {
        String name = wider.joint().names().get(0);
        PosteriorResult.Estimate found = estimate(name, known, wider).estimate();
        return new Check.Answer(
                Words.message(
                        "the limits of %s are %s and %s",
                        name,
                        Numbers.rounded(found.lower().value(), 4),
                        Numbers.rounded(found.upper().value(), 4)),
                true);
    }

    /** Returns the groups' posteriors of the first further estimand, or else of their own quantity. */
    JointPosterior independent(GroupData known) {
        return JointPosterior.ofIndependent(
                Maps.toMap(
                        known.samples().keySet(),
                        name -> estimands.isEmpty()
                                ? known.posterior(name).distribution()
                                : BeliefModel.of(known.posterior(name)).law(estimands.get(0))),
                false);
    }

    /** Returns the side of a one-sided limit: 1 for the upper, and −1 for the lower. */
    private static int side(Estimand estimand) {
        return estimand instanceof NormalEstimand.Quantile quantile && quantile.percent() > 50 ? 1 : -1;
    }

    /** A simulated total of many observations has fewer replications of its own, which are kept unless the user states others. */
    private PosteriorResult.Estimate predict(Belief posterior, double size) {
        Distribution total = posterior.predictive(size);
        if (total instanceof SimulatedLaw simulated) {
            total = simulated.under(options.simulation(
                    Math.min(simulation.replications(), simulated.simulation().replications())));
        }
        PosteriorResult.Estimate found = estimate("predicted total", total, -1);
        if (BeliefModel.of(posterior).predictionAccuracy() != Figure.Accuracy.APPROXIMATE) {
            return found;
        }
        return new PosteriorResult.Estimate(
                found.name(),
                Figure.approximate(found.mean().value()),
                Figure.approximate(found.lower().value()),
                Figure.approximate(found.upper().value()));
    }

    private PosteriorResult.Estimate estimate(String name, Distribution law, int side) {
        if (law instanceof SimulatedLaw simulated && simulated.isHeavyTailed()) {
            heavy.add(name);
        }
        double tail = oneSided ? 1 - confidence : (1 - confidence) / 2;
        return new PosteriorResult.Estimate(
                name,
                SimulatedLaw.meanOf(law),
                oneSided && side > 0 ? Figure.exact(Double.NEGATIVE_INFINITY) : SimulatedLaw.limitOf(law, tail, -1),
                oneSided && side < 0 ? Figure.exact(Double.POSITIVE_INFINITY) : SimulatedLaw.limitOf(law, tail, 1));
    }

    /** Notes how the estimates were made, and returns the simulation if any of them rests on it. */
    Optional<Simulation> explain(List<PosteriorResult.Group> groups, Optional<WiderModel> wider, Notes notes) {
        notes.assume(
                Note.Kind.MODEL,
                oneSided
                        ? "%sEach limit is one-sided, and holds with probability %s."
                        : "%sIntervals hold %s of the probability, with equal tails.",
                wider.isPresent() ? "" : "Groups are independent. ",
                Words.level(confidence));
        Estimands.explain(notes, estimands);
        heavy.forEach(name -> Estimands.warnOfHeavyTail(notes, name));
        PosteriorResult.Group first = groups.get(0);
        if (predict != null && BeliefModel.of(first.posterior()).predictionAccuracy() == Figure.Accuracy.APPROXIMATE) {
            notes.warn(Note.Kind.METHOD, "The prediction is approximate, since the family's law of a total is.");
        }
        Stream<PosteriorResult.Estimate> all = groups.stream()
                .flatMap(group -> Stream.of(
                        List.of(group.estimate()),
                        group.estimates(),
                        group.predicted().stream().toList()))
                .flatMap(List::stream);
        return notes.simulationBehind(
                wider.map(WiderModel::simulation).orElse(simulation),
                all.map(wider.isPresent() ? PosteriorResult.Estimate::lower : PosteriorResult.Estimate::mean));
    }
}
