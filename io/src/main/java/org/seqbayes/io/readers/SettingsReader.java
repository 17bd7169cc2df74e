package org.seqbayes.io.readers;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/** Reads the settings of a study: names in the first row, and below them values that stay text. */
public final class SettingsReader {
    /** A decimal comma, or else a list of two numbers. */
    private static final Pattern COMMA = Pattern.compile("-?\\d+,\\d+([eE][-+]?\\d+)?");

    private SettingsReader() {}

    public static Reading<List<Map<String, String>>> read(Table table) {
        Set<String> names = new HashSet<>();
        for (Column column : table.columns) {
            if (name(column).isEmpty() || !names.add(name(column))) {
                throw table.fault(
                        "column %s needs a name of its own in the first row, but has %s",
                        column.index + 1, InputException.quote(column.name));
            }
        }
        if (table.rows == 0) {
            throw table.fault("there are no settings below the names");
        }
        List<Map<String, String>> rows = new ArrayList<>();
        table.forEach((line, cells) -> {
            Map<String, String> row = new LinkedHashMap<>();
            table.columns.forEach(column -> row.put(name(column), value(table, line, cells[column.index])));
            return rows.add(ImmutableMap.copyOf(row));
        });
        return new Reading<>(List.copyOf(rows), table.notes.toList());
    }

    /** A heading such as "Allowed Failures" is spelled as its flag is; "meanLife" and "N" stay. */
    private static String name(Column column) {
        String name = column.name.replaceFirst("^--", "");
        boolean heading = name.matches("\\p{Lu}.+|.* .*");
        return heading ? name.toLowerCase(Locale.ROOT).replaceAll(" +", "-") : name;
    }

    private static String value(Table table, long line, String cell) {
        if (!COMMA.matcher(cell).matches()) {
            return cell;
        }
        String mark = table.options
                .get(Setting.DECIMAL)
                .orElseThrow(() -> new InputException(
                        table.name,
                        line,
                        "%s could be one number or two; give {withDecimal comma} if it is one, or {withDecimal point} if two",
                        InputException.quote(cell)));
        return mark.equals(",") ? cell.replace(',', '.') : cell;
    }
}
