package org.seqbayes.censoring;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;

/**
 * The lifetimes of one group where a failure may be known only to lie between two ages, and a unit may have come under
 * observation late. Exact failures and survivors are the special cases that {@link Lifetimes} holds.
 *
 * <pre>{@code
 * Inspections lot = Inspections.builder()
 *         .failedBetween(0, 100, 2)
 *         .failedBetween(100, 250, 5)
 *         .survived(250, 43)
 *         .build();
 * }</pre>
 */
public final class Inspections {
    /** The most different intervals in one group. */
    public static final int MAX_INTERVALS = 20_000;

    /**
     * Units that were seen working at one age, and found failed at a later one.
     *
     * @param from 0 if they had failed before the first look
     * @param to above {@code from}, and finite
     * @param count how many
     */
    public record Interval(double from, double to, long count) {}

    private record Parts(Lifetimes exact, List<Interval> intervals, Lifetimes entries) {}

    private final Parts parts;

    private Inspections(Parts parts) {
        this.parts = parts;
    }

    /** Returns lifetimes in this form. */
    public static Inspections of(Lifetimes lifetimes) {
        return new Inspections(new Parts(lifetimes, List.of(), Lifetimes.ofFailures()));
    }

    /** Returns a builder, which takes units in any order. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the failures whose ages are known, and the survivors. */
    public Lifetimes exact() {
        return parts.exact;
    }

    /** Returns the other failures, in order of their intervals. */
    public List<Interval> intervals() {
        return parts.intervals;
    }

    /** Returns the ages above 0 at which units came under observation, as survivors to those ages. */
    public Lifetimes entries() {
        return parts.entries;
    }

    /** Returns whether {@link #exact} says everything. */
    public boolean isExact() {
        return intervals().isEmpty() && entries().units() == 0;
    }

    /** Returns the failures of both kinds. */
    public long failures() {
        return exact().failures()
                + intervals().stream().mapToLong(Interval::count).sum();
    }

    /** Returns the number of units, failed or not. */
    public long units() {
        return failures() + exact().survivors();
    }

    /** Returns the greatest age at which any unit was seen. */
    public double lastTime() {
        return Math.max(
                exact().lastTime(),
                intervals().stream().mapToDouble(Interval::to).max().orElse(0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Inspections that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Inspections[units=" + units() + ", failures=" + failures() + ", intervals="
                + intervals().size() + "]";
    }

    /** Collects units. It is not safe for several threads. */
    public static final class Builder {
        private record Ends(double from, double to) {}

        private final Lifetimes.Builder exact = Lifetimes.builder();
        private final Lifetimes.Builder entries = Lifetimes.builder();
        private final Map<Ends, Long> intervals =
                new TreeMap<>(Comparator.comparingDouble(Ends::to).thenComparingDouble(Ends::from));

        private Builder() {}

        /** Adds units that failed at an age. */
        public Builder failed(double age, long count) {
            exact.failed(age, count);
            return this;
        }

        /** Adds units that were last seen working at an age. */
        public Builder survived(double age, long count) {
            exact.survived(age, count);
            return this;
        }

        /** Adds units that failed after one age and by another. Equal ages are an exact failure. */
        public Builder failedBetween(double from, double to, long count) {
            Require.that(
                    Require.finite("to", to) >= Require.nonNegative("from", from),
                    "an interval must not end at %s, before it starts at %s",
                    to,
                    from);
            if (from == to) {
                return failed(to, count);
            }
            if (Require.within("count", count, 0, Lifetimes.MAX_UNITS) > 0) {
                intervals.merge(new Ends(from + 0.0, to), count, Math::addExact);
            }
            Require.that(
                    intervals.size() <= MAX_INTERVALS,
                    "a group has more than the limit of %s different intervals; round their ends",
                    MAX_INTERVALS);
            return this;
        }

        /** Says that so many of the units were first watched at an age, and so are known of only because they lived to it. */
        public Builder entered(double age, long count) {
            if (Require.nonNegative("age", age) > 0) {
                entries.survived(age, count);
            }
            return this;
        }

        /** Returns the units added so far. */
        public Inspections build() {
            List<Interval> all = intervals.entrySet().stream()
                    .map(entry -> new Interval(entry.getKey().from, entry.getKey().to, entry.getValue()))
                    .toList();
            Inspections built = new Inspections(new Parts(exact.build(), all, entries.build()));
            Require.that(
                    built.entries().units() <= built.units() && built.entries().lastTime() <= built.lastTime(),
                    "units cannot enter after they were last seen");
            return built;
        }
    }
}
