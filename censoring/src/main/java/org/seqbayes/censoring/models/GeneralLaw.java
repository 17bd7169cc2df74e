package org.seqbayes.censoring.models;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;

/** Gamma lives, or those of a model of the user's own, known only by their distribution at each mean life. */
record GeneralLaw(LifetimeModel model, double slope, boolean isScaleFamily) implements LifeLaw {
    /** The distance between the quartiles of the logarithm of an exponential life. */
    private static final double EXPONENTIAL_QUARTILES = Math.log(Math.log(4) / Math.log(4.0 / 3));

    /** Beyond this logarithm a mean life would overflow in a model's arithmetic. */
    private static final double FARTHEST = 650;

    /** Takes a model that has its shape. Whether it is a scale family is tried at two mean lives. */
    static GeneralLaw of(LifetimeModel model) {
        Distribution unit = model.at(1);
        double low = unit.quantile(0.25);
        double high = unit.quantile(0.75);
        boolean scales = LifetimeModels.isBuiltIn(model)
                || (hasQuartile(model.at(1000), 1000 * low, 0.25) && hasQuartile(model.at(1000), 1000 * high, 0.75));
        double slope = EXPONENTIAL_QUARTILES / Math.log(high / low);
        return new GeneralLaw(model, slope > 0 && Double.isFinite(slope) ? slope : 1, scales);
    }

    private static boolean hasQuartile(Distribution life, double age, double share) {
        return Math.abs(life.cdf(age) - share) < 1e-8;
    }

    /** Each tail is taken from the smaller probability, which has the digits. */
    private record Given(Distribution life) implements Life {
        @Override
        public double logDensity(double logAge) {
            return life.logDensity(Math.exp(logAge)) + logAge;
        }

        @Override
        public double logSurvival(double logAge) {
            double failed = life.cdf(Math.exp(logAge));
            return failed < 0.5 ? Math.log1p(-failed) : Math.log(life.survival(Math.exp(logAge)));
        }

        @Override
        public double logCdf(double logAge) {
            return Math.log(life.cdf(Math.exp(logAge)));
        }

        @Override
        public double logAge(double failedShare) {
            return Math.log(life.quantile(failedShare));
        }
    }

    @Override
    public Life at(double logMean) {
        if (isSmooth()) {
            double shape = model.shape().orElseThrow();
            return new GammaLife(shape, LogGamma.value(shape), logScale(logMean));
        }
        return new Given(model.at(Math.exp(Math.min(Math.max(logMean, -FARTHEST), FARTHEST))));
    }

    @Override
    public double logScale(double logMean) {
        return isSmooth() ? logMean - Math.log(model.shape().orElseThrow()) : logMean;
    }

    @Override
    public boolean isSmooth() {
        return LifetimeModels.isBuiltIn(model);
    }

    @Override
    public OptionalDouble power() {
        return OptionalDouble.empty();
    }

    @Override
    public Optional<DoubleUnaryOperator> clock() {
        return model.clock();
    }

    @Override
    public double logClockMean(double logMean) {
        return LifetimeModels.logClockMean(model, logMean);
    }

    @Override
    public String describe() {
        return LifetimeModels.describe(model);
    }

    @Override
    public void verify(double logMean) {
        LifetimeModels.verify(model, Math.exp(logMean));
    }
}
