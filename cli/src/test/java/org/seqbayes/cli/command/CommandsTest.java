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
import tools.jackson.databind.json.JsonMapper;

class CommandsTest {
    private static final String ANY_ELEMENT = "/*";

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/answers.txt", delimiterString = " :: ", quoteCharacter = '`')
    void answers(String name, String line, String input, String pointer, String value) {
        JsonNode output = Run.json(line, input.replace("\\n", "\n"));
        JsonNode expected = new JsonMapper().readTree(value);
        if (pointer.endsWith(ANY_ELEMENT)) {
            JsonNode list = output.requiredAt(pointer.substring(0, pointer.length() - ANY_ELEMENT.length()));
            assertThat(list.values()).as(name).contains(expected);
            return;
        }
        JsonNode actual = output.requiredAt(pointer);
        if (actual.isFloatingPointNumber() && expected.isNumber()) {
            assertThat(actual.asDouble()).as(name).isCloseTo(expected.asDouble(), withinPercentage(1e-4));
        } else {
            assertThat(actual).as(name).isEqualTo(expected);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/refusals.txt", delimiterString = " :: ", quoteCharacter = '`')
    void refusals(String name, String line, String input, String message) {
        Run run = Run.of(line, input.replace("\\n", "\n"));
        assertThat(run.err()).as(name).isEqualToNormalizingNewlines("seqbayes: " + message.replace("\\n", "\n") + "\n");
        assertThat(run.code()).as(name).isEqualTo(2);
        assertThat(run.out()).as(name).isEmpty();
    }

    @Test
    void aSequentialTrialsPlansCsvIsATableOfBoundaries(@TempDir Path folder) throws IOException {
        String plan = "lifetest plan --good-reliability 0.95 --reliability 0.8 --producer-risk 0.2 --consumer-risk 0.2";
        String found = Run.ok(plan + " --type sequential --format csv", "").out();
        Path table = Files.writeString(folder.resolve("plan.csv"), found);
        assertThat(Run.ok(plan + " --boundaries " + table + " --format csv", "").out())
                .isEqualTo(found)
                .startsWith("failures,");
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
