package org.seqbayes.selection.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.support.GroupData;

class ArmTest {
    private static final Belief NORMAL = Priors.normal(3, 2, 4);

    @Test
    void aStepIsTheSpreadOfTheNextPosteriorMean() {
        // Beta(2, 3) moves to the mean 3/6 with the chance 0.4, and otherwise to 2/6.
        Experiment start = Bench.of(Priors.beta(2, 3), NORMAL).start();
        assertRelative(start.step(0), Math.sqrt(0.4 * 0.6) / 6, 1e-12);
        assertRelative(start.step(1), 4 / Math.sqrt(4 + 16), 1e-12);
        assertRelative(start.conjugate(1).logStep(), Math.log(start.step(1)), 1e-12);
    }

    @Test
    void awaitedTestsShrinkTheVarianceAsTheirResultsWill() {
        Experiment waiting = Bench.alike(2, NORMAL).awaited(3, 0).start();
        Experiment done =
                Bench.alike(2, NORMAL).logged(Sample.of(1, 2, 9), Sample.NONE).start();
        assertRelative(waiting.variance(0), done.variance(0), 1e-12);
        assertRelative(waiting.step(0), done.step(0), 1e-12);
        assertThat(waiting.tests(0)).isEqualTo(3);
        waiting.observe(0, 5);
        assertThat(waiting.conjugate(0).awaited()).isEqualTo(2);
        assertRelative(waiting.variance(0), done.variance(0), 1e-12);
    }

    @Test
    void aCensoredUnitCountsAsItsChanceOfFailing() {
        // Under inverse-gamma(3, 20) a unit survives to 5 with the chance (20/25)³.
        double fails = 1 - Math.pow(0.8, 3);
        Bench lives = Bench.alike(2, Priors.inverseGamma(3, 20)).awaited(0, 4);
        assertRelative(lives.start().step(0), Math.sqrt(50.0 / 3), 1e-12);
        Experiment censored = lives.censorAt(5).start();
        assertRelative(censored.variance(0), 100.0 / 2, 1e-12);
        assertRelative(censored.step(0), Math.sqrt(50 * fails / (2 + fails)), 1e-12);
        assertRelative(censored.variance(1), 100 / (2 + 4 * fails), 1e-12);
        Bench.test(censored, 0, 2, 5, 70);
        assertThat(censored.conjugate(0).statistic()).isEqualTo(new Statistic(1, 12));
        assertThat(censored.posterior(0)).isEqualTo(Priors.inverseGamma(4, 32));
        assertRelative(censored.merit(0), 32.0 / 3, 1e-12);
    }

    @Test
    void resultsAddToTheLoggedSums() {
        Experiment experiment = Bench.alike(2, GroupData.flatPrior())
                .logged(Sample.of(1, 4), Sample.NONE)
                .start();
        assertThat(experiment.conjugate(1).mean()).isNaN();
        assertThat(experiment.merit(1)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(experiment.step(1)).isInfinite();
        assertThat(experiment.merit(0)).isEqualTo(2.5);
        Bench.test(experiment, 0, 7, 8);
        assertThat(experiment.isEstimated(0)).isTrue();
        assertThat(experiment.isEstimated()).isFalse();
        Bench.test(experiment, 1, 1, 4, 7, 8);
        assertThat(experiment.isEstimated()).isTrue();
        for (int group = 0; group < 2; group++) {
            assertThat(experiment.conjugate(group).statistic()).isEqualTo(new Statistic(4, 20));
            assertRelative(experiment.conjugate(group).squares, 16 + 1 + 4 + 9, 1e-12);
            assertRelative(experiment.conjugate(group).mean(), 5, 1e-12);
        }
    }

    @Test
    void rememberedPassFailStatesAreThoseOfAFreshStartToAnyDepth() {
        Experiment experiment = Bench.alike(2, Priors.beta(1, 2)).start();
        for (int group = 0; group < 2; group++) {
            for (int test = 1; test <= PassFailLattice.DEPTH + 2; test++) {
                Bench.test(experiment, group, test % (3 - group) == 0 ? 1 : 0);
                Belief expected = Priors.beta(1, 2).update(new Statistic(test, Math.floorDiv(test, 3 - group)));
                assertThat(experiment.posterior(group)).isEqualTo(expected);
                assertThat(experiment.variance(group)).isEqualTo(expected.variance());
            }
        }
    }

    @Test
    void onlySoManyPassFailPriorsAreRemembered() {
        Map<Belief, PassFailLattice> made = new HashMap<>();
        assertThat(PassFailLattice.shared(NORMAL, made)).isNull();
        for (int successes = 1; successes <= 16; successes++) {
            assertThat(PassFailLattice.shared(Priors.beta(successes, 1), made)).isNotNull();
        }
        assertThat(PassFailLattice.shared(Priors.beta(17, 1), made)).isNull();
        assertThat(PassFailLattice.shared(Priors.beta(1, 1), made)).isSameAs(made.get(Priors.beta(1, 1)));
    }

    @Test
    void theRangeOfAMeanIsThatOfItsPrior() {
        Experiment start = Bench.of(Priors.beta(1, 1), GroupData.flatPrior()).start();
        assertThat(new double[] {
                    start.conjugate(0).lowest(),
                    start.conjugate(0).highest(),
                    start.conjugate(1).lowest(),
                    start.conjugate(1).highest()
                })
                .containsExactly(0, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
