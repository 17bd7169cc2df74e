package org.seqbayes.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.seqbayes.core.Figure;
import org.seqbayes.report.document.Fields.Field;

/** Flattens nested fields into rows: inner fields become further columns, and an inner table further rows. */
final class Flat {
    private Flat() {}

    /** For people, only labelled fields are kept. Keys are joined with dots. */
    static List<List<Field>> rows(List<Fields> rows, boolean forPeople) {
        return rows.stream().flatMap(row -> expand(row, "", forPeople).stream()).toList();
    }

    private static List<List<Field>> expand(Fields fields, String prefix, boolean forPeople) {
        List<List<Field>> rows = new ArrayList<>(List.of(new ArrayList<>()));
        for (Field field : fields.fields) {
            if (forPeople ? field.label() == null : field.value() instanceof Fields.Rows aside && !aside.inCsv()) {
                continue;
            }
            String key = prefix + field.key();
            List<List<Field>> parts = field.value() instanceof Fields inner
                    ? expand(inner, key + ".", forPeople)
                    : field.value() instanceof Fields.Rows table
                            ? table.rows().stream()
                                    .flatMap(row -> expand(row, key + ".", forPeople).stream())
                                    .toList()
                            : List.of(List.of(new Field(key, field.label(), field.value())));
            List<List<Field>> longer = new ArrayList<>();
            for (List<Field> row : rows) {
                for (List<Field> part : parts) {
                    List<Field> joined = parts.size() == 1 ? row : new ArrayList<>(row);
                    joined.addAll(part);
                    longer.add(joined);
                }
            }
            rows = parts.isEmpty() ? rows : longer;
        }
        return rows;
    }

    /** Returns the keys of the inner tables that become further rows for programs. */
    static Stream<String> tables(Fields fields, String prefix) {
        return fields.fields.stream().flatMap(field -> {
            String key = prefix + field.key();
            if (field.value() instanceof Fields.Rows table && table.inCsv()) {
                return Stream.concat(Stream.of(key), table.rows().stream().flatMap(row -> tables(row, key + ".")));
            }
            return field.value() instanceof Fields inner ? tables(inner, key + ".") : Stream.empty();
        });
    }

    /** For programs, a figure is its value, with its accuracy and standard error under keys of their own. */
    static List<Field> forPrograms(Field field) {
        if (field.key().equals(Fields.UNNAMED)) {
            return List.of();
        }
        Object value = field.value() instanceof Fields.Shown shown ? shown.value() : field.value();
        if (!(value instanceof Figure figure)) {
            return List.of(new Field(field.key(), null, value));
        }
        return List.of(
                new Field(field.key(), null, figure.value()),
                new Field(
                        field.key() + "Accuracy", null, figure.accuracy().name().toLowerCase(Locale.ROOT)),
                new Field(
                        field.key() + "StandardError",
                        null,
                        figure.accuracy() == Figure.Accuracy.SIMULATED ? figure.standardError() : null));
    }
}
