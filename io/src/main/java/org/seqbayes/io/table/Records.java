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
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A text cut into rows of trimmed cells.
 *
 * @param separator a character, or one of the three constants
 * @param titleLines the number of lines at the top in which a quotation mark opens no cell
 */
public record Records(Text text, char separator, int titleLines) {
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
        forEach(visitor, null);
    }

    /** Also hands over each cell that holds a line break, with the line at which its row starts. */
    void forEach(Visitor visitor, @Nullable ObjLongConsumer<String> spanning) {
        boolean spaced = isSpaced();
        long line = 0;
        try (Reader reader = spaced ? text.open() : new ProseQuotes(text.open(), separator, titleLines);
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
                    String raw = spaced ? cells[i] : record.getField(i);
                    if (spanning != null && (raw.indexOf('\n') >= 0 || raw.indexOf('\r') >= 0)) {
                        spanning.accept(raw, line);
                    }
                    cells[i] = raw.startsWith(" ") ? unquoted(trim(raw)) : trim(raw);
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
        String head = text.head();
        return separator != '\t' && (head.contains(" \"") || head.contains("\" "));
    }

    /** Removes quotes that follow a space, in a file that does not start with any such. */
    private static String unquoted(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\"")) : cell;
    }

    /** Returns whether a row that starts so is a comment, however many separators it holds. */
    static boolean isProse(String start) {
        return start.length() > 2
                && start.startsWith("# ")
                && Character.isLetter(start.charAt(2))
                && !start.startsWith("# of");
    }

    private static boolean isComment(String first, int filled, boolean spaced) {
        // "#1" may be a group, "#" a column, and "#N/A" a spreadsheet's error.
        if (!first.startsWith("#") || first.matches("#[A-Z/0]+[!?]?")) {
            return false;
        }
        return filled == 1 || (spaced ? first.equals("#") : isProse(first));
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
