package org.seqbayes.selection.optimum;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Workers;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;

/**
 * The best move in every state, by backward induction (Bellman, 1957). A state's value is the expected posterior mean of the final
 * choice, less the price of the tests still to come; the greatest value is the least expected loss plus price.
 */
final class BackwardInduction {
    /** Values that differ by less are equal but for rounding. Stopping then comes first, and next the least tested group. */
    private static final double TIE = 1 + 1e-14;

    final PassFailProblem problem;

    /** The blocks, by the units that they have spent. */
    final List<List<Block>> layers = new ArrayList<>();

    private final Map<ImmutableIntArray, Block> blocks = new HashMap<>();

    BackwardInduction(PassFailProblem problem, Simulation settings) {
        this.problem = problem;
        link();
        int span = Arrays.stream(problem.costs).max().orElseThrow();
        for (int spent = problem.budget; spent >= 0; spent--) {
            List<Block> layer = layers.get(spent);
            Workers.forEach(
                    layer.size(), settings.threads(), settings.progress()::proceed, number -> solve(layer.get(number)));
            if (spent + span <= problem.budget) {
                layers.get(spent + span).forEach(Block::forgetValues);
            }
        }
        blocks.values().forEach(Block::forgetValues);
    }

    /** Returns the move in a state that follows from the start. */
    int move(SelectionState state) {
        int[] tests = new int[problem.groups];
        int[] hits = new int[problem.groups];
        boolean follows = true;
        for (int group = 0; group < problem.groups; group++) {
            Belief posterior = state.posterior(group);
            tests[group] = (int) Math.round(state.tests(group) - problem.tests[group]);
            hits[group] = (int) Math.round(problem.hits(posterior) - problem.hits[group]);
            follows &= hits[group] >= 0
                    && hits[group] <= tests[group]
                    && Math.round(posterior.weight() - problem.weights[group]) == tests[group];
        }
        Block block = blocks.get(ImmutableIntArray.copyOf(tests));
        if (block == null || !follows) {
            throw Require.refusal("the optimal design needs a state that follows from its start, with every result in");
        }
        return block.moves[block.index(hits)];
    }

    private void link() {
        for (int spent = 0; spent <= problem.budget; spent++) {
            layers.add(new ArrayList<>());
        }
        block(new int[problem.groups], 0);
        for (int spent = 0; spent <= problem.budget; spent++) {
            for (Block block : layers.get(spent)) {
                for (int group = 0; group < problem.groups; group++) {
                    if (spent + problem.costs[group] <= problem.budget) {
                        int[] tests = block.tests.clone();
                        tests[group]++;
                        block.next[group] = block(tests, spent + problem.costs[group]);
                    }
                }
            }
        }
    }

    private Block block(int[] tests, int spent) {
        return blocks.computeIfAbsent(ImmutableIntArray.copyOf(tests), key -> {
            Block block = new Block(tests);
            layers.get(spent).add(block);
            return block;
        });
    }

    private void solve(Block block) {
        block.values = problem.price > 0 || block.isLast() ? bestChances(block) : new double[block.size];
        Arrays.fill(block.moves, (byte) SelectionDesign.STOP);
        List<Integer> leastTestedFirst = IntStream.range(0, problem.groups)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> problem.tests[group] + block.tests[group]))
                .toList();
        for (int group : leastTestedFirst) {
            Block next = block.next[group];
            if (next != null) {
                tryTest(block, group, next.values);
            }
        }
    }

    /** Returns the value of stopping in each state. */
    private double[] bestChances(Block block) {
        double[] best = new double[block.size];
        for (int group = 0; group < problem.groups; group++) {
            int stride = block.stride(group);
            for (int hits = block.tests[group]; hits >= 0; hits--) {
                double chance = problem.chance(group, block.tests[group], hits);
                for (int low = 0; low < stride; low++) {
                    best[hits * stride + low] = Math.max(best[low], chance);
                }
            }
        }
        return best;
    }

    /** Makes a test of one group the move wherever it is better than the best move so far. */
    private void tryTest(Block block, int group, double[] after) {
        double[] values = block.values;
        double price = problem.price * problem.unit * problem.costs[group];
        int stride = block.stride(group);
        double[] chances = new double[block.tests[group] + 1];
        Arrays.setAll(chances, hits -> problem.chance(group, block.tests[group], hits));
        int state = 0;
        for (int shift = 0; state < block.size; shift += stride) {
            for (double chance : chances) {
                for (int end = state + stride; state < end; state++) {
                    double miss = after[state + shift];
                    double value = miss + chance * (after[state + shift + stride] - miss) - price;
                    if (value > values[state] * TIE) {
                        values[state] = value;
                        block.moves[state] = (byte) group;
                    }
                }
            }
        }
    }
}
