package org.seqbayes.core.families;

import java.util.List;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Require;

/** Poisson counts over an exposure, with a gamma prior on the events per unit of exposure. */
public final class GammaPoisson implements Family, BuiltIn {
    @Override
    public String name() {
        return "gamma";
    }

    @Override
    public List<String> parameterNames() {
        return List.of("shape", "rate");
    }

    @Override
    public Belief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 2, 2);
        return new Gamma(Require.positive("shape", parameters[0]), Require.positive("rate", parameters[1]));
    }

    private record Gamma(double shape, double rate) implements Belief {
        @Override
        public Family family() {
            return new GammaPoisson();
        }

        @Override
        public List<Double> parameters() {
            return List.of(shape, rate);
        }

        @Override
        public double weight() {
            return rate;
        }

        @Override
        public Belief update(Statistic data) {
            if (Require.whole("events", data.total()) > 0) {
                Require.positive("the exposure in which events were seen", data.size());
            }
            return new Gamma(shape + data.total(), rate + data.size());
        }

        @Override
        public Distribution distribution() {
            return Distributions.gamma(shape, 1 / rate);
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.poisson(Require.nonNegative("event rate", mean) * Require.positive("exposure", size));
        }
    }
}
