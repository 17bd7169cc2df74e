package org.seqbayes.io.table;

import java.io.IOException;
import java.io.Reader;

/** Turns the quotation marks of titles and comments into spaces, so that they open no cell. Lines keep their numbers. */
final class ProseQuotes extends Reader {
    private final Reader source;
    private final char separator;
    private final int titleLines;

    /** The first characters of the current row, enough to tell a comment. */
    private final char[] start = new char[4];

    private int started;

    /** Counted only as far as the end of the titles. */
    private long line = 1;

    private char previous;
    private boolean quoted;
    private boolean mayOpen = true;

    ProseQuotes(Reader source, char separator, int titleLines) {
        this.source = source;
        this.separator = separator;
        this.titleLines = titleLines;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = source.read(buffer, offset, length);
        for (int i = firstToRead(buffer, offset, count); i < offset + count; i++) {
            char c = buffer[i];
            if (c == '\n' || c == '\r') {
                line += c == '\n' && previous == '\r' ? 0 : 1;
                started = quoted ? started : 0;
                mayOpen = true;
            } else if (c != '"') {
                if (started < start.length) {
                    start[started++] = c;
                }
                mayOpen = c == separator || (mayOpen && c == ' ');
            } else if (!quoted && (line <= titleLines || inComment())) {
                buffer[i] = ' ';
            } else if (quoted || mayOpen) {
                if (started < start.length) {
                    start[started++] = c;
                }
                quoted = !quoted;
                mayOpen = true; // A doubled quote closes the cell and opens it again.
            }
            previous = c;
        }
        return count;
    }

    /** Below the titles, a stretch without quotes matters only from its last line break. */
    private int firstToRead(char[] buffer, int offset, int count) {
        if (count <= 0 || quoted || line <= titleLines) {
            return offset;
        }
        String stretch = new String(buffer, offset, count);
        return stretch.indexOf('"') >= 0 ? offset : offset + Math.max(0, stretch.lastIndexOf('\n'));
    }

    private boolean inComment() {
        return started > 0 && start[0] == '#' && Records.isProse(new String(start, 0, started));
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
