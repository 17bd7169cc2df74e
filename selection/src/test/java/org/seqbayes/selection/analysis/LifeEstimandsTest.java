package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.Estimate;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.fit.LifeDataResult;
import org.seqbayes.censoring.fit.Lot;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.selection.Selection;

/** Selection by any estimand under any lifetime model, against the fit of each lot alone and against draws. */
class LifeEstimandsTest {
    enum Observed {
        EXACT,
        INSPECTED,
        ENTERED_LATE
    }

    private static Inspections lot(Distribution lives, int units, Observed observed, RandomGenerator random) {
        double end = lives.quantile(0.8);
        Inspections.Builder data = Inspections.builder();
        for (int unit = 0; unit < units; unit++) {
            double entry = observed == Observed.ENTERED_LATE ? lives.quantile(0.02 * (1 + unit % 4)) : 0;
            double age = lives.quantile(random.nextDouble(lives.cdf(entry), 1));
            if (entry > 0) {
                data.entered(entry, 1);
            }
            if (age > end) {
                data.survived(end, 1);
            } else if (observed == Observed.INSPECTED) {
                double look = Math.ceil(8 * age / end);
                data.failedBetween((look - 1) * end / 8, look * end / 8, 1);
            } else {
                data.failed(age, 1);
            }
        }
        return data.build();
    }

    private static DataSource twoLots(
            Distribution first, Distribution second, int units, Observed observed, long seed) {
        RandomGenerator random = Simulation.stream(seed, 0);
        return DataSource.ofInspections(
                ImmutableMap.of("A", lot(first, units, observed, random), "B", lot(second, units, observed, random)));
    }

    private static void assertAgree(SelectionResult selected, LifeDataResult fitted, Function<Lot, Estimate> estimand) {
        for (Lot lot : fitted.groups()) {
            Distribution posterior = selected.selection().group(lot.name()).posterior();
            Estimate estimate = estimand.apply(lot);
            assertThat(posterior.quantile(0.025)).isCloseTo(estimate.lower(), withinPercentage(1e-3));
            assertThat(posterior.quantile(0.5)).isCloseTo(estimate.median().orElseThrow(), withinPercentage(1e-3));
            assertThat(posterior.quantile(0.975)).isCloseTo(estimate.upper(), withinPercentage(1e-3));
        }
    }

    @Property(tries = 18, seed = "25")
    void theTwoCommandsAgreeWhenModelPriorAndEstimandAreTheSame(
            @ForAll("models") String name,
            @ForAll Observed observed,
            @ForAll boolean known,
            @ForAll @IntRange(max = 99) int seed) {
        LifetimeModel open = LifetimeModel.named(name);
        LifetimeModel truth = open.needsShape() ? open.withShape(name.equals("lognormal") ? 0.5 : 2) : open;
        LifetimeModel model = known ? truth : open;
        DataSource data = twoLots(truth.at(100), truth.at(150), 14, observed, seed);
        SelectionAnalysis selection = SelectionAnalysis.of(data).withModel(model);
        LifeDataAnalysis fit = LifeDataAnalysis.of(data)
                .withModel(model)
                .withPercentile(List.of(10.0))
                .withMission(List.of(40.0));
        if (model.needsShape()) {
            selection = selection.withShapes(Shapes.SEPARATE);
        } else {
            selection = selection.withPrior(Prior.parse("lognormal:120,0.7"));
            fit = fit.withPrior(Prior.parse("lognormal:120,0.7"));
        }
        LifeDataResult fitted = fit.run();
        assertAgree(
                selection.withPercentile(10).run(),
                fitted,
                lot -> lot.percentiles().get(10.0));
        assertAgree(
                selection.withMission(40).run(),
                fitted,
                lot -> lot.reliabilities().get(40.0));
    }

    @Provide
    Arbitrary<String> models() {
        return Arbitraries.of("exponential", "weibull", "lognormal", "gamma");
    }

    /** A lasts longer on average, but has more early failures. */
    private static SelectionAnalysis crossing() {
        return SelectionAnalysis.of(twoLots(
                        LifetimeModel.weibull(1).at(200),
                        LifetimeModel.weibull(4).at(100),
                        60,
                        Observed.EXACT,
                        3))
                .withModel(LifetimeModel.named("weibull"));
    }

    @Test
    void withSeparateShapesTheWinnerDependsOnTheEstimand() {
        SelectionAnalysis separate = crossing().withShapes(Shapes.SEPARATE);
        assertThat(separate.run().selection().selected()).containsExactly("A");
        assertThat(separate.withPercentile(10).run().selection().selected()).containsExactly("B");
        assertThat(separate.withMission(30).run().selection().selected()).containsExactly("B");
        assertThat(separate.withMission(200).run().selection().selected()).containsExactly("A");
    }

    @Test
    void aWinnerThatNeedsACommonShapeIsNotCalledBest() {
        SelectionResult unstated = crossing().withPercentile(10).run();
        assertThat(unstated.selection().group("A").probabilityBest().value()).isGreaterThan(0.95);
        assertThat(unstated.isShownBest()).isFalse();
        assertThat(unstated.restsOnModel()).isTrue();
        assertThat(unstated.notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("the choice is B"));
        assertThat(crossing().withPercentile(10).withShapes(Shapes.COMMON).run().isShownBest())
                .isTrue();
    }

    /** The midpoint rule on 400 quantiles of one posterior is within 0.002 of the integral. */
    @ParameterizedTest
    @ValueSource(strings = {"weibull", "lognormal", "gamma"})
    void withSeparateShapesTheChanceOfBeingBestIsThatOfIndependentPosteriors(String name) {
        LifetimeModel model = LifetimeModel.named(name);
        Selection selection = SelectionAnalysis.of(twoLots(
                        model.withShape(1.2).at(100), model.withShape(1.5).at(120), 15, Observed.EXACT, 5))
                .withModel(model)
                .withShapes(Shapes.SEPARATE)
                .withPercentile(10)
                .run()
                .selection();
        Distribution first = selection.group("A").posterior();
        Distribution second = selection.group("B").posterior();
        double ahead = IntStream.range(0, 400)
                .mapToDouble(step -> second.cdf(first.quantile((step + 0.5) / 400)))
                .average()
                .orElseThrow();
        assertThat(selection.group("A").probabilityBest().value()).isCloseTo(ahead, within(0.002));
    }
}
