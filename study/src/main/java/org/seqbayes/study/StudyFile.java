package org.seqbayes.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.Report;
import org.seqbayes.study.LineFormat.Line;
import org.seqbayes.study.json.JsonTree;

/**
 * A study's file while it runs. Each line is on the disk before the next is added, so a crash can spoil only the last. Once all
 * are there they are put in order, which makes the file the same however it came about.
 */
final class StudyFile implements AutoCloseable {
    private final Path path;
    private final LineFormat format;
    private final FileChannel channel;
    private final Map<Integer, Line> lines = new TreeMap<>();

    /** The text of every line that stands in the file. */
    private final List<String> written = new ArrayList<>();

    private int cutShort;
    private int superseded;

    private StudyFile(Path path, LineFormat format, FileChannel channel) {
        this.path = path;
        this.format = format;
        this.channel = channel;
    }

    /** Opens a file that is new or of this study, and leaves any other as it is. */
    static StudyFile open(Path path, LineFormat format) throws IOException {
        Require.that(
                !Files.exists(path) || Files.isRegularFile(path),
                "%s is no ordinary file, so a study cannot be kept there",
                path);
        Require.that(
                Files.isDirectory(path.toAbsolutePath().resolveSibling("")),
                "%s is in a folder that does not exist",
                path);
        FileChannel channel =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            StudyFile file = new StudyFile(path, format, channel);
            Require.that(file.lock(), "%s is being written by a study that still runs", path);
            file.read();
            return file;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private boolean lock() throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private void read() throws IOException {
        // Closing the reader would close the channel, and with it the lock.
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), StandardCharsets.UTF_8));
        int number = 0;
        for (String raw = reader.readLine(); raw != null; raw = reader.readLine()) {
            written.add(raw);
            number++;
            // Editors add a byte-order mark, and a power cut can leave zeros.
            String text = raw.replaceFirst("^\uFEFF", "").trim();
            if (!text.isEmpty()) {
                take(text, number);
            }
        }
        if (superseded > 0 && lines.isEmpty()) {
            channel.truncate(0);
            written.clear();
        }
    }

    private void take(String text, int number) {
        Map<String, ?> object;
        try {
            object = JsonTree.parse(text);
        } catch (IllegalArgumentException e) {
            if (!format.isFragment(text) && (lines.isEmpty() || !text.startsWith("{"))) {
                throw foreign(number);
            }
            cutShort++;
            return;
        }
        if (!LineFormat.isLine(object)) {
            throw foreign(number);
        }
        Require.that(
                LineFormat.isReadable(object),
                "%s has format version %s, and this release reads version %s; use a later release",
                path,
                JsonTree.write(object.get("formatVersion")),
                LineFormat.VERSION);
        if (format.owns(object)) {
            Line line = format.read(text, object)
                    .orElseThrow(() -> Require.refusal(
                            "%s, line %s, has been altered; delete that line, and its setting will be run again",
                            path, String.valueOf(number)));
            lines.put(line.outcome().setting().number(), line);
        } else {
            // A study whose every setting was refused has nothing to lose, and is usually this one before a slip was
            // mended.
            Require.that(
                    object.containsKey("error"),
                    "%s holds another study, %s; name another file",
                    path,
                    format.difference(object));
            superseded++;
        }
    }

    private IllegalArgumentException foreign(int number) {
        return lines.isEmpty()
                ? Require.refusal("%s holds something other than this study; name another file", path)
                : Require.refusal(
                        "%s, line %s, was not written by this study; delete that line", path, String.valueOf(number));
    }

    /** Returns the outcomes so far, in the grid's order. */
    synchronized List<Outcome> outcomes() {
        return lines.values().stream().map(Line::outcome).toList();
    }

    /** Says what was found in the file, given the number of results that were kept. */
    synchronized List<Note> notes(int kept) {
        Notes notes = new Notes();
        List<String> releases =
                lines.values().stream().map(Line::release).distinct().toList();
        if (!releases.equals(List.of(Report.version()))) {
            notes.warn(
                    Note.Kind.READING,
                    "The file's lines come from seqbayes %s, and this is %s, whose results may differ. For new ones, name another file.",
                    Words.and(releases),
                    Report.version());
        }
        if (kept > 0) {
            notes.assume(Note.Kind.READING, "The file already had results for %s.", Words.count(kept, "setting"));
        }
        if (cutShort > 0) {
            notes.assume(
                    Note.Kind.READING, "The file had %s, now removed.", Words.count(cutShort, "half-written line"));
        }
        if (superseded > 0) {
            notes.assume(
                    Note.Kind.READING,
                    "The file had %s of another study, and none of its results; they were removed.",
                    Words.count(superseded, "error"));
        }
        return notes.toList();
    }

    /** Adds an outcome, unless the file has it. */
    synchronized void add(Outcome outcome) {
        Line before = lines.get(outcome.setting().number());
        if (before != null && before.outcome().equals(outcome)) {
            return;
        }
        Line line = format.write(outcome);
        try {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode((endsInLine() ? "\n" : "") + line.text() + "\n");
            channel.position(channel.size());
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(false);
        } catch (IOException e) {
            throw unusable(path, e);
        }
        written.add(line.text());
        lines.put(outcome.setting().number(), line);
    }

    private boolean endsInLine() throws IOException {
        ByteBuffer last = ByteBuffer.allocate(1);
        return channel.size() > 0 && channel.read(last, channel.size() - 1) == 1 && last.get(0) != '\n';
    }

    /** Leaves one line for each setting, in order. The file is replaced whole or not at all. */
    synchronized void putInOrder() throws IOException {
        List<String> wanted = lines.values().stream().map(Line::text).toList();
        if (wanted.equals(written) && !endsInLine()) {
            return;
        }
        Path target = path.toRealPath();
        Path draft =
                target.resolveSibling(".seqbayes-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        try {
            Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
            try (FileChannel copy =
                            FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
                    Writer writer = Channels.newWriter(copy, StandardCharsets.UTF_8)) {
                for (String text : wanted) {
                    writer.append(text).append('\n');
                }
                writer.flush();
                copy.force(false);
            }
            channel.close(); // Windows replaces no file that is open.
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static IllegalArgumentException unusable(Path path, IOException cause) {
        String reason =
                cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
        return new IllegalArgumentException(path + " cannot be written: " + reason, cause);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
