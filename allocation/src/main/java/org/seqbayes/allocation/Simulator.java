package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/**
 * The simulated evaluation of any design. The last stage is in closed form, and designs see common random numbers: in a
 * replication each component has a stream of its own, which first gives its true mean.
 *
 * <p>The risk of finishing a fixed plan is a martingale while the tests made stay within that plan. So a replication
 * starts from the exact risk of the best fixed design, and adds only the change in risk whenever the design forces a new
 * plan. That is unbiased, and its noise is of the size of the gain from adapting and not of the risk itself.
 */
final class Simulator {
    private final Problem problem;
    private final Design design;
    private final State start;
    private final Step opening;

    Simulator(Problem problem, Design design) {
        this.problem = problem;
        this.design = design;
        start = problem.start();
        opening = Step.of(design, start);
    }

    Figure risk(Simulation simulation) {
        FixedDesign first = new FixedSearch(start, opening.tests()).solve(FixedSearch.BRIEF);
        List<Distribution> priors =
                problem.components().stream().map(c -> c.prior().distribution()).toList();
        return simulation
                .means(1, (random, out) -> {
                    RandomGenerator[] streams = streams(random);
                    double[] truth = new double[streams.length];
                    Arrays.setAll(truth, i -> priors.get(i).draw(streams[i]));
                    out[0] =
                            first.risk() + changes(first.batch().counts(problem).clone(), truth, streams);
                })
                .get(0);
    }

    private double changes(int[] firstPlan, double[] truth, RandomGenerator[] streams) {
        int[] plan = firstPlan;
        double change = 0;
        State state = start;
        Step step = opening;
        while (!step.last()) {
            int[] tests = step.tests();
            if (exceeds(tests, plan)) {
                FixedDesign next = new FixedSearch(state, tests).solve(0);
                change += next.risk() - state.surface().risk(plan);
                plan = next.batch().counts(problem).clone();
            }
            for (int i = 0; i < plan.length; i++) {
                plan[i] -= tests[i];
            }
            state = observe(state, tests, truth, streams);
            step = Step.of(design, state);
        }
        Surface surface = state.surface();
        return change + (surface.risk(step.tests()) - surface.risk(plan));
    }

    private static boolean exceeds(int[] tests, int[] plan) {
        for (int i = 0; i < tests.length; i++) {
            if (tests[i] > plan[i]) {
                return true;
            }
        }
        return false;
    }

    /** Returns the means of what {@link Truth#finish} gives. */
    List<Figure> atTruth(Truth truth, Simulation simulation) {
        return simulation.means(problem.size() + 1, (random, out) -> {
            RandomGenerator[] streams = streams(random);
            State state = start;
            Step step = opening;
            while (!step.last()) {
                state = observe(state, step.tests(), truth.means, streams);
                step = Step.of(design, state);
            }
            truth.finish(state, step.tests(), out);
        });
    }

    private RandomGenerator[] streams(RandomGenerator random) {
        long seed = random.nextLong();
        RandomGenerator[] streams = new RandomGenerator[problem.size()];
        Arrays.setAll(streams, i -> Simulation.stream(seed, i));
        return streams;
    }

    private static State observe(State state, int[] tests, double[] truth, RandomGenerator[] streams) {
        double[] sizes = new double[tests.length];
        double[] totals = new double[tests.length];
        for (int i = 0; i < tests.length; i++) {
            if (tests[i] > 0) {
                sizes[i] = tests[i];
                totals[i] = state.posterior(i).sampling(truth[i], tests[i]).draw(streams[i]);
            }
        }
        return state.update(sizes, totals);
    }
}
