package org.seqbayes.selection.stopping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.selection.PlugIns;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.simulation.ExperimentSimulator;
import org.seqbayes.selection.simulation.Truth;

/** The stops on a probability and on a loss integrate only when nothing quicker settles the matter. */
class ScreensTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    /** Returns the work of looking once at the start, beyond that of a rule that does nothing. */
    private static double work(Bench bench, StoppingRule rule) {
        SelectionDesign idle = state -> SelectionDesign.STOP;
        return new ExperimentSimulator(bench.budget(50).stop(rule).protocol(), Truth.BELIEVED).work(idle)
                - new ExperimentSimulator(bench.stop(StoppingRule.NONE).protocol(), Truth.BELIEVED).work(idle);
    }

    @Test
    void twoNormalGroupsNeedOnlyTheirFormulas() {
        Bench bench = Bench.of(Priors.normal(1, 3, 5), Priors.normal(7, 4, 5)).indifference(1.5);
        double chance = NORMAL.cdf(7.5 / 5);
        double loss = 5 * NORMAL.density(1.2) - 6 * NORMAL.survival(1.2);
        for (double factor : new double[] {0.9999, 1.0001}) {
            assertThat(bench.stop(new ConfidenceStop(chance * factor)).stops()).isEqualTo(factor < 1);
            assertThat(bench.stop(new LossStop(loss * factor)).stops()).isEqualTo(factor > 1);
            assertThat(work(bench, new ConfidenceStop(chance * factor))).isZero();
            assertThat(work(bench, new LossStop(loss * factor))).isZero();
        }
    }

    @Test
    void skewedGroupsGoOnFromBoundsToTablesToQuadrature() {
        Bench bench = Bench.of(Priors.beta(30, 20), Priors.beta(24, 26));
        double chance = Standing.confidence(bench.start(), 0).value();
        double loss = Standing.expectedLosses(bench.start())[0];
        assertThat(work(bench, new ConfidenceStop(0.99))).isZero();
        assertThat(work(bench, new LossStop(loss / 9))).isZero();
        assertThat(work(bench, new ConfidenceStop(chance - 0.01))).isEqualTo(2 * 150);
        assertThat(work(bench, new LossStop(loss * 1.1))).isEqualTo(2 * 150);
        assertThat(work(bench, new ConfidenceStop(chance))).isEqualTo(2 * 10_150);
        assertThat(work(bench, new LossStop(loss))).isEqualTo(2 * 10_150);
    }

    @Test
    void awaitedResultsMakeNobodySurer() {
        Bench bench = Bench.of(Priors.normal(1, 3, 1), Priors.normal(7, 4, 1)).awaited(9, 9);
        assertThat(bench.stop(new ConfidenceStop(NORMAL.cdf(1.25))).stops()).isFalse();
        assertThat(bench.stop(new ConfidenceStop(NORMAL.cdf(1.15))).stops()).isTrue();
        assertThat(bench.stop(new LossStop(0.27)).stops()).isFalse();
        assertThat(bench.stop(new LossStop(0.29)).stops()).isTrue();
    }

    private static double slack(Belief belief) {
        return Standing.slack(Bench.of(Priors.normal(0, 1, 1), belief).start(), 0, 1, 3);
    }

    @Test
    void theSlackIsTheCornishFisherTermWithRoomForTheNext() {
        // Each has the skewness 0.2, or a bound on it, and 1 + z² is 10.
        double expected = 10 * (0.2 / 6 + 0.04 / 8);
        for (Belief belief :
                List.of(Priors.gamma(100, 7), Priors.beta(319.2, 79.8), Priors.normalGamma(0, 1, 100, 5))) {
            assertRelative(slack(belief), expected, 1e-12);
        }
        assertRelative(
                Standing.slack(Bench.alike(2, Priors.inverseGamma(401, 3)).start(), 0, 1, 3), 2 * expected, 1e-12);
        assertThat(slack(Priors.gamma(1.7, 1))).isInfinite();
        assertThat(slack(PlugIns.foreign(Priors.gamma(100, 7)))).isInfinite();
    }
}
