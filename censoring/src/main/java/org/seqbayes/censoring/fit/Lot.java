package org.seqbayes.censoring.fit;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.core.internal.Require;

/** What is known of one group's life. */
public final class Lot {
    record Parts(
            String name,
            Inspections data,
            Optional<Estimate> shape,
            Estimate scale,
            Estimate meanLife,
            Map<Double, Estimate> reliabilities,
            Map<Double, Estimate> percentiles,
            Optional<Fit> fit,
            boolean hingesOnRange) {}

    private final Parts parts;

    /** Follows from the parts, so it takes no part in equality. */
    private final Limits limits;

    Lot(Parts parts, Limits limits) {
        this.parts = parts;
        this.limits = limits;
    }

    /** Returns the group. */
    public String name() {
        return parts.name;
    }

    /** Returns its data. */
    public Inspections data() {
        return parts.data;
    }

    /** Returns the Weibull shape, or the lognormal's standard deviation of log life, unless it is known. Its limits are always two-sided. */
    public Optional<Estimate> shape() {
        return parts.shape;
    }

    /** Returns the Weibull scale, the lognormal median or the exponential mean. */
    public Estimate scale() {
        return parts.scale;
    }

    /** Returns the mean life. */
    public Estimate meanLife() {
        return parts.meanLife;
    }

    /** Returns the reliability at each mission time. */
    public Map<Double, Estimate> reliabilities() {
        return parts.reliabilities;
    }

    /** Returns the life by which each percentage has failed. */
    public Map<Double, Estimate> percentiles() {
        return parts.percentiles;
    }

    /** Returns the fit by maximum likelihood, if the likelihood has a peak. */
    public Optional<Fit> fit() {
        return parts.fit;
    }

    /** Returns whether the data leave the shape near an end of the prior's range. */
    public boolean hingesOnRange() {
        return parts.hingesOnRange;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lot that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
    /** Computes the reliability at any age. */
    public Estimate reliabilityAt(double age) {
        return limits.reliability(Require.positive("age", age));
    }

    @Override
    public String toString() {
        return name() + ": scale " + scale()
                + shape().map(shape -> ", shape " + shape).orElse("");
    }
}
