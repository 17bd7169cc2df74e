package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line, in this process. */
record Run(int code, String out, String err) {
    /** Where the examples' studies go. */
    static final Path STUDIES = newFolder();

    static Path newFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target")), "studies");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The way into one build of the command line. */
    interface Build {
        int run(InputStream in, PrintWriter out, PrintWriter err, String[] args);
    }

    /** Takes a line as a shell would, with single quotes; "docs/" is found from the module's folder. */
    static Run of(String line, String input) {
        return of(Main::run, Path.of(".."), STUDIES, line, input);
    }

    /** Runs a line on some build, finding "docs/" in some checkout and keeping studies in some folder. */
    static Run of(Build build, Path checkout, Path studies, String line, String input) {
        String[] args = Pattern.compile("'[^']*'|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group().replace("'", ""))
                .map(word -> word.startsWith("docs/") ? checkout.resolve(word).toString() : word)
                .map(word ->
                        word.matches("[\\w-]+\\.jsonl") ? studies.resolve(word).toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = build.run(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                args);
        return new Run(code, out.toString(), err.toString());
    }

    static Run ok(String line, String input) {
        Run run = of(line, input);
        assertThat(run.code).as("%s: %s", line, run.err).isZero();
        return run;
    }

    static JsonNode json(String line, String input) {
        return new JsonMapper().readTree(ok(line + " --format json", input).out);
    }

    /** Returns the output with its lines joined. */
    String prose() {
        return out.replaceAll("\\s+", " ");
    }
}
