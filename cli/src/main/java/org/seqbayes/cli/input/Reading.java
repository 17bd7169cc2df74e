package org.seqbayes.cli.input;

import java.util.List;

/**
 * Data, with an account of how they were read.
 *
 * @param <T> the kind of data
 * @param data what was read
 * @param notes sentences to show the user: the columns used, the coding of the status, and whatever was left out
 * @deprecated use {@link org.seqbayes.core.analysis.Reading}
 */
@Deprecated
public record Reading<T>(T data, List<String> notes) {
    /** Copies the list. */
    public Reading {
        notes = List.copyOf(notes);
    }
}
