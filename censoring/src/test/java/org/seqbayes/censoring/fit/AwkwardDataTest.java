package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.LifeLikelihood;

/** Data at the edges give ordered limits, with a warning where they say little, or a refusal that says why. */
class AwkwardDataTest {
    private static final long MANY = 1_000_000_000_000L;

    private static Inspections data(String kind) {
        Inspections.Builder data = Inspections.builder();
        return (switch (kind) {
                    case "tied" -> data.failed(100, 5);
                    case "tied at the end" -> data.failed(100, 3).survived(100, 7);
                    case "nearly tied" -> data.failed(100, 1).failed(100.0000001, 1);
                    case "one look" -> data.failedBetween(0, 100, 3).survived(100, 7);
                    case "one interval" -> data.failedBetween(100, 200, 6);
                    case "falling shares" ->
                        data.failedBetween(0, 100, 8)
                                .survived(100, 2)
                                .failedBetween(0, 200, 2)
                                .survived(200, 8);
                    case "wide" -> data.failed(1e-100, 1).failed(1, 1).failed(1e100, 1);
                    case "wide intervals" ->
                        data.failedBetween(0, 1e-30, 2)
                                .failedBetween(1, 1e30, 2)
                                .survived(1e40, 1);
                    case "all late" ->
                        data.failed(101, 1)
                                .failed(103, 1)
                                .failed(110, 1)
                                .survived(120, 5)
                                .entered(100, 8);
                    case "many tied" -> data.failed(100, MANY);
                    case "many at one look" -> data.failedBetween(0, 100, MANY).survived(100, MANY);
                    case "many in one interval" -> data.failedBetween(100, 200, MANY);
                    case "many" -> data.failed(50, MANY).failed(100, MANY).survived(150, MANY);
                    case "many inspected" ->
                        data.failedBetween(0, 50, MANY)
                                .failedBetween(50, 100, MANY)
                                .survived(100, MANY);
                    case "many survivors" -> data.failed(50, 1).failed(70, 2).survived(100, MANY);
                    case "narrow intervals" ->
                        data.failedBetween(50, 50.00000000001, 2)
                                .failedBetween(100, 100.00000000001, 2)
                                .survived(120, 1);
                    case "zero" -> data.failed(0, 2).failed(3, 1).failed(8, 1);
                    default -> throw new AssertionError(kind);
                })
                .build();
    }

    private static LifeDataResult fit(Inspections data, LifeDistribution model) {
        return LotsOf.one(data)
                .withModel(model)
                .withPercentile(List.of(10.0))
                .withMission(List.of(data.lastTime() / 2))
                .run();
    }

    static Stream<Arguments> cases() {
        Stream<Arguments> vague = Stream.of(
                        "tied",
                        "tied at the end",
                        "nearly tied",
                        "one look",
                        "one interval",
                        "falling shares",
                        "wide",
                        "wide intervals",
                        "many tied",
                        "many at one look",
                        "many in one interval")
                .flatMap(kind -> Stream.of(LifeDistribution.WEIBULL, LifeDistribution.LOGNORMAL)
                        .map(model -> Arguments.of(kind, model, true)));
        Stream<Arguments> clear = Stream.of("many", "many inspected", "many survivors", "narrow intervals", "zero")
                .flatMap(kind -> EnumSet.complementOf(EnumSet.of(LifeDistribution.OTHER)).stream()
                        .filter(model -> !(kind.equals("many survivors") && model == LifeDistribution.GAMMA))
                        .map(model -> Arguments.of(kind, model, false)));
        Stream<Arguments> late = Stream.of(
                Arguments.of("all late", LifeDistribution.WEIBULL, true),
                Arguments.of("all late", LifeDistribution.LOGNORMAL, false));
        return Stream.of(vague, clear, late).flatMap(cases -> cases);
    }

