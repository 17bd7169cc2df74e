package org.seqbayes.io.readers;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.readers.TimeCells.Life;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;

/** Reads lifetimes whose failures have one known cause each, as one lot for each cause. The units may have entered late. */
public final class FailureModeReader {
    private static final String ALL = "all";

    private final Scan scan;
    private final double censorAt;
    private final MaskedReader causes;
    private final Ages ages;
    private long withoutCause;

    public FailureModeReader(Roles roles, double censorAt) {
        this.censorAt = censorAt;
        scan = new Scan(roles);
        causes = new MaskedReader(scan, censorAt);
        ages = new Ages(scan, censorAt);
    }

    public Reading<Map<String, Inspections>> read() {
        MaskedLifetimes data = causes.collect(this::admit);
        if (withoutCause > 0 && scan.roles.all(ColumnRole.CAUSES).size() == 1) {
            scan.notes.warn(
                    Note.Kind.READING,
                    "Took %s with no cause as still working. If that is right, give {withSurvived ''}; if they failed of an unknown cause, use 'masked'.",
                    Words.count((double) withoutCause, "unit"));
        }
        Optional<Lifetimes> entries = Optional.ofNullable(ages.build().get(ALL)).map(Inspections::entries);
        return scan.finish(
                ImmutableMap.copyOf(Maps.transformValues(
                        data.byCause(),
                        lives -> entries.map(late -> entered(lives, late)).orElse(Inspections.of(lives)))),
                Overview.ofCauses(data));
    }

    private Optional<Life> admit(String[] cells, Life read, List<String> candidates, boolean unexplained, long count) {
        Life life = unexplained ? new Life(read.time(), false) : read;
        withoutCause += unexplained ? count : 0;
        if (life.failed() && count > 0 && candidates.stream().distinct().count() != 1) {
            throw new RowFault(
                    "this failure has %s, but a fit of each mode needs the one cause of every failure; 'masked' with a series scheme takes such data",
                    candidates.isEmpty() ? "no known cause" : "the causes " + Words.and(candidates));
        }
        Optional<Column> start = scan.roles.get(ColumnRole.START);
        if (start.isEmpty()) {
            return Optional.of(life);
        }
        double entry = causes.times.start(
                cells, start.get(), scan.roles.get(ColumnRole.TIME).orElseThrow());
        ages.add(ALL, entry, life.time(), Double.POSITIVE_INFINITY, count);
        return entry < censorAt ? Optional.of(life) : Optional.empty();
    }

    private static Inspections entered(Lifetimes lives, Lifetimes entries) {
        Inspections.Builder lot = Inspections.builder();
        lives.entries().forEach(at -> lot.failed(at.time(), at.failures()).survived(at.time(), at.survivors()));
        entries.entries().forEach(at -> lot.entered(at.time(), at.survivors()));
        return lot.build();
    }
}
