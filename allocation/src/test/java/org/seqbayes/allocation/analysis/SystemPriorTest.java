package org.seqbayes.allocation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Structure;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;

class SystemPriorTest {
    private static final int RUNS = 100_000;

    private final SplittableRandom random = new SplittableRandom(16);

    /** A beta variable with one failure is a power of a uniform one. */
    private double part(double successes) {
        return Math.pow(random.nextDouble(), 1 / successes);
    }

    @Test
    void thePriorHasTheMeanAndTheVarianceOfSimulatedSystems() {
        Distribution prior = AllocationAnalysis.create()
                .withPrior("A", Priors.beta(9, 1))
                .withPrior("B", Priors.beta(2, 1))
                .withPrior("C", Priors.beta(3, 1))
                .withSystem(Structure.parse("series(A,parallel(B,C))"))
                .systemPrior()
                .data()
                .distribution();
        double[] systems = DoubleStream.generate(() -> part(9) * (1 - (1 - part(2)) * (1 - part(3))))
                .limit(RUNS)
                .toArray();
        double mean = Arrays.stream(systems).average().orElseThrow();
        double variance = Arrays.stream(systems)
                .map(value -> Math.pow(value - mean, 2))
                .average()
                .orElseThrow();
        // Both tolerances are about four standard errors.
        assertThat(prior.mean()).isCloseTo(mean, within(0.0016));
        assertThat(prior.variance()).isCloseTo(variance, within(0.0004));
    }
}
