package org.seqbayes.selection.optimum;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.support.Work;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.sequential.SelectionState;

/**
 * Picking the best of a few pass/fail groups with beta posteriors, one test at a time. A hit is the result that is wanted: a pass if
 * the largest mean is best, and a failure if the smallest is. Money is counted in whole units.
 */
final class PassFailProblem {
    static final int MAX_GROUPS = 20;

    /** The most states times groups for an optimum that is asked for, which take about a minute, and for one that takes seconds. */
    static final double MAX_WORK = Work.ofSeconds(40);

    private static final double QUICK_WORK = Work.ofSeconds(1);

    /** The most memory for the latter. It is fixed, so that the same design runs on every machine. */
    private static final double QUICK_BYTES = 1e8;

    private static final int MAX_UNITS = 100_000;
    private static final int MOST_UNITS_IN_CHEAPEST = 10;
    private static final int MOST_UNITS_IN_DEAREST = 100;

    /** What an allocation takes beside its states: bytes, and work for each group. */
    private static final double BLOCK_BYTES = 400;

    private static final double BLOCK_WORK = 50;

    final int groups;
    final int sign;
    final double[] hits;
    final double[] weights;
    final double[] tests;
    final int[] costs;
    final int budget;

    /** The cost of one unit. */
    final double unit;

    /** The loss that a cost of 1 is worth. */
    final double price;

    /** Takes a start that has no {@link #obstacle}. */
    PassFailProblem(SelectionState start, double price) {
        this.price = price;
        groups = start.groups();
        sign = start.sign();
        unit = unit(start).orElseThrow();
        hits = IntStream.range(0, groups)
                .mapToDouble(group -> hits(start.posterior(group)))
                .toArray();
        weights = IntStream.range(0, groups)
                .mapToDouble(group -> start.posterior(group).weight())
                .toArray();
        tests = IntStream.range(0, groups).mapToDouble(start::tests).toArray();
        costs = IntStream.range(0, groups)
                .map(group -> (int) Math.round(start.cost(group) / unit))
                .toArray();
        budget = (int) Math.min(MAX_UNITS, Math.floor(start.remaining() / unit));
    }

    /** Returns what a start needs to be such a problem, if it is not one. */
    static Optional<String> obstacle(Protocol protocol, SelectionState start) {
        if (!IntStream.range(0, start.groups()).mapToObj(start::posterior).allMatch(PassFailBelief.class::isInstance)) {
            return Optional.of("pass/fail groups, each with one beta prior");
        }
        if (start.groups() > MAX_GROUPS) {
            return Optional.of("at most " + MAX_GROUPS + " groups, not " + start.groups());
        }
        if (protocol.batch() > 1) {
            return Optional.of("one test at a time, not a {withBatch} of " + protocol.batch());
        }
        if (protocol.groups().stream().anyMatch(group -> group.awaited() > 0)) {
            return Optional.of("every result to be in, but some are awaited");
        }
        if (!protocol.loss().equals(Loss.LINEAR)) {
            return Optional.of("the linear loss");
        }
        if (protocol.stopsEarly() && protocol.stop().price() == 0) {
            return Optional.of("{withBudget} alone or with {withPrice}, and no other way to stop");
        }
        if (Double.isInfinite(start.remaining())) {
            return Optional.of("{withBudget}");
        }
        if (unit(start).isEmpty()) {
            return Optional.of("every {withCost} to be a small whole multiple of one unit, such as 2, 3 and 5");
        }
        return Optional.empty();
    }

    private static OptionalDouble unit(SelectionState start) {
        double[] costs =
                IntStream.range(0, start.groups()).mapToDouble(start::cost).toArray();
        double cheapest = Arrays.stream(costs).min().orElseThrow();
        return IntStream.rangeClosed(1, MOST_UNITS_IN_CHEAPEST)
                .mapToDouble(units -> cheapest / units)
                .filter(unit -> Arrays.stream(costs).allMatch(cost -> isSmallAndWhole(cost / unit)))
                .findFirst();
    }

    private static boolean isSmallAndWhole(double units) {
        return Math.rint(units) <= MOST_UNITS_IN_DEAREST && Math.abs(units - Math.rint(units)) <= 1e-14 * units;
    }

    /** Returns the hits that a beta belief is worth. */
    double hits(Belief belief) {
        PassFailBelief beta = (PassFailBelief) belief;
        return sign > 0 ? beta.successes() : beta.failures();
    }

    /** Returns a group's chance of a hit after so many more tests and hits. */
    double chance(int group, int moreTests, int moreHits) {
        return (hits[group] + moreHits) / (weights[group] + moreTests);
    }

    /** Returns the number of states times the number of groups, with an allowance for each allocation. */
    double work() {
        return groups
                * (Arrays.stream(counts(2)).sum()
                        + BLOCK_WORK * Arrays.stream(counts(1)).sum());
    }

    /** Returns the bytes for a move in every state, and for the values of the layers that one test spans. */
    double bytes() {
        double[] states = counts(2);
        int span = Arrays.stream(costs).max().orElseThrow();
        double live =
                Arrays.stream(states, Math.max(0, budget - span), budget + 1).sum();
        return Arrays.stream(states).sum()
                + Double.BYTES * live
                + BLOCK_BYTES * Arrays.stream(counts(1)).sum();
    }

    /** Returns whether it takes seconds, and little memory. */
    boolean isQuick() {
        return work() <= QUICK_WORK && bytes() <= QUICK_BYTES;
    }

    /** Returns whether the heap holds it with room to spare. */
    boolean fitsHeap() {
        return 2 * bytes() <= Runtime.getRuntime().maxMemory();
    }

    /** Counts, for each amount spent, the allocations (one count for each group) or the states (two counts). */
    private double[] counts(int perGroup) {
        double[] ways = new double[budget + 1];
        ways[0] = 1;
        for (int count = 0; count < groups * perGroup; count++) {
            int cost = costs[count / perGroup];
            for (int spent = cost; spent <= budget; spent++) {
                ways[spent] += ways[spent - cost];
            }
        }
        return ways;
    }
}
