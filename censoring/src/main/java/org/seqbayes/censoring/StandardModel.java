package org.seqbayes.censoring;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * A built-in lifetime model. The mean life is a scale in each.
 *
 * @param form which of them it is
 * @param shape its shape, or the log-sd of lognormal lives
 */
record StandardModel(Form form, OptionalDouble shape) implements LifetimeModel {
    /** The built-in forms. */
    enum Form {
        EXPONENTIAL,
        WEIBULL,
        LOGNORMAL,
        GAMMA;

        private final String name = name().toLowerCase(Locale.ROOT);
    }

    static final StandardModel EXPONENTIAL = new StandardModel(Form.EXPONENTIAL, OptionalDouble.empty());
    static final StandardModel WEIBULL = new StandardModel(Form.WEIBULL, OptionalDouble.empty());
    static final StandardModel LOGNORMAL = new StandardModel(Form.LOGNORMAL, OptionalDouble.empty());
    static final StandardModel GAMMA = new StandardModel(Form.GAMMA, OptionalDouble.empty());

    @Override
    public String name() {
        return form.name;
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
        Require.that(
                !needsShape(),
                "{withShape} is needed for %s lifetimes: give the known %s",
                title(),
                form == Form.LOGNORMAL ? "standard deviation of the natural logarithm of a life" : "shape");
        double value = shape.orElse(1);
        return switch (form) {
            case EXPONENTIAL, WEIBULL ->
                Distribution.of(WeibullDistribution.of(value, 1), meanLife / Gamma.value(1 + 1 / value));
            case LOGNORMAL -> Distribution.of(LogNormalDistribution.of(-value * value / 2, value), meanLife);
            case GAMMA -> Distributions.gamma(value, meanLife / value);
        };
    }

    private String title() {
        return form == Form.WEIBULL ? "Weibull" : name();
    }

    @Override
    public Optional<DoubleUnaryOperator> clock() {
        double power = shape.orElse(1);
        if (needsShape() || form == Form.LOGNORMAL || (form == Form.GAMMA && power != 1)) {
            return Optional.empty();
        }
        return Optional.of(power == 1 ? DoubleUnaryOperator.identity() : time -> Math.pow(time, power));
    }

    @Override
    public String toString() {
        String shapeName = form == Form.LOGNORMAL ? "log-sd" : "shape";
        return shape.isEmpty() ? title() : title() + " with " + shapeName + " " + Numbers.exact(shape.getAsDouble());
    }
}
