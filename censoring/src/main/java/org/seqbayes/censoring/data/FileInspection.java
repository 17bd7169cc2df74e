package org.seqbayes.censoring.data;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/**
 * How a file is read: its first rows, each column's role, and its other readings. It is the result of the command {@code inspect}.
 *
 * @since 1.2
 */
public final class FileInspection implements Result {
    /**
     * A column of the file.
     *
     * @param name as in the header
     * @param role as {@code --column} names it; empty if the column is not used
     * @param cells those of the first rows
     */
    public record Field(String name, String role, List<String> cells) {
        /** Copies the list. */
        public Field {
            cells = List.copyOf(cells);
        }
    }

    /**
     * Another reading, which was tried.
     *
     * @param options that give it
     * @param condition on which it is the right one
     * @param overview of what it reads; empty if it was tried only on the first rows
     */
    public record Alternative(Message options, Message condition, String overview) {}

    private record Parts(
            Optional<DataKind> kind, List<Field> columns, List<Alternative> alternatives, List<Note> notes) {}

    private final Parts parts;

    /** Takes the parts, with no kind if the file cannot be read as it is. {@code DataFile.inspect} calls this. */
    public FileInspection(
            Optional<DataKind> kind, List<Field> columns, List<Alternative> alternatives, List<Note> notes) {
        parts = new Parts(kind, List.copyOf(columns), List.copyOf(alternatives), List.copyOf(notes));
    }

    /** Returns what the file is read as, unless it cannot be read without more options; a warning then says why. */
    public Optional<DataKind> kind() {
        return parts.kind;
    }

    /** Returns whether the file is read with no warning. */
    public boolean isSure() {
        return parts.notes.stream().noneMatch(Note::isWarning);
    }

    /** Returns the columns, in the order of the file. */
    public List<Field> columns() {
        return parts.columns;
    }

    /** Returns the other readings. */
    public List<Alternative> alternatives() {
        return parts.alternatives;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileInspection that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "FileInspection[" + parts.kind.map(Words::name).orElse("unread")
                + (isSure() ? ", sure]" : ", with warnings]");
    }
}
