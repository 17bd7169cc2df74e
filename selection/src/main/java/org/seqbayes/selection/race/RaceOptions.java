package org.seqbayes.selection.race;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.Words;

/** The options of a {@link RaceAnalysis}, and the race that they describe; null is not given. */
final class RaceOptions extends Copyable {
    double ratio;
    double confidence;
    List<String> groupNames = List.of();
    PerGroup<Double> units = PerGroup.none("withUnits");
    PerGroup<Double> guarantees = PerGroup.none("withGuarantee");
    PerGroup<Double> starts = PerGroup.none("withStart");
    List<Double> means = List.of();
    SimulationOptions simulation = SimulationOptions.DEFAULT;
    boolean unknownGuarantee;
    boolean noReplace;

    @Nullable
    Integer groupCount;

    @Nullable
    Double rateGap;

    @Nullable
    RaceRule rule;

    @Nullable
    Integer fixedFailures;

    @Nullable
    Double now;

    /** Returns the groups that are named, logged or counted. Those that are only counted get numbers for names. */
    List<String> names(Collection<String> logged) {
        Set<String> names = new LinkedHashSet<>(groupNames.isEmpty() ? logged : groupNames);
        if (groupNames.isEmpty() && (groupCount == null || logged.isEmpty())) {
            names.addAll(units.named().keySet());
        }
        int count = names.isEmpty() ? means.size() : 0;
        if (groupCount != null) {
            count = Require.within("groups", groupCount, Math.max(2, names.size()), Race.MAX_GROUPS);
        }
        for (int number = 1; names.size() < count; number++) {
            names.add(logged.isEmpty() ? String.valueOf(number) : "unfailed " + number);
        }
        names.addAll(logged);
        Require.that(
                names.size() > 1,
                "{withGroups} is needed: a race has two groups or more, and %s",
                names.isEmpty() ? "none is known" : "only " + names + " is known");
        return List.copyOf(names);
    }

    Race race(List<String> names) {
        PerGroup<Double> sizes = (units.isEmpty() ? units.with(1.0) : units).inOrder(names);
        PerGroup<Double> periods = guarantees.inOrder(names);
        PerGroup<Double> begins = starts.inOrder(names);
        List<Entrant> entrants = new ArrayList<>();
        for (String name : names) {
            int size = (int) Require.within("units", Require.whole("units", sizes.get(name)), 1, 1e9);
            entrants.add(new Entrant(
                    name,
                    size,
                    periods.find(name).orElse(0.0),
                    begins.find(name).orElse(0.0)));
        }
        Race race = Race.of(entrants, ratio, confidence).withReplacement(!noReplace);
        if (rateGap != null) {
            race = race.withRateGap(rateGap);
        }
        if (unknownGuarantee) {
            Require.unused("withRateGap", rateGap, "with {withUnknownGuarantee}");
            Require.unused("withRule", rule, "with {withUnknownGuarantee}");
            Require.that(race.isEven(), "{withUnknownGuarantee} needs equal units and starts, and replacement");
        }
        return rule == null ? race : race.withRule(rule);
    }

    /** States the model, and what the race's rule promises. */
    void notePromise(Race race, Notes notes) {
        RaceRule used = race.rule();
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are exponential beyond any guarantee period, and failed units are %s.",
                noReplace ? "not replaced" : "replaced at once");
        String outcome = noReplace ? "is right or undecided" : "is right";
        notes.assume(
                Note.Kind.METHOD,
                "Rule %s %s with probability at least %s whenever the best mean is %s times the next or more%s.",
                used.label(),
                used == RaceRule.R1_STAR ? "only approximates a rule that is right" : outcome,
                Words.level(confidence),
                ratio,
                used.usesRateGap() ? " and their failure rates differ by " + Words.of(rateGap) + " or more" : "");
        if (unknownGuarantee) {
            notes.assume(Note.Kind.MODEL, "The groups share a guarantee period, which the rule does not need to know.");
        }
        if (used == RaceRule.EQUAL_LIFE) {
            notes.assume(
                    Note.Kind.METHOD,
                    "Failures count only within the smallest Poisson life of any group, because Sobel's rules fail when groups are run unequally.");
        }
        if (rateGap != null && !used.usesRateGap()) {
            notes.assume(Note.Kind.METHOD, "This rule does not use the rate gap.");
        }
    }
}
