package org.seqbayes.selection.stopping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.NormalLoss;
import org.seqbayes.selection.sequential.SelectionState;
import org.seqbayes.selection.steering.AdaptiveDesign;

class PairwiseGradientTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    private static double loss(double z) {
        return NORMAL.density(z) - z * NORMAL.survival(z);
    }

    /** Returns the leader's expected losses against each rival, after a thousandth of a unit is spent on a group. */
    private static double losses(SelectionState state, int tested) {
        double[] variances =
                IntStream.range(0, state.groups()).mapToDouble(state::variance).toArray();
        variances[tested] -= 1e-3 * Math.pow(state.step(tested), 2) / state.cost(tested);
        int leader = state.leader();
        double sum = 0;
        for (int rival = 0; rival < variances.length; rival++) {
            double spread = Math.sqrt(variances[leader] + variances[rival]);
            double gap = state.merit(leader) - state.merit(rival) + state.indifference();
            sum += rival == leader ? 0 : spread * loss(gap / spread);
        }
        return sum;
    }

    @Test
    void choosesTheSteepestFallInThePairwiseLosses() {
        RandomGenerator random = Simulation.stream(8, 0);
        for (int trial = 0; trial < 150; trial++) {
            Belief[] priors = new Belief[4];
            Arrays.setAll(
                    priors,
                    group -> Priors.normal(random.nextDouble(4), random.nextDouble(0.5, 2), random.nextDouble(1, 3)));
            Experiment start = Bench.of(priors)
                    .costs(random.doubles(4, 1, 3).toArray())
                    .indifference(trial % 2)
                    .start();
            int steepest = start.highest(group -> -losses(start, group));
            assertThat(PairwiseGradient.next(start)).isEqualTo(steepest);
        }
    }

    @Test
    void underAGuaranteeASharpPriorIsNoSubstituteForResults() {
        Bench bench =
                Bench.of(Priors.normal(0, 0.1, 1), Priors.normal(0, 10, 1)).logged(Sample.of(0), Sample.of(0, 0, 0));
        assertThat(PairwiseGradient.next(bench.start())).isEqualTo(1);
        assertThat(new AdaptiveDesign().next(bench.stop(new GuaranteedStop(0.1)).start()))
                .isZero();
        assertThat(new AdaptiveDesign().next(bench.awaited(5, 0).start())).isEqualTo(1);
    }

    @Test
    void theNormalLossIsThatOfTheFormula() {
        for (double z : new double[] {-2, -0.01, 0, 0.3, 1.2345, 5.001, 7.999}) {
            assertRelative(NormalLoss.at(z), loss(z), 3e-6);
        }
        // Beyond the table the next term of the series is 6/z⁴.
        for (double z : new double[] {8, 12, 20}) {
            assertRelative(NormalLoss.at(z), loss(z), 7 / Math.pow(z, 4));
        }
    }
}
