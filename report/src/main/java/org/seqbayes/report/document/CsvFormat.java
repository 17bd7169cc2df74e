package org.seqbayes.report.document;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Renders a report's main table as CSV, at full precision, under the JSON keys. */
public final class CsvFormat {
    private CsvFormat() {}

    /** Returns the text. */
    public static String render(Document document) {
        List<Map<String, String>> rows = Flat.rows(document.csvRows(), false).stream()
                .<Map<String, String>>map(row -> row.stream()
                        .flatMap(field -> Flat.forPrograms(field).stream())
                        .collect(Collectors.toMap(
                                Fields.Field::key, field -> cell(field.value()), (a, b) -> a, LinkedHashMap::new)))
                .toList();
        List<String> keys =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        StringWriter out = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            csv.writeRecord(keys);
            rows.forEach(row -> csv.writeRecord(
                    keys.stream().map(key -> row.getOrDefault(key, "")).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isInfinite(number.doubleValue()) ? "" : JsonFormat.number(number);
        }
        String text = value instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining("|"))
                : value == null ? "" : value.toString();
        // A spreadsheet would run such text as a formula; the apostrophe keeps it text.
        return text.matches("(?s)\\s*[-=+@].*|[\t\r].*") ? "'" + text : text;
    }
}
