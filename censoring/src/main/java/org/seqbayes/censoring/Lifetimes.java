package org.seqbayes.censoring;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The right-censored lifetimes of one group whose units all start at time 0 and are not replaced. Units that share a
 * time and a fate are kept as one entry with a count. A lifetime of 0 is valid.
 *
 * <pre>{@code
 * Lifetimes lot = Lifetimes.builder().failed(35, 1).failed(120, 2).survived(500, 17).build();
 * double totalTime = lot.censoredAt(200).totalTime();
 * }</pre>
 */
public final class Lifetimes {
    /** The most units in one group; sums of counts stay exact in a double. */
    public static final long MAX_UNITS = 1_000_000_000_000_000L;

    /** The distinct times, increasing. */
    private final double[] times;

    /** Element i of each sums over the first i times: failures, units ended either way, and those units' lives. */
    private final long[] failed;

    private final long[] ended;
    private final double[] lived;

    /**
     * What happened at one time. The survivors left the test there, just after any failures.
     *
     * @param time the age
     * @param failures the units that failed at that age
     * @param survivors the units that were last seen working at that age
     */
    public record Entry(double time, long failures, long survivors) {}

    private Lifetimes(double[] times, long[] failures, long[] survivors) {
        this.times = times;
        failed = new long[times.length + 1];
        ended = new long[times.length + 1];
        lived = new double[times.length + 1];
        for (int i = 0; i < times.length; i++) {
            long units = failures[i] + survivors[i];
            failed[i + 1] = failed[i] + failures[i];
            ended[i + 1] = ended[i] + units;
            lived[i + 1] = lived[i] + units * times[i];
        }
        Require.finite("total time on test", totalTime());
    }

    /** Returns a sample in which every unit failed. */
    public static Lifetimes ofFailures(double... times) {
        Builder builder = builder();
        for (double time : times) {
            builder.failed(time, 1);
        }
        return builder.build();
    }

    /** Returns a builder for arbitrary censoring, with units in any order. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns what was known at a time (type-I censoring). A failure at exactly that time stays a failure. */
    public Lifetimes censoredAt(double time) {
        int kept = timesBy(Require.nonNegative("time", time));
        if (kept == times.length) {
            return this;
        }
        return firstEntries(kept).survived(time, units() - ended[kept]).build();
    }

    /** Returns the test as if stopped at a given failure (type-II censoring); later ties count as survivors. */
    public Lifetimes censoredAtFailure(long failure) {
        Require.within("failure", failure, 1, failures());
        int last = (int) Roots.firstWhole(i -> failed[(int) i + 1] >= failure, 0, times.length - 1);
        long failing = failure - failed[last];
        return firstEntries(last)
                .failed(times[last], failing)
                .survived(times[last], units() - ended[last] - failing)
                .build();
    }

    private Builder firstEntries(int count) {
        Builder builder = builder();
        for (Entry entry : entries().subList(0, count)) {
            builder.failed(entry.time, entry.failures).survived(entry.time, entry.survivors);
        }
        return builder;
    }

    /** Returns the number of units, failed or not. */
    public long units() {
        return ended[times.length];
    }

    /** Returns the number of failures. */
    public long failures() {
        return failed[times.length];
    }

    /** Returns the number of units that did not fail. */
    public long survivors() {
        return units() - failures();
    }

    /** Returns the total time on test: the sum of all units' times. */
    public double totalTime() {
        return lived[times.length];
    }

    /** Returns the time of the last failure or survivor, or 0 if there is no unit. */
    public double lastTime() {
        return times.length == 0 ? 0 : times[times.length - 1];
    }

    /** Returns the failures at or before a time. */
    public long failuresAt(double time) {
        return failed[timesBy(Require.nonNegative("time", time))];
    }

    /** Returns the total time on test that had built up at a time. */
    public double totalTimeAt(double time) {
        int past = timesBy(Require.nonNegative("time", time));
        return lived[past] + (units() - ended[past]) * time;
    }

    /** Returns the units still on test just after a time. */
    public long runningAt(double time) {
        return units() - ended[timesBy(Require.nonNegative("time", time))];
    }

    /** Returns the failures and total time on test, which update an inverse-gamma prior. */
    public Statistic statistic() {
        return new Statistic((double) failures(), totalTime());
    }

    /** Returns one entry for each distinct time, in order, as a view that cannot be changed. */
    public List<Entry> entries() {
        return new AbstractList<>() {
            @Override
            public Entry get(int i) {
                long failures = failed[i + 1] - failed[i];
                return new Entry(times[i], failures, ended[i + 1] - ended[i] - failures);
            }

            @Override
            public int size() {
                return times.length;
            }
        };
    }

    private int timesBy(double time) {
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lifetimes lifetimes && entries().equals(lifetimes.entries());
    }

    @Override
    public int hashCode() {
        return entries().hashCode();
    }

    @Override
    public String toString() {
        return "Lifetimes[units=" + units() + ", failures=" + failures() + ", totalTime=" + totalTime() + "]";
    }

    /** Collects lifetimes. It is not safe for several threads. */
    public static final class Builder {
        private double[] times = new double[8];

        /** Positive for failures, negative for survivors. */
        private long[] counts = new long[8];

        private int size;
        private long units;

        private Builder() {}

        /** Adds units that failed at an age. */
        public Builder failed(double time, long count) {
            return add(time, count, true);
        }

        /** Adds units that were last seen working at an age. */
        public Builder survived(double time, long count) {
            return add(time, count, false);
        }

        private Builder add(double time, long count, boolean failed) {
            Require.nonNegative("time", time);
            if (count < 0 || count > MAX_UNITS - units) {
                Require.within("count", count, 0, MAX_UNITS - units);
            }
            if (count > 0) {
                if (size == times.length) {
                    times = Arrays.copyOf(times, 2 * size);
                    counts = Arrays.copyOf(counts, 2 * size);
                }
                times[size] = time + 0.0; // turns -0 into 0
                counts[size++] = failed ? count : -count;
                units += count;
            }
            return this;
        }

        /** Returns the lifetimes added so far. */
        public Lifetimes build() {
            double[] sorted = Arrays.copyOf(times, size);
            Arrays.sort(sorted);
            int distinct = 0;
            for (double time : sorted) {
                if (distinct == 0 || time != sorted[distinct - 1]) {
                    sorted[distinct++] = time;
                }
            }
            long[] failures = new long[distinct];
            long[] survivors = new long[distinct];
            tally(sorted, distinct, 1, failures);
            tally(sorted, distinct, -1, survivors);
            return new Lifetimes(Arrays.copyOf(sorted, distinct), failures, survivors);
        }

        /** Counts the units of one fate at each time. Single units are sorted and merged, which is far faster than a search for each. */
        private void tally(double[] sorted, int distinct, int sign, long[] tallies) {
            double[] singles = new double[size];
            int found = 0;
            for (int i = 0; i < size; i++) {
                if (counts[i] == sign) {
                    singles[found++] = times[i];
                } else if (sign * counts[i] > 0) {
                    tallies[Arrays.binarySearch(sorted, 0, distinct, times[i])] += sign * counts[i];
                }
            }
            Arrays.sort(singles, 0, found);
            int at = 0;
            for (int i = 0; i < found; i++) {
                while (sorted[at] < singles[i]) {
                    at++;
                }
                tallies[at]++;
            }
        }
    }
}
