package org.seqbayes.cli.command.common;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.io.ReadOptions;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.DateOrder;
import org.seqbayes.io.columns.RowMeaning;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read a file. */
public final class FileOptions {
    /** Flags whose words the libraries use in their plain sense. */
    public static final Set<String> COLUMNS = Set.of("--group", "--time", "--count", "--value");

    @Option(
            names = "--group",
            split = ",",
            paramLabel = "COLUMN",
            order = 100,
            description = "The column, or columns, of groups.")
    public String[] group = {};

    @Option(names = "--time", paramLabel = "COLUMN", order = 101, description = "The column of times or exposures.")
    @Nullable
    String time;

    @Option(
            names = "--status",
            paramLabel = "COLUMN",
            order = 102,
            description = "The column that tells failures from survivors.")
    @Nullable
    String status;

    @Option(
            names = "--failed",
            split = ",",
            paramLabel = "VALUE",
            order = 103,
            description = "The status code of a failure.")
    String[] failed = {};

    @Option(
            names = "--count",
            paramLabel = "COLUMN",
            order = 104,
            description = "The column of how many units a row stands for.")
    @Nullable
    public String count;

    @Option(
            names = "--value",
            paramLabel = "COLUMN",
            order = 105,
            description = "The column of measurements or events.")
    @Nullable
    public String value;

    @Option(names = "--wide", order = 106, description = "Each column is a group.")
    boolean wide;

    @Option(names = "--exclude", paramLabel = "GROUP", order = 107, description = "Leave out a group's rows.")
    String[] exclude = {};

    @Option(names = "--skip-incomplete", order = 108, description = "Skip rows with a missing value, and say so.")
    boolean skipIncomplete;

    @Option(
            names = "--data",
            paramLabel = "KIND",
            order = 98,
            description = "What the file holds: lifetimes, pass-fail, counts, measurements, repairs or inspections.")
    @Nullable
    public String data;

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            order = 99,
            description =
                    "A column's role: group, time, status, count, start, from, to, inspected, start-date, end-date, system, causes, value, outcome, trials, successes, failures, total-time, exposure, size, total, mean, sd, se, lower, upper or survivors.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--ignore",
            split = ",",
            paramLabel = "COLUMN",
            order = 106,
            description = "A column that has no bearing on the answer.")
    String[] ignore = {};

    @Option(
            names = "--survived",
            paramLabel = "VALUE",
            order = 103,
            description = "The status code, or the cause, of a survivor; '' for an empty cell.")
    List<String> survived = new ArrayList<>();

    @Mixin
    public TextOptions text = new TextOptions();

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            order = 112,
            description = "When the units with no end date were still running, such as 2024-12-31.")
    @Nullable
    String asOf;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            order = 113,
            description = "How to read a date such as 03/04/2024.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            order = 114,
            description = "The unit of the lives, such as hours (default for dates: days).")
    @Nullable
    String timeUnit;

    @Option(
            names = "--rows",
            paramLabel = "separate|cumulative|outages",
            order = 109,
            description =
                    "Whether rows stand alone (default), are running totals, or are outages with lives between them.")
    @Nullable
    public String rows;

    @Option(
            names = "--size",
            paramLabel = "N",
            order = 109,
            description = "The measurements behind each mean, if no column says.")
    @Nullable
    public Long size;

    public ReadOptions options() {
        ReadOptions options = text.alone()
                .withFailed(failed)
                .withExclude(exclude)
                .withIgnore(ignore)
                .withSurvived(survived.stream()
                        .flatMap(codes -> Arrays.stream(codes.split(",", -1)))
                        .toArray(String[]::new));
        for (Map.Entry<ColumnRole, List<String>> role : roles().entrySet()) {
            options = options.withColumn(role.getKey(), role.getValue().toArray(String[]::new));
        }
        if (data != null) {
            options = options.withData(Flags.choice("--data", data, DataKind.class));
        }
        if (asOf != null) {
            options = options.withAsOf(moment(asOf));
        }
        if (dateOrder != null) {
            options = options.withDateOrder(Flags.choice("--date-order", dateOrder, DateOrder.class));
        }
        if (timeUnit != null) {
            options = options.withTimeUnit(Flags.choice("--time-unit", timeUnit, UnitOfTime.class));
        }
        if (rows != null) {
            options = options.withRows(Flags.choice("--rows", rows, RowMeaning.class));
        }
        options = Flags.given(options, size, ReadOptions::withSize);
        options = Flags.when(options, wide, ReadOptions::withWide);
        return Flags.when(options, skipIncomplete, ReadOptions::withSkipIncomplete);
    }

    /** Returns whether a flag names the column of a role. */
    public boolean states(ColumnRole role) {
        return roles().containsKey(role);
    }

    private static LocalDateTime moment(String text) {
        String iso = text.strip().replace(' ', 'T');
        try {
            return iso.contains("T")
                    ? LocalDateTime.parse(iso)
                    : LocalDate.parse(iso).atStartOfDay();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "--as-of must be a date written as 2024-12-31 or 2024-12-31T14:30, but is '" + text + "'", e);
        }
    }

    private Map<ColumnRole, List<String>> roles() {
        Map<ColumnRole, List<String>> roles = new EnumMap<>(ColumnRole.class);
        BiConsumer<ColumnRole, @Nullable String> add = (role, name) -> {
            if (name != null) {
                roles.computeIfAbsent(role, first -> new ArrayList<>()).add(name);
            }
        };
        Arrays.stream(group).forEach(name -> add.accept(ColumnRole.GROUP, name));
        add.accept(ColumnRole.TIME, time);
        add.accept(ColumnRole.STATUS, status);
        add.accept(ColumnRole.COUNT, count);
        add.accept(ColumnRole.VALUE, value);
        for (String column : columns) {
            String[] parts = column.split("=", 2);
            Require.that(
                    parts.length == 2, "--column must be written ROLE=NAME, such as trials=built, but is '%s'", column);
            add.accept(Flags.choice("the role in --column", parts[0].strip(), ColumnRole.class), parts[1]);
        }
        return roles;
    }

    public static void refuseColumns(Task task) {
        refuseReading(task);
        task.refuse("without a data file", "--data");
    }

    /** Refuses the flags that read a file, but for --data, which may also say what the tests to come will give. */
    public static void refuseReading(Task task) {
        task.refuse(
                "without a data file",
                "--group",
                "--time",
                "--status",
                "--failed",
                "--count",
                "--value",
                "--wide",
                "--exclude",
                "--skip-incomplete",
                "--column",
                "--ignore",
                "--survived",
                "--as-of",
                "--date-order",
                "--rows",
                "--size",
                "--time-unit");
    }
}
