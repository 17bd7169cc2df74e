package org.seqbayes.selection.analysis;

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
}
