package org.seqbayes.censoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * A family of life distributions with one unknown, the mean life. Selection and time-limited tests take any such model,
 * with censored data. To make one available by name, register a class with {@link ServiceLoader}.
 * Implementations are immutable, and are called from several threads at once.
 *
 * <pre>{@code
 * LifetimeModel model = LifetimeModel.named("gamma").withShape(3);
 * double reliability = model.at(1000).survival(250);
 * }</pre>
 */
public interface LifetimeModel {
    /** Returns the name by which it is found and described, in lower case. */
    String name();

    /** Returns the continuous distribution of one unit's life that has this mean. Lives must grow with the mean. */
    Distribution at(double meanLife);

    /**
     * Returns a change of time that makes lives exponential at every mean life, if there is one: an increasing function
     * that is 0 at 0, such as t^shape for Weibull lives. It allows a conjugate prior and the early rule.
     */
    default Optional<DoubleUnaryOperator> clock() {
        return Optional.empty();
    }

    /** Returns the known shape or spread, if the model has one and it has been given. */
    default OptionalDouble shape() {
        return OptionalDouble.empty();
    }

    /** Returns whether {@link #withShape} must be called before this model has distributions. */
    default boolean needsShape() {
        return false;
    }

    /** Returns this model with a known shape or spread. By default a model has none, and refuses. */
    default LifetimeModel withShape(double shape) {
        throw Require.refusal("{withShape} has no use with %s lifetimes; leave it out", name());
    }

    /** Returns a model without a clock, from its name and its distribution at each mean life. */
    static LifetimeModel of(String name, DoubleFunction<Distribution> lifetimes) {
        Require.that(!name.isBlank(), "a lifetime model needs a name");
        return new GivenModel(name, lifetimes);
    }

    /** Returns the model with a constant failure rate. */
    static LifetimeModel exponential() {
        return StandardModel.EXPONENTIAL;
    }

    /** Returns Weibull lifetimes of a shape from 0.05 to 50. */
    static LifetimeModel weibull(double shape) {
        return StandardModel.WEIBULL.withShape(shape);
    }

    /** Returns lifetimes whose natural logarithms are normal, with a standard deviation from 0.01 to 5. */
    static LifetimeModel lognormal(double logSd) {
        return StandardModel.LOGNORMAL.withShape(logSd);
    }

    /** Returns gamma lifetimes of a shape from 0.05 to 1000. */
    static LifetimeModel gamma(double shape) {
        return StandardModel.GAMMA.withShape(shape);
    }

    /**
     * Returns Weibull lifetimes whose shape is unknown, or still to be given.
     *
     * @since 1.2
     */
    static LifetimeModel weibull() {
        return StandardModel.WEIBULL;
    }

    /**
     * Returns lognormal lifetimes whose log-sd is unknown, or still to be given.
     *
     * @since 1.2
     */
    static LifetimeModel lognormal() {
        return StandardModel.LOGNORMAL;
    }

    /**
     * Returns gamma lifetimes whose shape is unknown, or still to be given.
     *
     * @since 1.2
     */
    static LifetimeModel gamma() {
        return StandardModel.GAMMA;
    }

    /** Returns the four built-in models, and then those that {@link ServiceLoader} finds. */
    static List<LifetimeModel> all() {
        List<LifetimeModel> models = new ArrayList<>(List.of(
                StandardModel.EXPONENTIAL, StandardModel.WEIBULL, StandardModel.LOGNORMAL, StandardModel.GAMMA));
        ServiceLoader.load(LifetimeModel.class).forEach(models::add);
        return List.copyOf(models);
    }

    /** Returns the model with this name, in any letter case. It may still {@linkplain #needsShape need its shape}. */
    static LifetimeModel named(String name) {
        List<LifetimeModel> models = all();
        List<LifetimeModel> found = models.stream()
                .filter(model -> model.name().equalsIgnoreCase(name.strip()))
                .toList();
        Require.that(
                !found.isEmpty(),
                "{withModel} must be one of %s, but is '%s'",
                String.join(", ", models.stream().map(LifetimeModel::name).toList()),
                name);
        Require.that(found.size() == 1, "%s lifetime models on the class path are named '%s'", found.size(), name);
        return found.get(0);
    }
}
