package org.seqbayes.core.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.seqbayes.core.notes.Note;

/**
 * Data, with an account of how they were read.
 *
 * @param <T> the kind of data
 * @param data what was read
 * @param notes the columns used, the coding of the status, whatever was left out, and any doubt
 */
public record Reading<T>(T data, List<Note> notes) {
    /** Copies the list. */
    public Reading {
        notes = List.copyOf(notes);
    }

    /** Returns data that came from no file, and so need no account. */
    public static <T> Reading<T> of(T data) {
        return new Reading<>(data, List.of());
    }

    /** Returns the data, having handed on the notes. */
    public T noting(Consumer<List<Note>> account) {
        account.accept(notes);
        return data;
    }
}
