package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.LogLife;
import org.seqbayes.censoring.models.MaximumLikelihoodFit;
import org.seqbayes.censoring.models.SlopePrior;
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
        double slope = fit.slope();
        double level = slope * (fit.location() - likelihood.origin);
        double step = 1e-6;
        LifeLikelihood.Value top = likelihood.at(level, slope);
        LifeLikelihood.Value steeper = likelihood.at(level, slope + step);
        double levels = (top.byLevel() - likelihood.at(level + step, slope).byLevel()) / step;
        double mixed = (top.byLevel() - steeper.byLevel()) / step;
        double slopes = (top.bySlope() - steeper.bySlope()) / step;
        double lever = (Z + level) / slope;
        double variance = (slopes + 2 * lever * mixed + lever * lever * levels) / (levels * slopes - mixed * mixed);
        return fit.location() + Z / slope - NORMAL_95 * Math.sqrt(variance) / slope;
    }

    /** Returns the coverage of the posterior's limit and of Wald's, each among the tests that give one, and the shares that do. */
    static double[] coverage(int units, int failures, double end, int looks, int replications) {
        List<Figure> means = Simulation.of(replications).withSeed(18).means(4, (random, out) -> {
            Inspections data = sample(random, units, failures, end, looks);
            if (data.failures() < 2) {
                return;
            }
            LifeLikelihood likelihood = new LifeLikelihood(LogLife.EXTREME_VALUE, data);
            out[0] = new LifePosterior(likelihood, SlopePrior.FLAT).life(Z, 0.05) <= Math.exp(Z / 2) ? 1 : 0;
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
