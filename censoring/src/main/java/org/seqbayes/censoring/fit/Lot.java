package org.seqbayes.censoring.fit;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.NumberKeys;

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
            boolean hingesOnRange,
            Optional<Forecast> forecast) {}

    private final Parts parts;

    /** Follows from the parts, so it takes no part in equality. */
    private final Limits limits;

    Lot(Parts parts, Limits limits) {
        this.parts = parts;
        this.limits = limits;
    }

    /** Returns the group's name.  */
    public String name() {
        return parts.name;
    }

    /** Returns the group's lifetimes and inspections. */
    public Inspections data() {
        return parts.data;
    }

    /** Returns the model's shape, which for lognormal lives is the standard deviation of log life, unless it is known. Its limits are always two-sided. */
    public Optional<Estimate> shape() {
        return parts.shape;
    }

    /** Returns the Weibull or gamma scale, or the lognormal median; for any other model, the mean life. */
    public Estimate scale() {
        return parts.scale;
    }

    /** Returns the mean life. */
    public Estimate meanLife() {
        return parts.meanLife;
    }

    /** Returns the reliability at each mission time. */
    public Map<Double, Estimate> reliabilities() {
        return new NumberKeys<>(parts.reliabilities);
    }

    /** Returns the life by which each percentage has failed. */
    public Map<Double, Estimate> percentiles() {
        return new NumberKeys<>(parts.percentiles);
    }

    /**
     * Returns the life by which a percentage has failed: the B10 life for 10.
     *
     * @throws IllegalArgumentException if the analysis was not asked for that percentile
     * @since 1.2
     */
    public Estimate percentile(double percent) {
        return new NumberKeys<>(parts.percentiles).asked("withPercentile", percent);
    }

    /** Returns the fit by maximum likelihood, if the likelihood has a peak. */
    public Optional<Fit> fit() {
        return parts.fit;
    }

    /** Returns whether the data leave the shape near an end of the prior's range. */
    public boolean hingesOnRange() {
        return parts.hingesOnRange;
    }

    /**
     * Returns the failures to expect among its survivors, if they were asked for and a failure or a prior bounds the lives. A failure
     * mode has none; the {@link WholeUnit} has.
     *
     * @since 1.2
     */
    public Optional<Forecast> forecast() {
        return parts.forecast;
    }

    LifePosterior posterior() {
        return limits.posterior();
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
        return limits.of(new LifeEstimand.Reliability(Require.positive("age", age)));
    }

    @Override
    public String toString() {
        return name() + ": scale " + scale()
                + shape().map(shape -> ", shape " + shape).orElse("");
    }
}
