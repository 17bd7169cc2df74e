package org.seqbayes.allocation.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;

/** Each evaluation of a risk can take seconds, so their number matters as well as the answer. */
class BudgetSearchTest {
    private final List<Double> tried = new ArrayList<>();

    /** The prior variance is 1/12. */
    private double search(double cost, double target, double guess, DoubleUnaryOperator risk) {
        return new BudgetSearch(Problems.model(Problems.of(0, "beta:1,1@" + cost)), target).from(guess, budget -> {
            tried.add(budget);
            return risk.applyAsDouble(budget);
        });
    }

    @ParameterizedTest
    @CsvSource({"1,5000,4", "1,4000,4", "1,900,5", "1,0,8", "0.25,1000,4", "0.25,900,5"})
    void aLinearPrecisionIsSolvedByInterpolation(double cost, double guess, int evaluations) {
        assertThat(search(cost, 1 / 3012.0, guess, budget -> 1 / (12 + 3 * budget)))
                .isEqualTo(1000);
        assertThat(tried).hasSizeLessThanOrEqualTo(evaluations).doesNotHaveDuplicates();
    }

    /** Interpolation alone would creep towards a jump, one test at a time. */
    @ParameterizedTest
    @CsvSource({"777,1e-2", "777,1e-12", "1,1e-2", "99999,1e-12"})
    void aJumpIsFoundByHalving(double jump, double after) {
        assertThat(search(1, 1e-2, 100_000, budget -> budget < jump ? 0.05 : after))
                .isEqualTo(jump);
        assertThat(tried).hasSizeLessThan(42).doesNotHaveDuplicates();
    }

    @Test
    void aTargetThatIsMetTakesNoBudget() {
        assertThat(search(1, 1 / 12.0, 5, budget -> 1 / 12.0)).isZero();
        assertThat(tried).isEmpty();
    }

    @Test
    void theSearchEndsAtTheMostTests() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> search(2, 1e-3, 0, budget -> 0.01))
                .withMessage("targetSd takes more than 1000000000 tests");
        assertThat(tried).endsWith(2.0 * (Problem.MAX_TESTS - 1));
    }

    @ParameterizedTest
    @CsvSource({"0.4,0.6,10.2", "30,50,20", "3,3.000001,10.11"})
    void budgetsAreMultiplesOfAStepThatDividesTheCosts(double first, double second, double budget) {
        BudgetSearch search =
                new BudgetSearch(Problems.model(Problems.of(0, "beta:1,1@" + first, "beta:1,1@" + second)), 1e-3);
        assertThat(search.from(0, spent -> spent < 10.1095 ? 0.01 : 1e-4)).isEqualTo(budget);
    }

    @Test
    void aSmallBudgetIsMovedPastLargerOnesThatMissTheTarget() {
        BudgetSearch search = new BudgetSearch(Problems.model(Problems.of(0, "beta:1,1")), 0.01);
        DoubleUnaryOperator bumpy = budget -> budget == 7 || budget == 14 || budget == 41 ? 0.02 : 0.005;
        assertThat(search.lasting(5, bumpy)).isEqualTo(15);
        assertThat(search.lasting(15, bumpy)).isEqualTo(15);
        assertThat(search.lasting(40, bumpy)).isEqualTo(40);
    }
}
