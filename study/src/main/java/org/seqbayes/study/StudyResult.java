package org.seqbayes.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** What a study found. Its report's CSV is one table of all the results, and its page plots them against the settings. */
public final class StudyResult implements Result {
    record Parts(Optional<String> file, List<Outcome> outcomes, List<String> figures, List<Note> notes) {}

    private final Parts parts;

    StudyResult(Parts parts) {
        this.parts = parts;
    }

    /** Returns the name of the study's file, if it kept one. */
    public Optional<String> file() {
        return parts.file;
    }

    /** Returns what came of each setting, in the grid's order. Those of a large study are read from a temporary file as they are asked for. */
    public List<Outcome> outcomes() {
        return parts.outcomes;
    }

    /** Returns the columns that the text shows and the page plots. */
    public List<String> figures() {
        return parts.figures;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StudyResult that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.count(outcomes().size(), "setting")
                + file().map(name -> " in " + name).orElse("");
    }
}
