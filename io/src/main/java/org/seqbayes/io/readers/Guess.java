package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.FileInspection;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.io.roles.Advice;
import org.seqbayes.io.roles.AmbiguityFinder;
import org.seqbayes.io.roles.DateRoles;
import org.seqbayes.io.roles.Doubt;
import org.seqbayes.io.roles.RoleFinder;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/**
 * What a reading has guessed, and the other readings of its table. Each of those has been tried, and its options leave nothing in doubt.
 * A doubt whose other readings all fail is none.
 */
public final class Guess {
    /** The rows on which another reading is tried. */
    private static final long TRIED_ROWS = 20_000;

    /** The other readings that a warning lists. */
    private static final int MOST_LISTED = 3;

    private static final int MOST_ROUNDS = 4;

    /** Options under which the table reads without a doubt, and the overview of that reading if it took in every row. */
    private record Tried(Advice advice, String overview) {}

    private final Table table;
    private final Function<RoleFinder, ? extends Reading<?>> form;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<FileInspection.Alternative> others = new ArrayList<>();
    private long triedRows = TRIED_ROWS;

    private Guess(Table table, Function<RoleFinder, ? extends Reading<?>> form) {
        this.table = table;
        this.form = form;
    }

    /** Takes the roles of a reading, and the form in which it was read. */
    Guess(Roles roles, Function<RoleFinder, ? extends Reading<?>> form) {
        this(roles.table, form);
        List<Doubt> raised = AmbiguityFinder.about(roles);
        if (!raised.isEmpty()
                && table.rows > TRIED_ROWS
                && attempt(Advice.NONE, false).isEmpty()) {
            // The first rows alone lack something, such as the end of a repair log.
            triedRows = Long.MAX_VALUE;
        }
        for (Doubt doubt : raised) {
            int before = others.size();
            for (Doubt.Other other : doubt.others()) {
                attempt(other.advice(), other.advice().changesKind())
                        .ifPresent(tried -> others.add(new FileInspection.Alternative(
                                tried.advice.message(), other.condition(), tried.overview)));
            }
            if (doubt.others().isEmpty() || others.size() > before) {
                doubts.add(doubt);
            }
        }
    }

    /** Reads a table in some form, and puts one warning before its notes if the reading is a guess. */
    public static <T> Reading<T> read(Table table, Function<RoleFinder, Reading<T>> form) {
        RoleFinder finder = new RoleFinder(table);
        Reading<T> reading;
        try {
            reading = form.apply(finder);
        } catch (InputException refusal) {
            throw explained(refusal, finder);
        }
        Optional<Note> warning = new Guess(finder.lastFound(), form).warning();
        return new Reading<>(
                reading.data(),
                Stream.concat(warning.stream(), reading.notes().stream()).toList());
    }

    /** Adds to a refusal whatever may be the way out: dates that were saved as numbers, or a kind of data that the columns do suit. */
    static Refusal explained(Refusal refusal, RoleFinder finder) {
        Table table = finder.table();
        List<Column> days =
                table.columns.stream().filter(DateRoles::holdsDayNumbers).toList();
        if (!days.isEmpty()) {
            return new Refusal(Message.of(
                    "%s. If the numbers in %s are a spreadsheet's day numbers, format them as dates and save it again",
                    refusal.reason(), Column.list(days)));
        }
        if (finder.hasFound() || table.options.has(Setting.DATA) || !table.options.has(Setting.KIND_OPEN)) {
            return refusal;
        }
        List<Message> kinds = Stream.of(DataKind.COUNTS, DataKind.MEASUREMENTS)
                .flatMap(kind -> new Guess(table, Forms::natural).attempt(Advice.of(Setting.DATA, kind), true).stream())
                .map(tried -> tried.advice.message())
                .toList();
        return kinds.isEmpty()
                ? refusal
                : new Refusal(Message.of(
                        "%s. It can be read with %s",
                        refusal.reason(),
                        kinds.size() == 1 ? kinds.get(0) : Message.of("%s, or with %s", kinds.get(0), kinds.get(1))));
    }

    /** Reads the table under some advice, to which it adds whatever settles the doubts that are left. */
    private Optional<Tried> attempt(Advice given, boolean natural) {
        Advice advice = given;
        for (int round = 1; ; round++) {
            RoleFinder finder;
            Reading<?> reading;
            try {
                finder = new RoleFinder(table.with(advice.applyTo(table.options), triedRows));
                reading = natural ? Forms.natural(finder) : form.apply(finder);
            } catch (IllegalArgumentException refused) {
                return Optional.empty();
            }
            Advice settled = AmbiguityFinder.about(finder.lastFound()).stream()
                    .map(Doubt::confirmation)
                    .reduce(advice, Advice::and);
            if (settled.message().equals(advice.message()) || round == MOST_ROUNDS) {
                return Optional.of(new Tried(advice, table.rows > triedRows ? "" : overview(reading)));
            }
            advice = settled;
        }
    }

    private static String overview(Reading<?> reading) {
        return reading.notes().stream()
                .filter(note -> note.kind() == Note.Kind.OVERVIEW)
                .map(Note::toString)
                .findFirst()
                .orElse("");
    }

    /** Returns every other reading. */
    List<FileInspection.Alternative> others() {
        return List.copyOf(others);
    }

    /** Returns the warning, unless the reading is sure. */
    Optional<Note> warning() {
        if (doubts.isEmpty()) {
            return Optional.empty();
        }
        Message text = Message.of(
                "The reading is a guess: %s.",
                joined(doubts.stream().map(Doubt::taken).distinct()));
        Advice stated = doubts.stream().map(Doubt::confirmation).reduce(Advice.NONE, Advice::and);
        Advice confirmation = attempt(stated, false).map(Tried::advice).orElse(stated);
        if (!confirmation.message().options().isEmpty()) {
            text = Message.of("%s If that is right, give %s.", text, confirmation.message());
        }
        if (!others.isEmpty()) {
            Message listed = joined(others.stream()
                    .limit(MOST_LISTED)
                    .map(other -> Message.of("%s if %s", other.options(), other.condition())));
            text = Message.of(
                    "%s %s %s.%s",
                    text,
                    confirmation.message().options().isEmpty() ? "Give" : "Otherwise give",
                    listed,
                    others.size() > MOST_LISTED ? " 'inspect' lists more readings." : "");
        }
        return Optional.of(Note.warning(Note.Kind.READING, text));
    }

    private static Message joined(Stream<Message> parts) {
        return parts.reduce((first, second) -> Message.of("%s; %s", first, second))
                .orElseThrow();
    }
}
