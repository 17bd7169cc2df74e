package org.seqbayes.io;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.DateOrder;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Settings;

/**
 * What a file cannot say for itself. Columns are named in any letter case.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.DEFAULT.withGroup("vendor").withStatus("code").withFailed("2");
 * }</pre>
 */
public final class ReadOptions {
    /** Works everything out from the file, and refuses where it cannot. */
    public static final ReadOptions DEFAULT = new ReadOptions(Settings.NONE);

    final Settings settings;

    private ReadOptions(Settings settings) {
        this.settings = settings;
    }

    private ReadOptions with(Setting setting, String... values) {
        return new ReadOptions(settings.with(setting, List.of(values)));
    }

    /** Says what the file holds. */
    public ReadOptions withData(DataKind kind) {
        return with(Setting.DATA, kind.name());
    }

    /** Gives a role to a column, known by its name or by its place from 1. Only groups and causes can have several. */
    public ReadOptions withColumn(ColumnRole role, String... columns) {
        return new ReadOptions(settings.with(role, List.of(columns)));
    }

    /** Says that these columns have no bearing on the answer. */
    public ReadOptions withIgnore(String... columns) {
        return with(Setting.IGNORE, columns);
    }

    /** Names the column of groups, or several whose values are joined by a slash. */
    public ReadOptions withGroup(String... columns) {
        return withColumn(ColumnRole.GROUP, columns);
    }

    /** Names the column of times, or of exposures. */
    public ReadOptions withTime(String column) {
        return withColumn(ColumnRole.TIME, column);
    }

    /** Names the column that tells failures from survivors, or from successes. */
    public ReadOptions withStatus(String column) {
        return withColumn(ColumnRole.STATUS, column);
    }

    /** Names the column that says how many units a row stands for. */
    public ReadOptions withCount(String column) {
        return withColumn(ColumnRole.COUNT, column);
    }

    /** Names the column of candidate causes, or one true/false column for each cause. */
    public ReadOptions withCauses(String... columns) {
        return withColumn(ColumnRole.CAUSES, columns);
    }

    /** Names the column of measurements, or of events. */
    public ReadOptions withValue(String column) {
        return withColumn(ColumnRole.VALUE, column);
    }

    /** Names the status codes of a failure; every other code is then a survivor, or a success. */
    public ReadOptions withFailed(String... codes) {
        return with(Setting.FAILED, codes);
    }

    /** Names the status codes, or the causes, that mark a survivor or a success. The empty code stands for an empty cell. */
    public ReadOptions withSurvived(String... codes) {
        return with(Setting.SURVIVED, codes);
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

    /** Gives the day at whose start the units with no end date were still running. Nothing later is counted. */
    public ReadOptions withAsOf(LocalDate date) {
        return withAsOf(date.atStartOfDay());
    }

    /** Gives the moment at which the units with no end date were still running. Nothing later is counted. */
    public ReadOptions withAsOf(LocalDateTime moment) {
        Require.that(
                moment.getYear() >= 1 && moment.getYear() <= 9999,
                "{withAsOf} must be in a year from 1 to 9999, but is %s",
                moment.toString());
        return with(Setting.AS_OF, moment.toString());
    }

    /** Says how to read a date such as 03/04/2024. */
    public ReadOptions withDateOrder(DateOrder order) {
        return with(Setting.DATE_ORDER, order.name());
    }

    /** Names the unit of the lives. The time between two dates is turned into it, and is otherwise in days; numbers are only labelled. */
    public ReadOptions withTimeUnit(UnitOfTime unit) {
        return with(Setting.TIME_UNIT, unit.name());
    }

    /** Says that each column is a group. */
    public ReadOptions withWide() {
        return with(Setting.WIDE, "");
    }

    /**
     * Says how the rows bear on one another.
     *
     * @since 1.2
     */
    public ReadOptions withRows(RowMeaning meaning) {
        return with(Setting.ROWS, meaning.name());
    }

    /**
     * Gives the number of measurements behind each mean, where no column does.
     *
     * @since 1.2
     */
    public ReadOptions withSize(long size) {
        Require.that(size > 0, "{withSize} must be 1 or more, but is %s", size);
        return with(Setting.SIZE, String.valueOf(size));
    }

    /** Skips the rows that lack a value in a column that is used, and says how many in the notes. */
    public ReadOptions withSkipIncomplete() {
        return with(Setting.SKIP_INCOMPLETE, "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return "ReadOptions" + settings.values() + settings.roles();
    }
}
