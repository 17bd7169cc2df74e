package org.seqbayes.core.analysis;

import java.util.List;
import org.seqbayes.core.notes.Note;

/** What an analysis found. It is a value, which the module {@code report} can write in any format. */
public interface Result {
    /** Returns the warnings and the assumptions, those from reading the data included. */
    List<Note> notes();

    /** Returns the reasons to doubt the answer. */
    default List<Note> warnings() {
        return notes().stream().filter(Note::isWarning).toList();
    }
}
