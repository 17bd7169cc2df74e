package org.seqbayes.allocation.mix;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.seqbayes.allocation.levels.Moments;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.internal.Require;

/**
 * A rule for spending a budget on some of a system's nodes. The same object advises a live test and is evaluated.
 *
 * <p>One more test of node j cuts the system's expected variance by Cov(R, Rⱼ)²/(mⱼ(1 − mⱼ)), where mⱼ is the node's mean. The sequential
 * design takes the largest cut for its cost, unless the optimum can be enumerated. A batch takes n tests of a part of weight r to explain the
 * share n/(r + n) of Cov(R, Rⱼ)²/Var(Rⱼ), and adds the parts' shares up. That would count a gate and its parts twice, so batches are of parts.
 *
 * @param candidates the nodes that may be tested
 * @param stages of the staged design, each of which spends an equal part of the budget
 */
public record MixDesign(String name, DesignKind kind, List<Integer> candidates, int stages) {
    /** A large batch is shared out in about so many lots. */
    private static final int LOTS = 2000;

    /** Returns a built-in design, and refuses one that cannot test these nodes. */
    public static MixDesign of(DesignKind kind, SystemState start, List<Integer> candidates, int stages) {
        List<String> gates = candidates.stream()
                .filter(node -> !start.diagram.isPart(node))
                .map(start.diagram::name)
                .toList();
        Require.that(
                gates.isEmpty() || kind == DesignKind.SEQUENTIAL || kind == DesignKind.OPTIMAL,
                "{withDesign} %s cannot take tests of assemblies or of the whole system, but %s has a {withCost}; use {withDesign sequential}",
                kind.label(),
                gates.isEmpty() ? "" : gates.get(0));
        Require.that(
                kind != DesignKind.TWO_STAGE && kind != DesignKind.THREE_STAGE,
                "{withDesign} %s needs two components and nothing else; with copies, lifetimes at a mission or tests above the parts, use equal, fixed, staged or sequential",
                kind.label());
        return new MixDesign(kind.label(), kind, candidates, kind == DesignKind.STAGED ? stages : 1);
    }

    /** Returns whether it follows the optimum from a start, and refuses the optimal design where that is too much work. */
    boolean isOptimal(SystemState start) {
        boolean small = isOneAtATime() && Enumeration.canOptimise(start, candidates);
        Require.that(
                small || kind != DesignKind.OPTIMAL,
                "{withDesign} optimal needs a tree of pass/fail parts and few enough tests to enumerate; use {withDesign sequential}");
        return small;
    }

    private boolean isOneAtATime() {
        return kind == DesignKind.SEQUENTIAL || kind == DesignKind.OPTIMAL;
    }

    /** Returns the tests of each node to make next in a live test; none if the budget buys no more. */
    public int[] advise(SystemState state, Moments moments) {
        return isOptimal(state) ? new Enumeration(candidates).bestTest(state) : next(state, () -> moments);
    }

    /** Returns the tests of each node to make next, by the rule alone. */
    int[] next(SystemState state, Supplier<Moments> posterior) {
        double room = buysATest(state, room(state)) ? room(state) : state.room();
        if (!buysATest(state, room)) {
            return new int[state.diagram.size()];
        }
        if (kind == DesignKind.EQUAL) {
            return share(state, room, (node, tests) -> -(state.tests(node) + tests));
        }
        Moments moments = posterior.get();
        double[] weights = weights(state, moments);
        return share(
                state,
                room,
                (node, tests) -> moments.explained(node)
                        * weights[node]
                        / ((weights[node] + tests) * (weights[node] + tests + 1) * state.cost(node)));
    }

    /** Returns the stage that a state is in, counted from 1; for single tests, the number of the next. */
    public int stage(SystemState state) {
        if (isOneAtATime()) {
            return 1
                    + (int) IntStream.range(0, state.diagram.size())
                            .mapToDouble(state::tests)
                            .sum();
        }
        double dearest = candidates.stream()
                .mapToDouble(state::cost)
                .filter(cost -> cost <= state.budget() / stages)
                .max()
                .orElse(0);
        return (int) Doubles.constrainToRange(
                Math.ceil(stages * (state.spent() + dearest) / Math.max(state.budget(), Double.MIN_NORMAL) - 1e-9),
                1,
                stages);
    }

    private boolean buysATest(SystemState state, double room) {
        return candidates.stream().anyMatch(node -> state.cost(node) <= room);
    }

    private double room(SystemState state) {
        return stages == 1 ? state.room() : state.room() - state.budget() * (stages - stage(state)) / stages;
    }

    /** Returns the state after some further budget is spent on one batch of tests that all pass, where that raises the system's mean most. */
    public SystemState atBest(SystemState state, Moments moments, double room) {
        double[] weights = weights(state, moments);
        int[] batch = share(state, room, (node, tests) -> {
            double rise = moments.covariance(node) / moments.mean(node) / state.cost(node);
            if (!state.isPassFail(node)) {
                return tests == 0 ? Double.POSITIVE_INFINITY : 0;
            }
            return rise * weights[node] * (weights[node] + 1) / ((weights[node] + tests) * (weights[node] + tests + 1));
        });
        SystemState best = state;
        for (int node : candidates) {
            best = batch[node] == 0 ? best : best.atBest(node, batch[node]);
        }
        return best;
    }

    private double[] weights(SystemState state, Moments moments) {
        double[] weights = new double[state.diagram.size()];
        for (int node : candidates) {
            weights[node] = moments.variance(node) > 0 ? state.weight(node, moments) : 1;
        }
        return weights;
    }

    /** The worth of one more test of a node, after so many in this batch. */
    private interface Gain {
        double of(int node, double tests);
    }

    /** Gives each test in turn, or each lot of a large batch, to the node with the largest gain. */
    private int[] share(SystemState state, double room, Gain gain) {
        int[] batch = new int[state.diagram.size()];
        double left = room;
        do {
            int best = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int node : candidates) {
                double worth = gain.of(node, batch[node]);
                if (state.cost(node) <= left && (best < 0 || worth > most)) {
                    best = node;
                    most = worth;
                }
            }
            if (best < 0) {
                break;
            }
            int lot = isOneAtATime() ? 1 : (int) Math.max(1, left / state.cost(best) / LOTS);
            batch[best] += lot;
            left -= lot * state.cost(best);
        } while (!isOneAtATime());
        return batch;
    }
}
