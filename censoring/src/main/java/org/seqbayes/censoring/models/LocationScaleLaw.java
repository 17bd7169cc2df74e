package org.seqbayes.censoring.models;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.internal.Numbers;

/** Weibull or lognormal lives, for which slope·(log life − location) has a standard distribution (Meeker and Escobar, 1998). */
record LocationScaleLaw(LogLife standard, double slope) implements LifeLaw {
    private record Located(LogLife standard, double slope, double logSlope, double location) implements Life {
        @Override
        public double logDensity(double logAge) {
            return logSlope + standard.logDensity(slope * (logAge - location));
        }

        @Override
        public double logSurvival(double logAge) {
            return standard.logSurvival(slope * (logAge - location));
        }

        @Override
        public double logCdf(double logAge) {
            return standard.logCdf(slope * (logAge - location));
        }

        @Override
        public double logAge(double failedShare) {
            return location + standard.quantile(failedShare) / slope;
        }
    }

    @Override
    public Life at(double logMean) {
        return new Located(standard, slope, Math.log(slope), logScale(logMean));
    }

    @Override
    public double logScale(double logMean) {
        return slope == 1 && standard == LogLife.EXTREME_VALUE ? logMean : logMean - standard.logMean(1 / slope);
    }

    @Override
    public boolean isScaleFamily() {
        return true;
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    public OptionalDouble power() {
        return standard == LogLife.EXTREME_VALUE ? OptionalDouble.of(slope) : OptionalDouble.empty();
    }

    @Override
    public Optional<DoubleUnaryOperator> clock() {
        return power().isPresent() ? Optional.of(time -> Math.pow(time, slope)) : Optional.empty();
    }

    @Override
    public double logClockMean(double logMean) {
        return slope * logScale(logMean);
    }

    @Override
    public String describe() {
        if (standard == LogLife.NORMAL) {
            return "lognormal with log-sd " + Numbers.rounded(1 / slope, 12);
        }
        return slope == 1 ? "exponential" : "Weibull with shape " + Numbers.exact(slope);
    }
}
