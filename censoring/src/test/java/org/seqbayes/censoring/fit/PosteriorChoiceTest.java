package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.PosteriorAnalysis;

class PosteriorChoiceTest {
    private static final DataSource LIVES =
            DataSource.ofLifetimes(Map.of("a", Lifetimes.ofFailures(1, 3, 8), "b", Lifetimes.ofFailures(4, 9, 30)));
    private static final LifeDataAnalysis FIT = LifeDataAnalysis.of(LIVES);
    private static final Belief PRIOR = Priors.inverseGamma(2, 5);

    @Test
    void trialsAreUpdated() {
        DataSource trials = DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("a", new Statistic(20, 18)));
        assertThat(PosteriorChoice.of(LifeDataAnalysis.of(trials)).run())
                .isEqualTo(PosteriorAnalysis.of(trials).run());
    }

    @Test
    void lifetimesWithNoPriorAreFitted() {
        assertThat(PosteriorChoice.of(FIT.withCensorAt(10)).run())
                .isEqualTo(LifeDataAnalysis.of(LIVES.censoredAt(10)).run());
        assertThat(PosteriorChoice.of(FIT).run()).isEqualTo(FIT.run());
    }

    @Test
    void lifetimesWithAPriorAreUpdatedWithEveryOption() {
        Belief own = Priors.inverseGamma(3, 20);
        EarlierData earlier = new EarlierData(LIVES, 0.5);
        LifeDataAnalysis fit =
                FIT.withPrior(PRIOR).withPrior("b", own).withConfidence(0.8).withCensorAt(10);
        assertThat(PosteriorChoice.of(fit).withPredict(2).withEarlier(earlier).run())
                .isEqualTo(PosteriorAnalysis.of(LIVES.censoredAt(10))
                        .withPrior(PRIOR)
                        .withPrior("b", own)
                        .withConfidence(0.8)
                        .withPredict(2)
                        .withEarlier(earlier)
                        .run());
    }

    @Test
    void whatOnlyAFitGivesChoosesItDespiteAPrior() {
        LifeDataAnalysis informed = FIT.withPrior(PRIOR);
        for (LifeDataAnalysis fit : List.of(
                informed.withModel(LifeDistribution.EXPONENTIAL),
                informed.withShape(2),
                informed.withMission(List.of(2.0)),
                informed.withPercentile(List.of(10.0)),
                informed.withOneSided())) {
            assertThat(PosteriorChoice.of(fit).run()).isInstanceOf(LifeDataResult.class);
        }
    }

    @Test
    void aFitRefusesWhatOnlyAnUpdateCanUse() {
        assertThatIllegalArgumentException()
                .isThrownBy(PosteriorChoice.of(FIT).withPredict(2)::run)
                .withMessage("withPredict has no use in a fit of lifetimes; leave it out");
        assertThatIllegalArgumentException()
                .isThrownBy(PosteriorChoice.of(FIT).withEarlier(new EarlierData(LIVES, 1))::run)
                .withMessage("withEarlier needs withPrior or withLifePrior: what was known before both tests");
    }
}
