package org.seqbayes.allocation.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.seqbayes.allocation.structure.DecisionDiagram;

/**
 * Tilts the priors of pass/fail components by η² or (1 − η)², whichever has the smaller mean. These are the chances that
 * two copies of the system both work, or both fail. So the tilted prior is a mixture: draw the two copies' states given
 * that outcome, by a walk down the decision diagram, and update each prior with its component's two states.
 */
final class StructureTilt implements TiltedPrior.Tilt {
    /**
     * The two copies at a pair of nodes.
     *
     * @param chance that both reach the outcome from here
     * @param branches the four ways in which the component can work or fail in them; none at the end
     */
    private record Fork(int component, double chance, List<Branch> branches) {}

    private record Branch(int passes, double chance, Fork next) {}

    private static final Fork REACHED = new Fork(0, 1, List.of());
    private static final Fork MISSED = new Fork(0, 0, List.of());

    private final BeliefState start;
    private final DecisionDiagram diagram;

    /** The node at which both copies are to end: 0 for "fails", 1 for "works". */
    private final int outcome;

    private final Fork root;

    StructureTilt(BeliefState start) {
        this.start = start;
        diagram = start.problem().diagram;
        outcome = start.fixedRisk().mean > 0.5 ? 0 : 1;
        int top = diagram.high.length - 1;
        root = fork(top, top, new HashMap<>());
    }

    private Fork fork(int first, int second, Map<List<Integer>, Fork> known) {
        if (first == 1 - outcome || second == 1 - outcome) {
            return MISSED;
        }
        if (first == outcome && second == outcome) {
            return REACHED;
        }
        List<Integer> key = List.of(Math.min(first, second), Math.max(first, second));
        Fork fork = known.get(key);
        if (fork != null) {
            return fork;
        }
        int upper = diagram.level[first] <= diagram.level[second] ? first : second;
        int component = diagram.component[upper];
        List<Branch> branches = new ArrayList<>();
        for (int one = 0; one < 2; one++) {
            for (int other = 0; other < 2; other++) {
                Fork next = fork(child(first, upper, one), child(second, upper, other), known);
                double chance = chanceOfStates(component, one + other) * next.chance;
                if (chance > 0) {
                    branches.add(new Branch(one + other, chance, next));
                }
            }
        }
        fork = new Fork(component, branches.stream().mapToDouble(Branch::chance).sum(), branches);
        known.put(key, fork);
        return fork;
    }

    private int child(int node, int upper, int passes) {
        if (diagram.level[node] != diagram.level[upper]) {
            return node;
        }
        return passes == 1 ? diagram.high[node] : diagram.low[node];
    }

    /** The prior chance of two given states of a component, of which so many are passes. */
    private double chanceOfStates(int component, int passes) {
        double mean = start.mean(component);
        double complement = start.complement(component);
        double weight = start.posterior(component).weight();
        if (passes == 1) {
            return mean * complement * weight / (weight + 1);
        }
        double same = passes == 2 ? mean : complement;
        return same * (same * weight + 1) / (weight + 1);
    }

    @Override
    public double mean(BeliefState state, FixedDesignRisk risk) {
        double mean = outcome == 1 ? risk.mean : risk.complement;
        return mean * mean + risk.variance();
    }

    @Override
    public void draw(RandomGenerator random, double[] means, double[] complements) {
        double[] sizes = new double[means.length];
        double[] passes = new double[means.length];
        Fork fork = root;
        while (!fork.branches.isEmpty()) {
            Branch branch = choose(fork, random);
            sizes[fork.component] = 2;
            passes[fork.component] = branch.passes;
            fork = branch.next;
        }
        start.update(sizes, passes).draw(random, means, complements);
    }

    private static Branch choose(Fork fork, RandomGenerator random) {
        double left = random.nextDouble() * fork.chance;
        int index = 0;
        while (index < fork.branches.size() - 1 && left >= fork.branches.get(index).chance) {
            left -= fork.branches.get(index++).chance;
        }
        return fork.branches.get(index);
    }
}
