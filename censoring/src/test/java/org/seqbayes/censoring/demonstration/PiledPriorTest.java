package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.censoring.Said.assertWarned;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;

class PiledPriorTest {
    private static final String CLAIM = "The claim rests on the prior's shape";
    private static final String LIMIT = "The lower limit rests on the prior's shape";

    private static Demonstration trials(String prior, double reliability) {
        return Demonstration.create()
                .withPrior(Prior.parse(prior))
                .withBadReliability(reliability)
                .withConfidence(0.9);
    }

    private static DataSource passes(int count) {
        return DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("all", new Statistic(count, count)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta:0.99,0.01", "beta:0.01,0.01", "beta:2,0.1", "0.9*beta:0.99,0.01+0.1*beta:1,1"})
    void aClaimThatAPileCarriesIsWarnedOfBeforeAndAfterTheTest(String prior) {
        Demonstration test = trials(prior, 0.9);
        assertWarned(test.plan(), CLAIM);
        assertWarned(test.withRisk(Demonstration.Risk.AVERAGE).plan(), CLAIM);
        assertWarned(test.curve(), CLAIM);
        assertWarned(test.decide(passes(1)), CLAIM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta:99,1", "beta:1,1", "beta:0.5,0.5", "beta:0.01,0.99", "beta:50,0.5"})
    void evidenceAndTheUsualVaguePriorsAreNot(String prior) {
        assertWarned(trials(prior, 0.9).plan());
    }

    /** By the success-run formula, 100 passes show 0.1^(1/100) at 90 %; half that rate of failure is 0.1^(1/200) = 0.98855. */
    @Test
    void aPriorMayClaimHalfTheRateOfFailureThatItsTrialsShow() {
        assertWarned(trials("beta:99.99,0.01", 0.988).plan());
        assertWarned(
                trials("beta:99.99,0.01", 0.989)
                        .withRisk(Demonstration.Risk.AVERAGE)
                        .plan(),
                CLAIM);
    }

    /** With no failure, Jeffreys' limit on the rate is chi-squared with 1 degree of freedom where the classical one has 2. */
    @Test
    void jeffreysPriorCarriesALimitOnlyAtALowConfidence() {
        Statistic flawless = new Statistic(0, 1000);
        // From the table: 3.219 / 1.642 = 1.96 at 80 %, and 2.773 / 1.323 = 2.10 at 75 %.
        assertThat(PiledPrior.carriesLimit(Priors.inverseGamma(0.5, 1), flawless, 0.2))
                .isFalse();
        assertThat(PiledPrior.carriesLimit(Priors.inverseGamma(0.5, 1), flawless, 0.25))
                .isTrue();
    }

    @Test
    void aLifeTestThatALongTailShortensIsWarnedOf() {
        Demonstration test = Demonstration.create()
                .withPrior(Prior.parse("inverse-gamma:0.1,1"))
                .withBadLife(1000)
                .withConfidence(0.9)
                .withRejectAt(1);
        assertWarned(test.plan(), CLAIM);
        DataSource log = DataSource.ofLifetimes(
                Map.of("all", Lifetimes.builder().survived(100, 5).build()));
        assertWarned(test.withUnits(5).decide(log), CLAIM);
    }

    @Test
    void credibleLimitsAreWarnedOfUntilFailuresOutweighThePile() {
        Prior prior = Prior.parse("beta:0.9,0.1");
        assertWarned(BoundsAnalysis.ofTrials(20, 0).withPrior(prior).run(), LIMIT);
        assertWarned(BoundsAnalysis.ofTrials(20, 2).withPrior(prior).run());
        assertWarned(
                BoundsAnalysis.ofTotalTime(1000, 0)
                        .withPrior(Prior.parse("inverse-gamma:0.1,1"))
                        .run(),
                LIMIT);
        assertWarned(
                Demonstration.create()
                        .withPrior(prior)
                        .withUnits(20)
                        .withRejectAt(1)
                        .decide(passes(20)),
                LIMIT);

        DataSource lots = DataSource.ofStatistics(
                DataKind.PASS_FAIL, ImmutableMap.of("old", new Statistic(40, 37), "new", new Statistic(5, 5)));
        assertWarned(BoundsAnalysis.of(lots).withPrior(prior).run(), "The lower limit of new rests");
    }
}
