package org.seqbayes.allocation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Structure;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.notes.Note;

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

    private static AllocationAnalysis seals(String system) {
        return AllocationAnalysis.create()
                .withPrior(Priors.beta(99, 1))
                .withSystem(Structure.parse(system))
                .withDesign("equal")
                .withBudget(6);
    }

    private static List<String> warnings(List<Note> notes) {
        return notes.stream().filter(Note::isWarning).map(Note::toString).toList();
    }

    @Test
    void aNameTwiceInOneGateIsOnePartAndEveryAnalysisSaysSo() {
        AllocationAnalysis one = seals("series(seal,seal,seal,seal,seal,seal)");
        assertThat(one.systemPrior().data().mean()).isCloseTo(0.99, within(1e-12));
        for (List<Note> notes : List.of(
                one.systemPrior().notes(), one.plan().notes(), one.next().notes())) {
            assertThat(warnings(notes))
                    .singleElement()
                    .asString()
                    .contains("seal stands more than once", "one physical part", "its own name");
        }

        AllocationAnalysis six = seals("series(seal 1,seal 2,seal 3,seal 4,seal 5,seal 6)");
        assertThat(six.systemPrior().data().mean()).isCloseTo(Math.pow(0.99, 6), within(1e-12));
        assertThat(warnings(six.systemPrior().notes())).isEmpty();
    }

    @Test
    void repeatsAreFoundInAnyGateButNotBetweenGates() {
        assertThat(warnings(seals("series(A,parallel(B,C,B),atleast(2,D,D,A))")
                        .systemPrior()
                        .notes()))
                .singleElement()
                .asString()
                .contains(", B and D each stand");
        assertThat(warnings(seals("parallel(series(A,B),series(A,C),B)").next().notes()))
                .isEmpty();
    }
}
