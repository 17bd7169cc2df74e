package org.seqbayes.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.io.readers.SettingsReader;
import org.seqbayes.io.table.Source;
import org.seqbayes.io.table.Table;

/**
 * Reads the settings of a study: a table with names in its first row, whose values stay text. A title may stand above
 * them. A heading such as "Allowed Failures" gives the name {@code allowed-failures}.
 *
 * <pre>{@code
 * List<Map<String, String>> rows = SettingsTable.read(Path.of("docs/examples/settings.csv"), ReadOptions.DEFAULT).data();
 * }</pre>
 */
public final class SettingsTable {
    private SettingsTable() {}

    /** Reads a text file or a workbook. Of the options, the sheet, the encoding and the decimal mark apply. */
    public static Reading<List<Map<String, String>>> read(Path file, ReadOptions options) {
        return SettingsReader.read(Table.withNamesOnTop(Source.of(file), options.settings));
    }

    /** Reads a stream to its end, without closing it. The name is for messages. */
    public static Reading<List<Map<String, String>>> read(InputStream stream, String name, ReadOptions options) {
        return SettingsReader.read(Table.withNamesOnTop(Source.of(stream, name), options.settings));
    }
}
