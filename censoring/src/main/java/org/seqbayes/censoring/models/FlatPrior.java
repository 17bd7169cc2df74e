package org.seqbayes.censoring.models;

import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.core.distributions.Axis;

/** The prior that is flat in the logarithm of the scale, under which credible limits are confidence limits too. */
enum FlatPrior implements ScalePrior {
    INSTANCE;

    /** Data with no peak say nothing of the shape. */
    @Override
    public Updated update(Likelihood data) {
        if (!data.hasPeak()) {
            return new Updated(new NoFailure(data), 0);
        }
        if (data instanceof ClockLikelihood exact && data.law().power().isPresent()) {
            double shape = data.law().slope();
            double failures = data.failures();
            return new Updated(
                    new WeibullMeanLife(shape, failures, exact.logTotal()),
                    exact.logPeak()
                            - Math.log(shape)
                            + (LogGamma.value(failures) + failures * (1 - Math.log(failures))));
        }
        return ScalePrior.integrate(this, data, z -> 0, data.centre().orElseThrow());
    }

    @Override
    public double tailWeight() {
        return 0;
    }

    /** With no failure there is no posterior. The chance that nothing fails serves as one, which makes each lower limit the classical one. */
    private record NoFailure(Likelihood data) implements MeanLifeLaw {
        @Override
        public double tail(double z, boolean upper) {
            double log = Math.min(0, data.logAt(z));
            return upper ? -Math.expm1(log) : Math.exp(log);
        }

        @Override
        public double logDensityOfLog(double z) {
            double slope = data.law().slope();
            return Math.log(Math.max(0, slope * Axis.derivative(u -> tail(z + u / slope, false), 0)));
        }

        @Override
        public double mean() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double variance() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
