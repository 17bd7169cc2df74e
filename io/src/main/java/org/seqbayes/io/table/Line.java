package org.seqbayes.io.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One of the first rows of a text.
 *
 * @param width the place of its last filled cell, from 1
 */
record Line(long number, List<String> cells, int filled, int numbers, int width) {
    /** A unit that could be nothing else: anything in brackets, or money. */
    private static final Pattern SURE_UNIT = Pattern.compile(
            "\\(\\D*\\)|\\[\\D*]|(k?\\p{Sc}|USD|EUR|GBP|JPY|CHF|CNY|INR|(?i:dollars|euros))( ?/ ?\\p{L}+| per \\p{L}+)?");

    private static final Pattern UNIT = Pattern.compile("[-hs%]?|min|" + SURE_UNIT.pattern());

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

    static boolean isUnit(String cell) {
        return UNIT.matcher(cell).matches();
    }

    boolean holdsSureUnit() {
        return cells.stream().anyMatch(SURE_UNIT.asMatchPredicate());
    }

    boolean isUnits() {
        return numbers == 0 && cells.stream().allMatch(cell -> isUnit(cell) || Names.TIME.has(Names.key(cell)));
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
