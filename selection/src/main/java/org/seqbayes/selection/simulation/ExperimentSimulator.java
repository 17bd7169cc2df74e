package org.seqbayes.selection.simulation;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Work;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.Timeline;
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

    /** The multiple of the usual work that 100 long runs may take. */
    private static final double LONG_RUNS = 10;

    /** The figures of a run, before those of its calendar. */
    private static final int FIGURES = 8;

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
            Run run = finish(design, Simulation.stream(Simulation.DEFAULT_SEED, runs), Calendar.NONE);
            run.choice();
            work += run.experiment.work() + OVERHEAD * start.workOfATest();
        }
        return work / runs;
    }

    /** Returns the most replications by default, up to 100,000, which take seconds at so much work each. Long runs get more work: 100 of them, or at least 10. */
    public static long usualReplications(double work) {
        double fewest = Doubles.constrainToRange(LONG_RUNS * USUAL_WORK / work, 10, 100);
        return (long) Numbers.significant(Doubles.constrainToRange(USUAL_WORK / work, fewest, 100_000), 2);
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
        Optional<Performance> exact = exactPerformance(Design.of(design));
        if (exact.isPresent()) {
            return exact.get();
        }
        boolean timed = protocol.rig().hasSlots();
        int dates = timed ? Calendar.DATES : 0;
        double horizon = timed ? horizon(design) : 0;
        List<Figure> means = simulation.means(FIGURES + 2 * dates, (random, out) -> {
            Calendar calendar = timed ? new Calendar(horizon, dates) : Calendar.NONE;
            score(finish(design, random, calendar), calendar, out);
        });
        Calendar dated = new Calendar(horizon, dates);
        IntFunction<Map<Double, Figure>> curve = first -> IntStream.range(0, dates)
                .boxed()
                .collect(ImmutableMap.toImmutableMap(dated::date, date -> means.get(first + date)));
        return new Performance(
                means.get(0),
                means.get(1),
                means.get(2),
                means.get(3),
                means.get(4),
                means.get(5),
                means.get(6),
                timed
                        ? Optional.of(new Timeline(means.get(7), curve.apply(FIGURES), curve.apply(FIGURES + dates)))
                        : Optional.empty());
    }

    private Optional<Performance> exactPerformance(Design design) {
        if (truth instanceof StatedTruth stated) {
            return design.makesWholeRounds() ? EqualAllocation.of(protocol, stated) : Optional.empty();
        }
        return protocol.mayHoldItsStop() ? Optional.empty() : design.exactPerformance();
    }

    /** Returns whether a long run makes its tests in lots that grow. */
    public boolean growsLots() {
        return Lots.of(start).grow();
    }

    /** Returns one figure of each of some seeded runs: the cost if there is a way to stop, and otherwise whether the choice is right. Designs see the same results. */
    public double[] outcomes(SelectionDesign design, int runs) {
        return IntStream.range(0, runs)
                .mapToObj(run -> finish(design, Simulation.stream(Simulation.DEFAULT_SEED, run), Calendar.NONE))
                .mapToDouble(run -> protocol.stopsEarly()
                        ? run.experiment.spent()
                        : run.score().right())
                .toArray();
    }

    /** Returns the last date of a calendar: the deadline, or a round time by which a few seeded runs have all ended. */
    private double horizon(SelectionDesign design) {
        double longest = IntStream.range(0, 4 * PILOT_RUNS)
                .mapToDouble(run -> finish(design, Simulation.stream(Simulation.DEFAULT_SEED, run), Calendar.NONE).now)
                .max()
                .orElseThrow();
        return Math.min(protocol.rig().deadline(), longest > 0 ? Numbers.significant(1.3 * longest, 1) : 1);
    }

    /**
     * Returns the share of runs that end with some group placed by its prior. Where the true means are drawn from the priors, only runs
     * that stop early count, since a prior that is right may well guide the choice when the budget is spent.
     */
    public Figure placedByPrior(SelectionDesign design, Simulation simulation) {
        return simulation
                .means(1, (random, out) -> {
                    Run run = finish(design, random, Calendar.NONE);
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

    private Run finish(SelectionDesign design, RandomGenerator random, Calendar calendar) {
        long seed = random.nextLong();
        Run run = new Run(
                new Experiment(start, Simulation.stream(seed, -1)), Design.of(design), truth.populations(start, seed));
        if (!protocol.rig().hasSlots()) {
            run.takeAwaited();
        }
        boolean goesOn = true;
        while (goesOn) {
            goesOn = !run.stops() && run.advance(calendar);
        }
        return run;
    }

    private void score(Run run, Calendar calendar, double[] out) {
        Run.Score score = run.score();
        boolean capped = run.isCapped();
        out[0] = score.right();
        out[1] = score.loss();
        out[2] = (double) run.tests;
        out[3] = run.experiment.spent() - start.spent();
        out[4] = capped ? 0 : 1 - score.right();
        out[5] = capped ? 1 : 0;
        out[6] = score.loss() + protocol.stop().price() * out[3];
        out[7] = run.now;
        calendar.close(score.right());
        System.arraycopy(calendar.right, 0, out, FIGURES, calendar.right.length);
        System.arraycopy(calendar.ended, 0, out, FIGURES + calendar.right.length, calendar.ended.length);
    }
}
