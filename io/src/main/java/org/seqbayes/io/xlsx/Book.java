package org.seqbayes.io.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.io.xlsx.Archive.Link;
import org.seqbayes.io.xlsx.Cell.Origin;

/** A workbook's list of sheets, and what their cells share: strings, formats and the date system. */
public final class Book {
    /** A tab of the workbook; one that holds only a chart has no rows. */
    public record Sheet(String name, boolean hidden, String path) {}

    /** Spreadsheets show 15 digits and may store 17, such as 1.8899999999999999 for 1.89. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern PLAIN = Pattern.compile("(0|[1-9]\\d*)(\\.\\d*[1-9])?");

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Format> styles = new ArrayList<>();
    private boolean from1904;
    private boolean stale;

    public Book(Archive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        String path = archive.has("_rels/.rels")
                ? archive.links("").stream()
                        .filter(link -> link.type().equals("officeDocument"))
                        .findFirst()
                        .orElseThrow()
                        .path()
                : "xl/workbook.xml";
        Map<String, String> paths = new HashMap<>();
        for (Link link : archive.links(path)) {
            paths.put(link.id(), link.path());
            if (link.type().equals("sharedStrings") && archive.has(link.path())) {
                readStrings(link.path());
            } else if (link.type().equals("styles") && archive.has(link.path())) {
                readStyles(link.path());
            }
        }
        readSheets(path, paths);
    }

    public List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    /** Whether the workbook says that the stored results of its formulas are yet to be calculated. */
    public boolean isStale() {
        return stale;
    }

    public Rows rows(Sheet sheet) throws IOException, XMLStreamException {
        return new Rows(this, archive.open(sheet.path()));
    }

    /** Returns the numbers of the rows that a sheet's tables declare as their totals. */
    public List<Integer> totalsRows(Sheet sheet) throws IOException, XMLStreamException {
        List<Integer> rows = new ArrayList<>();
        for (Link link : archive.links(sheet.path())) {
            if (link.type().equals("table") && archive.has(link.path())) {
                try (Part part = archive.open(link.path())) {
                    if (part.next() && part.number("totalsRowCount", 0) > 0) {
                        rows.add(Integer.parseInt(part.attribute("ref").replaceAll(".*\\D", "")));
                    }
                }
            }
        }
        return rows;
    }

    /** Interprets a stored value by its ST_CellType. */
    Cell cell(int column, String type, int style, String value, Origin origin) {
        Format format = style < styles.size() ? styles.get(style) : Format.NUMBER;
        boolean numeric = type.isEmpty() || type.equals("n");
        if (numeric && format == Format.NUMBER) {
            boolean plain = value.length() <= SHOWN.getPrecision()
                    && PLAIN.matcher(value).matches();
            String shown = plain ? value : Numbers.exact(new BigDecimal(value.strip(), SHOWN).doubleValue());
            return new Cell(column, shown, true, origin);
        }
        String text = switch (type) {
            case "", "n" -> Dates.ofSerial(Double.parseDouble(value), format, from1904);
            case "d" -> Dates.ofIso(value.strip(), format);
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" ->
                String.valueOf(value.strip().equals("1") || value.strip().equalsIgnoreCase("true"));
            default -> value;
        };
        return new Cell(column, text, false, origin);
    }

    private void readSheets(String path, Map<String, String> paths) throws IOException, XMLStreamException {
        try (Part part = archive.open(path)) {
            while (part.next()) {
                switch (part.name()) {
                    case "workbookPr" -> from1904 |= part.flag("date1904", false);
                    case "calcPr" ->
                        stale = part.flag("fullCalcOnLoad", false)
                                || !part.flag("calcCompleted", true)
                                || (part.attribute("calcMode").equals("manual") && !part.flag("calcOnSave", true));
                    case "sheet" ->
                        sheets.add(new Sheet(
                                Part.unescape(part.attribute("name")),
                                List.of("hidden", "veryHidden").contains(part.attribute("state")),
                                paths.getOrDefault(part.attribute("id"), "")));
                    default -> {}
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("no sheets");
        }
    }

    private void readStrings(String path) throws IOException, XMLStreamException {
        try (Part part = archive.open(path)) {
            while (part.next()) {
                if (part.name().equals("si")) {
                    strings.add(part.richText());
                }
            }
        }
    }

    private void readStyles(String path) throws IOException, XMLStreamException {
        Map<Integer, Format> custom = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        try (Part part = archive.open(path)) {
            while (part.next()) {
                String list = part.name();
                while ((list.equals("numFmts") || list.equals("cellXfs")) && part.nextWithin(list)) {
                    if (part.name().equals("numFmt")) {
                        custom.put(part.number("numFmtId", 0), Format.of(part.attribute("formatCode")));
                    } else if (part.name().equals("xf")) {
                        ids.add(part.number("numFmtId", 0));
                    }
                }
            }
        }
        ids.forEach(id -> styles.add(custom.getOrDefault(id, Format.builtIn(id))));
    }
}
