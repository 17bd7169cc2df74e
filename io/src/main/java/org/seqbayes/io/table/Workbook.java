package org.seqbayes.io.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/** Turns one sheet of an xlsx workbook into CSV text, a line for each row, so that one reader serves both. */
final class Workbook {
    private static final int MOST_ROWS = 1 << 20;

    /** In a cell's format: text, colours and the like; and the marks of a date or a time. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\[\\]]{3,}]");

    private static final Pattern CLOCK = Pattern.compile("(?i)[hms]]?:|\\[[hms]+]|yy|mmm|dd|d/|/d");

    private Workbook() {}

    static Source sheet(Source source, Optional<String> wanted, Notes notes) {
        byte[] bytes = source.head(InputLimits.MAX_BUFFERED_BYTES + 1);
        if (bytes.length > InputLimits.MAX_BUFFERED_BYTES) {
            throw Source.tooLarge(source.name(), InputLimits.MAX_BUFFERED_BYTES);
        }
        try {
            checkUnpackedSize(bytes, source.name());
            try (ReadableWorkbook workbook = open(bytes)) {
                Sheet sheet = choose(workbook.getSheets().toList(), wanted, source.name());
                notes.assume(Note.Kind.READING, "Read sheet %s.", InputException.quote(sheet.getName()));
                return Source.of(text(sheet, source.name()), source.name());
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    source.name(), "this is not an xlsx workbook, or it is damaged; save the sheet as CSV");
        }
    }

    /** Formats are asked for to tell dates from numbers, but a workbook written by a program may have none. */
    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false));
        } catch (IOException | RuntimeException withoutStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes));
        }
    }

    /** A zip's own account of its sizes can be false, so the parts are unpacked and counted. */
    private static void checkUnpackedSize(byte[] bytes, String name) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long size = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = part.read(buffer)) {
                        size += read;
                        if (Math.max(size, entry.getSize()) > InputLimits.MAX_FILE_BYTES) {
                            throw Source.tooLarge(name + " (unpacked)", InputLimits.MAX_FILE_BYTES);
                        }
                    }
                }
            }
        }
    }

    private static Sheet choose(List<Sheet> sheets, Optional<String> wanted, String file) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (wanted.isPresent()) {
            String name = wanted.get().strip();
            return sheets.stream()
                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> name.equals(String.valueOf(sheet.getIndex() + 1)))
                            .findFirst())
                    .orElseThrow(() -> new InputException(
                            file, "no sheet is named '%s'; give {withSheet} one of %s", name, names));
        }
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            boolean hidden = sheet.getVisibility() == SheetVisibility.HIDDEN
                    || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
            if (sheets.size() == 1 || (!hidden && holdsTable(sheet))) {
                tables.add(sheet);
            }
        }
        if (tables.size() != 1) {
            throw new InputException(file, "several sheets could be meant; give {withSheet} one of %s", names);
        }
        return tables.get(0);
    }

    private static boolean holdsTable(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(Layout.SAMPLE)
                    .flatMap(Row::stream)
                    .map(cell -> text(cell).strip())
                    .anyMatch(text -> NumberText.isNumber(text) || Names.isKnown(text));
        }
    }

    private static byte[] text(Sheet sheet, String file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (row.getRowNum() > MOST_ROWS || out.size() > InputLimits.MAX_BUFFERED_BYTES) {
                    throw Source.tooLarge(file + " (unpacked)", InputLimits.MAX_BUFFERED_BYTES);
                }
                StringBuilder text = new StringBuilder("\n".repeat(Math.max(0, row.getRowNum() - line)));
                line = row.getRowNum() + 1;
                for (int i = 0; i < row.getCellCount(); i++) {
                    String cell = text(row.getCell(i))
                            .replace("\"", "\"\"")
                            .replace('\n', ' ')
                            .replace('\r', ' ');
                    text.append(i == 0 ? "" : ",").append(cell.isEmpty() ? "" : '"' + cell + '"');
                }
                out.writeBytes(text.append('\n').toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            // A date or a time of day is stored as days, whatever the header says.
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            if (CLOCK.matcher(LITERAL.matcher(format).replaceAll("")).find()) {
                return "a date or clock time ("
                        + number.round(new MathContext(7)).toPlainString() + " days)";
            }
            // Spreadsheets show 15 digits and may store 17, such as 1.8899999999999999 for 1.89.
            return Numbers.exact(number.round(new MathContext(15)).doubleValue());
        }
        return cell.getType() == CellType.ERROR ? "#ERROR" : value == null ? "" : value.toString();
    }
}
