package org.seqbayes.selection.analysis;

import org.seqbayes.core.internal.Numbers;

import java.util.Collection;
import org.seqbayes.censoring.Lifetimes;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Selection;

/** What is checked and said of every selection, whatever its data. */
final class SelectionNotes {
    /** Probabilities closer than this are printed alike. */
    private static final double CLOSE = 1e-3;

    /** Even lives that end by wear rarely have a Weibull shape above this. */
    private static final double STEEPEST_LIFE = 8;

    /** With fewer degrees of freedom, real lives often lie that close together by chance. */
    private static final int FEWEST_DEGREES = 3;

    private SelectionNotes() {}

    static void requireGroups(DataSource data, Set<String> names) {
        Require.that(!names.isEmpty(), "%s: there are no rows below the header", data.name());
        Require.that(
                names.size() > 1,
                "%s: selection needs two groups or more, but there is only %s; name the groups' column with {withGroup}",
                data.name(),
                names);
    }

    /** Warns of reasons to doubt the choice, and returns whether it rests on the prior. */
    static boolean doubts(Notes notes, Selection selection, PriorReliance reliance, Optional<Belief> prior) {
        Selection.Group chosen = selection.group(selection.selected().get(0));
        Optional<String> reason = reliance.reason(selection, prior);
        reason.ifPresent(why -> notes.warn(
                Note.Kind.PRIOR,
                "The choice of %s rests on the prior: %s. Test more, or check {withPrior}.",
                chosen.name(),
                why));
        Selection.Group likeliest = Collections.max(
                selection.groups(),
                Comparator.comparingDouble(group -> group.probabilityBest().value()));
        if (!selection.selected().contains(likeliest.name())
                && likeliest.probabilityBest().value()
                        > chosen.probabilityBest().value() + CLOSE) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "Group %s is likelier to be the best (%s) than %s (%s), which has the least expected loss; {withLoss zero-one} chooses the likeliest.",
                    likeliest.name(),
                    Words.percent(likeliest.probabilityBest()),
                    chosen.name(),
                    Words.percent(chosen.probabilityBest()));
        }
        return reason.isPresent();
    }

    static void defaultPrior(Notes notes) {
        notes.assume(
                Note.Kind.PRIOR,
                "No prior was given, so each mean life has one that is flat in its logarithm up to the pooled estimate and falls beyond it. That leaves a group with a few failures to its own data.");
    }

    static void method(Notes notes, BayesRule rule) {
        notes.assume(
                Note.Kind.METHOD,
                "Groups are independent. The choice has the least expected %s loss; probabilities and losses are integrated to 1e-6.",
                rule.loss().name());
    }

/** Warns of uncensored values that scatter too little to be lives. The logarithm of a Weibull life has sd π/(√6·shape). */
static void couldBeMeasurements(Notes notes, Collection<Lifetimes> groups) {
    double squares = 0;
    double degrees = 0;
    for (Lifetimes group : groups) {
        if (group.survivors() > 0 || group.entries().stream().anyMatch(entry -> entry.time() == 0)) { return; }
        double mean = group.entries().stream().mapToDouble(entry -> (double) entry.failures() * Math.log(entry.time())).sum() / (double) Math.max(1, group.failures());
        if (group.entries().size() > 1) {
            squares += group.entries().stream().mapToDouble(entry -> (double) entry.failures() * Math.pow(Math.log(entry.time()) - mean, 2)).sum();
            degrees += (double) (group.failures() - 1);
        }
    }
    double shape = Math.PI * Math.sqrt(degrees / (6 * squares));
    if (degrees >= FEWEST_DEGREES && shape > STEEPEST_LIFE) {
        notes.warn(Note.Kind.READING, "The values were read as lifetimes, but their Weibull shape, about %s, is far above that of real lives. If they are measurements, give {withData measurements}.", Numbers.rounded(shape, 2));
    }
}
}
