package org.seqbayes.allocation.levels;

import com.google.common.base.Suppliers;
import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.seqbayes.allocation.estimate.SystemDraws;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Parallel;
import org.seqbayes.core.support.Words;
import org.seqbayes.core.support.Work;

/**
 * Every node's posterior, with draws of one of them. The moments of a tree are exact. For any other system they are the means of independent
 * {@link Tempering} runs, whose scatter gives the standard errors.
 */
public final class SystemPosterior {
    private static final int RUNS = 16;

    /** The fewest and the most draws of a tempered run by default. */
    private static final int FEWEST = 250;

    private static final int MOST = 20_000;

    /** The most numbers that one run holds, and the most {@link Work} of moving all runs once. */
    private static final double MAX_POINTS = 2e7;

    private static final double MAX_SWEEP = Work.ofSeconds(10);

    /** A simulation is refused if its error is that of fewer independent draws. */
    private static final double LEAST_EFFECTIVE = 100;

    private final int node;
    private final Moments moments;
    private final List<Moments> runs;
    private final Supplier<SystemDraws> draws;

    /** Takes the node whose draws are wanted. */
    public SystemPosterior(SystemState state, int node, Simulation simulation) {
        this.node = node;
        int size = state.diagram.size();
        Optional<TreePosterior> tree = TreePosterior.of(state);
        if (tree.isPresent()) {
            moments = tree.get().moments();
            runs = List.of();
            draws = Suppliers.memoize(() -> SystemDraws.of(simulation, () -> {
                double[] works = new double[size];
                double[] fails = new double[size];
                return random -> {
                    tree.get().draw(0, 0, random, works, fails);
                    return isOfFailures() ? fails[node] : works[node];
                };
            }));
            return;
        }
        int each = drawsOfARun(state, simulation);
        Moments[] found = new Moments[RUNS];
        double[][][] values = new double[2][RUNS][each];
        Parallel.forEach(RUNS, simulation, run -> {
            Tempering population = new Tempering(state, each, Simulation.stream(simulation.seed(), run));
            found[run] = population.moments();
            double[] works = new double[size];
            double[] fails = new double[size];
            for (int draw = 0; draw < each; draw++) {
                population.place(draw, works, fails);
                values[0][run][draw] = works[node];
                values[1][run][draw] = fails[node];
            }
        });
        runs = List.of(found);
        moments = pooled(size);
        draws = Suppliers.memoize(() -> SystemDraws.ofRuns(values[isOfFailures() ? 1 : 0]));
        if (state.testedGates().length > 0 && LEAST_EFFECTIVE * Math.pow(error(node), 2) > moments.variance(node)) {
            throw Tempering.tooFar();
        }
    }

    /** Returns a number of draws that takes about a second at most. */
    public static long usualDraws(SystemState state) {
        boolean tempered =
                state.testedGates().length > 0 && TreePosterior.of(state).isEmpty();
        double each = tempered ? 3e6 / sweep(state) : 2.5e5 / (state.diagram.size() + state.diagram.work() / 10);
        return RUNS * (long) Numbers.significant(Doubles.constrainToRange(each, FEWEST, MOST), 2);
    }

    /** Returns the work of moving every part of one draw. */
    private static double sweep(SystemState state) {
        return state.diagram.parts() * (20 + 2 * state.diagram.work());
    }

    private static int drawsOfARun(SystemState state, Simulation simulation) {
        double most = RUNS * MAX_POINTS / state.diagram.parts();
        if (state.testedGates().length > 0) {
            most = Math.min(most, MAX_SWEEP / sweep(state));
            Require.that(
                    most >= RUNS * FEWEST,
                    "a system of %s is too large to simulate with tests above its parts; only a tree of series and parallel blocks can be so large",
                    Words.count(state.diagram.parts(), "part"));
        }
        return (int) Require.within("replications", simulation.replications(), 50L * RUNS, (long)
                        Math.min(most, SystemDraws.MAX_DRAWS))
                / RUNS;
    }

    private Moments pooled(int size) {
        Moments all = new Moments(size);
        for (Moments run : runs) {
            for (int each = 0; each < size; each++) {
                all.means[each] += run.means[each] / RUNS;
                all.complements[each] += run.complements[each] / RUNS;
                all.variances[each] += run.variances[each] / RUNS;
                all.covariances[each] += run.covariances[each] / RUNS;
            }
        }
        return all;
    }

    private double error(int of) {
        return Stats.of(runs.stream().mapToDouble(run -> moments.isReliable(of) ? run.complement(of) : run.mean(of)))
                        .sampleStandardDeviation()
                / Math.sqrt(RUNS);
    }

    /** Returns whether the moments are exact. */
    public boolean isExact() {
        return runs.isEmpty();
    }

    /** Returns every node's moments. */
    public Moments moments() {
        return moments;
    }

    /** Returns the posterior mean of any node's reliability. */
    public Figure mean(int of) {
        return isExact() ? Figure.exact(moments.mean(of)) : Figure.simulated(moments.mean(of), error(of));
    }

    /** Returns whether the {@link #draws} are of the unreliability, which is so if that is the smaller. */
    public boolean isOfFailures() {
        return moments.isReliable(node);
    }

    /** Returns the draws of the node's reliability, or of its unreliability. */
    public SystemDraws draws() {
        return draws.get();
    }

    /** Returns the probability that the node's reliability is at least some value. */
    public Figure atLeast(double reliability) {
        return isOfFailures()
                ? draws().atMost(1 - reliability)
                : draws().atMost(reliability).times(-1).plus(1);
    }
}
