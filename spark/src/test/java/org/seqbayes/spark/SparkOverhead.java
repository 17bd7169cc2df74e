package org.seqbayes.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times studies on two threads and on two workers of one core. No build runs it: see {@code benchmarks/run spark}. */
class SparkOverhead {
    private static final int RUNS = 3;
    private static final String TRIVIAL = " -- lifetest bounds --total-time 920";
    private static final String SIMULATED =
            " -- select plan --groups 10 --data pass-fail --prior beta:1,1 --budget 100 --design adaptive --replications 200000";

    @Test
    void theSameFilesAtSomeCost(@TempDir Path folder) throws Exception {
        try (Cluster cluster = new Cluster(Files.createDirectory(folder.resolve("spark")))) {
            cluster.start(2);
            System.out.println("| Study | Local (s) | Spark (s) |\n|---|---|---|");
            compare(cluster, folder, "2 settings that take no time", vary("failures", 2) + TRIVIAL);
            compare(cluster, folder, "1,000 of them", vary("failures", 1000) + TRIVIAL);
            compare(cluster, folder, "40 simulations of `select plan`", vary("seed", 40) + SIMULATED);
        }
    }

    private static void compare(Cluster cluster, Path parent, String name, String study) throws Exception {
        double[] local = new double[RUNS];
        double[] spark = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            Path folder = Files.createTempDirectory(parent, "run");
            long start = System.nanoTime();
            Jars.studyLocally(folder, Jars.LOCAL, words("--threads 2 --out local.jsonl " + study));
            long middle = System.nanoTime();
            List<String> arguments = new ArrayList<>(List.of(Jars.SPARK));
            arguments.addAll(words("--out cluster.jsonl " + study));
            int code = cluster.submit("driver", folder, arguments).waitFor();
            local[run] = (middle - start) / 1e9;
            spark[run] = (System.nanoTime() - middle) / 1e9;
            assertThat(code).as(cluster.log("driver")).isZero();
            assertThat(folder.resolve("cluster.jsonl"))
                    .hasSameBinaryContentAs(folder.resolve("local.jsonl"))
                    .content()
                    .doesNotContain("\"error\":");
        }
        System.out.printf(Locale.ROOT, "| %s | %.1f | %.1f |%n", name, median(local), median(spark));
    }

    private static String vary(String flag, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(",", "--vary " + flag + "=", ""));
    }

    private static List<String> words(String line) {
        return List.of(line.split(" ", -1));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
