package org.seqbayes.core.distributions;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;

/**
 * A continuous distribution that sets up Commons Statistics only once a density, tail or quantile is
 * asked for. Simulations make millions of these and want only moments and draws.
 */
abstract class LazyLaw implements Distribution {
    /** Threads may race to set this; each would store an equal, immutable object. */
    private @Nullable Distribution full;

    abstract Distribution create();

    /** Returns the name and the parameters, which settle equality. */
    abstract String name();

    abstract List<Double> parameters();

    Distribution full() {
        Distribution made = full;
        if (made == null) {
            made = create();
            full = made;
        }
        return made;
    }

    @Override
    public double logDensity(double x) {
        return full().logDensity(x);
    }

    @Override
    public double density(double x) {
        return full().density(x);
    }

    @Override
    public double cdf(double x) {
        return full().cdf(x);
    }

    @Override
    public double survival(double x) {
        return full().survival(x);
    }

    @Override
    public double quantile(double probability) {
        return full().quantile(probability);
    }

    @Override
    public double upperQuantile(double probability) {
        return full().upperQuantile(probability);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof LazyLaw that
                && name().equals(that.name())
                && parameters().equals(that.parameters());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(name(), parameters());
    }

    @Override
    public final String toString() {
        return name() + parameters();
    }
}
