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
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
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
    private final boolean writable;
    private final Spool spool = new Spool();
    private final NavigableMap<Integer, Spool.Kept> lines = new TreeMap<>();
    private final Set<String> releases = new LinkedHashSet<>();
    final Outcomes outcomes = new Outcomes();

    /** Whether the file holds those lines in order, and nothing else. */
    private boolean tidy = true;

    private int cutShort;
    private int superseded;

    private StudyFile(Path path, LineFormat format, FileChannel channel, boolean writable) {
        this.writable = writable;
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
        boolean writable = !Files.exists(path) || Files.isWritable(path);
        FileChannel channel = writable
                ? FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)
                : FileChannel.open(path, StandardOpenOption.READ);
        try {
            StudyFile file = new StudyFile(path, format, channel, writable);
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
            return channel.tryLock(0, Long.MAX_VALUE, !writable) != null;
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

            number++;
            // Editors add a byte-order mark, and a power cut can leave zeros.
            String text = raw.replaceFirst("^\uFEFF", "").trim();
            tidy &= text.equals(raw) && !text.isEmpty();
            if (!text.isEmpty()) {
                take(text, number);
            }
        }
        tidy &= cutShort + superseded == 0;
        if (superseded > 0 && lines.isEmpty() && writable) {
            channel.truncate(0);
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
            keep(line);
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

    private void keep(Line line) {
        int number = line.outcome().setting().number();
        tidy &= lines.isEmpty() || number > lines.lastKey();
        lines.put(number, spool.keep(line.text()));
        outcomes.put(line.outcome());
        if (line.outcome().json().isPresent()) {
            releases.add(line.release());
        }
    }

    private IllegalArgumentException foreign(int number) {
        return lines.isEmpty()
                ? Require.refusal("%s holds something other than this study; name another file", path)
                : Require.refusal(
                        "%s, line %s, was not written by this study; delete that line", path, String.valueOf(number));
    }

    /** Returns the settings to run: those with no result. A file that is read-only must have a line for each, and its errors stand. */
    List<Setting> missing(List<Setting> settings) {
        Require.that(
                writable || lines.size() == settings.size(),
                "%s cannot be written, and lacks %s",
                path,
                Words.count(settings.size() - lines.size(), "setting"));
        return settings.stream()
                .filter(setting -> writable && !outcomes.hasResult(setting))
                .toList();
    }

    /** Says what was found in the file, given the number of results that were kept. */
    synchronized List<Note> notes(int kept) {
        Notes notes = new Notes();
        if (!releases.equals(Set.of(Report.version()))) {
            notes.warn(
                    Note.Kind.READING,
                    "The file's lines come from seqbayes %s, and this is %s, whose results may differ. For new ones, name another file.",
                    Words.and(List.copyOf(releases)),
                    Report.version());
        }
        if (kept > 0) {
            notes.assume(Note.Kind.READING, "The file already had results for %s.", Words.count(kept, "setting"));
        }
        if (cutShort > 0 && writable) {
            notes.assume(
                    Note.Kind.READING, "The file had %s, now removed.", Words.count(cutShort, "half-written line"));
        }
        if (superseded > 0 && writable) {
            notes.assume(
                    Note.Kind.READING,
                    "The file had %s of another study, and none of its results; they were removed.",
                    Words.count(superseded, "error"));
        }
        return notes.toList();
    }

    /** Adds an outcome, unless the file has it. */
    synchronized void add(Outcome outcome) {
        if (outcomes.of(outcome.setting()).equals(Optional.of(outcome))) {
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
        keep(line);
    }

    private boolean endsInLine() throws IOException {
        ByteBuffer last = ByteBuffer.allocate(1);
        return channel.size() > 0 && channel.read(last, channel.size() - 1) == 1 && last.get(0) != '\n';
    }

    /** Leaves one line for each setting, in order. The file is replaced whole or not at all. */
    synchronized void putInOrder() throws IOException {
        if (!writable || (tidy && !endsInLine())) {
            return;
        }
        Path target = path.toRealPath();
        Path draft =
                target.resolveSibling(".seqbayes-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        try {
            Files.createFile(draft);
            copyOwnership(target, draft);
            try (FileChannel copy = FileChannel.open(draft, StandardOpenOption.WRITE);
                    Writer writer = Channels.newWriter(copy, StandardCharsets.UTF_8)) {
                for (Spool.Kept line : lines.values()) {
                    writer.append(line.text()).append('\n');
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

    /** Copies attributes alone, since Windows lets no one read a file that is locked. Only a privileged user may give a file away. */
    private static void copyOwnership(Path from, Path to) throws IOException {
        PosixFileAttributeView draft = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (draft == null) {
            return;
        }
        PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            draft.setPermissions(original.permissions());
            draft.setGroup(original.group());
            draft.setOwner(original.owner());
        } catch (FileSystemException notAllowed) {
            // The file stays with the user who put it in order.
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
