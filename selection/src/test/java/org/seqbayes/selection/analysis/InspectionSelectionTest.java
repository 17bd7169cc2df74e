package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.notes.Note;
import org.seqbayes.selection.Selection;

class InspectionSelectionTest {
    /** Rows of entry, last seen working, found failed, and count. */
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static final double[][] A = {{0, 0, 2, 2}, {0, 2, 5, 4}, {1, 5, 9, 5}, {0, 4, 4, 1}, {3, 9, NEVER, 4}};
    private static final double[][] B = {{0, 0, 3, 1}, {2, 3, 6, 4}, {0, 6, 10, 5}, {0, 10, NEVER, 6}};
    private static final double STEP = 0.01;

    private static Inspections of(double[][] rows) {
        Inspections.Builder group = Inspections.builder();
        for (double[] row : rows) {
            group.entered(row[0], (long) row[3]);
            if (row[2] == NEVER) {
                group.survived(row[1], (long) row[3]);
            } else {
                group.failedBetween(row[1], row[2], (long) row[3]);
            }
        }
        return group.build();
    }

    private static SelectionAnalysis analysis() {
        return SelectionAnalysis.of(DataSource.ofInspections(ImmutableMap.of("A", of(A), "B", of(B))))
                .withModel(LifetimeModel.named("weibull"));
    }

    private static double likelihood(double[][] rows, double shape, double theta) {
        double product = 1;
        for (double[] row : rows) {
            double from = Math.pow(row[1], shape);
            double failing = row[1] == row[2]
                    ? shape * from / row[1] / theta
                    : -Math.expm1((from - Math.pow(row[2], shape)) / theta);
            product *= Math.pow(Math.exp((Math.pow(row[0], shape) - from) / theta) * failing, row[3]);
        }
        return product;
    }

    /** Sums over a grid of log θ: the joint mass, the part where A is best, and the mass times A's mean life. */
    private static double[] sums(double shape, DoubleUnaryOperator prior) {
        double massA = 0;
        double massB = 0;
        double best = 0;
        double mean = 0;
        for (double u = -2; u < 16; u += STEP) {
            double theta = Math.exp(u);
            double a = prior.applyAsDouble(theta) * likelihood(A, shape, theta);
            double b = prior.applyAsDouble(theta) * likelihood(B, shape, theta);
            best += a * (massB + b / 2);
            mean += a * Math.exp(LogGamma.value(1 + 1 / shape) + u / shape);
            massA += a;
            massB += b;
        }
        return new double[] {massA * massB, best, mean * massB};
    }

    /** The grid's own error in a probability is about 2e-5. */
    private static void agrees(SelectionAnalysis analysis, double[] sums) {
        Selection.Group group = analysis.run().selection().group("A");
        assertThat(group.probabilityBest().value()).isCloseTo(sums[1] / sums[0], within(5e-5));
        assertThat(group.posterior().mean()).isCloseTo(sums[2] / sums[0], within(1e-5));
    }

    private static double inverseGamma(double scale, double theta) {
        return Math.pow(scale / theta, 2) * Math.exp(-scale / theta);
    }

    @Test
    void knownShapeAgreesWithAGridUnderEachKindOfPrior() {
        SelectionAnalysis known = analysis().withShape(2);
        agrees(known.withPrior(Priors.inverseGamma(2, 50)), sums(2, theta -> inverseGamma(50, theta)));
        agrees(
                known.withPrior(Mixture.of(
                        List.of(0.3, 0.7), List.of(Priors.inverseGamma(2, 50), Priors.inverseGamma(2, 400)))),
                sums(2, theta -> 0.3 * inverseGamma(50, theta) + 0.7 * inverseGamma(400, theta)));
        agrees(
                known.withPrior(Prior.parse("lognormal:5,0.5")),
                sums(2, theta -> Math.exp(-2 * Math.pow(Math.log(Math.sqrt(Math.PI * theta) / 2 / 5), 2))));
        double pooled = IntStream.range(0, 20_000)
                .mapToObj(i -> 50 + i * 0.005)
                .max(Comparator.comparingDouble(theta -> likelihood(A, 2, theta) * likelihood(B, 2, theta)))
                .orElseThrow();
        agrees(known, sums(2, theta -> Math.pow(1 + theta / pooled, -2)));
    }

    @Test
    void unknownShapeAgreesWithAGrid() {
        double[] total = new double[3];
        for (double logShape = -1; logShape < 1.8; logShape += 0.04) {
            double[] at = sums(Math.exp(logShape), theta -> inverseGamma(50, theta));
            Arrays.setAll(total, i -> total[i] + at[i]);
        }
        agrees(analysis().withPrior(Priors.inverseGamma(2, 50)), total);
    }

    @Test
    void narrowIntervalsGiveTheAnswerOfExactTimes() {
        Map<String, Lifetimes> exact = ImmutableMap.of(
                "A",
                Lifetimes.ofFailures(3, 8, 11, 20),
                "B",
                Lifetimes.ofFailures(5, 14, 22, 40, 50).censoredAt(25),
                "C",
                Lifetimes.builder().survived(9, 2).build());
        Map<String, Inspections> narrow = Maps.transformValues(exact, group -> {
            Inspections.Builder builder = Inspections.builder();
            group.entries()
                    .forEach(entry -> builder.failedBetween(entry.time() - 1e-4, entry.time() + 1e-4, entry.failures())
                            .survived(entry.time(), entry.survivors()));
            return builder.build();
        });
        for (LifetimeModel model :
                List.of(LifetimeModel.exponential(), LifetimeModel.weibull(0.6), LifetimeModel.named("weibull"))) {
            Selection expected = SelectionAnalysis.of(DataSource.ofLifetimes(exact))
                    .withModel(model)
                    .run()
                    .selection();
            Selection found = SelectionAnalysis.of(DataSource.ofInspections(narrow))
                    .withModel(model)
                    .run()
                    .selection();
            for (Selection.Group group : expected.groups()) {
                Selection.Group same = found.group(group.name());
                assertThat(same.probabilityBest().value())
                        .isCloseTo(group.probabilityBest().value(), within(1e-6));
                assertThat(same.posterior().mean() / group.posterior().mean()).isCloseTo(1, within(1e-5));
                assertThat(same.expectedLoss().value() / group.expectedLoss().value())
                        .isCloseTo(1, within(1e-5));
            }
        }
    }

    @Test
    void saysWhatIsAbsentRejectedOrRefused() {
        SelectionResult result = analysis().withShape(0.5).run();
        assertThat(result.lifetimes()).isEmpty();
        assertThat(result.notes())
                .anyMatch(note -> note.kind() == Note.Kind.UNAVAILABLE)
                .anyMatch(note -> note.kind() == Note.Kind.MODEL && note.isWarning());
        assertThat(result).isEqualTo(analysis().withShape(0.5).run());
        assertThat(analysis().withShape(2).run().notes()).noneMatch(Note::isWarning);
    }
}
