package org.seqbayes.censoring.models;

import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;

/** The posterior of a {@link LifeLikelihood}'s level at one slope, under a prior flat in the location. */
interface LevelPosterior {
    /** Returns the logarithm of the likelihood's integral over the location, up to a constant that all slopes share. */
    double logEvidence();

    double cdf(double level);

    static LevelPosterior of(LifeLikelihood likelihood, double slope) {
        if (likelihood.failures == 0) {
            return new NoFailure(likelihood, slope);
        }
        if (!likelihood.isConjugate()) {
            return new TabulatedLevel(likelihood, slope);
        }
        double exposure = likelihood.exposure(slope);
        return new GammaRate(
                Distributions.gamma(likelihood.failures, 1),
                Math.log(exposure),
                likelihood.logShapeFactor(slope) - likelihood.failures * Math.log(exposure) - Math.log(slope));
    }

    /** For Weibull lives the rate, exp(−level), times the exposure is a gamma quantity. */
    record GammaRate(Distribution gamma, double logExposure, double logEvidence) implements LevelPosterior {
        @Override
        public double cdf(double level) {
            return gamma.survival(Math.exp(Math.min(700, logExposure - level)));
        }
    }

    /**
     * With no failure the flat prior gives no posterior. The chance that nothing fails then serves as the distribution, which
     * makes each lower limit the classical one, and the data say nothing of the slope.
     */
    record NoFailure(LifeLikelihood likelihood, double slope) implements LevelPosterior {
        @Override
        public double logEvidence() {
            return 0;
        }

        @Override
        public double cdf(double level) {
            return Math.exp(Math.min(0, likelihood.at(level, slope).log()));
        }
    }
}
