package org.seqbayes.io.roles;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/**
 * The layouts of life data that other programs define, and whose names or codes would mislead the general matcher. The first whose names
 * match, and whose values agree, is the reading.
 *
 * <p>Columns are written {@code role=pattern}, where the pattern is for a {@linkplain Names#key reduced name} and {@code ?=} marks a
 * column that may be absent. Codes are written {@code code=}{@link Censoring}.
 */
public enum KnownLayout {
    /** SurPyval's manual, "Conventions". */
    SURPYVAL("SurPyval's", "time=x status=c count?=n start?=tl", "-1=LEFT 0=NONE 1=RIGHT 2=INTERVAL", match -> true),

    /** SurPyval's manual, "Conventions", with the two ends of each interval. */
    SURPYVAL_INTERVALS(
            "SurPyval's",
            "from=xl to=xr status=c count?=n start?=tl",
            "-1=LEFT 0=NONE 1=RIGHT 2=INTERVAL",
            match -> true),

    /** SurPyval's x and n, with no censoring. */
    SURPYVAL_COUNTS("SurPyval's", "time=x count=n", "", Match::isWholeTable),

    /** R's help for survival::Surv, type "interval". */
    R_INTERVAL(
            "R's Surv(time, time2, event)",
            "from=time1? to=time2 status=event|status",
            "0=RIGHT 1=NONE 2=LEFT 3=INTERVAL",
            match -> match.column(ColumnRole.STATUS).highest() == 3
                    || !match.everyRow(ColumnRole.FROM, ColumnRole.TO, (from, to) -> from < to)),

    /** The codes of R's Surv, beside ends under their usual names. */
    R_CODES(
            "R's Surv(time, time2, event)",
            "from=lower|left|from to=upper|right|to status=event|status",
            "0=RIGHT 1=NONE 2=LEFT 3=INTERVAL",
            match -> match.column(ColumnRole.STATUS).highest() == 3),

    /** R's help for survival::Surv, type "counting". */
    R_COUNTING(
            "R's Surv(time, time2, event)",
            "start=time1? time=time2 status=event|status",
            "",
            match -> match.everyRow(ColumnRole.START, ColumnRole.TIME, (start, stop) -> start < stop)),

    /** R's help for survival::Surv, type "interval2". */
    R_INTERVAL2(
            "R's Surv(time, time2)",
            "from=time1? to=time2",
            "",
            match -> match.everyRow(ColumnRole.FROM, ColumnRole.TO, (from, to) -> !(from > to))),

    /** The lifelines manual, fit_interval_censoring: an event is "observed" only if its two bounds are equal. */
    LIFELINES_INTERVALS(
            "lifelines'",
            "from=lower(bound)?|left to=upper(bound)?|right status=event(observed)?|observed|status|e",
            "1=NONE true=NONE 0=BY_ENDS false=BY_ENDS",
            Match::flagsEqualEnds),

    /** The lifelines manual's names for event_observed. */
    LIFELINES(
            "lifelines'",
            "status=e|observed",
            "1=NONE true=NONE t=NONE yes=NONE y=NONE 0=RIGHT false=RIGHT f=RIGHT no=RIGHT n=RIGHT",
            match -> match.column(ColumnRole.STATUS).key.length() > 1
                    || !match.table.named(Names.SPAN, Names.TIME).isEmpty()),

    /** WeibullR's help for mleframe, where a right end of −1 marks a suspension. */
    WEIBULLR(
            "WeibullR's",
            "from=left to=right count?=qty",
            "",
            match -> match.column(ColumnRole.TO).lowest() == -1),

    /** Python's reliability, module Convert_data: XCN. */
    XCN(
            "the XCN",
            "time=eventtime status=censor(ing)?code count?=number(ofevents)?",
            "f=NONE c=RIGHT 0=NONE 1=RIGHT",
            match -> true),

    /** Python's reliability, module Convert_data: FR, a list of failure times beside a list of survivors' times. */
    FR(
            "the FR",
            "time=fail(ure(time)?s?|ed) survivors=(right)?censored(times?)?|suspen(sions?|ded)(times?)?|survivors",
            "",
            match -> match.isWholeTable()
                    && match.table.rows > 1
                    && !match.column(ColumnRole.SURVIVORS).isBoolean());

