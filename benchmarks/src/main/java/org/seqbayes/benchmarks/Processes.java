package org.seqbayes.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Runs and times other programs. */
final class Processes {
    private Processes() {}

    /** Returns a program's output, with some options for Java if it is the launcher. */
    static String run(String javaOptions, List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().put("JAVA_OPTS", javaOptions);
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed");
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a command of the launcher as one for a release, which is built if need be. */
    static List<String> released(String version, List<String> command) {
        String releases = run("", List.of(".ci/build-release")).strip();
        List<String> released = new ArrayList<>(
                List.of("java", "-jar", releases + "/" + version + "/cli/target/quick/cli-" + version + "-all.jar"));
        released.addAll(command.subList(1, command.size()));
        return released;
    }

    /** Returns the median of some runs, in seconds. */
    static double seconds(int runs, Runnable work) {
        return median(DoubleStream.generate(() -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e9;
                })
                .limit(runs));
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
