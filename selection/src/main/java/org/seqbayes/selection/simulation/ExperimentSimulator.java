package org.seqbayes.selection.simulation;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Population;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Work;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;

/**
 * Runs designs to their end on common random numbers: in a replication each population has a stream of its own, which gives its true
 * mean and then its results, whatever the design.
 */
public final class ExperimentSimulator {
    /** The work of a simulation by default, and the most. */
    private static final double USUAL_WORK = Work.ofSeconds(1.5);

    private static final double MAX_WORK = Work.ofSeconds(1000);

    /** Setting up a run and scoring it take the work of this many tests. */
    private static final int OVERHEAD = 20;

    /** The most tests in one run. */
    public static final double MAX_TESTS = 1e7;

    private static final int PILOT_RUNS = 8;

    private final Experiment start;
    private final Protocol protocol;
    private final Truth truth;

    /** Takes a protocol with a finite budget. */
    public ExperimentSimulator(Protocol protocol, Truth truth) {
        this.protocol = protocol;
        this.truth = truth;
        start = new Experiment(protocol, Simulation.stream(Simulation.DEFAULT_SEED, 0));
        double most = start.remaining()
                / protocol.groups().stream().mapToDouble(Contender::cost).min().orElseThrow();
        Require.that(
                most <= MAX_TESTS * 1.001 && most * start.groups() <= MAX_WORK / 100,
                "{budget} %s buys too many tests to simulate for %s groups; lower it",
                protocol.budget(),
                start.groups());
    }

    /** Returns the largest budget that can be simulated for a protocol's groups. */
    public static double largestBudget(Protocol protocol) {
        double cheapest =
                protocol.groups().stream().mapToDouble(Contender::cost).min().orElseThrow();
        return cheapest
                * Math.floor(0.999
                        * Math.min(MAX_TESTS, MAX_WORK / 100 / protocol.groups().size()));
    }

    /** Returns the state that designs are prepared for. */
    public Experiment start() {
        return start;
    }

    /** Returns a prepared design's work in one replication, from a few seeded runs. */
    public double work(SelectionDesign design) {

        double work = 0;
        int runs = 0;
        for (; runs < PILOT_RUNS && work < USUAL_WORK / 10; runs++) {
            Run run = new Run(design, Simulation.stream(Simulation.DEFAULT_SEED, runs)).finish();
            run.choice();
            work += run.experiment.work() + OVERHEAD * start.workOfATest();
        }
        return work / runs;
    }

    /** Returns the most replications by default, from 100 to 100,000, which take seconds at so much work each. */
    public static long usualReplications(double work) {
        return (long) Numbers.significant(Math.max(100, Math.min(100_000, USUAL_WORK / work)), 2);
    }

    /** Refuses a simulation that would take about an hour or more. */
    public static void requireFeasible(double work, Simulation simulation) {
        Require.that(
                simulation.replications() * work <= MAX_WORK,
                "{replications} must be at most %s here, but is %s",
                Math.floor(MAX_WORK / work),
                simulation.replications());
    }

    /** Returns how a prepared design does. */
    public Performance performance(SelectionDesign design, Simulation simulation) {
        Optional<Performance> exact = truth.equals(Truth.BELIEVED) && !protocol.mayHoldItsStop()
                ? Design.of(design).exactPerformance()
                : Optional.empty();
        if (exact.isPresent()) {
            return exact.get();
        }
        List<Figure> means = simulation.means(
                7, (random, out) -> new Run(design, random).finish().score(out));
        return new Performance(
                means.get(0), means.get(1), means.get(2), means.get(3), means.get(4), means.get(5), means.get(6));
    }

    /**
     * Returns the share of runs that end with some group placed by its prior. Where the true means are drawn from the priors, only runs
     * that stop early count, since a prior that is right may well guide the choice when the budget is spent.
     */
    public Figure placedByPrior(SelectionDesign design, Simulation simulation) {
        return simulation
                .means(1, (random, out) -> {
                    Run run = new Run(design, random).finish();
                    boolean counts = (run.ruleMet || !truth.equals(Truth.BELIEVED)) && run.experiment.isEstimated();
                    out[0] = counts
                                    && !run.experiment
                                            .placedByPrior(run.choice())
                                            .isEmpty()
                            ? 1
                            : 0;
                })
                .get(0);
    }

    /** One simulated experiment, run to its end. */
    private final class Run {
        final Population[] populations;
        final int[] batch = new int[protocol.batch()];
        final Design design;
        final StoppingRule rule;
        final Experiment experiment;
        double tests;
        boolean ruleMet;

        Run(SelectionDesign design, RandomGenerator random) {
            this.design = Design.of(design);
            long seed = random.nextLong();
            experiment = new Experiment(start, Simulation.stream(seed, -1));
            populations = truth.populations(start, seed);
            for (int group = 0; group < populations.length; group++) {
                while (experiment.arm(group).awaited() > 0) {
                    experiment.observe(group, populations[group].next());
                }
            }
            rule = this.design.stopUnder(protocol.stop());
        }

        /** Runs to the end. The step is a method of its own so that Java compiles it early, and only once. */
        Run finish() {
            boolean goesOn = true;
            while (goesOn) {
                goesOn = advance();
            }
            return this;
        }

        /** Makes one batch and takes its results, unless the experiment is over. */
        private boolean advance() {
            ruleMet = experiment.stopsBy(rule);
            int chosen = ruleMet ? 0 : experiment.chooseBatch(design, batch);
            for (int i = 0; i < chosen; i++) {
                experiment.observe(batch[i], populations[batch[i]].next());
            }
            tests += chosen;
            return chosen > 0;
        }

        int choice() {
            return ruleMet ? protocol.stop().choice(experiment) : experiment.choice(design);
        }

        /** Groups that tie for the choice share it. */
        void score(double[] out) {
            double best = Double.NEGATIVE_INFINITY;
            for (Population population : populations) {
                best = Math.max(best, protocol.sign() * population.mean());
            }
            int choice = choice();
            int tied = 0;
            for (int group = 0; group < populations.length; group++) {
                if (group == choice
                        || (!ruleMet
                                && experiment.merit(group) == experiment.merit(choice)
                                && (protocol.loss().equals(Loss.LINEAR)
                                        || experiment.variance(group) == experiment.variance(choice))
                                && design.mayChoose(experiment, group))) {
                    double gap = best - protocol.sign() * populations[group].mean();
                    out[0] += gap <= protocol.indifference() * (1 + 1e-9) ? 1 : 0;
                    out[1] += protocol.loss().at(gap);
                    tied++;
                }
            }
            boolean capped = !ruleMet && experiment.isExhausted(design);
            out[0] /= tied;
            out[1] /= tied;
            out[2] = tests;
            out[3] = experiment.spent() - start.spent();
            out[4] = capped ? 0 : 1 - out[0];
            out[5] = capped ? 1 : 0;
            out[6] = out[1] + protocol.stop().price() * out[3];
        }
    }
}
