package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;

class ObservedFailuresTest {
    private static double[] shares(Inspections.Builder data) {
        return ObservedFailures.of(data.build()).orElseThrow().steps().stream()
                .mapToDouble(ObservedFailures.Step::after)
                .toArray();
    }

    /** The example of Kaplan and Meier (1958), whose survival estimates are 7/8, 7/10, 21/40 and 21/80. */
    @Test
    void givesThePrintedProductLimit() {
        Inspections.Builder data = Inspections.builder();
        DoubleStream.of(0.8, 3.1, 5.4, 9.2).forEach(age -> data.failed(age, 1));
        DoubleStream.of(1.0, 2.7, 7.0, 12.1).forEach(age -> data.survived(age, 1));
        assertThat(shares(data)).containsExactly(new double[] {1 / 8.0, 3 / 10.0, 19 / 40.0, 59 / 80.0}, within(1e-12));
    }

    /** At ages 2, 3 and 5 there are 3, 2 and 4 units at risk: one that enters at 3 is not yet, and one last seen at 5 still is. */
    @Test
    void countsALateUnitOnlyFromItsEntry() {
        Inspections.Builder data = Inspections.builder()
                .entered(1, 3)
                .entered(3, 1)
                .entered(4, 2)
                .failed(2, 1)
                .failed(3, 1)
                .failed(5, 1)
                .survived(5, 1)
                .survived(9, 2);
        assertThat(shares(data)).containsExactly(new double[] {1 / 3.0, 2 / 3.0, 3 / 4.0}, within(1e-12));
        assertThat(ObservedFailures.of(data.build()).orElseThrow().from()).isEqualTo(1);
    }

    /** For units inspected once, the estimate pools adjacent proportions that fall (Ayer and others, 1955). */
    @Test
    void poolsAdjacentViolators() {
        Inspections.Builder data = Inspections.builder();
        int[] failed = {1, 4, 2, 7};
        for (int i = 0; i < failed.length; i++) {
            data.failedBetween(0, i + 1, failed[i]).survived(i + 1, 10 - failed[i]);
        }
        assertThat(shares(data)).containsExactly(new double[] {0.1, 0.3, 0.7}, within(1e-6));
    }

    /** The likelihood is p²·q·(p + q)⁵, so the masses are 2/3 and 1/3. */
    @Test
    void sharesOverlappingIntervals() {
        Inspections.Builder data = Inspections.builder()
                .failedBetween(0, 2, 2)
                .failedBetween(3, 5, 1)
                .failedBetween(1, 4, 5);
        assertThat(shares(data)).containsExactly(new double[] {2 / 3.0, 1}, within(1e-6));
        assertThat(ObservedFailures.of(data.build()).orElseThrow().steps())
                .extracting(ObservedFailures.Step::from)
                .containsExactly(1.0, 3.0);
    }

    /** Of 10 units, 2 fail by the first look; 12 join the other 8 there, and 5 of the 20 fail by the second. */
    @Test
    void allowsForLateEntryAmongIntervals() {
        Inspections.Builder data = Inspections.builder()
                .failedBetween(0, 1, 2)
                .entered(1, 12)
                .failedBetween(1, 2, 5)
                .survived(2, 15);
        assertThat(shares(data)).containsExactly(new double[] {0.2, 0.4}, within(1e-6));
    }

    @Test
    void plotsAnExactFailureHalfwayUpItsStep() {
        List<ObservedFailures.Step> steps = ObservedFailures.of(Inspections.of(Lifetimes.ofFailures(0, 7)))
                .orElseThrow()
                .steps();
        assertThat(steps).extracting(ObservedFailures.Step::plotted).containsExactly(0.25, 0.75);
    }
}
