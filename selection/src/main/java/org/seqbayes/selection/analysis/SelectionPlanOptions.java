package org.seqbayes.selection.analysis;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;

/** The options of a {@link SelectionPlanAnalysis}; null is not given. */
final class SelectionPlanOptions extends Copyable {
    PerGroup<Prior> priors = PerGroup.none("withPrior");
    List<Double> means = List.of();

    @Nullable
    SimulationOptions simulation;

    @Nullable
    Double confidence;

    @Nullable
    Integer groups;

    @Nullable
    Double ratio;

    @Nullable
    Double censorAt;

    @Nullable
    Long units;

    @Nullable
    Double target;

    @Nullable
    Loss loss;

    @Nullable
    Goal best;

    double confidenceOrDefault() {
        return Objects.requireNonNullElse(confidence, 0.9);
    }

    SimulationOptions simulationOrDefault() {
        return Objects.requireNonNullElse(simulation, SimulationOptions.DEFAULT);
    }

    BayesRule rule() {
        return BayesRule.of(Objects.requireNonNullElse(loss, Loss.LINEAR))
                .withGoal(Objects.requireNonNullElse(best, Goal.LARGEST));
    }

    /** Returns the groups that the priors name, if they name all; otherwise groups are numbered from 1. */
    List<String> names() {
        int named = priors.general().isEmpty() ? priors.named().size() : 0;
        int count = Objects.requireNonNullElse(groups, Math.max(means.size(), named));
        Require.that(groups != null || count > 0, "{withGroups} is needed");
        Require.within("groups", count, 2, BayesRule.MAX_GROUPS);
        return named == count
                ? List.copyOf(priors.named().keySet())
                : IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }
}
