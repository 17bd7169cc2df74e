package org.seqbayes.censoring.lifetest.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * The first-passage probabilities of a Poisson process through a {@link BoundaryTable}, by the direct method. Between two
 * times in the table the failures grow by a Poisson amount, so convolving and absorbing gives every figure exactly.
 */
public final class BoundaryCrossings {
    private final double meanLife;

    /** By failures, the probability of each way to end. */
    private final double[] accepted;

    private final double[] rejected;

    BoundaryCrossings(double[] rejects, double[] accepts, double meanLife) {
        this.meanLife = Require.positive("meanLife", meanLife);
        accepted = new double[accepts.length + 1];
        rejected = new double[accepts.length + 1];
        double[] times = DoubleStream.concat(Arrays.stream(rejects), Arrays.stream(accepts))
                .sorted()
                .toArray();
        // The test is running with at least `fewest` failures, and fewer than `rejecting`.
        double[] running = new double[accepts.length];
        running[0] = 1;
        int fewest = 0;
        int rejecting = 0;
        double time = 0;
        for (double next : times) {
            if (next > time) {
                while (rejecting < rejects.length && rejects[rejecting] < next) {
                    rejecting++;
                }
                rejected[rejecting] += convolve(running, fewest, rejecting, (next - time) / meanLife);
                for (; fewest < accepts.length && accepts[fewest] <= next; fewest++) {
                    accepted[fewest] = running[fewest];
                }
                time = next;
            }
        }
    }

    /** Returns the probability of accepting. */
    public double acceptProbability() {
        return Math.min(1, Arrays.stream(accepted).sum());
    }

    /** Returns the probability of rejecting. */
    public double rejectProbability() {
        return Math.min(1, Arrays.stream(rejected).sum());
    }

    /** Returns the probabilities of ending after 0, 1, … failures. */
    public List<Double> failureDistribution() {
        return IntStream.range(0, accepted.length)
                .mapToObj(k -> accepted[k] + rejected[k])
                .toList();
    }

    /** Returns the mean failures at the end. */
    public double expectedFailures() {
        return IntStream.range(0, accepted.length)
                .mapToDouble(k -> k * (accepted[k] + rejected[k]))
                .sum();
    }

    /** Returns the mean total time on test, by Wald's identity. */
    public double expectedTotalTime() {
        return meanLife * expectedFailures();
    }

    /** Adds a Poisson count to the states in [from, to), and returns the probability that passes beyond them. */
    private static double convolve(double[] running, int from, int to, double mean) {
        if (to <= from) {
            return 0;
        }
        Distribution count = StoppedCounts.poisson(mean);
        // Larger jumps than these have a probability below 1e-40.
        double[] jumps = new double[(int) Math.min(to - from, mean + 14 * Math.sqrt(mean) + 36)];
        jumps[0] = Math.exp(-mean);
        for (int jump = 1; jump < jumps.length; jump++) {
            jumps[jump] = mean < 500 ? jumps[jump - 1] * mean / jump : count.density(jump);
        }
        double lost = 0;
        double tail = count.survival(jumps.length - 1);
        for (int jump = jumps.length; jump >= 1; jump--) {
            lost += running[to - jump] * tail;
            tail += jumps[jump - 1];
        }
        for (int k = to - 1; k >= from; k--) {
            double mass = 0;
            for (int jump = 0; jump < jumps.length && jump <= k - from; jump++) {
                mass += running[k - jump] * jumps[jump];
            }
            running[k] = mass > 1e-250 ? mass : 0;
        }
        return lost;
    }
}
