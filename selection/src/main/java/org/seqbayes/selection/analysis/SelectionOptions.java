package org.seqbayes.selection.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.NormalEstimand;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Estimands;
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
        return censorAt != null || now != null || model != null || shape != null || confidence != null;
    }

    /** Returns the model, with any stated shape. */
    LifetimeModel lifetimes() {
        if (model == null) {
            Require.unused("withShape", shape, "without {withModel weibull}");
        }
        LifetimeModel named = Objects.requireNonNullElse(model, LifetimeModel.exponential());
        return shape == null ? named : named.withShape(shape);
    }
}
