package org.seqbayes.selection.models;

import java.util.OptionalDouble;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;

/** The likelihood of exponential lifetimes, from their failures and total time on test. */
record ExponentialLikelihood(Statistic data) implements Likelihood {
    @Override
    public double logAt(double z) {
        return -data.size() * z - data.total() * Math.exp(-z);
    }

    @Override
    public OptionalDouble centre() {
        return data.total() > 0
                ? OptionalDouble.of(Math.log(data.total() / Math.max(data.size(), 1)))
                : OptionalDouble.empty();
    }

    @Override
    public double failures() {
        return data.size();
    }

    @Override
    public String toString() {
        return "failures=" + Numbers.exact(data.size()) + ", totalTime=" + Numbers.rounded(data.total(), 5);
    }
}
