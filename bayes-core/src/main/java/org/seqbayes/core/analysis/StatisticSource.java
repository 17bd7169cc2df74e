package org.seqbayes.core.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;

/** Data that reduce to a sufficient statistic for each group: a {@code DataFile} of the module {@code io}, or values in memory. */
public interface StatisticSource {
    /** Returns statistics in memory. Results list the groups in the map's order. */
    static StatisticSource of(Map<String, Statistic> statistics) {
        return new StatedStatistics(ImmutableMap.copyOf(statistics));
    }

    /** Returns samples in memory, which may hold more than a size and a total. Results list the groups in the map's order. */
    static StatisticSource ofSamples(Map<String, Sample> samples) {
        return new StatedSamples(ImmutableMap.copyOf(samples));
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

    /** Reads each group's data in all the detail that its prior may need. By default that is its {@linkplain #statistics statistic}. */
    default Reading<Map<String, Sample>> samples(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        Reading<Map<String, Statistic>> totals = statistics(kinds, priors);
        return new Reading<>(ImmutableMap.copyOf(Maps.transformValues(totals.data(), Sample::of)), totals.notes());
    }

    /**
     * Reads the rows behind the {@linkplain #samples samples}, with the factor that was stated, or else with every spare column that
     * could be one. By default there are none.
     *
     * @since 1.2
     */
    default Observations observations(Collection<? extends Belief> kinds) {
        return Observations.NONE;
    }

    /**
     * Reads the rows behind the samples in their order, also where {@link #observations} has no use for them. By default they are those.
     *
     * @since 1.2
     */
    default Observations everyRow(Collection<? extends Belief> kinds) {
        return observations(kinds);
    }

    /**
     * Returns these data with a column that names their blocks or clusters, and so has no other role. By default that is refused.
     *
     * @since 1.2
     */
    default StatisticSource withFactor(String column) {
        throw Require.refusal("%s has no column '%s'", name(), column);
    }

    /** Returns whether the data are measurements, which need no prior. By default they are not. */
    default boolean holdsMeasurements() {
        return false;
    }

    /** Returns the prior that these data get when none is stated, if there is one that does not depend on them. */
    default Optional<Belief> usualPrior() {
        return Optional.empty();
    }
}
