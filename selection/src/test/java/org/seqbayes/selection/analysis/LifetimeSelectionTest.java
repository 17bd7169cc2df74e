package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertDistinctValues;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.fit.Fit;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.notes.Note;
import org.seqbayes.selection.ClassicalChoices;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.LifeModel;
import org.seqbayes.selection.Logbook;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.ModelCheck;
import org.seqbayes.selection.PlugIns;

class LifetimeSelectionTest {
    private static final Map<String, Lifetimes> DATA =
            ImmutableMap.of("A", Lifetimes.ofFailures(1, 3, 8, 20), "B", Lifetimes.ofFailures(4, 11, 30, 70));
    private static final SelectionAnalysis LIVES = SelectionAnalysis.of(DataSource.ofLifetimes(DATA));
    private static final Belief PRIOR = Priors.inverseGamma(2, 15);
    private static final SelectionAnalysis STATED = LIVES.withPrior(PRIOR);

    private static SelectionAnalysis of(Lifetimes first, Lifetimes second) {
        return SelectionAnalysis.of(DataSource.ofLifetimes(ImmutableMap.of("A", first, "B", second)));
    }

    private static LifetimeFindings findings(SelectionAnalysis analysis) {
        return analysis.run().lifetimes().orElseThrow();
    }

    @Test
    void aFinishedTestStatesItsModelPriorAndMethod() {
        SelectionResult result = STATED.run();
        assertThat(result.notes())
                .extracting(Note::toString)
                .containsExactly(
                        "Lifetimes are exponential.",
                        "The prior for each is " + Priors.describe(PRIOR) + ".",
                        "Groups are independent. The choice has the least expected linear loss; probabilities and losses are integrated to 1e-6.",
                        "There are no elimination times, because the early rule needs the end of the test (withCensorAt).",
                        "The prior is worth 1 failure.");
        assertThat(result.loss()).isEqualTo(Loss.LINEAR);
        assertThat(result.goal()).isEqualTo(Goal.LARGEST);
        assertThat(result.quantity()).isEqualTo(Quantity.MEAN_LIFE);
        assertThat(result.priors()).isEqualTo(Map.of("A", PRIOR, "B", PRIOR));
        assertThat(assumptions(LIVES.run())).contains("flat in its logarithm", "a prior fixed before the test");
        assertThat(LIVES.run().priors()).isEmpty();
    }

    @Test
    void theFindingsKeepTheSettingsAndTheClassicalChoices() {
        LifetimeFindings plain = findings(STATED);
        assertThat(plain.data()).isEqualTo(DATA);
        assertThat(plain.censorAt()).isEmpty();
        assertThat(plain.now()).isEmpty();
        assertThat(plain.shape()).isEmpty();
        assertThat(plain.earlyRule()).isEmpty();
        assertThat(plain.classical()).isEqualTo(ClassicalChoices.of(DATA, Goal.LARGEST, 0.9));
        assertThat(plain.modelCheck()).isEqualTo(ModelCheck.of(DATA.values()));
        assertThat(plain).hasToString("Lifetimes of 2 groups; the exponential model is not rejected");
        SelectionAnalysis running = STATED.withCensorAt(50).withNow(25).withConfidence(0.8);
        LifetimeFindings found = findings(running);
        assertThat(found.censorAt()).hasValue(50);
        assertThat(found.now()).hasValue(25);
        assertThat(found.subsetConfidence()).isEqualTo(0.8);
        LifeModel model = LifeModel.exponential(Priors.inverseGamma(2, 15));
        assertThat(found.earlyRule())
                .contains(EarlyRule.of(Map.of("A", model, "B", model), 50).replay(found.data(), 25));
        assertThat(assumptions(running.run()))
                .contains("Gupta's guarantee does not apply")
                .doesNotContain("elimination");
        assertDistinctValues(() -> List.of(findings(STATED), findings(running)));
        assertDistinctValues(() -> List.of(STATED.run(), running.run()));
    }

    @Test
    void survivorsLastSeenBeforeTheEndAreWithdrawn() {
        SelectionAnalysis analysis = of(
                        Lifetimes.builder().failed(1, 1).survived(4, 2).build(), Lifetimes.ofFailures(2, 30))
                .withPrior(PRIOR)
                .withCensorAt(9);
        assertThat(warnings(analysis.run())).contains("2 survivors last seen before 9 count as withdrawn");
        assertThat(warnings(analysis.withNow(4).run())).doesNotContain("withdrawn");
        assertThat(assumptions(analysis.run())).contains("Counting failures is not fair");
        assertThat(assumptions(analysis.withLoss(Loss.ZERO_ONE).run()))
                .contains("the early rule needs the linear loss.");
    }

