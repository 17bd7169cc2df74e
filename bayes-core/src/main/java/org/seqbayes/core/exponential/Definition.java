package org.seqbayes.core.exponential;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * All that the author of an {@link ExponentialFamily} states. The log-partition function and the way to draw are required; the rest
 * have defaults. Several threads may call its functions at once.
 *
 * @since 1.2
 */
public final class Definition implements Cloneable {
    /** Draws one observation. */
    @FunctionalInterface
    public interface Sampler {
        /** Returns one observation, when the natural parameter is η. */
        double draw(double eta, RandomGenerator random);
    }

    /** The distribution of the total of some observations. */
    @FunctionalInterface
    public interface SumLaw {
        /** Returns the distribution of the total of so many observations, when the natural parameter is η. */
        Distribution of(double eta, double size);
    }

    final String name;
    Support support = Support.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double lowestEta;
    double highestEta;
    String estimandName = "";
    boolean sumIsExact;

    @Nullable
    DoubleUnaryOperator statistic;

    @Nullable
    DoubleUnaryOperator logPartition;

    @Nullable
    DoubleUnaryOperator estimand;

    @Nullable
    Sampler sampler;

    @Nullable
    SumLaw sum;

    private Definition(String name) {
        this.name = name;
    }

    /** Starts the definition of a family, with the name that its priors are written under: lower-case letters, digits and hyphens. */
    public static Definition named(String name) {
        return new Definition(requireName(name));
    }

    static String requireName(String name) {
        Require.that(
                name.matches("[a-z0-9-]+"),
                "a family's name must be lower-case letters, digits and hyphens, but is '%s'",
                name);
        return name;
    }

    private Definition with(Consumer<Definition> change) {
        try {
            Definition next = (Definition) clone();
            change.accept(next);
            return next;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Sets the values that one observation can take; by default it is any number. */
    public Definition withSupport(Support support) {
        return with(next -> next.support = support);
    }

    /** Sets the sufficient statistic T(x). By default it is the observation itself, and then data may come as a size and a total. */
    public Definition withStatistic(DoubleUnaryOperator statistic) {
        return with(next -> next.statistic = statistic);
    }

    /** Sets the log-partition function A(η), and the open range of η in which it is finite. Either end may be infinite. */
    public Definition withLogPartition(DoubleUnaryOperator logPartition, double lowest, double highest) {
        Require.that(
                lowest < highest,
                "the range of the natural parameter must run upwards, but runs from %s to %s",
                lowest,
                highest);
        return with(next -> {
            next.logPartition = logPartition;
            next.lowestEta = lowest;
            next.highestEta = highest;
        });
    }

    /** Sets how one observation is drawn. */
    public Definition withDraw(Sampler sampler) {
        return with(next -> next.sampler = sampler);
    }

    /**
     * Sets the number that beliefs are about and that groups are ranked by. By default it is the mean of the statistic, A′(η).
     *
     * @param name what reports call it, such as "tail index"
     * @param function of η: smooth, and strictly rising or falling
     */
    public Definition withEstimand(String name, DoubleUnaryOperator function) {
        Require.that(!name.isBlank(), "an estimand needs a name");
        return with(next -> {
            next.estimandName = name;
            next.estimand = function;
        });
    }

    /** Sets the distribution of the total of some observations, which makes predictions exact. Without it they are simulated. */
    public Definition withSum(SumLaw law) {
        return with(next -> {
            next.sum = law;
            next.sumIsExact = true;
        });
    }

    /** Sets an approximation to the distribution of a total. Only predictions use it, and they say that they are approximate. */
    public Definition withApproximateSum(SumLaw law) {
        return with(next -> {
            next.sum = law;
            next.sumIsExact = false;
        });
    }
}
