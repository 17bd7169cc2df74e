package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.Said.assumed;

import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;

class QualitiesTest {
    private final Demonstration asked = Demonstration.create().withConfidence(0.9);
    private final Demonstration stated = Demonstration.create().withRejectAt(1).withTotalTime(10);

    private static double bad(Demonstration test) {
        return test.plan().badQuality().orElseThrow();
    }

    private static double good(Demonstration test) {
        return test.plan().points().get(0).quality();
    }

    @Test
    void everyWayToStateARequirementGivesItsMeanLife() {
        assertThat(bad(asked.withBadLife(5).withBadLife(70))).isEqualTo(70);
        assertThat(bad(asked.withFailureRate(0.002))).isEqualTo(500);
        assertThat(bad(asked.withFit(500))).isEqualTo(2e6);
        assertThat(bad(asked.withBLife(100))).isCloseTo(-100 / Math.log(0.9), within(1e-9));
        assertThat(bad(asked.withReliability(0.8).withMission(50))).isCloseTo(-50 / Math.log(0.8), within(1e-9));
    }

    @Test
    void soDoesEveryWayToStateAGoodLot() {
        assertThat(good(stated.withGoodFailureRate(0.002))).isEqualTo(500);
        assertThat(good(stated.withGoodFit(500))).isEqualTo(2e6);
        assertThat(good(stated.withGoodBLife(100).withPercentile(1))).isCloseTo(-100 / Math.log(0.99), within(1e-9));
    }

    @Test
    void aMedianGivesTheMeanLifeOfItsModel() {
        Demonstration median = asked.withBLife(100).withPercentile(50);
        assertThat(bad(median.withShape(2))).isCloseTo(50 * Math.sqrt(Math.PI / Math.log(2)), within(1e-9));
        assertThat(bad(median.withModel(LifetimeModel.named("lognormal")).withShape(1)))
                .isCloseTo(100 * Math.exp(0.5), within(1e-9));
    }

    @Test
    void eachConversionIsStated() {
        assertThat(assumed(asked.withBLife(100).plan())).contains("A B10 life of 100 is a mean life of 949.12.");
        assertThat(assumed(asked.withFailureRate(0.002).plan()))
                .contains("A failure rate of 0.002 is a mean life of 500.");
        assertThat(assumed(asked.withFit(2e6).plan())).contains("With times in hours", "FIT is a mean life of 500.");
        assertThat(assumed(asked.withReliability(0.8).withMission(50).plan()))
                .contains("A reliability of 0.8 at 50 is a mean life of 224.07.");
    }

    @Test
    void theGoodLotMustBeBetterThanTheBad() {
        assertRefused(
                asked.withBadLife(100).withGoodLife(100)::plan, "goodLife must be above badLife, 100, but is 100");
        assertRefused(asked.withFit(10).withGoodFit(20)::plan, "goodFit must be better than fit, 10, but is 20");
        assertRefused(
                asked.withBLife(100).withGoodLife(200)::plan, "goodLife must be better than bLife, 100, but is 200");
    }

    @Test
    void onlyAGoodLotMayBePerfect() {
        assertThat(asked.withReliability(0.9)
                        .withGoodReliability(1)
                        .plan()
                        .assessment()
                        .producerRisk())
                .hasValue(0);
        assertRefused(asked.withReliability(1)::plan, "reliability must be above 0 and below 1");
        assertRefused(asked.withReliability(0.9).withGoodReliability(1.1)::plan, "goodReliability must be from 0 to 1");
    }

    @Test
    void aQualityThatCannotBeReadIsRefused() {
        assertRefused(asked.withBadLife(100).withFit(5)::plan, "badLife and fit both state one quality");
        assertRefused(asked.withBadLife(100).withPercentile(5)::plan, "withPercentile has no use without withBLife");
        assertRefused(asked.withBadLife(100).withMission(5)::plan, "withMission has no use without withReliability");
        assertRefused(
                asked.withBLife(100).withPercentile(0)::plan, "percentile must be above 0 and below 100, but is 0");
        assertRefused(
                asked.withBLife(100).withPercentile(100)::plan, "percentile must be above 0 and below 100, but is 100");
        assertRefused(
                asked.withFit(5).withShape(2)::plan,
                "fit needs a constant failure rate, so it cannot go with withShape");
        assertRefused(asked.withFit(5).withModel(LifetimeModel.gamma(2))::plan, "cannot go with withModel");
        assertRefused(
                asked.withBadLife(9).withType(Demonstration.Type.PASS_FAIL)::plan,
                "badLife has no use in a pass-fail test");
        assertRefused(asked.withReliability(0.9).withType(Demonstration.Type.TIME)::plan, "withMission is needed");
    }
}
