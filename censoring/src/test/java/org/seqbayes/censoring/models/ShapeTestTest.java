package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Notes;

class ShapeTestTest {
    private static double rejections(double shape, int groups, int units, double end) {
        return Simulation.of(2000)
                .withSeed(3)
                .means(1, (random, out) -> {
                    List<Lifetimes> data = new ArrayList<>();
                    for (int group = 0; group < groups; group++) {
                        data.add(Lifetimes.ofFailures(
                                        DoubleStream.generate(() -> Math.pow(random.nextExponential(), 1 / shape))
                                                .limit(units)
                                                .toArray())
                                .censoredAt(end));
                    }
                    out[0] = ShapeTest.rejection(ShapeTest.weibull(data), 1).isPresent() ? 1 : 0;
                })
                .get(0)
                .value();
    }

    /** The tolerance is three standard errors. */
    @ParameterizedTest
    @CsvSource({
        "1, 3, 99",
        "1, 5, 99",
        "1, 40, 99",
        "1, 20, 0.2",
        "4, 6, 99",
        "3, 10, 0.5",
        "30, 3, 99",
        "30, 100, 0.01"
    })
    void exponentialLivesAreRejectedAtMostOnceInTwenty(int groups, int units, double end) {
        assertThat(rejections(1, groups, units, end)).isLessThan(0.065);
    }

    private static double commonShapeRejections(double secondShape, int groups, int units, double end) {
        return Simulation.of(600)
                .withSeed(5)
                .means(1, (random, out) -> {
                    List<Lifetimes> data = new ArrayList<>();
                    for (int group = 0; group < groups; group++) {
                        double shape = group == 1 ? secondShape : 1;
                        double[] lives = DoubleStream.generate(() -> Math.pow(random.nextExponential(), 1 / shape))
                                .limit(units)
                                .toArray();
                        data.add(Lifetimes.ofFailures(lives).censoredAt(end));
                    }
                    out[0] = ShapeTest.ofCommonShape(ShapeTest.weibull(data))
                                    .filter(ShapeTest::isSignificant)
                                    .isPresent()
                            ? 1
                            : 0;
                })
                .get(0)
                .value();
    }

    /** The tolerance is three standard errors. */
    @ParameterizedTest
    @CsvSource({"2, 3, 99", "2, 30, 99", "3, 60, 0.3", "12, 5, 99", "12, 100, 0.04"})
    void aCommonShapeIsRejectedAtMostOnceInTwenty(int groups, int units, double end) {
        assertThat(commonShapeRejections(1, groups, units, end)).isBetween(0.005, 0.077);
    }

    @Test
    void shapesOfOneAndThreeAreToldApartInTwentyLivesEach() {
        assertThat(commonShapeRejections(3, 2, 20, 99)).isGreaterThan(0.95);
    }

    @Test
    void wearOutIsFoundInTwentyLives() {
        assertThat(rejections(2.5, 1, 20, 99)).isGreaterThan(0.95);
    }

    @Test
    void failuresAtOneTimeRejectTheModelThoughNoShapeFits() {
        ShapeTest test = ShapeTest.rejection(
                        ShapeTest.weibull(
                                List.of(Lifetimes.builder().failed(100, 8).build())),
                        1)
                .orElseThrow();
        assertThat(test.hasMaximum()).isFalse();
        assertThat(test.isSignificant()).isTrue();
    }

    @Test
    void aLogBecomesLivesOrWaits() {
        Lifetimes log = Lifetimes.ofFailures(3, 7, 20);
        assertThat(ExponentialSample.of(log, 5, false, 1, 10))
                .isEqualTo(Lifetimes.builder()
                        .failed(2, 1)
                        .failed(6, 1)
                        .survived(9, 3)
                        .build());
        assertThat(ExponentialSample.of(log, 5, true, 1, 10))
                .isEqualTo(Lifetimes.builder()
                        .failed(2, 1)
                        .failed(4, 1)
                        .survived(3, 1)
                        .build());
    }

    @Test
    void aFewEqualTimesRejectNothingButManyDo() {
        Notes notes = new Notes();
        ShapeTest.warnIfRejected(List.of(Lifetimes.ofFailures(25, 25), Lifetimes.ofFailures(40)), 1, "", notes);
        assertThat(notes.toList()).isEmpty();
        ShapeTest.warnIfRejected(List.of(Lifetimes.ofFailures(25, 25, 25, 25)), 1, "", notes);
        assertThat(notes.toList()).singleElement().asString().contains("the failures all come at one time");
    }
}
