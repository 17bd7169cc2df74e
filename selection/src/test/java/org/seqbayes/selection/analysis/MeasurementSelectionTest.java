package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Sample;
import org.seqbayes.selection.Selection;

class MeasurementSelectionTest {
    private static SelectionResult select(double offset) {
        return SelectionAnalysis.of(DataSource.ofMeasurements(
                        ImmutableMap.of("A", Sample.ofSummary(3, offset, 2), "B", Sample.ofSummary(3, offset + 1, 1))))
                .run();
    }

    /** With 2 degrees of freedom, t has a closed distribution function, and t = √2·tan(u) has the density cos(u)/2 in u. */
    @Test
    void agreesWithQuadratureAtAnyOffset() {
        int steps = 200_000;
        double best = 0;
        double loss = 0;
        for (int i = 0; i < steps; i++) {
            double u = Math.PI * ((i + 0.5) / steps - 0.5);
            double mass = Math.cos(u) / 2 * Math.PI / steps;
            double t = (1 + Math.sqrt(2.0 / 3) * Math.tan(u)) / (2 / Math.sqrt(3));
            best += mass * (0.5 + t / (2 * Math.sqrt(2 + t * t)));
            loss += mass * 2 / Math.sqrt(3) * (Math.sqrt(2 + t * t) - t) / 2;
        }
        for (double offset : new double[] {0, 1e12}) {
            Selection.Group group = select(offset).selection().group("B");
            assertThat(group.probabilityBest().value()).isCloseTo(best, within(1e-6));
            assertThat(group.expectedLoss().value()).isCloseTo(loss, within(1e-6));
        }
    }

    @Test
    void lifetimesThatHardlyScatterEarnAWarning() {
        assertThat(notes(Lifetimes.ofFailures(1000.1, 1000.3, 1000.2), Lifetimes.ofFailures(1000.4, 1000.2, 1000.6)))
                .contains("measurements");
        assertThat(notes(Lifetimes.ofFailures(60, 100, 130), Lifetimes.ofFailures(80, 150, 190)))
                .doesNotContain("measurements");
    }

    private static String notes(Lifetimes first, Lifetimes second) {
        return SelectionAnalysis.of(DataSource.ofLifetimes(Map.of("A", first, "B", second)))
                .run()
                .notes()
                .toString();
    }
}
