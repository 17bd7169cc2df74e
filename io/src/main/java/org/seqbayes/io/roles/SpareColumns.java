package org.seqbayes.io.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/**
 * Finds the other roles that a spare column could have: one that is left over, or that became the groups for want of a better. It judges
 * by the values. A name can clear a column, as that of a label or a condition of the test, or draw attention to it among many.
 */
final class SpareColumns {
    private static final Pattern COUNTS = Pattern.compile("count|freq|num|qty|quant|weight|anzahl|nombre|cantidad|^w$");
    private static final Pattern EXPOSURES = Pattern.compile(
            "expos|usage|year|pyr|pop|risk|service|holder|volume|area|length|size|distance|vehicle|person");

    private final Roles roles;
    private final Table table;
    private final List<Column> spare;

    private SpareColumns(Roles roles) {
        this.roles = roles;
        table = roles.table;
        spare = new ArrayList<>(roles.leftOver());
        // Numbers that repeat do not number the rows, whatever their name says.
        roles.free(table.columns).stream()
                .filter(column ->
                        column.isBookkeeping() && column.isNumeric() && column.repeats() && !column.key.equals("date"))
                .forEach(spare::add);
        if (!roles.isStated(ColumnRole.GROUP)) {
            roles.get(ColumnRole.GROUP)
                    .filter(column -> !Names.GROUP.has(column.key))
                    .ifPresent(spare::add);
        }
    }

    static void doubt(Roles roles) {
        SpareColumns columns = new SpareColumns(roles);
        columns.spare.stream()
                .map(columns::examine)
                .filter(doubt -> !doubt.others().isEmpty())
                .forEach(roles::doubt);
    }

    private Doubt examine(Column column) {
        Doubt doubt = roles.isUsed(column)
                ? Doubt.that(Advice.of(ColumnRole.GROUP, column), "%s was taken as the groups", column)
                : Doubt.that(leavingOut(column), "%s was not used", column);
        if (roles.isUsed(column) && roles.has(ColumnRole.TIME) && namesModes(column)) {
            doubt = doubt.or(
                    Advice.of(ColumnRole.CAUSES, column), "it names the failure modes of one lot, for posterior");
        }
        if (couldBeSystems(column)) {
            doubt = doubt.or(
                    Advice.of(Setting.DATA, DataKind.REPAIRS).and(Advice.of(ColumnRole.SYSTEM, column)),
                    "%s names the systems of a repair log, whose times are cumulative",
                    column);
        }
        if (couldBeTheTime(column)) {
            doubt = doubt.or(Advice.of(ColumnRole.TIME, column), "%s is the time", column);
        }
        if (roles.isUsed(column) && isCovariate(column)) {
            doubt = doubt.or(Advice.ignore(column), "all rows are one lot");
        }
        if (Names.describesUnits(column.name)) {
            return doubt;
        }
        if (AmbiguityFinder.lacksStatus(roles) && couldBeAStatus(column)) {
            return asStatus(doubt, column);
        }
        return column.isNumeric() && !column.isBoolean() ? asNumbers(doubt, column) : doubt;
    }

    /** In a table without groups, a column that was left as the only spare one would become them, so it is ignored too. */
    private Advice leavingOut(Column column) {
        List<Column> others =
                roles.leftOver().stream().filter(other -> !other.equals(column)).toList();
        Advice advice = Advice.ignore(column);
        return roles.has(ColumnRole.GROUP) || others.size() != 1 ? advice : advice.and(Advice.ignore(others.get(0)));
    }

    private static boolean namesModes(Column column) {
        return Names.words(column.name).stream()
                        .anyMatch(word -> Names.CAUSES.has(word) || word.matches("modes|reason|mechanism|fail(ure)?"))
                && !column.isBoolean();
    }

    /** Many values with a few units each are something measured on the units, and no groups. */
    private boolean isCovariate(Column column) {
        boolean units = roles.has(ColumnRole.TIME) || roles.has(ColumnRole.FROM);
        return units
                && column.isNumeric()
                && column.values.size() > 5
                && 4L * column.values.size() > column.filled
                && !roles.has(ColumnRole.COUNT)
                && !Names.LABEL.has(column.key);
    }

