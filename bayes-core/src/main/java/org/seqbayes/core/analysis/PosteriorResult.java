package org.seqbayes.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.model.BeliefModel;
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

    /**
     * The posterior mean of a quantity and its credible limits, each marked as exact, approximate or simulated.
     *
     * @param name of the quantity, such as "mean" or "5 % point"
     * @param lower negative infinity if only the upper limit was asked for
     * @param upper infinite if only the lower limit was asked for
     * @since 1.2
     */
    public record Estimate(String name, Figure mean, Figure lower, Figure upper) {}

    /** What is known about one group. */
    public static final class Group {
        private record GroupParts(
                String name,
                Belief prior,
                Statistic data,
                Belief posterior,
                Estimate estimate,
                List<Estimate> estimates,
                Optional<Estimate> predicted) {}

        private final GroupParts parts;
        private final Distribution distribution;

        Group(
                String name,
                Belief prior,
                Statistic data,
                Belief posterior,
                Estimate estimate,
                List<Estimate> estimates,
                Optional<Estimate> predicted,
                Distribution distribution) {
            this.distribution = distribution;
            parts = new GroupParts(name, prior, data, posterior, estimate, estimates, predicted);
        }

        /** Returns the group's name. */
        public String name() {
            return parts.name;
        }

        /** Returns the group's prior, which may not be {@linkplain #hasProperPrior proper}. */
        public Belief prior() {
            return parts.prior;
        }

        /** Returns whether its prior has a distribution. The flat one of measurements without a stated prior has none. */
        public boolean hasProperPrior() {
            return !BeliefModel.of(prior()).isFlat();
        }

        /** Returns the sufficient statistic of the group's data. */
        public Statistic data() {
            return parts.data;
        }

        /** Returns the group's posterior. Where groups or rows depend on one another, this is the nearest conjugate one. */
        public Belief posterior() {
            return parts.posterior;
        }

        /**
         * Returns the posterior distribution of its mean, under any dependence.
         *
         * @since 1.2
         */
        public Distribution distribution() {
            return distribution;
        }

        /** Returns the log marginal likelihood of its data, if their size and total say all about them. */
        public OptionalDouble logMarginalLikelihood() {
            return Capability.SUFFICIENT_TOTAL.isHeldBy(posterior())
                    ? OptionalDouble.of(prior().logMarginalLikelihood(data()))
                    : OptionalDouble.empty();
        }

        /** Returns the posterior mean. */
        public double mean() {
            return parts.estimate.mean.value();
        }

        /** Returns the lower credible limit. */
        public double lower() {
            return parts.estimate.lower.value();
        }

        /** Returns the upper credible limit. */
        public double upper() {
            return parts.estimate.upper.value();
        }

        /** Returns the total predicted for a further sample, if one was asked for. */
        public Optional<Interval> prediction() {
            return parts.predicted.map(
                    total -> new Interval(total.mean.value(), total.lower.value(), total.upper.value()));
        }

        /**
         * Returns the estimate of the quantity that its posterior is about, with the accuracy of each figure.
         *
         * @since 1.2
         */
        public Estimate estimate() {
            return parts.estimate;
        }

        /**
         * Returns an estimate for each of the result's {@linkplain PosteriorResult#estimands further estimands}.
         *
         * @since 1.2
         */
        public List<Estimate> estimates() {
            return parts.estimates;
        }

        /**
         * Returns the {@link #prediction} with the accuracy of each figure.
         *
         * @since 1.2
         */
        public Optional<Estimate> predicted() {
            return parts.predicted;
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

    private record Parts(
            List<Group> groups,
            List<Estimand> estimands,
            double confidence,
            boolean oneSided,
            Optional<Simulation> simulation,
            Comparisons comparisons,
            List<Note> notes) {}

    private final Parts parts;

    PosteriorResult(
            List<Group> groups,
            List<Estimand> estimands,
            double confidence,
            boolean oneSided,
            Optional<Simulation> simulation,
            Comparisons comparisons,
            List<Note> notes) {
        parts = new Parts(groups, estimands, confidence, oneSided, simulation, comparisons, notes);
    }

    /** Returns the groups, in the data's order. */
    public List<Group> groups() {
        return parts.groups;
    }

    /**
     * Returns the dependence that was allowed for, and how each group stands against any control.
     *
     * @since 1.2
     */
    public Comparisons comparisons() {
        return parts.comparisons;
    }

    /** Returns the probability in each interval. */
    public double confidence() {
        return parts.confidence;
    }

    /**
     * Returns the further estimands that were asked for: any percentiles, then any share that conforms, then those of your own.
     *
     * @since 1.2
     */
    public List<Estimand> estimands() {
        return parts.estimands;
    }

    /**
     * Returns whether each estimate has one limit in place of an interval.
     *
     * @since 1.2
     */
    public boolean isOneSided() {
        return parts.oneSided;
    }

    /**
     * Returns the seed and the number of draws, if any figure is simulated.
     *
     * @since 1.2
     */
    public Optional<Simulation> simulation() {
        return parts.simulation;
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
