package org.seqbayes.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The two runnable jars that the build made. */
final class Jars {
    static final String SPARK = System.getProperty("spark.jar");
    static final String LOCAL = Stream.of(
                    System.getProperty("surefire.test.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.matches(".*cli-.*-all\\.jar"))
            .findFirst()
            .orElseThrow();

    private Jars() {}

    /** Runs a study without Spark, in a process of its own, and fails with its log unless it succeeds. */
    static void studyLocally(Path folder, String classPath, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Cluster.JAVA, "-cp", classPath, "org.seqbayes.cli.command.Main", "study"));
        command.addAll(arguments);
        Path log = folder.resolve("local.log");
        int code = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(code).as(Files.readString(log)).isZero();
    }
}
