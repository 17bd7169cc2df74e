package org.seqbayes.selection.stopping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Experiment;

class PairLikelihoodRatioTest {
    private static final Belief NORMAL = Priors.normal(0, 3, 1);

    private static Sample trials(int size, int successes) {
        return Sample.of(new Statistic(size, successes));
    }

    /** Returns the least evidence on a grid of means for the group that should be larger. */
    private static double least(Experiment experiment, int high, double from, double to) {
        return IntStream.rangeClosed(0, 1000)
                .mapToDouble(i -> from + (to - from) * i / 1000)
                .map(mean -> experiment.conjugate(high).evidence().against(mean)
                        + experiment.conjugate(1 - high).evidence().against(mean + experiment.indifference()))
                .min()
                .orElseThrow();
    }

    private static void assertFindsTheLeast(Bench bench, double from, double to, double roughness) {
        double least = least(bench.start(), 0, from, to);
        for (PairLikelihoodRatio ratio : List.of(
                new PairLikelihoodRatio(bench.start(), 0, 1),
                new PairLikelihoodRatio(bench.sign(-1).start(), 1, 0))) {
            assertThat(ratio.roughly()).isBetween(least - 1e-3, least + roughness);
            assertThat(ratio.reaches(least - 0.02)).isTrue();
            assertThat(ratio.reaches(least + 0.001)).isFalse();
        }
    }

    @Test
    void thePooledMeanIsExactForKnownSpreads() {
        assertFindsTheLeast(
                Bench.of(NORMAL, Priors.normal(0, 3, 2))
                        .logged(Sample.of(4, 5, 6), Sample.of(1, 2))
                        .indifference(0.5),
                1,
                5,
                1e-9);
    }

    @Test
    void otherFamiliesAreNearlyLeastAtThePooledMean() {
        assertFindsTheLeast(
                Bench.alike(2, Priors.beta(2, 3))
                        .logged(trials(30, 21), trials(20, 6))
                        .indifference(0.1),
                0.01,
                0.89,
                0.02);
        assertFindsTheLeast(
                Bench.alike(2, Priors.gamma(2, 1))
                        .logged(trials(10, 50), trials(8, 16))
                        .indifference(0.2),
                1,
                6,
                0.02);
        assertFindsTheLeast(
                Bench.alike(2, Priors.inverseGamma(2, 9)).logged(trials(10, 200), trials(8, 24)), 2, 21, 1e-9);
        assertFindsTheLeast(
                Bench.alike(2, Priors.normalGamma(0, 1, 2, 2))
                        .logged(Sample.ofSummary(40, 1.5, 1), Sample.ofSummary(30, 1, 2))
                        .indifference(0.2),
                0,
                2,
                0.02);
    }

    @Test
    void aPooledMeanBeyondTheRangeIsMovedInside() {
        assertFindsTheLeast(
                Bench.alike(2, Priors.beta(1, 1))
                        .logged(trials(20, 1), trials(40, 0))
                        .indifference(0.2),
                0,
                0.05,
                1);
        assertFindsTheLeast(
                Bench.alike(2, Priors.beta(1, 1))
                        .logged(trials(40, 40), trials(20, 19))
                        .indifference(0.2),
                0.75,
                0.8,
                1);
    }

    @Test
    void resultsThatDoNotFavourTheLeaderAreNoEvidence() {
        Bench behind = Bench.alike(2, NORMAL).logged(Sample.of(1), Sample.of(2));
        assertThat(new PairLikelihoodRatio(behind.indifference(1).start(), 0, 1).roughly())
                .isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(new PairLikelihoodRatio(behind.indifference(1.1).start(), 0, 1).roughly())
                .isFinite();
        assertThat(new PairLikelihoodRatio(
                                behind.logged(Sample.of(9), Sample.NONE).start(), 0, 1)
                        .roughly())
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aSpreadIsEvidenceFromTwoResultsThatDifferOrFiveUnderAFlatPrior() {
        Experiment proper = Bench.alike(3, Priors.normalGamma(0, 1, 2, 2))
                .logged(Sample.of(1), Sample.of(1, 1), Sample.of(1, 2))
                .start();
        Experiment flat = Bench.alike(3, GroupData.flatPrior())
                .logged(Sample.of(1, 2, 3, 4), Sample.of(1, 1, 1, 1, 1), Sample.of(1, 2, 3, 4, 5))
                .start();
        for (int group = 0; group < 3; group++) {
            assertThat(proper.conjugate(group).evidence().counts()).isEqualTo(group == 2);
            assertThat(flat.conjugate(group).evidence().counts()).isEqualTo(group == 2);
        }
        assertThat(flat.conjugate(2).evidence().weight()).isEqualTo(2.5);
    }

    @Test
    void theLevelSharesTheErrorAmongTheRivals() {
        assertRelative(
                ((GuaranteedStop) Bench.alike(4, NORMAL)
                                .stop(new GuaranteedStop(0.05))
                                .protocol()
                                .stop())
                        .level(),
                Math.log(60),
                1e-12);
        double flat = ((GuaranteedStop) Bench.alike(4, GroupData.flatPrior())
                        .stop(new GuaranteedStop(0.05))
                        .protocol()
                        .stop())
                .level();
        assertThat(flat)
                .isEqualTo(BeliefModel.of(GroupData.flatPrior()).evidenceNeeded(Math.log(3) - Math.log(0.05)))
                .isGreaterThan(Math.log(60));
        assertRefused("but is 0", () -> new GuaranteedStop(0));
        assertRefused("but is 0.5", () -> new GuaranteedStop(0.5));
        assertRefused(
                "below 1,",
                () -> Bench.alike(2, Priors.beta(1, 1))
                        .indifference(1)
                        .stop(new GuaranteedStop(0.1))
                        .protocol());
    }

    @Test
    void everyRivalMustBeBeatenAndOnlyTheOthersAreTested() {
        GuaranteedStop rule = new GuaranteedStop(0.05, 4);
        Experiment one = Bench.alike(3, NORMAL)
                .logged(Sample.of(-9), Sample.of(5), Sample.of(4))
                .start();
        assertThat(rule.isMet(one)).isFalse();
        assertThat(rule.beaten(one).stream()).containsExactly(0);
        Experiment all = Bench.alike(3, NORMAL)
                .logged(Sample.of(-9), Sample.of(5), Sample.of(-9))
                .start();
        assertThat(rule.isMet(all)).isTrue();
        assertThat(rule.beaten(all).stream()).isEmpty();
    }

    @Test
    void aRivalThatOnlySeemsBeatenIsStillTested() {
        // Against the second group the evidence has two dips, and the pooled mean is not in the deeper.
        Experiment start = Bench.alike(3, GroupData.flatPrior())
                .indifference(0.5)
                .logged(Sample.ofSummary(30, 10, 1), Sample.ofSummary(20, 0, 0.5), Sample.ofSummary(90, -900, 1))
                .start();
        GuaranteedStop rule = new GuaranteedStop(0.05, least(start, 0, -2, 12) + 0.5);
        assertThat(rule.isMet(start)).isFalse();
        assertThat(rule.beaten(start).stream()).containsExactly(2);
    }
}
