package org.seqbayes.selection.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;

class OwnDataTest {
    private static OwnData trials(int trials, int passes) {
        Belief prior = Priors.beta(1, 1);
        return OwnData.of(prior, prior.update(new Statistic(trials, passes)));
    }

    /** Returns which groups the prior places, when the first is chosen as the largest. */
    private static int[] placed(double negligible, OwnData... groups) {
        return OwnData.placedByPrior(List.of(groups), 0, 1, group -> negligible).stream()
                .toArray();
    }

    @Test
    void theRatioOfDensitiesIsTheBinomialLikelihood() {
        DoubleUnaryOperator log = trials(10, 7).logLikelihood();
        assertThat(log.applyAsDouble(0.6) - log.applyAsDouble(0.9))
                .isCloseTo(7 * Math.log(0.6 / 0.9) + 3 * Math.log(0.4 / 0.1), within(1e-12));
    }

    @Test
    void passesDoNotRuleAGroupOutAndAFailureDoes() {
        OwnData fleet = trials(2000, 1990);
        assertThat(placed(0, fleet, trials(0, 0), trials(10, 10), trials(10, 9), trials(1, 0)))
                .containsExactly(1, 2);
    }

    @Test
    void failuresDoNotChooseAGroupAndASuccessDoes() {
        OwnData rare = trials(10_000, 120);
        assertThat(placed(0, trials(3, 0), rare)).containsExactly(0);
        assertThat(placed(0, trials(3, 1), rare)).isEmpty();
    }

    @Test
    void groupsWithEqualTestsArePlacedByTheirData() {
        for (int failures = 0; failures < 8; failures++) {
            assertThat(placed(0, trials(200, 200), trials(200, 200 - failures)))
                    .as("%s failures", failures)
                    .isEmpty();
        }
    }

    @Test
    void aLeadThatCannotMatterNeedsNoSupport() {
        assertThat(placed(0.01, trials(2000, 1990), trials(10, 10))).isEmpty();
    }

    @Test
    void normalDataAlwaysSupportTheirOwnPosterior() {
        Belief vague = Priors.normal(0, 1e3, 1);
        OwnData known = OwnData.of(vague, vague.update(new Statistic(1e6, 0)));
        for (double gap = 0.1; gap < 100; gap *= 1.5) {
            assertThat(placed(0, known, OwnData.of(vague, vague.observe(-gap))))
                    .as("gap %s", gap)
                    .isEmpty();
        }
    }

    @Test
    void aSharedPriorThatPullsBothGroupsOffTheirDataDecidesNothing() {
        // Two failures against none in about the same time. The prior puts the second group's median below its estimate
        // of 2.2.
        Belief prior = Priors.inverseGamma(2, 1);
        OwnData none = OwnData.of(prior, prior.update(new Statistic(0, 5)));
        assertThat(placed(0, none, OwnData.of(prior, prior.update(new Statistic(2, 4.4)))))
                .isEmpty();
    }
}
