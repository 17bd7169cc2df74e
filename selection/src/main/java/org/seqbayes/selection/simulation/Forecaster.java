package org.seqbayes.selection.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Work;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.LifeRig;
import org.seqbayes.selection.sequential.SelectionDesign;

/**
 * Simulates how many more tests an experiment takes, with true means drawn from its posteriors. Near ties give that number a long
 * tail, so it finds quantiles, not a mean: all runs advance to one growing horizon, until most have ended or the work is used up.
 */
public final class Forecaster {
    /** The work allowed for each run. */
    private static final double WORK = Work.ofSeconds(0.002);
    /** The most runs times groups, all of which are held in memory. */
    private static final int MAX_ARMS = 200_000;
    /** Runs go on until this share has ended, which leaves room above the ninth decile for its standard error. */
    private static final double ENOUGH = 0.95;

    private final List<Future> runs = new ArrayList<>();
    private final int batch;

    private double workLeft;
    private long horizon;

    /** Runs a prepared design from a start at which every group has a proper posterior. */
    public Forecaster(Experiment start, SelectionDesign design, Simulation simulation) {
        Require.within("replications", simulation.replications(), 2, MAX_ARMS / start.groups());
        batch = start.protocol.batch();
        workLeft = WORK * (double) simulation.replications();
        for (long number = 0; number < simulation.replications(); number++) {
            RandomGenerator random = Simulation.stream(simulation.seed(), number);
            runs.add(new Future(new Run(
                    new Experiment(start, random), Design.of(design), Truth.believed(start, random, group -> random))));
        }
        long next = batch;
        while (share(run -> run.ended) < ENOUGH && advanceAll(next)) {
            horizon = next;
            next += batch * (1 + next / batch / 4);
        }
    }

    /** Returns whether the work allowed would see a run through a batch, and through a few tests of each group. */
    public static boolean isQuick(Experiment start) {
        return Math.max(10.0 * start.groups(), start.protocol.batch()) * start.workOfATest() <= WORK
                && 2
                                * start.groups()
                                * start.lives().map(LifeGrid::workOfARound).orElse(0.0)
                        <= WORK
                && IntStream.range(0, start.groups())
                                .map(group -> start.arm(group).running().size())
                                .sum()
                        <= LifeRig.MAX_SLOTS;
    }

    private boolean advanceAll(long tests) {
        for (Future run : runs) {
            while (!run.ended && run.tests() < tests) {
                if (workLeft <= 0) {
                    return false;
                }
                run.advance();
            }
        }
        return true;
    }

    private double share(Predicate<Future> condition) {
        return (double) runs.stream().filter(condition).count() / runs.size();
    }

    /** Returns the further tests up to which every run was followed; 0 if the work did not allow one batch. */
    public long horizon() {
        return horizon;
    }

    /** Returns the chance of meeting the rule within the horizon. */
    public Figure chanceOfStopping() {
        double share = share(Future::stoppedInTime);
        return Figure.simulated(share, Math.sqrt(share * (1 - share) / runs.size()));
    }

    /**
     * Returns the further tests within which the rule is met with a probability, unless that is beyond the horizon or the budget. The
     * standard error is half the distance between the order statistics one binomial standard deviation to either side, and at least
     * half a batch.
     */
    public Optional<Figure> quantile(double probability) {
        long[] tests = runs.stream()
                .filter(Future::stoppedInTime)
                .mapToLong(Future::tests)
                .sorted()
                .toArray();
        int rank = (int) Math.ceil(probability * runs.size()) - 1;
        int reach = (int) Math.ceil(Math.sqrt(runs.size() * probability * (1 - probability)));
        if (rank + reach >= tests.length) {
            return Optional.empty();
        }
        return Optional.of(Figure.simulated(
                (double) tests[rank],
                (double) Math.max(batch, tests[rank + reach] - tests[Math.max(0, rank - reach)]) / 2));
    }

    /** One simulated future. */
    private final class Future {
        private final Run run;
        boolean ended;
        private boolean capped;

        Future(Run run) {
            this.run = run;
        }

        long tests() {
            return run.tests;
        }

        boolean stoppedInTime() {
            return ended && !capped && run.tests <= horizon;
        }

        /** Makes the next tests, takes the results that come, and asks the rule. */
        void advance() {
            double workBefore = run.experiment.work();
            boolean moved = run.advance(Calendar.NONE);
            boolean met = run.stops();
            capped = run.isCapped();
            ended = met || capped || !moved;
            workLeft -= run.experiment.work() - workBefore;
        }
    }
}
