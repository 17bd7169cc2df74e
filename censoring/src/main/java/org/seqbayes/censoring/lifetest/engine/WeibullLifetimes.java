package org.seqbayes.censoring.lifetest.engine;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * The Weibull distribution of a known shape at each mean life.
 *
 * @param shape 1 for exponential lifetimes
 */
public record WeibullLifetimes(double shape) implements DoubleFunction<Distribution> {
    /** Checks the shape. */
    public WeibullLifetimes {
        checkShape(shape);
    }

    /** Refuses a shape outside the range that plans are computed for. */
    public static void checkShape(double shape) {
        Require.within("shape", shape, 0.05, 50);
    }

    @Override
    public Distribution apply(double meanLife) {
        return Distribution.of(WeibullDistribution.of(shape, 1), meanLife / Gamma.value(1 + 1 / shape));
    }
}
