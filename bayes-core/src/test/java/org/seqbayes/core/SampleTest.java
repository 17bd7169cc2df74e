package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void keepsSquaresBesideALargeOffset() {
        Sample sample = Sample.of(1e12 + 1, 1e12 + 2, 1e12 + 6);
        assertThat(sample.mean()).isEqualTo(1e12 + 3);
        assertThat(sample.centredSquares()).hasValue(14);
    }

    @Test
    void mergesInTheDetailThatBothHave() {
        Sample merged = Sample.ofSummary(3, 3, Math.sqrt(7)).plus(Sample.of(10, 11));
        assertThat(merged.mean()).isCloseTo(6, within(1e-14));
        assertThat(merged.centredSquares().orElseThrow()).isCloseTo(25 + 16 + 0 + 16 + 25, within(1e-12));
        assertThat(merged.observations()).isEmpty();
        assertThat(Sample.of(1, 2).plus(Sample.NONE).plus(Sample.of(6))).isEqualTo(Sample.of(1, 2, 6));
        assertThat(merged.plus(Sample.of(new Statistic(2, 5)))).isEqualTo(Sample.of(new Statistic(7, 35)));
    }

    @Test
    void refusesImpossibleSummaries() {
        assertThatThrownBy(() -> Sample.ofSummary(1, 2, 3)).hasMessageContaining("one observation");
        assertThatThrownBy(() -> Sample.ofSummary(4, 2, -1)).hasMessageContaining("-1");
        assertThatThrownBy(Sample.NONE::mean).hasMessageContaining("no mean");
    }
}
