package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Selection;

class EstimandSelectionTest {
    private static final SelectionAnalysis MAKERS = SelectionAnalysis.of(DataSource.ofMeasurements(
                    ImmutableMap.of("A", Sample.ofSummary(9, 51, 3), "B", Sample.ofSummary(13, 49, 1.5))))
            .withSimulation(SimulationOptions.DEFAULT.withReplications(40_000));

    private static Figure chanceOfB(SelectionAnalysis analysis) {
        return analysis.run().selection().group("B").probabilityBest();
    }

    @Test
    void theSteadierGroupHasTheProbabilityOfAnFTest() {
        SelectionResult result = MAKERS.withRankBy("sd").run();
        // The variance ratio is 4, and F with 8 and 12 degrees of freedom is below f when beta(4, 6) is below 8f/(8f +
        // 12).
        assertThat(result.selection().group("B").probabilityBest().value())
                .isCloseTo(Priors.beta(4, 6).distribution().cdf(32.0 / 44), within(1e-6));
        assertThat(result.goal()).isEqualTo(Goal.SMALLEST);
        assertThat(result.estimandName()).isEqualTo("standard deviation");
        assertThat(result.isShownBest()).isTrue();
        assertThat(MAKERS.withBest(Goal.LARGEST)
                        .withRankBy("sd")
                        .run()
                        .selection()
                        .selected())
                .containsExactly("A");
    }

    @Test
    void aPercentileByQuadratureAgreesWithTheSameFunctionByDraws() {
        Selection exact = MAKERS.withPercentile(5).run().selection();
        Selection drawn = MAKERS.withEstimand(Estimand.of("low", p -> p[0] - 1.6448536269514722 * p[1]))
                .run()
                .selection();
        for (String name : List.of("A", "B")) {
            Figure chance = drawn.group(name).probabilityBest();
            Figure loss = drawn.group(name).expectedLoss();
            assertThat(exact.group(name).probabilityBest().value())
                    .isCloseTo(chance.value(), within(4 * chance.standardError()));
            assertThat(exact.group(name).expectedLoss().value())
                    .isCloseTo(loss.value(), within(4 * loss.standardError()));
        }
    }

    /** A share is a rising function of the distance to its limit in standard deviations, which is ranked on the same draws. */
    @ParameterizedTest
    @ValueSource(doubles = {30, 46, 50, 75})
    void sharesKeepTheirOrderNearZeroAndOne(double limit) {
        Figure distance = chanceOfB(MAKERS.withEstimand(Estimand.of("distance", p -> (p[0] - limit) / p[1])));
        assertThat(chanceOfB(MAKERS.withLowerSpec(limit)).value()).isCloseTo(distance.value(), within(1e-4));
    }

    @Test
    void sharesThatUnderflowAreWarnedOf() {
        assertThat(MAKERS.withLowerSpec(-1000).run().warnings())
                .singleElement()
                .asString()
                .contains("too near the end");
    }

    @Test
    void groupsAreRankedByOneNumber() {
        assertThatIllegalArgumentException()
                .isThrownBy(MAKERS.withPercentile(5).withUpperSpec(60)::run)
                .withMessageContaining("share that conforms and 5 % point");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MAKERS.withRankBy("median"))
                .withMessageContaining("mean, sd");
    }
}
