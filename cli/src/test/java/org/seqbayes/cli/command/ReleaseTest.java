package org.seqbayes.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.cli.command.Release.Call;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Replays each release's commands on that release and on this build, to show that nothing a script relies on has gone. */
@ParameterizedClass(name = "{0}")
@MethodSource("versions")
@EnabledIfSystemProperty(named = "api.baseline", matches = ".+", disabledReason = "needs .ci/build-release")
class ReleaseTest {
    /** An option's line in the help: its short name, its long name and the label of its value. */
    private static final Pattern OPTION = Pattern.compile("(?m)(?:^  (?:(-\\w), |    )|\\G )(--[\\w-]+)(?:=(\\S+))?");

    private static final Pattern USAGE = Pattern.compile("Usage:( [a-z][a-z-]*)+");

    private static final Pattern INCLUDE = Pattern.compile("<include>(org\\.seqbayes[\\w.]*)</include>");

    private static Release release;

    @Parameter
    String version;

    static List<String> versions() throws IOException {
        List<String> versions = Release.files(releases(), "*").stream()
                .map(folder -> folder.getFileName().toString())
                .toList();
        assertThat(versions).contains("1.0.0", "1.1.0");
        return versions;
    }

    private static Path releases() {
        return Path.of(System.getProperty("api.baseline"));
    }

    @BeforeParameterizedClassInvocation
    static void load(String version) throws IOException, ReflectiveOperationException {
        release = new Release(releases().resolve(version));
    }

    @AfterParameterizedClassInvocation
    static void unload() throws IOException {
        if (release != null) {
            release.close();
        }
    }

    @Test
    void japicmpComparesEveryPackageThatWasExported() throws IOException {
        List<String> compared = INCLUDE.matcher(Files.readString(Path.of("../pom.xml")))
                .results()
                .map(include -> include.group(1))
                .toList();
        assertThat(release.exportedPackages()).contains("org.seqbayes.core");
        assertThat(compared).as("the packages of %s", version).containsAll(release.exportedPackages());
    }

    static List<Call> helpCalls() {
        List<Call> calls = release.helpCalls("");
        assertThat(calls).map(Call::line).contains("--help", "masked --help", "lifetest plan --help");
        return calls;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("helpCalls")
    void everyCommandKeepsItsFlags(Call help) {
        String then = succeeded(help, release.then(help));
        String now = succeeded(help, release.now(help));
        // An unknown command with --help shows the help of the group above it.
        assertThat(command(now)).as("the command of: %s", help).isEqualTo(command(then));
        assertThat(flags(then)).contains("--help");
        assertThat(flags(now)).as("the flags of: %s", help).containsAll(flags(then));
    }

    static Stream<Call> examples() throws IOException {
        List<List<Call>> sources =
                List.of(release.guideExamples(), release.helpExamples(), release.tested("answers.txt"));
        assertThat(sources).allSatisfy(calls -> assertThat(calls).hasSizeGreaterThan(10));
        return sources.stream().flatMap(List::stream).distinct();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void everyExampleKeepsItsJsonKeys(Call example) {
        Call call = example.with("--format json");
        Set<String> then = keys(json(call, release.then(call)), "");
        assertThat(then).contains("/answer");
        assertThat(keys(json(call, release.now(call)), ""))
                .as("the JSON keys of: %s", example)
                .containsAll(then);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void everyExampleKeepsItsCsvColumns(Call example) {
        Call call = example.with("--format csv");
        assertThat(columns(succeeded(call, release.now(call))))
                .as("the CSV columns of: %s", example)
                .containsAll(columns(succeeded(call, release.then(call))));
    }

    static List<Call> refusals() throws IOException {
        return release.tested("refusals.txt");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusals")
    void aRefusalKeepsItsExitCodeOrIsLifted(Call call) {
        assertThat(release.now(call).code())
                .as("the exit code of: %s", call)
                .isIn(release.then(call).code(), 0);
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"--version", "nonsense", "posterior --nonsense", "posterior missing.csv --prior beta:1,1"})
    void usageKeepsItsExitCode(String line) {
        Call call = new Call(line, "");
        assertThat(release.now(call).code())
                .as("the exit code of: %s", call)
                .isEqualTo(release.then(call).code());
    }

    @Test
    void boundariesThatTheReleaseWroteKeepTheirRisks(@TempDir Path folder) throws IOException {
        String lives = "lifetest plan --good-life 3000 --bad-life 1000";
        Call write = new Call(lives + " --type sequential --producer-risk 0.1 --consumer-risk 0.1 --format csv", "");
        Path table = Files.writeString(folder.resolve("plan.csv"), succeeded(write, release.then(write)));
        Call read = new Call(lives + " --boundaries '" + table + "' --format json", "");
        JsonNode then = json(read, release.then(read));
        JsonNode now = json(read, release.now(read));
        for (String risk : List.of("producerRisk", "consumerRisk")) {
            assertThat(now.required(risk).asDouble())
                    .as(risk)
                    .isCloseTo(then.required(risk).asDouble(), within(1e-9));
        }
    }

    @Test
    void aStudyThatTheReleaseBeganIsResumed(@TempDir Path folder) throws IOException {
        if (!release.helpCalls("").contains(new Call("study --help", ""))) {
            assertThat(version).as("the release without studies").isEqualTo("1.0.0");
            return;
        }
        Path file = folder.resolve("trials.jsonl");
        Call study = new Call(
                "study --vary reliability=0.9,0.95,0.99 --figure units --format csv --out '" + file
                        + "' -- lifetest plan --confidence 0.9",
                "");
        String whole = succeeded(study, release.then(study));
        List<String> lines = Files.readAllLines(file);
        List<String> begun = lines.subList(0, lines.size() - 1);
        Files.write(file, begun);

        assertThat(succeeded(study, release.now(study))).isEqualTo(whole);
        assertThat(Files.readAllLines(file)).hasSameSizeAs(lines).startsWith(begun.toArray(String[]::new));
    }

    private static String succeeded(Call call, Run run) {
        assertThat(run.code()).as("the exit code of: %s%n%s", call, run.err()).isZero();
        return run.out();
    }

    private static JsonNode json(Call call, Run run) {
        return new JsonMapper().readTree(succeeded(call, run));
    }

    private static String command(String help) {
        return USAGE.matcher(help).results().findFirst().orElseThrow().group();
    }

    /** Returns the names of the flags, and "--flag=choice" for each choice that one lists. */
    private static Set<String> flags(String help) {
        Set<String> flags = new TreeSet<>();
        for (MatchResult option : OPTION.matcher(help).results().toList()) {
            flags.add(option.group(2));
            if (option.group(1) != null) {
                flags.add(option.group(1));
            }
            String label = option.group(3);
            if (label != null && label.contains("|")) {
                Stream.of(label.split("\\|", -1)).forEach(choice -> flags.add(option.group(2) + "=" + choice));
            }
        }
        return flags;
    }

    /** Returns the path of every key below a node, with "[]" for any element of a list. */
    private static Set<String> keys(JsonNode node, String path) {
        Set<String> keys = new TreeSet<>();
        if (node.isArray()) {
            node.forEach(element -> keys.addAll(keys(element, path + "[]")));
        }
        for (String name : node.propertyNames()) {
            keys.add(path + "/" + name);
            keys.addAll(keys(node.get(name), path + "/" + name));
        }
        return keys;
    }

    private static List<String> columns(String csv) {
        return List.of(csv.lines().findFirst().orElseThrow().split(",", -1));
    }
}
