package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Figure;

class FailureModesTest {
    private static MaskedLifetimes.Builder units() {
        return MaskedLifetimes.builder(List.of("seal", "shaft"))
                .failed(20, List.of("seal"), 1)
                .failed(70, List.of("seal"), 2)
                .failed(70, List.of("shaft"), 1)
                .failed(90, List.of("shaft"), 3)
                .survived(70, List.of(), 2)
                .survived(100, List.of(), 10);
    }

    private static LifeDataAnalysis byCause(MaskedLifetimes.Builder units) {
        return LifeDataAnalysis.of(DataSource.ofMasked(units.build())).withCauses();
    }

    @Test
    void aModeIsALotInWhichTheOthersFailuresSurvive() {
        Lot alone = LotsOf.one(Inspections.builder()
                        .failed(20, 1)
                        .failed(70, 2)
                        .survived(70, 3)
                        .survived(90, 3)
                        .survived(100, 10)
                        .build())
                .withModel(LifeDistribution.WEIBULL)
                .run()
                .groups()
                .get(0);
        Lot seal = byCause(units()).run().groups().get(0);
        assertThat(seal.name()).isEqualTo("seal");
        assertThat(seal.percentiles()).isEqualTo(alone.percentiles());
    }

    /**
     * At one known shape the modes' rates are gamma with one rate parameter, so their sum has the posterior of the lot with its causes
     * ignored. The tolerance is four standard errors.
     */
    @Test
    void atOneShapeTheSeriesIsTheLotWithoutItsCauses() {
        LifeDataAnalysis lot = LifeDataAnalysis.of(DataSource.ofMasked(units().build()))
                .withShape(2)
                .withPercentile(List.of(10.0))
                .withMission(List.of(50.0))
                .withForecast(40);
        Lot pooled = lot.run().groups().get(0);
        LifeDataResult modes = lot.withCauses().run();
        WholeUnit whole = modes.wholeUnit().orElseThrow();
        assertAgrees(whole.percentiles().get(10.0), pooled.percentiles().get(10.0));
        assertAgrees(whole.reliabilities().get(50.0), pooled.reliabilities().get(50.0));
        assertThat(whole.forecast().orElseThrow().survivors()).isEqualTo(12);
        assertAgrees(
                whole.forecast().orElseThrow().mean(),
                pooled.forecast().orElseThrow().mean().value());
        assertThat(modes.groups()).allMatch(mode -> mode.forecast().isEmpty());
    }

    private static void assertAgrees(SimulatedEstimate simulated, Estimate exact) {
        assertAgrees(simulated.median(), exact.median().orElseThrow());
        assertAgrees(simulated.lower(), exact.lower());
        assertAgrees(simulated.upper(), exact.upper());
    }

    private static void assertAgrees(Figure simulated, double exact) {
        assertThat(simulated.standardError()).isBetween(1e-4 * exact, 0.01 * exact);
        assertThat(simulated.value()).isCloseTo(exact, within(4 * simulated.standardError()));
    }

    @Test
    void theUnitsBLifeIsWhereItsReliabilityFallsToThatShare() {
        WholeUnit whole = byCause(units()).run().wholeUnit().orElseThrow();
        assertThat(whole.reliabilityAt(whole.percentiles().get(10.0).lower().value())
                        .lower()
                        .value())
                .isCloseTo(0.9, within(1e-6));
    }

    @Test
    void aModeWithTooFewFailuresIsNamedAndLeavesTheUnitWithoutFigures() {
        LifeDataResult result = byCause(units().failed(30, List.of("belt"), 1)).run();
        assertThat(result.groups()).extracting(Lot::name).containsExactly("seal", "shaft");
        assertThat(result.wholeUnit()).isEmpty();
        assertThat(result.notes().toString()).contains("The mode belt has no figures", "need an estimate for belt");
    }

    @Test
    void aMaskedFailureIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        byCause(units().failed(30, List.of("seal", "shaft"), 1)).run())
                .withMessageContaining("several candidate causes");
    }
}
