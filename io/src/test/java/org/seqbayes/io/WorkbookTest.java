package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.table.Source;
import org.seqbayes.io.table.Table;
import org.seqbayes.io.xlsx.Archive;

/** The workbooks are written part by part, in the strict namespaces. */
class WorkbookTest {
    private static final String MAIN = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
    private static final String LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String HEADER = row(text("group"), text("time"));

    private String settings = "";
    private String format = "0";
    private String merges = "";
    private String prologue = "";
    private String columns = "";
    private String table = "<table/>";
    private String firstStyle = "<xf/>";
    private String sheets = "<sheet name='data' r:id='worksheet'/>";

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String number(String value) {
        return "<c><v>" + value + "</v></c>";
    }

    private static String styled(String value) {
        return "<c s='1'><v>" + value + "</v></c>";
    }

    private static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    private static String link(String type, String target) {
        return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(type, LINKS, type, target);
    }

    private byte[] book(String... rows) throws IOException {
        boolean builtIn = format.matches("\\d+");
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships>" + link("officeDocument", "xl/book.xml") + "</Relationships>",
                "xl/_rels/book.xml.rels",
                "<Relationships>" + link("worksheet", "/xl/data.xml") + link("styles", "../styles.xml")
                        + "</Relationships>",
                "xl/book.xml",
                "<workbook%s xmlns:r='%s'>%s<sheets>%s</sheets></workbook>".formatted(MAIN, LINKS, settings, sheets),
                "xl/_rels/data.xml.rels",
                "<Relationships>" + link("table", "table.xml") + "</Relationships>",
                "xl/table.xml",
                table,
                "styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs>%s<xf numFmtId='%s'/></cellXfs></styleSheet>"
                        .formatted(format, firstStyle, builtIn ? format : "164"),
                "xl/data.xml",
                "%s<worksheet%s>%s<sheetData>%s</sheetData><mergeCells>%s</mergeCells></worksheet>"
                        .formatted(prologue, MAIN, columns, String.join("", rows), merges));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private Table table(String... rows) throws IOException {
        return Table.of(Source.of(new ByteArrayInputStream(book(rows)), "book"), ReadOptions.DEFAULT.settings);
    }

    private static List<String> lines(Table table) {
        List<String> lines = new ArrayList<>();
        table.forEach((line, cells) -> lines.add(String.join("|", cells)));
        return lines;
    }

    private static String warnings(Table table) {
        return table.notes.toList().stream().filter(Note::isWarning).toList().toString();
    }

