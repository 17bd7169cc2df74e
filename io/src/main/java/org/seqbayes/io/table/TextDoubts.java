package org.seqbayes.io.table;

import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/** Watches every row of a text, not only those that chose its layout, for signs that it was cut into the wrong cells. */
final class TextDoubts {
    private final Layout layout;
    private final boolean bare;
    private final boolean runsOfTabs;

    // The first line of each kind, or 0.
    private long spanning;
    private long moved;
    private long incomplete;
    private long pair;

    private long spanningCells;

    TextDoubts(Layout layout, Settings options) {
        this.layout = layout;
        bare = layout.headerLine() == 0 && !options.has(Setting.DECIMAL);
        runsOfTabs =
                layout.records().isSpaced() && layout.records().text().head().contains("\t\t");
    }

    /** Takes a cell that holds a line break. A name may be wrapped, so long as it has swallowed no row. */
    void seeSpanning(String cell, long line) {
        if (line > layout.headerLine() || cell.indexOf(layout.records().separator()) >= 0) {
            spanning = spanning == 0 ? line : spanning;
            spanningCells++;
        }
    }

    /** Takes a row as it was cut. */
    void see(long line, String[] cells) {
        TabStops tabs = layout.tabs();
        if (tabs != null) {
            moved = moved == 0 && tabs.moves(cells) ? line : moved;
            incomplete = incomplete == 0 && !tabs.isComplete(cells) ? line : incomplete;
        } else if (runsOfTabs
                && incomplete == 0
                && cells.length < layout.header().size()) {
            incomplete = line;
        }
        if (bare && pair == 0 && (cells[0].indexOf(',') >= 0 || cells[0].indexOf(' ') >= 0)) {
            pair = line;
        }
    }

    void report(Notes notes) {
        if (spanning > 0) {
            notes.warn(
                    Note.Kind.READING,
                    "A quoted cell runs on from line %s%s, and the lines within it were not read as rows. If the quote is a ditto"
                            + " mark or a slip, remove it.",
                    String.valueOf(spanning),
                    spanningCells > 1 ? " (the first of " + spanningCells + " such cells)" : "");
        }
        if (incomplete > 0 && (moved > 0 || runsOfTabs)) {
            notes.warn(
                    Note.Kind.READING,
                    "Runs of tabs were read as alignment, but line %s has not one value for each name, so a value may be in the"
                            + " wrong column. Put exactly one tab between cells, or write NA in the empty ones.",
                    String.valueOf(incomplete));
        } else if (moved > 0) {
            notes.assume(
                    Note.Kind.READING,
                    "Runs of tabs were read as alignment, not as empty cells, first at line %s.",
                    String.valueOf(moved));
        }
        if (pair > 0) {
            notes.warn(
                    Note.Kind.READING,
                    "Line %s was read as one number, but may be two. Add a header, or give {withDecimal}.",
                    String.valueOf(pair));
        }
    }
}
