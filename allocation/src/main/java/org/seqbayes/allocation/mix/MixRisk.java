package org.seqbayes.allocation.mix;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.allocation.levels.Moments;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.levels.Tempering;
import org.seqbayes.allocation.levels.TreePosterior;
import org.seqbayes.allocation.model.CheckedMean;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Work;

/**
 * A design's Bayes risk from a start at which no gate has been tested. It is exact where the states can be enumerated, and otherwise simulated.
 *
 * <p>Let S be the smaller of the system's reliability and its unreliability. The risk can rest on rare truths with a large S, so for a tree they
 * are drawn from the prior times S², and Var(S | data)/E[S² | data], which is at most 1, is averaged. Any other system has each posterior
 * from a small population of draws.
 */
public final class MixRisk {
    /** The most {@link Work} of one simulated run. */
    private static final double MAX_RUN = Work.ofSeconds(0.3);

    /** The draws behind a decision, and behind the last variance, where the posterior is not exact. */
    private static final int DRAWS_TO_DECIDE = 400;

    private static final int DRAWS_AT_THE_END = 1000;
    private static final int PILOT_RUNS = 4;

    private final SystemState start;
    private final MixDesign design;
    private final Optional<TreePosterior> tree;
    private final Moments prior;
    private final OptionalDouble exact;

    /** Finds the risk if it is exact. */
    public MixRisk(SystemState start, MixDesign design, Moments prior) {
        this.start = start;
        this.design = design;
        this.prior = prior;
        tree = TreePosterior.of(start);
        Enumeration states = new Enumeration(design.candidates());
        exact = design.isOptimal(start) ? OptionalDouble.of(states.optimum(start)) : states.risk(start, design);
    }

    static Refusal tooMuchWork() {
        return Require.refusal(
                "a plan for this system takes too much work at such a budget; lower {withBudget}, raise {withCost} for the assemblies, or plan the parts alone with {withDesign staged}");
    }

    /** Returns the work of one replication, from a few seeded runs; 0 if the risk is exact. */
    public double work() {
        if (exact.isPresent()) {
            return 0;
        }
        return IntStream.range(0, PILOT_RUNS)
                .mapToDouble(run -> new Run(Simulation.stream(Simulation.DEFAULT_SEED, run)).finish(MAX_RUN).work)
                .average()
                .orElseThrow();
    }

    /** Returns the risk. */
    public Figure risk(Simulation simulation) {
        if (exact.isPresent()) {
            return Figure.exact(exact.getAsDouble());
        }
        double unit = scale(prior);
        return CheckedMean.of(simulation, random -> {
                    Moments last = new Run(random).finish(Double.POSITIVE_INFINITY).last;
                    double size = tree.isPresent() ? scale(last) : unit;
                    return new CheckedMean.Draw(size > 0 ? last.variance(start.diagram.whole()) / size : 0, 1);
                })
                .times(unit);
    }

    /** Returns E[S²]. */
    private double scale(Moments moments) {
        int whole = start.diagram.whole();
        double mean = prior.isReliable(whole) ? moments.complement(whole) : moments.mean(whole);
        return mean * mean + moments.variance(whole);
    }

    /** One simulated test programme. */
    private final class Run {
        private final RandomGenerator random;
        private final double[] works = new double[start.diagram.size()];
        private final double[] fails = new double[works.length];
        private SystemState state = start;
        Moments last = prior;
        double work;

        Run(RandomGenerator random) {
            this.random = random;
            int failures = prior.isReliable(start.diagram.whole()) ? 2 : 0;
            if (tree.isPresent()) {
                tree.get().draw(2 - failures, failures, random, works, fails);
            } else {
                new Tempering(start, 1, random).place(0, works, fails);
            }
        }

        Run finish(double allowed) {
            int[] batch = design.next(start, () -> prior);
            while (Arrays.stream(batch).anyMatch(tests -> tests > 0)) {
                for (int node : design.candidates()) {
                    if (batch[node] > 0) {
                        state = state.tested(node, batch[node], works[node], fails[node], random);
                        work += 10
                                + batch.length
                                + Math.min(batch[node], 5000.0)
                                        * design.candidates().size();
                    }
                }
                if (work > allowed) {
                    throw tooMuchWork();
                }
                batch = design.next(state, () -> moments(DRAWS_TO_DECIDE));
            }
            last = moments(DRAWS_AT_THE_END);
            return this;
        }

        private Moments moments(int draws) {
            Optional<TreePosterior> known = TreePosterior.of(state);
            if (known.isPresent()) {
                work += known.get().work();
                return known.get().moments();
            }
            Tempering population = new Tempering(state, draws, random);
            work += population.work();
            return population.moments();
        }
    }
}
