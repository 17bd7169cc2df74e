package org.seqbayes.io.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.io.table.NumberText.Shape;
import org.seqbayes.io.xlsx.Cell;
import org.seqbayes.io.xlsx.Rows;

/** What one pass has shown of a sheet: its extent, and the first cell of each kind that deserves a warning. */
final class SheetSurvey {
    int firstColumn = Integer.MAX_VALUE;
    int width;
    List<Rows.Merge> merges = List.of();

    /** Whether some text is a number whose decimal mark may be a comma. */
    boolean typedMarks;

    boolean fractions;

    /** The rows in which a formula sums its column. */
    final Set<Long> sumRows = new HashSet<>();

    /** The columns that hold a number, or something no lower than the first number, as a heading is. */
    private final BitSet tabular = new BitSet();

    private final Map<Integer, String> firstCells = new HashMap<>();
    private boolean belowNumbers;
    private String unsure = "";
    private String formula = "";
    private String uncalculated = "";
    private int hiddenRow;
    private String hiddenCell = "";

    void see(Rows row) {
        hiddenRow = hiddenRow == 0 && row.isHidden() ? row.number() : hiddenRow;
        if (row.sumsAColumn()) {
            sumRows.add((long) row.number());
        }
        boolean body = belowNumbers;
        belowNumbers |= row.cells().stream().anyMatch(Cell::number);
        for (Cell cell : row.cells()) {
            firstCells.computeIfAbsent(cell.column(), column -> describe(cell, row));
            if (hiddenCell.isEmpty() && row.isHidden(cell)) {
                hiddenCell = describe(cell, row);
            }
            if (cell.number() || !body) {
                tabular.set(cell.column());
            }
            firstColumn = Math.min(firstColumn, cell.column());
            width = Math.max(width, cell.column() + 1);
            if (cell.origin() == Cell.Origin.FORMULA && formula.isEmpty()) {
                formula = cell.address(row.number());
            } else if (cell.origin() == Cell.Origin.FORMULA_WITHOUT_RESULT && uncalculated.isEmpty()) {
                uncalculated = cell.address(row.number());
            }
            if (cell.number()) {
                fractions |= cell.text().contains(".");
                continue;
            }
            Shape shape = NumberText.shape(NumberText.unmarked(Records.trim(cell.text())));
            typedMarks |= shape == Shape.COMMA || shape == Shape.UNSURE_COMMA || shape == Shape.UNSURE_POINT;
            if (shape == Shape.UNSURE_COMMA && unsure.isEmpty()) {
                unsure = describe(cell, row);
            }
        }
    }

    /** Returns the width without remarks: text under no heading, beyond an empty column to the right of the table. */
    int tableWidth() {
        int end = tabular.length();
        while (firstCells.containsKey(end)) {
            end++;
        }
        return end;
    }

    private static String describe(Cell cell, Rows row) {
        return InputException.quote(cell.text()) + " in cell " + cell.address(row.number());
    }

    void warn(Notes notes, boolean stale, boolean markStated) {
        if (tableWidth() < width) {
            notes.warn(
                    Note.Kind.READING,
                    "Remarks beside the table, such as %s, were not read; if they are data, give their column a heading.",
                    firstCells.getOrDefault(width - 1, ""));
        }
        if (!uncalculated.isEmpty()) {
            notes.warn(
                    Note.Kind.READING,
                    "The formula in cell %s has no stored result; open the workbook in a spreadsheet program and save it.",
                    uncalculated);
        } else if (stale && !formula.isEmpty()) {
            notes.warn(
                    Note.Kind.READING,
                    "The workbook is marked for recalculation, so the results of its formulas, as in cell %s, may be wrong; open it in a spreadsheet program, recalculate and save it.",
                    formula);
        }
        if (fractions && !markStated && !unsure.isEmpty()) {
            notes.warn(
                    Note.Kind.READING,
                    "%s is stored as text; if it is a number, name its decimal mark with {withDecimal comma} or {withDecimal point}.",
                    unsure);
        }
        if (!hiddenCell.isEmpty()) {
            notes.warn(
                    Note.Kind.READING,
                    "Hidden columns, such as that of %s, were read too; delete them if they do not belong.",
                    hiddenCell);
        }
        if (hiddenRow > 0) {
            notes.warn(
                    Note.Kind.READING,
                    "Hidden rows, such as row %s, were read too; delete them if they do not belong.",
                    hiddenRow);
        }
    }
}
