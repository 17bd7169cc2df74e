package org.seqbayes.censoring.masked;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Require;

/**
 * Lifetimes, each with the set of causes, or populations, that it may belong to. Two are equal if they list the same causes in
 * the same order and hold the same units, however those were split into rows.
 *
 * <pre>{@code
 * MaskedLifetimes data = MaskedLifetimes.builder(List.of("pump", "seal"))
 *         .failed(3, List.of("pump"), 2)
 *         .failed(5, List.of("seal"), 6)
 *         .failed(8, List.of("pump", "seal"), 1)
 *         .survived(10, List.of(), 20)
 *         .build();
 * long mayBeThePump = data.possibleFailures("pump");
 * }</pre>
 */
public final class MaskedLifetimes {
    /** The most causes. */
    public static final int MAX_CAUSES = 64;

    /** The rows in order of time. Bit j of a mask stands for cause j; a negative count is of survivors. */
    final double[] times;

    final long[] masks;
    final long[] counts;

    private final List<String> causes;

    private MaskedLifetimes(List<String> causes, double[] times, long[] masks, long[] counts) {
        this.causes = causes;
        this.times = times;
        this.masks = masks;
        this.counts = counts;
    }

    /**
     * Returns a builder that knows these causes, in this order, and adds any other when it first meets it. New causes in a
     * collection that has no order, such as {@code Set.of}, are added alphabetically.
     */
    public static Builder builder(List<String> causes) {
        Builder builder = new Builder();
        builder.mask(causes);
        return builder;
    }

    /** Returns the causes. Results list them in this order. */
    public List<String> causes() {
        return causes;
    }

    /** Returns the lifetimes without their causes. */
    public Lifetimes lifetimes() {
        Lifetimes.Builder all = Lifetimes.builder();
        for (int row = 0; row < times.length; row++) {
            all.failed(times[row], Math.max(0, counts[row])).survived(times[row], Math.max(0, -counts[row]));
        }
        return all.build();
    }

    /**
     * Returns each cause's lifetimes in a series system, where a unit that failed of another cause is a survivor. A failure with
     * several candidates is refused.
     *
     * @since 1.2
     */
    public Map<String, Lifetimes> byCause() {
        Require.that(
                patterns().keySet().stream().allMatch(mask -> Long.bitCount(mask) == 1),
                "some failures have several candidate causes, but a fit of each mode needs the one cause of every failure");
        return Maps.toMap(causes, cause -> {
            long bit = 1L << indexOf(cause);
            Lifetimes.Builder lives = Lifetimes.builder();
            for (int row = 0; row < times.length; row++) {
                if (counts[row] > 0 && masks[row] == bit) {
                    lives.failed(times[row], counts[row]);
                } else {
                    lives.survived(times[row], Math.abs(counts[row]));
                }
            }
            return lives.build();
        });
    }

    /** Returns the failures that have this cause as their only candidate. */
    public long certainFailures(String cause) {
        return failures(cause, true);
    }

    /** Returns the failures that have this cause among their candidates. */
    public long possibleFailures(String cause) {
        return failures(cause, false);
    }

    private long failures(String cause, boolean alone) {
        long bit = 1L << indexOf(cause);
        long sum = 0;
        for (int row = 0; row < times.length; row++) {
            boolean blamed = alone ? masks[row] == bit : (masks[row] & bit) != 0;
            if (blamed && counts[row] > 0) {
                sum += counts[row];
            }
        }
        return sum;
    }

    /** Returns a cause's position, and refuses one that is unknown. */
    int indexOf(String cause) {
        Require.that(causes.contains(cause), "no cause is named '%s'; the causes are %s", cause, causes);
        return causes.indexOf(cause);
    }

    /** Returns the failures by their masks. */
    Map<Long, Long> patterns() {
        Map<Long, Long> patterns = new TreeMap<>();
        for (int row = 0; row < times.length; row++) {
            if (counts[row] > 0) {
                patterns.merge(masks[row], counts[row], Long::sum);
            }
        }
        return patterns;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaskedLifetimes that
                && causes.equals(that.causes)
                && unitsByOutcome().equals(that.unitsByOutcome());
    }

