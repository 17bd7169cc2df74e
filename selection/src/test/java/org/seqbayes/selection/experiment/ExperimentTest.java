package org.seqbayes.selection.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.selection.Checks.assertRefused;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;
import org.seqbayes.selection.steering.EqualDesign;

class ExperimentTest {
    private static final Belief NORMAL = Priors.normal(0, 1, 1);

    @Test
    void aDesignSeesTheProtocolAndWhatIsLeftOfTheBudget() {
        Experiment start = Bench.alike(2, NORMAL)
                .costs(2, 5)
                .logged(Sample.of(1, 2), Sample.NONE)
                .awaited(0, 1)
                .budget(13)
                .sign(-1)
                .indifference(0.5)
                .start();
        assertThat(new double[] {
                    start.budget(), start.spent(), start.remaining(), start.sign(), start.indifference(), start.merit(0)
                })
                .containsExactly(new double[] {13, 9, 4, -1, 0.5, -1}, within(1e-9));
        assertThat(start.leader()).isEqualTo(1);
        assertThat(start.canTest(1)).isFalse();
        assertThat(start.hasEqualCosts()).isFalse();
        assertThat(start.highest(new double[] {1, 2})).isZero();
        assertThat(start.isExhausted(new EqualDesign()))
                .as("the rest buys no whole round")
                .isTrue();
        assertThat(start.chooseBatch(state -> 0, new int[5])).isEqualTo(2);
        assertThat(start.isExhausted()).isTrue();
    }

    @Test
    void roundingDoesNotLoseTheLastTest() {
        assertThat(Bench.alike(2, NORMAL)
                        .costs(0.1, 0.1)
                        .budget(0.3)
                        .start()
                        .chooseBatch(new EqualDesign(), new int[9]))
                .isEqualTo(3);
    }

    @Test
    void aDesignThatChoosesWhatCannotBeTestedIsRefused() {
        Experiment start = Bench.alike(2, NORMAL).costs(9, 1).budget(5).start();
        assertRefused(
                "custom chose group 0, which the budget no longer buys",
                () -> start.chooseBatch(state -> 0, new int[1]));
        assertRefused("chose group 2, which is not one of those", () -> start.chooseBatch(state -> 2, new int[1]));
        assertRefused("chose group -2, which is not one of those", () -> start.chooseBatch(state -> -2, new int[1]));
    }

    @Test
    void theLeadFollowsTheResultsAndTheFirstHoldsATie() {
        Experiment experiment = Bench.alike(3, NORMAL).start();
        Bench.test(experiment, 2, 4);
        assertThat(experiment.leader()).isEqualTo(2);
        Experiment copy = new Experiment(experiment, experiment.random());
        Bench.test(experiment, 1, 4);
        assertThat(experiment.leader()).isEqualTo(1);
        assertThat(experiment.choice(new EqualDesign())).isEqualTo(1);
        Bench.test(experiment, 1, -9);
        assertThat(experiment.leader()).isEqualTo(2);
        assertThat(copy.tests(1)).isZero();
        assertThat(copy.merit(1)).isZero();
        assertThat(experiment.highest(new double[] {1, 2, 2})).isEqualTo(1);
    }

    @Test
    void theChoiceIsTheBestThatTheDesignAllowsOrElseTheLeader() {
        record Allowing(Set<Integer> groups) implements SelectionDesign {
            @Override
            public int next(SelectionState state) {
                return STOP;
            }

            @Override
            public boolean mayChoose(SelectionState state, int group) {
                return groups.contains(group);
            }
        }
        Experiment start = Bench.alike(3, NORMAL)
                .logged(Sample.of(2), Sample.of(3), Sample.of(1))
                .start();
        assertThat(start.choice(new Allowing(Set.of(0, 2)))).isZero();
        assertThat(start.choice(new Allowing(Set.of()))).isEqualTo(1);
    }

    @Test
    void firstTestsGoToTheLeastTestedGroupThatWantsThem() {
        Bench bench = Bench.alike(3, NORMAL).awaited(2, 1, 1);
        assertThat(FirstTests.next(bench.start(), 1)).isEqualTo(SelectionDesign.STOP);
        assertThat(FirstTests.next(bench.start(), 3)).isEqualTo(1);
        assertThat(FirstTests.next(bench.costs(1, 9, 1).budget(14).start(), 3)).isEqualTo(2);
    }

    @Test
    void aFlatPriorGetsEightFirstTestsOrHalfOfTheBudget() {
        Bench flat = Bench.alike(2, GroupData.flatPrior()).costs(1, 2);
        assertThat(flat.start().firstTests()).isEqualTo(8);
        assertThat(flat.budget(30).start().firstTests()).isEqualTo(5);
        assertThat(Bench.alike(2, NORMAL).start().firstTests()).isZero();
    }
}
