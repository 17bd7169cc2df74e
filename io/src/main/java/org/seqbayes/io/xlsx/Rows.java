package org.seqbayes.io.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.seqbayes.io.xlsx.Cell.Origin;

/** A cursor over the rows of a sheet that hold something. Formulas are never calculated: only their results are read. */
public final class Rows implements AutoCloseable {
    /** The first column of some cells that are merged over several rows. */
    public record Merge(int column, int firstRow, int lastRow) {}

    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;

    /** A sum down one column, whose letters are the first group, or down a column of a table. */
    private static final Pattern COLUMN_SUM = Pattern.compile(
            "(?i)(?:SUM\\(|SUBTOTAL\\(\\d+, ?)(?:\\$?([A-Z]+)\\$?\\d+:\\$?\\1\\$?\\d+|\\w*\\[[^\\[\\]@]*])\\)");

    private final Book book;
    private final Part part;
    private final List<Merge> merges = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private int number;
    private boolean sums;
    private boolean hidden;

    Rows(Book book, Part part) {
        this.book = book;
        this.part = part;
    }

    /** Moves to the next row, if there is one. */
    public boolean next() throws XMLStreamException {
        cells.clear();
        while (cells.isEmpty() && part.next()) {
            if (part.name().equals("row")) {
                readRow();
            } else if (part.name().equals("col") && part.flag("hidden", false)) {
                int first = Math.min(Math.max(1, part.number("min", 1)), MOST_COLUMNS);
                hiddenColumns.set(first - 1, Math.min(Math.max(first, part.number("max", first)), MOST_COLUMNS));
            } else if (part.name().equals("mergeCell")) {
                String[] corners = part.attribute("ref").split(":", -1);
                if (corners.length == 2 && row(corners[1]) > row(corners[0])) {
                    merges.add(new Merge(column(corners[0]), row(corners[0]), row(corners[1])));
                }
            }
        }
        return !cells.isEmpty();
    }

    /** Returns the row's number, counted from 1. */
    public int number() {
        return number;
    }

    public boolean isHidden() {
        return hidden;
    }

    public boolean isHidden(Cell cell) {
        return hiddenColumns.get(cell.column());
    }

    /** Returns whether a formula in the row sums its own column. */
    public boolean sumsAColumn() {
        return sums;
    }

    /** Returns the row's cells, which last until the next move. */
    public List<Cell> cells() {
        return cells;
    }

    /** Returns the merged cells, which a sheet lists only after its last row. */
    public List<Merge> merges() {
        return merges;
    }

    private void readRow() throws XMLStreamException {
        number = part.number("r", number + 1);
        hidden = part.flag("hidden", false);
        sums = false;
        int column = -1;
        while (part.nextWithin("row")) {
            if (part.name().equals("c")) {
                String address = part.attribute("r");
                column = address.isEmpty() ? column + 1 : column(address);
                if (number > MOST_ROWS || column < 0 || column >= MOST_COLUMNS) {
                    throw new XMLStreamException("a cell lies outside the sheet");
                }
                readCell(column);
            }
        }
    }

    private void readCell(int column) throws XMLStreamException {
        String type = part.attribute("t");
        int style = part.number("s", 0);
        Origin origin = Origin.CONSTANT;
        String value = null;
        while (part.nextWithin("c")) {
            switch (part.name()) {
                case "f" -> {
                    origin = Origin.FORMULA;
                    Matcher sum = COLUMN_SUM.matcher(part.text().strip());
                    sums |= sum.matches() && (sum.group(1) == null || column(sum.group(1)) == column);
                }
                case "v" -> value = part.text();
                case "is" -> {
                    type = "inlineStr";
                    value = part.richText();
                }
                default -> {}
            }
        }
        if (value != null && !value.isBlank()) {
            Cell cell = book.cell(column, type, style, value, origin);
            if (!cell.text().isBlank()) {
                cells.add(cell);
            }
        } else if (origin == Origin.FORMULA) {
            // Only a formula that gives text can have an empty result.
            boolean calculated = value != null && (type.equals("str") || type.equals("inlineStr")) && !book.isStale();
            if (!calculated) {
                cells.add(new Cell(column, "", false, Origin.FORMULA_WITHOUT_RESULT));
            }
        }
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < Math.min(4, address.length()) && Character.isLetter(address.charAt(i)); i++) {
            column = 26 * column + (Character.toUpperCase(address.charAt(i)) - 'A' + 1);
        }
        return column - 1;
    }

    private static int row(String address) {
        return Integer.parseInt(address.replaceAll("\\D", ""));
    }

    @Override
    public void close() throws IOException {
        part.close();
    }
}
