package org.seqbayes.core.analysis;

import java.util.List;
import java.util.Optional;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.UnitOfTime;

/** What an analysis found. It is a value, which the module {@code report} can write in any format. */
public interface Result {
    /** Returns the warnings and the assumptions, those from reading the data included. */
    List<Note> notes();

    /** Returns the unit of its times, such as "hours", if the data's header names one. */
    default Optional<String> timeUnit() {
        return UnitOfTime.in(notes()).map(UnitOfTime::toString);
    }

    /** Returns the reasons to doubt the answer. */
    default List<Note> warnings() {
        return notes().stream().filter(Note::isWarning).toList();
    }
}
