package org.seqbayes.cli.command.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.seqbayes.core.internal.Require;

/** Writes a report's page: never over an input, and whole or not at all. */
public final class PageFile {
    private PageFile() {}

    public static void check(Path page, List<Path> inputs) {
        Require.that(
                page.toString().matches("(?is).*\\.html?") && !Files.isDirectory(page),
                "--report must name a file that ends in .html, so that no data are overwritten, but is %s",
                page);
        Require.that(Files.isDirectory(folder(page)), "--report %s is in a folder that does not exist", page);
        try {
            for (Path input : inputs) {
                Require.that(
                        !Files.exists(page) || !Files.isSameFile(page, input),
                        "--report %s would overwrite the input %s",
                        page,
                        input);
            }
        } catch (IOException e) {
            throw unwritable(page, e);
        }
    }

    static void write(Path page, String html) {
        Path draft =
                folder(page).resolve(".seqbayes-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try {
                Files.write(draft, html.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
                Files.move(draft, page, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(page, e);
        }
    }

    private static Path folder(Path page) {
        return Objects.requireNonNull(page.toAbsolutePath().getParent());
    }

    private static IllegalArgumentException unwritable(Path page, IOException cause) {
        return new IllegalArgumentException("--report " + page + " cannot be written: " + cause, cause);
    }
}