    @Override
    public int hashCode() {
        return Objects.hash(causes, unitsByOutcome());
    }

    @Override
    public String toString() {
        Lifetimes all = lifetimes();
        return "MaskedLifetimes[" + all.failures() + " failed, " + all.survivors() + " survived, causes "
                + Brief.list(causes) + "]";
    }

    private record Outcome(double time, long candidates, boolean failed) {}

    private Map<Outcome, Long> unitsByOutcome() {
        Map<Outcome, Long> units = new HashMap<>();
        for (int row = 0; row < times.length; row++) {
            units.merge(new Outcome(times[row], masks[row], counts[row] > 0), Math.abs(counts[row]), Long::sum);
        }
        return units;
    }

    /** Collects rows in any order. It is not safe for several threads. */
    public static final class Builder {
        private final Map<String, Integer> causes = new LinkedHashMap<>();
        private double[] times = new double[8];
        private long[] masks = new long[8];
        private long[] counts = new long[8];
        private int size;
        private long units;

        private Builder() {}

        /** Adds failures caused by one of some candidates; with none given, by any cause. */
        public Builder failed(double time, Collection<String> candidates, long count) {
            return add(time, candidates, count, 1);
        }

        /** Adds units last seen working. Candidates matter only to separate samples; none given means any population. */
        public Builder survived(double time, Collection<String> candidates, long count) {
            return add(time, candidates, count, -1);
        }

        private long mask(Collection<String> candidates) {
            long mask = 0;
            for (String cause : inOrder(candidates)) {
                if (causes.size() == MAX_CAUSES) {
                    Require.that(
                            causes.containsKey(cause),
                            "cause '%s' is one more than the limit of %s causes",
                            cause,
                            MAX_CAUSES);
                }
                mask |= 1L << causes.computeIfAbsent(cause, name -> causes.size());
            }
            return mask;
        }

        private static Collection<String> inOrder(Collection<String> names) {
            boolean ordered = names instanceof List || names.spliterator().hasCharacteristics(Spliterator.ORDERED);
            return ordered ? names : names.stream().sorted().toList();
        }

        private Builder add(double time, Collection<String> candidates, long count, int sign) {
            Require.nonNegative("time", time);
            units += Require.within("count", count, 0, Lifetimes.MAX_UNITS - units);
            long mask = mask(candidates);
            if (size == times.length) {
                times = Arrays.copyOf(times, 2 * size);
                masks = Arrays.copyOf(masks, 2 * size);
                counts = Arrays.copyOf(counts, 2 * size);
            }
            times[size] = time + 0.0; // turns -0 into 0
            masks[size] = mask;
            counts[size] = sign * count;
            size += count > 0 ? 1 : 0;
            return this;
        }

        /** Returns the rows added so far, which must name at least one cause and hold at least one unit. */
        public MaskedLifetimes build() {
            Require.atLeast("the number of causes", causes.size(), 1);
            Require.atLeast("the number of units", units, 1);
            double[] sorted = Arrays.copyOf(times, size);
            Arrays.sort(sorted);
            // A binary search gives equal times the same position; the run of that time is filled from its start.
            int[] next = new int[size];
            for (int i = 1; i < size; i++) {
                next[i] = sorted[i] == sorted[i - 1] ? next[i - 1] : i;
            }
            long[] sortedMasks = new long[size];
            long[] sortedCounts = new long[size];
            for (int i = 0; i < size; i++) {
                int at = next[Arrays.binarySearch(sorted, times[i])]++;
                sortedMasks[at] = masks[i] == 0 ? -1L >>> (Long.SIZE - causes.size()) : masks[i];
                sortedCounts[at] = counts[i];
            }
            return new MaskedLifetimes(List.copyOf(causes.keySet()), sorted, sortedMasks, sortedCounts);
        }
    }
}
