package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.Said.assertWarned;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.distributions.Distributions;

/** Which kind of test some options imply, and which of them do not go together. */
class SpecificationTest {
    private final Demonstration none = Demonstration.create();
    private final Demonstration lives = none.withBadLife(100).withConfidence(0.9);
    private final Demonstration trials = none.withReliability(0.9).withConfidence(0.9);
    private final Prior onLife = Prior.parse("inverse-gamma:2,50");
    private final Reading<SequentialTest> table = Reading.of(SequentialTest.of(List.of(Tables.row(0, 0, 5))));

    @Test
    void theOptionsImplyTheType() {
        assertThat(lives.plan().type()).isEqualTo(Demonstration.Type.TOTAL_TIME);
        assertThat(lives.withUnits(5).plan().type()).isEqualTo(Demonstration.Type.TIME);
        assertThat(lives.withStopTime(5).plan().type()).isEqualTo(Demonstration.Type.TIME);
        assertThat(lives.withUnits(5).withRejectAt(2).plan().type()).isEqualTo(Demonstration.Type.TOTAL_TIME);
        assertThat(lives.withUnits(5).withTotalTime(500).plan().type()).isEqualTo(Demonstration.Type.TOTAL_TIME);
        assertThat(lives.withUnits(5).withRejectAt(2).withShape(1).plan().type())
                .isEqualTo(Demonstration.Type.TIME);
        assertThat(none.withBLife(9)
                        .withConfidence(0.9)
                        .withUnits(5)
                        .withRejectAt(2)
                        .plan()
                        .type())
                .isEqualTo(Demonstration.Type.TIME);
        assertThat(lives.withBoundaries(table).plan().type()).isEqualTo(Demonstration.Type.SEQUENTIAL);
        assertThat(lives.withUnits(5)
                        .withType(Demonstration.Type.TOTAL_TIME)
                        .plan()
                        .type())
                .isEqualTo(Demonstration.Type.TOTAL_TIME);
        DemonstrationPlan bayes = lives.withUnits(5).withPrior(onLife).plan();
        assertThat(bayes.type()).isEqualTo(Demonstration.Type.BAYES);
        assertThat(bayes.test()).isInstanceOf(TotalTimeTest.class);
    }

    @Test
    void withNoQualityThePriorOrTheTypeTellsTrialsFromLives() {
        Demonstration stated = none.withBoundaries(table).withAt(List.of(0.5));
        assertThat(stated.curve().characteristic().isPassFail()).isFalse();
        assertThat(stated.withPrior(onLife).curve().characteristic().isPassFail())
                .isFalse();
        assertThat(stated.withPrior(Prior.parse("beta:1,1"))
                        .curve()
                        .characteristic()
                        .isPassFail())
                .isTrue();
        assertThat(stated.withType(Demonstration.Type.PASS_FAIL)
                        .curve()
                        .characteristic()
                        .isPassFail())
                .isTrue();
    }

    @Test
    void trialsRefuseWhatIsAboutTime() {
        assertRefused(trials.withReplace()::plan, "withReplace has no use in a pass-fail test");
        assertRefused(trials.withShape(2)::plan, "withShape has no use in a pass-fail test");
        assertRefused(trials.withModel(LifetimeModel.exponential())::plan, "withModel has no use in a pass-fail test");
        assertRefused(trials.withAcceleration(2)::plan, "withAcceleration has no use in a pass-fail test");
        assertRefused(
                trials.withType(Demonstration.Type.PASS_FAIL).withMission(2)::plan,
                "withMission has no use in a pass-fail test");
        assertRefused(trials.withMaxTotalTime(9)::plan, "withMaxTotalTime has no use in a pass-fail test");
        assertRefused(trials.withStopTime(9)::plan, "withStopTime has no use in a pass-fail test");
        assertRefused(
                trials.withPrior(Prior.parse("beta:1,1")).withTotalTime(9)::plan,
                "withTotalTime has no use in a pass-fail test");
        assertRefused(trials.withMaxTrials(30).withStopTime(9)::plan, "withStopTime has no use in a sequential test");
        assertRefused(
                trials.withMaxTrials(30).withUnits(9)::plan, "withUnits has no use in a sequential pass-fail test");
    }

    @Test
    void aScheduleRefusesTheOptionsOfAnother() {
        Demonstration sequential = lives.withType(Demonstration.Type.SEQUENTIAL);
        assertRefused(lives.withMaxTrials(9)::plan, "withMaxTrials has no use in a life test");
        assertRefused(lives.withTotalTime(9).withStopTime(3)::plan, "withStopTime has no use in a total-time test");
        assertRefused(
                lives.withType(Demonstration.Type.TIME).withTotalTime(9)::plan,
                "withTotalTime has no use in a time test");
        assertRefused(sequential.withTotalTime(9)::plan, "withTotalTime has no use in a sequential test");
        assertRefused(sequential.withRejectAt(2)::plan, "withRejectAt has no use in a sequential test");
        assertRefused(sequential.withAllowedFailures(2)::plan, "withAllowedFailures has no use in a sequential test");
        for (Demonstration.Type type :
                List.of(Demonstration.Type.TIME, Demonstration.Type.TOTAL_TIME, Demonstration.Type.WALD)) {
            assertRefused(lives.withType(type).withBoundaries(table)::plan, "withBoundaries has no use");
        }
        assertRefused(
                lives.withType(Demonstration.Type.TIME).withMaxTotalTime(9)::plan,
                "withMaxTotalTime has no use in a time test");
        assertRefused(lives.withBoundaries(table).withMaxTotalTime(9)::plan, "withMaxTotalTime has no use");
        assertRefused(
                trials.withBoundaries(table).withMaxTrials(9)::plan, "withMaxTrials has no use with withBoundaries");
    }

