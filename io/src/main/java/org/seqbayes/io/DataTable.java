package org.seqbayes.io;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.table.MemoryRows;
import org.seqbayes.io.table.Table;

/**
 * Tables in memory, as the data of any analysis. Their columns get a file's roles, checks and warnings, and a message about a "line" counts rows
 * from 1. A column is an array or an {@code Iterable} of numbers, text, truth values or dates. Null and NaN are missing values, which are refused
 * unless the options {@linkplain ReadOptions#withSkipIncomplete skip them}. The values are copied.
 *
 * <pre>{@code
 * double[] hours = {310, 480, 560, 900, 900};
 * boolean[] failed = {true, true, true, false, false};
 * LifeDataResult fit = LifeDataAnalysis.of(DataTable.ofLifetimes(hours, failed)).withPercentile(10).run();
 * }</pre>
 *
 * @since 1.2
 */
public final class DataTable {
    private DataTable() {}

    /**
     * Returns columns by name. Their roles are found from their names and values, as in a file.
     *
     * @throws IllegalArgumentException if there is no column, one is neither an array nor iterable, or their lengths differ
     */
    public static DataFile of(Map<String, ?> columns) {
        return of(columns, ReadOptions.DEFAULT);
    }

    /**
     * Returns columns by name, with options that may state their roles.
     *
     * @throws IllegalArgumentException if there is no column, one is neither an array nor iterable, or their lengths differ
     */
    public static DataFile of(Map<String, ?> columns, ReadOptions options) {
        Require.that(columns.keySet().stream().noneMatch(Objects::isNull), "a column's name is null");
        return of(List.copyOf(columns.keySet()), new ArrayList<>(columns.values()), options);
    }

    /**
     * Reads the remaining rows of a query, whose column labels are the names. The result set stays open.
     *
     * @throws SQLException if the database fails
     */
    public static DataFile of(ResultSet rows) throws SQLException {
        return of(rows, ReadOptions.DEFAULT);
    }

    /**
     * Reads the remaining rows of a query, with options that may state the columns' roles. The result set stays open.
     *
     * @throws SQLException if the database fails
     * @throws IllegalArgumentException if two columns have one label
     */
    public static DataFile of(ResultSet rows, ReadOptions options) throws SQLException {
        Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
            String label = Objects.requireNonNullElse(rows.getMetaData().getColumnLabel(column), "");
            Require.that(
                    columns.put(label, new ArrayList<>()) == null, "two columns of the query are labelled '%s'", label);
        }
        while (rows.next()) {
            int column = 1;
            for (List<@Nullable Object> values : columns.values()) {
                values.add(rows.getObject(column++));
            }
        }
        return of(columns, options);
    }

    /** Returns the lives of one lot. A unit that has not failed is a survivor, which is right-censored at its time. */
    public static DataFile ofLifetimes(double[] times, boolean[] failed) {
        return ofKind(DataKind.LIFETIMES, List.of("time", "failed"), times, failed);
    }

    /** Returns lives by group, with one element of each array for each unit. A unit that has not failed is right-censored at its time. */
    public static DataFile ofLifetimes(String[] groups, double[] times, boolean[] failed) {
        return ofKind(DataKind.LIFETIMES, List.of("group", "time", "failed"), groups, times, failed);
    }

    /** Returns pass/fail results, as so many successes of so many trials. A group may have several rows. */
    public static DataFile ofSuccesses(String[] groups, int[] successes, int[] trials) {
        return ofKind(DataKind.PASS_FAIL, List.of("group", "successes", "trials"), groups, successes, trials);
    }

    /** Returns Poisson counts, as so many events in some exposure. A group may have several rows. */
    public static DataFile ofEvents(String[] groups, int[] events, double[] exposures) {
        return ofKind(DataKind.COUNTS, List.of("group", "events", "exposure"), groups, events, exposures);
    }

    /** Returns exponential lives, as so many failures in a total time on test, which includes that of the survivors. A group may have several rows. */
    public static DataFile ofTotalTimes(String[] groups, int[] failures, double[] totalTimes) {
        return ofKind(DataKind.TOTAL_TIMES, List.of("group", "failures", "total time"), groups, failures, totalTimes);
    }

    /** Returns measurements by group, with one element of each array for each measurement. */
    public static DataFile ofMeasurements(String[] groups, double[] values) {
        return ofKind(DataKind.MEASUREMENTS, List.of("group", "value"), groups, values);
    }

    private static DataFile ofKind(DataKind kind, List<String> names, Object... columns) {
        return of(names, Arrays.asList(columns), ReadOptions.DEFAULT.withData(kind));
    }

    private static DataFile of(List<String> names, List<?> columns, ReadOptions options) {
        return new DataFile(Table.of(MemoryRows.of(names, columns), options.settings), Double.POSITIVE_INFINITY);
    }
}
