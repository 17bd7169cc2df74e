package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.notes.Note;

/** Running units, priors on a life and the cheapest test, each against a direct calculation. */
class EngineersTermsTest {
    private static DataSource log(double failure, double... survivors) {
        Lifetimes.Builder lives = Lifetimes.builder().failed(failure, 1);
        Arrays.stream(survivors).forEach(age -> lives.survived(age, 1));
        return DataSource.ofLifetimes(Map.of("all", lives.build()));
    }

    /** (9 + x)² + (5 + x)² + 3² is 227 at x = 3.248…, the root of 2x² + 28x − 112. */
    @Test
    void runningUnitsOfDifferentAgesAllCountTowardsATotal() {
        Demonstration test = Demonstration.create()
                .withType(Demonstration.Type.TOTAL_TIME)
                .withShape(2)
                .withTotalTime(227)
                .withRejectAt(2);
        assertThat(test.withRunning().decide(log(3, 9, 5)).acceptsAfter().orElseThrow())
                .isCloseTo(Math.sqrt(105) - 7, within(1e-9));
        assertThat(test.decide(log(3, 9, 5)).acceptsAfter().orElseThrow())
                .isCloseTo(Math.sqrt(227 - 34) - 9, within(1e-9));
    }

    /** The failure came at a total of 2100 in the first log, and the second is the same test 400 later. */
    @Test
    void aVerdictOnAgesDoesNotReverseAsTheLogGrows() {
        Demonstration test =
                Demonstration.create().withTotalTime(3000).withRejectAt(1).withRunning();
        assertThat(test.decide(log(900, 400, 400, 400)).verdict().decision()).isEqualTo(Verdict.Decision.REJECT);
        DemonstrationDecision later = test.decide(log(900, 800, 800, 800));
        assertThat(later.verdict().decision()).isEqualTo(Verdict.Decision.REJECT);
        assertThat(later.notes()).anyMatch(note -> note.isWarning() && note.kind() == Note.Kind.DATA);
    }

    /** The ages add up to 2500, and four units share the 2500 that are left. */
    @Test
    void aReplacementAmongAgesIsAUnitOfItsOwn() {
        Demonstration test = Demonstration.create()
                .withTotalTime(5000)
                .withRejectAt(3)
                .withUnits(4)
                .withReplace()
                .withRunning();
        assertThat(test.decide(log(300, 900, 600, 500, 200)).acceptsAfter().orElseThrow())
                .isCloseTo(625, within(1e-9));
    }

    @Test
    void unitsThatALogOfRunningOnesLeavesOutAreNotTakenForGranted() {
        Demonstration test = Demonstration.create().withBLife(300).withShape(2).withConfidence(0.9);
        assertThat(test.withRunning().decide(log(700, 350, 610)).notes())
                .anyMatch(note -> note.isRefutation() && note.toString().contains("22 units, but the log lists 3"));
        assertThat(test.withUnits(3).decide(log(400, 610, 610)).notes()).noneMatch(Note::isRefutation);
    }

    @Test
    void aWeibullTestOfTotalTimeNeedsAUnitForEachFailure() {
        Demonstration test = Demonstration.create()
                .withType(Demonstration.Type.TOTAL_TIME)
                .withBLife(1000)
                .withConfidence(0.9)
                .withGoodBLife(1500)
                .withProducerRisk(0.1)
                .withUnits(5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> test.withShape(2).plan())
                .withMessageContaining("may need 11 failures");
    }

    /** With the units stated only the time is chosen, so trying each number of units is a search of its own. */
    @Test
    void theUnitsAndTheTimeAreChosenTogether() {
        Demonstration test = Demonstration.create()
                .withBLife(1000)
                .withShape(2)
                .withLifePrior(new Percentile(1500, 0.5), new Percentile(700, 0.05))
                .withUnitCost(2000)
                .withTimeCost(3)
                .withReleaseLoss(1e6)
                .withRejectionLoss(1e5);
        double least = IntStream.rangeClosed(1, 9)
                .mapToDouble(units ->
                        test.withUnits(units).plan().economics().orElseThrow().expectedCost())
                .min()
                .orElseThrow();
        assertThat(test.plan().economics().orElseThrow().expectedCost()).isCloseTo(least, within(0.01));
    }

