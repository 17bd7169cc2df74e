package org.seqbayes.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Cuts the first rows of a text at each separator, and keeps the layout that scores best. */
final class SeparatorFinder {
    /** The number of rows that decide. */
    static final int SAMPLE = 200;

    private SeparatorFinder() {}

    /** Tries the separators in order of preference. */
    static Layout find(Text text, String separators, Settings options) {
        List<Layout> layouts = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        boolean empty = true;
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            Records records = new Records(text, separator, 0);
            List<Line> lines = new ArrayList<>();
            Optional<InputException> fault = sample(records, lines);
            fault.ifPresent(faults::add); // If this layout wins all the same, reading the table meets the fault again.
            boolean only = separators.length() == 1;
            Optional<Layout> titled = fault.isPresent() ? belowQuotedTitle(records, options, only) : Optional.empty();
            empty &= lines.isEmpty() && titled.isEmpty();
            titled.or(() -> Layout.of(records, lines, options, only)).ifPresent(layouts::add);
        }
        if (empty) {
            throw faults.isEmpty() ? new InputException(text.source().name(), "the file is empty") : faults.get(0);
        }
        return layouts.stream()
                .max(Comparator.comparingInt(Layout::score))
                .orElseThrow(
                        () -> new InputException(
                                text.source().name(),
                                "there is no header row; add one, such as group,time,status, or give {withWide} if the first row names one group for each column"));
    }

    /** Takes the first row below any title for the header, under the separator that cuts it into the most names; a single name has none. */
    static Layout onTop(Text text, String separators) {
        List<Layout> layouts = new ArrayList<>();
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            Records records = new Records(text, separator, 0);
            List<Line> lines = new ArrayList<>();
            Optional<InputException> fault = sample(records, lines);
            if (!lines.isEmpty() && !records.isSpaced()) {
                Line top = HeaderFinder.belowTitles(lines);
                int score = 2 * top.width() + (separator == Records.NONE ? 1 : 0);
                layouts.add(
                        new Layout(records, top.number(), top.cells(), null, fault.isPresent() ? score - 2 : score));
            }
        }
        return layouts.stream()
                .max(Comparator.comparingInt(Layout::score))
                .orElseThrow(() -> new InputException(text.source().name(), "there is no first row of names"));
    }

    /** Adds the first rows to a list, and returns the fault that stopped it, if any. */
    private static Optional<InputException> sample(Records records, List<Line> lines) {
        try {
            records.forEach((number, cells) -> lines.add(Line.of(number, cells)) && lines.size() < SAMPLE);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }

    /** Disregards the quotation marks of one more line at a time, so long as those lines prove to be above the header. */
    private static Optional<Layout> belowQuotedTitle(Records faulty, Settings options, boolean only) {
        List<String> top =
                faulty.text().head().lines().limit(HeaderFinder.MAX_TITLE_LINES).toList();
        Optional<Layout> found = Optional.empty();
        for (int line = 1; line <= top.size(); line++) {
            if (top.get(line - 1).contains("\"")) {
                int titleLines = line;
                Records records = new Records(faulty.text(), faulty.separator(), titleLines);
                List<Line> lines = new ArrayList<>();
                boolean clean = sample(records, lines).isEmpty();
                Optional<Layout> layout =
                        Layout.of(records, lines, options, only).filter(tried -> tried.headerLine() > titleLines);
                found = layout.isPresent() ? layout : found;
                if (clean) {
                    break;
                }
            }
        }
        return found;
    }
}
