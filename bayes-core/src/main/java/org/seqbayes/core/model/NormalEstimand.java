package org.seqbayes.core.model;

import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Priors;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/** The estimands of normal measurements that users name. Their parameters are the mean and the standard deviation. */
public sealed interface NormalEstimand extends Estimand {
    /** The standard normal distribution. */
    Distribution STANDARD = Distributions.normal(0, 1);

    /** Refuses one of these estimands under a belief that is not about normal measurements. */
    static void refuse(Estimand estimand, Belief belief) {
        Require.that(
                !(estimand instanceof NormalEstimand),
                "the %s needs normal measurements, but the prior is %s",
                estimand.name(),
                Priors.describe(belief));
    }

    /** The standard deviation of one measurement. */
    record Spread() implements NormalEstimand {
        @Override
        public String name() {
            return "standard deviation";
        }

        @Override
        public double valueAt(double... normal) {
            return normal[1];
        }
    }

    /** The value that a percentage of all measurements lie below. Its credible limit is the classical tolerance limit. */
    record Quantile(double percent) implements NormalEstimand {
        public Quantile {
            Require.that(
                    percent > 0 && percent < 100, "{percentile} must be above 0 and below 100, but is %s", percent);
        }

        @Override
        public String name() {
            return Numbers.exact(percent) + " % point";
        }

        /** Returns its distance above the mean, in standard deviations. */
        public double score() {
            return STANDARD.quantile(percent / 100);
        }

        @Override
        public double valueAt(double... normal) {
            return normal[0] + score() * normal[1];
        }
    }

    /** The share of all measurements that lie within a specification, one of whose limits may be infinite. */
    record Conforming(double lower, double upper) implements NormalEstimand {
        public Conforming {
            Require.that(lower < upper, "{lowerSpec} must be below {upperSpec}, but they are %s and %s", lower, upper);
        }

        @Override
        public String name() {
            return "share that conforms";
        }

        /** Returns the share that does not conform, which keeps its digits where that is tiny. */
        public double outside(double... normal) {
            return STANDARD.cdf((lower - normal[0]) / normal[1]) + STANDARD.survival((upper - normal[0]) / normal[1]);
        }

        /** Returns the share of a distribution that conforms, which keeps its digits where that is tiny. */
        public double within(Distribution law) {
            return law.cdf(lower) > 0.5 ? law.survival(lower) - law.survival(upper) : law.cdf(upper) - law.cdf(lower);
        }

        @Override
        public double valueAt(double... normal) {
            return within(Distributions.normal(normal[0], normal[1]));
        }
    }
}