    /** Time is so dear here that a test of few units cannot pay at any time. A stated time takes the search by another way. */
    @ParameterizedTest
    @CsvSource({"500,50,1,700", "100,100,2,500", "500,5,0.5,1000"})
    @Tag("slow")
    void aFreeStopTimeNeverCostsMoreThanAStatedOne(double unitCost, double timeCost, double shape, double stopTime) {
        Demonstration test = Demonstration.create()
                .withBLife(1000)
                .withShape(shape)
                .withLifePrior(new Percentile(1500, 0.5), new Percentile(600, 0.05))
                .withUnitCost(unitCost)
                .withTimeCost(timeCost)
                .withReleaseLoss(1e6)
                .withRejectionLoss(3e5);
        TestEconomics stated = test.withStopTime(stopTime).plan().economics().orElseThrow();
        assertThat(stated.isWorthTesting()).isTrue();
        assertThat(test.plan().economics().orElseThrow().expectedCost()).isLessThanOrEqualTo(stated.expectedCost());
    }

    /** Four positions have had 3600 hours. The failures' times are on the clock, and are not the ages of further units. */
    @Test
    void runningUnitsOfOneTimeAreOnTheClockOfARigWithReplacement() {
        Demonstration test = Demonstration.create()
                .withTotalTime(4200)
                .withRejectAt(4)
                .withUnits(4)
                .withReplace()
                .withRunning()
                .withNow(901);
        DemonstrationDecision decision = test.decide(log(850, 900, 900, 900, 900));
        assertThat(decision.verdict().decision()).isEqualTo(Verdict.Decision.CONTINUE);
        assertThat(decision.verdict().totalTime()).isEqualTo(3600);
    }

    @Test
    void aPriorThatSufficesAcceptsUnitsOfAnyAge() {
        Demonstration test = Demonstration.create()
                .withBadLife(100)
                .withConsumerRisk(0.1)
                .withLifePrior(new Percentile(1000, 0.5), new Percentile(500, 0.05))
                .withRisk(Demonstration.Risk.AVERAGE)
                .withRunning();
        assertThat(test.decide(log(300, 900, 500)).verdict().decision()).isEqualTo(Verdict.Decision.ACCEPT);
    }

    /** Under beta(1, 1), 8 of 10 now and 70 of 100 earlier are beta(79, 33), whatever the other group did. */
    @Test
    void eachGroupsBoundsTakeItsOwnEarlierData() {
        DataSource now = DataSource.ofStatistics(
                DataKind.PASS_FAIL, ImmutableMap.of("A", new Statistic(10, 8), "B", new Statistic(10, 10)));
        DataSource before = DataSource.ofStatistics(
                DataKind.PASS_FAIL, ImmutableMap.of("A", new Statistic(100, 70), "B", new Statistic(900, 899)));
        BoundsResult shown = BoundsAnalysis.of(now)
                .withPrior(Priors.beta(1, 1))
                .withEarlier(new EarlierData(before, 1))
                .run();
        assertThat(shown.groups().get(0).bounds().orElseThrow().lower())
                .isCloseTo(Priors.beta(79, 33).distribution().quantile(0.05), within(1e-9));
    }

    @Test
    void aTestOnTheClockWaitsForItsYoungestUnit() {
        Demonstration test = Demonstration.create()
                .withUnits(3)
                .withStopTime(8)
                .withRejectAt(2)
                .withRunning();
        assertThat(test.decide(log(3, 9, 5)).acceptsAfter().orElseThrow()).isCloseTo(3, within(1e-12));
        assertThat(test.decide(log(3, 9, 8.5)).verdict().decision()).isEqualTo(Verdict.Decision.ACCEPT);
        assertThat(test.withRejectAt(1).decide(log(7, 9, 5)).verdict().decision())
                .isEqualTo(Verdict.Decision.REJECT);
    }

