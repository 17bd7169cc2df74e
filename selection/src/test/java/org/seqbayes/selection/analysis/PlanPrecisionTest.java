package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.precision.PrecisionGoal;
import org.seqbayes.selection.experiment.Performance;

class PlanPrecisionTest {
    private static final Figure NONE = Figure.exact(0);

    private static DesignFigures design(Figure chance, Figure cost, Figure... budget) {
        return DesignFigures.of(
                "any",
                new Performance(chance, NONE, NONE, cost, NONE, NONE, NONE, Optional.empty()),
                Arrays.stream(budget).findAny());
    }

    private static double error(Figure chance, Figure cost) {
        return PlanPrecision.errorAtBudget(List.of(design(chance, cost), design(Figure.exact(1), NONE)));
    }

    @Test
    void theErrorAtABudgetIsTheLargestMultipleOfWhatIsAllowed() {
        assertRelative(error(Figure.simulated(0.5, 0.006), NONE), 2, 1e-12);
        assertRelative(error(Figure.simulated(0.99, 0.006), NONE), 6, 1e-12);
        assertRelative(error(Figure.simulated(0.5, 0.006), Figure.simulated(50, 2)), 4, 1e-12);
        assertThat(error(Figure.simulated(1, 0), NONE)).isInfinite();
        assertThat(error(Figure.exact(0.5), NONE)).isZero();
    }

    @Test
    void theErrorToATargetIsInFiftiethsOfTheBudget() {
        DesignFigures found = design(NONE, NONE, Figure.simulated(200, 12));
        assertRelative(
                PlanPrecision.errorToTarget(List.of(found, design(NONE, NONE, Figure.simulated(0, 0)))), 3, 1e-12);
        assertThat(PlanPrecision.errorToTarget(List.of(found, design(NONE, NONE))))
                .isInfinite();
    }

    @Test
    void aPilotIsRunOnlyFarBelowTheCap() {
        assertThat(PlanPrecision.toTarget(3e4)).isEqualTo(new PrecisionGoal(1, "2 % of each budget", 5000, 5000));
        assertThat(PlanPrecision.toTarget(2.5e4)).isEqualTo(new PrecisionGoal(1, "2 % of each budget", 1000, 6000));
        assertThat(PlanPrecision.atBudget(1, true).words()).endsWith("1 % of the mean cost");
        assertThat(PlanPrecision.atBudget(1, false).words()).endsWith("the chance of a wrong one");
    }
}
