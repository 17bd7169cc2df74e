package org.seqbayes.selection.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertDistinctValues;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.Logbook;

class RaceDecisionTest {
    private static final RaceAnalysis BARE = RaceAnalysis.of(2, 0.9);
    private static final RaceAnalysis RACE = BARE.withGroups(List.of("X", "Y")).withUnits(10);
    private static final Map<String, Lifetimes> LOG = Map.of("Y", Lifetimes.ofFailures(5, 9, 14, 30));
    private static final DataSource FOUR = DataSource.ofLifetimes(LOG);
    private static final DataSource BOTH =
            DataSource.ofLifetimes(ImmutableMap.of("Y", Lifetimes.ofFailures(5), "X", Lifetimes.ofFailures(9)));

    private static List<Entrant> entrants(RaceAnalysis analysis) {
        return analysis.decide(FOUR).race().entrants();
    }

    @Test
    void aSettingIsGivenForAllByNameOrAsAList() {
        List<Entrant> expected = List.of(new Entrant("X", 10, 1, 2), new Entrant("Y", 7, 0.5, 3));
        RaceAnalysis named = RACE.withUnits("Y", 7)
                .withGuarantee(1)
                .withGuarantee("Y", 0.5)
                .withStart(2)
                .withStart("Y", 3);
        RaceAnalysis listed = RACE.withUnits(List.of(10.0, 7.0))
                .withGuarantee(List.of(1.0, 0.5))
                .withStart(List.of(2.0, 3.0));
        assertThat(entrants(named)).isEqualTo(expected);
        assertThat(entrants(listed)).isEqualTo(expected);
        assertThat(entrants(RACE)).containsExactly(Entrant.of("X", 10), Entrant.of("Y", 10));
    }

    @Test
    void groupsThatHaveNotFailedAreCountedOrNamedByTheirUnits() {
        assertThat(entrants(BARE.withUnits(4).withGroups(3)))
                .extracting(Entrant::name)
                .containsExactly("Y", "unfailed 1", "unfailed 2");
        assertThat(entrants(BARE.withUnits(4).withUnits("Z", 5)))
                .extracting(Entrant::name)
                .containsExactly("Y", "Z");
        assertThat(entrants(BARE.withUnits(4).withGroups(List.of("Z"))))
                .extracting(Entrant::name)
                .containsExactly("Z", "Y");
        assertRefused("only [Y] is known", () -> BARE.withUnits(4).decide(FOUR));
        assertRefused(
                "no column holds the group",
                () -> RACE.decide(DataSource.ofLifetimes(Map.of("all", Lifetimes.ofFailures(1)))));
        assertRefused(
                "a race cannot honour late entry",
                () -> RACE.decide(new Logbook(new LifeLog(LOG, LOG, false, true), Map.of())));
    }

    @Test
    void aListThatIsMatchedToTheLogsOrderIsWarnedOf() {
        RaceAnalysis listed = BARE.withUnits(List.of(3.0, 4.0));
        assertThat(warnings(listed.decide(BOTH))).contains("withUnits was matched", "as Y=3 and X=4.");
        assertThat(warnings(listed.withGroups(List.of("X", "Y")).decide(BOTH))).isEmpty();
        assertThat(warnings(BARE.withUnits(List.of(3.0, 3.0)).decide(BOTH))).isEmpty();
    }

    @Test
    void aDecisionStatesItsRuleItsPromiseAndItsTime() {
        RaceDecision decision = RACE.decide(FOUR);
        assertThat(decision.rule()).contains(RaceRule.R1B);
        assertThat(decision.log()).isEqualTo(LOG);
        assertThat(decision).hasToString("RaceResult[DECIDED at 30, selected=[X], failures=4]");
        assertThat(assumptions(decision).lines())
                .containsExactly(
                        "Lifetimes are exponential beyond any guarantee period, and failed units are replaced at once.",
                        "Rule R1b is right with probability at least 90 % whenever the best mean is 2 times the next or more.",
                        "The groups are X and Y; name any that has not failed yet with withGroups.",
                        "The time reached is the log's last, 30; give withNow if it is later.");
        assertThat(assumptions(RACE.withNow(31).decide(FOUR))).doesNotContain("The time reached");
        assertDistinctValues(() -> List.of(RACE.decide(FOUR), RACE.decide(BOTH)));
    }

