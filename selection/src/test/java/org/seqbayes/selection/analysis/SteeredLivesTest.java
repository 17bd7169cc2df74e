package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seqbayes.selection.Checks.assertRefused;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.censoring.models.Spell;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.analysis.SelectionAdvice.Reason;
import org.seqbayes.selection.ranking.GridRanking;

class SteeredLivesTest {
    private static final Map<String, Lifetimes> LIVES = ImmutableMap.of(
            "north",
                    Lifetimes.builder()
                            .failed(412, 1)
                            .failed(655, 1)
                            .survived(236, 1)
                            .build(),
            "east",
                    Lifetimes.builder()
                            .failed(583, 1)
                            .survived(891, 1)
                            .survived(308, 1)
                            .build(),
            "west", Lifetimes.ofFailures(274, 347, 519, 270));
    private static final DataSource LOG = DataSource.ofLifetimes(LIVES);
    private static final SequentialSelection RIG =
            SequentialSelection.create().withRunning().withSlots(6).withShape(2.5);
    private static final Prior B10 = Prior.ofLife(new Percentile(250, 0.5), new Percentile(150, 0.05));

    private static SequentialSelection plan(int groups, int runs) {
        return SequentialSelection.create()
                .withGroups(groups)
                .withSimulation(SimulationOptions.DEFAULT.withReplications(runs));
    }

    private static void assertNear(Figure figure, double expected) {
        assertThat(figure.value()).isCloseTo(expected, within(4 * figure.standardError()));
    }

    private static <A extends LifeRankingOptions<A>> A ask(A analysis, String model, String estimand) {
        A modelled = analysis.withModel(LifetimeModel.named(model));
        return switch (estimand) {
            case "percentile" -> modelled.withPercentile(10);
            case "mission" -> modelled.withMission(300);
            default -> modelled;
        };
    }

    @ParameterizedTest
    @CsvSource({"exponential,mean", "weibull,mean", "weibull,percentile", "lognormal,mission", "gamma,percentile"})
    void aRunningTestHasThePosteriorOfAFinishedOne(String model, String estimand) {
        Selection finished =
                ask(SelectionAnalysis.of(LOG), model, estimand).run().selection();
        SelectionAdvice advice =
                ask(SequentialSelection.create(), model, estimand).next(LOG);
        for (GroupAdvice group : advice.groups()) {
            assertThat(group.probabilityBest())
                    .contains(finished.group(group.name()).probabilityBest());
            assertThat(group.expectedLoss())
                    .contains(finished.group(group.name()).expectedLoss());
        }
    }

    /** At steep shapes the prior's gamma variable underflows long before its tail ends. Two groups that are alike tie by symmetry. */
    @Test
    void aPriorOnALifeServesBeforeAnyFailureUnderAnUnknownShape() {
        Lifetimes young = Lifetimes.builder().survived(410, 2).build();
        SelectionAnalysis wide = SelectionAnalysis.of(DataSource.ofLifetimes(ImmutableMap.of("A", young, "B", young)))
                .withModel(LifetimeModel.weibull())
                .withPrior(Prior.ofLife(new Percentile(300, 0.5), new Percentile(30, 0.05)));
        for (SelectionAnalysis analysis : List.of(wide, wide.withPercentile(10))) {
            assertThat(analysis.run().selection().group("A").probabilityBest().value())
                    .isCloseTo(0.5, within(1e-5));
        }
    }

    @Test
    void equalLivesHaveNoWrongChoiceButMayGetAWinner() {
        SequentialSelection rig =
                plan(2, 20).withShape(3).withPercentile(10).withPrior(B10).withBudget(6);
        assertThat(rig.withMeans(List.of(500.0, 500.0)).plan().everyChoiceIsRight())
                .isTrue();
        SequentialSelection apart = rig.withMeans(List.of(500.0, 550.0));
        assertThat(apart.withIndifference(0.1).plan().everyChoiceIsRight()).isTrue();
        assertThat(apart.withIndifference(0.09).plan().everyChoiceIsRight()).isFalse();
    }

    /** At full weight the earlier lives are as good as logged now. */
    @Test
    void earlierLivesAtFullWeightArePooled() {
        DataSource old = DataSource.ofLifetimes(Map.of("west", Lifetimes.ofFailures(274, 347, 519)));
        DataSource fresh = DataSource.ofLifetimes(Map.of("west", Lifetimes.ofFailures(270)));
        DataSource all = DataSource.ofLifetimes(Map.of("west", Lifetimes.ofFailures(274, 347, 519, 270)));
        ToDoubleFunction<LifeDataAnalysis> b10 = fit -> fit.withPrior(B10)
                .withPercentile(10)
                .run()
                .groups()
                .get(0)
                .percentiles()
                .get(10.0)
                .lower();
        assertThat(b10.applyAsDouble(LifeDataAnalysis.of(fresh).withEarlier(new EarlierData(old, 1))))
                .isCloseTo(b10.applyAsDouble(LifeDataAnalysis.of(all)), within(1e-4));
    }

