package org.seqbayes.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.core.support.Notes;
import org.seqbayes.report.describe.Descriptions;
import org.seqbayes.report.document.CsvFormat;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.HtmlFormat;
import org.seqbayes.report.document.JsonFormat;
import org.seqbayes.report.document.Provenance;
import org.seqbayes.report.document.TextFormat;

/**
 * A result as text, JSON, CSV or a page with charts, in the form that the command line prints. Nothing depends on the
 * locale, and users' text stays text in every format.
 *
 * <pre>{@code
 * DataFile file = DataFile.open(Path.of("docs/examples/insulating-fluid.csv"));
 * Report report = Report.of(SelectionAnalysis.of(file).withCensorAt(9).run());
 * String text = report.text();
 * String page = report.html();
 * }</pre>
 */
public final class Report {
    private final Document document;
    private final Provenance provenance;

    private Report(Document document, Provenance provenance) {
        this.document = document;
        this.provenance = provenance;
    }

    /**
     * Returns the report of a result. Its notes name options as the analysis's methods do.
     *
     * @throws IllegalArgumentException if the result comes from no analysis of seqbayes
     */
    public static Report of(Result result) {
        Document document = Descriptions.of(result);
        return new Report(document, new Provenance("seqbayes", "Made by seqbayes " + version() + ".", ""));
    }

    /** Returns the version of seqbayes, as pages state it. */
    public static String version() {
        return Objects.requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** Returns this report with options named as flags, which makes it the command's output to the byte. */
    public Report withFlags() {
        return new Report(document.spelled(OptionName::asFlag), provenance);
    }

    /** Returns this report with a title for its page, and the command and the seed that made it for the page's foot. */
    public Report withCommand(String title, String command, long seed) {
        return new Report(
                document,
                new Provenance(
                        title, "Made by seqbayes " + version() + " with seed " + seed + ", by this command:", command));
    }

    /** Returns this report with further notes, such as those of the program that made it. */
    public Report withNotes(List<Note> notes) {
        return new Report(document.noting(notes), provenance);
    }

    /**
     * Returns this report if it has no warning, for a program whose output nobody reads.
     *
     * @throws IllegalArgumentException with the warnings, if there are any
     */
    public Report strict() {
        Notes.requireNoWarning(document.notes());
        return this;
    }

    /** Returns the answer, the warnings, the tables and the assumptions, for a terminal. */
    public String text() {
        return TextFormat.render(document);
    }

    /** Returns every figure at full precision, with null for what is absent or infinite. */
    public String json() {
        return JsonFormat.render(document);
    }

    /**
     * Writes {@link #json} as it is made, which suits a large study. The writer stays open.
     * @since 1.2
     */
    public void writeJson(PrintWriter out) {
        JsonFormat.print(document, out);
    }

    /** Returns the main table. CSV has no place for notes, so show {@link #remarks} beside it. */
    public String csv() {
        return CsvFormat.render(document);
    }

    /**
     * Writes {@link #csv} as it is made, which suits a large study. The writer stays open.
     * @since 1.2
     */
    public void writeCsv(PrintWriter out) {
        CsvFormat.print(document, out);
    }

    /** Returns the JSON key of the main table, if there is one, and then those of the tables in its rows, as in {@code groups.lives}. */
    public List<String> tables() {
        return document.tables();
    }

    /** Returns the warnings and then the assumptions, a line each. */
    public List<String> remarks() {
        return document.remarks();
    }

    /** Returns one page that needs no network. Its charts are computed now, which may take further simulation. */
    public String html() {
        return HtmlFormat.render(document, provenance);
    }

    /** Returns the answer in a sentence or two. */
    @Override
    public String toString() {
        return document.answer();
    }
}