    private DataFile open(ReadOptions options, String... rows) throws IOException {
        return DataFile.open(new ByteArrayInputStream(book(rows)), "book", options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "14|0|45327|2024-02-05",
                "14|1|43865|2024-02-05",
                "31|0|45327.5625|2024-02-05T13:30:00",
                "d mmm|0|45327.99999999999|2024-02-06",
                "[$-409]mmmm|0|59|1900-02-28",
                "14|0|61|1900-03-01",
                "0.0 \"days\"|0|1.8899999999999999|1.89",
                "[Red]0.0\\h;General|0|1.234|1.234",
                "0.00E+00|0|2.0|2"
            })
    void formatsTellDatesFromNumbers(String code, int from1904, String stored, String shown) throws IOException {
        format = code;
        settings = "<workbookPr date1904='" + from1904 + "'/>";
        assertThat(lines(table(HEADER, row(styled(stored), number("5"))))).containsExactly(shown + "|5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"20", "32", "35", "46", "47", "55", "79", "h\"h\" mm\"min\"", "[m]", "[ss].00", "mm:ss.0"})
    void clocksAreNotFractionsOfADay(String code) {
        format = code;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(ReadOptions.DEFAULT, HEADER, row(text("A"), styled("0.0625")))
                        .lifetimes())
                .withMessageContaining("1:30:00 (a clock or duration cell)");
    }

    @Test
    void storedNumbersKeepTheirValueBesideTypedOnes() throws IOException {
        String[] mixed = {HEADER, row(text("A"), number("1.234")), row(text("A"), text("2,5"))};
        byte[] csv = "group,time\nA,1.234\nA,2.5\n".getBytes(StandardCharsets.UTF_8);
        DataFile expected = DataFile.open(new ByteArrayInputStream(csv), "csv", ReadOptions.DEFAULT);
        for (ReadOptions options : List.of(ReadOptions.DEFAULT, ReadOptions.DEFAULT.withDecimal(','))) {
            assertThat(open(options, mixed).lifetimes().data().lifetimes())
                    .isEqualTo(expected.lifetimes().data().lifetimes());
        }
        assertThat(warnings(table(HEADER, row(text("A"), number("2.5")), row(text("A"), text("1,234")))))
                .contains("cell B3");
    }

    @Test
    void textErrorsAndIsoDatesAreKept() throws IOException {
        String rich =
                "<c t='inlineStr'><is><r><t>a_x000D_\n</t></r><r><t>_x005F_x0041_</t></r><rPh><t>x</t></rPh></is></c>";
        assertThat(lines(table(
                        HEADER,
                        row(rich, number("1")),
                        row("<c t='d'><v>2024-02-05T00:00:00Z</v></c>", "<c t='e'><v>#N/A</v></c>"))))
                .containsExactly("a _x0041_|1", "2024-02-05|#N/A");
    }

    @Test
    void mergedCellsFillDownAndRemarksHaveAColumn() throws IOException {
        merges = "<mergeCell ref='A2:A3'/>";
        Table table = table(
                HEADER,
                row(text("A"), number("1")),
                row("<c/>", number("2"), text("rig restarted")),
                row("<c r='B4'><v>3</v></c>"));
        assertThat(lines(table)).containsExactly("A|1|", "A|2|rig restarted", "|3|");
        merges = "<mergeCell ref='B2:B3'/>";
        assertThat(warnings(table(HEADER, row(text("A"), number("1")), row(text("B")))))
                .contains("merged cell B2");
    }

    @Test
    void remarksApartFromTheTableAreLeftOut() throws IOException {
        Table table = table(row(text("time")), row(number("1")), row(number("2"), "<c/>", text("rig restarted")));
        assertThat(lines(table)).containsExactly("1", "2");
        assertThat(warnings(table)).contains("'rig restarted' in cell C3");
    }

    @Test
    void formulasCountOnlyOnceCalculated() throws IOException {
        String filled = row(text("A"), "<c><f t='shared' ref='B2:B3' si='0'>DAYS360(Log!A1,C2)</f><v>0</v></c>");
        String below = row(text("A"), "<c><f t='shared' si='0'/><v>3</v></c>");
        assertThat(lines(table(HEADER, filled, below))).containsExactly("A|0", "A|3");
        assertThat(warnings(table(HEADER, filled, below))).isEqualTo("[]");
        assertThat(warnings(table(HEADER, filled, row(text("A"), "<c><f>1+1</f><v/></c>"))))
                .contains("cell B3 has no stored result");
        settings = "<calcPr fullCalcOnLoad='1'/>";
        assertThat(warnings(table(HEADER, filled, below))).contains("marked for recalculation", "B2");
        assertThat(warnings(table(HEADER, row(text("A"), number("0"))))).isEqualTo("[]");
    }

    @Test
    void mergedTextIsAnAssumptionAndAMergedHeadingIsNotRepeated() throws IOException {
        merges = "<mergeCell ref='A1:A2'/><mergeCell ref='A3:A4'/><mergeCell ref='A5:B5'/><mergeCell ref='C9'/>";
        Table table = table(
                HEADER,
                row("<c/>", text("(h)")),
                row(number("7"), number("1")),
                row("<c/>", number("2")),
                row(text("B"), number("3")));
        assertThat(lines(table)).containsExactly("7|1", "7|2", "B|3");
        assertThat(table.notes.toList().toString()).contains("Read sheet 'data'", "A merged cell, such as A3, holds");
        assertThat(warnings(table)).isEqualTo("[]");
        merges = "<mergeCell ref='B2:B3'/><mergeCell ref='B4:B5'/>";
        String first = row(text("A"), number("1"));
        assertThat(warnings(table(HEADER, first, row(text("B")), first, row(text("B")))))
                .contains("merged cell B2");
    }

    @Test
    void hiddenRowsAreReadAndTheFirstIsNamed() throws IOException {
        String hidden = "<row hidden='true'>" + text("A") + number("1") + "</row>";
        Table table = table(HEADER, hidden, hidden);
        assertThat(lines(table)).containsExactly("A|1", "A|1");
        assertThat(warnings(table)).contains("Hidden rows, such as row 2,");
    }

    @Test
    void aHiddenSheetIsReadOnlyOnRequest() throws IOException {
        sheets = "<sheet name='old' state='hidden' r:id='worksheet'/>" + sheets;
        String[] rows = {HEADER, row(text("A"), number("1"))};
        assertThat(table(rows).notes.toList().toString()).contains("Read sheet 'data'");
        assertThat(open(ReadOptions.DEFAULT.withSheet("1"), rows)
                        .lifetimes()
                        .notes()
                        .toString())
                .contains("Read sheet 'old'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(ReadOptions.DEFAULT.withSheet("3"), rows))
                .withMessage("book: no sheet is named '3'; give withSheet one of [old, data]");
    }

    @Test
    void typedThousandsAreDoubtedOnlyBesideFractionsAndWithNoStatedMark() throws IOException {
        String typed = row(text("A"), text("1,234"));
        assertThat(warnings(table(HEADER, row(text("A"), number("2")), typed))).isEqualTo("[]");
        assertThat(open(ReadOptions.DEFAULT.withDecimal('.'), HEADER, row(text("A"), number("2.5")), typed)
                        .lifetimes()
                        .notes())
                .noneMatch(Note::isWarning);
        assertThat(open(ReadOptions.DEFAULT, HEADER, row(text("A"), number("1.234")), row(text("A"), number("7")))
                        .lifetimes()
                        .notes())
                .noneMatch(Note::isWarning);
    }

    @Test
    void onlyAFormulaThatGivesTextMayBeEmpty() throws IOException {
        String[] rows = {HEADER, row("<c t='str'><f>C1</f><v/></c>", number("1"))};
        assertThat(lines(table(rows))).containsExactly("|1");
        settings = "<calcPr calcMode='manual'/>";
        assertThat(warnings(table(rows))).isEqualTo("[]");
        for (String stale : List.of("calcCompleted='0'", "calcMode='manual' calcOnSave='0'")) {
            settings = "<calcPr " + stale + "/>";
            assertThat(lines(table(rows))).singleElement().asString().startsWith("a formula with no result");
        }
    }

    @Test
    void cellsMustLieInOrderWithinTheSheet() throws IOException {
        assertThat(lines(table(HEADER, "<row r='2'><c s='2'><v>7</v></c><c r='b2'><v>1</v></c></row>")))
                .containsExactly("7|1");
        for (String row : List.of("<row r='1'><c>", "<row r='1048577'><c>", "<row><c r='XFE2'>", "<row><c r='2'>")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> table(HEADER, row + "<v>1</v></c></row>"))
                    .withMessageContaining("damaged");
        }
    }

    @Test
    void anArchiveIsMeasuredUnpacked() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : List.of("a", "b")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(new byte[500]);
            }
        }
        try (Archive archive = new Archive(bytes.toByteArray())) {
            assertThat(archive.exceeds(999)).isTrue();
            assertThat(archive.exceeds(1000)).isFalse();
        }
    }

    @Test
    void declaredEntitiesAreRefused() {
        prologue = "<!DOCTYPE worksheet [<!ENTITY name 'A'>]>";
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table(HEADER, row(text("&name;"), number("1"))))
                .withMessageContaining("damaged");
    }

    @Test
    void aRowThatAFormulaOrATableMarksIsATotalIfItSumsTheOthers() throws IOException {
        String[] lives = {row(text("time")), row(number("4")), row(number("5")), row(number("9"))};
        assertThat(lines(table(lives))).containsExactly("4", "5", "9");
        assertThat(lines(table(lives[0], lives[1], lives[2], row("<c><f>SUM(A2:A3)</f><v>9</v></c>"))))
                .containsExactly("4", "5");
        assertThat(lines(table(lives[0], lives[1], lives[2], row("<c><f>SUM(B2:B3)</f><v>9</v></c>"))))
                .containsExactly("4", "5", "9");
        table = "<table ref='A1:A4' totalsRowCount='1'/>";
        assertThat(lines(table(lives))).containsExactly("4", "5");
        assertThat(warnings(table(lives[0], lives[1], lives[2], row(number("7")))))
                .contains("Line 4 is marked as a total");
    }

    @Test
    void aHiddenColumnThatHoldsSomethingIsWarnedOf() throws IOException {
        columns = "<cols><col min='2' max='2' hidden='1'/></cols>";
        assertThat(warnings(table(HEADER, row(text("A"), number("4"))))).contains("Hidden columns", "B1");
        columns = "<cols><col min='3' max='16384' hidden='1'/></cols>";
        assertThat(warnings(table(HEADER, row(text("A"), number("4"))))).isEqualTo("[]");
    }

    @Test
    void alternateContentCountsOnceAndPhoneticRunsNotAtAll() throws IOException {
        format = "14";
        firstStyle = "<AlternateContent><Choice><xf/></Choice><Fallback><xf/></Fallback></AlternateContent>";
        assertThat(lines(table(
                        HEADER,
                        row("<c t='inlineStr'><is><t>A</t><rPh><r><t>ei</t></r></rPh></is></c>", styled("45327")))))
                .containsExactly("A|2024-02-05");
    }

    @Test
    void aPartThatFailsItsChecksumIsRefused() throws IOException {
        byte[] bytes = book(HEADER, row(text("A"), number("4")));
        // The checksum stands 16 bytes into an entry of the central directory.
        bytes[Bytes.indexOf(bytes, new byte[] {'P', 'K', 1, 2}) + 16] ^= 1;
        assertThatThrownBy(() -> DataFile.open(new ByteArrayInputStream(bytes), "book", ReadOptions.DEFAULT))
                .hasMessageContaining("damaged");
    }

    @Test
    void anOpenDocumentFileIsNamedInItsRefusal() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
        }
        assertThatThrownBy(
                        () -> DataFile.open(new ByteArrayInputStream(bytes.toByteArray()), "book", ReadOptions.DEFAULT))
                .hasMessageContaining(".ods");
    }
}