    @Test
    void earlierLivesAreCheckedAgainstTheNewOnes() {
        Lifetimes lasting = Lifetimes.ofFailures(41_000, 52_000, 60_000, 66_000, 75_000, 90_000);
        EarlierData old = new EarlierData(DataSource.ofLifetimes(Map.of("west", lasting)), 1);
        SelectionAnalysis now =
                SelectionAnalysis.of(LOG).withShape(2.5).withPercentile(10).withPrior(B10);
        assertThat(now.run().warnings().toString()).doesNotContain("contradict");
        assertThat(now.withEarlier(old).run().warnings().toString()).contains("contradict the prior for west");
    }

    /** The grid starts from half of the lives and is given the rest, and must then agree with the quadrature on all. */
    @ParameterizedTest
    @CsvSource({
        "exponential,mean,COMMON,1",
        "weibull,percentile,COMMON,1",
        "weibull,mean,COMMON,-1",
        "lognormal,mean,COMMON,1",
        "gamma,mean,COMMON,1",
        "weibull,percentile,SEPARATE,1"
    })
    @Tag("slow")
    void theGridFollowsTheExactPosterior(String model, String estimand, Shapes shapes, int sign) {
        SelectionOptions options = new SelectionOptions();
        options.model = LifetimeModel.named(model);
        options.percentile = estimand.equals("mean") ? null : 10.0;
        options.shapes = shapes;
        options.rule = options.rule.withGoal(sign > 0 ? Goal.LARGEST : Goal.SMALLEST);
        options.priors = options.priors.with(Prior.parse("lognormal:600,0.5"));
        options.shapePrior = model.equals("exponential")
                ? null
                : Prior.parse(model.equals("lognormal") ? "lognormal:0.5,0.3" : "lognormal:2.5,0.3");
        // Only a group with two failures has a shape of its own, so each must have those from the start.
        Map<String, Lifetimes> all = Maps.transformValues(LIVES, group -> {
            Lifetimes.Builder lives = Lifetimes.builder().failed(190, 1).failed(280, 1);
            for (Lifetimes.Entry unit : group.entries()) {
                lives.failed(unit.time(), unit.failures()).survived(unit.time(), unit.survivors());
            }
            return lives.build();
        });
        Map<String, Lifetimes> early = Maps.transformValues(all, group -> group.censoredAt(300));
        LifeGrid grid = analysis(early, options).grid();
        List<Lifetimes> groups = List.copyOf(all.values());
        for (int group = 0; group < groups.size(); group++) {
            for (Lifetimes.Entry unit : groups.get(group).entries()) {
                if (unit.time() > 300) {
                    grid.add(group, new Spell(300, unit.time(), unit.failures() > 0));
                }
            }
        }
        Selection exact = analysis(all, options).rank();
        GridRanking ranking = new GridRanking(grid, sign);
        double[] losses = ranking.expectedLosses(Optional.empty());
        double[] wrong = ranking.expectedLosses(Optional.of(gap -> 1));
        for (int group = 0; group < groups.size(); group++) {
            Selection.Group known = exact.groups().get(group);
            assertThat(ranking.confidence(group, 0))
                    .isCloseTo(known.probabilityBest().value(), within(0.005));
            assertThat(1 - wrong[group]).isCloseTo(known.probabilityBest().value(), within(0.005));
            assertThat(losses[group]).isCloseTo(known.expectedLoss().value(), withinPercentage(3));
        }
    }

    private static LifetimeSelection analysis(Map<String, Lifetimes> lives, SelectionOptions options) {
        return LifetimeSelection.of(DataSource.ofLifetimes(lives), options);
    }

    @Test
    void freeSlotsAreFilledAndRunningUnitsCountOnce() {
        SelectionAdvice advice = RIG.withBudget(40).withPending("east", 2).next(LOG);
        assertThat(advice.freeSlots()).hasValue(3);
        assertThat(advice.spent()).isEqualTo(10);
        assertThat(advice.groups()).extracting(GroupAdvice::running).containsExactly(1, 2, 0);
        assertThat(advice.groups().stream().mapToInt(GroupAdvice::next).sum()).isEqualTo(3);
        assertThat(advice.next()).isEqualTo(RIG.withBudget(40).next(LOG).next());
    }

    @Test
    void runningUnitsAreWaitedForUntilTheDeadline() {
        for (SequentialSelection full : List.of(RIG.withBudget(10), RIG.withSlots(3), RIG.withPrice(1e6))) {
            SelectionAdvice advice = full.next(LOG);
            assertThat(advice.reason()).isEqualTo(Reason.WAIT);
            assertThat(advice.stop()).isFalse();
        }
        SelectionAdvice late = RIG.withDeadline(0).next(LOG);
        assertThat(late.reason()).isEqualTo(Reason.DEADLINE);
        assertThat(late.selected()).containsExactly("east");
    }

