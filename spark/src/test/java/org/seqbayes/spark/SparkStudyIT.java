package org.seqbayes.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shaded jar on a real cluster must write the very file that the command line does. */
class SparkStudyIT {
    private static final Path EXAMPLE = Path.of("../docs/examples/geometric").toAbsolutePath();

    @Test
    void aStudyWithItsOwnFileAndFamilyOutlivesAWorker(@TempDir Path folder) throws Exception {
        // Only the driver's folder has the data, and only this jar has the family.
        Path driver = Files.createDirectory(folder.resolve("driver"));
        Files.copy(EXAMPLE.resolve("runs.csv"), driver.resolve("runs.csv"));
        String family = familyJar(folder).toString();
        String seeds = IntStream.rangeClosed(1, 20).mapToObj(String::valueOf).collect(Collectors.joining(","));
        String study = "--vary seed=" + seeds
                + " --vary batch=2,0 --out %s -- select next runs.csv --prior geometric:2,2 --stop-at 0.99 --replications 8";

        Jars.studyLocally(driver, Jars.LOCAL + File.pathSeparator + family, words(study, "local.jsonl"));
        assertThat(lines(driver.resolve("local.jsonl")))
                .hasSize(40)
                .filteredOn(line -> line.contains("\"result\":"))
                .hasSize(20);

        Path out = driver.resolve("cluster.jsonl");
        try (Cluster cluster = new Cluster(Files.createDirectory(folder.resolve("spark")))) {
            cluster.start(2);
            List<String> arguments = new ArrayList<>(List.of("--jars", family, Jars.SPARK));
            arguments.addAll(words(study, "cluster.jsonl"));
            Process submit = cluster.submit("driver", driver, arguments);
            cluster.await(submit, "driver", () -> !lines(out).isEmpty());
            Cluster.kill(cluster.workers.get(0));
            assertThat(lines(out)).as("the lines when the worker was lost").hasSizeLessThan(40);
            cluster.await(submit, "driver", () -> !submit.isAlive());
            assertThat(submit.exitValue()).as(cluster.log("driver")).isZero();
            assertThat(cluster.log("driver")).contains("Lost executor", "holds the results of 20 of 40 settings");
        }
        assertThat(out).hasSameBinaryContentAs(driver.resolve("local.jsonl"));
    }

    @Test
    void theJarHoldsNothingThatSparkHasItsOwnVersionOf() throws IOException {
        try (ZipFile jar = new ZipFile(Jars.SPARK)) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .contains("org/seqbayes/shaded/tools/jackson/core/JsonParser.class")
                    .noneMatch(
                            name -> name.matches(
                                    "(scala|tools|com/(fasterxml|google)|org/codehaus|org/apache/(spark|commons/(codec|compress|io|lang3)))/.*"));
        }
    }

    private static List<String> words(String study, String out) {
        return List.of(study.formatted(out).split(" ", -1));
    }

    private static List<String> lines(Path file) {
        try {
            return Files.exists(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path familyJar(Path folder) throws IOException {
        String classes = folder.resolve("classes").toString();
        Path jar = folder.resolve("family.jar");
        Path sources = EXAMPLE.resolve("src/main/java/org/example");
        List<String> javac =
                new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", Jars.LOCAL, "-d", classes));
        try (Stream<Path> files = Files.list(sources)) {
            files.map(Path::toString).forEach(javac::add);
        }
        run("javac", javac.toArray(String[]::new));
        run(
                "jar",
                "cf",
                jar.toString(),
                "-C",
                classes,
                ".",
                "-C",
                EXAMPLE.resolve("src/main/resources").toString(),
                ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
