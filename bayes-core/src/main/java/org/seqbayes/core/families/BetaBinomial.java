package org.seqbayes.core.families;

import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Require;

/** Pass/fail trials with a beta prior on the probability of success. */
public final class BetaBinomial implements Family, BuiltIn {
    @Override
    public String name() {
        return "beta";
    }

    @Override
    public List<String> parameterNames() {
        return List.of("successes", "failures");
    }

    @Override
    public PassFailBelief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 2, 2);
        Require.finite("successes + failures", parameters[0] + parameters[1]);
        return new Beta(Require.positive("successes", parameters[0]), Require.positive("failures", parameters[1]));
    }

    /** Both counts are kept, since one may vanish beside the other in their sum. */
    private record Beta(double successes, double failures) implements PassFailBelief {
        @Override
        public Family family() {
            return new BetaBinomial();
        }

        @Override
        public List<Double> parameters() {
            return List.of(successes, failures);
        }

        @Override
        public double weight() {
            return successes + failures;
        }

        @Override
        public Beta update(Statistic data) {
            check(data);
            return new Beta(successes + data.total(), failures + (data.size() - data.total()));
        }

        private static void check(Statistic data) {
            Require.whole("trials", data.size());
            Require.within("successes", Require.whole("successes", data.total()), 0, data.size());
        }

        @Override
        public Beta complement() {
            return new Beta(failures, successes);
        }

        @Override
        public double mean() {
            return successes / weight();
        }

        @Override
        public Distribution distribution() {
            return Distributions.beta(successes, failures);
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.binomial(
                    Require.whole("trials", size), Require.within("probability of success", mean, 0, 1));
        }

        @Override
        public double logMarginalLikelihood(Statistic data) {
            Beta posterior = update(data);
            if (Math.min(data.total(), data.size() - data.total()) > 1e6) {
                // The three terms below would be huge, and cancel.
                return PassFailBelief.super.logMarginalLikelihood(data);
            }
            return Distributions.logChoose(data.size(), data.total())
                    + LogBeta.value(posterior.successes, posterior.failures)
                    - LogBeta.value(successes, failures);
        }
    }
}
