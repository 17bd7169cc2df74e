package org.seqbayes.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.util.Collections;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;

/** The values that describe a problem, and what they refuse. */
class ProblemTest {
    private static final Belief FLAT = Priors.beta(1, 1);

    private static void assertRefused(String words, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    }

    @Test
    void batchesAreValues() {
        Batch batch = Batch.of(2, 0);
        assertThat(batch)
                .isEqualTo(Batch.of(2, 0))
                .hasSameHashCodeAs(Batch.of(2, 0))
                .isNotEqualTo(Batch.of(0, 2))
                .isNotEqualTo(batch.withStage(2))
                .isNotEqualTo(List.of(2, 0));
        assertThat(batch.hashCode()).isNotEqualTo(Batch.of(0, 2).hashCode());
        assertThat(batch.withStage(3)).hasToString("stage 3 [2, 0]");
        assertThat(batch.isEmpty()).isFalse();
        assertRefused("tests must be 0 or more, but is -1", () -> Batch.of(1, -1));
        assertRefused("stage", () -> batch.withStage(0));
    }

    @Test
    void problemsStatesAndDesignsAreValues() {
        Problem problem = Problems.of(9, "beta:1,1", "beta:2,1");
        Problem same = Problems.of(9, "beta:1,1", "beta:2,1");
        State later = problem.start().update("A", new Statistic(3, 1));
        new EqualsTester()
                .addEqualityGroup(problem, same, problem.withStructure(Structure.parse("series(A,B)")))
                .addEqualityGroup(problem.withBudget(8))
                .addEqualityGroup(problem.withStructure(Structure.parse("parallel(A,B)")))
                .addEqualityGroup(Problems.of(9, "beta:1,1", "beta:2,1@2"))
                .addEqualityGroup(problem.start(), same.start())
                .addEqualityGroup(
                        later, same.start().update("A", new Statistic(1, 1)).update("A", new Statistic(2, 0)))
                .addEqualityGroup(problem.start().update("A", new Statistic(3, 2)))
                .addEqualityGroup(Designs.fixed(), Designs.fixed())
                .addEqualityGroup(Designs.equal(), Designs.equal())
                .addEqualityGroup(Designs.sequential(), Designs.sequential())
                .addEqualityGroup(Designs.optimal(), Designs.optimal())
                .addEqualityGroup(Designs.staged(3), Designs.staged(3))
                .addEqualityGroup(Designs.staged(2))
                .addEqualityGroup(Designs.twoStage(2), Designs.twoStage(2))
                .addEqualityGroup(Effort.oneBatch(), Designs.fixed().effort(problem))
                .addEqualityGroup(Effort.of(3, 30), Designs.staged(3).effort(problem))
                .testEquals();
        assertThat(later).hasToString("series(A,B) with a budget of 9, of which 3 is spent");
        assertThat(Designs.staged(3)).hasToString("staged design");
        assertThat(Effort.of(3, 30)).hasToString("3 batches of 30 passes");
    }

    @Test
    void badComponentsAreNamed() {
        Component a = Component.of("A", FLAT);
        assertRefused("needs a name", () -> Component.of(" ", FLAT));
        assertRefused("needs a name", () -> Structure.component(" "));
        assertRefused("cost of component 'A'", () -> new Component("A", FLAT, 0));
        assertRefused("two components are named 'A'", () -> Problem.of(List.of(a, a), 5));
        assertRefused("the number of components", () -> Problem.of(List.of(), 5));
        assertRefused(
                "no component is named 'Z'",
                () -> Problem.of(List.of(a), 5).start().update("Z", new Statistic(1, 1)));
        assertRefused(
                "leaves out component 'B'",
                () -> Problems.of(5, "beta:1,1", "beta:1,1").withStructure(Structure.parse("A")));
        assertRefused(
                "system names 'Z'", () -> Problem.of(List.of(a), 5).withStructure(Structure.parse("series(A,Z)")));
    }

    @Test
    void theBudgetIsLimitedInTestsAndNotInMoney() {
        assertThat(Problems.of(4e9, "beta:1,1@4").budget()).isEqualTo(4e9);
        assertRefused("budget", () -> Problems.of(4.1e9, "beta:1,1@4"));
    }

    @Test
    void aStateKeepsItsAccounts() {
        State state = Problems.of(20, "beta:1,1@3", "gamma:2,1@0.5")
                .start()
                .update("A", new Statistic(4, 1))
                .update("B", new Statistic(2.5, 0));
        assertThat(new double[] {state.tests(0), state.tests(1), state.spent(), state.remaining()})
                .containsExactly(4, 2.5, 13.25, 6.75);
        assertThat(state.beliefs.complement(1)).isCloseTo(1 - 2 / 3.5, within(1e-15));
        assertThat(state.update("A", new Statistic(3, 3)).remaining()).isZero();
    }

    /** Units that ran without failing teach something, though they count as no test. */
    @Test
    void timeWithoutAFailureIsData() {
        State state = Problems.of(5, "inverse-gamma:3,2").start().update("A", new Statistic(0, 8));
        assertThat(state.posterior(0).mean()).isEqualTo(5);
        assertThat(state.spent()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta:1,1;series(A,B);equal fixed two-stage three-stage staged sequential optimal",
                "beta:1,1@2;parallel(A,B);equal fixed staged sequential optimal",
                "gamma:1,1;series(A,B);equal fixed two-stage three-stage staged sequential",
                "beta:1,1;series(A,parallel(A,B));equal fixed staged sequential"
            })
    void designsApplyByFamilyCostAndStructure(String second, String system, String names) {
        Problem problem = Problems.of(9, "beta:1,1", second).withStructure(Structure.parse(system));
        assertThat(String.join(" ", Designs.applicable(problem))).isEqualTo(names);
        for (Design design : List.of(
                Designs.equal(),
                Designs.fixed(),
                Designs.twoStage(),
                Designs.threeStage(),
                Designs.staged(1),
                Designs.sequential(),
                Designs.optimal())) {
            if (names.contains(design.name())) {
                assertThat(design.prepare(problem, Simulation.of(2)).name())
                        .isEqualTo(design.name())
                        .isNotEmpty();
            } else {
                assertRefused(
                        "design " + design.name() + " needs two", () -> design.prepare(problem, Simulation.of(2)));
            }
        }
    }

    @Test
    void structuresAreLimitedHoweverTheyAreMade() {
        Structure[] many = Collections.nCopies(1000, Structure.component("A")).toArray(Structure[]::new);
        Structure[] more = Collections.nCopies(101, Structure.series(many)).toArray(Structure[]::new);
        assertRefused("mentions of components must be from 1 to 100000, but is 101000", () -> Structure.parallel(more));
        assertThat(Structure.parse("series(" + "A,".repeat(99_999) + "A)").components())
                .containsExactly("A");
        assertRefused("position 200008", () -> Structure.parse("series(" + "A,".repeat(100_000) + "A)"));
        Structure deep = Structure.parse("series(".repeat(100) + "A" + ")".repeat(100));
        assertRefused("depth of nesting must be from 0 to 100, but is 101", () -> Structure.series(deep));
    }
}