    private Doubt asStatus(Doubt doubt, Column column) {
        Advice status = Advice.of(ColumnRole.STATUS, column);
        Advice blanks = column.filled < table.rows ? Advice.of(Setting.SURVIVED, "") : Advice.NONE;
        Doubt result = doubt;
        for (String code : column.values.keySet().stream()
                .sorted(Comparator.comparing(SpareColumns::soundsLikeSurvival))
                .toList()) {
            if (column.values.size() == 1 && column.filled == table.rows) {
                return result.or(
                        status.and(Advice.of(Setting.SURVIVED, code)),
                        "%s in %s marks a survivor",
                        InputException.quote(code),
                        column);
            }
            result = result.or(
                    status.and(Advice.of(Setting.FAILED, code)).and(blanks),
                    "%s in %s marks a failure",
                    InputException.quote(code),
                    column);
        }
        return result;
    }

    private static boolean soundsLikeSurvival(String cell) {
        String code = Names.code(cell);
        return !Names.FAILURE_WORDS.has(code) && Names.isAny(code, Names.FALSE_WORDS, Names.SURVIVOR_WORDS);
    }

    private Doubt asNumbers(Doubt doubt, Column column) {
        Doubt result = doubt;
        if (couldBeTheExposure(column)) {
            result = result.or(Advice.of(ColumnRole.EXPOSURE, column), "%s is the exposure", column);
        }
        if (couldCount(column)) {
            result = result.or(Advice.of(ColumnRole.COUNT, column), "%s counts the units in each row", column);
        }
        boolean named = Names.isAny(column.key, Names.START, Names.LAST_LOOK)
                || column.key.contains("entry")
                || AmbiguityFinder.speaksOfTruncation(column);
        if (roles.has(ColumnRole.TIME)
                && !roles.has(ColumnRole.START)
                && !roles.isRepairLog()
                && (named || (column.filled == table.rows && isTheOnlyNumber(column) && !isFactor(column)))
                && RowPatterns.precedes(
                        table, column, roles.get(ColumnRole.TIME).orElseThrow())) {
            Advice gaps = column.filled < table.rows ? Advice.of(Setting.SKIP_INCOMPLETE, "") : Advice.NONE;
            result = Names.LAST_LOOK.has(column.key)
                    ? result.or(
                            Advice.of(Setting.DATA, DataKind.INSPECTIONS), "failures were only found at inspections")
                    : result.or(
                            Advice.of(ColumnRole.START, column).and(gaps),
                            "%s is the age at which each unit entered",
                            column);
        }
        return result;
    }

    /** Several spare columns of numbers are a table of covariates. */
    private boolean isTheOnlyNumber(Column column) {
        return spare.stream()
                .noneMatch(other -> !other.equals(column)
                        && other.isNumeric()
                        && !other.isSerial()
                        && !Names.describesUnits(other.name));
    }

    /** The levels of a factor are few, and each is common. Among counts of units, small ones are mostly 1. */
    private static boolean isFactor(Column column) {
        boolean few = column.values.size() > 1 && column.hasFewValues() && 4L * column.values.size() <= column.filled;
        return few
                && (column.lowest() >= 10
                        || (column.highest() <= 6 && 3 * column.count("1"::equals) < 2 * column.filled));
    }

    /**
     * Two words of any language could be a status, and so could a tick beside empty cells. As groups, two words are doubted only if one
     * speaks of an outcome. Ones throughout would say what is assumed already.
     */
    private boolean couldBeAStatus(Column column) {
        if (column.values.size() == 1) {
            return column.filled < table.rows || column.isAll(Names.FALSE_WORDS::has);
        }
        if (column.isNumeric()) {
            return column.isAll(code -> code.matches("-1|[012]")) && !(column.isSerial() && column.filled > 2);
        }
        boolean outcomes = column.count(code -> code.length() > 1
                        && Names.isAny(code, Names.SURVIVOR_WORDS, Names.FAILURE_WORDS, Names.OTHER_TRUTH_WORDS))
                > 0;
        boolean pair = column.values.size() == 2 && (outcomes || (!roles.isUsed(column) && column.repeats()));
        return pair
                || column.isBoolean()
                || column.count(Names.SURVIVOR_WORDS::has) * column.count(Names.FAILURE_WORDS::has) > 0;
    }