    @Test
    void oneThingIsNotSaidTwice() {
        assertRefused(lives.withConsumerRisk(0.1)::plan, "withConsumerRisk has no use with withConfidence");
        assertRefused(
                lives.withRejectAt(2).withAllowedFailures(1)::plan, "withRejectAt has no use with withAllowedFailures");
        assertRefused(lives.withAllowedFailures(-1)::plan, "allowedFailures must be from 0 to 9999999, but is -1");
    }

    @Test
    void aModelWithoutAClockServesOnlyAClassicalTestToATime() {
        Demonstration gamma = lives.withModel(LifetimeModel.gamma(2)).withUnits(4);
        Demonstration given = gamma.withModel(LifetimeModel.of("own", mean -> Distributions.gamma(2, mean / 2)));
        assertRefused(
                gamma.withPrior(onLife)::plan,
                "withPrior needs exponential or Weibull lifetimes in a life test, but withModel is gamma");
        assertRefused(
                gamma.withType(Demonstration.Type.WALD)::plan, "a wald test needs exponential or Weibull lifetimes");
        assertRefused(given.withAcceleration(2)::plan, "withAcceleration needs a built-in model");
        assertRefused(gamma.withReplace()::plan, "leave out the replacement or the model");
        assertRefused(lives.withShape(2).withReplace()::plan, "leave out the replacement or the shape");
        assertThat(((TimeLimitedTest) given.withRejectAt(4).plan().test()).stopTime())
                .isCloseTo(
                        2
                                * ((TimeLimitedTest) gamma.withRejectAt(4)
                                                .withAcceleration(2)
                                                .plan()
                                                .test())
                                        .stopTime(),
                        within(1e-9));
    }

    @Test
    void aPriorMustBeThereAndOfTheRightKind() {
        assertRefused(lives.withRisk(Demonstration.Risk.AVERAGE)::plan, "withRisk has no use without withPrior");
        assertRefused(lives.withType(Demonstration.Type.BAYES)::plan, "withPrior is needed for a Bayesian plan");
        assertRefused(trials.withPrior(onLife)::plan, "withPrior must be beta here");
        assertRefused(lives.withPrior(Prior.parse("beta:1,1"))::plan, "withPrior must be inverse-gamma here");
        assertRefused(lives.withPrior(Prior.parse("uniform:1,9"))::plan, "withPrior must be inverse-gamma here");
    }

    @Test
    void whatIsMissingIsNamed() {
        assertRefused(none.withType(Demonstration.Type.PASS_FAIL)::plan, "withBadReliability is needed to find a plan");
        assertRefused(none.withBadLife(9)::plan, "withConsumerRisk is needed to find a plan");
        assertRefused(lives.withProducerRisk(0.1)::plan, "withGoodLife is needed");
        assertRefused(trials.withProducerRisk(0.1)::plan, "withGoodReliability is needed");
        assertRefused(
                lives.withGoodLife(900).withType(Demonstration.Type.WALD)::plan,
                "withProducerRisk is needed for a sequential plan");
        assertRefused(lives.withShape(2)::plan, "withUnits or withStopTime is needed");
        assertRefused(none.withRejectAt(1).withTotalTime(9)::plan, "withGoodLife or withBadLife is needed");
        assertRefused(
                none.withRejectAt(1).withUnits(9).withType(Demonstration.Type.PASS_FAIL)::plan,
                "withGoodReliability or withBadReliability is needed");
        assertRefused(none.withBadLife(9).withTotalTime(99)::plan, "withRejectAt is needed for a test of this size");
    }

    @Test
    void anOptionThatShapesNothingIsWarnedOf() {
        Demonstration stated = none.withRejectAt(1).withTotalTime(9).withAt(List.of(9.0));
        assertWarned(stated.curve());
        assertWarned(stated.withReplace().withUnits(3).curve());
        assertWarned(lives.withReplace().withStopTime(3).plan());
        assertWarned(stated.withReplace().curve(), "withReplace has no effect without withUnits");
        assertWarned(stated.withProducerRisk(0.1).curve(), "withProducerRisk has no effect without a good life");
        assertWarned(stated.withGoodLife(99).curve(), "goodLife has no effect on a test that is stated");
        assertWarned(
                stated.withBadLife(9).withConfidence(0.9).curve(),
                "badLife has no effect",
                "withConfidence has no effect");
        assertWarned(stated.withConsumerRisk(0.1).curve(), "withConsumerRisk has no effect");
        assertWarned(stated.withPrior(onLife).withRisk(Demonstration.Risk.WORST).curve(), "withRisk has no effect");
        assertWarned(lives.curve());
        assertWarned(lives.withGoodLife(900).curve(), "goodLife has no effect without withProducerRisk");
        assertWarned(lives.withGoodLife(900).withProducerRisk(0.2).curve());
        assertWarned(lives.withGoodLife(900)
                .withProducerRisk(0.2)
                .withType(Demonstration.Type.WALD)
                .curve());
    }
}
