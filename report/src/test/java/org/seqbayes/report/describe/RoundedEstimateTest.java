package org.seqbayes.report.describe;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.support.Words;

class RoundedEstimateTest {
    @ParameterizedTest
    @CsvSource({
        "331.05, 42.098, 781.67, 331, lies between 42 and 782",
        "127.87, 72.83, 780074, 130, lies between 72 and 781000",
        "1000.12345, 1000.0111, 1000.2341, 1000.123, lies between 1000.011 and 1000.235",
        "-3.14159, -9.8765, 3.5911, -3.1, lies between -9.9 and 3.6",
        "0.5, 0.30000000000000004, 0.7000000000000001, 0.5, lies between 0.3 and 0.7",
        "635.34, 412.77, Infinity, 635, lies between 412 and infinite",
        "Infinity, 1669.04, Infinity, infinite, lies between 1660 and infinite"
    })
    void digitsFollowTheWidthAndLimitsMoveOutwards(
            double value, double lower, double upper, String estimate, String limits) {
        RoundedEstimate rounded = RoundedEstimate.of(value, lower, upper, false);
        assertThat(rounded.estimate()).isEqualTo(estimate);
        assertThat(rounded.between(Words::of)).isEqualTo(limits);
    }

    @ParameterizedTest
    @CsvSource({
        "0.91065, 0.75794, 0.97989, 0.911, lies between 0.757 and 0.98",
        "0.9999612, 0.61, 0.99999987, 0.999961, lies between 0.61 and 0.99999987",
        "1, 0.99912345, 1, over 0.999999999999, lies between 0.999123 and 1",
        "1, 1, 1, over 0.999999999999, is at least 0.999999999999",
        "0, 0, 0, 0, is below 1e-12"
    })
    void aShareNeverBecomesACertainty(double value, double lower, double upper, String estimate, String limits) {
        RoundedEstimate rounded = RoundedEstimate.of(value, lower, upper, true);
        assertThat(rounded.estimate()).isEqualTo(estimate);
        assertThat(rounded.between(Words::of)).isEqualTo(limits);
    }

    @Test
    void aRangeWhoseEndsReadAlikeIsNoRange() {
        assertThat(RoundedEstimate.range("3", "A", "5", "B", 2, "group")).isEqualTo("runs from 3 for A to 5 for B");
        assertThat(RoundedEstimate.range("3", "A", "3", "A", 2, "group")).isEqualTo("is about 3 for both groups");
        assertThat(RoundedEstimate.range("infinite", "A", "infinite", "C", 3, "group"))
                .isEqualTo("is infinite for all 3 groups");
    }
}
