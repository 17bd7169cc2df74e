package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Keeps the manual's tables true. */
class ManualTest {
    private static final String LIVES = "docs/examples/insulating-fluid.csv";

    /** For each row of the table of models: a file, and the flags that choose the model. */
    private static final Map<String, List<String>> MODELS = Map.of(
            "pass/fail", List.of("docs/examples/pass-fail.csv", "--prior beta:1,1"),
            "counts", List.of("-", "--prior gamma:1,1"),
            "measurements", List.of("docs/examples/strength.csv", "--prior normal-gamma:400,1,3,900"),
            "a mixture of priors", List.of("docs/examples/pass-fail.csv", "--prior 0.5*beta:9,1+0.5*beta:1,1"),
            "exponential", List.of(LIVES, "--model exponential"),
            "Weibull", List.of(LIVES, "--model weibull --shape 1.5"),
            "lognormal", List.of(LIVES, "--model lognormal --shape 1.5"),
            "gamma", List.of(LIVES, "--model gamma --shape 1.5"));

    private static String call(String command, String file, String model) {
        boolean lives = file.equals(LIVES);
        return command + " "
                + switch (command) {
                    case "select next" -> file + " " + model + " --replications 2";
                    case "select plan" ->
                        model + " --groups 2 --budget 6 --replications 10" + (lives ? " --life-prior 3@50,1@5" : "");
                    case "allocate next" ->
                        file + " " + model + " --budget 900 --design equal --replications 2000"
                                + (lives ? " --mission 1" : "");
                    case "lifetest plan" ->
                        model + " --reliability 0.9 --confidence 0.9" + (lives ? " --mission 10 --units 20" : "");
                    case "lifetest bounds" -> file + " " + model.replaceFirst("--model (exponential|weibull)", "");
                    case "lifetest precision" -> model + " --scale 100 --units 20 --stop-time 200 --replications 25";
                    case "masked" ->
                        "docs/examples/series-system.csv --scheme series --at 10 " + model.replace("--shape 1.5", "");
                    default -> file + " " + model;
                };
    }

    private static List<String> cells(String row) {
        return Splitter.on('|').trimResults().omitEmptyStrings().splitToList(row.replace("`", ""));
    }

    @Test
    void eachModelWorksInTheCommandsThatTheTableSays() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("../docs/model.md")).stream()
                .dropWhile(line -> !line.startsWith("| Model |"))
                .takeWhile(line -> line.startsWith("|"))
                .toList();
        List<String> commands = cells(rows.get(0));
        assertThat(rows).hasSize(MODELS.size() + 2);
        for (String row : rows.subList(2, rows.size())) {
            List<String> model = MODELS.get(cells(row).get(0));
            for (int column = 1; column < commands.size(); column++) {
                String line = call(commands.get(column), model.get(0), model.get(1));
                Run run = Run.of(line, "group,events,exposure\nA,3,4\nB,5,4\n");
                assertThat(run.code())
                        .as("%s: %s", line, run.err())
                        .isEqualTo(cells(row).get(column).equals("yes") ? 0 : 2);
            }
        }
    }

    @Test
    @Tag("slow")
    void everyKeyOfTheHelpsExamplesAndOfTheirTablesIsDocumented() throws IOException {
        String page = Files.readString(Path.of("../docs/json.md"));
        String common = page.substring(0, page.indexOf("\n## "));
        for (String command : DocsTest.COMMANDS) {
            String section =
                    common + page.split("\n## " + command + "\n", -1)[1].split("\n## ", -1)[0];
            Set<String> keys = new TreeSet<>();
            for (String example : DocsTest.helpExamples().stream()
                    .filter(line -> line.startsWith(command))
                    .toList()) {
                Run.json(example, "").properties().forEach(field -> {
                    keys.add(field.getKey());
                    keys.addAll(field.getValue().path(0).propertyNames());
                });
            }
            keys.removeIf(key -> key.matches(".+(Accuracy|StandardError)") || section.contains("`" + key + "`"));
            assertThat(keys).as("the undocumented keys of " + command).isEmpty();
        }
    }
}
