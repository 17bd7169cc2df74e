package org.seqbayes.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a text's table is: the separator under which its first rows make the best table, and the header among them.
 *
 * @param headerLine the line of the header; 0 for a bare list of numbers
 * @param tabs null unless the separator is a tab
 * @param score how well this layout explains the first rows
 */
record Layout(
        Records records,
        long headerLine,
        List<String> header,
        @Nullable TabStops tabs,
        int score) {
    /**
     * Lays out and scores the first rows, if they make a table as they were cut.
     *
     * @param only whether no other separator is tried
     */
    static Optional<Layout> of(Records records, List<Line> lines, Settings options, boolean only) {
        boolean single = lines.stream().allMatch(line -> line.filled() == 1);
        if (lines.isEmpty() || (single && !only && records.separator() != Records.NONE)) {
            return Optional.empty();
        }
        int usual = lines.stream()
                .skip(lines.size() / 4)
                .collect(Collectors.groupingBy(Line::filled, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
        int at = HeaderFinder.find(lines, single ? 1 : Math.max(2, usual), options);
        if (at < 0) {
            // "1,5" could as well be a group and a time.
            boolean bare = single
                    && lines.stream()
                            .allMatch(line -> line.numbers() == 1
                                    && (options.has(Setting.DECIMAL)
                                            || !line.cells().get(0).matches(".*[, ].*")));
            return bare
                    ? Optional.of(new Layout(records, 0, List.of("time"), null, 2 * lines.size()))
                    : Optional.empty();
        }
        Line line = lines.get(at);
        List<Line> body = lines.subList(at + 1, lines.size());
        List<String> header = names(line.cells(), records.isSpaced());
        // R writes no name over the column of row names.
        if ((records.isSpaced() || records.separator() == '\t' || records.separator() == ';')
                && !body.isEmpty()
                && body.get(0).cells().get(0).equals("1")
                && body.stream().allMatch(row -> row.width() == header.size() + 1)
                && (records.isSpaced() || body.stream().anyMatch(row -> row.filled() > line.filled()))) {
            header.add(0, "");
        }
        TabStops tabs = records.separator() == '\t'
                ? new TabStops(header, body.stream().map(Line::toArray).toList())
                : null;
        long fitting = body.stream()
                .filter(row -> row.width() <= header.size() || (tabs != null && tabs.moves(row.toArray())))
                .filter(row -> single ? row.numbers() == 1 : row.filled() > 1)
                .count();
        long numeric = body.stream().filter(row -> row.numbers() > 0).count();
        long known = line.known(options);
        if (single && (line.cells().get(0).matches(".*[,;\t].*") || (known == 0 && numeric == 0))) {
            return Optional.empty();
        }
        if (records.isSpaced() && header.stream().anyMatch(name -> name.matches("[^(\\[]*[,;]\\S.*"))) {
            return Optional.empty();
        }
        // In "a, b" over "1, 2" the comma separates, and the space does not.
        if (records.isSpaced()
                && !body.isEmpty()
                && line.cell(0).matches(".*[,;]")
                && body.stream().allMatch(row -> row.cell(0).matches(".*[,;]"))) {
            return Optional.empty();
        }
        // A row of units under the names belongs to the header.
        boolean units = !body.isEmpty()
                && body.get(0).isUnits()
                && ((numeric == body.size() - 1 && numeric > 0)
                        || (body.size() > 1 && body.get(0).holdsSureUnit()));
        // Known words are no evidence if single spaces cut "test time" into more names than any row has values.
        boolean overcut = records.separator() == Records.SPACES
                && !body.isEmpty()
                && body.stream().allMatch(row -> row.width() < header.size());
        long score = fitting + numeric + (overcut ? 0 : 2 * Math.min(known, 2)) + (single ? 0 : 1);
        return Optional.of(
                new Layout(records, units ? body.get(0).number() : line.number(), header, tabs, (int) score));
    }

    /** Between spaces, a unit in brackets belongs to the name before it. */
    private static List<String> names(List<String> cells, boolean spaced) {
        List<String> names = new ArrayList<>();
        for (String cell : cells) {
            boolean unit = spaced && !names.isEmpty() && (cell.startsWith("(") || cell.startsWith("["));
            names.add(unit ? names.remove(names.size() - 1) + " " + cell : cell);
        }
        return names;
    }
}
