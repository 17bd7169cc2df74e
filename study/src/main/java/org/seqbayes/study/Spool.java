package org.seqbayes.study;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Texts that are kept in memory up to some size, and beyond it in a temporary file that ends with this object. Several threads may use it. */
final class Spool {
    private static final long IN_MEMORY = 4_000_000;

    /** A text that was kept. */
    interface Kept {
        String text();
    }

    private long characters;
    private @Nullable FileChannel file;

    synchronized Kept keep(String text) {
        characters += text.length();
        if (characters <= IN_MEMORY) {
            return () -> text;
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("seqbayes-study", ".tmp"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            FileChannel channel = file;
            long start = channel.position();
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
            int length = bytes.remaining();
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            return () -> read(channel, start, length);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "a large study needs room in Java's temporary folder, java.io.tmpdir: " + e.getMessage(), e);
        }
    }

    private static String read(FileChannel channel, long start, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, start + bytes.position()) < 0) {
                    throw new EOFException("a study's temporary file was cut short");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new String(bytes.array(), StandardCharsets.UTF_8);
    }
}
