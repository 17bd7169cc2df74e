package org.seqbayes.selection.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;

class MaskedAnalysisTest {
    private final DataSource data = DataSource.ofMasked(MaskedLifetimes.builder(List.of("pump", "seal"))
            .failed(3, List.of("pump"), 2)
            .failed(5, List.of("seal"), 6)
            .failed(8, List.of("pump", "seal"), 1)
            .survived(10, List.of(), 20)
            .build());
    private final MaskedAnalysis series =
            MaskedAnalysis.of(data, MaskedAnalysis.Scheme.SERIES).withAt(List.of(9.0));
    private final MaskedAnalysis samples = MaskedAnalysis.of(data, MaskedAnalysis.Scheme.SAMPLES);
    private final MaskedAnalysis exponential = series.withModel(MaskedAnalysis.Model.EXPONENTIAL)
            .withPrior(Priors.inverseGamma(2, 50))
            .withSimulation(SimulationOptions.DEFAULT.withReplications(4000).withSeed(1));

    @Test
    void theComponentThatFailsLeastIsChosenWithoutAModel() {
        MaskedResult result =
                series.withAt(List.of(6.0, 9.0)).withReliability(List.of(0.8)).run();
        assertThat(result.choices())
                .extracting(MinimaxChoice::selected)
                .containsExactly(List.of("pump"), List.of("pump"));
        assertThat(result.reliabilities()).containsExactly(0.8, 0.8);
        assertThat(result.fit()).isEmpty();
        assertThat(result.simulation()).isEmpty();
    }

    @Test
    void aPosteriorThatWouldTakeTooLongIsLeftOutWithAWarning() {
        MaskedResult result = exponential
                .withSimulation(SimulationOptions.DEFAULT.withReplications(1_000_000_000))
                .run();
        assertThat(result.posterior()).isEmpty();
        assertThat(result.fit()).isPresent();
        assertThat(result.notes())
                .filteredOn(Note::isWarning)
                .extracting(Note::kind)
                .contains(Note.Kind.UNAVAILABLE);
    }

    @Test
    void theExponentialModelSharesOutTheMaskedFailure() {
        // The total time is 244. The pump's share is 2/8 by likelihood, and (2 + 2)/(8 + 4) with the priors.
        MaskedResult result = exponential.run();
        assertThat(result.fit()
                        .orElseThrow()
                        .components()
                        .get(0)
                        .rate()
                        .orElseThrow()
                        .value())
                .isCloseTo(2.25 / 244, within(1e-7));
        Figure rate =
                result.posterior().orElseThrow().components().get(0).meanRate().orElseThrow();
        assertThat(rate.value()).isCloseTo((4 + 1.0 / 3) / 294, within(1e-9 + 4 * rate.standardError()));
        assertThat(result.notes()).extracting(Note::kind).contains(Note.Kind.PRIOR, Note.Kind.SIMULATION);
    }

    @Test
    void aGammaPriorOnTheRateIsInverseGammaOnTheMeanLife() {
        assertThat(exponential.withPrior(Priors.gamma(2, 50)).run().posterior())
                .isEqualTo(exponential.run().posterior());
    }

    @Test
    void refusalsNameMethodsAndNotFlags() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> samples.withModel(MaskedAnalysis.Model.WEIBULL).run())
                .withMessageContaining("withModel")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        series.withInterval(MaskedEstimator.Interval.WILSON).run())
                .withMessageContaining("withInterval")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> series.withPrior(Priors.gamma(1, 1)).run())
                .withMessageContaining("withPrior")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> exponential.withPrior(Priors.beta(1, 1)).run())
                .withMessageContaining("withPrior")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> series.withReliability(List.of(0.8, 0.9)).run())
                .withMessageContaining("withReliability")
                .withMessageNotContaining("--");
    }

    @Test
    void resultsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(series.run(), series.run())
                .addEqualityGroup(
                        series.withConfidence(0.8).run(),
                        series.withConfidence(0.8).run())
                .addEqualityGroup(exponential.run(), exponential.run())
                .testEquals();
        assertThat(series.run().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(series.withConfidence(0.8).run().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(exponential.run().toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}
