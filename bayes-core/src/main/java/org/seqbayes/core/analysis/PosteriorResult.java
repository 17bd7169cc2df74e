package org.seqbayes.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.families.NormalGamma;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** What a {@link PosteriorAnalysis} found. */
public final class PosteriorResult implements Result {
    /**
     * An expectation, and limits with equal tails.
     *
     * @param mean which may be infinite
     * @param lower the lower limit
     * @param upper the upper limit
     */
    public record Interval(double mean, double lower, double upper) {}

    /** What is known about one group's mean. */
    public static final class Group {
        private record GroupParts(
                String name,
                Belief prior,
                Statistic data,
                Belief posterior,
                Interval estimate,
                Optional<Interval> prediction) {}

        private final GroupParts parts;

        Group(
                String name,
                Belief prior,
                Statistic data,
                Belief posterior,
                Interval estimate,
                Optional<Interval> prediction) {
            parts = new GroupParts(name, prior, data, posterior, estimate, prediction);
        }

        /** Returns its name. */
        public String name() {
            return parts.name;
        }

        /** Returns its prior, which may not be {@linkplain #hasProperPrior proper}. */
        public Belief prior() {
            return parts.prior;
        }

        /** Returns whether its prior has a distribution. The flat one of measurements without a stated prior has none. */
        public boolean hasProperPrior() {
            return !NormalGamma.isFlat(prior());
        }

        /** Returns its data. */
        public Statistic data() {
            return parts.data;
        }

        /** Returns its posterior. */
        public Belief posterior() {
            return parts.posterior;
        }

        /** Returns the log marginal likelihood of its data, if their size and total say all about them. */
        public OptionalDouble logMarginalLikelihood() {
            return Capability.SUFFICIENT_TOTAL.isHeldBy(posterior())
                    ? OptionalDouble.of(prior().logMarginalLikelihood(data()))
                    : OptionalDouble.empty();
        }

        /** Returns the posterior mean. */
        public double mean() {
            return posterior().mean();
        }

        /** Returns the lower credible limit. */
        public double lower() {
            return parts.estimate.lower;
        }

        /** Returns the upper credible limit. */
        public double upper() {
            return parts.estimate.upper;
        }

        /** Returns the total predicted for a further sample, if one was asked for. */
        public Optional<Interval> prediction() {
            return parts.prediction;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Group that && parts.equals(that.parts);
        }

        @Override
        public int hashCode() {
            return parts.hashCode();
        }

        @Override
        public String toString() {
            return Words.fill("%s %s (%s to %s)", name(), mean(), lower(), upper());
        }
    }

    private record Parts(List<Group> groups, double confidence, List<Note> notes) {}

    private final Parts parts;

    PosteriorResult(List<Group> groups, double confidence, List<Note> notes) {
        parts = new Parts(groups, confidence, notes);
    }

    /** Returns the groups, in the data's order. */
    public List<Group> groups() {
        return parts.groups;
    }

    /** Returns the probability in each interval. */
    public double confidence() {
        return parts.confidence;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PosteriorResult that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Posterior means: "
                + Words.and(groups().stream().map(Group::toString).toList());
    }
}
