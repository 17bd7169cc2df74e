package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Setting;

/** A log of outages, whose lives run from the end of one outage of a system to the start of its next. */
final class Outages {
    private final Scan scan;
    private final DatedLives dates;

    /** The two moments of each outage, by group and system. */
    private final Map<List<String>, List<long[]>> systems = new LinkedHashMap<>();

    Outages(Scan scan, DatedLives dates) {
        this.scan = scan;
        this.dates = dates;
        scan.hear(Setting.ROWS);
        scan.notes.assume(
                Note.Kind.READING,
                "The lives are the times between outages. A system's record begins when its first outage ends, and ends %s.",
                Message.of(
                        dates.asOf == DatedLives.NEVER
                                ? "at its last one, unless you give {withAsOf}"
                                : "at {withAsOf}"));
    }

    void add(String group, String[] cells) {
        String system = scan.roles
                .get(ColumnRole.SYSTEM)
                .map(column -> Scan.cell(cells, column))
                .orElse(group);
        systems.computeIfAbsent(List.of(group, system), key -> new ArrayList<>())
                .add(dates.moments(cells));
    }

    void addLivesTo(Function<String, Lifetimes.Builder> groups) {
        systems.forEach((key, outages) -> {
            outages.sort(Comparator.comparingLong(outage -> outage[0]));
            Lifetimes.Builder lives = groups.apply(key.get(0));
            long restored = outages.get(0)[1];
            for (long[] outage : outages.subList(1, outages.size())) {
                if (outage[0] < restored) {
                    throw scan.table.fault(
                            "two outages of %s overlap; several systems need a column of their names, which {withColumn system=NAME} can give",
                            InputException.quote(key.get(1)));
                }
                if (outage[0] <= dates.asOf) {
                    dates.between(restored, outage[0], true).addTo(lives, 1);
                    restored = outage[1];
                }
            }
            if (dates.asOf != DatedLives.NEVER && restored < dates.asOf) {
                dates.between(restored, dates.asOf, false).addTo(lives, 1);
            }
        });
    }
}
