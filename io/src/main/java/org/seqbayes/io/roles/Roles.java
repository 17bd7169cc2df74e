package org.seqbayes.io.roles;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Settings;
import org.seqbayes.io.table.Table;

/** The roles given so far to a table's columns. What the user stated comes before any guess. */
public final class Roles {
    /** The roles that have an option of their own. */
    private static final Set<ColumnRole> SHORT_FORMS = EnumSet.of(
            ColumnRole.GROUP,
            ColumnRole.TIME,
            ColumnRole.STATUS,
            ColumnRole.COUNT,
            ColumnRole.CAUSES,
            ColumnRole.VALUE);

    private static final int MOST_FACTORS = 8;

    public final Table table;
    public final Settings options;

    private final Map<ColumnRole, List<Column>> assigned = new EnumMap<>(ColumnRole.class);
    private final Set<Column> used = new LinkedHashSet<>();
    private final Set<Column> spokenFor = new HashSet<>();
    private final Set<ColumnRole> heard = EnumSet.noneOf(ColumnRole.class);
    private final List<String> account = new ArrayList<>();
    private final List<Column> ignored;
    private final List<Column> factor;
    private final List<Doubt> doubts = new ArrayList<>();
    private Optional<KnownLayout.Match> known = Optional.empty();
    private boolean wide;
    private boolean repairLog;
    private boolean inspections;
    private boolean events;

    /** Starts with no role given. */
    public Roles(Table table) {
        this.table = table;
        options = table.options;
        ignored = resolve(options.all(Setting.IGNORE), Message.of("{withIgnore}"));
        spokenFor.addAll(ignored);
        options.roles().forEach((role, names) -> spokenFor.addAll(resolve(names, option(role))));
        factor = resolve(options.all(Setting.FACTOR), Message.of("{withBlock} or {withCluster}"));
        if (!factor.isEmpty()) {
            use("blocks or clusters", factor);
        }
    }

    /** Follows a known layout, whose columns come before any that the general matcher would find. */
    void follow(Optional<KnownLayout.Match> layout) {
        known = layout;
    }

    /** Returns the known layout that is followed. */
    public Optional<KnownLayout> layout() {
        return known.map(KnownLayout.Match::layout);
    }

    /** Returns what a code of a status means by the known layout, or else as a word for a kind of censoring. */
    public Optional<Censoring> censoring(Column status, String code) {
        boolean overruled = options.has(Setting.FAILED) || options.has(Setting.SURVIVED);
        return known.filter(layout -> !overruled)
                .flatMap(layout -> layout.meaning(status, code))
                .or(() -> Censoring.inWords(code));
    }

    /** Records that something was guessed. */
    public void doubt(Doubt doubt) {
        doubts.add(doubt);
    }

    List<Doubt> doubts() {
        return doubts;
    }

    /** Returns the role of a column, if it has one. */
    public Optional<ColumnRole> roleOf(Column column) {
        return assigned.keySet().stream()
                .filter(role -> all(role).contains(column))
                .findFirst();
    }

    /** Returns the columns that could have a role: those stated for it, or else the free ones. */
    List<Column> eligible(ColumnRole role) {
        return isStated(role)
                ? resolve(options.roles().getOrDefault(role, List.of()), option(role))
                : free(table.columns);
    }

    /** Returns the option that states a role. */
    public static Message option(ColumnRole role) {
        return option(role, "");
    }

    /** Returns the option that gives a role to the column with a name. */
    static Message option(ColumnRole role, String name) {
        String word = Words.name(role);
        OptionName option = SHORT_FORMS.contains(role)
                ? new OptionName("with" + Character.toUpperCase(word.charAt(0)) + word.substring(1), name)
                : new OptionName("withColumn", word + "=" + (name.isEmpty() ? "NAME" : name));
        return Message.of("%s", option);
    }

