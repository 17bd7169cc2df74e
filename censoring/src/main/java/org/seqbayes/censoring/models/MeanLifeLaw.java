package org.seqbayes.censoring.models;

import org.seqbayes.core.Distribution;

/** The distribution of a mean life, stated on the axis z of its logarithm, where no extreme shape makes it overflow. */
interface MeanLifeLaw extends Distribution {
    /** Returns any distribution of a mean life in this form. */
    static MeanLifeLaw of(Distribution meanLife) {
        record Plain(Distribution meanLife) implements MeanLifeLaw {
            @Override
            public double tail(double z, boolean upper) {
                return upper ? meanLife.survival(Math.exp(z)) : meanLife.cdf(Math.exp(z));
            }

            @Override
            public double logDensityOfLog(double z) {
                return Math.abs(z) > 700 ? Double.NEGATIVE_INFINITY : meanLife.logDensity(Math.exp(z)) + z;
            }

            @Override
            public double mean() {
                return meanLife.mean();
            }

            @Override
            public double variance() {
                return meanLife.variance();
            }
        }
        return meanLife instanceof MeanLifeLaw law ? law : new Plain(meanLife);
    }

    /** Returns the probability above z if {@code upper}, and else below it. */
    double tail(double z, boolean upper);

    /** Returns the logarithm of the density of z. */
    double logDensityOfLog(double z);

    @Override
    default double logDensity(double x) {
        return x > 0 && x < Double.POSITIVE_INFINITY
                ? logDensityOfLog(Math.log(x)) - Math.log(x)
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    default double cdf(double x) {
        return tail(Math.log(Math.max(x, 0)), false);
    }

    @Override
    default double survival(double x) {
        return tail(Math.log(Math.max(x, 0)), true);
    }

    @Override
    default double lowest() {
        return 0;
    }

    @Override
    default double highest() {
        return Double.POSITIVE_INFINITY;
    }
}
