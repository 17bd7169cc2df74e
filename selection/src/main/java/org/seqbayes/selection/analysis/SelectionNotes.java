package org.seqbayes.selection.analysis;

import java.util.Set;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.BayesRule;

/** What is checked and said of every selection, whatever its data. */
final class SelectionNotes {
    private SelectionNotes() {}

    static void requireGroups(DataSource data, Set<String> names) {
        Require.that(!names.isEmpty(), "%s: there are no rows below the header", data.name());
        Require.that(
                names.size() > 1,
                "%s: selection needs two groups or more, but there is only %s; name the groups' column with {withGroup}",
                data.name(),
                names);
    }

    static void method(Notes notes, BayesRule rule) {
        notes.assume(
                Note.Kind.METHOD,
                "Groups are independent. The choice has the least expected %s loss; probabilities and losses are integrated to 1e-6.",
                rule.loss().name());
    }
}
