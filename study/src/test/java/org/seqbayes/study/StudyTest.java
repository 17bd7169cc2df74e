package org.seqbayes.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.testing.EqualsTester;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seqbayes.censoring.demonstration.BoundsAnalysis;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.report.Report;
import org.seqbayes.study.json.JsonTree;

class StudyTest {
    private static final Grid GRID = Grid.of("failures", 0, -1, 2, 7);

    private final List<String> ran = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    static Report bounds(Setting setting) {
        return Report.of(
                BoundsAnalysis.ofTotalTime(920, setting.asInt("failures")).run());
    }

    private Study study() {
        return Study.of("bounds é", GRID, setting -> {
                    ran.add(setting.text("failures"));
                    return bounds(setting);
                })
                .withEngine(Engine.local(1));
    }

    private Path out() {
        return folder.resolve("out.jsonl");
    }

    private String whole() throws IOException {
        Path file = folder.resolve("whole.jsonl");
        study().run(file);
        ran.clear();
        return Files.readString(file);
    }

    @Test
    void eachLineHoldsItsParametersAndTheSingleResultOrTheError() throws IOException {
        StudyResult result = study().run(out());
        List<Map<String, Object>> lines =
                Files.readAllLines(out()).stream().map(JsonTree::parse).toList();
        assertThat(lines).map(line -> JsonTree.write(line.get("formatVersion"))).containsExactly("1", "1", "1", "1");
        assertThat(lines.get(3))
                .containsEntry("parameters", Map.of("failures", "7"))
                .containsEntry(
                        "result", JsonTree.parse(bounds(GRID.settings().get(3)).json()))
                .doesNotContainKey("error");
        assertThat(lines.get(1))
                .containsEntry("error", "failures must be 0 or more, but is -1")
                .doesNotContainKey("result");
        assertThat(result.outcomes())
                .map(Outcome::toString)
                .startsWith("failures=0: a result", "failures=-1: failures must be 0 or more, but is -1");
        assertThat(result.warnings())
                .map(Note::toString)
                .containsExactly(
                        "Warning: There is no result for 1 setting. The first is failures=-1: failures must be 0 or more, but is -1.");
        assertThat(result).hasToString("4 settings in " + out());
        assertThat(study()).hasToString("bounds é, over 4 settings of failures");
    }

    @Test
    void aFileCutAnywhereIsFinishedToTheSameBytes() throws IOException {
        byte[] whole = whole().getBytes(StandardCharsets.UTF_8);
        int firstEnd = new String(whole, StandardCharsets.ISO_8859_1).indexOf('\n');
        int withinLetter = new String(whole, StandardCharsets.ISO_8859_1).indexOf('Ã') + 1;
        for (int length : new int[] {
            0,
            1,
            30,
            withinLetter,
            firstEnd - 1,
            firstEnd,
            firstEnd + 1,
            firstEnd + 9,
            whole.length / 2,
            whole.length - 2,
            whole.length - 1
        }) {
            Files.write(out(), Arrays.copyOf(whole, length));
            study().run(out());
            assertThat(out()).as("cut at %s", length).hasBinaryContent(whole);
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(2);
        }
    }

    @Test
    void runsOnlyWhatHasNoResultAndSaysSo() throws IOException {
        String whole = whole();
        List<String> lines = whole.lines().toList();
        Files.writeString(
                out(), lines.get(2) + "\n" + lines.get(1) + "\n" + lines.get(0) + "\n{\"parameters\": {\"fail");
        StudyResult result = study().run(out());
        assertThat(ran).containsExactly("-1", "7");
        assertThat(out()).hasContent(whole);
        assertThat(result.notes())
                .map(Note::toString)
                .contains(
                        "The file already had results for 2 settings.",
                        "The file had 1 half-written line, now removed.");
    }

    @Test
    void aSecondCrashLosesNothingToTheFirstOnesFragment() throws IOException {
        String whole = whole();
        Files.writeString(out(), whole.substring(0, 50));
        assertThatThrownBy(() -> study().withProgress((done, total) -> done < 3).run(out()))
                .isInstanceOf(CancellationException.class);
        assertThat(Files.readAllLines(out())).hasSize(4);
        ran.clear();
        study().run(out());
        assertThat(ran).containsExactly("-1", "7");
        assertThat(out()).hasContent(whole);
    }

