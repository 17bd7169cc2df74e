package org.seqbayes.io.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/** The one table reader: any supported file as named columns, and rows that can be streamed again and again. */
public final class Table {
    private static final String SEPARATORS = "\t;,|" + Records.NONE + Records.GAPS + Records.SPACES;

    public final String name;
    public final Settings options;
    public final char separator;
    public final Notes notes;

    /** Those with a name or a value. */
    public final List<Column> columns;

    public final long rows;

    private final Layout layout;

    /** The rows, if they come from no text. */
    private final @Nullable MemoryRows memory;

    private final int width;
    private final TextDoubts doubts;

    /** The lines that hold totals. */
    private final Set<Long> totals;

    /** The most rows that are visited. */
    private final long mostRows;

    private Table(Table table, Settings options, long mostRows) {
        this.options = options;
        this.mostRows = mostRows;
        name = table.name;
        separator = table.separator;
        notes = table.notes;
        columns = table.columns;
        rows = table.rows;
        layout = table.layout;
        memory = table.memory;
        width = table.width;
        doubts = table.doubts;
        totals = table.totals;
    }

    private Table(
            String name, Settings options, Layout layout, @Nullable MemoryRows memory, Notes notes, Set<Long> totals) {
        this.memory = memory;
        this.totals = totals;
        mostRows = Long.MAX_VALUE;
        this.name = name;
        this.options = options;
        this.layout = layout;
        this.notes = notes;
        separator = layout.records().separator();
        width = layout.header().size();
        Column[] all = IntStream.range(0, width)
                .mapToObj(i -> new Column(i, layout.header().get(i)))
                .toArray(Column[]::new);
        long[] count = new long[1];
        doubts = new TextDoubts(layout, options);
        Records.Visitor survey = belowHeader((line, cut) -> {
            doubts.see(line, cut);
            String[] cells = fit(line, cut);
            count[0]++;
            for (int i = 0; i < width; i++) {
                all[i].see(cells[i], line);
            }
            return true;
        });
        visit(survey, doubts::seeSpanning);
        rows = count[0];
        columns = Arrays.stream(all)
                .filter(column -> column.filled > 0 || !column.name.isEmpty())
                .toList();
    }

    /** Returns the same table with other settings, of which only so many rows are visited. Its survey is not repeated. */
    public Table with(Settings options, long mostRows) {
        return new Table(this, options, mostRows);
    }

    /** Finds the table among titles and notes. */
    public static Table of(Source source, Settings options) {
        return of(source, options, SeparatorFinder::find, true);
    }

    /** Takes rows in memory. The decimal mark of numbers that are given as text is found as in a file. */
    public static Table of(MemoryRows rows, Settings options) {
        Text none = new Text(Source.of(new byte[0], MemoryRows.NAME), StandardCharsets.UTF_8, 0);
        Layout layout = new Layout(new Records(none, ',', 0), 0, rows.header, null, 0);
        if (options.has(Setting.SHEET) || options.has(Setting.ENCODING)) {
            throw new InputException(
                    MemoryRows.NAME, "{withSheet} and {withEncoding} are for files, and have no use in memory");
        }
        String mark = options.get(Setting.DECIMAL).orElse("");
        boolean settled = mark.isEmpty() && !rows.hasCommas();
        return new Table(
                        MemoryRows.NAME,
                        settled ? options.with(Setting.DECIMAL, List.of(".")) : options,
                        layout,
                        settled ? rows : rows.withNumbers(number -> NumberText.besideTyped(number, mark)),
                        new Notes(),
                        Set.of())
                .withoutTotals(Set.of());
    }

    /** Takes the first row below any title for the names, whatever it holds. */
    public static Table withNamesOnTop(Source source, Settings options) {
        return of(source, options, (text, separators, settings) -> SeparatorFinder.onTop(text, separators), false);
    }

    private interface Finder {
        Layout find(Text text, String separators, Settings options);
    }

    private static Table of(Source source, Settings options, Finder finder, boolean mayHaveTotals) {
        Notes notes = new Notes();
        if (Arrays.equals(source.head(4), new byte[] {'P', 'K', 3, 4})) {
            Workbook book = Workbook.of(source, options, notes);
            Table sheet = surveyed(source.name(), book.options(), finder.find(book.text(), ",", options), notes);
            return mayHaveTotals ? sheet.withoutTotals(book.totalsRows()) : sheet;
        }
        if (options.has(Setting.SHEET)) {
            throw new InputException(source.name(), "this is no xlsx workbook, so leave out {withSheet}");
        }
        Text text = Text.of(source, options.get(Setting.ENCODING), notes);
        Table table = surveyed(source.name(), options, finder.find(text, SEPARATORS, options), notes);
        table.doubts.report(notes);
        return mayHaveTotals ? table.withoutTotals(Set.of()) : table;
    }

    private static Table surveyed(String name, Settings options, Layout layout, Notes notes) {
        if (layout.headerLine() == 0) {
            notes.assume(Note.Kind.READING, "There is no header, so the numbers are times.");
        } else if (layout.headerLine() > 1) {
            notes.assume(Note.Kind.READING, "The header ends at line %s.", layout.headerLine());
        }
        return new Table(name, options, layout, null, notes, Set.of());
    }

    private Table withoutTotals(Set<Long> markedLines) {
        Set<Long> found = TotalRows.find(this, markedLines, notes);
        return found.isEmpty() ? this : new Table(name, options, layout, memory, notes, found);
    }

    /** Visits the rows below the header, each with a cell for every column. Totals, and repeats of the header, are passed over. */
    public void forEach(Records.Visitor visitor) {
        long[] visited = new long[1];
        visit(belowHeader((line, cells) -> visitor.visit(line, fit(line, cells)) && ++visited[0] < mostRows), null);
    }

    private void visit(Records.Visitor visitor, @Nullable ObjLongConsumer<String> spanning) {
        if (memory == null) {
            layout.records().forEach(visitor, spanning);
        } else {
            memory.forEach(visitor);
        }
    }

    private Records.Visitor belowHeader(Records.Visitor visitor) {
        String[] header = layout.header().toArray(String[]::new);
        boolean named = !layout.header().stream().allMatch(NumberText::isNumber) && layout.headerLine() > 0;
        return (line, cells) -> line <= layout.headerLine()
                || (named && Arrays.equals(cells, header))
                || (!totals.isEmpty() && totals.contains(line))
                || visitor.visit(line, cells);
    }

    private String[] fit(long line, String[] cells) {
        TabStops tabs = layout.tabs();
        if (tabs != null && tabs.moves(cells)) {
            return tabs.moved(cells);
        }
        if (cells.length == width) {
            return cells;
        }
        if (Arrays.stream(cells).skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(
                    name,
                    line,
                    "%s has more cells than the %s of the header; put a cell that holds the separator in double quotes",
                    InputException.quote(String.join(separator < ' ' ? " " : String.valueOf(separator), cells)),
                    width);
        }
        String[] full = Arrays.copyOf(cells, width);
        Arrays.fill(full, Math.min(width, cells.length), width, "");
        return full;
    }

    /** Returns the columns with one of these names that hold something, or could if there were rows. */
    public List<Column> named(Names... names) {
        return columns.stream()
                .filter(column ->
                        (column.filled > 0 || rows == 0) && Arrays.stream(names).anyMatch(n -> n.has(column.key)))
                .toList();
    }

    public boolean isSpaced() {
        return layout.records().isSpaced();
    }

    public InputException fault(String template, Object... arguments) {
        return new InputException(name, template, arguments);
    }
}
