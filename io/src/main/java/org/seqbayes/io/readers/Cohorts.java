package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/** Notices when units that were read as inspected once look like the same units, inspected again and again. */
final class Cohorts {
    private static final int MOST_LOOKS = 1000;

    private record Look(double time, long inspected, long failed) {}

    private final Map<String, List<Look>> groups = new LinkedHashMap<>();

    void add(String group, double time, long inspected, long failed) {
        List<Look> looks = groups.computeIfAbsent(group, name -> new ArrayList<>());
        if (looks.size() < MOST_LOOKS) {
            looks.add(new Look(time, inspected, failed));
        }
    }

    void warn(Notes notes) {
        if (groups.values().stream().anyMatch(Cohorts::couldBeOne)) {
            notes.warn(
                    Note.Kind.READING,
                    "Each row was taken as different units, but the numbers look like one set of units followed over time. If so, the answer does not hold:"
                            + " write the columns from, to and count, with the new failures of each interval, and the survivors in a row with no end.");
        }
    }

    /** Either the failed units drop out from one look to the next, or they all stay and the failures accumulate. */
    private static boolean couldBeOne(List<Look> rows) {
        List<Look> looks =
                rows.stream().sorted(Comparator.comparingDouble(Look::time)).toList();
        boolean dwindles = true;
        boolean accumulates = true;
        boolean failures = false;
        for (int i = 1; i < looks.size(); i++) {
            Look before = looks.get(i - 1);
            Look now = looks.get(i);
            if (now.time == before.time) {
                return false;
            }
            dwindles &= now.inspected <= before.inspected - before.failed;
            accumulates &= now.inspected == before.inspected && now.failed >= before.failed;
            failures |= before.failed > 0;
        }
        return failures && (dwindles || accumulates);
    }
}