    @Test
    void eachRuleStatesItsOwnPromise() {
        RaceAnalysis gap = RACE.withRateGap(0.25);
        assertThat(assumptions(gap.decide(FOUR)))
                .contains("Rule R1 is right", "their failure rates differ by 0.25 or more.")
                .doesNotContain("does not use");
        assertThat(assumptions(gap.withRule(RaceRule.R1B).decide(FOUR))).contains("does not use the rate gap");
        assertThat(assumptions(gap.withRule(RaceRule.R1_STAR).decide(FOUR))).contains("R1* only approximates");
        assertThat(assumptions(RACE.withNoReplace().decide(FOUR)))
                .contains("are not replaced", "equal-life is right or undecided", "smallest Poisson life");
        assertThat(assumptions(RACE.withUnknownGuarantee().decide(FOUR))).contains("does not need to know");
    }

    @Test
    void anUnknownGuaranteeNeedsAnEvenRaceAndTheSimplestRule() {
        RaceAnalysis unknown = RACE.withUnknownGuarantee();
        assertRefused("withRateGap has no use", () -> unknown.withRateGap(1).decide(FOUR));
        assertRefused(
                "withRule has no use", () -> unknown.withRule(RaceRule.R1B).decide(FOUR));
        assertRefused("needs equal units", () -> unknown.withUnits("X", 3).decide(FOUR));
    }

    @Test
    void onlyADecidedRaceUnderARatioAloneBoundsTheOthers() {
        assertThat(RACE.decide(FOUR).boundsTheOthers()).isTrue();
        assertThat(RACE.withUnits("X", 20).decide(FOUR).boundsTheOthers()).isTrue();
        assertThat(RACE.decide(BOTH).boundsTheOthers()).isFalse();
        assertThat(RACE.withRateGap(1).decide(FOUR).boundsTheOthers()).isFalse();
        assertThat(RACE.withFixedFailures(2).decide(FOUR).boundsTheOthers()).isFalse();
    }

    @Test
    void theFixedRuleSaysWhetherItKeepsTheConfidence() {
        // The first failure is the worse group's with the chance 2/3.
        RaceDecision first = RACE.withFixedFailures(1).decide(FOUR);
        assertThat(first.rule()).isEmpty();
        assertThat(first.result().endedAt()).hasValue(5);
        assertThat(assumptions(first))
                .contains("have 1 failure.", "right with probability 66.7 %")
                .doesNotContain("That keeps");
        assertThat(warnings(first)).contains("With 1 failure the rule falls short of the confidence of 90 %");
        RaceAnalysis modest =
                RaceAnalysis.of(2, 0.66).withGroups(2).withUnits(10).withFixedFailures(1);
        assertThat(assumptions(modest.decide(FOUR))).contains("That keeps the confidence of 66 %");
        assertThat(warnings(modest.decide(FOUR))).isEmpty();
        assertThat(warnings(modest.withNoReplace().decide(FOUR))).contains("withNoReplace has no effect");
        assertThat(warnings(modest.withUnknownGuarantee().decide(FOUR))).contains("withUnknownGuarantee has no effect");
        assertRefused("withRule has no use", () -> modest.withRule(RaceRule.R1B).decide(FOUR));
        assertRefused("withRateGap has no use", () -> modest.withRateGap(1).decide(FOUR));
    }

    @Test
    void wearOutIsWarnedOfUnlessAGuaranteePeriodExplainsIt() {
        DataSource worn = DataSource.ofLifetimes(Map.of("Y", Lifetimes.ofFailures(100, 101, 102, 103, 104, 105)));
        assertThat(warnings(RACE.withNoReplace().decide(worn))).contains("exponential model is rejected");
        assertThat(warnings(RACE.withFixedFailures(6).decide(worn))).contains("exponential model is rejected");
        assertThat(warnings(RACE.withNoReplace().withGuarantee(99).decide(worn)))
                .isEmpty();
        // With replacement it is the waits between failures that should be exponential.
        DataSource regular = DataSource.ofLifetimes(Map.of("Y", Lifetimes.ofFailures(10, 21, 30, 41, 50, 61)));
        assertThat(warnings(RACE.decide(regular))).contains("exponential model is rejected");
        assertThat(warnings(RACE.withUnknownGuarantee().decide(regular))).isEmpty();
    }

    @Test
    void aRuleIsReadFromItsLabelOrItsName() {
        for (RaceRule rule : RaceRule.values()) {
            assertThat(RaceRule.parse(rule.label())).isEqualTo(rule);
            assertThat(RaceRule.parse(Words.name(rule))).isEqualTo(rule);
        }
        assertRefused("but is 'R9'", () -> RaceRule.parse("R9"));
    }
}
