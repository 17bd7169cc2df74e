package org.seqbayes.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A text cut into rows of trimmed cells.
 *
 * @param separator a character, or one of the three constants
 */
public record Records(Text text, char separator) {
    /** One cell a line; cells apart by any spaces; cells apart by two spaces or more. */
    static final char NONE = '\1';

    static final char SPACES = ' ';
    static final char GAPS = '\2';

    public interface Visitor {
        /** Returns whether to go on. */
        boolean visit(long line, String[] cells);
    }

    boolean isSpaced() {
        return separator == SPACES || separator == GAPS;
    }

    /** Visits the rows that are not empty and not comments. */
    void forEach(Visitor visitor) {
        boolean spaced = isSpaced();
        long line = 0;
        try (Reader reader = text.open();
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .fieldSeparator(spaced ? NONE : separator)
                        .quoteCharacter(spaced ? GAPS : '"')
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .allowUnclosedQuote(false)
                        .trimWhitespacesAroundQuotes(!spaced && padsQuotes())
                        .maxBufferSize(2 * InputLimits.MAX_LINE)
                        .build(
                                CsvRecordHandler.of(c ->
                                        c.maxFieldSize(InputLimits.MAX_LINE).maxRecordSize(InputLimits.MAX_LINE)),
                                reader)) {
            for (CsvRecord record : csv) {
                line = record.getStartingLineNumber();
                String[] cells =
                        spaced ? split(trim(String.join(" ", record.getFields()))) : new String[record.getFieldCount()];
                int filled = 0;
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = trim(spaced ? cells[i] : record.getField(i));
                    filled += cells[i].isEmpty() ? 0 : 1;
                }
                if (filled > 0 && !isComment(cells[0], filled, spaced) && !visitor.visit(line, cells)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new InputException(
                    text.source().name(),
                    line + 1,
                    "from here the text cannot be cut into cells: a quote is misplaced or never closed, or a line is over the limit of %s characters or 16384 cells",
                    InputLimits.MAX_LINE);
        } catch (IOException | UncheckedIOException e) {
            throw Source.unreadable(text.source().name(), new IOException(e.getMessage(), e));
        }
    }

    /** Allowing for spaces around quotes is slower, so it is done only for a file that starts with some. */
    private boolean padsQuotes() {
        String head = new String(text.source().head(1 << 16), text.charset());
        return separator != '\t' && (head.contains(" \"") || head.contains("\" "));
    }

    private static boolean isComment(String first, int filled, boolean spaced) {
        // "#1" may be a group, "#" a column, and "#N/A" a spreadsheet's error.
        if (!first.startsWith("#") || first.matches("#[A-Z/0]+[!?]?")) {
            return false;
        }
        boolean prose = first.length() > 2 && first.charAt(1) == ' ' && Character.isLetter(first.charAt(2));
        return filled == 1 || (spaced ? first.equals("#") : prose && !first.startsWith("# of"));
    }

    /** Trims spaces of every kind, control characters and stray byte-order marks. */
    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }

    /** Cuts a trimmed line at spaces, but not within quotes or brackets. */
    private String[] split(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int depth = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean apart = !quoted
                    && depth <= 0
                    && c <= ' '
                    && (separator == SPACES || c == '\t' || line.charAt(i + 1) <= ' ');
            depth += quoted ? 0 : c == '(' || c == '{' || c == '[' ? 1 : c == ')' || c == '}' || c == ']' ? -1 : 0;
            if (apart) {
                cells.add(cell.toString());
                cell.setLength(0);
                while (line.charAt(i + 1) <= ' ') {
                    i++;
                }
            } else if (c == '"') {
                quoted = !quoted;
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString());
        return cells.toArray(String[]::new);
    }
}