    @Test
    void aPriorOnTheBLifeHasItsTwoPercentiles() {
        Demonstration test = Demonstration.create()
                .withShape(2.5)
                .withUnits(8)
                .withConfidence(0.99)
                .withLifePrior(new Percentile(70_000, 0.5), new Percentile(35_000, 0.05));
        assertThat(test.withBLife(70_000).plan().prior().orElseThrow().risk().orElseThrow())
                .isCloseTo(0.5, within(1e-8));
        assertThat(test.withBLife(35_000).plan().prior().orElseThrow().risk().orElseThrow())
                .isCloseTo(0.05, within(1e-8));
    }

    /** A survivor at 10 adds 100 on the clock of shape 2, and the failure at 4 adds 16. */
    @Test
    void earlierLivesCountOnTheClockAtTheirWeight() {
        Demonstration test =
                Demonstration.create().withShape(2).withUnits(8).withBLife(3).withConfidence(0.9);
        assertThat(test.withPrior(Priors.inverseGamma(2, 100))
                        .withEarlier(new EarlierData(log(4, 10), 0.5))
                        .plan()
                        .test())
                .isEqualTo(test.withPrior(Priors.inverseGamma(2.5, 158)).plan().test());
    }

    @ParameterizedTest
    @CsvSource({"9, 1, 0.85, 5", "3, 2, 0.7, 2", "40, 1, 0.8, 50"})
    void theCheapestTrialsAreThoseOfAnEnumeration(double successes, double failures, double required, double price) {
        Belief prior = Priors.beta(successes, failures);
        double least = Double.POSITIVE_INFINITY;
        for (int trials = 0; trials <= 100; trials++) {
            double cost = price * trials;
            for (int passed = 0; passed <= trials; passed++) {
                double bad = prior.update(new Statistic(trials, passed))
                        .distribution()
                        .cdf(required);
                cost += (trials == 0 ? 1 : prior.predictive(trials).density(passed))
                        * Math.min(2000 * bad, 700 * (1 - bad));
            }
            least = Math.min(least, cost);
        }
        TestEconomics found = Demonstration.create()
                .withReliability(required)
                .withPrior(prior)
                .withUnitCost(price)
                .withReleaseLoss(2000)
                .withRejectionLoss(700)
                .plan()
                .economics()
                .orElseThrow();
        assertThat(found.expectedCost()).isCloseTo(least, withinPercentage(1e-6));
        assertThat(found.isWorthTesting()).isEqualTo(successes < 40);
    }

    @Test
    void theCostOfALifeTestIsThatOfASimulation() {
        Belief prior = Priors.inverseGamma(3, 3000);
        DemonstrationPlan plan = Demonstration.create()
                .withBadLife(1000)
                .withPrior(prior)
                .withUnits(6)
                .withUnitCost(10)
                .withTimeCost(0.1)
                .withReleaseLoss(5000)
                .withRejectionLoss(3000)
                .plan();
        TimeLimitedTest test = (TimeLimitedTest) plan.test();
        Figure cost = Simulation.of(100_000)
                .withSeed(28)
                .means(1, (random, out) -> {
                    double mean = prior.distribution().draw(random);
                    boolean passes = DoubleStream.generate(random::nextExponential)
                                    .limit(6)
                                    .filter(life -> mean * life < test.stopTime())
                                    .count()
                            < test.rejectAt();
                    out[0] = 60
                            + 0.1 * test.stopTime()
                            + (passes && mean < 1000 ? 5000 : 0)
                            + (!passes && mean >= 1000 ? 3000 : 0);
                })
                .get(0);
        assertThat(plan.economics().orElseThrow().expectedCost())
                .isCloseTo(cost.value(), within(4 * cost.standardError()));
    }
}
