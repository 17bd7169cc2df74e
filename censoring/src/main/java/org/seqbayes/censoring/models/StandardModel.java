package org.seqbayes.censoring.models;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;

/**
 * A built-in lifetime model. The mean life is a scale in each.
 *
 * @param form which of them it is
 * @param shape its shape, or the log-sd of lognormal lives
 */
public record StandardModel(Form form, OptionalDouble shape) implements LifetimeModel {
    /** The built-in forms. */
    public enum Form {
        EXPONENTIAL,
        WEIBULL,
        LOGNORMAL,
        GAMMA
    }

    public static final StandardModel EXPONENTIAL = new StandardModel(Form.EXPONENTIAL, OptionalDouble.empty());
    public static final StandardModel WEIBULL = new StandardModel(Form.WEIBULL, OptionalDouble.empty());
    public static final StandardModel LOGNORMAL = new StandardModel(Form.LOGNORMAL, OptionalDouble.empty());
    public static final StandardModel GAMMA = new StandardModel(Form.GAMMA, OptionalDouble.empty());

    @Override
    public String name() {
        return form.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean needsShape() {
        return form != Form.EXPONENTIAL && shape.isEmpty();
    }

    @Override
    public LifetimeModel withShape(double value) {
        return switch (form) {
            case EXPONENTIAL -> LifetimeModel.super.withShape(value);
            case WEIBULL -> shaped(value, 0.05, 50);
            case LOGNORMAL -> shaped(value, 0.01, 5);
            case GAMMA -> shaped(value, 0.05, 1000);
        };
    }

    private LifetimeModel shaped(double value, double lowest, double highest) {
        return new StandardModel(form, OptionalDouble.of(Require.within("shape", value, lowest, highest)));
    }

    @Override
    public Distribution at(double meanLife) {
        Require.positive("meanLife", meanLife);
        LifetimeModels.requireShape(this);
        double value = shape.orElse(1);
        return switch (form) {
            case EXPONENTIAL, WEIBULL ->
                Distribution.of(WeibullDistribution.of(value, 1), meanLife / Gamma.value(1 + 1 / value));
            case LOGNORMAL -> Distribution.of(LogNormalDistribution.of(-value * value / 2, value), meanLife);
            case GAMMA -> Distributions.gamma(value, meanLife / value);
        };
    }

    /** Returns β if lives to the power β are exponential. */
    OptionalDouble power() {
        return switch (form) {
            case EXPONENTIAL -> OptionalDouble.of(1);
            case WEIBULL -> shape;
            case LOGNORMAL -> OptionalDouble.empty();
            case GAMMA -> shape.orElse(0) == 1 ? shape : OptionalDouble.empty();
        };
    }

    @Override
    public Optional<DoubleUnaryOperator> clock() {
        if (power().isEmpty()) {
            return Optional.empty();
        }
        double power = power().getAsDouble();
        return Optional.of(power == 1 ? DoubleUnaryOperator.identity() : time -> Math.pow(time, power));
    }

    @Override
    public String toString() {
        return LifetimeModels.describe(this);
    }
}
