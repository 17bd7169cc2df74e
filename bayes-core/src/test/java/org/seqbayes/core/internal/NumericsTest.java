package org.seqbayes.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.distributions.Distributions;

class NumericsTest {
    @Test
    void integratesKinksAndPoles() {
        assertThat(Quadrature.integrate(x -> Math.abs(x - 1), 1e-12, 0, 3)).isCloseTo(2.5, within(1e-10));
        assertThat(Quadrature.integrate(x -> x > 0.9999 ? 5 : 1, 1e-12, 0, 0.5, 1))
                .isCloseTo(1.0004, within(1e-10));
        double[] moments = Quadrature.integrate(
                2,
                (x, out) -> {
                    out[0] = Math.abs(x - 0.31) < 1e-6 ? 5e5 : 0;
                    out[1] = x * out[0];
                },
                x -> Math.max(0, Math.min(1, 0.5 + 5e5 * (x - 0.31))),
                1e-9,
                new double[] {0, 1});
        assertThat(moments).containsExactly(new double[] {1, 0.31}, within(1e-7));
        assertThat(Distributions.expectation(Priors.beta(0.1, 0.005).distribution(), x -> x, 1e-11))
                .isCloseTo(0.1 / 0.105, within(1e-9));
        assertThatThrownBy(() -> Quadrature.integrate(x -> 1 / x, 1e-9, 0, 1)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void findsRootsAtAnyScale() {
        assertThat(Roots.solve(x -> x * x - 2e-40, 0, 1e-19)).isCloseTo(Math.sqrt(2e-40), within(1e-34));
        assertThat(Roots.first(x -> x >= -3e-200, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .isEqualTo(-3e-200);
        assertThat(Roots.firstWhole(n -> n * n >= 50, 0, 100)).isEqualTo(8);
        assertThat(Roots.firstWhole(n -> false, 0, 100)).isEqualTo(100);
        assertThatThrownBy(() -> Roots.solve(x -> 1, 0, 1)).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "1234567.8,1234568",
        "0.000123456,0.0001235",
        "0.0000123456,1.235e-5",
        "-2.5,-2.5",
        "1e15,1e15",
        "123456789012345.6,123456789012346",
        "1234567890123456,1.235e15",
        "Infinity,infinite",
        "-Infinity,-infinite"
    })
    void roundsForPeople(double value, String text) {
        assertThat(Numbers.rounded(value, 4)).isEqualTo(text);
    }

    @Test
    void checksAdmitTheirBoundsAndNoMore() {
        assertThat(Require.within("x", 1.0, 1, 1)).isEqualTo(1);
        assertThat(Require.atLeast("x", 2, 2)).isEqualTo(2);
        assertThat(Require.probability("x", 0.5)).isEqualTo(0.5);
        for (double bad : new double[] {0, 1, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Require.probability("x", bad));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Require.atLeast("units", 0, 1))
                .withMessage("units must be 1 or more, but is 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Require.that(false, "%s and %s", 2.0, "b"))
                .withMessage("2 and b");
    }

    @Test
    void roundsToSignificantDigits() {
        assertThat(Numbers.significant(12_345.678, 2)).isEqualTo(12_000);
    }
}
