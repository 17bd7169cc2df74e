package org.seqbayes.allocation.model;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/**
 * A simulated mean that is marked approximate where its standard error cannot be trusted: if a few replications carry the
 * variance (the effective sample size for a variance; Owen 2013, section 9.3), or if the same replications miss a mean that
 * is known, as they do when the draws that matter never came up.
 */
public final class CheckedMean {
    private static final double FEWEST_CARRIERS = 6;
    private static final double LARGEST_MISS = 5;
    private static final double ROUNDING = 1e-9;

    /**
     * One replication.
     *
     * @param value whose mean is wanted, in a unit that makes 1 a natural size
     * @param witness whose mean is exactly 1, and which is large on the same draws
     */
    public record Draw(double value, double witness) {}

    private CheckedMean() {}

    /** Returns the mean of the values. */
    public static Figure of(Simulation simulation, Function<RandomGenerator, Draw> trial) {
        List<Figure> means = simulation.means(5, (random, out) -> {
            Draw draw = trial.apply(random);
            out[0] = draw.witness;
            out[1] = draw.value;
            for (int power = 2; power <= 4; power++) {
                out[power] = out[power - 1] * draw.value;
            }
        });
        Figure witness = means.get(0);
        Figure mean = means.get(1);
        boolean missed = Math.abs(witness.value() - 1) > LARGEST_MISS * witness.standardError() + ROUNDING;
        // The kurtosis is NaN if the powers underflow, which also means that the draws that matter were missed.
        boolean thin = mean.standardError() > 0 && !(simulation.replications() >= FEWEST_CARRIERS * kurtosis(means));
        return missed || thin ? new Figure(mean.value(), mean.standardError(), Figure.Accuracy.APPROXIMATE) : mean;
    }

    private static double kurtosis(List<Figure> powers) {
        double mean = powers.get(1).value();
        double square = mean * mean;
        double second = powers.get(2).value();
        double fourth =
                powers.get(4).value() - 4 * mean * powers.get(3).value() + 6 * square * second - 3 * square * square;
        return fourth / Math.pow(second - square, 2);
    }
}
