package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every flag of every command, in each kind of use, must change the output or be refused. */
class FlagsTest {
    /** These steer where and how fast the output is made; other tests cover them. */
    private static final Set<String> EXEMPT = Set.of("--help", "--format", "--report", "--threads", "--strict");

    /** These act only on a doubt in a file or on the survivors of a failure log, and the examples have neither. */
    private static final Set<String> FOR_OTHER_FILES = Set.of("--decimal", "--skip-incomplete", "--running");

    private static List<String> lines(String resource) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources", resource)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    static List<String> uses() throws IOException {
        return lines("uses.txt");
    }

    @Test
    void everyCommandHasAUse() throws IOException {
        for (String command : DocsTest.COMMANDS) {
            assertThat(uses()).anyMatch(use -> use.startsWith(command));
        }
    }

    @ParameterizedTest
    @MethodSource("uses")
    @Tag("slow")
    void noFlagIsAcceptedAndDropped(String use) throws IOException {
        Map<String, String> values = new HashMap<>();
        lines("flag-values.txt").forEach(line -> values.put(line.split(" ", 2)[0], line));
        String before = Run.ok(use + " --format json", "").out();
        List<String> dropped = new ArrayList<>();
        for (OptionSpec option : command(use).options()) {
            String flag = option.longestName();
            boolean switchedOn =
                    option.arity().max() == 0 && List.of(use.split(" ", -1)).contains(flag);
            if (EXEMPT.contains(flag) || switchedOn || (FOR_OTHER_FILES.contains(flag) && use.contains("docs/"))) {
                continue;
            }
            String setting = option.arity().max() == 0 ? flag : values.get(flag);
            assertThat(setting).as("a value for %s in flag-values.txt", flag).isNotNull();
            String line = use.replaceAll(" " + flag + " \\S+", "") + " " + setting;
            Run after = Run.of(line + " --format json", "");
            assertThat(after.code()).as("%s: %s", line, after.err()).isIn(0, 2);
            if (after.out().equals(before) && !use.contains(setting)) {
                dropped.add(setting);
            }
        }
        assertThat(dropped)
                .withFailMessage("%s change nothing in: %s", dropped, use)
                .isEmpty();
    }

    private static CommandSpec command(String use) {
        String[] words = use.split(" ", -1);
        picocli.CommandLine first = Main.commandLine(InputStream.nullInputStream(), words)
                .getSubcommands()
                .get(words[0]);
        return first.getSubcommands().getOrDefault(words[1], first).getCommandSpec();
    }
}
