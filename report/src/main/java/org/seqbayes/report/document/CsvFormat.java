package org.seqbayes.report.document;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders a report's main table as CSV, at full precision, under the JSON keys. */
public final class CsvFormat {
    private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\t\r]");

    private CsvFormat() {}

    /** Returns the text. */
    public static String render(Document document) {
        StringWriter text = new StringWriter();
        print(document, new PrintWriter(text));
        return text.toString();
    }

    /** Writes the text, and leaves the writer open. The rows are read twice and never held, since a study may have very many. */
    public static void print(Document document, PrintWriter out) {
        List<String> keys = rows(document)
                .flatMap(List::stream)
                .map(Fields.Field::key)
                .distinct()
                .toList();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(keys);
        rows(document).forEach(row -> {
            Map<String, String> cells = new HashMap<>();
            row.forEach(field -> cells.putIfAbsent(field.key(), cell(field.value())));
            csv.writeRecord(
                    keys.stream().map(key -> cells.getOrDefault(key, "")).toList());
        });
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<List<Fields.Field>> rows(Document document) {
        return document.csvRows().stream()
                .flatMap(row -> Flat.rows(List.of(row), false).stream())
                .map(row -> row.stream()
                        .flatMap(field -> Flat.forPrograms(field).stream())
                        .toList());
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isInfinite(number.doubleValue()) ? "" : JsonFormat.number(number);
        }
        String text = value instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining("|"))
                : value == null ? "" : value.toString();
        // A spreadsheet would run such text as a formula; the apostrophe keeps it text.
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
