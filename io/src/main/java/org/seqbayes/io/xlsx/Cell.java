package org.seqbayes.io.xlsx;

/**
 * A cell that holds something.
 *
 * @param column counted from 0
 * @param text a number with a decimal point, a date in ISO form, or other text
 * @param number whether it is stored as a number, and is neither a date nor a clock time
 */
public record Cell(int column, String text, boolean number, Origin origin) {
    /** Where a cell's value comes from. */
    public enum Origin {
        CONSTANT,
        FORMULA,
        FORMULA_WITHOUT_RESULT
    }

    /** Returns its name in a row, such as C2. */
    public String address(int row) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.append((char) ('A' + rest % 26));
        }
        return letters.reverse().append(row).toString();
    }
}
