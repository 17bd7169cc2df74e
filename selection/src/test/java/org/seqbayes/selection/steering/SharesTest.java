package org.seqbayes.selection.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.selection.Checks.assertRefused;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Experiment;

class SharesTest {
    private static final Belief VAGUE = Priors.normal(0, 1000, 1);

    @Test
    void ocbaStartsWithTenTestsOrAThirdOfTheBudget() {
        assertThat(Ocba.firstTests(Bench.alike(2, VAGUE).protocol())).isEqualTo(10);
        assertThat(Ocba.firstTests(Bench.alike(2, VAGUE).costs(1, 3).budget(50).protocol()))
                .isEqualTo(4);
        assertThat(new Ocba()
                        .next(Bench.alike(2, VAGUE)
                                .logged(Sample.of(1, 1), Sample.of(0))
                                .start()))
                .isEqualTo(1);
    }

    @Test
    void ocbaWeighsNoiseAndCost() {
        // Rivals get (σ/gap)², here 9 and 1/4, and the leader σ·√(Σ cost·share²/σ²) over the root of its cost.
        double[] shares = {2 * Math.sqrt((2 * 9 + 1.0 / 16) / 3), 9, 0.25};
        Experiment experiment = Bench.of(Priors.normal(0, 1000, 2), Priors.normal(0, 1000, 3), VAGUE)
                .costs(3, 2, 1)
                .start();
        for (int test = 0; test < 600; test++) {
            int group = new Ocba().next(experiment);
            Bench.test(experiment, group, 7 - group);
        }
        for (int group = 0; group < 3; group++) {
            assertThat(experiment.tests(group))
                    .isCloseTo(600 * shares[group] / Arrays.stream(shares).sum(), within(1.0));
        }
    }

    @Test
    void thompsonFirstLetsEveryGroupShowItsSpread() {
        Bench flat = Bench.alike(2, GroupData.flatPrior()).logged(Sample.of(1, 2, 4, 8), Sample.of(1));

        assertThat(new TopTwoThompson().next(flat.start())).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void thompsonDrawsARareChallengerByItsChanceToWin(int sign) {
        Experiment start = Bench.of(
                        Priors.normal(-10 * sign, 2, 1), Priors.normal(sign, 1, 1), Priors.normal(-6.3 * sign, 1, 1))
                .sign(sign)
                .start();
        Distribution normal = Distributions.normal(0, 1);
        double odds = normal.survival(11 / Math.sqrt(5)) / normal.survival(7.3 / Math.sqrt(2));
        double[] shares = new double[3];
        for (int draw = 0; draw < 2000; draw++) {
            shares[new TopTwoThompson().next(start)] += 1.0 / 2000;
        }
        assertThat(shares)
                .containsExactly(new double[] {odds / (1 + odds) / 2, 0.5, 1 / (1 + odds) / 2}, within(0.035));
    }

    @Test
    void halvingSharesTheBudgetEquallyAmongItsRounds() {
        Bench bench = Bench.alike(4, VAGUE).costs(0.1, 0.1, 0.1, 0.1);
        assertThat(SuccessiveHalving.of(bench.budget(2.4).protocol()).rounds())
                .containsExactly(new SuccessiveHalving.Round(4, 0, 3), new SuccessiveHalving.Round(2, 3, 9));
        assertThat(SuccessiveHalving.of(bench.budget(0.8).protocol()).rounds()).hasSize(2);
        assertRefused(
                "of 0.8 or more for 4 groups",
                () -> SuccessiveHalving.of(bench.budget(0.7).protocol()));
        assertRefused(
                "the same withCost",
                () -> SuccessiveHalving.of(bench.costs(1, 1, 1, 2).budget(99).protocol()));
    }

    @Test
    void halvingMayChooseAGroupUntilTheNextRoundIsFull() {
        Bench bench = Bench.alike(4, VAGUE).budget(24);
        SuccessiveHalving halving = SuccessiveHalving.of(bench.protocol());
        assertThat(halving.mayChoose(bench.awaited(4, 3, 3, 3).start(), 2)).isTrue();
        assertThat(halving.mayChoose(bench.awaited(4, 4, 3, 3).start(), 2)).isFalse();
        assertThat(halving.mayChoose(bench.start(), 1)).isTrue();
        assertThat(halving.mayChoose(bench.awaited(9, 9, 3, 3).start(), 2)).isFalse();
    }
}
