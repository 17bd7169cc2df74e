package org.seqbayes.censoring.models;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.distributions.Distributions;

/**
 * An inverse-gamma prior, or a mixture of them, on the mean θ of a life as a clock reads it. For Weibull lives θ is scale^shape.
 *
 * @param belief about θ
 */
public record ConjugatePrior(Belief belief) implements ScalePrior {
    /** The step in z for the derivative of log θ, whose error is then near 1e-10. */
    private static final double STEP = 1e-5;

    /** Refuses a belief that is not of that kind. */
    public ConjugatePrior {
        Mixture.partsOf(belief).forEach(part -> Prior.of(part).lifetimeBelief());
    }

    @Override
    public double tailWeight() {
        return Mixture.partsOf(belief).stream()
                .mapToDouble(part -> ((LifetimeBelief) part).shape())
                .min()
                .orElseThrow();
    }

    @Override
    public Updated update(Likelihood data) {
        if (!(belief instanceof Mixture mixture)) {
            LifetimeBelief own = (LifetimeBelief) belief;
            return update(this, data, own.shape(), Math.log(own.scale()));
        }
        List<Belief> parts = mixture.parts();
        List<Updated> updated = parts.stream()
                .map(part -> new ConjugatePrior(part).update(data))
                .toList();
        double[] logs = IntStream.range(0, parts.size())
                .mapToDouble(
                        i -> Math.log(mixture.shares().get(i)) + updated.get(i).logEvidence())
                .toArray();
        double total = Arrays.stream(logs).reduce(TiltedGamma::logSum).orElseThrow();
        List<Double> shares = Arrays.stream(logs)
                .mapToObj(log -> Math.max(Math.exp(log - total), Double.MIN_NORMAL))
                .toList();
        Distribution meanLife = ((Mixture) Mixture.of(shares, parts))
                .mix(part -> updated.get(parts.indexOf(part)).meanLife());
        return new Updated(meanLife, total);
    }

    /** Returns the posterior under an inverse-gamma prior on θ, or on the mean life if the law has no clock. */
    static Updated update(ScalePrior prior, Likelihood data, double shape, double logScale) {
        LifeLaw law = data.law();
        double logConstant = shape * logScale - LogGamma.value(shape);
        if (data instanceof ClockLikelihood exact) {
            double weight = shape + data.failures();
            double logTotal = TiltedGamma.logSum(logScale, exact.logTotal());
            return new Updated(
                    meanLife(law, weight, logTotal),
                    logConstant + exact.logFactor() + LogGamma.value(weight) - weight * logTotal);
        }
        DoubleUnaryOperator logMean = law.clock().isPresent() ? law::logClockMean : z -> z;
        DoubleUnaryOperator logPrior = z -> {
            double at = logMean.applyAsDouble(z);
            double stretch = law.power()
                    .orElseGet(() -> (logMean.applyAsDouble(z + STEP) - logMean.applyAsDouble(z - STEP)) / (2 * STEP));
            double log = logConstant - shape * at - Math.exp(logScale - at) + Math.log(stretch);
            return log < Double.POSITIVE_INFINITY ? log : Double.NEGATIVE_INFINITY;
        };
        double own = law.power().isPresent() ? (logScale - law.logClockMean(0)) / law.slope() : logScale;
        return ScalePrior.integrate(
                prior, data, logPrior, Math.max(own, data.centre().orElse(own)));
    }

    private static Distribution meanLife(LifeLaw law, double weight, double logScale) {
        if (law instanceof GeneralLaw general && law.clock().isPresent()) {
            return new ClockMeanLife(general.model(), weight, Math.exp(logScale));
        }
        double power = law.power().orElse(1);
        return power == 1
                ? Distributions.inverseGamma(weight, Math.exp(logScale))
                : new WeibullMeanLife(power, weight, logScale);
    }
}
