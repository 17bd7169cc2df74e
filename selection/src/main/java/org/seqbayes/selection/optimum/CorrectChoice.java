package org.seqbayes.selection.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The chance that the choice is within the indifference δ of the best, summed over endings: the integral of the chosen group's density
 * at x times each rival's distribution function at x + δ. It is taken by the trapezoid rule after x = (1 − δ)·logistic(4 sinh(u/4)),
 * which converges geometrically (Takahasi and Mori, 1974). All endings share the nodes.
 */
final class CorrectChoice {
    private static final double STRETCH = 4;
    private static final double TAIL = 30;
    private static final int MAX_NODES = 5000;

    /** The largest logit whose logistic does not underflow. */
    private static final double MAX_LOGIT = 700;

    /** The probability of a correct choice before the cap and at it, and that of any end before the cap. */
    record Shares(double early, double capped, double endsEarly) {}

    private final PassFailProblem problem;
    private final int[] mostTests;
    private final double indifference;
    private final double[][] logBetas;

    CorrectChoice(PassFailProblem problem, int[] mostTests, double indifference) {
        this.problem = problem;
        this.mostTests = mostTests;
        this.indifference = indifference;
        logBetas = tables();
        for (int group = 0; group < problem.groups; group++) {
            for (int tests = 0; tests <= mostTests[group]; tests++) {
                for (int hits = 0; hits <= tests; hits++) {
                    logBetas[group][Ending.place(tests, hits)] =
                            LogBeta.value(problem.hits[group] + hits, misses(group) + (tests - hits));
                }
            }
        }
    }

    /** Returns the shares, unless a prior is too sharp, or too heaped at 0 or 1, for the nodes. */
    Optional<Shares> shares(List<Ending> endings) {
        double endsEarly = endings.stream()
                .filter(ending -> !ending.capped)
                .mapToDouble(ending -> ending.mass)
                .sum();
        if (indifference >= 1) {
            return Optional.of(new Shares(endsEarly, 1 - endsEarly, endsEarly));
        }
        double weight = IntStream.range(0, problem.groups)
                .mapToDouble(group -> problem.weights[group] + mostTests[group])
                .max()
                .orElseThrow();
        double shape = IntStream.range(0, problem.groups)
                .mapToDouble(group -> Math.min(problem.hits[group], misses(group)))
                .min()
                .orElseThrow();
        double reach = TAIL / Math.min(1, shape) + Math.log1p(weight);
        double step = Math.min(0.25, 1.5 / Math.sqrt(weight * problem.groups));
        double half = Math.ceil(STRETCH * Math.log(2 * reach / STRETCH + 1) / step);
        if (reach > MAX_LOGIT || 2 * half > MAX_NODES) {
            return Optional.empty();
        }

        double[] correct = new double[2];
        double[][] densities = tables();
        double[][] below = tables();
        fillBelow(below, 1 - indifference, indifference);
        for (Ending ending : endings) {
            correct[ending.capped ? 1 : 0] += ending.mass * (1 - below[ending.choice][ending.places[ending.choice]]);
        }
        for (int node = -(int) half; node <= half; node++) {
            double logit = STRETCH * Math.sinh(node * step / STRETCH);
            double x = (1 - indifference) / (1 + Math.exp(-logit));
            double room = (1 - indifference) / (1 + Math.exp(logit));
            double width = step * Math.cosh(node * step / STRETCH) * room / (room + indifference) / (1 - indifference);
            if (x == 0 || room == 0) {
                continue;
            }
            fillKernels(densities, x, room + indifference);
            fillBelow(below, x + indifference, room);
            for (Ending ending : endings) {
                double term = ending.mass * width;
                for (int group = 0; group < problem.groups; group++) {
                    term *= (group == ending.choice ? densities : below)[group][ending.places[group]];
                }
                correct[ending.capped ? 1 : 0] += term;
            }
        }
        return Optional.of(new Shares(correct[0], correct[1], endsEarly));
    }

    private double misses(int group) {
        return problem.weights[group] - problem.hits[group];
    }

    private double[][] tables() {
        return Arrays.stream(mostTests)
                .mapToObj(most -> new double[Ending.place(most + 1, 0)])
                .toArray(double[][]::new);
    }

    /** Fills in each posterior's density at x, times x and its complement y. */
    private void fillKernels(double[][] tables, double x, double y) {
        double logX = Math.log(x);
        double logY = Math.log(y);
        for (int group = 0; group < problem.groups; group++) {
            for (int tests = 0; tests <= mostTests[group]; tests++) {
                for (int hits = 0; hits <= tests; hits++) {
                    int place = Ending.place(tests, hits);
                    tables[group][place] = Math.exp((problem.hits[group] + hits) * logX
                            + (misses(group) + (tests - hits)) * logY
                            - logBetas[group][place]);
                }
            }
        }
    }

    /** Fills in each posterior's distribution function at x, by the recurrences of the incomplete beta function. */
    private void fillBelow(double[][] tables, double x, double y) {
        double[][] kernels = tables();
        fillKernels(kernels, x, y);
        for (int group = 0; group < problem.groups; group++) {
            double[] below = tables[group];
            below[0] = x < y
                    ? RegularizedBeta.value(x, problem.hits[group], misses(group))
                    : RegularizedBeta.complement(y, misses(group), problem.hits[group]);
            for (int tests = 0; tests < mostTests[group]; tests++) {
                for (int hits = 0; hits <= tests; hits++) {
                    int place = Ending.place(tests, hits);
                    below[Ending.place(tests + 1, hits)] =
                            below[place] + kernels[group][place] / (misses(group) + (tests - hits));
                }
                int allHits = Ending.place(tests, tests);
                below[Ending.place(tests + 1, tests + 1)] =
                        below[allHits] - kernels[group][allHits] / (problem.hits[group] + tests);
            }
        }
    }
}
