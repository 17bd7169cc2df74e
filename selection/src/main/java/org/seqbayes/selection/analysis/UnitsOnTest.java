package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.experiment.Protocol;

/** The units of a life test that are still running, by group. */
final class UnitsOnTest {
    static final UnitsOnTest NONE = new UnitsOnTest(Map.of());

    private final Map<String, Lifetimes> running;

    private UnitsOnTest(Map<String, Lifetimes> running) {
        this.running = running;
    }

    /** Finds them among a log's survivors: those whose status says so, or all if the user does. One that has reached the censoring age has come off. */
    static UnitsOnTest of(
            DataSource data, Supplier<Map<String, Inspections>> ages, SequentialOptions options, Notes notes) {
        double censorAt = Objects.requireNonNullElse(options.censorAt, Double.POSITIVE_INFINITY);
        Map<String, Lifetimes> said =
                options.running ? Maps.transformValues(ages.get(), Inspections::exact) : data.running(true);
        UnitsOnTest units = new UnitsOnTest(ImmutableMap.copyOf(Maps.transformValues(said, group -> {
            Lifetimes.Builder young = Lifetimes.builder();
            group.entries().stream()
                    .filter(entry -> entry.time() < censorAt)
                    .forEach(entry -> young.survived(entry.time(), entry.survivors()));
            return young.build();
        })));
        long count = units.count();
        Require.that(
                options.slots == null || count <= options.slots,
                "%s has %s still on test, but {withSlots} is %s",
                data.name(),
                Words.count((double) count, "unit"),
                String.valueOf(options.slots));
        if (count > Protocol.MAX_BATCH) {
            notes.warn(
                    Note.Kind.PLAN,
                    "More than %s units are still on test, so the advice counts them only up to their ages so far.",
                    Protocol.MAX_BATCH);
            return NONE;
        }
        if (count > 0) {
            notes.assume(
                    Note.Kind.PLAN,
                    "Each unit that is still on test counts as a survivor to its age, and as a result to come by its chance of failing before it is taken off.");
        }
        return units;
    }

    long count() {
        return running.values().stream().mapToLong(Lifetimes::survivors).sum();
    }

    /** Returns the age of each of a group's units. */
    List<Double> ages(String group) {
        return running.getOrDefault(group, Lifetimes.ofFailures()).entries().stream()
                .flatMap(entry -> Collections.nCopies((int) entry.survivors(), entry.time()).stream())
                .toList();
    }
}
