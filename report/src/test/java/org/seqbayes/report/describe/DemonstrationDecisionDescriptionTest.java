package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.failures;
import static org.seqbayes.report.describe.Data.inHours;
import static org.seqbayes.report.describe.Data.lives;
import static org.seqbayes.report.describe.Data.survivors;
import static org.seqbayes.report.describe.Data.trials;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.censoring.demonstration.BoundsAnalysis;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;

class DemonstrationDecisionDescriptionTest {
    private static final Demonstration TIMED =
            Demonstration.create().withUnits(3).withRejectAt(4).withTotalTime(1000);
    private static final Demonstration TRIALS = Demonstration.create()
            .withType(Demonstration.Type.PASS_FAIL)
            .withUnits(20)
            .withRejectAt(2);
    private static final Demonstration WALD = Demonstration.create()
            .withType(Demonstration.Type.WALD)
            .withGoodLife(1500)
            .withBadLife(500)
            .withProducerRisk(0.2)
            .withConsumerRisk(0.2)
            .withUnits(3);
    private static final Prior LIFE_PRIOR = Prior.of(Priors.inverseGamma(3, 1500));

    private static final Catalogue CATALOGUE = new Catalogue("lifetest-decide")
            .add("accept a life test", () -> TIMED.withNow(600).decide(inHours(lives(failures(100)))))
            .add(
                    "a stop time",
                    () -> Demonstration.create()
                            .withUnits(3)
                            .withRejectAt(2)
                            .withStopTime(300)
                            .withNow(400)
                            .decide(lives(survivors(3, 400))))
            .add("reject a life test", () -> TIMED.withReplace().withNow(200).decide(lives(failures(20, 50, 90, 160))))
            .add(
                    "continue under a prior",
                    () -> TIMED.withBadLife(300)
                            .withPrior(LIFE_PRIOR)
                            .withNow(150)
                            .decide(inHours(lives(failures(100)))))
            .add("no unit is left", () -> TIMED.withNow(200).decide(lives(failures(20, 50, 90))))
            .add("limits after a sequential stop", () -> WALD.withNow(200).decide(inHours(lives(failures(20, 50)))))
            .add("a sequential stop with no failure", () -> WALD.withNow(400).decide(lives(survivors(3, 400))))
            .add("accept trials, with a log that goes on", () -> TRIALS.decide(trials(25, 25)))
            .add(
                    "reject trials",
                    () -> TRIALS.withPrior(Prior.of(Priors.beta(9, 1))).decide(trials(9, 7)))
            .add("continue trials", () -> TRIALS.decide(trials(9, 8)))
            .add(
                    "bounds of a mean life",
                    () -> BoundsAnalysis.ofTotalTime(920, 7)
                            .withMission(20)
                            .withAcceleration(2)
                            .run())
            .add(
                    "bounds with no failure",
                    () -> BoundsAnalysis.ofSurvivors(14, 1500).withShape(3).run())
            .add(
                    "bounds of trials, one-sided",
                    () -> BoundsAnalysis.ofTrials(30, 1).withOneSided().run())
            .add(
                    "bounds of groups under a prior",
                    () -> BoundsAnalysis.of(inHours(lives(failures(100, 300), failures(250, 700, 900))))
                            .withPrior(LIFE_PRIOR)
                            .withMission(50)
                            .run())
            .add(
                    "bounds of groups of trials",
                    () -> BoundsAnalysis.of(trials(20, 19, 17)).run());

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}
