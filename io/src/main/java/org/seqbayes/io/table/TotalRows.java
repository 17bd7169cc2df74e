package org.seqbayes.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/**
 * Finds the rows that are totals, and no data. A total is marked as one, by a label, a formula or a workbook's table, and it sums the
 * other rows. A row with only one of the two stays, with a warning.
 */
public final class TotalRows {
    private static final String WORDS =
            "(grand|sub)?[ -]?totals?|sum|totale?s?|totaux|totaal|totalt|totali|(gesamt|zwischen)?summe|(ins)?gesamt"
                    + "|somme|somma|suma|soma|summa|i alt|razem|ogółem|celkem|spolu|ukupno|skupaj|összesen|yhteensä|kokku|toplam|jumlah|tổng"
                    + "|итого|всего|сумма|всього|σύνολο|المجموع|סה.?כ|कुल|รวม|[合総总總小集]?[計计]|합계|총계|소계";
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern ALONE = Pattern.compile("(" + WORDS + ")[ :.]*(\\(.*\\))?", FLAGS);
    private static final Pattern IN_A_PHRASE =
            Pattern.compile("(" + WORDS + ")[ :_-].*|.*[ _-](" + WORDS + "):?", FLAGS);
    private static final int LONGEST_LABEL = 40;

    /** The sum of each column over some rows. */
    private static final class Sums {
        final double[] totals;
        final double[] largest;
        long rows;

        Sums(int width) {
            totals = new double[width];
            largest = new double[width];
            Arrays.fill(totals, Double.NaN);
        }

        void add(double[] numbers) {
            rows++;
            for (int i = 0; i < numbers.length; i++) {
                if (!Double.isNaN(numbers[i])) {
                    totals[i] = numbers[i] + (Double.isNaN(totals[i]) ? 0 : totals[i]);
                    largest[i] = Math.max(largest[i], numbers[i]);
                }
            }
        }

        /** Of several rows one column's sum is enough, since rates and codes do not add up. Of one row, all must agree. */
        boolean areGivenBy(double[] numbers) {
            IntPredicate agrees = i -> agree(numbers[i], totals[i]);
            IntStream filled = IntStream.range(0, numbers.length).filter(i -> !Double.isNaN(numbers[i]));
            return rows == 1
                    ? filled.allMatch(agrees)
                    : filled.filter(i -> totals[i] > largest[i]).anyMatch(agrees);
        }
    }

    /** The rows that bear one mark. */
    private static final class Marked {
        final List<Long> lines = new ArrayList<>();
        final Sums sums;

        /** Whether the mark can hardly mean anything but a total. */
        final boolean plain;

        boolean eachSums = true;
        boolean incomplete = true;

        Marked(int width, boolean plain) {
            sums = new Sums(width);
            this.plain = plain;
        }
    }

    private final Table table;
    private final Set<Long> markedLines;
    private final Map<String, Marked> marks = new LinkedHashMap<>();
    private final Sums all;
    private Sums run;

    private TotalRows(Table table, Set<Long> markedLines) {
        this.table = table;
        this.markedLines = markedLines;
        all = new Sums(table.columns.size());
        run = new Sums(table.columns.size());
    }

    /** Returns whether a name is a word for a total, in one of many languages. */
    public static boolean isWord(String name) {
        return ALONE.matcher(name).matches();
    }

    /** Returns whether a cell reads like "Total" or "B Total". Serial numbers are passed over quickly. */
    static boolean isLabel(String cell) {
        return cell.length() <= LONGEST_LABEL
                && (cell.indexOf(' ') > 0 || !Character.isDigit(cell.charAt(cell.length() - 1)))
                && (isWord(cell) || IN_A_PHRASE.matcher(cell).matches());
    }

    /** Returns whether a number is a sum, but for the rounding of its parts. */
    public static boolean agree(double number, double sum) {
        boolean whole = number == Math.rint(number) && sum == Math.rint(sum);
        return Math.abs(number - sum) <= (whole ? 0 : 1e-3 * Math.abs(sum));
    }

