package org.seqbayes.io.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes that can be read more than once, with the name to give them in messages. */
public record Source(String name, Opener opener) {
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Source of(Path file) {
        String name = file.toString();
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new InputException(
                    name, "%s", Files.exists(file) ? "this is a folder, not a file" : "there is no such file");
        }
        try {
            if (!Files.isRegularFile(file)) {
                try (InputStream pipe = new BufferedInputStream(new FileInputStream(file.toFile()))) {
                    return of(pipe, name);
                }
            }
            if (Files.size(file) > InputLimits.MAX_FILE_BYTES) {
                throw tooLarge(name, InputLimits.MAX_FILE_BYTES);
            }
            return new Source(name, () -> Files.newInputStream(file));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static Source of(InputStream stream, String name) {
        try {
            byte[] bytes = stream.readNBytes(InputLimits.MAX_BUFFERED_BYTES + 1);
            if (bytes.length > InputLimits.MAX_BUFFERED_BYTES) {
                throw tooLarge(name, InputLimits.MAX_BUFFERED_BYTES);
            }
            return of(bytes, name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static Source of(byte[] bytes, String name) {
        return new Source(name, () -> new ByteArrayInputStream(bytes));
    }

    byte[] head(int length) {
        try (InputStream stream = opener.open()) {
            return stream.readNBytes(length);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static InputException tooLarge(String name, long limit) {
        return new InputException(
                name, "it is larger than the limit of %s MB; merge equal rows with a count column", limit >> 20);
    }

    static InputException unreadable(String name, IOException cause) {
        String reason =
                cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
        return new InputException(name, "it cannot be read: %s", reason);
    }
}