    @Test
    void aFinishedFileIsNotTouched() throws IOException {
        study().run(out());
        Files.setLastModifiedTime(out(), FileTime.fromMillis(0));
        List<String> progress = new ArrayList<>();
        study().withProgress((done, total) -> progress.add(done + "/" + total)).run(out());
        assertThat(Files.getLastModifiedTime(out()).toMillis()).isZero();
        assertThat(progress).containsExactly("0/1", "1/1");
    }

    @Test
    void aFileThatAnEditorSavedStillOpens() throws IOException {
        String whole = whole();
        Files.writeString(out(), "\uFEFF" + whole.replace("\n", "\r\n\r\n") + "\0\0\0");
        study().run(out());
        assertThat(ran).containsExactly("-1");
        assertThat(out()).hasContent(whole);
    }

    @Test
    void neitherThreadsNorTheOrderOfEndingChangeTheFile() throws IOException {
        Engine backwards = (job, settings, listener) ->
                Lists.reverse(settings).forEach(setting -> listener.accept(Outcome.of(job, setting)));
        for (Engine engine : List.of(Engine.local(3), backwards)) {
            Files.deleteIfExists(out());
            study().withEngine(engine).run(out());
            assertThat(out()).hasContent(whole());
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Engine.local(0)).withMessageContaining("threads");
    }

    @Test
    void aStudyNeedsNoFile() {
        StudyResult result = study().withEngine(Engine.local(3)).run();
        assertThat(result.outcomes()).isEqualTo(study().run(out()).outcomes());
        assertThat(result).hasToString("4 settings");
        assertThat(Report.of(result)).hasToString("These are the results of 3 of 4 settings.");
    }

