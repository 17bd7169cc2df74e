package org.seqbayes.io.table;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.xml.stream.XMLStreamException;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.io.xlsx.Cell;
import org.seqbayes.io.xlsx.Rows;
import org.seqbayes.io.xlsx.Rows.Merge;

/**
 * One pass that writes a sheet as CSV, a line for each row, and keeps it compressed. A sheet shows its width and its
 * merged cells only at its end, so the pass uses the survey of an earlier one and tells whether another is needed.
 */
final class SheetText {
    private static final String UNCALCULATED = "a formula with no result: open and save the workbook";

    private record Repeat(Cell cell, Merge merge) {}

    final SheetSurvey survey = new SheetSurvey();

    private final SheetSurvey earlier;
    private final String statedMark;
    private final Deque<Merge> waiting = new ArrayDeque<>();
    private final Map<Integer, Repeat> repeats = new HashMap<>();
    private int firstWidth;
    private String repeated = "";
    private String repeatedNumber = "";

    /** Takes the decimal mark that the user gave, or an empty string. */
    SheetText(SheetSurvey earlier, String statedMark) {
        this.earlier = earlier;
        this.statedMark = statedMark;
        earlier.merges.stream().sorted(Comparator.comparingInt(Merge::firstRow)).forEach(waiting::add);
    }

    Source write(Rows rows, String file) throws IOException, XMLStreamException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(new DeflaterOutputStream(packed, deflater), StandardCharsets.UTF_8))) {
            int line = 0;
            while (rows.next()) {
                if (rows.number() <= line) {
                    throw new IOException("rows out of order");
                }
                if (deflater.getBytesRead() > InputLimits.MAX_BUFFERED_BYTES) {
                    throw Source.tooLarge(file + " (unpacked)", InputLimits.MAX_BUFFERED_BYTES);
                }
                survey.see(rows);
                firstWidth = line == 0 ? survey.width : firstWidth;
                out.write("\n".repeat(rows.number() - line - 1));
                String[] fields = fields(rows);
                int kept = earlier.width == 0 ? fields.length : earlier.tableWidth();
                out.write(String.join(",", Arrays.asList(fields).subList(0, kept)));
                out.write('\n');
                line = rows.number();
            }
        } finally {
            deflater.end();
        }
        survey.merges = rows.merges();
        byte[] bytes = packed.toByteArray();
        return new Source(
                file, () -> new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))));
    }

    /** Whether a first pass lacked something that its own survey has. */
    boolean needsAnotherPass() {
        return survey.width > firstWidth || !survey.merges.isEmpty() || (survey.typedMarks && survey.fractions);
    }

    void noteMerges(Notes notes) {
        if (!repeatedNumber.isEmpty()) {
            notes.warn(
                    Note.Kind.READING,
                    "The number in merged cell %s was used for each of its rows; unmerge it if it counts only once.",
                    repeatedNumber);
        } else if (!repeated.isEmpty()) {
            notes.assume(Note.Kind.READING, "A merged cell, such as %s, holds for each of its rows.", repeated);
        }
    }

    private String[] fields(Rows row) {
        String[] fields = new String[Math.max(earlier.width, survey.width)];
        Arrays.fill(fields, "");
        row.cells().forEach(cell -> fields[cell.column()] = field(cell));
        while (!waiting.isEmpty() && waiting.getFirst().firstRow() <= row.number()) {
            Merge merge = waiting.removeFirst();
            for (Cell cell : row.cells()) {
                if (merge.firstRow() == row.number() && cell.column() == merge.column()) {
                    repeats.put(cell.column(), new Repeat(cell, merge));
                }
            }
        }
        repeats.values().removeIf(repeat -> repeat.merge().lastRow() < row.number());
        for (Repeat repeat : repeats.values()) {
            Cell cell = repeat.cell();
            // A column's name may be merged with the row of units below it.
            boolean heading = Names.isKnown(cell.text()) && row.cells().stream().noneMatch(Cell::number);
            if (fields[cell.column()].isEmpty() && !heading) {
                fields[cell.column()] = field(cell);
                String address = cell.address(repeat.merge().firstRow());
                repeated = repeated.isEmpty() ? address : repeated;
                if (cell.number() && cell.column() > earlier.firstColumn && repeatedNumber.isEmpty()) {
                    repeatedNumber = address;
                }
            }
        }
        return fields;
    }

    private String field(Cell cell) {
        String text = cell.text();
        if (cell.origin() == Cell.Origin.FORMULA_WITHOUT_RESULT) {
            return UNCALCULATED;
        }
        if (!cell.number()) {
            String oneLine = text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
            return '"' + oneLine.replace("\"", "\"\"") + '"';
        }
        String written = earlier.typedMarks || !statedMark.isEmpty() ? NumberText.besideTyped(text, statedMark) : text;
        return statedMark.equals(",") ? '"' + written + '"' : written;
    }
}
