package org.seqbayes.core.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * Data from an earlier test that count at a fraction of their weight: a power prior (Ibrahim and Chen, 2000).
 *
 * @param source the earlier data, whose groups are matched by name
 * @param weight from 0, which ignores them, to 1, which pools them with the new data
 */
public record EarlierData(StatisticSource source, double weight) {
    /** Checks the weight. */
    public EarlierData {
        Require.within("{earlierWeight}", weight, 0, 1);
    }

    /** Reads the earlier data, and returns each group's prior with them added. */
    public Reading<Map<String, Belief>> addTo(Map<String, ? extends Belief> priors) {
        Require.that(!priors.isEmpty(), "{withEarlier} needs at least one group");
        Belief any = priors.values().iterator().next();
        Reading<Map<String, Sample>> read = source.samples(
                priors.values().stream().distinct().toList(),
                name -> Objects.<Belief>requireNonNullElse(priors.get(name), any));
        Map<String, Sample> earlier = read.data();
        List<Note> notes = notesOn(read, priors.keySet(), "are part of");
        Map<String, Belief> informed = new LinkedHashMap<>();
        priors.forEach((name, prior) ->
                informed.put(name, Priors.withEarlier(prior, earlier.getOrDefault(name, Sample.NONE), weight)));
        return new Reading<>(Collections.unmodifiableMap(informed), notes);
    }

    /**
     * Returns what to say of these data, once read, beside the groups of a new test whose priors are stated without them.
     *
     * @throws IllegalArgumentException if the two tests share no group
     * @since 1.2
     */
    public List<Note> notesOn(Reading<? extends Map<String, ?>> read, Collection<String> groups) {
        return notesOn(read, groups, "come on top of");
    }

    private List<Note> notesOn(Reading<? extends Map<String, ?>> read, Collection<String> groups, String relation) {
        Set<String> earlier = read.data().keySet();
        Set<String> present = Set.copyOf(groups);
        List<String> unused =
                earlier.stream().filter(name -> !present.contains(name)).toList();
        List<String> without =
                groups.stream().filter(name -> !earlier.contains(name)).toList();
        Require.that(
                without.size() < groups.size(),
                "{withEarlier} shares no group with the data: %s has %s, and the data have %s",
                source.name(),
                earlier.isEmpty() ? "none" : Words.and(unused),
                Words.and(without));
        Notes notes = new Notes();
        notes.addAbout("Earlier data", read.notes());
        notes.assume(
                Note.Kind.PRIOR,
                "The earlier data (%s) count at %s of their weight, and %s the priors stated here.",
                source.name(),
                weight,
                relation);
        if (!unused.isEmpty()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "The earlier data for %s are not used, since the new data have no such group.",
                    Words.and(unused));
        }
        if (!without.isEmpty()) {
            notes.assume(Note.Kind.PRIOR, "There are no earlier data for %s.", Words.and(without));
        }
        return notes.toList();
    }
}
