package org.seqbayes.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/**
 * A source with its encoding.
 *
 * @param mark the length of the byte-order mark
 */
public record Text(Source source, Charset charset, int mark) {
    static Text of(Source source, Optional<String> stated, Notes notes) {
        byte[] head = source.head(4096);
        String hex = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        for (String[] marked : new String[][] {
            {"efbbbf", "UTF-8"},
            {"fffe0000", "UTF-32LE"},
            {"0000feff", "UTF-32BE"},
            {"fffe", "UTF-16LE"},
            {"feff", "UTF-16BE"}
        }) {
            if (hex.startsWith(marked[0])) {
                return new Text(source, Charset.forName(marked[1]), marked[0].length() / 2).checked();
            }
        }
        if (hex.equals("d0cf11e0")) {
            throw new InputException(source.name(), "this is an old or encrypted Excel file; save it as xlsx or CSV");
        }
        if (stated.isPresent()) {
            return new Text(source, Charset.forName(stated.get()), 0).checked();
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] > 0 || hex.startsWith("1f8b") || hex.equals("25504446")) {
            if (Math.max(zeros[0], zeros[1]) <= head.length / 8 + 8 * Math.min(zeros[0], zeros[1])) {
                throw new InputException(
                        source.name(), "this is neither text nor an xlsx workbook; save the table as CSV");
            }
            return new Text(source, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0)
                    .checked();
        }
        Text utf8 = new Text(source, StandardCharsets.UTF_8, 0);
        if (utf8.decodes()) {
            return utf8;
        }
        notes.assume(
                Note.Kind.READING,
                "The file is not UTF-8, and was read as Windows-1252; if names look wrong, give {withEncoding}.");
        Text western = new Text(source, Charset.forName("windows-1252"), 0);
        return western.decodes() ? western : new Text(source, StandardCharsets.ISO_8859_1, 0);
    }

    Reader open() throws IOException {
        InputStream stream = source.opener().open();
        stream.skipNBytes(mark);
        return new InputStreamReader(stream, charset.newDecoder());
    }

    /** Returns the first lines, the last of them perhaps cut short. */
    String head() {
        return new String(source.head(1 << 16), charset);
    }

    private Text checked() {
        if (!decodes()) {
            throw new InputException(
                    source.name(), "it is not valid %s text; save it as UTF-8, or give {withEncoding}", charset);
        }
        return this;
    }

    private boolean decodes() {
        try (Reader reader = open()) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        } catch (IOException e) {
            throw Source.unreadable(source.name(), e);
        }
    }
}
