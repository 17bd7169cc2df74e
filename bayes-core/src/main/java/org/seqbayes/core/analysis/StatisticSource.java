package org.seqbayes.core.analysis;

import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;

/** Data that reduce to a sufficient statistic for each group: a {@code DataFile} of the module {@code io}, or values in memory. */
public interface StatisticSource {
    /** Returns statistics in memory. Results list the groups in the map's order. */
    static StatisticSource of(Map<String, Statistic> statistics) {
        return new StatedStatistics(ImmutableMap.copyOf(statistics));
    }

    /** Returns what messages call the data, such as a file's name. */
    String name();

    /**
     * Reads each group's sufficient statistic.
     *
     * @param kinds priors of the families that the groups may have, which decide what is looked for
     * @param priors each group's prior, which checks its data; it may refuse a name
     */
    Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors);
}
