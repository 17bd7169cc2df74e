package org.seqbayes.selection.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.dependence.Control;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.NormalEstimand;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Estimands;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;

/** The options of a {@link SelectionAnalysis}; null is not given. */
final class SelectionOptions extends Copyable {
    BayesRule rule = BayesRule.of(Loss.LINEAR);
    PerGroup<Prior> priors = PerGroup.none("withPrior");

    @Nullable
    EarlierData earlier;

    @Nullable
    Double censorAt;

    @Nullable
    Double now;

    @Nullable
    LifetimeModel model;

    @Nullable
    Double shape;

    @Nullable
    Prior shapePrior;

    @Nullable
    Shapes shapes;

    @Nullable
    Double mission;

    @Nullable
    Double confidence;

    boolean goalStated;
    boolean bySpread;
    SimulationOptions simulation = SimulationOptions.DEFAULT;

    @Nullable
    Double percentile;

    @Nullable
    Double lowerSpec;

    @Nullable
    Double upperSpec;

    @Nullable
    Estimand own;

    Dependence dependence = Dependence.NONE;

    @Nullable
    String control;

    /** Returns how each group stands against any control. */
    Comparisons compare(JointPosterior joint, long usualDraws, Notes notes) {
        return new Comparisons(
                dependence,
                Optional.ofNullable(control),
                control == null
                        ? Map.of()
                        : Control.compare(
                                joint,
                                control,
                                JointRanking.signOf(rule.goal()),
                                0.95,
                                simulation.simulation(usualDraws),
                                notes));
    }

    /** Returns what groups are ranked by, unless that is the quantity that their beliefs are about. */
    Optional<Estimand> estimand() {
        List<Estimand> asked = new ArrayList<>();
        Estimands.conforming(lowerSpec, upperSpec).ifPresent(asked::add);
        if (percentile != null) {
            asked.add(new NormalEstimand.Quantile(percentile));
        }
        if (bySpread) {
            asked.add(new NormalEstimand.Spread());
        }
        if (own != null) {
            asked.add(own);
        }
        Require.that(
                asked.size() < 2,
                "groups are ranked by one number, but the %s are asked for",
                Words.and(asked.stream().map(Estimand::name).toList()));
        return asked.stream().findFirst();
    }

    /** Returns whether an option was given that only lifetimes have. */
    boolean speakOfLifetimes() {
        return censorAt != null
                || now != null
                || model != null
                || speakOfShape()
                || mission != null
                || confidence != null;
    }

    /** Refuses each option that only single lifetimes have. */
    void refuseLifetimes(String situation) {
        Require.unused("withCensorAt", censorAt, situation);
        Require.unused("withNow", now, situation);
        Require.unused("withModel", model, situation);
        Require.unused("withShape", shape, situation);
        Require.unused("withShapePrior", shapePrior, situation);
        Require.unused("withShapes", shapes, situation);
        Require.unused("withMission", mission, situation);
        Require.unused("withConfidence", confidence, situation);
    }

    private boolean speakOfShape() {
        return shape != null || shapePrior != null || shapes != null;
    }

    /** Returns what lifetimes are ranked by. */
    LifeEstimand lifeEstimand() {
        estimand().filter(asked -> percentile == null).ifPresent(asked -> {
            throw Require.refusal(
                    "lifetimes are ranked by their mean life, {withPercentile} or {withMission}, not by the %s; if these are measurements, give {withData measurements}",
                    asked.name());
        });
        if (percentile != null) {
            Require.unused("withMission", mission, "with {withPercentile}, since groups are ranked by one number");
            return new LifeEstimand.Percentile(percentile);
        }
        return mission == null ? LifeEstimand.mean() : new LifeEstimand.Reliability(mission);
    }

    /** Returns the model, with any stated shape. If none is named, it is Weibull where an option speaks of a shape or depends on one. */
    LifetimeModel lifetimes() {
        boolean shaped = speakOfShape()
                || ((percentile != null || mission != null)
                        && priors.values().stream()
                                .noneMatch(prior -> prior.percentilesOfLife().isEmpty()));
        LifetimeModel named =
                Objects.requireNonNullElse(model, shaped ? LifetimeModel.weibull() : LifetimeModel.exponential());
        LifetimeModel stated = shape == null ? named : named.withShape(shape);
        if (!stated.needsShape()) {
            String known = shape == null ? "with {withModel " + named.name() + "}" : "with {withShape}";
            Require.unused("withShapePrior", shapePrior, known);
            Require.unused("withShapes", shapes == Shapes.SEPARATE ? shapes : null, known);
        }
        return stated;
    }
}
