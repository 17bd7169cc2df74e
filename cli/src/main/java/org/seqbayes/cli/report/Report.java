package org.seqbayes.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seqbayes.core.support.Words;

/** A command's result: the answer in words, the figures, and what was assumed. Every format renders this. */
public final class Report {
    final List<String> answer = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> assumptions = new ArrayList<>();
    final List<Supplier<Chart>> charts = new ArrayList<>();

    private final Fields body = new Fields();
    private String mainTable = "";

    /** Returns the figures, to add to. */
    public Fields body() {
        return body;
    }

    /** Adds a sentence to the answer. Each {@code %s} takes an argument, written as {@link Words#of} does. */
    public Report say(String sentence, Object... arguments) {
        answer.add(Words.fill(sentence, arguments));
        return this;
    }

    /** Adds a reason to doubt the answer. */
    public Report warn(String sentence, Object... arguments) {
        warnings.add(Words.fill(sentence, arguments));
        return this;
    }

    /** Adds an assumption. */
    public Report assume(String sentence, Object... arguments) {
        assumptions.add(Words.fill(sentence, arguments));
        return this;
    }

    /** Adds a chart, which is computed only if a page is written. */
    public Report draw(Supplier<Chart> chart) {
        charts.add(chart);
        return this;
    }

    /** Adds the table that CSV output consists of. Without one, CSV output is the other figures as one row. */
    public Report mainTable(String key, String caption, List<Fields> rows) {
        mainTable = key;
        body.table(key, caption, rows);
        return this;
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
        return Stream.concat(warnings.stream().map(warning -> "Warning: " + warning), assumptions.stream())
                .map(Words::printable)
                .toList();
    }
}