    /** Returns the column with a role, if there is one. */
    public Optional<Column> get(ColumnRole role) {
        List<Column> columns = all(role);
        return columns.isEmpty() ? Optional.empty() : Optional.of(columns.get(0));
    }

    /** Returns the columns with a role. */
    public List<Column> all(ColumnRole role) {
        return assigned.getOrDefault(role, List.of());
    }

    /** Returns whether a column has a role. */
    public boolean has(ColumnRole role) {
        return !all(role).isEmpty();
    }

    /** Returns whether the user named a role's column. */
    public boolean isStated(ColumnRole role) {
        return options.roles().containsKey(role);
    }

    /** Returns whether each column of times or values is a group. */
    public boolean isWide() {
        return wide;
    }

    /** Returns whether the times are cumulative, within each system. */
    public boolean isRepairLog() {
        return repairLog;
    }

    /** Returns whether the user gave the rows a meaning. */
    public boolean rowsAre(RowMeaning meaning) {
        return options.all(Setting.ROWS).contains(meaning.name());
    }

    boolean areOutages() {
        return rowsAre(RowMeaning.OUTAGES);
    }

    /** Returns whether a column has some role. */
    public boolean isUsed(Column column) {
        return used.contains(column);
    }

    /** Returns whether the data are read as inspections. */
    public boolean isInspections() {
        return inspections;
    }

    void markInspections() {
        inspections = true;
    }

    /** Returns whether the values count events. */
    public boolean countsEvents() {
        return events;
    }

    void markEvents() {
        events = true;
    }

    void markWide() {
        wide = true;
    }

    void markRepairLog() {
        repairLog = true;
    }

    /** Returns the columns that the user named for a role. */
    List<Column> stated(ColumnRole role) {
        heard.add(role);
        return resolve(options.roles().getOrDefault(role, List.of()), option(role));
    }

    private List<Column> resolve(List<String> names, Message option) {
        // A name may itself hold the comma that separates several.
        String whole = String.join(",", names);
        boolean one =
                !names.isEmpty() && table.columns.stream().anyMatch(column -> column.name.equalsIgnoreCase(whole));
        List<Column> columns = new ArrayList<>();
        for (String name : one ? List.of(whole) : names) {
            List<Column> found = matching(name.strip());
            if (found.size() != 1) {
                throw table.fault(
                        "%s %s names %s; the columns are %s",
                        option,
                        InputException.quote(name),
                        found.isEmpty() ? "no column" : "several columns",
                        Column.list(table.columns));
            }
            columns.add(found.get(0));
        }
        return columns;
    }

    /** A column is known by its name, by that name reduced, or else by its place, counted from 1. */
    private List<Column> matching(String name) {
        String key = Names.key(name);
        List<Predicate<Column>> tests = List.of(
                column -> column.name.equalsIgnoreCase(name),
                column -> !key.isEmpty() && column.key.equals(key),
                column -> name.equals(String.valueOf(column.index + 1)));
        return firstFound(
                tests.stream().map(test -> table.columns.stream().filter(test).toList()));
    }

    private static List<Column> firstFound(Stream<List<Column>> lists) {
        return lists.filter(list -> !list.isEmpty()).findFirst().orElse(List.of());
    }

    /** Returns those columns that have no role yet, and that the user has not spoken for. */
    List<Column> free(List<Column> columns) {
        return columns.stream()
                .filter(column -> !used.contains(column) && !spokenFor.contains(column))
                .filter(column -> known.filter(layout -> layout.columns().containsValue(column))
                        .isEmpty())
                .toList();
    }

    /** Keeps columns whose names show that they have no bearing from taking any role. */
    void setAside(List<Column> columns) {
        spokenFor.addAll(columns);
    }

    /** Returns the free columns with one of these names. */
    List<Column> named(Names... names) {
        return free(table.named(names));
    }

    /** Returns the free columns that hold data. */
    public List<Column> leftOver() {
        return leftOver(column -> true);
    }

