package org.seqbayes.censoring.models;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * A power prior (Ibrahim and Chen, 2000) under any lifetime model: a prior times the likelihood of earlier lives, raised to a weight. The
 * earlier lives tell of the shape as well as the scale.
 *
 * @param weight above 0, and at most 1
 */
public record EarlierPrior(ScalePrior before, LifeLikelihood earlier, double weight) implements ScalePrior {
    @Override
    public double tailWeight() {
        return before.tailWeight() + weight * (double) earlier.data().failures();
    }

    @Override
    public Updated update(Likelihood data) {
        Likelihood old = earlier.at(data.law());
        if (data instanceof ClockLikelihood now
                && old instanceof ClockLikelihood then
                && data.law().power().isPresent()) {
            double failures = now.failures() + weight * then.failures();
            double logTotal = TiltedGamma.logSum(now.logTotal(), Math.log(weight) + then.logTotal());
            double logPeak = failures == 0
                    ? 0
                    : now.logFactor() + weight * then.logFactor() - failures * (1 + logTotal - Math.log(failures));
            return before.update(new ClockLikelihood(data.law(), failures, logTotal, logPeak));
        }
        return before.update(new Both(data, old, weight));
    }

    private record Both(Likelihood now, Likelihood then, double weight) implements Likelihood {
        @Override
        public LifeLaw law() {
            return now.law();
        }

        @Override
        public double logAt(double z) {
            return now.logAt(z) + weight * then.logAt(z);
        }

        @Override
        public OptionalDouble centre() {
            OptionalDouble start = DoubleStream.concat(now.centre().stream(), then.centre().stream())
                    .max();
            return hasPeak()
                    ? OptionalDouble.of(ModeSearch.near(this::logAt, start.orElseThrow(), 1 / law().slope()))
                    : start;
        }

        @Override
        public double failures() {
            return now.failures() + weight * then.failures();
        }

        @Override
        public boolean hasExposure() {
            return now.hasExposure() || then.hasExposure();
        }

        @Override
        public boolean isCostly() {
            return now.isCostly() || then.isCostly();
        }
    }
}
