package org.seqbayes.allocation.mix;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.allocation.levels.Moments;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.levels.TreePosterior;
import org.seqbayes.core.support.Work;

/** Exact risks from one start, by backward induction over every count of passes and failures. It belongs to one thread. */
final class Enumeration {
    /** The optimum is found up to so many states times nodes, which takes a second or two. */
    private static final double MOST_STATES = 600_000;

    /** Any other design is followed for so much {@link Work}, and so many tests. */
    private static final double MOST_WORK = Work.ofSeconds(0.5);

    private static final int MOST_TESTS = 300;

    private final List<Integer> candidates;

    /** The passes of each candidate since the start, then the failures, and then the tests that are chosen and still to make. */
    private final int[] counts;

    private final Map<ImmutableIntArray, Double> risks = new HashMap<>();
    private double work;

    Enumeration(List<Integer> candidates) {
        this.candidates = candidates;
        counts = new int[3 * candidates.size()];
    }

    private static boolean applies(SystemState state, List<Integer> candidates) {
        return candidates.stream()
                        .allMatch(node -> state.isPassFail(node) && state.budget() / state.cost(node) <= MOST_TESTS)
                && TreePosterior.of(state).isPresent();
    }

    /** Returns whether a whole budget leaves few enough states to try every test in each. */
    static boolean canOptimise(SystemState state, List<Integer> candidates) {
        if (candidates.isEmpty() || !applies(state, candidates)) {
            return false;
        }
        double[] costs = candidates.stream().mapToDouble(state::cost).toArray();
        double most = MOST_STATES / (state.diagram.size() + state.diagram.work() / 2);
        return states(costs, 0, state.budget() * (1 + 1e-12), most) <= most;
    }

    /** Counts the outcomes of all the ways to test the candidates from one on, or stops once they pass a limit. */
    private static double states(double[] costs, int first, double room, double limit) {
        if (first == costs.length) {
            return 1;
        }
        double count = 0;
        for (int tests = 0; tests * costs[first] <= room && count <= limit; tests++) {
            count += (tests + 1) * states(costs, first + 1, room - tests * costs[first], (limit - count) / (tests + 1));
        }
        return count;
    }

    /** Returns the first test of the optimal design. */
    int[] bestTest(SystemState state) {
        double[] after = riskAfterEach(state, moments(state));
        int[] batch = new int[state.diagram.size()];
        double least = Doubles.min(after);
        if (Double.isFinite(least)) {
            batch[candidates.get(Doubles.indexOf(after, least))] = 1;
        }
        return batch;
    }

    /** Returns the least risk that any design has. */
    double optimum(SystemState state) {
        return remembered(() -> {
            Moments moments = moments(state);
            return Math.min(moments.variance(state.diagram.whole()), Doubles.min(riskAfterEach(state, moments)));
        });
    }

    private double[] riskAfterEach(SystemState state, Moments moments) {
        double[] after = new double[candidates.size()];
        Arrays.setAll(
                after,
                place -> state.cost(candidates.get(place)) <= state.room()
                        ? afterOneTest(state, moments, place, this::optimum)
                        : Double.POSITIVE_INFINITY);
        return after;
    }

    /** Returns a design's risk, unless its states are too many. */
    OptionalDouble risk(SystemState start, MixDesign design) {
        double risk = applies(start, candidates) ? follow(start, design) : Double.NaN;
        return Double.isNaN(risk) ? OptionalDouble.empty() : OptionalDouble.of(risk);
    }

    /** Makes a batch one test at a time. Returns NaN once the work is used up. */
    private double follow(SystemState state, MixDesign design) {
        if (work > MOST_WORK) {
            return Double.NaN;
        }
        return remembered(() -> {
            Moments moments = moments(state);
            int[] before = counts.clone();
            int waiting = 2 * candidates.size();
            if (Arrays.stream(counts, waiting, counts.length).sum() == 0) {
                int[] batch = design.next(state, () -> moments);
                for (int place = 0; place < candidates.size(); place++) {
                    counts[waiting + place] = batch[candidates.get(place)];
                }
            }
            OptionalInt next = IntStream.range(waiting, counts.length)
                    .filter(at -> counts[at] > 0)
                    .findFirst();
            if (next.isEmpty()) {
                return moments.variance(state.diagram.whole());
            }
            counts[next.getAsInt()]--;
            double risk = afterOneTest(state, moments, next.getAsInt() - waiting, later -> follow(later, design));
            System.arraycopy(before, 0, counts, 0, counts.length);
            return risk;
        });
    }

    private double afterOneTest(SystemState state, Moments moments, int place, ToDoubleFunction<SystemState> risk) {
        int node = candidates.get(place);
        counts[place]++;
        double passed = risk.applyAsDouble(state.after(node, 1, 0));
        counts[place]--;
        counts[candidates.size() + place]++;
        double failed = risk.applyAsDouble(state.after(node, 0, 1));
        counts[candidates.size() + place]--;
        return moments.mean(node) * passed + moments.complement(node) * failed;
    }

    private double remembered(DoubleSupplier risk) {
        ImmutableIntArray key = ImmutableIntArray.copyOf(counts);
        Double known = risks.get(key);
        if (known == null) {
            known = risk.getAsDouble();
            risks.put(key, known);
        }
        return known;
    }

    private Moments moments(SystemState state) {
        TreePosterior tree = TreePosterior.of(state).orElseThrow(MixRisk::tooMuchWork);
        work += tree.work();
        return tree.moments();
    }
}
