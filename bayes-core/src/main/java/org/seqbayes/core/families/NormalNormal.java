package org.seqbayes.core.families;

import java.util.List;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.GaussianBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Require;

/** Normal measurements of known standard deviation, with a normal prior on their mean. */
public final class NormalNormal implements Family, BuiltIn {
    @Override
    public String name() {
        return "normal";
    }

    @Override
    public List<String> parameterNames() {
        return List.of("mean", "sd", "noise");
    }

    @Override
    public List<Double> parameterDefaults() {
        return List.of(1.0);
    }

    @Override
    public GaussianBelief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 3, 3);
        double noise = Require.positive("noise", parameters[2]);
        double ratio = noise / Require.positive("sd", parameters[1]);
        return new Normal(
                Require.finite("mean", parameters[0]), Require.positive("(noise/sd)^2", ratio * ratio), noise);
    }

    private record Normal(double mean, double weight, double noise) implements GaussianBelief {
        @Override
        public Family family() {
            return new NormalNormal();
        }

        @Override
        public List<Double> parameters() {
            return List.of(mean, sd(), noise);
        }

        private double sd() {
            return noise / Math.sqrt(weight);
        }

        @Override
        public Normal update(Statistic data) {
            double size = Require.whole("measurements", data.size());
            if (size == 0) {
                Require.that(data.total() == 0, "the sum of no measurements must be 0, but is %s", data.total());
                return this;
            }
            double rough = (weight * mean + data.total()) / (weight + size);
            // Adding back what rounding left over keeps the last digits of a mean with a large offset.
            double residual = weight * (mean - rough) + Math.fma(-size, rough, data.total());
            boolean offset = Math.abs(mean - rough) < 1e-3 * Math.abs(rough);
            return new Normal(offset ? rough + residual / (weight + size) : rough, weight + size, noise);
        }

        @Override
        public double variance() {
            return noise * noise / weight;
        }

        @Override
        public Distribution distribution() {
            return Distributions.normal(mean, sd());
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.normal(
                    size * Require.finite("mean", mean), noise * Math.sqrt(Require.positive("size", size)));
        }

        @Override
        public Distribution predictive(double size) {
            return Distributions.normal(
                    size * mean, sd() * Math.sqrt(Require.positive("size", size) * (weight + size)));
        }
    }
}