    List<Column> leftOver(Predicate<Column> wanted) {
        return free(table.columns).stream()
                .filter(column -> (column.filled > 0 || table.rows == 0) && !column.isBookkeeping())
                .filter(wanted)
                .toList();
    }

    /** Gives a role to the column that the user named, or else to the one free column in the first list that has any. */
    Optional<Column> take(ColumnRole role, List<List<Column>> candidates) {
        List<Column> found = stated(role);
        if (found.size() > 1) {
            throw table.fault("%s names %s, but only one column can have that role", option(role), Column.list(found));
        }
        if (found.isEmpty()) {
            found = known.map(layout -> layout.columns().get(role)).stream().toList();
        }
        Optional<Column> column = found.isEmpty()
                ? only(
                        label(role),
                        Message.of(
                                "choose with %s%s",
                                option(role),
                                Message.of(
                                        role == ColumnRole.GROUP && has(ColumnRole.STATUS)
                                                ? ", or name them all in {withIgnore} if the rows are one lot"
                                                : "")),
                        candidates)
                : Optional.of(found.get(0));
        column.ifPresent(taken -> assign(role, label(role), List.of(taken)));
        return column;
    }

    Optional<Column> take(ColumnRole role, Names... names) {
        return take(role, List.of(named(names)));
    }

    /** Takes a column of a file that describes a test, for a purpose that is no role of data. */
    public Optional<Column> takeFor(String purpose, List<List<Column>> candidates) {
        Optional<Column> column = only(purpose, Message.of("rename all but one"), candidates);
        column.ifPresent(taken -> use(purpose, List.of(taken)));
        return column;
    }

    private Optional<Column> only(String label, Message remedy, List<List<Column>> candidates) {
        List<Column> found = firstFound(candidates.stream().map(this::free));
        if (found.size() > 1) {
            throw table.fault("the %s could be any of the columns %s; %s", label, Column.list(found), remedy);
        }
        return found.stream().findFirst();
    }

    void assign(ColumnRole role, String label, List<Column> columns) {
        assigned.put(role, columns);
        use(label, columns);
    }

    private void use(String label, List<Column> columns) {
        used.addAll(columns);
        account.add(label + " from " + Column.list(columns));
    }

    private static String label(ColumnRole role) {
        return Words.name(role).replace('-', ' ');
    }

    /** Returns the refusal for want of a column. */
    public InputException lacking(String what, String remedy, Object... arguments) {
        return table.fault(
                "no column holds the %s; %s. The columns are %s",
                what, Message.of(remedy, arguments), Column.list(table.columns));
    }

    /** Refuses a role that was stated and that these data do not have. */
    void requireAllHeard() {
        for (ColumnRole role : options.roles().keySet()) {
            if (!heard.contains(role)) {
                throw table.fault("%s has no use in reading %s; leave it out", option(role), this);
            }
        }
    }

    /** Returns the column of blocks or clusters that was named, or else the spare ones whose values repeat and could be such. */
    public List<Column> factors() {
        if (!factor.isEmpty()) {
            return factor;
        }
        return table.columns.stream()
                .filter(column -> !used.contains(column) && !ignored.contains(column) && column.filled == table.rows)
                .filter(column ->
                        column.repeats() && column.values.size() > 1 && (!column.isNumeric() || column.isWhole()))
                .filter(column -> Names.identifies(column.name) || column.isBalanced())
                .limit(MOST_FACTORS)
                .toList();
    }

    /** Returns the columns that hold data and have no role, the ignored ones included. */
    public List<Column> unused() {
        return table.columns.stream()
                .filter(column -> !used.contains(column)
                        && (ignored.contains(column) || (column.filled > 0 && !column.isBookkeeping())))
                .toList();
    }

    /** Returns the roles in words, such as "time from 'hours', status from 'event'". */
    @Override
    public String toString() {
        return String.join(", ", account);
    }
}
