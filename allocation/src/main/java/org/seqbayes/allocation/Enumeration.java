package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Parallel;

/** The exact evaluation of any design, by carrying probability through every state that it can reach. */
final class Enumeration {
    /** The most work, in units of {@link Problem#effort}: a few seconds. */
    private static final double WORK = 1.5e8;

    private static final int MOST_WAITING = 1_000_000;

    private final Problem problem;
    private final Design design;
    private final @Nullable Truth truth;
    private final State start;
    private final double[] sums;

    /** The states still to visit, with their probabilities, by the number of tests made. */
    private final TreeMap<Long, Map<Counts, double[]>> waiting = new TreeMap<>();

    /** Each component's tests, and then its successes. */
    private static final class Counts {
        final int[] values;

        Counts(int[] values) {
            this.values = values;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Counts counts && Arrays.equals(values, counts.values);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int value : values) {
                hash = (hash + value) * 0x9E3779B1;
            }
            return hash;
        }
    }

    /** Outcomes follow the truth if one is given, and otherwise the priors. */
    Enumeration(Problem problem, Design design, @Nullable Truth truth) {
        this.problem = problem;
        this.design = design;
        this.truth = truth;
        start = problem.start();
        sums = new double[truth == null ? 1 : problem.size() + 1];
    }

    /** Returns the risk, or what {@link Truth#finish} gives; nothing if the states are too many or not countable. */
    Optional<double[]> run(Simulation settings) {
        double most = Math.min(WORK / (problem.effort() * Evaluator.decisionEffort(design)), 8 * MOST_WAITING);
        double tests = problem.budget() / Arrays.stream(problem.costs).average().orElseThrow();
        double visited = 0;
        waiting.put(0L, new HashMap<>(Map.of(new Counts(new int[2 * problem.size()]), new double[] {1})));
        while (!waiting.isEmpty()) {
            Map.Entry<Long, Map<Counts, double[]>> layer = waiting.pollFirstEntry();
            visited += layer.getValue().size();
            // States multiply with the tests made, so a design that goes one test at a time shows its size early.
            double growth = design instanceof SequentialDesign && layer.getKey() > 8
                    ? Math.pow(Math.max(1, tests / layer.getKey()), problem.size() + 1)
                    : 1;
            if (visited * growth > most) {
                return Optional.empty();
            }
            for (Map.Entry<Counts, double[]> entry : layer.getValue().entrySet()) {
                visited += visit(entry.getKey().values, entry.getValue()[0], layer.getKey(), most - visited) / 16;
                if (visited > most) {
                    return Optional.empty();
                }
            }
            Parallel.checkpoint(settings, layer.getKey(), (long) (problem.budget() / problem.cheapest) + 1);
        }
        return Optional.of(sums);
    }

    /** Returns the number of outcomes followed, which is infinite if they would be too many. */
    private double visit(int[] counts, double probability, long made, double allowed) {
        int size = problem.size();
        double[] tests = new double[size];
        double[] successes = new double[size];
        for (int i = 0; i < size; i++) {
            tests[i] = counts[i];
            successes[i] = counts[size + i];
        }
        State state = start.update(tests, successes);
        Step step = Step.of(design, state);
        if (step.last()) {
            double[] values = new double[sums.length];
            if (truth == null) {
                values[0] = state.surface().risk(step.tests());
            } else {
                truth.finish(state, step.tests(), values);
            }
            Arrays.setAll(sums, i -> sums[i] + probability * values[i]);
            return 0;
        }
        double outcomes = 1;
        long after = made;
        for (int count : step.tests()) {
            outcomes *= count + 1.0;
            after += count;
        }
        Map<Counts, double[]> layer = waiting.computeIfAbsent(after, total -> new HashMap<>());
        if (!problem.passFail || outcomes > allowed || outcomes + layer.size() > MOST_WAITING) {
            return Double.POSITIVE_INFINITY;
        }
        double[][] masses = new double[size][];
        Arrays.setAll(masses, i -> masses(state, i, step.tests()[i]));
        branch(counts.clone(), masses, 0, probability, layer);
        return outcomes;
    }

    private double[] masses(State state, int component, int tests) {
        PassFailBelief belief = (PassFailBelief) state.posterior(component);
        return truth == null
                ? Outcomes.predicted(tests, belief.successes(), belief.failures())
                : Outcomes.known(tests, truth.means[component]);
    }

    private static void branch(
            int[] counts, double[][] masses, int i, double probability, Map<Counts, double[]> layer) {
        if (i == masses.length) {
            layer.computeIfAbsent(new Counts(counts.clone()), key -> new double[1])[0] += probability;
            return;
        }
        int tests = masses[i].length - 1;
        counts[i] += tests;
        for (int successes = 0; successes <= tests; successes++) {
            if (masses[i][successes] > 0) {
                counts[masses.length + i] += successes;
                branch(counts, masses, i + 1, probability * masses[i][successes], layer);
                counts[masses.length + i] -= successes;
            }
        }
        counts[i] -= tests;
    }
}
