package org.seqbayes.censoring.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.censoring.models.LifeLaw;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.support.Parallel;

/** Simulated values of a quantity that depends on the lives of a lot, or on those of several independent modes in series. */
final class PosteriorSample {
    /** The draws that are made unless their number is stated. */
    static final int USUAL_DRAWS = 10_000;

    private static final int MOST_DRAWS = 10_000_000;
    private static final int BLOCK = 250;

    /** One possible truth about a unit that fails with the first of its modes. */
    record Series(List<LifeLaw.Life> modes) {
        static Series draw(List<LifePosterior> posteriors, RandomGenerator random) {
            return new Series(posteriors.stream()
                    .map(posterior -> posterior.draw(0, random))
                    .map(truth -> truth.law().at(truth.logMean()))
                    .toList());
        }

        /** Returns the logarithm of the share that outlives an age. */
        double logSurvival(double age) {
            double sum = 0;
            for (LifeLaw.Life mode : modes) {
                sum += age == 0 ? 0 : mode.logSurvival(Math.log(age));
            }
            return sum;
        }

        /** Returns the age by which a share has failed. By then no mode has taken more than that share, and one has taken its part. */
        double life(double failedShare) {
            double logSurvivors = Math.log1p(-failedShare);
            double earliest = firstToReach(-Math.expm1(logSurvivors / modes.size()));
            double latest = firstToReach(failedShare);
            if (!(logSurvival(earliest) > logSurvivors && logSurvival(latest) < logSurvivors)
                    || Double.isInfinite(latest)) {
                return logSurvival(earliest) > logSurvivors ? latest : earliest;
            }
            return latest * Roots.solve(part -> logSurvival(part * latest) - logSurvivors, earliest / latest, 1);
        }

        private double firstToReach(double failedShare) {
            return Math.exp(modes.stream()
                    .mapToDouble(mode -> mode.logAge(failedShare))
                    .min()
                    .orElseThrow());
        }
    }

    private final double[] sorted;

    private PosteriorSample(double[] sorted) {
        this.sorted = sorted;
    }

    /** Draws a quantity. Each block of draws has its own stream, so the threads change nothing. */
    static PosteriorSample of(Simulation simulation, ToDoubleFunction<RandomGenerator> quantity) {
        double[] values =
                new double[(int) Require.within("withReplications", simulation.replications(), 2, MOST_DRAWS)];
        Parallel.forEach((values.length + BLOCK - 1) / BLOCK, simulation, block -> {
            RandomGenerator random = Simulation.stream(simulation.seed(), block);
            for (int i = block * BLOCK; i < Math.min(values.length, (block + 1) * BLOCK); i++) {
                values[i] = quantity.applyAsDouble(random);
            }
        });
        Arrays.sort(values);
        return new PosteriorSample(values);
    }

    /** Returns a quantile. Its standard error is half the distance between the values one binomial deviation of rank to either side. */
    Figure quantile(double probability) {
        double rank = probability * sorted.length;
        double deviation = Math.max(1, Math.sqrt(rank * (1 - probability)));
        double error = (at(rank + deviation) - at(rank - deviation)) / 2;
        return Double.isFinite(error) ? Figure.simulated(at(rank), error) : Figure.approximate(at(rank));
    }

    private double at(double rank) {
        return sorted[(int) Math.min(Math.max(0, Math.ceil(rank) - 1), sorted.length - 1)];
    }

    /** Returns the mean, with its standard error. */
    Figure mean() {
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double squares = Arrays.stream(sorted)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Figure.simulated(mean, Math.sqrt(squares / sorted.length / (sorted.length - 1)));
    }
}
