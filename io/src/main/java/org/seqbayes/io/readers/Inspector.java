package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.FileInspection;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.roles.RoleFinder;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Table;

/** Shows how a table is read when no analysis says what it needs. */
public final class Inspector {
    private static final int ROWS_SHOWN = 5;

    private Inspector() {}

    /** Returns the reading of a table, or its first rows and the reason why it has none. */
    public static FileInspection inspect(Table table) {
        RoleFinder finder = new RoleFinder(table);
        Reading<?> reading;
        try {
            reading = Forms.natural(finder);
        } catch (Refusal refusal) {
            Note reason = Note.warning(
                    Note.Kind.READING,
                    Message.of("%s.", Guess.explained(refusal, finder).reason()));
            return new FileInspection(Optional.empty(), fields(new Roles(table)), List.of(), List.of(reason));
        }
        Roles roles = finder.lastFound();
        Guess guess = new Guess(roles, Forms::natural);
        return new FileInspection(
                Optional.of(roles.isRepairLog() ? DataKind.REPAIRS : finder.kind()),
                fields(roles),
                guess.others(),
                Stream.concat(guess.warning().stream(), reading.notes().stream())
                        .toList());
    }

    private static List<FileInspection.Field> fields(Roles roles) {
        List<String[]> rows = new ArrayList<>();
        roles.table.forEach((line, cells) -> rows.add(cells) && rows.size() < ROWS_SHOWN);
        return roles.table.columns.stream()
                .map(column -> new FileInspection.Field(
                        column.name,
                        roles.roleOf(column).map(Words::name).orElse(""),
                        rows.stream().map(cells -> cells[column.index]).toList()))
                .toList();
    }
}
