package org.seqbayes.io.table;

import java.util.List;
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

    private String unsure = "";
    private String formula = "";
    private String uncalculated = "";
    private int hiddenRow;

    void see(Rows row) {
        hiddenRow = hiddenRow == 0 && row.isHidden() ? row.number() : hiddenRow;
        for (Cell cell : row.cells()) {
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
                unsure = InputException.quote(cell.text()) + " in cell " + cell.address(row.number());
            }
        }
    }

    void warn(Notes notes, boolean stale, boolean markStated) {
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
        if (hiddenRow > 0) {
            notes.warn(
                    Note.Kind.READING,
                    "Hidden rows, such as row %s, were read too; delete them if they do not belong.",
                    hiddenRow);
        }
    }
}