    @Test
    void theResultsWarningsAreTheStudys() {
        Job warning = setting -> bounds(setting)
                .withNotes(
                        List.of(Note.warning(Note.Kind.DATA, Message.of("Beware of %s.", setting.text("failures")))));
        assertThat(Study.of("doubtful", Grid.of("failures", 1, 2), warning)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .endsWith("for 2 settings; CSV and JSON have them all. The first is failures=1: Beware of 1.");
    }

    @Test
    void anEngineThatDropsASettingIsAFault() {
        assertThatThrownBy(() ->
                        study().withEngine((job, settings, listener) -> {}).run(out()))
                .hasMessage("the engine ran 0 of 4 settings");
    }

    @Test
    void aFaultCostsOnlyItsOwnSettingAndIsTriedAgain() throws IOException {
        Job faulty = setting -> switch (setting.number()) {
            case 1 -> throw new ArithmeticException("no convergence");
            case 3 -> throw new OutOfMemoryError();
            default -> bounds(setting);
        };
        List<Outcome> outcomes = Study.of("bounds é", GRID, faulty).run(out()).outcomes();
        assertThat(outcomes.get(0).error())
                .contains("internal fault, with no result: java.lang.ArithmeticException: no convergence");
        assertThat(outcomes.get(2).error().orElseThrow()).contains("more memory");
        assertThat(outcomes.get(3).json()).isPresent();
        study().run(out());
        assertThat(out()).hasContent(whole());
    }

    private void assertRefused(Study study, String content, String reason) throws IOException {
        Files.writeString(out(), content);
        assertThatIllegalArgumentException().isThrownBy(() -> study.run(out())).withMessageContaining(reason);
        assertThat(Files.readString(out())).isEqualTo(content);
        assertThat(ran).isEmpty();
    }

    @Test
    void refusesAnyOtherFileAndLeavesIt() throws IOException {
        String whole = whole();
        assertRefused(Study.of("other", GRID, StudyTest::bounds), whole, "holds another study, 'bounds é'");
        assertRefused(Study.of("bounds é", Grid.of("failures", 0, -1, 2), StudyTest::bounds), whole, "other settings");
        assertRefused(study().withInput("lot.csv", new byte[] {1}), whole, "other input files");
        for (String other : List.of(
                "group,time",
                "{\"a\": 1}\n",
                "{\n  \"a\": 1\n}",
                "{\"formatVersion\":1,\"fingerprint\":\"00",
                "[1]",
                "{} {}")) {
            assertRefused(study(), other, "something other than this study");
        }
        assertRefused(study(), whole + "a remark\n", "line 5, was not written by this study");
        assertRefused(study(), whole.replace("\"formatVersion\":1", "\"formatVersion\":2"), "has format version 2");
        for (String[] edit : new String[][] {
            {"\"setting\":3", "\"setting\":0"},
            {"\"setting\":3", "\"setting\":5"},
            {"\"failures\":\"2\"", "\"failures\":\"3\""},
            {"\"error\"", "\"e\""}
        }) {
            assertRefused(study(), whole.replace(edit[0], edit[1]), "has been altered");
        }
    }

    @Test
    void inputsCountByTheirContent() {
        study().withInput("lot.csv", new byte[] {1}).run(out());
        assertThat(study().withInput("lot.csv", new byte[] {1}).run(out()).outcomes())
                .hasSize(4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> study().withInput("lot.csv", new byte[] {2}).run(out()));
    }

    @Test
    void aStudyWithNoResultIsRefusedAndLeavesItsFileToTheMendedOne() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Study.of("slip", Grid.of("failures", -1, -2), StudyTest::bounds)
                        .run(out()))
                .withMessage("no setting has a result; for failures=-1, failures must be 0 or more, but is -1");
        assertThat(study().run(out()).notes())
                .map(Note::toString)
                .anyMatch(note -> note.contains("2 errors of another study"));
        assertThat(out()).hasContent(whole());
    }

    @Test
    void refusesAFileInUseAFolderAndAPlaceThatIsNotThere() {
        StudyResult outer = study().withProgress((done, total) -> {
                    assertThatIllegalArgumentException()
                            .isThrownBy(() -> study().run(out()))
                            .withMessageContaining("still runs");
                    return true;
                })
                .run(out());
        assertThat(outer.outcomes()).hasSize(4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> study().run(folder))
                .withMessageContaining("no ordinary file");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> study().run(folder.resolve("a/b")))
                .withMessageContaining("does not exist");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> study().run(folder.resolve("x".repeat(300))))
                .withMessageContaining("cannot be written");
    }

    /** The file is kept as release 1.1.0 wrote it, and every later release must open it. */
    @Test
    void aStoredFileOfVersionOneOpensWhole() throws IOException {
        List<String> stored = Files.readAllLines(Path.of("src/test/resources/version-1.jsonl"));
        Files.write(out(), stored);
        StudyResult result = study().withInput("lot.csv", new byte[] {1}).run(out());
        assertThat(ran).containsExactly("-1");
        assertThat(Files.readAllLines(out())).contains(stored.get(0), stored.get(2), stored.get(3));
        assertThat(Report.of(result).csv().lines()).hasSize(5);
    }

    @Test
    void warnsOfLinesFromAnotherRelease() throws IOException {
        Files.writeString(out(), whole().replace("\"release\":\"" + Report.version(), "\"release\":\"0.9"));
        assertThat(study().run(out()).warnings())
                .map(Note::toString)
                .anyMatch(note -> note.contains("come from seqbayes 0.9,"));
    }

    @Test
    void resultsAreValues() throws IOException {
        StudyResult first = study().run(out());
        Files.delete(out());
        StudyResult again = study().run(out());
        new EqualsTester()
                .addEqualityGroup(first, again)
                .addEqualityGroup(study().run(out()))
                .addEqualityGroup(first.outcomes().get(0), again.outcomes().get(0))
                .addEqualityGroup(first.outcomes().get(2))
                .testEquals();
    }

    @Test
    void resultsBeyondWhatIsHeldInMemoryComeBackWhole() throws IOException {
        Note bulk = Note.assumption(Note.Kind.METHOD, Message.of("%s", "é".repeat(50_000)));
        Study large = Study.of(
                "large",
                Grid.of("failures", IntStream.range(0, 100).boxed().toArray()),
                setting -> bounds(setting).withNotes(List.of(bulk)));
        StudyResult first = large.run(out());
        assertThat(first.outcomes())
                .allMatch(outcome -> outcome.json().orElseThrow().contains(bulk.toString()));
        assertThat(large.run(out()).outcomes())
                .isEqualTo(first.outcomes())
                .isEqualTo(large.run().outcomes());
        assertThat(Files.readAllLines(out()))
                .hasSize(100)
                .last()
                .asString()
                .contains("\"setting\":100", bulk.toString());
    }

    @Test
    void aFinishedStudyOpensFromAReadOnlyFile() throws IOException {
        Files.writeString(out(), whole());
        Assumptions.assumeTrue(
                out().toFile().setReadOnly() && !Files.isWritable(out()), "this user may write any file");
        assertThat(study().run(out()).outcomes()).hasSize(4);
        assertThat(ran).isEmpty();
    }
}
