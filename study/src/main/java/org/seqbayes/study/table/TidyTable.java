package org.seqbayes.study.table;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
 * or its error.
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

    public final List<Row> rows = new ArrayList<>();

    private final List<String> parameters;
    private final Set<String> ofTable = new LinkedHashSet<>();
    private final Set<String> singles = new LinkedHashSet<>();
    private final Set<String> firstColumns = new LinkedHashSet<>();
    private final Map<Integer, String> warnings = new LinkedHashMap<>();

    /** Takes at least one finding. */
    public TidyTable(List<Finding> findings) {
        parameters = List.copyOf(findings.get(0).setting().keySet());
        List<String> numeric = parameters.stream()
                .filter(name -> findings.stream()
                        .allMatch(finding -> PLAIN_NUMBER
                                .matcher(finding.setting().getOrDefault(name, ""))
                                .matches()))
                .toList();
        for (int place = 0; place < findings.size(); place++) {
            Finding finding = findings.get(place);
            Map<String, Object> shared = new HashMap<>(finding.setting());
            numeric.forEach(name -> shared.computeIfPresent(name, (key, text) -> Double.valueOf(text.toString())));
            if (finding.error().isPresent()) {
                rows.add(new Row(
                        place,
                        finding.setting(),
                        ResultRows.joined(shared, Map.of(ERROR, finding.error().get()))));
            } else {
                add(place, finding, shared);
            }
        }
    }

    private void add(int place, Finding finding, Map<String, Object> shared) {
        Map<String, @Nullable Object> result = JsonTree.parse(finding.json().orElseThrow());
        if (result.get(WARNINGS) instanceof List<?> list && !list.isEmpty()) {
            String text = list.stream().map(String::valueOf).collect(Collectors.joining(" "));
            warnings.put(place, text);
            shared.put(WARNINGS, text);
        }
        result.keySet().removeAll(PROSE);
        ResultRows spread =
                new ResultRows(result, finding.tables(), Sets.union(Set.copyOf(parameters), Set.of(WARNINGS, ERROR)));
        ofTable.addAll(spread.ofTable);
        singles.addAll(spread.singles);
        firstColumns.addAll(spread.firstColumns);
        spread.rows.forEach(cells -> rows.add(new Row(place, finding.setting(), ResultRows.joined(shared, cells))));
    }

    /** Returns the warnings of each setting that has any, by its place. */
    public Map<Integer, String> warnings() {
        return warnings;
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
        Set<Integer> seen = new HashSet<>();
        return Collections.disjoint(figures, ofTable)
                ? rows.stream().filter(row -> seen.add(row.place)).toList()
                : rows;
    }

    /** Returns the columns that tell those rows apart. */
    public List<String> namesFor(List<String> figures) {
        List<Row> shown = rowsFor(figures);
        long settings = shown.stream().map(Row::place).distinct().count();
        Stream<String> labels = firstColumns.stream()
                .filter(column -> shown.stream()
                                .map(row -> Arrays.asList(row.place, row.cells.get(column)))
                                .distinct()
                                .count()
                        > settings);
        return Stream.concat(parameters.stream(), labels).toList();
    }

    /** Returns the different values in a column. */
    public List<Object> values(String column) {
        return rows.stream()
                .flatMap(row -> Stream.<Object>ofNullable(row.cells.get(column)))
                .distinct()
                .toList();
    }

    /** Returns the columns asked for, if they hold numbers; or if none were, the first few whose numbers differ. */
    public List<String> figures(List<String> wanted) {
        List<String> numeric = Sets.union(ofTable, singles).stream()
                .filter(column -> values(column).stream().anyMatch(Number.class::isInstance))
                .toList();
        List<String> offered = numeric.stream()
                .filter(column -> !column.endsWith("StandardError"))
                .toList();
        for (String column : wanted) {
            Require.that(
                    numeric.contains(column),
                    "{withFigure} must be one of %s, but is '%s'",
                    String.join(", ", offered),
                    column);
        }
        if (!wanted.isEmpty()) {
            return wanted;
        }
        // What varies comes first; then what states its accuracy, since that was computed and not given.
        return offered.stream()
                .filter(column -> !firstColumns.contains(column) && !repeatsParameter(column))
                .sorted(Comparator.comparing((String column) -> values(column).size() < 2)
                        .thenComparing(column -> values(column + "Accuracy").isEmpty()))
                .limit(USUAL_FIGURES)
                .toList();
    }

    private boolean repeatsParameter(String column) {
        return parameters.stream()
                .anyMatch(parameter -> rows.stream()
                        .filter(row -> row.cells.containsKey(column))
                        .allMatch(row -> row.figure(column).equals(row.figure(parameter))));
    }
}
