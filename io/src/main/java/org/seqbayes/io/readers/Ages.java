package org.seqbayes.io.readers;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** Collects each group's units by their ages, late entry included. */
final class Ages {
    private final Scan scan;
    private final double censorAt;
    private final Map<String, Inspections.Builder> groups = new LinkedHashMap<>();
    private boolean lateEntry;
    private long unseen;

    Ages(Scan scan, double censorAt) {
        this.scan = scan;
        this.censorAt = censorAt;
    }

    /** Adds units that were watched from an age, and failed between two others; the last is infinite for survivors. */
    void add(String group, double entry, double from, double to, long count) {
        Inspections.Builder builder = groups.computeIfAbsent(group, name -> Inspections.builder());
        if (entry >= censorAt) {
            unseen += count;
        } else if (count > 0) {
            lateEntry |= entry > 0;
            builder.entered(entry, count);
            if (Double.isInfinite(to)) {
                builder.survived(from, count);
            } else {
                builder.failedBetween(from, to, count);
            }
        }
    }

    Map<String, Inspections> build() {
        if (lateEntry) {
            scan.notes.assume(Note.Kind.READING, "Some units entered late, so each counts only from its age at entry.");
        }
        if (unseen > 0) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "Left out %s that entered at or after the censoring time.",
                    Words.count((double) unseen, "unit"));
        }
        return ImmutableMap.copyOf(Maps.transformValues(groups, Inspections.Builder::build));
    }
}
