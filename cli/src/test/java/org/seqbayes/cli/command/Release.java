package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A built checkout of a release: its command line, loaded apart from this build's, and the commands that it documents. */
final class Release implements AutoCloseable {
    /** A command line, and its standard input. */
    record Call(String line, String input) {
        /** Returns the call with more flags, which go before the command that a study runs. */
        Call with(String flags) {
            int inner = line.indexOf(" -- ");
            int end = inner < 0 ? line.length() : inner;
            return new Call(line.substring(0, end) + " " + flags + line.substring(end), input);
        }

        @Override
        public String toString() {
            return line;
        }
    }

    private static final Pattern SESSION = Pattern.compile("(?m)^\\$ \\./seqbayes ((?:.*\\\\\n)*.*)$");
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");

    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

    private final Path checkout;
    private final URLClassLoader loader;
    private final Method entry;

    Release(Path checkout) throws IOException, ReflectiveOperationException {
        this.checkout = checkout;
        List<Path> jars = files(checkout.resolve("cli/target/quick"), "cli-*-all.jar");
        assertThat(jars).as("the release's runnable jar").hasSize(1);
        loader = new URLClassLoader(new URL[] {jars.get(0).toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        entry = loader.loadClass("org.seqbayes.cli.command.Main")
                .getDeclaredMethod("run", InputStream.class, PrintWriter.class, PrintWriter.class, String[].class);
        entry.setAccessible(true);
    }

    /** Runs a call on the release. */
    Run then(Call call) {
        return Run.of(this::enter, checkout, Run.newFolder(), call.line(), call.input());
    }

    /** Runs a call on this build, with the release's example files. */
    Run now(Call call) {
        return Run.of(Main::run, checkout, Run.newFolder(), call.line(), call.input());
    }

    private int enter(InputStream in, PrintWriter out, PrintWriter err, String[] args) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(loader); // or the release would find this build's families
        try {
            return (int) entry.invoke(null, in, out, err, args);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the release could not be run", e);
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    /** Returns the packages that the release's modules export to everyone. */
    List<String> exportedPackages() throws IOException {
        List<String> packages = new ArrayList<>();
        for (Path module : files(checkout, "*")) {
            Path descriptor = module.resolve("src/main/java/module-info.java");
            if (Files.exists(descriptor)) {
                EXPORT.matcher(Files.readString(descriptor)).results().forEach(export -> packages.add(export.group(1)));
            }
        }
        return packages;
    }

    /** Returns the call for the help of a command, or of "" for the root, and of every command below it. */
    List<Call> helpCalls(String command) {
        Call help = new Call((command + " --help").strip(), "");
        List<Call> calls = new ArrayList<>(List.of(help));
        String listed = between(then(help).out(), "\nCommands:\n", "\n\n");
        SUBCOMMAND.matcher(listed).results().forEach(name -> calls.addAll(helpCalls(command + " " + name.group(1))));
        return calls;
    }

    /** Returns the examples at the foot of every help page. */
    List<Call> helpExamples() {
        return helpCalls("").stream()
                .map(help -> examples(then(help).out()))
                .flatMap(examples -> Stream.of(examples.split(" seqbayes ", -1)).skip(1))
                .map(line -> new Call(line.strip(), ""))
                .toList();
    }

    /** Returns a help page's examples on one line, without their comments. */
    private static String examples(String help) {
        String examples = between(help.replace("\nExamples:", "\nExample:"), "\nExample:", "\n\n");
        return examples.replaceAll("(?m)^ *#.*$|\\\\$", "").replaceAll("\\s+", " ");
    }

    /** Returns the commands shown in the README and the guides. */
    List<Call> guideExamples() throws IOException {
        List<Path> pages = files(checkout.resolve("docs"), "*.md");
        pages.add(checkout.resolve("README.md"));
        List<Call> calls = new ArrayList<>();
        for (Path page : pages) {
            SESSION.matcher(Files.readString(page))
                    .results()
                    .forEach(match -> calls.add(new Call(match.group(1).replace("\\\n", " "), "")));
        }
        return calls;
    }

    /** Returns the calls in one of the release's tables of tests, whose first line names the columns. */
    List<Call> tested(String table) throws IOException {
        List<String> rows =
                Files.readAllLines(checkout.resolve("cli/src/test/resources").resolve(table));
        int input = List.of(rows.get(0).split(" :: ", -1)).indexOf("standard input");
        return rows.stream()
                .filter(row -> !row.isBlank() && !row.startsWith("#"))
                .map(row -> row.split(" :: ", -1))
                .map(cells -> new Call(cells[input - 1], cells[input].replace("\\n", "\n")))
                .distinct()
                .toList();
    }

    /** Returns the text after a mark, up to another or the end; nothing if the first mark is absent. */
    private static String between(String text, String start, String end) {
        int from = text.indexOf(start);
        return from < 0 ? "" : text.substring(from + start.length()).split(end, -1)[0];
    }

    static List<Path> files(Path folder, String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            files.forEach(found::add);
        }
        found.sort(null);
        return found;
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
