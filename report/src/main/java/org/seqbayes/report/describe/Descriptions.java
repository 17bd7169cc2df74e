package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.report.document.Document;
import org.seqbayes.selection.SelectionResult;

/** Finds the description of a result. */
public final class Descriptions {
    private record Entry<R extends Result>(Class<R> type, BiConsumer<R, Document> description) {
        Document describe(Result result) {
            Document document = new Document(result.notes());
            description.accept(type.cast(result), document);
            return document;
        }
    }

    private static List<Entry<?>> entries() {
        List<Entry<?>> entries = new ArrayList<>();
        // Where do I spend my next tests?

        // Which group is best?
        entries.add(new Entry<>(SelectionResult.class, SelectionDescription::describe));

        // Which group wins a race?

        // Which is best when causes are masked?

        // Does this lot meet its requirement?

        // What is known now?
        entries.add(new Entry<>(PosteriorResult.class, PosteriorDescription::describe));
        return entries;
    }

    /** The result of a command that still builds its own document. */
    public record Described(Document document) implements Result {
        @Override
        public List<Note> notes() {
            return document.notes;
        }
    }

    private Descriptions() {}

    /** Returns the document that every format renders. */
    public static Document of(Result result) {
        if (result instanceof Described described) {
            return described.document;
        }
        return entries().stream()
                .filter(entry -> entry.type.isInstance(result))
                .findFirst()
                .orElseThrow(() -> Require.refusal(
                        "there is no report for a %s", result.getClass().getName()))
                .describe(result);
    }
}
