package org.seqbayes.censoring.models;

import static org.seqbayes.censoring.models.Values.assertRelative;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;

/** Sums over a shape whose logarithm is normal, with the mean 0.5 and the standard deviation 0.2. */
class ShapePosteriorTest {
    private static final Distribution LOG_SHAPE = Distributions.normal(0.5, 0.2);
    private static final ShapePosterior SHAPE = new ShapePosterior(
            ShapePrior.flat(LifetimeModels.WEIBULL), logShape -> 7 + LOG_SHAPE.logDensity(logShape), 1e-10);

    @Test
    void itsMeanQuantilesAndRangeAreTheLognormals() {
        assertRelative(SHAPE.mean(), Math.exp(0.5 + 0.02), 1e-7);
        assertRelative(SHAPE.quantile(0.05), Math.exp(LOG_SHAPE.quantile(0.05)), 1e-6);
        assertRelative(SHAPE.lowest(), Math.exp(0.5 - 0.2 * Math.sqrt(48)), 1e-4);
    }

    @Test
    void aFigureThatChangesQuicklyIsAveragedToItsTolerance() {
        DoubleUnaryOperator step = Distributions.normal(0.6, 0.03)::cdf;
        assertRelative(
                SHAPE.average(step, 1e-8, 0),
                Distributions.normal(0.6, Math.hypot(0.2, 0.03)).cdf(0.5),
                1e-7);
    }

    @Test
    void aKnownShapeIsEveryQuantile() {
        assertRelative(new ShapePosterior(ShapePrior.known(3), logShape -> 0, 0).quantile(0.1), 3, 1e-12);
    }
}
