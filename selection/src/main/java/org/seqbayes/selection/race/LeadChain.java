package org.seqbayes.selection.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seqbayes.core.support.Work;

/**
 * The Markov chain of the leads in failures, when each failure falls to a group in proportion to its rate. For two groups
 * it is the gambler's ruin. For more it is infinite, and is followed until under 1e-10 of the probability is left. Groups
 * with the same mean are interchangeable, which shrinks it.
 */
final class LeadChain {
    private static final double LEFT = 4e-11;

    /** A state with less probability than this in one step is not followed; all that is dropped is counted. */
    private static final double DUST = 1e-18;

    private static final int MOST_STATES = 250_000;
    private static final double MOST_WORK = Work.ofSeconds(6);
    private static final int CORRECT = -1;
    private static final int WRONG = -2;

    record Result(double correct, double failures) {}

    private final StoppingBoundary boundary;

    /** The best group first, then the others by their means. */
    private final double[] chances;

    private final List<List<Integer>> states = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final List<int[]> moves = new ArrayList<>();

    private LeadChain(StoppingBoundary boundary, double[] means) {
        this.boundary = boundary;
        double total = Arrays.stream(means).map(mean -> 1 / mean).sum();
        chances = Arrays.stream(means).map(mean -> 1 / mean / total).sorted().toArray();
    }

    /** Returns nothing if the chain is too large. */
    static Optional<Result> solve(StoppingBoundary boundary, double[] means) {
        if (means.length == 2) {
            return Optional.of(twoGroups(boundary.evenLead(1), Math.abs(Math.log(means[0] / means[1]))));
        }
        return new LeadChain(boundary, means).follow();
    }

    /** Equations (10), (12) and (13) of Sobel (1956), written to stay accurate as the ratio nears 1. */
    static Result twoGroups(double lead, double logRatio) {
        double failures = logRatio == 0 ? lead * lead : lead * Math.tanh(lead * logRatio / 2) / Math.tanh(logRatio / 2);
        return new Result(1 / (1 + Math.exp(-lead * logRatio)), failures);
    }

    private Optional<Result> follow() {
        number(new int[chances.length]);
        double[] masses = {1};
        double correct = 0;
        double failures = 0;
        double dropped = 0;
        double work = 0;
        for (double left = 1; left > LEFT; ) {
            failures += left;
            for (int state = 0; state < masses.length; state++) {
                if (masses[state] > DUST && moves.get(state).length == 0) {
                    moves.set(state, expand(state));
                }
                if ((double) states.size() * chances.length > 6.0 * MOST_STATES || states.size() > MOST_STATES) {
                    return Optional.empty();
                }
            }
            double[] next = new double[states.size()];
            left = 0;
            for (int state = 0; state < masses.length; state++) {
                if (masses[state] <= DUST) {
                    dropped += masses[state];
                    continue;
                }
                int[] targets = moves.get(state);
                work += targets.length;
                for (int group = 0; group < targets.length; group++) {
                    double mass = masses[state] * chances[group];
                    if (targets[group] >= 0) {
                        next[targets[group]] += mass;
                        left += mass;
                    } else if (targets[group] == CORRECT) {
                        correct += mass;
                    }
                }
            }
            work += masses.length;
            if (work > MOST_WORK || dropped > LEFT) {
                return Optional.empty();
            }
            masses = next;
        }
        return Optional.of(new Result(correct, failures));
    }

    private int[] expand(int state) {
        return IntStream.range(0, chances.length)
                .map(group -> {
                    int[] counts =
                            states.get(state).stream().mapToInt(count -> count).toArray();
                    // Among interchangeable groups with equal counts, raising the last keeps them in order.
                    int last = group;
                    while (last > 0
                            && last + 1 < counts.length
                            && chances[last + 1] == chances[group]
                            && counts[last + 1] == counts[group]) {
                        last++;
                    }
                    counts[last]++;
                    return number(counts);
                })
                .toArray();
    }

    private int number(int[] counts) {
        int[] sorted = counts.clone();
        Arrays.sort(sorted);
        if (boundary.stops(
                Arrays.stream(sorted).skip(1).map(count -> count - sorted[0]).toArray())) {
            return counts[0] == sorted[0] ? CORRECT : WRONG;
        }
        return numbers.computeIfAbsent(
                Arrays.stream(counts).mapToObj(count -> count - sorted[0]).toList(), key -> {
                    states.add(key);
                    moves.add(new int[0]);
                    return states.size() - 1;
                });
    }
}
