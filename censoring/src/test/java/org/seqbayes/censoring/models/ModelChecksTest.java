package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

class ModelChecksTest {
    private static List<String> doubts(Lifetimes... groups) {
        Notes notes = new Notes();
        MeasurementCheck.warn(notes, List.of(groups));
        return notes.toList().stream().map(Note::toString).toList();
    }

    /** Returns two lives on each side of a centre, whose logarithms have the standard deviation of a Weibull shape. */
    private static Lifetimes.Builder scattered(double centre, double shape) {
        double step = Math.PI / (Math.sqrt(8) * shape);
        return Lifetimes.builder().failed(centre * Math.exp(-step), 2).failed(centre * Math.exp(step), 2);
    }

    @Test
    void aShapeAboveEightSuggestsMeasurements() {
        assertThat(doubts(scattered(50, 7.9).build())).isEmpty();
        assertThat(doubts(scattered(50, 8.1).build()))
                .singleElement()
                .asString()
                .contains("about 8.1,");
        assertThat(doubts(
                        scattered(50, 20).build(),
                        scattered(900, 20).build(),
                        Lifetimes.builder().failed(7, 9).build()))
                .singleElement()
                .asString()
                .contains("about 20,");
    }

    @Test
    void survivorsZerosOrTooFewValuesDoNot() {
        assertThat(doubts(scattered(50, 20).survived(50, 1).build())).isEmpty();
        assertThat(doubts(scattered(50, 20).build(), Lifetimes.ofFailures(0))).isEmpty();
        assertThat(doubts(Lifetimes.ofFailures(99, 100, 101))).isEmpty();
    }

    @Test
    void theResolutionDividesEveryTime() {
        assertThat(Resolution.of(List.of(Lifetimes.ofFailures(0, 1.5), Lifetimes.ofFailures(4, 2.25))))
                .isCloseTo(0.25, within(1e-15));
        assertThat(Resolution.of(List.of(Lifetimes.ofFailures(0, 2000, 2000 * Math.sqrt(2)))))
                .isEqualTo(2000);
        assertThat(Resolution.of(List.of(Lifetimes.ofFailures(0)))).isOne();
        assertThat(Resolution.of(List.of(Lifetimes.ofFailures(4, 8)))).isOne();
    }

    /** The fit of the whole likelihood shares no code with the profile, and agrees with R's survreg elsewhere. */
    @ParameterizedTest
    @CsvSource({"0, 1", "3, 1", "0, 9", "0, 0.05"})
    void theProfileAgreesWithTheFullLikelihood(int zeros, double power) {
        Lifetimes lives = Lifetimes.builder()
                .failed(0, zeros)
                .failed(Math.pow(4, power), 2)
                .failed(Math.pow(6, power), 1)
                .survived(Math.pow(14, power), 2)
                .build();
        LifeLikelihood likelihood = new LifeLikelihood(LifetimeModels.WEIBULL, Inspections.of(lives));
        MaximumLikelihoodFit best = MaximumLikelihoodFit.of(likelihood).orElseThrow();
        ShapeTest test = ShapeTest.of(
                        ShapeTest.weibull(List.of(
                                lives, Lifetimes.builder().survived(0, 2).build())),
                        2)
                .orElseThrow();
        assertThat(test.shape()).isCloseTo(best.shape(), withinPercentage(1e-6));
        assertThat(test.gain())
                .isCloseTo(
                        best.logLikelihood()
                                - MaximumLikelihoodFit.at(likelihood, 2)
                                        .orElseThrow()
                                        .logLikelihood(),
                        within(1e-8));
        assertThat(test.hasMaximum()).isTrue();
    }

    /** For the lives 1/e and e the modified profile is log β − 2 log cosh β, which peaks where 2β tanh β is 1. */
    @Test
    void theModifiedProfileGivesUpOneFailure() {
        ShapeTest test = ShapeTest.modified(ShapeTest.weibull(List.of(Lifetimes.ofFailures(1 / Math.E, Math.E))), 3)
                .orElseThrow();
        double shape = test.shape();
        assertThat(2 * shape * Math.tanh(shape)).isCloseTo(1, within(1e-8));
        assertThat(test.gain())
                .isCloseTo(Math.log(shape / 3) - 2 * Math.log(Math.cosh(shape) / Math.cosh(3)), within(1e-9));
        assertThat(ShapeTest.modified(ShapeTest.weibull(List.of(Lifetimes.ofFailures(5))), 1))
                .isEmpty();
        assertThat(new ShapeTest(2, 3.841459 / 2, 1).pValue()).isCloseTo(0.05, within(1e-6));
    }

    @Test
    void aRejectionGivesItsEvidence() {
        Notes notes = new Notes();
        ShapeTest.warnIfRejected(List.of(Lifetimes.ofFailures(1 / Math.E, Math.E)), 9, "so beware.", notes);
        ShapeTest.warnIfRejected(List.of(Lifetimes.builder().failed(100, 8).build()), 1, "so beware.", notes);
        assertThat(notes.toList().get(0).toString())
                .contains("The Weibull shape of 9 is rejected (the data show a Weibull shape near 0.772, p = ~");
        assertThat(notes.toList().get(1))
                .hasToString(
                        "Warning: The exponential model is rejected (the failures all come at one time), so beware.");
    }

    @Test
    void eventsAtTheEndsOfAWindowAreInIt() {
        Lifetimes log = Lifetimes.builder()
                .failed(0.5, 1)
                .failed(1, 1)
                .survived(4, 2)
                .failed(10, 2)
                .build();
        assertThat(ExponentialSample.of(log, 6, false, 1, 10))
                .isEqualTo(Lifetimes.builder()
                        .failed(0, 1)
                        .survived(3, 2)
                        .failed(9, 2)
                        .survived(9, 1)
                        .build());
        assertThat(ExponentialSample.of(log, 6, true, 1, 10))
                .isEqualTo(Lifetimes.builder()
                        .failed(0, 1)
                        .failed(9, 1)
                        .survived(0, 1)
                        .build());
    }
}
