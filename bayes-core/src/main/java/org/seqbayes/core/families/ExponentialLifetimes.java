package org.seqbayes.core.families;

import java.util.List;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Require;

/** Exponential lifetimes, censored or not, with an inverse-gamma prior on the mean life. */
public final class ExponentialLifetimes implements Family, BuiltIn {
    @Override
    public String name() {
        return "inverse-gamma";
    }

    @Override
    public List<String> parameterNames() {
        return List.of("shape", "scale");
    }

    @Override
    public LifetimeBelief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 2, 2);
        return new InverseGamma(Require.positive("shape", parameters[0]), Require.positive("scale", parameters[1]));
    }

    private record InverseGamma(double shape, double scale) implements LifetimeBelief {
        @Override
        public Family family() {
            return new ExponentialLifetimes();
        }

        @Override
        public List<Double> parameters() {
            return List.of(shape, scale);
        }

        @Override
        public double weight() {
            return shape - 1;
        }

        @Override
        public InverseGamma update(Statistic data) {
            return new InverseGamma(
                    shape + Require.whole("failures", data.size()),
                    scale + Require.nonNegative("total time on test", data.total()));
        }

        @Override
        public Distribution distribution() {
            return Distributions.inverseGamma(shape, scale);
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.gamma(Require.positive("failures", size), Require.positive("mean life", mean));
        }

        /** The density of the failure times times the survivors' probability, which holds under any censoring. */
        @Override
        public double logLikelihood(double mean, Statistic data) {
            return -data.size() * Math.log(Require.positive("mean life", mean)) - data.total() / mean;
        }
    }
}
