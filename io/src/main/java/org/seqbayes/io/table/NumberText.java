package org.seqbayes.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as they are typed: with either decimal mark, and with thousands set apart by the other, a space or a quote. */
public final class NumberText {
    /** What a cell shows of its decimal mark. A number such as 1,234 does not show whether its mark is one. */
    public enum Shape {
        TEXT,
        WHOLE,
        POINT,
        COMMA,
        UNSURE_POINT,
        UNSURE_COMMA
    }

    private static final String SPACERS = " '\u00a0\u202f\u2009’";
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,4})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.," + SPACERS + "])(\\d{2,3}\\1)*\\d{3}((?!\\1)[.,]\\d*)?");

    private NumberText() {}

    public static boolean isNumber(String cell) {
        return shape(unmarked(cell)) != Shape.TEXT;
    }

    /** Returns a time without the mark of a survivor: 6+ or &gt;6. */
    public static String unmarked(String cell) {
        return cell.endsWith("+")
                ? Records.trim(cell.substring(0, cell.length() - 1))
                : cell.startsWith(">") ? Records.trim(cell.substring(1)) : cell;
    }

    public static Shape shape(String cell) {
        int marks = 0;
        int mark = -1;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '.' || c == ',') {
                marks++;
                mark = i;
            } else if (c < '0' || c > '9') {
                boolean possible = ((c == 'e' || c == 'E') && i > 0)
                        || SPACERS.indexOf(c) >= 0
                        || (i == 0 && "+-−".indexOf(c) >= 0);
                return possible ? unusualShape(cell.replace('−', '-')) : Shape.TEXT;
            }
        }
        if (marks > 1 || marks == cell.length()) {
            return unusualShape(cell);
        }
        if (marks == 0) {
            return Shape.WHOLE;
        }
        boolean unsure = mark >= 1 && mark <= 3 && cell.length() == mark + 4 && cell.charAt(0) != '0';
        return cell.charAt(mark) == '.'
                ? unsure ? Shape.UNSURE_POINT : Shape.POINT
                : unsure ? Shape.UNSURE_COMMA : Shape.COMMA;
    }

    private static Shape unusualShape(String cell) {
        if (cell.length() > 100 || cell.isEmpty()) {
            return Shape.TEXT;
        }
        if (DECIMAL.matcher(cell).matches()) {
            boolean plain = cell.indexOf('e') < 0 && cell.indexOf('E') < 0;
            return plain
                    ? shape(cell.substring(1))
                    : cell.contains(",") ? Shape.COMMA : cell.contains(".") ? Shape.POINT : Shape.WHOLE;
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (!grouped.matches()) {
            return Shape.TEXT;
        }
        String fraction = grouped.group(3) == null ? "" : grouped.group(3);
        if (fraction.startsWith(",") || grouped.group(1).equals(".")) {
            return Shape.COMMA;
        }
        return fraction.startsWith(".") || grouped.group(1).equals(",") ? Shape.POINT : Shape.WHOLE;
    }

    /** Returns a cell's value by the likelier decimal mark, for comparing cells; NaN if it is no number. */
    public static double rough(String cell) {
        String bare = unmarked(cell);
        return rough(bare, shape(bare));
    }

    static double rough(String bare, Shape shape) {
        return shape == Shape.TEXT ? Double.NaN : value(bare, shape == Shape.COMMA ? ',' : '.');
    }

    /** Reads a cell that is a number, given its decimal mark. */
    public static double value(String cell, char decimal) {
        // Up to 15 digits, the whole number and the power of ten are exact, so one division rounds correctly.
        long digits = 0;
        double scale = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (cell.length() > 15 || (c != decimal && (c < '0' || c > '9'))) {
                return unusualValue(cell, decimal);
            }
            digits = c == decimal ? digits : 10 * digits + (c - '0');
            scale = c == decimal ? 1 : 10 * scale;
        }
        return (double) digits / Math.max(1, scale);
    }

    private static double unusualValue(String cell, char decimal) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == decimal || (c >= '0' && c <= '9') || (c != '.' && c != ',' && SPACERS.indexOf(c) < 0)) {
                plain.append(c == decimal ? '.' : c == '−' ? '-' : c);
            }
        }
        return Double.parseDouble(plain.toString());
    }

    /**
     * Writes a number with a decimal point so that it keeps its value beside numbers that were typed as text.
     *
     * @param mark their decimal mark, or empty if it is to be guessed
     */
    static String besideTyped(String number, String mark) {
        if (mark.equals(",")) {
            return number.replace('.', ',');
        }
        // A fourth decimal shows that the point sets no thousands apart.
        return mark.isEmpty() && shape(number) == Shape.UNSURE_POINT ? number + "0" : number;
    }
}
