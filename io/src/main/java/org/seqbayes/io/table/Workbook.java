package org.seqbayes.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.io.xlsx.Archive;
import org.seqbayes.io.xlsx.Book;
import org.seqbayes.io.xlsx.Book.Sheet;
import org.seqbayes.io.xlsx.Rows;

/**
 * One sheet of an xlsx workbook as CSV text, so that one reader serves both.
 *
 * @param options the user's, with the decimal mark settled if no typed number leaves it in doubt
 * @param totalsRows the rows that a formula or a table marks as totals
 */
record Workbook(Text text, Settings options, Set<Long> totalsRows) {
    static Workbook of(Source source, Settings options, Notes notes) {
        byte[] bytes = source.head(InputLimits.MAX_BUFFERED_BYTES + 1);
        if (bytes.length > InputLimits.MAX_BUFFERED_BYTES) {
            throw Source.tooLarge(source.name(), InputLimits.MAX_BUFFERED_BYTES);
        }
        try (Archive archive = new Archive(bytes)) {
            if (archive.isOpenDocument()) {
                throw new InputException(
                        source.name(), "this is an OpenDocument (.ods) file; save the sheet as xlsx or CSV");
            }
            if (archive.exceeds(InputLimits.MAX_FILE_BYTES)) {
                throw Source.tooLarge(source.name() + " (unpacked)", InputLimits.MAX_FILE_BYTES);
            }
            return read(new Book(archive), source.name(), options, notes);
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new InputException(
                    source.name(), "this is not an xlsx workbook, or it is damaged; save the sheet as CSV");
        }
    }

    private static Workbook read(Book book, String file, Settings options, Notes notes)
            throws IOException, XMLStreamException {
        Optional<String> wanted = options.get(Setting.SHEET);
        Sheet sheet = wanted.isPresent() ? named(book.sheets(), wanted.get().strip(), file) : onlyTable(book, file);
        notes.assume(Note.Kind.READING, "Read sheet %s.", InputException.quote(sheet.name()));
        String mark = options.get(Setting.DECIMAL).orElse("");
        SheetText pass = new SheetText(new SheetSurvey(), mark);
        Source csv;
        try (Rows rows = book.rows(sheet)) {
            csv = pass.write(rows, file);
        }
        if (pass.needsAnotherPass()) {
            pass = new SheetText(pass.survey, mark);
            try (Rows rows = book.rows(sheet)) {
                csv = pass.write(rows, file);
            }
        }
        pass.survey.warn(notes, book.isStale(), !mark.isEmpty());
        pass.noteMerges(notes);
        Set<Long> totalsRows = new HashSet<>(pass.survey.sumRows);
        book.totalsRows(sheet).forEach(row -> totalsRows.add((long) row));
        boolean settled = mark.isEmpty() && !pass.survey.typedMarks;
        return new Workbook(
                new Text(csv, StandardCharsets.UTF_8, 0),
                settled ? options.with(Setting.DECIMAL, List.of(".")) : options,
                totalsRows);
    }

    private static Sheet named(List<Sheet> sheets, String name, String file) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(i -> name.equals(String.valueOf(i + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        file, "no sheet is named '%s'; give {withSheet} one of %s", name, names(sheets)));
    }

    private static Sheet onlyTable(Book book, String file) throws IOException, XMLStreamException {
        List<Sheet> sheets = book.sheets();
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheets.size() == 1 || (!sheet.hidden() && holdsTable(book, sheet))) {
                tables.add(sheet);
            }
        }
        if (tables.size() != 1) {
            throw new InputException(file, "several sheets could be meant; give {withSheet} one of %s", names(sheets));
        }
        return tables.get(0);
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).toList();
    }

    private static boolean holdsTable(Book book, Sheet sheet) throws IOException, XMLStreamException {
        try (Rows rows = book.rows(sheet)) {
            for (int seen = 0; seen < SeparatorFinder.SAMPLE && rows.next(); seen++) {
                if (rows.cells().stream()
                        .map(cell -> cell.text().strip())
                        .anyMatch(text -> NumberText.isNumber(text) || Names.isKnown(text))) {
                    return true;
                }
            }
            return false;
        }
    }
}
