package org.seqbayes.core.analysis;

import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;

/** Statistics in memory. */
record StatedStatistics(Map<String, Statistic> values) implements StatisticSource {
    @Override
    public String name() {
        return "the data";
    }

    @Override
    public Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        return Reading.of(values);
    }
}
