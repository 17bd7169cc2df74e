package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;

class SequentialPlansTest {
    private final Demonstration risks =
            Demonstration.create().withConsumerRisk(0.1).withProducerRisk(0.1);
    private final Demonstration trials =
            risks.withReliability(0.5).withGoodReliability(1).withType(Demonstration.Type.SEQUENTIAL);
    private final Demonstration lives =
            risks.withBadLife(100).withGoodLife(2500).withType(Demonstration.Type.SEQUENTIAL);

    /** A perfect lot takes all 4 trials, and one of reliability 1/2 takes 15/8 on average. */
    @Test
    void trialsAreSetBesideTheFixedTestInFullAndWalds() {
        DemonstrationPlan plan = trials.plan();
        assertThat(plan.characteristic().boundaries())
                .extracting(Boundary::acceptAtOrAbove)
                .containsExactly(OptionalDouble.of(4), OptionalDouble.empty());
        assertThat(plan.assessment().meanExpectedLength().orElseThrow()).isCloseTo(47 / 16.0, within(1e-12));
        assertThat(plan.lowerBound().orElseThrow()).isBetween(2.5, 47 / 16.0);
        assertThat(plan.comparators().get("fixed").meanExpectedLength()).hasValue(4);
        assertThat(plan.comparators().get("wald").test()).isEqualTo(plan.test());
        assertThat(plan.neighbours()).isEmpty();
    }

    @Test
    void livesAreSetBesideTheFixedTestAndWalds() {
        DemonstrationPlan plan = lives.withMaxTotalTime(240).plan();
        Assessment fixed = plan.comparators().get("fixed");
        assertThat(fixed.meanExpectedLength().orElseThrow())
                .isCloseTo((90 + 2500 * (1 - Math.pow(0.1, 0.04))) / 2, within(1e-9));
        assertThat(plan.comparators().keySet()).containsExactly("fixed", "wald");
        assertThat(((SequentialTest) plan.test()).maxTotalTime()).isLessThanOrEqualTo(240);
        assertThat(plan.assessment().keepsRisks()).isTrue();
    }

    @Test
    void waldsTestIgnoresAPriorAndStopsAtItsCap() {
        Demonstration wald = lives.withType(Demonstration.Type.WALD).withMaxTotalTime(500);
        DemonstrationPlan plan = wald.plan();
        assertThat(plan.characteristic().boundaries().get(0).acceptAtOrAbove().orElseThrow())
                .isCloseTo(Math.log(9) / (1 / 100.0 - 1 / 2500.0), within(1e-3));
        assertThat(plan.comparators()).isEmpty();
        assertThat(wald.withPrior(Prior.parse("inverse-gamma:2,50")).plan().test())
                .isEqualTo(plan.test());
        assertThat(trials.withType(Demonstration.Type.WALD)
                        .withMaxTrials(3)
                        .plan()
                        .assessment()
                        .consumerRisk())
                .hasValue(0.125);
        assertRefused(trials.withMaxTrials(0)::plan, "maxTrials must be from 1 to 100000");
        assertRefused(lives.withMaxTotalTime(0)::plan, "maxTotalTime must be above 0");
    }

    @Test
    void aStatedTableKeepsItsNotesAndHasNoRivals() {
        Note read = Note.assumption(Note.Kind.READING, Message.of("Read."));
        DemonstrationPlan plan = trials.withBoundaries(
                        new Reading<>(SequentialTest.of(List.of(Tables.row(0, 0, 2))), List.of(read)))
                .plan();
        assertThat(plan.notes()).contains(read);
        assertThat(plan.comparators()).isEmpty();
        assertThat(plan.assessment().consumerRisk()).hasValue(0.25);
    }
}
