package org.seqbayes.core.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.model.Evidence;

class SpreadEvidenceTest {
    /** The standard error of the logarithm is about 0.003. */
    @Test
    void theFlatPriorsMomentIsThatOfSimulatedStarts() {
        RandomGenerator random = Simulation.stream(3, 0);
        double sum = 0;
        for (int run = 0; run < 20_000; run++) {
            double[] values = DoubleStream.generate(() -> 40 + 7 * random.nextGaussian())
                    .limit(5)
                    .toArray();
            double squares = Arrays.stream(values)
                            .map(value -> (value - 40) * (value - 40))
                            .sum()
                    / 49;
            double fittedOverTrue = (squares - values.length * (1 + Math.log(squares / values.length))) / 2;
            Sample sample = Sample.of(values);
            Evidence evidence = SpreadEvidence.of(
                    NormalGamma.flat(0, 0),
                    true,
                    sample.statistic(),
                    sample.centredSquares().orElseThrow());
            sum += Math.exp(0.25 * (evidence.against(40) + fittedOverTrue));
        }
        assertThat(Math.log(sum / 20_000)).isCloseTo(SpreadEvidence.logMoment(0.25), within(0.012));
    }

    @Test
    void theLevelUnderAFlatPriorIsTheLeastThatBoundsTheError() {
        double level = SpreadEvidence.neededUnderAFlatPrior(Math.log(3 / 0.05));
        double bound = IntStream.range(1, 800)
                .mapToDouble(i ->
                        3 * Math.exp(2 * Math.max(0, SpreadEvidence.logMoment(i / 1000.0)) - level * i / 1000))
                .min()
                .orElseThrow();
        assertThat(bound).isBetween(0.0499, 0.05 + 1e-12);
    }
}
