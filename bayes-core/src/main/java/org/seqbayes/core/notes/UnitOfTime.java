package org.seqbayes.core.notes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What lives are measured in. It changes no figure, and travels from a file to a result as a note. */
public enum UnitOfTime {
    MILLISECONDS,
    SECONDS,
    MINUTES,
    HOURS,
    DAYS,
    WEEKS,
    MONTHS,
    YEARS,
    CYCLES,
    KILOCYCLES,
    KILOHOURS,
    REVOLUTIONS,
    MILES,
    KM;

    /** Returns the unit that some notes state, unless they state several. */
    public static Optional<UnitOfTime> in(List<Note> notes) {
        List<UnitOfTime> stated = notes.stream()
                .flatMap(note -> note.message().unit.stream())
                .distinct()
                .toList();
        return stated.size() == 1 ? Optional.of(stated.get(0)) : Optional.empty();
    }

    /** Returns the note that states it. */
    public Note note() {
        return Note.assumption(
                Note.Kind.READING, Message.of("Times are in %s.", toString()).stating(this));
    }

    /** Writes an amount with this unit, such as "1 hour" or "2.5 hours". */
    public String after(String amount) {
        return amount + " " + (amount.equals("1") ? toString().replaceFirst("s$", "") : toString());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
