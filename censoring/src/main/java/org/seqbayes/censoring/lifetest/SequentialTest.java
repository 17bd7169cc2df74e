package org.seqbayes.censoring.lifetest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * A sequential test of exponential lifetimes, given by a table of boundaries. Between two times in the table the failures
 * grow by a Poisson amount, so convolving and absorbing gives every figure exactly.
 */
public final class SequentialTest implements LifeTest {
    /** The most rows in a table. */
    public static final int MAX_ROWS = 5000;

    /** By failures, for the rows that can accept; one failure more always rejects. A limit of 0 never rejects. */
    private final double[] rejects;

    private final double[] accepts;

    SequentialTest(double[] rejects, double[] accepts) {
        this.rejects = rejects;
        this.accepts = accepts;
    }

    /**
     * Returns the test with this table: a row for each number of failures from 0, in any order, with limits that never
     * fall. Only the last row may lack an acceptance. A failure beyond the table rejects.
     */
    public static SequentialTest of(List<Boundary> table) {
        Require.within("the number of rows of boundaries", table.size(), 1, MAX_ROWS);
        List<Boundary> rows = table.stream()
                .sorted(Comparator.comparingInt(Boundary::failures))
                .toList();
        double[] rejects = rows.stream()
                .mapToDouble(row -> row.rejectAtOrBelow().orElse(0))
                .toArray();
        double[] accepts = rows.stream()
                .flatMapToDouble(row -> row.acceptAtOrAbove().stream())
                .toArray();
        for (int k = 0; k < rows.size(); k++) {
            Require.that(
                    rows.get(k).failures() == k,
                    "boundaries need exactly one row for %s failures",
                    Math.min(k, rows.get(k).failures()));
            Require.that(
                    rows.get(k).acceptAtOrAbove().isPresent()
                            || (k > 0 && k == rows.size() - 1 && rejects[k] >= accepts[k - 1]),
                    "boundaries need a time to accept at %s failures, unless that is the last row and always rejects",
                    k);
            Require.that(
                    k == 0 || (rejects[k] >= rejects[k - 1] && (k == accepts.length || accepts[k] >= accepts[k - 1])),
                    "boundaries must not fall, but do at %s failures",
                    k);
        }
        return new SequentialTest(Arrays.copyOf(rejects, accepts.length), accepts);
    }

    /** Returns the table, closed by the row that always rejects. */
    public List<Boundary> boundaries() {
        List<Boundary> rows = new ArrayList<>();
        for (int k = 0; k < accepts.length; k++) {
            OptionalDouble reject = rejects[k] > 0 ? OptionalDouble.of(rejects[k]) : OptionalDouble.empty();
            rows.add(new Boundary(k, reject, OptionalDouble.of(accepts[k])));
        }
        rows.add(new Boundary(accepts.length, OptionalDouble.of(maxTotalTime()), OptionalDouble.empty()));
        return List.copyOf(rows);
    }

    /** Returns the longest total time that the test can take. */
    public double maxTotalTime() {
        return accepts[accepts.length - 1];
    }

    @Override
    public int rejectAt() {
        return accepts.length;
    }

    @Override
    public double acceptProbability(double meanLife) {
        return Math.min(1, Arrays.stream(endings(meanLife).accepted).sum());
    }

    @Override
    public double rejectProbability(double meanLife) {
        return Math.min(1, Arrays.stream(endings(meanLife).rejected).sum());
    }

    @Override
    public List<Double> failureDistribution(double meanLife) {
        Endings endings = endings(meanLife);
        return IntStream.rangeClosed(0, accepts.length)
                .mapToObj(k -> endings.accepted[k] + endings.rejected[k])
                .toList();
    }

    @Override
    public double expectedFailures(double meanLife) {
        List<Double> endings = failureDistribution(meanLife);
        return IntStream.range(0, endings.size())
                .mapToDouble(k -> k * endings.get(k))
                .sum();
    }

    @Override
    public double expectedTotalTime(double meanLife) {
        return meanLife * expectedFailures(meanLife);
    }

    /** Returns the mean time on the clock until the decision. */
    public double expectedTime(Rig rig, double meanLife) {
        return rig.expectedTime(this, meanLife);
    }

    @Override
    public Verdict decide(TestLog log) {
        return log.follow(
                failures -> accepts[(int) failures],
                failures -> rejects[(int) failures] > 0 ? rejects[(int) failures] : -1,
                accepts.length,
                Double.POSITIVE_INFINITY);
    }

    /** By failures, the probability of each way to end. */
    private final class Endings {
        final double[] accepted = new double[accepts.length + 1];
        final double[] rejected = new double[accepts.length + 1];
    }

    private Endings endings(double meanLife) {
        Require.positive("meanLife", meanLife);
        Endings endings = new Endings();
        double[] running = new double[accepts.length];
        running[0] = 1;
        int fewest = 0;
        int rejecting = 0;
        double time = 0;
        for (double next : DoubleStream.concat(Arrays.stream(rejects), Arrays.stream(accepts))
                .sorted()
                .toArray()) {
            if (next > time) {
                while (rejecting < rejects.length && rejects[rejecting] < next) {
                    rejecting++;
                }
                endings.rejected[rejecting] += convolve(running, fewest, rejecting, (next - time) / meanLife);
                for (; fewest < accepts.length && accepts[fewest] <= next; fewest++) {
                    endings.accepted[fewest] = running[fewest];
                }
                time = next;
            }
        }
        return endings;
    }

    /** Adds a Poisson count to the states in [from, to), and returns the probability that passes beyond them. */
    private static double convolve(double[] running, int from, int to, double mean) {
        if (to <= from) {
            return 0;
        }
        Distribution count = Counts.poisson(mean);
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
