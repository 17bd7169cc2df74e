package org.seqbayes.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.StatisticSource;

/** A researcher's mixture of two betas, written against the public API. It even names the built-in family as its own. */
class OwnMixtureTest {
    private record TwoBetas(double share, Belief first, Belief second) implements Belief {
        @Override
        public Family family() {
            return first.family();
        }

        @Override
        public List<Double> parameters() {
            return first.parameters();
        }

        @Override
        public double weight() {
            return mean() * (1 - mean()) / variance() - 1;
        }

        @Override
        public Belief update(Statistic data) {
            double one = share * Math.exp(first.logMarginalLikelihood(data));
            double other = (1 - share) * Math.exp(second.logMarginalLikelihood(data));
            return new TwoBetas(one / (one + other), first.update(data), second.update(data));
        }

        @Override
        public Distribution distribution() {
            return Mixture.of(List.of(share, 1 - share), List.of(first, second)).distribution();
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return first.sampling(mean, size);
        }
    }

    private static final Belief OWN = new TwoBetas(0.5, Priors.beta(90, 10), Priors.beta(10, 90));

    @Test
    void theLinearRiskIsWrongByEnumerationSoAllocationRefuses() {
        double risk = 0;
        for (int passed = 0; passed <= 10; passed++) {
            Statistic data = new Statistic(10, passed);
            double chance = (Math.exp(Priors.beta(90, 10).logMarginalLikelihood(data))
                            + Math.exp(Priors.beta(10, 90).logMarginalLikelihood(data)))
                    / 2;
            risk += chance * OWN.update(data).variance();
        }
        assertThat(OWN.variance() * OWN.weight() / (OWN.weight() + 10)).isGreaterThan(4 * risk);
        for (Belief prior : List.of(OWN, Priors.parse("0.5*beta:90,10+0.5*beta:10,90"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Component.of("A", prior))
                    .withMessageContaining("allocation needs a posterior mean that is linear");
        }
    }

    @Test
    void itsPosteriorIsThatOfTheBuiltInMixture() {
        StatisticSource data = StatisticSource.of(Map.of("A", new Statistic(10, 6)));
        double lower = PosteriorAnalysis.of(data)
                .withPrior(Priors.parse("0.5*beta:90,10+0.5*beta:10,90"))
                .run()
                .groups()
                .get(0)
                .lower();
        assertThat(PosteriorAnalysis.of(data)
                        .withPrior(OWN)
                        .run()
                        .groups()
                        .get(0)
                        .lower())
                .isCloseTo(lower, within(1e-10));
    }
}
