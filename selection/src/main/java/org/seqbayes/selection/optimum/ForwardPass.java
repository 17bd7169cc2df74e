package org.seqbayes.selection.optimum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seqbayes.core.Figure;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.ranking.Leaders;
import org.seqbayes.selection.sequential.SelectionDesign;

/** The exact figures of the optimum when the true means are drawn from what is believed at the start, by carrying probability forward. */
final class ForwardPass {
    private final PassFailProblem problem;
    private final Map<Block, double[]> masses = new HashMap<>();
    private final List<Ending> endings = new ArrayList<>();
    private final int[] mostTests;
    private final double firstBest;
    private double gain;
    private double tests;
    private double units;
    private double capped;

    ForwardPass(BackwardInduction optimum) {
        problem = optimum.problem;
        mostTests = new int[problem.groups];
        firstBest = IntStream.range(0, problem.groups)
                .mapToDouble(group -> problem.chance(group, 0, 0))
                .max()
                .orElseThrow();
        masses.put(optimum.layers.get(0).get(0), new double[] {1});
        for (List<Block> layer : optimum.layers) {
            for (Block block : layer) {
                double[] reached = masses.remove(block);
                if (reached != null) {
                    carry(block, reached);
                }
            }
        }
    }

    /** Returns the figures, unless the priors are too extreme for the quadrature. */
    Optional<Performance> performance(Experiment start) {
        double loss = Math.max(0, Standing.expectedLosses(start)[start.leader()] - gain);
        double cost = units * problem.unit;
        double cappedShare = Math.min(1, capped);
        return new CorrectChoice(problem, mostTests, start.indifference())
                .shares(endings)
                .map(correct -> new Performance(
                        Figure.exact(Math.min(1, correct.early() + correct.capped())),
                        Figure.exact(loss),
                        Figure.exact(tests),
                        Figure.exact(cost),
                        Figure.exact(Math.max(0, correct.endsEarly() - correct.early())),
                        Figure.exact(cappedShare),
                        Figure.exact(loss + problem.price * cost),
                        Optional.empty()));
    }

    private void carry(Block block, double[] reached) {
        boolean last = block.isLast();
        for (int state = 0; state < block.size; state++) {
            if (reached[state] == 0) {
                continue;
            }
            int[] hits = block.hits(state);
            int group = block.moves[state];
            if (group == SelectionDesign.STOP) {
                end(block, hits, reached[state], last);
                continue;
            }
            Block next = Objects.requireNonNull(block.next[group]);
            double[] after = masses.computeIfAbsent(next, key -> new double[key.size]);
            double chance = problem.chance(group, block.tests[group], hits[group]);
            int miss = next.index(hits);
            after[miss] += reached[state] * (1 - chance);
            after[miss + next.stride(group)] += reached[state] * chance;
            tests += reached[state];
            units += reached[state] * problem.costs[group];
        }
    }

    private void end(Block block, int[] hits, double mass, boolean last) {
        int[] places = new int[problem.groups];
        double[] chances = new double[problem.groups];
        double best = 0;
        for (int group = 0; group < problem.groups; group++) {
            places[group] = Ending.place(block.tests[group], hits[group]);
            chances[group] = problem.chance(group, block.tests[group], hits[group]);
            mostTests[group] = Math.max(mostTests[group], block.tests[group]);
            best = Math.max(best, chances[group]);
        }
        int[] leaders = Leaders.of(chances, 1e-14);
        for (int leader : leaders) {
            endings.add(new Ending(places, leader, mass / leaders.length, last));
        }
        gain += mass * (best - firstBest);
        capped += last ? mass : 0;
    }
}
