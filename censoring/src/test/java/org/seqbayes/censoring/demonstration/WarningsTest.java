package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;

class WarningsTest {
    private static final DataSource WORN =
            DataSource.ofLifetimes(Map.of("all", Lifetimes.ofFailures(96, 97, 98, 99, 100, 101, 103)));

    private static List<Note.Kind> kinds(Result result) {
        return result.warnings().stream().map(Note::kind).toList();
    }

    @Test
    void everyAnalysisOfSingleLifetimesChecksItsModel() {
        assertThat(kinds(BoundsAnalysis.of(WORN).run())).containsExactly(Note.Kind.MODEL);
        assertThat(kinds(PosteriorAnalysis.of(WORN)
                        .withPrior(Priors.inverseGamma(2, 100))
                        .run()))
                .containsExactly(Note.Kind.MODEL);
        assertThat(kinds(Demonstration.create()
                        .withUnits(8)
                        .withRejectAt(8)
                        .withTotalTime(2000)
                        .decide(WORN)))
                .containsExactly(Note.Kind.MODEL);
    }

    @Test
    void groupsGetTheirOwnLimitsBesideThePooledOnes() {
        BoundsResult result = BoundsAnalysis.of(DataSource.ofStatistics(
                        DataKind.TOTAL_TIMES,
                        ImmutableMap.of("old", new Statistic(8, 800), "new", new Statistic(2, 4000))))
                .run();
        // Twice the time over the 95 % point of chi-squared with 6 degrees of freedom, 12.5916.
        assertThat(result.groups().get(1).bounds().orElseThrow().lower()).isCloseTo(635.345, within(1e-3));
        assertThat(result.bounds().estimate()).isEqualTo(480);
        assertThat(kinds(result)).containsExactly(Note.Kind.DATA);
    }

    @Test
    void aBayesianPlanHonoursTheProducersRisk() {
        DemonstrationPlan plan = Demonstration.create()
                .withPrior(Prior.parse("inverse-gamma:2,1000"))
                .withBadLife(500)
                .withConsumerRisk(0.1)
                .withGoodLife(1500)
                .withProducerRisk(0.01)
                .plan();
        TotalTimeTest test = (TotalTimeTest) plan.test();
        assertThat(test.rejectAt()).isGreaterThan(1);
        assertThat(Priors.inverseGamma(2 + test.rejectAt(), 1000 + test.totalTime())
                        .distribution()
                        .survival(1500))
                .isLessThan(0.01);
    }
}
