package org.seqbayes.allocation.staged;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.structure.DecisionDiagram;
import org.seqbayes.allocation.structure.Gate;

/**
 * A series or parallel problem with its components sorted by prior and cost. Rounding and random streams follow the order of the
 * components, so a search on this problem finds the same design however they were listed. Other structures stay as listed, since
 * another order could make their decision diagram far larger.
 */
final class SortedProblem {
    final DecisionProblem problem;

    /** For each component of the sorted problem, its place as listed. */
    private final int[] places;

    private SortedProblem(DecisionProblem problem, int[] places) {
        this.problem = problem;
        this.places = places;
    }

    static SortedProblem of(DecisionProblem listed) {
        if (!listed.diagram.isProduct()) {
            return new SortedProblem(listed, IntStream.range(0, listed.size()).toArray());
        }
        BeliefState start = listed.start();
        Comparator<Integer> order = Comparator.<Integer>comparingDouble(
                        i -> -start.factor(i).size())
                .thenComparingDouble(start::variance)
                .thenComparingDouble(i -> start.posterior(i).weight())
                .thenComparingDouble(i -> listed.costs[i]);
        int[] places = IntStream.range(0, listed.size())
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
        List<String> names = Arrays.stream(places).mapToObj(listed.names::get).toList();
        Gate structure = Gate.atLeast(
                listed.diagram.series ? names.size() : 1,
                names.stream().map(Gate::component).toList());
        DecisionProblem sorted = new DecisionProblem(
                names,
                Arrays.stream(places).mapToObj(listed.priors::get).toList(),
                Arrays.stream(places).mapToDouble(place -> listed.costs[place]).toArray(),
                new DecisionDiagram(structure, names),
                listed.budget());
        return new SortedProblem(sorted, places);
    }

    /** Returns whether sorting moved nothing. */
    boolean isAsListed() {
        return IntStream.range(0, places.length).allMatch(i -> places[i] == i);
    }

    /** Returns each component's tests in the sorted order, given them as listed. */
    int[] sort(int[] tests) {
        return Arrays.stream(places).map(place -> tests[place]).toArray();
    }
}
