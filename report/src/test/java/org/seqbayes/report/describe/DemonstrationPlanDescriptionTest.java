package org.seqbayes.report.describe;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;

class DemonstrationPlanDescriptionTest {
    private static final Demonstration LIVES = Demonstration.create()
            .withGoodLife(1500)
            .withBadLife(500)
            .withProducerRisk(0.2)
            .withConsumerRisk(0.2);
    private static final Demonstration TRIALS = Demonstration.create()
            .withGoodReliability(0.95)
            .withBadReliability(0.7)
            .withProducerRisk(0.2)
            .withConsumerRisk(0.2);
    private static final Demonstration BAYES =
            Demonstration.create().withType(Demonstration.Type.BAYES).withConsumerRisk(0.2);

    private static final Catalogue CATALOGUE = new Catalogue("lifetest-plan")
            .add(
                    "a total time",
                    () -> LIVES.withType(Demonstration.Type.TOTAL_TIME).plan())
            .add(
                    "a stop time for some units",
                    () -> LIVES.withType(Demonstration.Type.TIME).withUnits(10).plan())
            .add(
                    "no failure allowed",
                    () -> Demonstration.create()
                            .withBLife(1000)
                            .withConfidence(0.9)
                            .withShape(2)
                            .plan())
            .add(
                    "a success run",
                    () -> Demonstration.create()
                            .withBadReliability(0.9)
                            .withConsumerRisk(0.1)
                            .plan())
            .add("trials with two risks", () -> TRIALS.plan())
            .add(
                    "a sequential life test",
                    () -> LIVES.withType(Demonstration.Type.SEQUENTIAL).plan())
            .add(
                    "sequential trials",
                    () -> TRIALS.withType(Demonstration.Type.SEQUENTIAL).plan())
            .add(
                    "a Bayesian life test",
                    () -> BAYES.withPrior(Prior.of(Priors.inverseGamma(3, 1500)))
                            .withBadLife(500)
                            .withRejectAt(3)
                            .plan())
            .add(
                    "a prior that suffices",
                    () -> BAYES.withPrior(Prior.of(Priors.inverseGamma(3, 3000)))
                            .withBadLife(500)
                            .plan())
            .add(
                    "Wald's test under a prior",
                    () -> LIVES.withType(Demonstration.Type.WALD)
                            .withPrior(Prior.of(Priors.inverseGamma(3, 1500)))
                            .plan())
            .add(
                    "trials under a prior",
                    () -> TRIALS.withPrior(Prior.of(Priors.beta(4, 1))).plan())
            .add(
                    "the curve of a life test",
                    () -> Demonstration.create()
                            .withUnits(4)
                            .withRejectAt(2)
                            .withStopTime(100)
                            .withAt(List.of(200.0, 1000.0))
                            .withFailureDistribution()
                            .withEndedBy(List.of(50.0))
                            .curve())
            .add(
                    "the curve of trials, under a prior",
                    () -> Demonstration.create()
                            .withType(Demonstration.Type.PASS_FAIL)
                            .withUnits(20)
                            .withRejectAt(2)
                            .withAt(List.of(0.9))
                            .withPrior(Prior.of(Priors.beta(9, 1)))
                            .curve())
            .add(
                    "the curve of a sequential test",
                    () -> LIVES.withType(Demonstration.Type.WALD)
                            .withAt(List.of(1000.0))
                            .curve());

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}
