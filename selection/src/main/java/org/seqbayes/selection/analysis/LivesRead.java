package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Notes;

/**
 * The lives that a selection compares.
 *
 * @param data what the model is fitted to; for exponential lives that entered late, the times on test
 * @param exact the same as exact times, unless there are intervals or the model needs the ages at entry
 * @param ages what a probability plot can show
 */
record LivesRead(Map<String, Inspections> data, Optional<LifeLog> exact, Optional<Map<String, Inspections>> ages) {
    static LivesRead of(DataSource whole, SelectionOptions options, Notes notes) {
        DataSource source = options.censorAt == null ? whole : whole.censoredAt(options.censorAt);
        if (source.kind() == DataKind.INSPECTIONS) {
            return ofInspections(source, options, notes);
        }
        Reading<LifeLog> reading = source.lifetimes();
        LifeLog log = reading.noting(said -> {});
        LifetimeModel model = options.lifetimes();
        if (options.now != null) {
            log.requireAges("{withNow}");
        }
        if (log.lateEntry() && !model.equals(LifetimeModel.exponential())) {
            if (log.repairLog()) {
                log.requireAges("{withModel " + model.name() + "} with a repair log");
            }
            return ofInspections(source, options, notes);
        }
        reading.noting(notes::addAll);
        Double now = options.now;
        if (log.repairLog()) {
            Require.unused("withNow", now, "with a repair log; {withCensorAt} cuts it at a time");
        }
        LifeLog known = now == null
                ? log
                : new LifeLog(
                        Maps.transformValues(
                                log.lifetimes(), group -> group.censoredAt(Require.nonNegative("now", now))),
                        log.events(),
                        false,
                        false);
        Map<String, Inspections> data = ImmutableMap.copyOf(Maps.transformValues(known.lifetimes(), Inspections::of));
        Optional<Map<String, Inspections>> ages = Optional.of(data);
        if (log.lateEntry()) {
            ages = log.repairLog()
                    ? Optional.empty()
                    : Optional.of(source.inspections().data());
        }
        return new LivesRead(data, Optional.of(known), ages);
    }

    private static LivesRead ofInspections(DataSource source, SelectionOptions options, Notes notes) {
        Require.unused("withNow", options.now, "with inspection data; {withCensorAt} cuts them at a time");
        Require.unused(
                "withConfidence",
                options.confidence,
                "with inspection data or late entry, which have no Gupta's subset");
        Map<String, Inspections> data = source.inspections().noting(notes::addAll);
        return new LivesRead(data, Optional.empty(), Optional.of(data));
    }

    /** Returns lives that are known only by each group's failures and total time, or not at all. */
    static LivesRead ofTotals(Map<String, Statistic> totals) {
        return new LivesRead(
                ImmutableMap.copyOf(Maps.transformValues(
                        totals,
                        total -> total.equals(Statistic.NONE)
                                ? Inspections.builder().build()
                                : LifeLikelihood.livesWithTotals(total))),
                Optional.empty(),
                Optional.empty());
    }

    /** Returns these lives with an empty group for each further name. */
    LivesRead including(Collection<String> names) {
        Map<String, Inspections> all = new LinkedHashMap<>(data);
        names.forEach(name -> all.putIfAbsent(name, Inspections.builder().build()));
        return new LivesRead(all, exact, ages);
    }

    /** Returns the greatest age observed. */
    double longest() {
        return data.values().stream().mapToDouble(Inspections::lastTime).max().orElse(0);
    }
}
