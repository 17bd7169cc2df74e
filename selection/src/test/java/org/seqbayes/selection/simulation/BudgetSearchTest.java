package org.seqbayes.selection.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.optimum.OptimalDesign;
import org.seqbayes.selection.steering.AdaptiveDesign;

class BudgetSearchTest {
    private static final Simulation RUNS = Simulation.of(50);
    private static final Protocol TRIALS =
            Bench.alike(2, Priors.beta(1, 1)).costs(2, 2).budget(21).protocol();

    /** The optimum's chances are exact, so only the search itself can be off. */
    private static BudgetSearch.Found find(Figure target, double guess) {
        return new BudgetSearch(TRIALS, Truth.BELIEVED, OptimalDesign.unsolved(), RUNS).find(target, guess);
    }

    @Test
    void stepsByHalvesUntilTheTargetIsBracketedFromEitherSide() {
        // By enumeration, five tests are right with the chance 0.771 and six with 0.781.
        BudgetSearch.Found up = find(Figure.exact(0.775), 3);
        BudgetSearch.Found down = find(Figure.exact(0.775), 100);
        assertThat(up.curve().keySet()).containsExactly(4.0, 6.0, 10.0, 12.0, 14.0, 16.0);
        assertThat(down.curve().keySet()).contains(8.0, 10.0, 12.0, 20.0);
        assertThat(up.budget().orElseThrow().value()).isEqualTo(12);
        assertThat(down.budget().orElseThrow().value()).isEqualTo(12);
    }

    @Test
    void theLogOfTheErrorIsInterpolatedInTheRootOfTheBudget() {
        // Two tests are wrong with the chance 1/3, and three with 4/15.
        BudgetSearch.Found found = find(Figure.simulated(0.68, 0.01), 4);
        double[] errors = found.curve().values().stream()
                .mapToDouble(chance -> 1 - chance.value())
                .toArray();
        assertRelative(errors[0], 1.0 / 3, 1e-9);
        assertRelative(errors[1], 4.0 / 15, 1e-9);
        DoubleUnaryOperator budget = error -> 2
                * Math.pow(
                        Math.sqrt(2)
                                + (Math.sqrt(3) - Math.sqrt(2))
                                        * Math.log(error / errors[0])
                                        / Math.log(errors[1] / errors[0]),
                        2);
        double slope = (budget.applyAsDouble(0.32 - 1e-6) - budget.applyAsDouble(0.32 + 1e-6)) / 2e-6;
        assertThat(found.budget().orElseThrow().value()).isEqualTo(6);
        assertRelative(found.budget().orElseThrow().standardError(), 0.01 * slope, 1e-6);
    }

    @Test
    void aTargetMayBeOutOfReachOrNeedNoTest() {
        BudgetSearch.Found missed = find(Figure.exact(0.99), 12);
        assertThat(missed.budget()).isEmpty();
        assertThat(missed.curve().keySet()).containsExactly(12.0, 18.0, 20.0);
        BudgetSearch.Found free = find(Figure.exact(0.5), 4);
        assertThat(free.budget()).contains(Figure.simulated(0, 0));
        assertThat(free.curve().keySet()).containsExactly(0.0, 2.0, 4.0);
    }

    @Test
    void aBracketWithNoErrorAtItsTopCountsHalfARunAsWrong() {
        // No test leaves a tie, and one test settles it.
        Protocol protocol = Bench.alike(2, Priors.normal(0, 9, 0.01)).budget(9).protocol();
        Figure budget = new BudgetSearch(
                        protocol, Truth.of(List.of(5.0, -5.0), OptionalDouble.empty()), new AdaptiveDesign(), RUNS)
                .find(Figure.simulated(0.9, 0.1), 0)
                .budget()
                .orElseThrow();
        assertThat(budget.value()).isEqualTo(1);
        assertRelative(budget.standardError(), 2 * Math.log(5) / Math.pow(Math.log(50), 2), 1e-12);
    }
}
