package org.seqbayes.selection.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seqbayes.core.internal.Roots;

/**
 * The stopping boundary of Sobel (1956): Σ exp(−dᵢ·logRatio) ≤ ε on the leads dᵢ. Ordinary cases meet it with equality,
 * so it is tested with a tolerance; but terms that already reach ε never stop while others are left, however
 * small those are.
 */
record StoppingBoundary(double logRatio, double epsilon) {
    static final double TOLERANCE = 1e-12;

    private static final int MOST_ROWS = 10_000;
    private static final int MOST_LEAD = 1_000_000_000;

    /** Takes the leads in increasing order. */
    boolean stops(int[] leads) {
        double sum = 0;
        for (int lead : leads) {
            if (sum >= epsilon * (1 - TOLERANCE)) {
                return false;
            }
            sum += Math.exp(-lead * logRatio);
        }
        return sum <= epsilon * (1 + TOLERANCE);
    }

    /** Returns the smallest lead that stops when all the other groups have it. */
    int evenLead(int others) {
        return fill(new int[others], 0);
    }

    /** Gives the leads from a position on the smallest common value that stops, and returns it. */
    private int fill(int[] leads, int from) {
        int lead = (int) Roots.firstWhole(
                candidate -> {
                    Arrays.fill(leads, from, leads.length, (int) candidate);
                    return stops(leads);
                },
                from == 0 ? 1 : leads[from - 1],
                MOST_LEAD);
        Arrays.fill(leads, from, leads.length, lead);
        return lead;
    }

    /** Returns the minimal stopping rows in lexicographic order, or nothing if there are too many. */
    Optional<List<List<Integer>>> rows(int others) {
        List<List<Integer>> rows = new ArrayList<>();
        int[] budget = {2_000_000 / (others + 10)};
        return extend(new int[others], 0, rows, budget) ? Optional.of(List.copyOf(rows)) : Optional.empty();
    }

    private boolean extend(int[] leads, int at, List<List<Integer>> rows, int[] budget) {
        int largest = fill(leads, at);
        if (at == leads.length - 1) {
            if (isMinimal(leads)) {
                rows.add(Arrays.stream(leads).boxed().toList());
            }
            return rows.size() <= MOST_ROWS;
        }
        double left = epsilon * (1 - TOLERANCE)
                - Arrays.stream(leads, 0, at)
                        .mapToDouble(lead -> Math.exp(-lead * logRatio))
                        .sum();
        int smallest = Math.max(at == 0 ? 1 : leads[at - 1], (int) (-Math.log(left) / logRatio) + 1);
        for (int lead = smallest; lead <= largest; lead++) {
            leads[at] = lead;
            if (--budget[0] < 0 || !extend(leads, at + 1, rows, budget)) {
                return false;
            }
        }
        return true;
    }

    /** Lowering the largest lead adds least to the sum, so if that fails, so does lowering any other. */
    private boolean isMinimal(int[] leads) {
        int[] lower = leads.clone();
        lower[lower.length - 1]--;
        Arrays.sort(lower);
        return !stops(lower);
    }
}
