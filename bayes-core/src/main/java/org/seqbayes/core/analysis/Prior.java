package org.seqbayes.core.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.Priors;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;

/**
 * A prior as a user names it: of a registered family, or else one of a few densities on an exponential mean life. The
 * families of {@link Priors} come first, so a plug-in's name means the same everywhere.
 */
public final class Prior {
    private enum Density {
        LOGNORMAL("median", "log-sd"),
        UNIFORM("lowest", "highest"),
        LOG_UNIFORM("lowest", "highest");

        private final String first;
        private final String second;

        Density(String first, String second) {
            this.first = first;
            this.second = second;
        }
    }

    /** Unlike the distributions of Commons Statistics it is a value, so results that rest on it can be equal. */
    private record DensityPrior(Density form, double first, double second) implements Distribution {
        private Distribution full() {
            return Distribution.of(
                    switch (form) {
                        case LOGNORMAL -> LogNormalDistribution.of(Math.log(first), second);
                        case UNIFORM -> UniformContinuousDistribution.of(first, second);
                        case LOG_UNIFORM -> LogUniformDistribution.of(first, second);
                    });
        }

        @Override
        public double mean() {
            return full().mean();
        }

        @Override
        public double variance() {
            return full().variance();
        }

        @Override
        public double logDensity(double x) {
            return full().logDensity(x);
        }

        @Override
        public double cdf(double x) {
            return full().cdf(x);
        }

        @Override
        public double survival(double x) {
            return full().survival(x);
        }

        @Override
        public double lowest() {
            return full().lowest();
        }

        @Override
        public double highest() {
            return full().highest();
        }

        @Override
        public double quantile(double probability) {
            return full().quantile(probability);
        }

        @Override
        public double upperQuantile(double probability) {
            return full().upperQuantile(probability);
        }

        @Override
        public String toString() {
            return Words.fill("%s (%s %s, %s %s)", Words.name(form), form.first, first, form.second, second);
        }
    }

    private record OfLife(Percentile low, Percentile high) {
        @Override
        public String toString() {
            return Words.fill(
                    "a life below %s with probability %s, and below %s with probability %s",
                    low.value(), Words.level(low.probability()), high.value(), Words.level(high.probability()));
        }
    }

    /** A belief, a density prior or two percentiles of a life. */
    private final Object value;

    private Prior(Object value) {
        this.value = value;
    }

    /** Returns a conjugate prior in this form. */
    public static Prior of(Belief belief) {
        return new Prior(belief);
    }

    /**
     * Returns a prior from two percentiles of the life in which the question is put, in its own unit: the B-life if one is asked for, and
     * otherwise the mean life. For Weibull lives it is the conjugate prior that has those percentiles, at each shape.
     *
     * @throws IllegalArgumentException unless both lives are positive, and the longer has the higher percentile
     * @since 1.2
     */
    public static Prior ofLife(Percentile first, Percentile second) {
        Percentile low = first.probability() < second.probability() ? first : second;
        Percentile high = first.probability() < second.probability() ? second : first;
        Require.that(
                low.value() > 0 && low.value() < high.value() && low.probability() < high.probability(),
                "{withLifePrior} needs two positive lives, of which the longer has the higher percentile");
        return new Prior(new OfLife(low, high));
    }

    /**
     * Returns the lower and the higher percentile of a prior {@linkplain #ofLife on a life}; none for any other.
     *
     * @since 1.2
     */
    public List<Percentile> percentilesOfLife() {
        return value instanceof OfLife life ? List.of(life.low, life.high) : List.of();
    }

    /**
     * Returns the prior that a text describes: what {@link Priors#parse} takes, or {@code lognormal:median,log-sd}, {@code
     * uniform:lowest,highest} or {@code log-uniform:lowest,highest} if no family has that name.
     */
    public static Prior parse(String spec) {
        String[] parts = spec.strip().toLowerCase(Locale.ROOT).split("[:,]", -1);
        for (Density form : Density.values()) {
            if (Words.name(form).equals(parts[0])
                    && Priors.families().stream()
                            .noneMatch(family -> family.name().equals(parts[0]))) {
                return new Prior(density(form, spec, parts));
            }
        }
        return of(Priors.parse(spec));
    }

    private static DensityPrior density(Density form, String spec, String[] parts) {
        Require.that(
                parts.length == 3, "{prior} '%s' must be written %s:%s,%s", spec, parts[0], form.first, form.second);
        String ofPrior = " of prior '" + spec.replace("{", "{{") + "'";
        String firstName = "the " + form.first + ofPrior;
        String secondName = "the " + form.second + ofPrior;
        double first = Numbers.parse(firstName, parts[1]);
        double second =
                Require.above(secondName, Numbers.parse(secondName, parts[2]), form == Density.LOGNORMAL ? 0 : first);
        return new DensityPrior(
                form,
                form == Density.UNIFORM ? Require.nonNegative(firstName, first) : Require.positive(firstName, first),
                second);
    }

    /** Returns the conjugate prior, if this is one. */
    public Optional<Belief> belief() {
        return value instanceof Belief belief ? Optional.of(belief) : Optional.empty();
    }

    /**
     * Returns the conjugate prior, and refuses a density. A prior on a life is taken as one on an exponential mean life.
     *
     * @since 1.2
     */
    public Belief conjugateBelief() {
        if (value instanceof OfLife life) {
            return Priors.fromPercentiles(Priors.family("inverse-gamma"), life.low, life.high);
        }
        return belief().orElseThrow(() -> Require.refusal(
                "{withPrior} must be of a conjugate family here, such as inverse-gamma for a mean life, but is %s",
                this));
    }

    /** Returns the density on a mean life, if this is one. */
    public Optional<Distribution> density() {
        return value instanceof DensityPrior density ? Optional.of(density) : Optional.empty();
    }

    /** Returns whether it is a prior on a mean life. */
    public boolean isForLifetimes() {
        return belief().map(belief -> Quantity.of(belief) == Quantity.MEAN_LIFE).orElse(true);
    }

    /** Returns the conjugate prior on a mean life, and refuses any other. */
    public LifetimeBelief lifetimeBelief() {
        if (value instanceof OfLife) {
            return (LifetimeBelief) conjugateBelief();
        }
        Require.that(value instanceof LifetimeBelief, "{withPrior} must be inverse-gamma here, but is %s", this);
        Capability.EXPONENTIAL_LIFETIMES.require((LifetimeBelief) value, "an analysis of total time on test");
        return (LifetimeBelief) value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Prior that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    /** Returns it in words, such as {@code inverse-gamma (shape 2, scale 500)}. */
    @Override
    public String toString() {
        return belief().map(Priors::describe).orElseGet(value::toString);
    }
}