    /** Counts are never missing, and the rows that they count differ. A table of measurements' frequencies is also sorted. */
    private boolean couldCount(Column column) {
        boolean values = roles.has(ColumnRole.VALUE) && !roles.has(ColumnRole.SIZE) && !roles.has(ColumnRole.EXPOSURE);
        boolean singleRows = values
                || (Stream.of(ColumnRole.TIME, ColumnRole.FROM, ColumnRole.START_DATE, ColumnRole.OUTCOME)
                                .anyMatch(roles::has)
                        && !roles.has(ColumnRole.INSPECTED)
                        && !roles.has(ColumnRole.SURVIVORS));
        if (!singleRows
                || roles.has(ColumnRole.COUNT)
                || !column.isWhole()
                || column.lowest() < 0
                || column.filled < table.rows
                || (column.isSerial() && column.filled > 3)) {
            return false;
        }
        List<Column> others = table.columns.stream()
                .filter(other ->
                        !other.equals(column) && (roles.isUsed(other) || (spare.contains(other) && other.repeats())))
                .toList();
        if (COUNTS.matcher(column.key).find() && !values) {
            return isTheOnlyNumber(column)
                    || RowPatterns.areDistinct(
                            table, others.stream().filter(roles::isUsed).toList());
        }
        boolean levels =
                isFactor(column) && (column.lowest() >= 10 || (roles.isUsed(column) && column.values.size() == 2));
        return isTheOnlyNumber(column)
                && !levels
                && RowPatterns.areDistinct(table, others)
                && (!values
                        || RowPatterns.risingRuns(
                                        table,
                                        roles.all(ColumnRole.GROUP),
                                        roles.get(ColumnRole.VALUE).orElseThrow())
                                > 0);
    }

    private boolean couldBeTheExposure(Column column) {
        return roles.countsEvents()
                && roles.get(ColumnRole.VALUE).filter(Column::isWhole).isPresent()
                && !roles.has(ColumnRole.EXPOSURE)
                && !roles.has(ColumnRole.SIZE)
                && column.lowest() > 0
                && !column.isSerial()
                && ((isTheOnlyNumber(column) && !(isFactor(column) && column.highest() <= 6))
                        || EXPOSURES.matcher(column.key).find());
    }

    /** Beside a column that is plainly the time, only one that names a unit of time is a rival: an age is not. */
    private boolean couldBeTheTime(Column column) {
        if (!roles.has(ColumnRole.TIME)
                || roles.isStated(ColumnRole.TIME)
                || roles.isUsed(column)
                || !column.isNumeric()
                || Names.isAny(column.key, Names.START, Names.LAST_LOOK)) {
            return false;
        }
        boolean plain = Names.isAny(roles.get(ColumnRole.TIME).orElseThrow().key, Names.TIME, Names.STOP);
        return Names.mentionsTime(column.name)
                || Names.isAny(column.key, Names.SPAN, Names.STOP)
                || (!plain && Names.isAny(column.key, Names.OTHER_TIME, Names.PERIOD));
    }

    private boolean couldBeSystems(Column column) {
        if (!roles.has(ColumnRole.TIME)
                || roles.isInspections()
                || roles.isRepairLog()
                || roles.has(ColumnRole.START)
                || roles.has(ColumnRole.CAUSES)
                || roles.options.has(Setting.DATA)
                || Names.LABEL.has(column.key)) {
            return false;
        }
        if (Names.UNIT.has(column.key) && column.repeats() && (roles.isUsed(column) || !roles.has(ColumnRole.GROUP))) {
            return true;
        }
        boolean named = Names.identifies(column.name);
        if (!named && (Names.describesUnits(column.name) || roles.has(ColumnRole.COUNT))) {
            return false;
        }
        List<Column> keys = new ArrayList<>(roles.all(ColumnRole.GROUP));
        keys.add(column);
        // A file sorted within a few large groups rises too, so an unnamed column must have many short runs.
        return RowPatterns.risingRuns(table, keys, roles.get(ColumnRole.TIME).orElseThrow())
                >= (named ? 1 : RowPatterns.MANY_RUNS);
    }
}
