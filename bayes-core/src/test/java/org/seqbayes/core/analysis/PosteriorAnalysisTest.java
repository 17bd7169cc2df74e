package org.seqbayes.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import com.google.common.testing.EqualsTester;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Note;

class PosteriorAnalysisTest {
    private final PosteriorAnalysis bare = PosteriorAnalysis.of(
            StatisticSource.of(ImmutableMap.of("valve", new Statistic(9, 9), "pump", new Statistic(4, 1))));
    private final PosteriorAnalysis flat = bare.withPrior(Priors.beta(1, 1));

    @Test
    void limitsAreEqualTailsOfThePosterior() {
        // Beta(10, 1) has the distribution function p^10.
        PosteriorResult.Group valve = flat.run().groups().get(0);
        assertThat(valve.lower()).isCloseTo(Math.pow(0.025, 0.1), within(1e-9));
        assertThat(valve.upper()).isCloseTo(Math.pow(0.975, 0.1), within(1e-9));
        assertThat(valve.prediction()).isEmpty();
        assertThat(flat.withConfidence(0.8).run().groups().get(0).lower()).isCloseTo(Math.pow(0.1, 0.1), within(1e-9));
    }

    @Test
    void aNamedPriorServesOnlyItsGroup() {
        PosteriorResult result =
                flat.withPrior("pump", Priors.beta(3, 3)).withPredict(10).run();
        assertThat(result.groups().get(0).mean()).isCloseTo(10.0 / 11, within(1e-12));
        assertThat(result.groups().get(1).prediction().orElseThrow().mean()).isCloseTo(4, within(1e-9));
        assertThat(result.notes()).extracting(Note::kind).contains(Note.Kind.PRIOR, Note.Kind.MODEL);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void refusalsNameTheOption() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bare.run())
                .withMessageContaining("withPrior")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> flat.withPrior("seal", Priors.beta(1, 1)).run())
                .withMessageContaining("seal");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> flat.withConfidence(95))
                .withMessageContaining("confidence");
    }

    @Test
    void resultsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(flat.run(), flat.run())
                .addEqualityGroup(flat.withPredict(5).run(), flat.withPredict(5).run())
                .testEquals();
        assertThat(flat.run().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(flat.withPredict(5).run().toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}