    @Test
    void theModelIsCheckedWhereItCanBe() {
        SelectionAnalysis worn = of(Lifetimes.ofFailures(7, 9, 10, 11, 13), Lifetimes.ofFailures(14, 18, 20, 22, 26));
        assertThat(warnings(worn.run())).contains("The exponential model is rejected");
        assertThat(findings(worn)).hasToString("Lifetimes of 2 groups; the exponential model is rejected");
        assertThat(worn.withModel(LifetimeModel.weibull(5)).run().warnings()).isEmpty();
        assertThat(warnings(worn.withModel(LifetimeModel.weibull(0.5)).run()))
                .contains("The Weibull shape of 0.5 is rejected");
        SelectionAnalysis single = of(Lifetimes.ofFailures(1), Lifetimes.ofFailures(2));
        assertThat(assumptions(single.run())).contains("too few distinct failure times");
        assertThat(findings(single).modelCheck()).isEmpty();
        assertThat(assumptions(of(Lifetimes.ofFailures(0, 2, 9), Lifetimes.ofFailures(1, 5))
                        .run()))
                .contains("a failure at time 0 counts as left-censored at");
    }

    @Test
    void aKnownWeibullShapeMovesAConjugatePriorToThePowerOfTheScale() {
        SelectionAnalysis weibull = LIVES.withModel(LifetimeModel.weibull(1.5));
        SelectionResult result = weibull.withPrior(PRIOR).run();
        assertThat(assumptions(result)).contains("Weibull with shape 1.5, and the prior is on scale^shape.");
        assertThat(assumptions(weibull.run())).contains("and the prior is on scale^shape.");
        assertThat(result.priors()).isEmpty();
        assertThat(LIVES.withShape(1.5).run()).isEqualTo(weibull.run());
    }

    @Test
    void anyOtherPriorIsOnTheMeanLife() {
        Prior density = Prior.parse("uniform:1,90");
        SelectionAnalysis weibull = LIVES.withModel(LifetimeModel.weibull(1.5)).withPrior(density);
        assertThat(assumptions(weibull.run()))
                .contains(", and the prior is on the mean life.")
                .doesNotContain("worth");
        assertThat(assumptions(weibull.withPrior("A", PRIOR).run()))
                .contains("An inverse-gamma prior is on scale^shape, and any other on the mean life.");
        assertThat(warnings(
                        weibull.withPrior("A", Prior.parse("uniform:200,300")).run()))
                .contains("contradict the prior for A:");
    }

    @Test
    void aModelWithoutAClockIsNeitherCheckedNorStoppedEarly() {
        SelectionResult result = of(Lifetimes.ofFailures(0, 2), Lifetimes.ofFailures(9))
                .withModel(LifetimeModel.gamma(2))
                .withPrior(Prior.parse("uniform:1,20"))
                .withCensorAt(10)
                .run();
        assertThat(assumptions(result))
                .contains(
                        "needs lifetimes that a change of time makes exponential.",
                        "The gamma model is taken as given");
        assertThat(warnings(result)).contains("A failure at time 0 counts as left-censored");
    }

    @Test
    void meanLivesFarBeyondTheDataAreWarnedOfUnlessExponential() {
        Lifetimes few = Lifetimes.builder()
                .failed(0.3, 1)
                .failed(0.7, 1)
                .survived(1, 500)
                .build();
        SelectionAnalysis analysis =
                of(few, Lifetimes.builder().failed(0.4, 9).survived(1, 500).build());
        assertThat(warnings(analysis.withModel(LifetimeModel.weibull(1)).run()))
                .contains("far beyond the longest time observed, 1, so it rests on the Weibull model");
        assertThat(warnings(analysis.run())).doesNotContain("far beyond");
    }

