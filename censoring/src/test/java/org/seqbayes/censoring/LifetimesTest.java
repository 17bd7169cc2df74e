package org.seqbayes.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes.Entry;
import org.seqbayes.core.Statistic;

class LifetimesTest {
    private final Lifetimes sample = Lifetimes.builder()
            .failed(5, 2)
            .survived(9, 3)
            .failed(0, 1)
            .survived(5, 1)
            .failed(7, 1)
            .failed(8, 0)
            .build();

    @Test
    void countsAtAnyMoment() {
        assertThat(sample.entries())
                .containsExactly(new Entry(0, 1, 0), new Entry(5, 2, 1), new Entry(7, 1, 0), new Entry(9, 0, 3));
        assertThat(sample.statistic()).isEqualTo(new Statistic(4, 49));
        assertThat(sample.survivors()).isEqualTo(4);
        assertThat(sample.lastTime()).isEqualTo(9);
        assertThat(Lifetimes.ofFailures().lastTime()).isZero();
        assertThat(sample.failuresAt(5)).isEqualTo(3);
        assertThat(sample.runningAt(5)).isEqualTo(4);
        assertThat(sample.totalTimeAt(6)).isEqualTo(39);
        assertThat(sample).hasToString("Lifetimes[units=8, failures=4, totalTime=49.0]");
    }

    @Test
    void censorsByTimeOrByFailure() {
        assertThat(sample.censoredAt(5).entries()).containsExactly(new Entry(0, 1, 0), new Entry(5, 2, 5));
        assertThat(sample.censoredAt(20)).isEqualTo(sample);
        assertThat(sample.censoredAtFailure(2).entries()).containsExactly(new Entry(0, 1, 0), new Entry(5, 1, 6));
        assertThat(sample.censoredAtFailure(4))
                .isEqualTo(sample.censoredAt(7))
                .hasSameHashCodeAs(sample.censoredAt(7))
                .isNotEqualTo(sample);
    }

    @Test
    void countsAreNotExpanded() {
        Lifetimes many = Lifetimes.builder().survived(2, Lifetimes.MAX_UNITS).build();
        assertThat(many.totalTime()).isEqualTo(2e15);
        assertThat(Lifetimes.ofFailures(9, 8, 7, 6, 5, 4, 3, 2, 1, -0.0, 0).entries())
                .hasSize(10);
    }

    @Test
    void refusesBadValues() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.ofFailures(-2))
                .withMessage("time must be 0 or more, but is -2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.builder().failed(1, -1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.builder().failed(1, 1).survived(1, Lifetimes.MAX_UNITS));
        assertThatIllegalArgumentException().isThrownBy(() -> sample.censoredAtFailure(5));
    }
}
