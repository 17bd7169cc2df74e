package org.seqbayes.cli.input;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.core.internal.Require;

/** What a file cannot say for itself. Columns are named in any letter case. */
public final class ReadOptions {
    /** Works everything out from the file, and refuses where it cannot. */
    public static final ReadOptions DEFAULT = new ReadOptions(Map.of());

    /** Each setting is named as its flag is. */
    enum Setting {
        GROUP,
        TIME,
        STATUS,
        COUNT,
        CAUSES,
        VALUE,
        FAILED,
        EXCLUDE,
        WIDE,
        SHEET,
        ENCODING,
        DECIMAL,
        SKIP_INCOMPLETE;

        String flag() {
            return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Map<Setting, List<String>> settings;

    private ReadOptions(Map<Setting, List<String>> settings) {
        this.settings = settings;
    }

    private ReadOptions with(Setting setting, String... values) {
        Map<Setting, List<String>> next = new EnumMap<>(Setting.class);
        next.putAll(settings);
        next.put(setting, List.of(values));
        return new ReadOptions(next);
    }

    /** Names the column of groups, or several whose values are joined by a slash. */
    public ReadOptions withGroup(String... columns) {
        return with(Setting.GROUP, columns);
    }

    /** Names the column of times, or of exposures. */
    public ReadOptions withTime(String column) {
        return with(Setting.TIME, column);
    }

    /** Names the column that tells failures from survivors, or from successes. */
    public ReadOptions withStatus(String column) {
        return with(Setting.STATUS, column);
    }

    /** Names the column that says how many units a row stands for. */
    public ReadOptions withCount(String column) {
        return with(Setting.COUNT, column);
    }

    /** Names the column of candidate causes, or one true/false column for each cause. */
    public ReadOptions withCauses(String... columns) {
        return with(Setting.CAUSES, columns);
    }

    /** Names the column of measurements, or of events. */
    public ReadOptions withValue(String column) {
        return with(Setting.VALUE, column);
    }

    /** Names the status codes of a failure; every other code is then a survivor, or a success. */
    public ReadOptions withFailed(String... codes) {
        return with(Setting.FAILED, codes);
    }

    /** Leaves out the rows of these groups. */
    public ReadOptions withExclude(String... groups) {
        return with(Setting.EXCLUDE, groups);
    }

    /** Chooses a workbook's sheet, by its name or its number from 1. */
    public ReadOptions withSheet(String sheet) {
        return with(Setting.SHEET, sheet);
    }

    /** Gives the encoding of a text file that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        return with(Setting.ENCODING, encoding.name());
    }

    /** Says which of '.' and ',' is the decimal mark. */
    public ReadOptions withDecimal(char mark) {
        Require.that(mark == '.' || mark == ',', "decimal must be '.' or ',', but is '%s'", mark);
        return with(Setting.DECIMAL, String.valueOf(mark));
    }

    /** Says that each column is a group. */
    public ReadOptions withWide() {
        return with(Setting.WIDE, "");
    }

    /** Skips the rows that lack a value in a column that is used, and says how many in the notes. */
    public ReadOptions withSkipIncomplete() {
        return with(Setting.SKIP_INCOMPLETE, "");
    }

    List<String> all(Setting setting) {
        return settings.getOrDefault(setting, List.of());
    }

    Optional<String> get(Setting setting) {
        return all(setting).stream().findFirst();
    }

    boolean has(Setting setting) {
        return !all(setting).isEmpty();
    }

    /** Returns the names of all the columns that were named. */
    List<String> columns() {
        return EnumSet.range(Setting.GROUP, Setting.VALUE).stream()
                .flatMap(s -> all(s).stream())
                .toList();
    }
}
