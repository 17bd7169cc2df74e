package org.seqbayes.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

class SystemEstimateTest {
    private static final Simulation SIMULATION = Simulation.of(60_000);

    private static SystemEstimate estimate(Problem problem) {
        return SystemEstimate.of(problem.start(), 0.95, SIMULATION);
    }

    /** beta(a, b) times beta(a + b, c) is beta(a, b + c), and likewise for a third factor. */
    @ParameterizedTest
    @CsvSource({"3,2,4", "40,2,1", "1e9,1,2", "0.5,0.3,0.4"})
    void productsOfBetasMatchTheirClosedForm(double a, double b, double c) {
        SystemEstimate one = estimate(Problems.of(0, "beta:" + a + "," + (b + c)));
        SystemEstimate.Interval exact = one.unreliability().orElseThrow();
        SystemEstimate two = estimate(Problems.of(0, "beta:" + a + "," + b, "beta:" + (a + b) + "," + c));
        SystemEstimate.Interval pair = two.unreliability().orElseThrow();
        assertThat(pair.mean()).isCloseTo((b + c) / (a + b + c), withinPercentage(1e-10));
        assertThat(pair.lower().value()).isCloseTo(exact.lower().value(), withinPercentage(1e-4));
        assertThat(pair.upper().value()).isCloseTo(exact.upper().value(), withinPercentage(1e-4));
        assertThat(two.sd()).isCloseTo(one.sd(), withinPercentage(1e-8));
        assertThat(two.value().lower().value() + pair.upper().value()).isCloseTo(1, within(1e-15));

        SystemEstimate dual = estimate(Problems.of(0, "beta:" + b + "," + a, "beta:" + c + "," + (a + b))
                .withStructure(Structure.parse("parallel(A,B)")));
        assertThat(dual.value().upper().value()).isCloseTo(exact.upper().value(), withinPercentage(1e-4));

        SystemEstimate.Interval three = estimate(Problems.of(
                        0,
                        "beta:" + a + "," + b,
                        "beta:" + (a + b) + "," + c / 2,
                        "beta:" + (a + b + c / 2) + "," + c / 2))
                .unreliability()
                .orElseThrow();
        assertThat(three.lower().value())
                .isCloseTo(exact.lower().value(), within(4 * three.lower().standardError()));
        assertThat(three.upper().value())
                .isCloseTo(exact.upper().value(), within(4 * three.upper().standardError()));
        assertThat(three.upper().standardError()).isLessThan(0.05 * one.sd());
    }

    /** The limits of a uniform quantity have the standard error √(p(1 − p)/n); a component that does not matter forces simulation. */
    @Test
    void simulatedLimitsStateTheirError() {
        Problem problem =
                Problems.of(0, "beta:1,1", "beta:1,1").withStructure(Structure.parse("series(A,parallel(A,B))"));
        SystemEstimate.Interval interval =
                SystemEstimate.of(problem.start(), 0.5, SIMULATION).value();
        double error = Math.sqrt(0.25 * 0.75 / 60_000);
        assertThat(interval.lower().standardError()).isCloseTo(error, withinPercentage(20));
        assertThat(interval.upper().value()).isCloseTo(0.75, within(4 * error));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SystemEstimate.of(problem.start(), 0.5, Simulation.of(39)))
                .withMessageStartingWith("replications must be from 40");
        assertThat(SystemEstimate.suggestedReplications(problem)).isEqualTo(750_000);
    }

    /** Three failure rates of about 1e-15, each exponential, sum to a gamma quantity. */
    @Test
    void simulatedUnreliabilityKeepsItsDigits() {
        Figure lower = estimate(Problems.of(0, "beta:1e15,1", "beta:1e15,1", "beta:1e15,1"))
                .unreliability()
                .orElseThrow()
                .lower();
        assertThat(lower.value())
                .isCloseTo(Priors.gamma(3, 1).distribution().quantile(0.025) * 1e-15, withinPercentage(3));
    }

    /** The 97.5 % point of the product of two standard normals, from the integral of K₀/π. */
    @Test
    void aProductCanBeNegative() {
        SystemEstimate estimate = estimate(Problems.of(0, "normal:0,1", "normal:0,3"));
        assertThat(estimate.value().lower().value()).isCloseTo(-3 * 2.181948984, within(1e-6));
        assertThat(estimate.value().upper().value()).isCloseTo(3 * 2.181948984, within(1e-6));
        assertThat(estimate.unreliability()).isEmpty();
    }

    /** Alone, A would leave 1·(9 + 0.25) and B 0.25·(1 + 1). */
    @Test
    void sharesFollowWhatEachComponentWouldLeave() {
        assertThat(estimate(Problems.of(0, "normal:1,1", "normal:3,0.5"))
                        .shares()
                        .get(0))
                .isCloseTo(9.25 / 9.75, within(1e-14));
    }

    @Test
    void limitsMatchSciPyAndSimulation() {
        Limits beta = Limits.of(Problems.of(0, "beta:0.5,0.01", "beta:1,1"), SIMULATION);
        assertThat(beta.sequential().value()).isCloseTo(0.169510740678, within(1e-11));
        assertThat(beta.fixed()).isCloseTo(0.201966212344, within(1e-11));
        assertThat(Limits.of(Problems.of(0, "normal:1,1", "normal:3,0.5"), SIMULATION)
                        .sequential()
                        .value())
                .isCloseTo(18.2497856474, within(1e-8));
        // With lifetimes alone the best shares do not depend on the means, so adapting gains nothing.
        Limits lives =
                Limits.of(Problems.of(0, "inverse-gamma:3,2@4", "inverse-gamma:5,8", "inverse-gamma:4,1"), SIMULATION);
        assertThat(lives.sequential().value()).isCloseTo(lives.fixed(), withinPercentage(1e-10));

        // A component that does not matter sends the same system down the simulated path.
        Figure exact = Limits.of(
                        Problems.of(0, "beta:3,1@2", "beta:1,2").withStructure(Structure.parse("parallel(A,B)")),
                        SIMULATION)
                .sequential();
        Figure simulated = Limits.of(
                        Problems.of(0, "beta:3,1@2", "beta:1,2", "beta:1,1")
                                .withStructure(Structure.parse("parallel(A,B,series(A,C))")),
                        SIMULATION)
                .sequential();
        assertThat(simulated.accuracy()).isEqualTo(Figure.Accuracy.SIMULATED);
        assertThat(simulated.value()).isCloseTo(exact.value(), within(4 * simulated.standardError()));
    }
}
