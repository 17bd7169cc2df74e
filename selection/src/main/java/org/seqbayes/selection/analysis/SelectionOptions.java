package org.seqbayes.selection.analysis;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.PerGroup;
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
