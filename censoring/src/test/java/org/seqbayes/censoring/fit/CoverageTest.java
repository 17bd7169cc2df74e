package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeLaw;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.MaximumLikelihoodFit;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/** How often the 95 % lower limit on B10 lies below the truth, for Weibull lives of shape 2 and scale 1. */
class CoverageTest {
    private static final double Z = Math.log(-Math.log(0.9));
    private static final double NORMAL_95 = 1.6448536269514722;

    /** The test ends at a failure or at a time. Failures are found at equally spaced looks, or at once if there are none. */
    private static Inspections sample(RandomGenerator random, int units, int failures, double end, int looks) {
        double[] lives = DoubleStream.generate(() -> Math.sqrt(random.nextExponential()))
                .limit(units)
                .sorted()
                .toArray();
        double stop = Math.min(end, lives[failures - 1]);
        Inspections.Builder data = Inspections.builder();
        for (double life : lives) {
            if (life > stop) {
                data.survived(stop, 1);
            } else if (looks == 0) {
                data.failed(life, 1);
            } else {
                double look = Math.ceil(life / end * looks);
                data.failedBetween((look - 1) * end / looks, look * end / looks, 1);
            }
        }
        return data.build();
    }

    /** Wald's limit on the logarithm of B10, from the observed information. */
    private static double wald(LifeLikelihood likelihood, MaximumLikelihoodFit fit) {
        double logLife = Math.log(fit.scale()) + Z / fit.shape();
        double step = 1e-3;
        DoubleBinaryOperator log = (life, shape) -> {
            LifeLaw law = LifeLaw.of(likelihood.model(), fit.shape() * Math.exp(step * shape));
            return likelihood.at(law).logAt(logLife + step * life - law.at(0).logAge(0.1));
        };
        double lives = 2 * log.applyAsDouble(0, 0) - log.applyAsDouble(1, 0) - log.applyAsDouble(-1, 0);
        double shapes = 2 * log.applyAsDouble(0, 0) - log.applyAsDouble(0, 1) - log.applyAsDouble(0, -1);
        double mixed = (log.applyAsDouble(1, -1)
                        + log.applyAsDouble(-1, 1)
                        - log.applyAsDouble(1, 1)
                        - log.applyAsDouble(-1, -1))
                / 4;
        return logLife - NORMAL_95 * step * Math.sqrt(shapes / (lives * shapes - mixed * mixed));
    }

    /** Returns the coverage of the posterior's limit and of Wald's, each among the tests that give one, and the shares that do. */
    static double[] coverage(int units, int failures, double end, int looks, int replications) {
        List<Figure> means = Simulation.of(replications).withSeed(18).means(4, (random, out) -> {
            Inspections data = sample(random, units, failures, end, looks);
            if (data.failures() < 2) {
                return;
            }
            LifeLikelihood likelihood = new LifeLikelihood(LifeDistribution.WEIBULL.model(), data);
            LifePosterior posterior = LifePosterior.ofLot(
                    likelihood, ShapePrior.forOneLot(likelihood, ShapePrior.endingOf(data)), ScalePrior.FLAT);
            out[0] = posterior.quantile(0, new LifeEstimand.Percentile(10), 0.05) <= Math.exp(Z / 2) ? 1 : 0;
            out[2] = 1;
            MaximumLikelihoodFit.of(likelihood).ifPresent(fit -> {
                out[1] = wald(likelihood, fit) <= Z / 2 ? 1 : 0;
                out[3] = 1;
            });
        });
        return new double[] {
            means.get(0).value() / means.get(2).value(),
            means.get(1).value() / means.get(3).value(),
            means.get(2).value(),
            means.get(3).value()
        };
    }

    /** The tolerance is three standard errors. */
    @ParameterizedTest
    @CsvSource({"5, 5, 99, 0, 300", "20, 4, 99, 0, 300", "20, 20, 0.6, 0, 300", "20, 20, 1, 4, 100"})
    void theLowerLimitHoldsAsOftenAsItSaysAndMoreOftenThanWalds(
            int units, int failures, double end, int looks, int replications) {
        double[] held = coverage(units, failures, end, looks, replications);
        assertThat(held[0]).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / replications)));
        assertThat(held[1]).isBetween(0.65, held[0]);
    }
}
