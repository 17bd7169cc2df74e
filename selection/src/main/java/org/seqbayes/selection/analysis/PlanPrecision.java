package org.seqbayes.selection.analysis;

import java.util.List;
import org.seqbayes.core.Figure;
import org.seqbayes.core.precision.PrecisionGoal;
import org.seqbayes.selection.simulation.ExperimentSimulator;

/** The precision that a {@link SelectionDesignPlan} aims at by default. Errors are measured in multiples of what is allowed. */
final class PlanPrecision {
    private static final double OF_A_CHANCE = 0.003;

    /** Relative errors: of the chance of a wrong choice, of the mean cost, and of the budget for a target. */
    private static final double OF_THE_ERROR = 0.1;

    private static final double OF_THE_COST = 0.01;
    private static final double OF_THE_BUDGET = 0.02;

    private static final long PILOT = 1000;
    private static final double LONG_SEARCH = 2;

    private PlanPrecision() {}

    /** Takes the work of one replication. */
    static PrecisionGoal atBudget(double work, boolean stopsEarly) {
        String chances = "0.003 in each chance of a correct selection and a tenth of the chance of a wrong one";
        return goal(
                stopsEarly ? chances + ", and 1 % of the mean cost" : chances,
                ExperimentSimulator.usualReplications(work));
    }

    /** Takes the work of one replication. */
    static PrecisionGoal toTarget(double work) {
        // With a few hundred runs a budget would be off by a quarter, so a long search is allowed more work.
        long fewest = Math.min(2 * PILOT, ExperimentSimulator.usualReplications(work / LONG_SEARCH));
        return goal("2 % of each budget", Math.max(fewest, ExperimentSimulator.usualReplications(work)));
    }

    /** Where the cap is near, a pilot would save little. */
    private static PrecisionGoal goal(String words, long most) {
        return new PrecisionGoal(1, words, most <= 5 * PILOT ? most : PILOT, most);
    }

    static double errorAtBudget(List<DesignFigures> designs) {
        double largest = 0;
        for (DesignFigures design : designs) {
            Figure chance = design.correctSelection();
            if (chance.accuracy() == Figure.Accuracy.SIMULATED) {
                double allowed = Math.min(OF_A_CHANCE, OF_THE_ERROR * (1 - chance.value()));
                largest = Math.max(largest, allowed > 0 ? chance.standardError() / allowed : Double.POSITIVE_INFINITY);
                largest = Math.max(largest, relative(design.expectedCost()) / OF_THE_COST);
            }
        }
        return largest;
    }

    /** A design that seems to miss the target gets all the runs, since a few may be unlucky. */
    static double errorToTarget(List<DesignFigures> designs) {
        return designs.stream()
                .mapToDouble(design ->
                        design.budget().map(PlanPrecision::relative).orElse(Double.POSITIVE_INFINITY) / OF_THE_BUDGET)
                .max()
                .orElseThrow();
    }

    private static double relative(Figure figure) {
        return figure.value() > 0 ? figure.standardError() / figure.value() : 0;
    }
}
