package org.seqbayes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the Javadoc's examples against the exported packages. The contract kit is not on this class path. */
class JavadocTest {
    private static final List<String> MODULES =
            List.of("bayes-core", "censoring", "allocation", "selection", "io", "report", "study", "cli");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code(.*?)}</pre>");
    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

    /** Its deprecated types have the names of their successors. */
    private static final String DEPRECATED = "org.seqbayes.cli.input";

    @Test
    void everyExampleCompiles(@TempDir Path folder) throws IOException {
        String imports = imports();
        List<String> files = new ArrayList<>();
        for (Path source : sources()) {
            Matcher example = EXAMPLE.matcher(Files.readString(source));
            while (example.find()) {
                String name =
                        source.getFileName().toString().replace(".java", "").replace('-', '_') + "Example"
                                + files.size();
                String body = example.group(1).replaceAll("(?m)^ *\\*", "");
                String unit = imports + "class " + name + " { void run() throws Exception {" + body + "}}";
                files.add(
                        Files.writeString(folder.resolve(name + ".java"), unit).toString());
            }
        }
        assertThat(files).hasSizeGreaterThan(40);

        String path = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", path));
        arguments.addAll(files);
        StringWriter errors = new StringWriter();
        PrintWriter log = new PrintWriter(errors);
        int code = ToolProvider.findFirst("javac").orElseThrow().run(log, log, arguments.toArray(String[]::new));
        assertThat(code).as("%s", errors).isZero();
    }

    private static String imports() throws IOException {
        StringBuilder imports = new StringBuilder("import java.util.*; import java.nio.file.*;\n");
        for (String module : MODULES) {
            EXPORT.matcher(Files.readString(root(module).resolve("module-info.java")))
                    .results()
                    .map(export -> export.group(1))
                    .filter(name -> !name.equals(DEPRECATED))
                    .forEach(name -> imports.append("import ").append(name).append(".*;\n"));
        }
        return imports.toString();
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(root(module))) {
                files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
            }
        }
        return sources;
    }

    private static Path root(String module) {
        return Path.of("..", module, "src/main/java");
    }

    @Test
    void everyMethodThatAMessageAdvisesExists() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path source : sources()) {
            all.append(Files.readString(source));
        }
        Set<String> advised = names("[{\"](with[A-Z]\\w*)[} \"]", all);
        assertThat(advised)
                .hasSizeGreaterThan(50)
                .isSubsetOf(names("(?:public|default) [\\w<>]+ (with[A-Z]\\w*)\\(", all));
    }

    private static Set<String> names(String pattern, CharSequence text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }
}