    private static final Pattern SLOT = Pattern.compile("(\\w+)(\\??)=(\\S+)");

    private final String owner;
    private final String slots;
    private final ImmutableMap<String, Censoring> codes;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final Predicate<Match> valuesAgree;

    KnownLayout(String owner, String slots, String codes, Predicate<Match> valuesAgree) {
        this.owner = owner;
        this.slots = slots;
        this.codes = Splitter.on(' ').omitEmptyStrings().withKeyValueSeparator('=').split(codes).entrySet().stream()
                .collect(ImmutableMap.toImmutableMap(Map.Entry::getKey, code -> Censoring.valueOf(code.getValue())));
        this.valuesAgree = valuesAgree;
    }

    /** A layout, and the columns of a table that fill it. */
    public record Match(KnownLayout layout, Table table, Map<ColumnRole, Column> columns) {
        Column column(ColumnRole role) {
            return Objects.requireNonNull(columns.get(role));
        }

        /** Returns what the layout says of a code in a column. */
        Optional<Censoring> meaning(Column column, String code) {
            return column.equals(columns.get(ColumnRole.STATUS))
                    ? Optional.ofNullable(layout.codes.get(code))
                    : Optional.empty();
        }

        boolean holdsInspections() {
            Column status = columns.get(ColumnRole.STATUS);
            return columns.containsKey(ColumnRole.FROM)
                    || (status != null
                            && status.count(code -> meaning(status, code)
                                            .filter(Censoring::isInexact)
                                            .isPresent())
                                    > 0);
        }

        private boolean isWholeTable() {
            return table.columns.stream().allMatch(column -> columns.containsValue(column) || column.isBookkeeping());
        }

        private boolean everyRow(ColumnRole first, ColumnRole second, BiPredicate<Double, Double> test) {
            return RowPatterns.everyRow(
                    table,
                    cells -> test.test(
                            RowPatterns.number(cells, column(first)), RowPatterns.number(cells, column(second))));
        }

        private boolean flagsEqualEnds() {
            return RowPatterns.everyRow(
                            table,
                            cells -> !Names.TRUE_WORDS.has(Names.code(cells[column(ColumnRole.STATUS).index]))
                                    || RowPatterns.number(cells, column(ColumnRole.FROM))
                                            == RowPatterns.number(cells, column(ColumnRole.TO)))
                    && !everyRow(ColumnRole.FROM, ColumnRole.TO, (from, to) -> Double.isNaN(to) || from.equals(to));
        }
    }

    /** Returns the first layout that suits a table and what the user has said of it. */
    static Optional<Match> find(Roles roles) {
        return roles.options.has(Setting.WIDE)
                ? Optional.empty()
                : Arrays.stream(values())
                        .flatMap(layout -> layout.match(roles).stream())
                        .findFirst();
    }

    private Optional<Match> match(Roles roles) {
        Map<ColumnRole, Column> columns = new EnumMap<>(ColumnRole.class);
        for (MatchResult slot : SLOT.matcher(slots).results().toList()) {
            ColumnRole role = ColumnRole.valueOf(slot.group(1).toUpperCase(Locale.ROOT));
            List<Column> found = roles.eligible(role).stream()
                    .filter(column -> column.key.matches(slot.group(3)))
                    .filter(column -> role == ColumnRole.STATUS ? hasItsCodes(column) : column.holdsAges())
                    .toList();
            if (found.size() == 1) {
                columns.put(role, found.get(0));
            } else if (slot.group(2).isEmpty()) {
                return Optional.empty();
            }
        }
        boolean otherStatus = roles.eligible(ColumnRole.STATUS).stream()
                .anyMatch(column -> !columns.containsValue(column)
                        && Names.isAny(column.key, Names.FAILED, Names.SURVIVED, Names.CODED));
        return Optional.of(new Match(this, roles.table, columns))
                .filter(match -> !(otherStatus && this == LIFELINES) && valuesAgree.test(match));
    }

    private boolean hasItsCodes(Column status) {
        return status.filled > 0 && (codes.isEmpty() || status.isAll(codes::containsKey));
    }

    @Override
    public String toString() {
        return owner + " layout";
    }
}
