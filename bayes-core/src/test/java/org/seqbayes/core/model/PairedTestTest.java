package org.seqbayes.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Roots;

class PairedTestTest {
    /** Returns log M, as the highest level that is reached. */
    private static double log(PairedTest test, double pairs, double sum, double squares) {
        return Roots.first(level -> !test.reaches(pairs, sum, squares, level), 1e-9, 100);
    }

    private static double integral(DoubleUnaryOperator function, double from, double to) {
        return IntStream.range(0, 2000)
                        .mapToDouble(step -> function.applyAsDouble(from + (to - from) * (step + 0.5) / 2000))
                        .sum()
                * (to - from)
                / 2000;
    }

    @Test
    void studentsRatioIsTheLikelihoodIntegratedOverTheEffectAndTheScale() {
        double pairs = 12;
        double sum = 9;
        double squares = 14;
        DoubleUnaryOperator likelihood = effect -> integral(
                inverse -> Math.pow(inverse, pairs - 1)
                        * Math.exp(-(squares * inverse * inverse - 2 * effect * sum * inverse + pairs * effect * effect)
                                / 2),
                0,
                6);
        double averaged = integral(
                effect -> 2 * Distributions.normal(0, 0.5).density(effect) * likelihood.applyAsDouble(effect), 0, 4);
        assertThat(log(PairedTest.STUDENT, pairs, sum, squares))
                .isCloseTo(Math.log(averaged / likelihood.applyAsDouble(0)), within(1e-5));
        assertThat(PairedTest.STUDENT.reaches(50, 50, 50, 1))
                .as("differences that are all alike")
                .isFalse();
    }

    @Test
    void theSignRatioIsTheLikelihoodIntegratedOverTheChanceOfAWin() {
        double averaged = integral(
                win -> 2 * Distributions.beta(4, 4).density(win) * Math.pow(2 * win, 21) * Math.pow(2 - 2 * win, 6),
                0.5,
                1);
        assertThat(log(PairedTest.SIGN, 100, 15, 27)).isCloseTo(Math.log(averaged), within(1e-5));
    }
}
