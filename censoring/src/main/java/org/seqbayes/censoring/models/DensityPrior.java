package org.seqbayes.censoring.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/** Any prior density on a mean life θ, seen on the axis z = log θ, where a scan finds its modes. */
public final class DensityPrior implements ScalePrior {
    static final double EDGE = 600;
    private static final double SCAN_STEP = 0.02;
    private static final int MOST_MODES = 40;

    /** What the caller gave, by which priors are compared: a function or a distribution. */
    private final Object source;

    private final DoubleUnaryOperator logDensity;

    /** The ends of the support, as mean lives and on the axis z. */
    final double lowest;

    final double highest;
    final double from;
    final double to;

    /** Where the prior has its peaks, found once by a scan. */
    final List<Double> modes = new ArrayList<>();

    /** Takes the logarithm of the density, up to a constant, and the ends of its support. */
    public DensityPrior(DoubleUnaryOperator logDensity, double lowest, double highest) {
        this(logDensity, logDensity, lowest, highest);
    }

    /** Takes a continuous distribution of positive values. */
    public DensityPrior(Distribution prior) {
        this(prior, prior::logDensity, prior.lowest(), prior.highest());
    }

    DensityPrior(Object source, DoubleUnaryOperator logDensity, double lowest, double highest) {
        this.source = source;
        this.logDensity = logDensity;
        this.lowest = Require.nonNegative("the lowest mean life", lowest);
        Require.that(
                highest > lowest, "the highest mean life must be above the lowest, %s, but is %s", lowest, highest);
        this.highest = highest;
        from = Math.max(Math.log(lowest), -EDGE);
        to = Math.min(Math.log(highest), EDGE);
        int steps = (int) Math.max(1000, (to - from) / SCAN_STEP);
        double last = Double.NEGATIVE_INFINITY;
        boolean rising = false;
        for (int i = 0; i <= steps + 1 && modes.size() < MOST_MODES; i++) {
            double here = i > steps ? Double.NEGATIVE_INFINITY : logPrior(from + (to - from) * i / steps);
            if (rising && here < last + 1e-9) {
                modes.add(Math.min(to, from + (to - from) * (i - 1) / steps));
            }
            rising = here > last + 1e-9;
            last = here;
        }
        Require.that(!modes.isEmpty(), "the prior density is 0 wherever it was tried from %s to %s", lowest, highest);
        Require.that(modes.size() < MOST_MODES, "the prior density must have fewer than %s peaks", MOST_MODES);
    }

    double logPrior(double z) {
        double mean = Math.min(Math.max(Math.exp(z), Math.nextUp(lowest)), Math.nextDown(highest));
        double value = logDensity.applyAsDouble(mean);
        if (!(value < Double.POSITIVE_INFINITY)) {
            Require.finite("the prior's log density at " + mean, value);
        }
        return value + z;
    }

    @Override
    public Updated update(Likelihood data) {
        DensityPosterior posterior = new DensityPosterior(this, data);
        return new Updated(posterior, posterior.logEvidence());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DensityPrior that
                && source.equals(that.source)
                && Double.compare(lowest, that.lowest) == 0
                && Double.compare(highest, that.highest) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, lowest, highest);
    }

    @Override
    public String toString() {
        return "a density from " + Numbers.exact(lowest) + " to " + Numbers.exact(highest);
    }
}