    /** Returns the lines of a table's totals, and notes them and the near misses. A workbook may have marked some lines itself. */
    static Set<Long> find(Table table, Set<Long> markedLines, Notes notes) {
        if (markedLines.isEmpty() && table.columns.stream().noneMatch(column -> column.labelsTotals)) {
            doubtLastRow(table, notes);
            return Set.of();
        }
        TotalRows finder = new TotalRows(table, markedLines);
        table.forEach(finder::see);
        Set<Long> totals = new TreeSet<>();
        finder.marks.forEach((label, rows) -> finder.judge(label, rows, totals, notes));
        if (!totals.isEmpty()) {
            notes.assume(Note.Kind.READING, "Left out the totals at line %s.", listed(totals));
        }
        return totals;
    }

    private boolean see(long line, String[] cells) {
        double[] numbers = table.columns.stream()
                .mapToDouble(column -> NumberText.rough(cells[column.index]))
                .toArray();
        Optional<Column> labelled = table.columns.stream()
                .filter(column -> column.labelsTotals && !cells[column.index].isEmpty() && isLabel(cells[column.index]))
                .findFirst();
        if (labelled.isEmpty() && !markedLines.contains(line)) {
            all.add(numbers);
            run.add(numbers);
            return true;
        }
        String label = labelled.map(column -> cells[column.index]).orElse("");
        boolean plain = markedLines.contains(line) || isWord(label);
        Marked rows = marks.computeIfAbsent(label, first -> new Marked(numbers.length, plain));
        rows.lines.add(line);
        rows.sums.add(numbers);
        rows.eachSums &= run.areGivenBy(numbers) || all.areGivenBy(numbers);
        rows.incomplete &= table.columns.stream()
                .anyMatch(column -> column.filled == table.rows - 1 && Names.isMissing(cells[column.index]));
        run = new Sums(numbers.length);
        return true;
    }

    /** Rows with one label may also sum the others together, as when each day has its total, or the total stands on top. */
    private void judge(String label, Marked rows, Set<Long> totals, Notes notes) {
        String mark = label.isEmpty() ? "marked as a total" : "labelled " + InputException.quote(label);
        if (rows.eachSums || all.areGivenBy(rows.sums.totals)) {
            totals.addAll(rows.lines);
        } else if (rows.plain && rows.incomplete) {
            totals.addAll(rows.lines);
            notes.warn(
                    Note.Kind.READING,
                    "Line %s is %s and lacks values, so it was left out, though it is not the sum of the other rows.",
                    listed(rows.lines),
                    mark);
        } else if (!table.options.has(Setting.ROWS)
                && !table.options.all(Setting.EXCLUDE).contains(label)
                && (rows.plain || (table.columns.get(0).values.containsKey(label) && rows.lines.size() == 1))) {
            notes.warn(
                    Note.Kind.READING,
                    "Line %s is %s but is not the sum of the other rows, so it was read as data. If that is right, give {withRows separate}; if not, delete it.",
                    listed(rows.lines),
                    mark);
        }
    }

    /** One number may be a sum by chance. Two may hardly be, nor one beside a label that differs from all above it. */
    private static void doubtLastRow(Table table, Notes notes) {
        long sums = table.columns.stream()
                .filter(column -> column.isNumeric() && !column.isSerial() && !column.repeats(column.last))
                .filter(column ->
                        NumberText.rough(column.last) > 1 && agree(2 * NumberText.rough(column.last), column.sum))
                .count();
        boolean apart = table.columns.stream()
                .filter(column -> !column.isNumeric() && column.filled >= table.rows - 1)
                .filter(column -> !column.isWorded())
                .anyMatch(column -> column.last.isEmpty() || (column.repeats() && !column.repeats(column.last)));
        if (table.rows > 2 && (sums > 1 || (sums == 1 && apart)) && !table.options.has(Setting.ROWS)) {
            notes.warn(
                    Note.Kind.READING,
                    "Line %s is the sum of the rows above it but is not marked as a total, so it was read as data. If that is right, give {withRows separate}; if not, delete it.",
                    table.columns.get(0).lastLine);
        }
    }

    private static String listed(Collection<Long> lines) {
        return lines.stream().limit(5).map(String::valueOf).collect(Collectors.joining(", "))
                + (lines.size() > 5 ? " and more" : "");
    }
}
