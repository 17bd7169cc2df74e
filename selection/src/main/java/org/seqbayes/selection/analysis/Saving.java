package org.seqbayes.selection.analysis;

import com.google.common.math.PairedStatsAccumulator;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.simulation.BudgetSearch;
import org.seqbayes.selection.simulation.ExperimentSimulator;
import org.seqbayes.selection.simulation.Truth;

/**
 * What a plan's best design saves over equal allocation.
 *
 * @param work of one replication of the plan
 */
record Saving(Protocol protocol, Truth truth, Strategy winner, Strategy equal, Simulation simulation, double work) {
    private static final long PAIRED_RUNS = 2000;

    /** Fewer runs than this can show a high correlation by chance, so the designs' errors then count as independent. */
    private static final long FEWEST_PAIRED_RUNS = 20;

    /** The search for the budget of equal allocation has this part of the replications, and tries up to this multiple of the budget. */
    private static final long MATCHING_PART = 10;

    private static final long MATCHING_FEWEST = 5000;
    private static final long MATCHING_MOST = 100_000;
    private static final double MATCHING_REACH = 8;

    /** Returns the difference in spending. Designs see the same results, so their errors partly cancel in a difference. */
    Figure between(Figure more, Figure less) {
        double difference = more.value() - less.value();
        if (more.accuracy() == Figure.Accuracy.EXACT && less.accuracy() == Figure.Accuracy.EXACT) {
            return Figure.exact(difference);
        }
        double errors = more.standardError() * less.standardError();
        double shared = errors == 0
                ? 0
                : correlation(
                        winner.stopsEarly() ? protocol.budget() : less.value(),
                        winner.stopsEarly() ? protocol.budget() : more.value());
        return Figure.simulated(difference, errorOfDifference(more.standardError(), less.standardError(), shared));
    }

    /** Returns the correlation between the outcomes of the best design and of equal allocation, each at its own budget, from a few runs. */
    private double correlation(double budget, double equalBudget) {
        int runs = (int) Math.min(PAIRED_RUNS, ExperimentSimulator.usualReplications(work) / 5);
        if (runs < FEWEST_PAIRED_RUNS) {
            return 0;
        }
        double[] own = outcomes(winner, budget, runs);
        double[] others = outcomes(equal, equalBudget, runs);
        PairedStatsAccumulator pairs = new PairedStatsAccumulator();
        IntStream.range(0, runs).forEach(run -> pairs.add(own[run], others[run]));
        boolean vary = pairs.xStats().populationVariance() > 0 && pairs.yStats().populationVariance() > 0;
        return vary ? pairs.pearsonsCorrelationCoefficient() : 0;
    }

    private double[] outcomes(Strategy strategy, double budget, int runs) {
        Strategy.Prepared ready = strategy.prepare(protocol.withBudget(budget), truth, simulation);
        return ready.simulator().outcomes(ready.design(), runs);
    }

    /**
     * Returns the budget at which equal allocation is right as often as the best design, if it is clearly behind and that can be found.
     *
     * @param lower its chance at the plan's budget
     * @param tried hears of its chance at each budget that was tried
     */
    Optional<Figure> matchingBudget(Figure chance, Figure lower, Consumer<Map<Double, Figure>> tried, Notes notes) {
        if (chance.value() - lower.value() <= 2 * Math.hypot(chance.standardError(), lower.standardError())) {
            return Optional.empty();
        }
        double needed = Math.ceil(DesignComparison.FEWEST_ERRORS / (1 - chance.value()));
        if (!(needed > 0 && needed <= (double) simulation.replications())) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The %s design is wrong in too few runs to find the budget at which equal allocation matches it. Raise {withReplications}.",
                    winner.name());
            return Optional.empty();
        }
        long fewest = Math.max(MATCHING_FEWEST, (long) needed);
        long replications = Math.min(
                simulation.replications(),
                Math.max(fewest, Math.min(MATCHING_MOST, simulation.replications() / MATCHING_PART)));
        double limit = Math.min(MATCHING_REACH * protocol.budget(), ExperimentSimulator.largestBudget(protocol));
        BudgetSearch.Found found = new BudgetSearch(
                        protocol.withBudget(limit), truth, equal.design(), simulation.withReplications(replications))
                .find(chance, 1.5 * protocol.budget());
        Map<Double, Figure> curve = new TreeMap<>(found.curve());
        curve.put(protocol.budget(), lower);
        tried.accept(Collections.unmodifiableMap(curve));
        if (found.budget().isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "In %s runs, equal allocation did not match the %s design even with a budget of %s.",
                    replications,
                    winner.name(),
                    limit);
        } else {
            notes.assume(
                    Note.Kind.SIMULATION,
                    "The budget at which equal allocation is right as often rests on %s replications.",
                    replications);
        }
        if (replications < simulation.replications() || chance.standardError() == 0) {
            return found.budget();
        }
        // With as many replications the two designs see the same results, and the search took their errors for
        // independent.
        double first = chance.standardError();
        double second = found.performance().correctSelection().standardError();
        return found.budget().map(budget -> {
            double shared = second == 0 ? 0 : correlation(protocol.budget(), budget.value());
            return Figure.simulated(
                    budget.value(),
                    budget.standardError() * errorOfDifference(first, second, shared) / Math.hypot(first, second));
        });
    }

    private static double errorOfDifference(double first, double second, double correlation) {
        return Math.sqrt((first - second) * (first - second) + 2 * (1 - correlation) * first * second);
    }
}