    @Test
    void gammaLivesAreFittedBesideVeryManySurvivors() {
        Inspections lives = data("many survivors");
        Estimate b10 =
                fit(lives, LifeDistribution.GAMMA).groups().get(0).percentiles().get(10.0);
        assertThat(b10.lower()).as("far fewer than a tenth have failed").isGreaterThan(lives.lastTime());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void limitsAreInOrder(String kind, LifeDistribution model, boolean vague) {
        Lot lot = fit(data(kind), model).groups().get(0);
        for (Estimate estimate : Iterables.concat(
                List.of(lot.scale(), lot.meanLife()),
                lot.percentiles().values(),
                lot.reliabilities().values())) {
            assertThat(estimate.median().orElseThrow()).isBetween(estimate.lower(), estimate.upper());
        }
        if (vague) {
            assertThat(lot.hingesOnRange()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"WEIBULL, 1e-300", "WEIBULL, 1e300", "LOGNORMAL, 1e-300", "LOGNORMAL, 1e300"})
    void theUnitOfTimeChangesNothing(LifeDistribution model, double unit) {
        DoubleFunction<Estimate> b10 = size -> fit(
                        Inspections.builder()
                                .failed(size, 2)
                                .failedBetween(2 * size, 3 * size, 3)
                                .survived(4 * size, 2)
                                .build(),
                        model)
                .groups()
                .get(0)
                .percentiles()
                .get(10.0);
        assertThat(b10.apply(unit).lower() / unit).isCloseTo(b10.apply(1).lower(), withinPercentage(0.01));
    }

    @Test
    void unitsThatAllFailedBeforeTheFirstLookAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> fit(Inspections.builder().failedBetween(0, 100, 9).build(), LifeDistribution.WEIBULL))
                .withMessageContaining("no unit is known to have lived");
    }

    @Test
    void oneFailureNeedsAShape() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        fit(Inspections.builder().failed(5, 1).survived(9, 9).build(), LifeDistribution.WEIBULL))
                .withMessageContaining("withShape");
    }

    @ParameterizedTest
    @CsvSource({"EXPONENTIAL", "WEIBULL", "LOGNORMAL"})
    void narrowIntervalsAreAsGoodAsAges(LifeDistribution model) {
        Lot exact = fit(
                        Inspections.builder()
                                .failed(50, 2)
                                .failed(100, 2)
                                .survived(120, 1)
                                .build(),
                        model)
                .groups()
                .get(0);
        Lot narrow = fit(data("narrow intervals"), model).groups().get(0);
        assertThat(narrow.fit().orElseThrow().scale())
                .isCloseTo(exact.fit().orElseThrow().scale(), withinPercentage(1e-6));
        assertThat(narrow.scale().lower()).isCloseTo(exact.scale().lower(), withinPercentage(0.01));
    }

    @Test
    void unitsThatAllFailedBeforeTheFirstLookAfterTheirEntryAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fit(
                        Inspections.builder()
                                .failedBetween(70, 100, 9)
                                .entered(70, 9)
                                .build(),
                        LifeDistribution.WEIBULL))
                .withMessageContaining("no unit is known to have lived");
    }

    @Test
    void aLotThatWasNeverSeenNewHasAWarning() {
        assertThat(fit(data("all late"), LifeDistribution.WEIBULL).notes())
                .anyMatch(note -> note.isWarning() && note.message().toString().contains("watched from new"));
    }

    /** Each of many units is watched for one hour, at ages up to a million. The exponential fit is the hours over the failures. */
    @ParameterizedTest
    @CsvSource({"WEIBULL", "LOGNORMAL"})
    void briefSpellsAtGreatAgesStillCount(LifeDistribution model) {
        Inspections.Builder spells = Inspections.builder();
        for (int i = 1; i <= 1000; i++) {
            spells.entered(1000.0 * i, 1)
                    .failed(1000.0 * i + 1, i % 4 == 0 ? 1 : 0)
                    .survived(1000.0 * i + 1, i % 4 == 0 ? 0 : 1);
        }
        assertThat(LifeLikelihood.hasExposure(spells.build())).isTrue();
        assertThat(Fit.of(LifeDistribution.EXPONENTIAL, spells.build())
                        .orElseThrow()
                        .scale())
                .isCloseTo(4, within(1e-6));
    }
}
