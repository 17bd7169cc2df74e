package org.seqbayes.censoring.fit;

import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.internal.Require;

/**
 * The model of a fit, and what is known of its shape.
 *
 * @param lives the model, which has been given a known shape unless it is Weibull or lognormal; those take a wider range apart from it
 * @param shape null if it is unknown, and 1 if the model has none
 */
record LotModel(LifetimeModel lives, @Nullable Double shape) {
    /** Joins a model to the options that speak of its shape, and refuses those that conflict. */
    static LotModel of(LifetimeModel model, LifeDataOptions options) {
        if (LifeDistribution.of(model) == LifeDistribution.EXPONENTIAL) {
            Require.unused("withShape", options.shape, "with {withModel exponential}");
            Require.unused("withShapePrior", options.shapePrior, "with {withModel exponential}");
        }
        if (options.shape != null) {
            Require.unused("withShapePrior", options.shapePrior, "with {withShape}");
            return known(model, options.shape);
        }
        if (model.needsShape()) {
            return new LotModel(model, null);
        }
        Require.unused("withShapePrior", options.shapePrior, "with a model that has no unknown shape");
        return new LotModel(model, model.shape().orElse(1));
    }

    private static LotModel known(LifetimeModel model, double shape) {
        return switch (LifeDistribution.of(model)) {
            case WEIBULL -> new LotModel(LifeDistribution.WEIBULL.model(), Require.within("shape", shape, 0.05, 50));
            case LOGNORMAL ->
                new LotModel(LifeDistribution.LOGNORMAL.model(), Require.within("shape", shape, 0.02, 20));
            default -> new LotModel(model.withShape(shape), shape);
        };
    }

    LifeDistribution distribution() {
        return LifeDistribution.of(lives);
    }

    /** Returns whether the model has a shape, known or not. */
    boolean hasShape() {
        return distribution() != LifeDistribution.EXPONENTIAL
                && (lives.needsShape() || lives.shape().isPresent());
    }

    /** Returns its name in a sentence. */
    @Override
    public String toString() {
        return LifetimeModels.title(lives);
    }
}
