package org.seqbayes.allocation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinomialMassesTest {
    /** The urn of Pólya, one test at a time. */
    private static double[] urn(int tests, double successes, double failures, int step) {
        double[] masses = {1};
        for (int made = 0; made < tests; made++) {
            double[] next = new double[made + 2];
            for (int k = 0; k <= made; k++) {
                double all = successes + failures + step * made;
                next[k + 1] += masses[k] * (successes + step * k) / all;
                next[k] += masses[k] * (failures + step * (made - k)) / all;
            }
            masses = next;
        }
        return masses;
    }

    @ParameterizedTest
    @CsvSource({"0,1,1", "7,0.5,0.01", "12,3,9", "900,4000,1000", "900,0.2,5000"})
    void massesAreThoseOfTheUrn(int tests, double successes, double failures) {
        assertThat(BinomialMasses.predicted(tests, successes, failures))
                .containsExactly(urn(tests, successes, failures, 1), within(1e-13));
        assertThat(BinomialMasses.known(tests, successes / (successes + failures)))
                .containsExactly(urn(tests, successes, failures, 0), within(1e-13));
    }

    @Test
    void certainAndRemoteOutcomes() {
        assertThat(BinomialMasses.known(2, 1)).containsExactly(0, 0, 1);
        assertThat(BinomialMasses.known(2, 0)).containsExactly(1, 0, 0);
        assertThat(BinomialMasses.known(298, 0.5)[0]).isCloseTo(Math.scalb(1.0, -298), withinPercentage(1e-9));
        assertThat(BinomialMasses.known(299, 0.5)[0]).isZero();
    }
}