    @Test
    void badRigsAreRefused() {
        assertRefused(
                "3 units still on test, but withSlots is 2",
                () -> RIG.withSlots(2).next(LOG));
        assertRefused(
                "on a log scale",
                () -> RIG.withPercentile(10).withIndifference(50).next(LOG));
        assertRefused(
                "needs exponential lives",
                () -> RIG.withPrior(B10).withMaxError(0.1).next(LOG));
        assertRefused(
                "needs withSlots",
                () -> plan(2, 10).withPrior(B10).withDeadline(5).plan());
        assertRefused(
                "needs withShape",
                () -> plan(2, 10)
                        .withPrior(B10)
                        .withPercentile(10)
                        .withBudget(5)
                        .plan());
        assertRefused(
                "without lifetimes",
                () -> plan(2, 10)
                        .withPrior(Priors.beta(1, 1))
                        .withSlots(2)
                        .withBudget(5)
                        .plan());
    }

    /** Exponential failures on full slots are a Poisson process, and the slots start with one unit each. */
    @Test
    void theCalendarCountsUnitsAndTime() {
        SequentialSelection alike = plan(3, 2000)
                .withPrior(Priors.inverseGamma(3, 200))
                .withMeans(List.of(100.0, 100.0, 100.0))
                .withSlots(4);
        assertThat(alike.withDeadline(500).plan().designs())
                .allSatisfy(design -> assertNear(design.expectedTests(), 4 + 4 * 500 / 100.0));
        // Six waits on four slots, and then the slots empty one by one.
        assertThat(alike.withBudget(10).plan().designs())
                .allSatisfy(design -> assertNear(
                        design.expectedDuration().orElseThrow(), 100 * (6 / 4.0 + 1 / 4.0 + 1 / 3.0 + 1 / 2.0 + 1)));
    }

    /** With n complete Weibull lives each, the better group has the larger sum of powers with a chance of I(ρ/(1 + ρ); n, n), for ρ = ratio^shape. */
    @Test
    void aPlanUnderAModelMatchesItsClosedForm() {
        DesignFigures equal = plan(2, 4000)
                .withShape(2)
                .withPrior(B10)
                .withPercentile(10)
                .withMeans(List.of(600.0, 750.0))
                .withBudget(10)
                .withSlots(3)
                .withDesign("equal")
                .plan()
                .best();
        double chance = Priors.beta(5, 5).distribution().cdf(1.5625 / 2.5625);
        assertNear(equal.correctSelection(), chance);
        assertNear(equal.expectedLoss(), (1 - chance) * Math.log(1.25));
    }

    @Test
    @Tag("slow")
    void onSixSlotsTheAdaptiveDesignLosesMuchLess() {
        List<DesignFigures> designs = plan(6, 8000)
                .withShape(2.5)
                .withPrior(Prior.parse("lognormal:887,0.25"))
                .withSlots(6)
                .withDeadline(10_000)
                .plan()
                .designs();
        assertThat(designs.get(1).expectedLoss().value()
                        / designs.get(0).expectedLoss().value())
                .isLessThan(0.85);
    }

    @Test
    @Tag("slow")
    void aStopAtAProbabilityIsRightThatOftenOverThePrior() {
        DesignFigures design = plan(3, 1500)
                .withShapePrior(Prior.parse("lognormal:2.5,0.3"))
                .withPrior(B10)
                .withPercentile(10)
                .withSlots(4)
                .withBudget(200)
                .withStopAt(0.9)
                .withDesign("adaptive")
                .plan()
                .best();
        assertThat(design.wrongStop().value())
                .isBetween(0.04, 0.1 + 2 * design.wrongStop().standardError());
    }

    @ParameterizedTest
    @CsvSource({"weibull,2.5", "lognormal,0.4", "gamma,3"})
    void aPriorOnALifeHasItsPercentiles(String model, double shape) {
        SelectionAdvice before = SequentialSelection.create()
                .withGroups(2)
                .withModel(LifetimeModel.named(model))
                .withShape(shape)
                .withPercentile(10)
                .withPrior(B10)
                .next();
        Distribution life = before.groups().get(0).posterior().orElseThrow();
        assertThat(life.cdf(250)).isCloseTo(0.5, within(1e-6));
        assertThat(life.cdf(150)).isCloseTo(0.05, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"weibull", "lognormal"})
    void earlierLivesAtHalfWeightTwiceOverArePooledLives(String model) {
        Map<String, Lifetimes> twice = Maps.transformValues(LIVES, SteeredLivesTest::doubled);
        UnaryOperator<SelectionAnalysis> asked = analysis -> analysis.withModel(LifetimeModel.named(model))
                .withPercentile(10)
                .withPrior(B10)
                .withShapes(Shapes.COMMON);
        Selection pooled = asked.apply(SelectionAnalysis.of(DataSource.ofLifetimes(twice)))
                .run()
                .selection();
        Selection borrowed = asked.apply(SelectionAnalysis.of(LOG))
                .withEarlier(new EarlierData(DataSource.ofLifetimes(twice), 0.5))
                .run()
                .selection();
        assertThat(borrowed.group("east").probabilityBest().value())
                .isCloseTo(pooled.group("east").probabilityBest().value(), within(1e-5));
    }

    private static Lifetimes doubled(Lifetimes lives) {
        Lifetimes.Builder twice = Lifetimes.builder();
        lives.entries()
                .forEach(unit ->
                        twice.failed(unit.time(), 2 * unit.failures()).survived(unit.time(), 2 * unit.survivors()));
        return twice.build();
    }
}
