package org.seqbayes.allocation.evaluation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.BinomialMasses;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Parallel;
import org.seqbayes.core.support.Work;

/** The exact evaluation of any policy by forward induction: probability is carried through every state that it reaches. */
final class ForwardInduction {
    /** The most work, in units of {@link DecisionProblem#effort}: a few seconds. */
    private static final double WORK = Work.ofSeconds(1.5);

    private static final int MOST_WAITING = 1_000_000;
    private static final int STATES_PER_REPORT = 4096;

    private final DecisionProblem problem;
    private final Policy policy;
    private final Workload workload;
    private final @Nullable TrueMeans truth;
    private final BeliefState start;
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
    ForwardInduction(DecisionProblem problem, Policy policy, @Nullable TrueMeans truth) {
        this.problem = problem;
        this.policy = policy;
        workload = policy.workload(problem);
        this.truth = truth;
        start = problem.start();
        sums = new double[truth == null ? 1 : problem.size() + 1];
    }

    /** Returns the risk, or what {@link TrueMeans#finish} gives; nothing if the states are too many or not countable. */
    Optional<double[]> run(Simulation settings) {
        double most = Math.min(WORK / (problem.effort() * workload.passes()), 8 * MOST_WAITING);
        double tests = problem.typicalTests();
        double visited = 0;
        waiting.put(0L, new HashMap<>(Map.of(new Counts(new int[2 * problem.size()]), new double[] {1})));
        while (!waiting.isEmpty()) {
            Map.Entry<Long, Map<Counts, double[]>> layer = waiting.pollFirstEntry();
            visited += layer.getValue().size();
            // States multiply with the tests made, so a design that goes one test at a time shows its size early.
            double growth = workload.pace() == Workload.Pace.ONE_TEST && layer.getKey() > 8
                    ? Math.pow(Math.max(1, tests / layer.getKey()), problem.size() + 1)
                    : 1;
            if (visited * growth > most) {
                return Optional.empty();
            }
            int seen = 0;
            for (Map.Entry<Counts, double[]> entry : layer.getValue().entrySet()) {
                if (++seen % STATES_PER_REPORT == 0) {
                    Parallel.checkpoint(settings, seen, layer.getValue().size());
                }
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
        BeliefState state = start.update(tests, successes);
        CheckedDecision step = CheckedDecision.of(policy, workload, state);
        if (step.last()) {
            double[] values = new double[sums.length];
            if (truth == null) {
                values[0] = state.fixedRisk().risk(step.tests());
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

    private double[] masses(BeliefState state, int component, int tests) {
        PassFailBelief belief = (PassFailBelief) state.posterior(component);
        return truth == null
                ? BinomialMasses.predicted(tests, belief.successes(), belief.failures())
                : BinomialMasses.known(tests, truth.means[component]);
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
