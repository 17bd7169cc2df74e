package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example in the README, the guides and the help. */
class DocsTest {
    static final List<String> COMMANDS = List.of(
            "inspect",
            "posterior",
            "allocate plan",
            "allocate next",
            "select plan",
            "select best",
            "select next",
            "race plan",
            "race decide",
            "masked",
            "lifetest plan",
            "lifetest curve",
            "lifetest decide",
            "lifetest bounds",
            "lifetest precision");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")),
                            docs.filter(p -> p.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static Stream<MatchResult> find(Path page, String pattern) {
        try {
            return Pattern.compile(pattern).matcher(Files.readString(page)).results();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A command, and the lines of output under it. */
    static Stream<String[]> sessions() throws IOException {
        return pages().stream()
                .flatMap(page -> find(page, "(?m)^\\$ \\./seqbayes ((?:.*\\\\\n)*.*)\n((?:(?!\\$ |```).*\n)*)"))
                .map(match -> new String[] {match.group(1).replace("\\\n", " "), match.group(2)});
    }

    @ParameterizedTest
    @MethodSource("sessions")
    void commandsPrintWhatTheDocsShow(String line, String shown) {
        String printed = Run.ok(line, "").prose();
        for (String part : shown.split("(?m)^\\.\\.\\.$", -1)) {
            assertThat(printed).contains(part.replaceAll("\\s+", " ").strip());
        }
    }

    static Stream<String> snippets() throws IOException {
        return pages().stream()
                .flatMap(page -> find(page, "(?s)```java\n(import .*?)```"))
                .map(match -> match.group(1));
    }

    /** A snippet is imports and then statements. A comment after {@code println} is what the line starts with. */
    @ParameterizedTest
    @MethodSource("snippets")
    void javaCompilesAndPrintsWhatTheDocsShow(String snippet, @TempDir Path folder) throws Exception {
        int split = snippet.indexOf('\n', snippet.lastIndexOf("import "));
        String body = snippet.substring(split)
                .replace("System.out.println(", "printed.add(\"\" + ")
                .replace("\"docs/", "\"../docs/")
                .replaceAll("\"([\\w-]+\\.jsonl)", "\"target/" + Run.STUDIES.getFileName() + "/$1");
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                snippet.substring(0, split) + "public class Snippet { public static void run(java.util"
                        + ".List<String> printed) {" + body + "}}");
        String path = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                path,
                                source.toString()))
                .isZero();
        List<String> printed = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Snippet").getMethod("run", List.class).invoke(null, printed);
        }
        List<String> shown = Pattern.compile("println.*; // (.*)")
                .matcher(snippet)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(printed)
                .isNotEmpty()
                .zipSatisfy(shown, (line, start) -> assertThat(line).startsWith(start));
    }

    static Stream<String> commands() {
        return Stream.concat(COMMANDS.stream(), Stream.of("study"));
    }

    static List<String> helpExamples() {
        return commands().flatMap(DocsTest::examplesOf).toList();
    }

    private static Stream<String> examplesOf(String command) {
        String examples =
                Run.ok(command + " --help", "").out().split("Examples:", -1)[1].replaceAll("(?m)^ *#.*$|\\\\$", "");
        return Stream.of(examples.replaceAll("\\s+", " ").split(" seqbayes ", -1))
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource("helpExamples")
    void everyExampleInTheHelpRuns(String example) {
        assertThat(Run.ok(example, "").prose()).contains("Assumptions");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandsFirstExampleRunsInEveryFormat(String command) {
        String example = examplesOf(command).findFirst().orElseThrow();
        assertThat(Run.ok(example, "").prose())
                .contains(Run.json(example, "").get("answer").asString());
        assertThat(Run.ok(example + " --format csv", "").out().lines()).hasSizeGreaterThan(1);
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        assertThat(pages().stream()
                        .flatMap(page ->
                                find(page, "]\\((?!http)([^)#]+)").map(link -> page.resolveSibling(link.group(1))))
                        .collect(Collectors.toSet()))
                .isNotEmpty()
                .allMatch(Files::exists);
    }
}
