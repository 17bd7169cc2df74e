package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import tools.jackson.databind.JsonNode;

class CommandsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/answers.txt", delimiterString = " :: ", quoteCharacter = '`')
    void answers(String line, String input, String pointer, String expected) {
        JsonNode value = Run.json(line, input.replace("\\n", "\n")).at(pointer);
        if (value.isNumber()) {
            assertThat(value.asDouble()).isCloseTo(Double.parseDouble(expected), withinPercentage(1e-4));
        } else {
            assertThat(value.toString()).contains(expected);
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/refusals.txt", delimiterString = " :: ", quoteCharacter = '`')
    void refusals(String line, String input, String message) {
        Run run = Run.of(line, input.replace("\\n", "\n"));
        assertThat(run.err()).startsWith("seqbayes: ").contains(message).doesNotContain("\tat ");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aSequentialPlansCsvIsATableOfBoundaries(@TempDir Path folder) throws IOException {
        String plan =
                "lifetest plan --type sequential --good-life 3000 --bad-life 1000 --producer-risk 0.1 --consumer-risk 0.1";
        Path table = Files.writeString(
                folder.resolve("plan.csv"), Run.ok(plan + " --format csv", "").out());
        assertThat(Run.json("lifetest curve --at 1000 --boundaries '" + table + "'", "")
                        .at("/points/0/acceptProbability"))
                .isEqualTo(Run.json(plan, "").at("/consumerRisk"));
    }

    @Test
    void neitherTheLocaleNorTheThreadsChangeAnything() {
        String line =
                "allocate plan --prior A=normal:1,1 --prior B=gamma:3,2 --budget 30 --design two-stage --replications 3000";
        String expected = Run.ok(line + " --threads 1", "").out();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Run.ok(line + " --threads 3", "").out())
                    .isEqualTo(expected)
                    .contains(" ± ");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void completionKnowsTheFlags() {
        assertThat(Run.ok("completion", "").out()).contains("--censor-at", "--boundaries");
    }
}
