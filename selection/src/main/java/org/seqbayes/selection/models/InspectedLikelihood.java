package org.seqbayes.selection.models;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.MaximumLikelihoodFit;

/** The likelihood of one group's inspection data at a Weibull shape β, on the axis u = log scale^β, where it is log-concave. */
record InspectedLikelihood(LifeLikelihood lives, double shape) implements Likelihood {
    double atPower(double u) {
        return lives.at(u - shape * lives.origin, shape).log();
    }

    double rise(double u) {
        return lives.at(u - shape * lives.origin, shape).byLevel();
    }

    /** Returns the u of the greatest age. */
    double oldest() {
        return shape * lives.origin;
    }

    /** Returns the u of a mean life's logarithm. */
    double toPower(double z) {
        return shape * (z - LogGamma.value(1 + 1 / shape));
    }

    /** Far below the data the terms of late entry would cancel, and the likelihood is nothing. */
    @Override
    public double logAt(double z) {
        return atPower(Math.max(toPower(z), oldest() - 500));
    }

    @Override
    public OptionalDouble centre() {
        return OptionalDouble.of(MaximumLikelihoodFit.at(lives, shape)
                        .map(MaximumLikelihoodFit::location)
                        .orElse(lives.origin)
                + LogGamma.value(1 + 1 / shape));
    }

    @Override
    public double failures() {
        return lives.failures;
    }
}
