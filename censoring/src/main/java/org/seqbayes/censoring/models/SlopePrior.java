package org.seqbayes.censoring.models;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * A prior on a {@link LifeLikelihood}'s slope, as a density of its logarithm.
 *
 * @param from the least logarithm
 * @param to the greatest; the same if the slope is known
 * @param logDensity up to a constant
 */
public record SlopePrior(double from, double to, DoubleUnaryOperator logDensity) {
    /** Flat in the logarithm, over the whole range. */
    public static final SlopePrior FLAT = new SlopePrior(
            Math.log(LifeLikelihood.LOWEST_SLOPE), Math.log(LifeLikelihood.HIGHEST_SLOPE), logSlope -> 0);

    /** Returns the prior of a slope that is known. */
    public static SlopePrior known(double slope) {
        return new SlopePrior(Math.log(slope), Math.log(slope), logSlope -> 0);
    }

    /** Returns the prior under which the slope, or if {@code inverse} one over it, has a distribution, within the range. */
    public static SlopePrior of(Distribution distribution, boolean inverse) {
        int sign = inverse ? -1 : 1;
        double first = sign * Math.log(distribution.quantile(1e-14));
        double last = sign * Math.log(distribution.upperQuantile(1e-14));
        double from = Math.max(FLAT.from, Math.min(first, last) + 1e-12);
        double to = Math.min(FLAT.to, Math.max(first, last) - 1e-12);
        Require.that(from < to, "{withShapePrior} puts nothing on the shapes that can be fitted");
        return new SlopePrior(
                from, to, logSlope -> distribution.logDensity(Math.exp(sign * logSlope)) + sign * logSlope);
    }

    /** Returns whether the slope is known. */
    public boolean isKnown() {
        return from == to;
    }
}
