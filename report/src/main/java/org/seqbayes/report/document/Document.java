package org.seqbayes.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.core.support.Words;

/** A result as it is told: the answer in words, the notes, the figures and the charts. Every format renders this. */
public final class Document {
    /** The labels of times end in one of these ways. */
    private static final Pattern TIME_LABEL =
            Pattern.compile("(?i)(.* )?(time|time on test|mean life|(decided|accepts|out) at)");

    private final List<Note> notes;
    private final Optional<UnitOfTime> timeUnit;
    final List<Supplier<Chart>> charts;
    final List<BlockPicture> pictures;
    private final Function<OptionName, String> spelling;
    private final List<Message> answer;
    private final Fields body;
    private String mainTable = "";

    /** Starts the document of a result with these notes. */
    public Document(List<Note> notes) {
        this.notes = List.copyOf(notes);
        timeUnit = UnitOfTime.in(notes);
        charts = new ArrayList<>();
        pictures = new ArrayList<>();
        spelling = OptionName::toString;
        answer = new ArrayList<>();
        body = new Fields();
    }

    private Document(Document finished, List<Note> notes, Function<OptionName, String> spelling) {
        this.notes = notes;
        timeUnit = finished.timeUnit;
        charts = finished.charts;
        pictures = finished.pictures;
        this.spelling = spelling;
        answer = finished.answer;
        body = finished.body;
        mainTable = finished.mainTable;
    }

    /** Returns the finished document with options spelled another way. */
    public Document spelled(Function<OptionName, String> spelling) {
        return new Document(this, notes, spelling);
    }

    /** Returns the finished document with further notes. */
    public Document noting(List<Note> more) {
        return new Document(this, Stream.concat(notes.stream(), more.stream()).toList(), spelling);
    }

    /** Returns the answer's sentences as a paragraph. */
    public String answer() {
        return answer.stream().map(sentence -> sentence.text(spelling)).collect(Collectors.joining(" "));
    }

    /** Returns the line that says what the data were read as. Any further one, such as that of earlier data, is an assumption. */
    Optional<String> overview() {
        return overviewNote().map(note -> note.message().text(spelling));
    }

    private Optional<Note> overviewNote() {
        return notes.stream().filter(note -> note.kind() == Note.Kind.OVERVIEW).findFirst();
    }

    List<String> warnings() {
        return texts(true);
    }

    List<String> assumptions() {
        return texts(false);
    }

    private List<String> texts(boolean warnings) {
        return notes.stream()
                .filter(note -> note.isWarning() == warnings && !overviewNote().equals(Optional.of(note)))
                .map(note -> note.message().text(spelling))
                .toList();
    }

    /** Writes a time, as a number or a figure, with the data's unit if they have one. An infinite time has none. */
    public String time(Object time) {
        String amount = Words.of(time);
        return timeUnit.isEmpty() || amount.endsWith("infinite")
                ? amount
                : timeUnit.get().after(amount);
    }

    /** Writes an amount of a quantity, with the data's unit if it is a time. */
    public String amount(Quantity quantity, Object amount) {
        return quantity == Quantity.MEAN_LIFE ? time(amount) : Words.of(amount);
    }

    /** Adds the data's unit to the label of an axis or a column of times. */
    String withUnit(String label) {
        return timeUnit.isPresent() && TIME_LABEL.matcher(label).matches()
                ? label + " (" + timeUnit.get() + ")"
                : label;
    }

    Optional<String> timeUnit() {
        return timeUnit.map(UnitOfTime::toString);
    }

    /** Returns the warnings and the assumptions. */
    public List<Note> notes() {
        return notes;
    }

    /** Returns the figures, to add to. */
    public Fields body() {
        return body;
    }

    /** Adds a sentence to the answer. Each {@code %s} takes an argument, written as {@link Words#of} does. */
    public Document say(String sentence, Object... arguments) {
        answer.add(Words.message(sentence, arguments));
        return this;
    }

    /** Adds a chart, which is computed only if a page is written. */
    public Document draw(Supplier<Chart> chart) {
        charts.add(chart);
        return this;
    }

    /** Adds a system's block diagram to the page. */
    public Document show(BlockPicture picture) {
        pictures.add(picture);
        return this;
    }

    /** Adds the table that CSV output consists of. Without one, CSV output is the other figures as one row. */
    public Document mainTable(String key, @Nullable String caption, List<Fields> rows) {
        mainTable = key;
        body.table(key, caption, rows);
        return this;
    }

    /** Returns the key of the main table, if there is one, and those of the tables in its rows. */
    public List<String> tables() {
        if (mainTable.isEmpty()) {
            return List.of();
        }
        Stream<String> inner = csvRows().stream().flatMap(row -> Flat.tables(row, mainTable + "."));
        return Stream.concat(Stream.of(mainTable), inner).distinct().toList();
    }

    List<Fields> csvRows() {
        return body.fields.stream()
                .filter(field -> field.key().equals(mainTable))
                .flatMap(field -> field.value() instanceof Fields.Rows table ? Stream.of(table.rows()) : Stream.empty())
                .findFirst()
                .orElse(List.of(body));
    }

    /** Returns the warnings and then the assumptions, which CSV has no place for. */
    public List<String> remarks() {
        return Stream.of(
                        warnings().stream().map(warning -> "Warning: " + warning),
                        overview().stream(),
                        assumptions().stream())
                .flatMap(lines -> lines)
                .map(Words::printable)
                .toList();
    }
}
