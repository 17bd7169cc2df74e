package org.seqbayes.censoring.models;

import java.util.OptionalDouble;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;

/**
 * A number that is asked of a lot's lives. Each rises with the mean life, and is integrated and ranked on a log scale of its own, the
 * whole line: the logarithm of a life, or for a reliability R the logarithm of 1/(−ln R).
 */
public sealed interface LifeEstimand {
    /** Returns the mean life. */
    static LifeEstimand mean() {
        return new Mean();
    }

    /** Returns the Weibull or gamma scale, or the lognormal median. */
    static LifeEstimand scale() {
        return new Scale();
    }

    /** Returns its value on its log scale, given the logarithm of the mean life. */
    double onLogScale(LifeLaw law, double logMean);

    /** Returns the derivative of that in the logarithm of the mean life, if it is the same everywhere. */
    default OptionalDouble slope(LifeLaw law) {
        return OptionalDouble.of(1);
    }

    /** Returns the value that a point of its log scale stands for. */
    default double fromLogScale(double point) {
        return Math.exp(point);
    }

    /** Returns the point of its log scale that stands for a value. */
    default double toLogScale(double value) {
        return Math.log(Math.max(0, value));
    }

    /** Returns the logarithm of the derivative of {@link #fromLogScale}. */
    default double logStretch(double point) {
        return point;
    }

    /** Returns the upper end of its range. */
    default double highest() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns what a sentence calls it. */
    String name();

    /** The mean life. */
    record Mean() implements LifeEstimand {
        @Override
        public double onLogScale(LifeLaw law, double logMean) {
            return logMean;
        }

        @Override
        public String name() {
            return "mean life";
        }
    }

    /** The Weibull or gamma scale, or the lognormal median. */
    record Scale() implements LifeEstimand {
        @Override
        public double onLogScale(LifeLaw law, double logMean) {
            return law.logScale(logMean);
        }

        @Override
        public String name() {
            return "scale";
        }
    }

    /** The B-life: the age by which a percentage has failed. */
    record Percentile(double percent) implements LifeEstimand {
        public Percentile {
            Require.that(
                    percent > 0 && percent < 100, "{percentile} must be above 0 and below 100, but is %s", percent);
        }

        @Override
        public double onLogScale(LifeLaw law, double logMean) {
            return law.at(logMean).logAge(percent / 100);
        }

        @Override
        public OptionalDouble slope(LifeLaw law) {
            return law.isScaleFamily() ? OptionalDouble.of(1) : OptionalDouble.empty();
        }

        @Override
        public String name() {
            return "B" + Words.of(percent) + " life";
        }
    }

    /** The share that outlives a mission. */
    record Reliability(double mission) implements LifeEstimand {
        public Reliability {
            Require.positive("mission", mission);
        }

        /** Where hardly any fail, the cumulative hazard is the share that does. */
        @Override
        public double onLogScale(LifeLaw law, double logMean) {
            if (law.power().isPresent()) {
                return law.slope() * (law.logScale(logMean) - Math.log(mission));
            }
            LifeLaw.Life life = law.at(logMean);
            double hazard = -life.logSurvival(Math.log(mission));
            return hazard < 1e-17 ? -life.logCdf(Math.log(mission)) : -Math.log(hazard);
        }

        @Override
        public OptionalDouble slope(LifeLaw law) {
            return law.power();
        }

        @Override
        public double fromLogScale(double point) {
            return Math.exp(-Math.exp(-point));
        }

        @Override
        public double toLogScale(double value) {
            return -Math.log(-Math.log(Math.min(Math.max(0, value), 1)));
        }

        @Override
        public double logStretch(double point) {
            return -point - Math.exp(-point);
        }

        @Override
        public double highest() {
            return 1;
        }

        @Override
        public String name() {
            return "reliability at " + Words.of(mission);
        }
    }
}
