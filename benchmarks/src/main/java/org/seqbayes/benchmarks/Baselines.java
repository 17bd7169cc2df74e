package org.seqbayes.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times the product and the baselines in one run, fails unless their results agree, and prints the ratios. */
public final class Baselines {
    record Timed(double result, double seconds) {}

    private Baselines() {}

    /** Run from the root of the checkout. */
    public static void main(String[] args) throws RunnerException {
        String program = compile("optimal", "native");
        List<String[]> numpy = Stream.generate(
                        () -> Processes.run("", List.of("python3", "benchmarks/baselines/vectorised.py")))
                .limit(3)
                .flatMap(String::lines)
                .map(line -> line.split(" ", -1))
                .toList();
        Workloads product = new Workloads();
        System.out.println("| Work | Baseline (s) | seqbayes (s) | Ratio |\n|---|---|---|---|");
        Timed small = optimal(program, 600);
        compare("Optimal design, budget 600", small, "optimal600", product::optimal600, 1e-9);
        compare("Optimal design, budget 1000", optimal(program, 1000), "optimal1000", product::optimal1000, 1e-9);
        compare("32 exact three-stage risks", python(numpy, "exact_table"), "exactTable", product::exactTable, 1e-8);
        // The last two baselines are simulations; the tolerances are about four of their standard errors.
        Timed normal = python(numpy, "simulate_normal");
        double two = compare(
                "Ten million Normal-Normal replications", normal, "simulateNormal", product::simulateNormal, 6e-4);
        double one =
                compare("The same on one thread", normal, "simulateNormalAlone", product::simulateNormalAlone, 6e-4);
        compare(
                "Probability of being best, 1,000 groups",
                python(numpy, "probability_best"),
                "probabilityBest",
                product::probabilityBest,
                0.13);
        List<String> first = List.of(
                "./seqbayes select best docs/examples/insulating-fluid.csv --censor-at 9 --prior inverse-gamma:2,1"
                        .split(" ", -1));
        System.out.printf(
                Locale.ROOT,
                "%nTwo threads simulate %.2f times as fast as one. The README's first command takes %.2f s.%n",
                one / two,
                Processes.seconds(15, () -> Processes.run("", first)));
    }

    /** Compiles a baseline for a kind of processor, and returns the program. */
    static String compile(String name, String processor) {
        String program = "benchmarks/target/" + name + "-" + processor;
        Processes.run(
                "",
                List.of(
                        "gcc",
                        "-O3",
                        "-march=" + processor,
                        "benchmarks/baselines/" + name + ".c",
                        "-lm",
                        "-o",
                        program));
        return program;
    }

    static Timed optimal(String program, int budget) {
        String[] words = Processes.run("", List.of(program, String.valueOf(budget), "1", "1", "1", "1"))
                .split(" ", -1);
        return new Timed(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
    }

    private static Timed python(List<String[]> lines, String job) {
        List<String[]> runs =
                lines.stream().filter(words -> words[0].equals(job)).toList();
        return new Timed(
                Double.parseDouble(runs.get(0)[1]),
                Processes.median(runs.stream().mapToDouble(words -> Double.parseDouble(words[2]))));
    }

    private static double compare(
            String work, Timed baseline, String benchmark, DoubleSupplier product, double tolerance)
            throws RunnerException {
        double result = product.getAsDouble();
        if (!(Math.abs(result / baseline.result - 1) <= tolerance)) {
            throw new IllegalStateException(
                    work + ": the product gives " + result + ", but the baseline " + baseline.result);
        }
        double seconds = warm(benchmark);
        print(work, baseline.seconds, seconds);
        return seconds;
    }

    /** Returns the median time of one of the {@link Workloads}. */
    static double warm(String benchmark) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("\\." + benchmark + "$")
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    static void print(String work, double baseline, double seconds) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.3f | %.1f |%n", work, baseline, seconds, baseline / seconds);
    }
}
