package org.seqbayes.study.table;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.study.json.JsonTree;

/**
 * All results as one table: the parameters, the columns of the result's main table, its other single values, and its warnings
 * or its error. One pass finds what each column holds; the rows are made again whenever they are read, so that they take no memory.
 */
public final class TidyTable {
    public static final String WARNINGS = "warnings";
    public static final String ERROR = "error";

    private static final Set<String> PROSE = Set.of("answer", WARNINGS, "assumptions");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][-+]?\\d{1,2})?");
    private static final int USUAL_FIGURES = 3;

    /** One line of the table, with the place of its setting among the findings. */
    public record Row(int place, Map<String, String> setting, Map<String, Object> cells) {
        /** Returns a number with the accuracy and the standard error that stand beside it. */
        public Optional<Figure> figure(String column) {
            if (!(cells.get(column) instanceof Number value)) {
                return Optional.empty();
            }
            if (cells.get(column + "StandardError") instanceof Number error) {
                return Optional.of(Figure.simulated(value.doubleValue(), error.doubleValue()));
            }
            boolean approximate = Words.name(Figure.Accuracy.APPROXIMATE).equals(cells.get(column + "Accuracy"));
            return Optional.of(
                    approximate ? Figure.approximate(value.doubleValue()) : Figure.exact(value.doubleValue()));
        }
    }

    /** What one column holds. */
    private static final class Column {
        private @Nullable Object first;
        boolean varies;
        boolean hasNumbers;
        boolean hasOthers;

        /** Whether it tells apart the rows of some one setting. */
        boolean variesWithinASetting;

        /** The parameters from which it differs in some row. */
        final Set<String> unlike = new HashSet<>();

        void add(Object cell) {
            varies |= first != null && !first.equals(cell);
            first = cell;
            hasNumbers |= cell instanceof Number;
            hasOthers |= !(cell instanceof Number);
        }
    }

    public final Remarks warnings = new Remarks();
    public final Remarks errors = new Remarks();
    private final List<Finding> findings;
    private final List<String> parameters;
    private final Set<String> numeric;
    private final Set<String> ofTable = new LinkedHashSet<>();
    private final Set<String> singles = new LinkedHashSet<>();
    private final Set<String> firstColumns = new LinkedHashSet<>();
    private final Map<String, Column> contents = new HashMap<>();

    /** The number of rows before each finding's, and then that of all. */
    private final int[] starts;

    /** Takes at least one finding, in a list that does not change. */
    public TidyTable(List<Finding> findings) {
        this.findings = findings;
        parameters = List.copyOf(findings.get(0).setting().keySet());
        numeric = new HashSet<>(parameters);
        findings.forEach(finding -> numeric.removeIf(name ->
                !PLAIN_NUMBER.matcher(finding.setting().getOrDefault(name, "")).matches()));
        starts = new int[findings.size() + 1];
        for (int place = 0; place < findings.size(); place++) {
            List<Row> rows = rowsOf(place, spread -> {
                ofTable.addAll(spread.ofTable);
                singles.addAll(spread.singles);
                firstColumns.addAll(spread.firstColumns);
            });
            starts[place + 1] = starts[place] + rows.size();
            survey(rows);
        }
    }

    private void survey(List<Row> rows) {
        Row first = rows.get(0);
        if (first.cells.get(ERROR) instanceof String error) {
            errors.add(first.place, error);
        } else if (first.cells.get(WARNINGS) instanceof String warning) {
            warnings.add(first.place, warning);
        }
        for (Row row : rows) {
            row.cells.forEach((name, cell) -> {
                Column column = column(name);
                column.add(cell);
                parameters.stream()
                        .filter(parameter -> !column.unlike.contains(parameter)
                                && !row.figure(name).equals(row.figure(parameter)))
                        .forEach(column.unlike::add);
            });
            firstColumns.forEach(name ->
                    column(name).variesWithinASetting |= !Objects.equals(row.cells.get(name), first.cells.get(name)));
        }
    }

    private Column column(String name) {
        return contents.computeIfAbsent(name, key -> new Column());
    }

    private List<Row> rowsOf(int place, Consumer<ResultRows> listener) {
        Finding finding = findings.get(place);
        Map<String, Object> shared = new HashMap<>(finding.setting());
        numeric.forEach(name -> shared.computeIfPresent(name, (key, text) -> Double.valueOf(text.toString())));
        if (finding.error().isPresent()) {
            return List.of(new Row(
                    place,
                    finding.setting(),
                    ResultRows.joined(shared, Map.of(ERROR, finding.error().get()))));
        }
        Map<String, @Nullable Object> result = JsonTree.parse(finding.json().orElseThrow());
        if (result.get(WARNINGS) instanceof List<?> list && !list.isEmpty()) {
            shared.put(WARNINGS, list.stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        result.keySet().removeAll(PROSE);
        ResultRows spread =
                new ResultRows(result, finding.tables(), Sets.union(Set.copyOf(parameters), Set.of(WARNINGS, ERROR)));
        listener.accept(spread);
        return spread.rows.stream()
                .map(cells -> new Row(place, finding.setting(), ResultRows.joined(shared, cells)))
                .toList();
    }

    /** Returns all rows. The list is quickest when it is read in order. */
    public List<Row> rows() {
        return new AbstractList<>() {
            private List<Row> latest = List.of();

            @Override
            public synchronized Row get(int index) {
                int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
                int place = found < 0 ? -found - 2 : found;
                if (latest.isEmpty() || latest.get(0).place != place) {
                    latest = rowsOf(place, spread -> {});
                }
                return latest.get(index - starts[place]);
            }

            @Override
            public int size() {
                return starts[findings.size()];
            }
        };
    }

    /** Returns the names of all columns, in order. */
    public List<String> columns() {
        return Stream.of(parameters, ofTable, singles, List.of(WARNINGS, ERROR))
                .<String>flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    /** Returns the rows that tell of some figures: one for each setting, unless a figure belongs to the main table. */
    public List<Row> rowsFor(List<String> figures) {
        List<Row> all = rows();
        return Collections.disjoint(figures, ofTable)
                ? Lists.transform(Ints.asList(starts).subList(0, findings.size()), all::get)
                : all;
    }

    /** Returns the columns that tell those rows apart. */
    public List<String> namesFor(List<String> figures) {
        Stream<String> labels = firstColumns.stream()
                .filter(name -> !Collections.disjoint(figures, ofTable) && column(name).variesWithinASetting);
        return Stream.concat(parameters.stream(), labels).toList();
    }

    /** Returns whether a column has values that differ. */
    public boolean varies(String name) {
        return column(name).varies;
    }

    /** Returns whether all of a column's values are numbers. */
    public boolean isOfNumbers(String name) {
        return !column(name).hasOthers;
    }

    /** Returns the columns asked for, if they hold numbers; or if none were, the first few whose numbers differ. */
    public List<String> figures(List<String> wanted) {
        List<String> figures = Sets.union(ofTable, singles).stream()
                .filter(name -> column(name).hasNumbers)
                .toList();
        List<String> offered = figures.stream()
                .filter(column -> !column.endsWith("StandardError"))
                .toList();
        for (String column : wanted) {
            Require.that(
                    figures.contains(column),
                    "{withFigure} must be one of %s, but is '%s'",
                    String.join(", ", offered),
                    column);
        }
        if (!wanted.isEmpty()) {
            return wanted;
        }
        // What varies comes first; then what states its accuracy, since that was computed and not given.
        return offered.stream()
                .filter(name ->
                        !firstColumns.contains(name) && column(name).unlike.containsAll(parameters))
                .sorted(Comparator.comparing((String name) -> !varies(name))
                        .thenComparing(name -> !column(name + "Accuracy").hasOthers))
                .limit(USUAL_FIGURES)
                .toList();
    }
}