    @Test
    void theLivesAreKeptWithTheirFits() {
        GroupLives lives = STATED.run().lives().orElseThrow();
        assertThat(lives.data()).isEqualTo(Maps.transformValues(DATA, Inspections::of));
        assertThat(lives.shape()).isEmpty();
        assertThat(lives.distribution()).contains(LifeDistribution.EXPONENTIAL);
        assertThat(lives).hasToString("Lives of 2 groups, taken as exponential");
        assertRefused("no group is named 'C'", () -> lives.fit("C"));
        Optional<LifetimeFindings.Shape> shape = Optional.of(new LifetimeFindings.Shape(2, 0.5));
        GroupLives weibull = new GroupLives(lives.data(), LifetimeModel.weibull(2), shape);
        assertThat(weibull.shape()).isEqualTo(shape);
        assertThat(weibull.fit("A"))
                .isPresent()
                .isEqualTo(
                        Fit.withShape(LifeDistribution.WEIBULL, Inspections.of(Lifetimes.ofFailures(1, 3, 8, 20)), 2));
        assertThat(new GroupLives(lives.data(), PlugIns.rayleigh(2), Optional.empty()).fit("A"))
                .isEmpty();
        assertDistinctValues(() -> Stream.of(1, 2)
                .map(power -> new GroupLives(lives.data(), LifetimeModel.weibull(power), shape))
                .toList());
    }

    @Test
    void aRepairLogHasNoEarlyRuleAndNoTimeReached() {
        SelectionAnalysis repairs = SelectionAnalysis.of(new Logbook(new LifeLog(DATA, DATA, true, false), Map.of()))
                .withPrior(PRIOR);
        assertThat(assumptions(repairs.withCensorAt(99).run())).contains("needs units that are not repaired.");
        assertRefused("withNow has no use with a repair log", repairs.withNow(5)::run);
        SelectionAnalysis late = SelectionAnalysis.of(new Logbook(new LifeLog(DATA, DATA, true, true), Map.of()));
        assertThat(late.run().lives()).isEmpty();
        assertRefused(
                "withModel(weibull) with a repair log cannot honour late entry",
                late.withModel(LifetimeModel.weibull(2))::run);
    }

    @Test
    void lateEntryIsHonouredByEveryModel() {
        Map<String, Inspections> ages = Maps.transformValues(DATA, group -> {
            Inspections.Builder builder = Inspections.builder().entered(2, group.units());
            group.entries().forEach(entry -> builder.failed(2 + entry.time(), entry.failures()));
            return builder.build();
        });
        SelectionAnalysis late = SelectionAnalysis.of(new Logbook(new LifeLog(DATA, DATA, false, true), ages))
                .withPrior(PRIOR);
        SelectionResult result = late.withCensorAt(99).run();
        assertThat(result.selection()).isEqualTo(STATED.run().selection());
        assertThat(result.lives().orElseThrow().data()).isEqualTo(ages);
        assertThat(assumptions(result)).contains("needs units that all start at age 0.");
        // The powers of A's ages add up to 9 + 25 + 100 + 484, less 4 for each entry.
        assertRelative(
                late.withModel(LifetimeModel.weibull(2))
                        .run()
                        .selection()
                        .group("A")
                        .posterior()
                        .mean(),
                Math.sqrt(Math.PI * (15 + 602)) / 2 * Gamma.value(5.5) / Gamma.value(6),
                1e-7);
        assertRefused("withNow cannot honour late entry", late.withNow(5)::run);
        // Gamma lives of shape 1 are exponential.
        assertRelative(
                late.withModel(LifetimeModel.gamma(1))
                        .run()
                        .selection()
                        .group("A")
                        .posterior()
                        .mean(),
                (15 + 40 - 8) / 5.0,
                1e-7);
    }

    @Test
    void aPriorThatTheLivesContradictIsWarnedOf() {
        assertThat(warnings(STATED.withPrior("B", Priors.inverseGamma(50, 100)).run()))
                .contains("contradict the prior for B:");
        // B's squares have the mean 1484, and its lives the mean 29.
        SelectionAnalysis squares =
                LIVES.withModel(LifetimeModel.weibull(2)).withPrior("A", Priors.inverseGamma(50, 6000));
        assertThat(warnings(
                        squares.withPrior("B", Priors.inverseGamma(50, 75_000)).run()))
                .doesNotContain("contradict");
        assertThat(warnings(
                        squares.withPrior("B", Priors.inverseGamma(50, 1500)).run()))
                .contains("contradict the prior for B:");
    }

    @Test
    void earlierLifetimesJoinAConjugatePrior() {
        SelectionAnalysis earlier = LIVES.withEarlier(new EarlierData(DataSource.ofLifetimes(DATA), 0.5));
        assertRefused("withEarlier needs withPrior for lifetimes", earlier::run);
        assertThat(earlier.withPrior(PRIOR)
                        .withModel(LifetimeModel.exponential())
                        .run()
                        .priors())
                .containsEntry("A", Priors.inverseGamma(4, 31));
    }
}
