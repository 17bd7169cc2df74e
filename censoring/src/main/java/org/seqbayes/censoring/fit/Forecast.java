package org.seqbayes.censoring.fit;

import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;

/**
 * How many of the survivors will fail if each runs for a further time from the age at which it was last seen, and none is replaced.
 * The prediction interval allows both for chance and for what is unknown about the lives, so it is wider than a binomial's.
 *
 * @since 1.2
 */
public final class Forecast {
    record Parts(double horizon, long survivors, Figure mean, Figure lower, Figure upper) {}

    private final Parts parts;

    /** Follows from the data, so it takes no part in equality. */
    private final Forecaster forecaster;

    Forecast(Parts parts, Forecaster forecaster) {
        this.parts = parts;
        this.forecaster = forecaster;
    }

    /** Returns the further time for which each survivor runs. */
    public double horizon() {
        return parts.horizon;
    }

    /** Returns the units that are still working. */
    public long survivors() {
        return parts.survivors;
    }

    /** Returns the expected number of failures. */
    public Figure mean() {
        return parts.mean;
    }

    /** Returns the lower end of the prediction interval; 0 if the analysis is one-sided. */
    public Figure lower() {
        return parts.lower;
    }

    /** Returns the upper end of the prediction interval. */
    public Figure upper() {
        return parts.upper;
    }

    /** Computes the forecast of the same survivors for another length of time. */
    public Forecast within(double horizon) {
        return forecaster.within(Require.positive("horizon", horizon));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Forecast that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.fill("%s of %s fail within %s (%s to %s)", mean(), survivors(), horizon(), lower(), upper());
    }
}
