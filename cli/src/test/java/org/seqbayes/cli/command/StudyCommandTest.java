package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StudyCommandTest {
    private static final String PLAN = "select plan --groups 3 --data pass-fail --design thompson";

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out.jsonl");
    }

    private String study(String flags, String command) {
        return "study " + flags + " --out '" + out() + "' -- " + command;
    }

    private List<JsonNode> lines() throws IOException {
        return Files.readAllLines(out()).stream()
                .map(new JsonMapper()::readTree)
                .toList();
    }

    @Test
    void eachLineIsTheSingleCommandsAnswerOrItsRefusal() throws IOException {
        Run.ok(study("--vary budget=9,many --vary batch=0,3 --seed 5 --replications 50", PLAN), "");
        assertThat(lines())
                .hasSize(4)
                .allSatisfy(line -> {
                    JsonNode setting = line.get("parameters");
                    Run single = Run.of(
                            PLAN + " --seed 5 --replications 50 --format json --budget "
                                    + setting.get("budget").asString() + " --batch "
                                    + setting.get("batch").asString(),
                            "");
                    if (single.code() == 0) {
                        assertThat(line.get("result")).isEqualTo(new JsonMapper().readTree(single.out()));
                    } else {
                        assertThat(single.err()).contains(line.get("error").asString());
                    }
                })
                .filteredOn(line -> line.has("result"))
                .hasSize(1);
    }

    @Test
    void aTableGivesFlagsSwitchesAndFiles() throws IOException {
        String file = "../docs/examples/pass-fail.csv";
        Run.ok(
                study("--table -", "select best"),
                "file,best,strict\n" + file + ",smallest,TRUE\n" + file + ",,false\n" + file + ",,true\nnone.csv,,\n"
                        + file + ",,2\n");
        List<JsonNode> lines = lines();
        assertThat(lines.get(0).get("result")).isEqualTo(Run.json("select best " + file + " --best smallest", ""));
        assertThat(lines.get(1).get("result")).isEqualTo(Run.json("select best " + file, ""));
        assertThat(lines.get(2).get("error").asString()).startsWith("--strict allows no warning");
        assertThat(lines.get(3).get("error").asString()).isEqualTo("none.csv: there is no such file");
        assertThat(lines.get(4).get("error").asString()).isEqualTo("--strict must be one of true, false, but is '2'");
    }

    @Test
    void everySettingReadsTheSameInputAndOtherInputIsAnotherStudy() throws IOException {
        String data = "group,trials,successes\nA,10,9\nB,10,4\n";
        Run.ok(study("--vary best=largest,smallest", "select best - --threads 1"), data);
        assertThat(lines().get(1).get("result")).isEqualTo(Run.json("select best - --best smallest", data));
        assertThat(Run.ok(study("--vary best=largest,smallest --threads 2", "select best - --format json"), data)
                        .out())
                .contains("already had results for 2");
        Run other = Run.of(study("--vary best=largest,smallest", "select best -"), data.replace('4', '5'));
        assertThat(other.code()).isEqualTo(2);
        assertThat(other.err()).contains("other input files");
    }

    @Test
    void theFlagsOfOutputMayFollowTheCommand() {
        String bounds = "lifetest bounds --total-time 920";
        Path page = folder.resolve("a page.html");
        String table =
                Run.ok(study("--vary failures=1,2 --format csv", bounds), "").out();
        assertThat(Run.ok(study("--vary failures=1,2", bounds + " --report '" + page + "' --format=csv"), "")
                        .out())
                .isEqualTo(table)
                .startsWith("failures,");
        assertThat(page).content().contains("against failures");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "--vary budgt=1 # select plan # 'budgt' is no flag of 'seqbayes select plan'",
                "--vary format=csv # select plan # 'format' is no flag",
                "--vary budget=1 # select plan --budget 2 # budget is both varied and given",
                "--vary budget=1 # select plan --grups 2 # Unknown options: '--grups'",
                "--vary budget=1 --format json # select plan --format csv # --format is given twice",
                "--vary budget=1 --report b.html # select plan --report a.html # --report is given twice",
                "--vary budget=1 # select # must follow --",
                "--vary budget=1 # select plan --help # must follow --",
                "--vary seed=1 # study # must follow --",
                "--vary best=largest # select best none.csv # none.csv: there is no such file",
                "--vary budget=1 --sheet 1 # select plan # --sheet has no use without --table",
                "--threads 1 # select plan # give --vary or --table"
            })
    void whatNoSettingCouldRunIsRefusedWithNothingWritten(String flags, String command, String reason) {
        Run run = Run.of(study(flags, command), "");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(out()).doesNotExist();
    }
}
