package org.seqbayes.cli.input;

import java.nio.charset.Charset;

/**
 * What a file cannot say for itself. Columns are named in any letter case.
 *
 * @deprecated use {@link org.seqbayes.io.ReadOptions}
 */
@Deprecated
public final class ReadOptions {
    /** Works everything out from the file, and refuses where it cannot. */
    public static final ReadOptions DEFAULT = new ReadOptions(org.seqbayes.io.ReadOptions.DEFAULT);

    final org.seqbayes.io.ReadOptions options;

    private ReadOptions(org.seqbayes.io.ReadOptions options) {
        this.options = options;
    }

    /** Names the column of groups, or several whose values are joined by a slash. */
    public ReadOptions withGroup(String... columns) {
        return new ReadOptions(options.withGroup(columns));
    }

    /** Names the column of times, or of exposures. */
    public ReadOptions withTime(String column) {
        return new ReadOptions(options.withTime(column));
    }

    /** Names the column that tells failures from survivors, or from successes. */
    public ReadOptions withStatus(String column) {
        return new ReadOptions(options.withStatus(column));
    }

    /** Names the column that says how many units a row stands for. */
    public ReadOptions withCount(String column) {
        return new ReadOptions(options.withCount(column));
    }

    /** Names the column of candidate causes, or one true/false column for each cause. */
    public ReadOptions withCauses(String... columns) {
        return new ReadOptions(options.withCauses(columns));
    }

    /** Names the column of measurements, or of events. */
    public ReadOptions withValue(String column) {
        return new ReadOptions(options.withValue(column));
    }

    /** Names the status codes of a failure; every other code is then a survivor, or a success. */
    public ReadOptions withFailed(String... codes) {
        return new ReadOptions(options.withFailed(codes));
    }

    /** Leaves out the rows of these groups. */
    public ReadOptions withExclude(String... groups) {
        return new ReadOptions(options.withExclude(groups));
    }

    /** Chooses a workbook's sheet, by its name or its number from 1. */
    public ReadOptions withSheet(String sheet) {
        return new ReadOptions(options.withSheet(sheet));
    }

    /** Gives the encoding of a text file that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(options.withEncoding(encoding));
    }

    /** Says which of '.' and ',' is the decimal mark. */
    public ReadOptions withDecimal(char mark) {
        return new ReadOptions(options.withDecimal(mark));
    }

    /** Says that each column is a group. */
    public ReadOptions withWide() {
        return new ReadOptions(options.withWide());
    }

    /** Skips the rows that lack a value in a column that is used, and says how many in the notes. */
    public ReadOptions withSkipIncomplete() {
        return new ReadOptions(options.withSkipIncomplete());
    }
}
