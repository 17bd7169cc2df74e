package org.seqbayes.benchmarks;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Times what users get by default, mostly as whole processes, and fails if an answer is worse than its baseline's. */
public final class DefaultPaths {
    private static final String SELECTIONS = "1000000";
    private static final String AVX2 = "-XX:UseAVX=2";

    private DefaultPaths() {}

    /** Run from the root of the checkout. */
    public static void main(String[] args) throws RunnerException {
        System.out.println("| Work | Baseline (s) | seqbayes (s) | Ratio |\n|---|---|---|---|");
        adaptiveSelection();
        systemPlan();
        largePlans();
        Baselines.print(
                "A million replications of `staged` for two normal components, warm (`three-stage`)",
                Baselines.warm("publishedNormal"),
                Baselines.warm("stagedNormal"));
        if (System.getProperty("os.arch").matches("amd64|x86_64")) {
            optimumOnAvx2();
        }
        List<String> sequential = seqbayes(
                "allocate plan --system parallel(A,B,C) --prior beta:0.5,0.05 --budget 150 --cost A=3 --design sequential --threads 1");
        System.out.printf(
                Locale.ROOT,
                "| `sequential` for three parts in parallel, budget 150, on one thread | | %.3f | |%n%n",
                Processes.seconds(3, () -> Processes.run("", sequential)));
    }

    private static void adaptiveSelection() {
        String program = Baselines.compile("knowledge_gradient", "native");
        double[] baseline = Stream.of(Processes.run("", List.of(program, "10", "100", SELECTIONS))
                        .split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        List<String> plan = seqbayes(
                "select plan --groups 10 --data pass-fail --prior beta:1,1 --budget 100 --design adaptive --replications "
                        + SELECTIONS);
        String json = Processes.run("", plan);
        double loss = numbers(json, "expectedLoss")[0];
        double error = Math.hypot(baseline[1], numbers(json, "expectedLossStandardError")[0]);
        if (!(loss <= baseline[0] + 3 * error)) {
            throw new IllegalStateException("the adaptive design loses " + loss + ", but the baseline " + baseline[0]);
        }
        Baselines.print(
                "A million adaptive selections among 10 pass/fail groups, budget 100 (C)",
                baseline[2],
                Processes.seconds(3, () -> Processes.run("", plan)));
    }

    private static void systemPlan() {
        String line = "allocate plan --system series(A,parallel(B,C),atleast(2,D,E,F)) --prior beta:9,1 --budget 500";
        List<String> plan = seqbayes(line);
        String json = Processes.run("", plan);
        double smallestRisk = DoubleStream.of(numbers(json, "risk")).min().orElseThrow();
        double largestError =
                DoubleStream.of(numbers(json, "riskStandardError")).max().orElse(0);
        if (!(largestError < 0.001 * smallestRisk)) {
            throw new IllegalStateException(
                    "a standard error of " + largestError + " is over 0.1 % of the risk " + smallestRisk);
        }
        List<String> released = Processes.released("1.0.0", plan);
        Baselines.print(
                "`allocate plan` for six parts, budget 500, to 0.1 % (release 1.0.0)",
                Processes.seconds(1, () -> Processes.run("", released)),
                Processes.seconds(3, () -> Processes.run("", plan)));
    }

    /** The baseline of each is the program's start-up. */
    private static void largePlans() {
        double startUp = Processes.seconds(5, () -> Processes.run("", seqbayes("select plan --groups 2 --ratio 2")));
        String parts = IntStream.range(0, 25)
                .mapToObj(pair -> "parallel(a" + pair + ",b" + pair + ")")
                .collect(Collectors.joining(",", "series(", ")"));
        Map<String, String> lines = ImmutableMap.of(
                "An A/B test's size, 5,618 tests", "select plan --data pass-fail --means 0.05,0.06 --target 0.95",
                "An A/B test's size, 5.7 million tests",
                        "select plan --data pass-fail --means 0.05,0.0503 --target 0.95",
                "1,000 guaranteed selections among five normal groups",
                        "select plan --noise 1 --means 0.5,0,0,0,0 --max-error 0.05 --design adaptive --replications 1000",
                "`allocate next` for 25 redundant pairs, after 200 tests of the whole",
                        "allocate next benchmarks/whole-system.csv --prior beta:20,1 --budget 500 --system " + parts);
        lines.forEach((work, line) -> Baselines.print(
                work + " (start-up)", startUp, Processes.seconds(3, () -> Processes.run("", seqbayes(line)))));
    }

    private static void optimumOnAvx2() throws RunnerException {
        double baseline =
                Baselines.optimal(Baselines.compile("optimal", "haswell"), 600).seconds();
        String plan = "allocate plan --system series(A,B) --prior beta:1,1 --design optimal --budget ";
        double startUp = Processes.seconds(5, () -> Processes.run(AVX2, seqbayes(plan + 2)));
        double whole = Processes.seconds(5, () -> Processes.run(AVX2, seqbayes(plan + 600)));
        Baselines.print("Optimal design, budget 600, on AVX2, less start-up (C)", baseline, whole - startUp);
        Baselines.print("The same, warm", baseline, Baselines.warm("optimal600Avx2"));
    }

    private static List<String> seqbayes(String line) {
        return List.of(("./seqbayes " + line + " --format json").split(" ", -1));
    }

    /** Returns the numbers that stand under a key anywhere in some JSON. */
    private static double[] numbers(String json, String key) {
        return Pattern.compile("\"" + key + "\" : ([-+.\\deE]+)")
                .matcher(json)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }
}
