package org.seqbayes.censoring;

import java.util.function.DoubleFunction;
import org.seqbayes.core.Distribution;

/**
 * A model given as a function.
 *
 * @param name what it is called
 * @param lifetimes the distribution at each mean life
 */
record GivenModel(String name, DoubleFunction<Distribution> lifetimes) implements LifetimeModel {
    @Override
    public Distribution at(double meanLife) {
        return lifetimes.apply(meanLife);
    }

    @Override
    public String toString() {
        return name;
    }
}
