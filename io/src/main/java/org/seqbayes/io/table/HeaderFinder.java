package org.seqbayes.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the row of names among titles, labels and units. */
final class HeaderFinder {
    static final int MAX_TITLE_LINES = 30;

    private HeaderFinder() {}

    /** Returns the header's place among the rows, or -1 if there is none. */
    static int find(List<Line> lines, int width, Settings options) {
        int at = likeliest(lines, width, options);
        if (at >= 0 && holdsOutcomes(lines, at)) {
            // Were "A,pass" the header, every row like it would be passed over as a repeat.
            List<String> cells = lines.get(at).cells();
            return lines.stream().skip(at + 1L).anyMatch(row -> row.cells().equals(cells)) ? -1 : at;
        }
        return at;
    }

    /** Returns the first row, unless it is a title over a row of names. "design" over "equal,myopic" is a name and a list. */
    static Line belowTitles(List<Line> lines) {
        Line top = lines.get(0);
        if (top.cells().size() == 1 && top.cell(0).matches("[\\p{L}\\p{N}_.-]+")) {
            return top;
        }
        return lines.stream()
                .filter(line -> line.filled() > 1)
                .findFirst()
                .filter(line -> line.cells().stream().allMatch(cell -> cell.matches("(-*\\p{L}[\\p{L}\\p{N} _.-]*)?")))
                .orElse(top);
    }

    /** The header is the first row with two known names; failing that, the best row of names above the first data. */
    private static int likeliest(List<Line> lines, int width, Settings options) {
        for (int at = 0; at < Math.min(lines.size(), MAX_TITLE_LINES); at++) {
            Line line = lines.get(at);
            if (at + 2 < lines.size() && line.isMinitabLabels() && line.filled() >= width) {
                Line next = lines.get(at + 1);
                boolean names = next.numbers() == 0
                        ? !isUnitsUnderNames(lines, at + 1)
                                && !next.cells().stream().allMatch(Names::isMissing)
                        : mixesNames(next, lines.subList(at + 2, lines.size()), options);
                if (names && lines.get(at + 2).numbers() > 0) {
                    return at + 1;
                }
            }
            if (line.numbers() == 0
                    && !line.holdsDate()
                    && line.filled() >= width
                    && line.known(options) >= 2
                    && !isUnitsUnderNames(lines, at)
                    && !isOutcomesUnderNames(lines, at)
                    && lines.subList(0, at).stream()
                                    .filter(above -> above.numbers() > 0 && above.filled() >= width)
                                    .count()
                            < 4) {
                return at;
            }
        }
        int best = -1;
        int firstOfBest = -1;
        long bestRank = -1;
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            // Rows of dates end the search as rows of numbers do.
            if (best >= 0
                    && line.holdsDate()
                    && lines.subList(at, Math.min(lines.size(), at + 3)).stream()
                            .allMatch(Line::holdsDate)) {
                return best;
            }
            if (best >= 0 && isOutcomesUnderNames(lines, at)) {
                return firstOfBest;
            }
            if (line.filled() >= Math.max(Math.min(width, 2), width - 1) && !isUnitsUnderNames(lines, at)) {
                if (line.numbers() > 0) {
                    // Beside a column of times, components may be named 1, 2 and 3.
                    String first = Names.key(line.cells().get(0));
                    boolean names = options.has(Setting.WIDE)
                            || Names.TIME.has(first)
                            || first.equals("t")
                            || namesGroups(line, lines.subList(at + 1, lines.size()))
                            || mixesNames(line, lines.subList(at + 1, lines.size()), options);
                    return best < 0 && names ? at : best;
                }
                long known = line.known(options);
                long rank = 2 * known + (line.filled() >= width ? 1 : 0);
                if (rank > bestRank || (rank == bestRank && known == 0)) {
                    firstOfBest = rank > bestRank ? at : firstOfBest;
                    best = at;
                    bestRank = rank;
                }
            }
        }
        return best < 0 || bestRank > 1 ? best : 0;
    }

    private static boolean isOutcomesUnderNames(List<Line> lines, int at) {
        return at > 0 && lines.get(at - 1).filled() >= lines.get(at).filled() && holdsOutcomes(lines, at);
    }

    /** Whether a row such as "A,pass" has no known name but a word for an outcome, and another such word below that. */
    private static boolean holdsOutcomes(List<Line> lines, int at) {
        Line line = lines.get(at);
        Line next = lines.get(Math.min(at + 1, lines.size() - 1));
        return line.numbers() + next.numbers() == 0
                && line.cells().stream().filter(Names::isKnown).allMatch(HeaderFinder::isOutcome)
                && IntStream.range(0, line.width()).anyMatch(i -> isOutcome(line.cell(i)) && isOutcome(next.cell(i)));
    }

    private static boolean isOutcome(String cell) {
        return Names.isAny(Names.key(cell), Names.FAILURE_WORDS, Names.SURVIVOR_WORDS);
    }

    /** Whether a row such as "(h),(h)" or "hours,hours" follows a row of names. "hours,days" may itself be the names. */
    private static boolean isUnitsUnderNames(List<Line> lines, int at) {
        Line line = lines.get(at);
        List<String> words =
                line.cells().stream().filter(cell -> !Line.isUnit(cell)).toList();
        return at > 0
                && line.filled() > 1
                && lines.get(at - 1).numbers() == 0
                && lines.get(at - 1).filled() >= line.filled()
                && line.isUnits()
                && (words.isEmpty()
                        || (words.size() > 1 && words.stream().distinct().count() == 1));
    }

    /** Whether a row holds names, some of them in digits, such as A, B, 007: its words stand over columns of numbers. */
    private static boolean mixesNames(Line line, List<Line> body, Settings options) {
        int headings = 0;
        int codes = 0;
        for (int i = 0; i < line.width(); i++) {
            int column = i;
            String name = line.cell(i);
            List<String> below = body.stream()
                    .map(row -> row.cell(column))
                    .filter(cell -> !Names.isMissing(cell))
                    .toList();
            if (!NumberText.isNumber(name)) {
                boolean numeric = !below.isEmpty() && below.stream().allMatch(NumberText::isNumber);
                headings += numeric && !Names.isMissing(name) ? 1 : 0;
            } else if (!name.matches("\\d+")) {
                return false;
            } else if (name.matches("0\\d+") && below.stream().noneMatch(cell -> cell.matches("0\\d+"))) {
                codes++;
            }
        }
        // One word and plain numbers, as in "control,5" over "1,6", could as well be a group and its time.
        boolean allNames = headings == line.filled() - line.numbers() && (codes == line.numbers() || headings > 1);
        return !body.isEmpty() && (allNames || (headings > 0 && line.known(options) >= 2));
    }

    /** Whether a row of rising whole numbers, such as 1, 2, 3, heads columns that each hold many values. */
    private static boolean namesGroups(Line line, List<Line> body) {
        if (line.cells().stream().anyMatch(cell -> !cell.matches("[0-9]{1,9}")) || body.size() < 3) {
            return false;
        }
        int[] values = line.cells().stream().mapToInt(Integer::parseInt).toArray();
        return (values.length > 2 || Arrays.equals(values, new int[] {1, 2}))
                && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1])
                && IntStream.range(0, values.length).allMatch(i -> {
                    List<String> cells = body.stream()
                            .map(row -> row.cell(i))
                            .filter(cell -> cell.matches(".*[0-9]"))
                            .toList();
                    return 2 * cells.stream().distinct().count() > cells.size() + 1;
                })
                && !body.get(0).cells().get(0).equals(String.valueOf(values[0] + 1));
    }
}
