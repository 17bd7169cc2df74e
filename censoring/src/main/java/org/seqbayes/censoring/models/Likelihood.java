package org.seqbayes.censoring.models;

import java.util.OptionalDouble;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Roots;

/** What one group's data say of its mean life at one shape, on the axis z of the mean life's logarithm. Implementations are values. */
public interface Likelihood {
    /** Returns the model at that shape. */
    LifeLaw law();

    /** Returns the log-likelihood. One that is to be compared between shapes counts exact failures by their density in time. */
    double logAt(double z);

    /** Returns a point near which the likelihood peaks or levels off, unless it is flat. */
    OptionalDouble centre();

    /** Returns the failures, with which rounding errors grow. */
    double failures();

    /** Returns whether some unit is known to have lived for a while; otherwise the likelihood only rises as lives shorten. */
    boolean hasExposure();

    /** Returns whether the likelihood has a peak, which takes a failure and some exposure. */
    default boolean hasPeak() {
        return failures() > 0 && hasExposure();
    }

    /** Returns whether it is a sum of so many terms that it is worth interpolating. */
    default boolean isCostly() {
        return false;
    }

    /** Refuses a model that cannot be trusted at the posterior's mode. */
    default void verify(double z) {
        law().verify(z);
    }

    /** Returns the point of the peak or, with no failure, the one at which the likelihood has fallen to 1/e. There must be exposure. */
    private double landmark() {
        double centre = centre().orElseThrow();
        double reach = 100 / Math.min(1, law().slope());
        return failures() > 0 ? centre : Roots.first(z -> logAt(z) >= -1, centre - reach, centre + reach);
    }

    /** Returns the logarithm of the total time on the law's clock at which exact data with as many failures would say about the same. */
    default double logTotal() {
        return hasExposure()
                ? Math.log(Math.max(1, failures())) + law().logClockMean(landmark())
                : Double.NEGATIVE_INFINITY;
    }

    /** Returns the failures and that total, divided by a unit so that a high power of the ages does not overflow. */
    default Statistic onClock(double logUnit) {
        return new Statistic(failures(), Math.min(Math.exp(logTotal() - logUnit), 1e300));
    }

    /** Returns the exponential data that say about as much of the mean life, for rough checks: their likelihood has the same peak and curvature. */
    default Statistic equivalent() {
        if (!hasExposure()) {
            return new Statistic(failures(), 0);
        }
        double z = landmark();
        double step = 1e-3 / law().slope();
        double curvature = failures() == 0 ? 0 : (2 * logAt(z) - logAt(z - step) - logAt(z + step)) / (step * step);
        double size = curvature > 0 && Double.isFinite(curvature) ? curvature : failures();
        return new Statistic(size, Math.min((failures() == 0 ? 1 : size) * Math.exp(z), 1e300));
    }
}
