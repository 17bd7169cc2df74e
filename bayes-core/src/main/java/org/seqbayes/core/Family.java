package org.seqbayes.core;

import java.util.List;

/**
 * A kind of data with its conjugate prior, as users name it in {@code beta:1,1}.
 *
 * <p>To add one, extend {@code ExponentialFamily} or {@code MultiparameterFamily} in a public class with a public constructor
 * that takes no argument, and register it with {@link java.util.ServiceLoader}. A model of any other kind implements this interface,
 * and puts its mathematics in the {@link Belief} that it returns.
 */
public interface Family {
    /** Returns the name before the colon: lower-case letters, digits and hyphens. */
    String name();

    /** Returns the prior's parameters in words, in the order in which they are written. */
    List<String> parameterNames();

    /**
     * Returns what reports call the quantity that this family's beliefs are about. By default it is the mean of one observation.
     *
     * @since 1.2
     */
    default String estimandName() {
        return "mean";
    }

    /** Returns the values of the last parameters when they are left out. By default all are required. */
    default List<Double> parameterDefaults() {
        return List.of();
    }

    /**
     * Returns the prior with these parameters, one for each of {@link #parameterNames()}.
     *
     * @throws IllegalArgumentException if they describe no proper prior
     */
    Belief prior(double... parameters);
}
