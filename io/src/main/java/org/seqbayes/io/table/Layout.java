package org.seqbayes.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    static final int SAMPLE = 200;

    private static final int MAX_TITLE_LINES = 30;

    /** A unit that could be nothing else: anything in brackets, or money. */
    private static final String SURE_UNIT =
            "\\(\\D*\\)|\\[\\D*]|(k?\\p{Sc}|USD|EUR|GBP|JPY|CHF|CNY|INR|(?i:dollars|euros))( ?/ ?\\p{L}+| per \\p{L}+)?";

    private static final String UNIT = "[-hs%]?|min|" + SURE_UNIT;

    private record Line(long number, List<String> cells, int filled, int numbers, int width) {
        static Line of(long number, String[] cells) {
            int filled = 0;
            int numbers = 0;
            int width = 0;
            for (int i = 0; i < cells.length; i++) {
                filled += cells[i].isEmpty() ? 0 : 1;
                numbers += NumberText.isNumber(cells[i]) ? 1 : 0;
                width = cells[i].isEmpty() ? width : i + 1;
            }
            return new Line(number, List.of(cells), filled, numbers, width);
        }

        String cell(int i) {
            return i < width ? cells.get(i) : "";
        }

        String[] toArray() {
            return cells.toArray(String[]::new);
        }

        boolean holdsDate() {
            return cells.stream().anyMatch(DateText::isDate);
        }

        boolean isUnits() {
            return numbers == 0
                    && cells.stream().allMatch(cell -> cell.matches(UNIT) || Names.TIME.has(Names.key(cell)));
        }

        /** Minitab labels its columns C1, C2-T for text, C3-D for dates. */
        boolean isMinitabLabels() {
            return cells.stream().allMatch(cell -> cell.matches("(C\\d{1,4}(-[TD])?)?"));
        }

        long known(Settings options) {
            return cells.stream()
                    .filter(name ->
                            Names.isKnown(name) || options.columns().stream().anyMatch(name::equalsIgnoreCase))
                    .count();
        }
    }

    /** Tries the separators in order of preference. */
    static Layout find(Text text, String separators, Settings options) {
        List<Layout> layouts = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        boolean empty = true;
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            Records records = new Records(text, separator, 0);
            List<Line> lines = new ArrayList<>();
            Optional<InputException> fault = sample(records, lines);
            fault.ifPresent(faults::add); // If this layout wins all the same, reading the table meets the fault again.
            boolean only = separators.length() == 1;
            Optional<Layout> titled = fault.isPresent() ? belowQuotedTitle(records, options, only) : Optional.empty();
            empty &= lines.isEmpty() && titled.isEmpty();
            titled.or(() -> of(records, lines, options, only)).ifPresent(layouts::add);
        }
        if (empty) {
            throw faults.isEmpty() ? new InputException(text.source().name(), "the file is empty") : faults.get(0);
        }
        return layouts.stream()
                .max(Comparator.comparingInt(Layout::score))
                .orElseThrow(
                        () -> new InputException(
                                text.source().name(),
                                "there is no header row; add one, such as group,time,status, or give {withWide} if the first row names one group for each column"));
    }

    /** Takes the first row for the header, under the separator that cuts it into the most names; a single name has none. */
    static Layout onTop(Text text, String separators) {
        List<Layout> layouts = new ArrayList<>();
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            Records records = new Records(text, separator, 0);
            List<Line> lines = new ArrayList<>();
            Optional<InputException> fault = sample(records, lines);
            if (!lines.isEmpty() && !records.isSpaced()) {
                Line top = lines.get(0);
                int score = 2 * top.width + (separator == Records.NONE ? 1 : 0);
                layouts.add(new Layout(records, top.number, top.cells, null, fault.isPresent() ? score - 2 : score));
            }
        }
        return layouts.stream()
                .max(Comparator.comparingInt(Layout::score))
                .orElseThrow(() -> new InputException(text.source().name(), "there is no first row of names"));
    }

    /** Adds the first rows to a list, and returns the fault that stopped it, if any. */
    private static Optional<InputException> sample(Records records, List<Line> lines) {
        try {
            records.forEach((number, cells) -> lines.add(Line.of(number, cells)) && lines.size() < SAMPLE);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }

    /** Disregards the quotation marks of one more line at a time, so long as those lines prove to be above the header. */
    private static Optional<Layout> belowQuotedTitle(Records faulty, Settings options, boolean only) {
        List<String> top = faulty.text().head().lines().limit(MAX_TITLE_LINES).toList();
        Optional<Layout> found = Optional.empty();
        for (int line = 1; line <= top.size(); line++) {
            if (top.get(line - 1).contains("\"")) {
                int titleLines = line;
                Records records = new Records(faulty.text(), faulty.separator(), titleLines);
                List<Line> lines = new ArrayList<>();
                boolean clean = sample(records, lines).isEmpty();
                Optional<Layout> layout =
                        of(records, lines, options, only).filter(tried -> tried.headerLine > titleLines);
                found = layout.isPresent() ? layout : found;
                if (clean) {
                    break;
                }
            }
        }
        return found;
    }

    /** @param only whether no other separator is tried */
    private static Optional<Layout> of(Records records, List<Line> lines, Settings options, boolean only) {
        boolean single = lines.stream().allMatch(line -> line.filled == 1);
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
        int at = headerAt(lines, single ? 1 : Math.max(2, usual), options);
        if (at < 0) {
            // "1,5" could as well be a group and a time.
            boolean bare = single
                    && lines.stream()
                            .allMatch(line -> line.numbers == 1
                                    && (options.has(Setting.DECIMAL)
                                            || !line.cells.get(0).matches(".*[, ].*")));
            return bare
                    ? Optional.of(new Layout(records, 0, List.of("time"), null, 2 * lines.size()))
                    : Optional.empty();
        }
        Line line = lines.get(at);
        List<Line> body = lines.subList(at + 1, lines.size());
        List<String> header = names(line.cells, records.isSpaced());
        // R writes no name over the column of row names.
        if ((records.isSpaced() || records.separator() == '\t')
                && !body.isEmpty()
                && body.get(0).cells.get(0).equals("1")
                && body.stream().allMatch(row -> row.width == header.size() + 1)
                && (records.isSpaced() || body.stream().anyMatch(row -> row.filled > line.filled))) {
            header.add(0, "");
        }
        TabStops tabs = records.separator() == '\t'
                ? new TabStops(header, body.stream().map(Line::toArray).toList())
                : null;
        long fitting = body.stream()
                .filter(row -> row.width <= header.size() || (tabs != null && tabs.moves(row.toArray())))
                .filter(row -> single ? row.numbers == 1 : row.filled > 1)
                .count();
        long numeric = body.stream().filter(row -> row.numbers > 0).count();
        long known = line.known(options);
        if (single && (line.cells.get(0).matches(".*[,;\t].*") || (known == 0 && numeric == 0))) {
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
                        || (body.size() > 1 && body.get(0).cells.stream().anyMatch(cell -> cell.matches(SURE_UNIT))));
        return Optional.of(new Layout(records, units ? body.get(0).number : line.number, header, tabs, (int)
                (fitting + numeric + 2 * Math.min(known, 2) + (single ? 0 : 1))));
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

    /** The header is the first row with two known names; failing that, the best row of names above the first numbers. */
    private static int headerAt(List<Line> lines, int width, Settings options) {
        for (int at = 0; at < Math.min(lines.size(), MAX_TITLE_LINES); at++) {
            Line line = lines.get(at);
            if (at + 2 < lines.size() && line.isMinitabLabels() && line.filled >= width) {
                Line next = lines.get(at + 1);
                boolean names = next.numbers == 0
                        ? !isUnitsUnderNames(lines, at + 1)
                                && !next.cells.stream().allMatch(Names::isMissing)
                        : mixesNames(next, lines.subList(at + 2, lines.size()), options);
                if (names && lines.get(at + 2).numbers > 0) {
                    return at + 1;
                }
            }
            if (line.numbers == 0
                    && !line.holdsDate()
                    && line.filled >= width
                    && line.known(options) >= 2
                    && !isUnitsUnderNames(lines, at)
                    && lines.subList(0, at).stream()
                                    .filter(above -> above.numbers > 0 && above.filled >= width)
                                    .count()
                            < 4) {
                return at;
            }
        }
        int best = -1;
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
            if (line.filled >= Math.max(Math.min(width, 2), width - 1) && !isUnitsUnderNames(lines, at)) {
                if (line.numbers > 0) {
                    // Beside a column of times, components may be named 1, 2 and 3.
                    String first = Names.key(line.cells.get(0));
                    boolean names = options.has(Setting.WIDE)
                            || Names.TIME.has(first)
                            || first.equals("t")
                            || namesGroups(line, lines.subList(at + 1, lines.size()))
                            || mixesNames(line, lines.subList(at + 1, lines.size()), options);
                    return best < 0 && names ? at : best;
                }
                long known = line.known(options);
                long rank = 2 * known + (line.filled >= width ? 1 : 0);
                if (rank > bestRank || (rank == bestRank && known == 0)) {
                    best = at;
                    bestRank = rank;
                }
            }
        }
        return best < 0 || bestRank > 1 ? best : 0;
    }

    /** Whether a row such as "(h),(h)" or "hours,hours" follows a row of names. "hours,days" may itself be the names. */
    private static boolean isUnitsUnderNames(List<Line> lines, int at) {
        Line line = lines.get(at);
        List<String> words =
                line.cells.stream().filter(cell -> !cell.matches(UNIT)).toList();
        return at > 0
                && line.filled > 1
                && lines.get(at - 1).numbers == 0
                && lines.get(at - 1).filled >= line.filled
                && line.isUnits()
                && (words.isEmpty()
                        || (words.size() > 1 && words.stream().distinct().count() == 1));
    }

    /** Whether a row holds names, some of them in digits, such as A, B, 007: its words stand over columns of numbers. */
    private static boolean mixesNames(Line line, List<Line> body, Settings options) {
        int headings = 0;
        int codes = 0;
        for (int i = 0; i < line.width; i++) {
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
        boolean allNames = headings == line.filled - line.numbers && (codes == line.numbers || headings > 1);
        return !body.isEmpty() && (allNames || (headings > 0 && line.known(options) >= 2));
    }

    /** Whether a row of rising whole numbers, such as 1, 2, 3, heads columns that each hold many values. */
    private static boolean namesGroups(Line line, List<Line> body) {
        if (line.cells.stream().anyMatch(cell -> !cell.matches("[0-9]{1,9}")) || body.size() < 3) {
            return false;
        }
        int[] values = line.cells.stream().mapToInt(Integer::parseInt).toArray();
        return (values.length > 2 || Arrays.equals(values, new int[] {1, 2}))
                && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1])
                && IntStream.range(0, values.length).allMatch(i -> {
                    List<String> cells = body.stream()
                            .map(row -> row.cell(i))
                            .filter(cell -> cell.matches(".*[0-9]"))
                            .toList();
                    return 2 * cells.stream().distinct().count() > cells.size() + 1;
                })
                && !body.get(0).cells.get(0).equals(String.valueOf(values[0] + 1));
    }
}
