package org.seqbayes.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.SequentialPlan;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;

/** Times the documented workloads at their usual size and at ten times that, to show how each grows. */
public final class Sizes {
    static final Path DATA = Path.of("benchmarks/target/sizes.csv");

    private Sizes() {}

    /** Run from the root of the checkout. */
    public static void main(String[] args) throws IOException {
        System.out.println("| Work | Usual size (s) | Ten times (s) |\n|---|---|---|");
        warm(
                "Fixed plan on total time, 216,000 failures",
                301,
                times -> () -> FixedPlan.shortestTotalTime(requirement(1.01, 0.0103, times)));
        warm(
                "Fewest units for a deadline, the same lives",
                301,
                times -> () -> FixedPlan.fewestUnits(requirement(1.01, 0.0103, times), 0.1, false, 1));
        warm(
                "Sequential plan, ratio 1.5 and 10 % risks (41 failures if fixed)",
                3, times -> () -> {
                    Requirement requirement = requirement(1.5, 0.1, times);
                    SequentialPlan.shortest(requirement, SequentialPlan.defaultMaxTotalTime(requirement));
                });
        warm(
                "Probability of being best, 1,000 groups",
                5,
                times -> () -> BayesRule.of(Loss.ZERO_ONE)
                        .probabilitiesBest(IntStream.range(0, 1000 * times)
                                .mapToObj(i -> Priors.inverseGamma(22, 100 + (double) i / times)
                                        .distribution())
                                .toList()));
        warm("Next batch and estimate, 50 components, budget 10,000", 3, times -> () -> {
            Problem problem = Problem.of(
                    IntStream.range(0, 50 * times)
                            .mapToObj(i -> Component.of("c" + i, Priors.beta(20 + i, 1)))
                            .toList(),
                    1e4 * times);
            SystemEstimate.of(problem.start(), 0.95, Simulation.of(SystemEstimate.suggestedReplications(problem)));
            Designs.staged(3).next(problem.start());
        });
        for (String command : List.of("next", "plan")) {
            whole(
                    "`allocate " + command + "`, the same",
                    times -> write(
                            "component,alpha,beta",
                            50 * times,
                            (random, i) -> "c" + i + "," + (20 + i) + ",1",
                            "allocate " + command + " --components " + DATA + " --budget " + 10_000 * times));
        }
        whole(
                "`select best`, a million rows",
                times -> write(
                        "group,time,status",
                        1_000_000 * times,
                        (random, i) -> "g" + i % 20 + "," + time(random) + "," + (i % 7 == 0 ? 0 : 1),
                        "select best " + DATA));
        whole(
                "`masked`, a million rows, 20 components",
                times -> write(
                        "time,causes",
                        1_000_000 * times,
                        (random, i) -> time(random) + ",c" + random.nextInt(20)
                                + (i % 5 == 0 ? "|c" + random.nextInt(20) : ""),
                        "masked " + DATA + " --scheme series"));
        Files.delete(DATA);
    }

    /** The failures needed go as the inverse square of the log ratio. */
    private static Requirement requirement(double ratio, double risk, int times) {
        return new Requirement(Math.pow(ratio, 1 / Math.sqrt(times)), 1, risk, risk);
    }

    private static double time(RandomGenerator random) {
        return (Math.rint(1e6 * random.nextExponential()) + 1) / 1000;
    }

    private static void warm(String work, int runs, IntFunction<Runnable> atSize) {
        Processes.seconds(2 * runs, atSize.apply(1));
        print(work + ", warm", Processes.seconds(runs, atSize.apply(1)), Processes.seconds(runs, atSize.apply(10)));
    }

    /** The heap is 256 MB at the usual size, and 1 GB at ten times. */
    private static void whole(String work, IntFunction<List<String>> command) {
        List<String> usual = command.apply(1);
        double seconds = Processes.seconds(3, () -> Processes.run("-Xmx256m", usual));
        List<String> larger = command.apply(10);
        print(work + ", whole process", seconds, Processes.seconds(1, () -> Processes.run("-Xmx1g", larger)));
    }

    /** Writes the data, and returns the command that reads them. */
    static List<String> write(
            String header, int rows, BiFunction<RandomGenerator, Integer, String> row, String command) {
        RandomGenerator random = Simulation.stream(1, 0);
        try (Writer out = Files.newBufferedWriter(DATA)) {
            out.write(header + "\n");
            for (int i = 0; i < rows; i++) {
                out.write(row.apply(random, i) + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.of(("./seqbayes " + command).split(" ", -1));
    }

    private static void print(String work, double usual, double larger) {
        System.out.printf(Locale.ROOT, "| %s | %.3g | %.3g |%n", work, usual, larger);
    }
}
