package org.seqbayes.core.families;

import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;

/**
 * A continuous distribution from 0 upwards that sets up Commons Statistics only once a density, tail or quantile is
 * asked for. Simulations make millions of these and want only moments and draws.
 */
abstract class LazyLaw implements Distribution {
    /** Threads may race to set this; each would store an equal, immutable object. */
    private @Nullable Distribution full;

    abstract Distribution create();

    private Distribution full() {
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
    public double lowest() {
        return 0;
    }

    @Override
    public double quantile(double probability) {
        return full().quantile(probability);
    }

    @Override
    public double upperQuantile(double probability) {
        return full().upperQuantile(probability);
    }
}
