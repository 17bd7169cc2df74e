package org.seqbayes.allocation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Limits;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;

/** Over 30 seeds, misses of an exact value are of the size of the standard errors. */
class HonestErrorsTest {
    private static final int SEEDS = 30;

    private static Problem problem(int size, String prior, String system, int budget) {
        List<Component> components = IntStream.range(0, size)
                .mapToObj(i -> Component.of("p" + i, Priors.parse(prior)))
                .toList();
        Problem series = Problem.of(components, budget);
        return system.isEmpty() ? series : series.withStructure(Structure.parse(system));
    }

    /** The mean z-score is within 4 of its standard deviations of 0, and their root mean square near 1. */
    private static void assertHonest(double exact, int replications, Function<Simulation, Figure> estimate) {
        List<Figure> figures = IntStream.range(0, SEEDS)
                .mapToObj(seed -> estimate.apply(Simulation.of(replications).withSeed(seed)))
                .toList();
        double[] scores = figures.stream()
                .mapToDouble(f -> (f.value() - exact) / f.standardError())
                .toArray();
        double mean = Arrays.stream(scores).sum() / SEEDS;
        double size = Math.sqrt(Arrays.stream(scores).map(z -> z * z).sum() / SEEDS);

        assertThat(Math.abs(mean)).isLessThan(4 / Math.sqrt(SEEDS));
        assertThat(size).isBetween(0.6, 1.5);
        assertThat(figures)
                .filteredOn(f -> f.accuracy() == Figure.Accuracy.SIMULATED)
                .hasSizeGreaterThan(SEEDS * 2 / 3);
    }

    /** A lopsided fixed design made in two batches has an exact risk, of which the simulator knows nothing. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50 | beta:1,1          | ''
            6  | beta:0.5,0.05     | parallel(p0,p1,p2,p3,p4,p5)
            8  | beta:1,0.001      | ''
            8  | beta:0.5,0.05     | series(parallel(p0,p1,p2,p3),parallel(p4,p5,p6,p7))
            7  | beta:0.5,0.02     | atleast(2,p0,p1,p2,p3,p4,p5,p6)
            5  | beta:0.05,1       | parallel(series(p0,p1),series(p2,p3),series(p0,p4,p3),series(p2,p4,p1))
            20 | gamma:1,1         | ''
            20 | normal:0.5,1,1    | ''
            10 | inverse-gamma:3,2 | ''
            """)
    void risksOfSystemsThatRestOnRareDraws(int size, String prior, String system) {
        Problem problem = problem(size, prior, system, 10 * size);
        int[] first = IntStream.range(0, size).map(i -> 4).toArray();
        int[] second = IntStream.range(0, size).map(i -> i == 0 ? 6 * size : 0).toArray();
        int[] both = IntStream.range(0, size).map(i -> first[i] + second[i]).toArray();
        Design design = state -> Batch.of(state.spent() == 0 ? first : second);
        MartingaleSimulator simulator =
                new MartingaleSimulator(Problems.model(problem), Problems.policy(design, problem));
        assertHonest(Problems.model(problem).start().fixedRisk().risk(both), 200, simulator::risk);
    }

    @Test
    void anAdaptiveDesignAgreesWithEnumeration() {
        Problem problem = problem(4, "beta:0.5,0.02", "parallel(p0,p1,series(p2,p3))", 12);
        Simulation settings = Simulation.of(2);
        Policy policy = Problems.policy(Designs.staged(2).prepare(problem, settings), problem);
        double exact = new ForwardInduction(Problems.model(problem), policy, null)
                .run(settings)
                .orElseThrow()[0];
        assertHonest(exact, 150, new MartingaleSimulator(Problems.model(problem), policy)::risk);
    }

    /** A part that has all but surely failed changes nothing in parallel, but hides that the system is a product. */
    @Test
    void theSimulatedLimitAgreesWithTheClosedForm() {
        Problem series = problem(20, "beta:1,1", "", 0);
        List<Component> more = new ArrayList<>(series.components());
        more.add(Component.of("dead", Priors.beta(1, 1e40)));
        List<String> names = series.components().stream().map(Component::name).toList();
        Problem hidden = Problem.of(more, 0)
                .withStructure(Structure.parse("parallel(dead,series(" + String.join(",", names) + "))"));
        double exact = Limits.of(series, Simulation.of(2)).sequential().value();
        assertHonest(exact, 500, simulation -> Limits.of(hidden, simulation).sequential());
    }

    @Test
    void aRiskThatRestsOnUntiltedRareDrawsIsMarkedApproximate() {
        Problem problem = problem(6, "inverse-gamma:2.1,1", "", 60);
        Design design = state -> state.spent() == 0 ? Batch.of(4, 4, 4, 4, 4, 4) : Batch.of(36, 0, 0, 0, 0, 0);
        MartingaleSimulator simulator =
                new MartingaleSimulator(Problems.model(problem), Problems.policy(design, problem));
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(simulator.risk(Simulation.of(200).withSeed(seed)).accuracy())
                    .isEqualTo(Figure.Accuracy.APPROXIMATE);
        }
    }

    @Test
    void aPlanWarnsWhereTheTiltDoesNotReachTheRareDraws() {
        AllocationAnalysis analysis = AllocationAnalysis.create()
                .withPrior(Priors.beta(0.5, 0.02))
                .withPrior("known", Priors.beta(1e14, 1e14))
                .withSystem(Structure.parse("series(known,parallel(A,B,C,D,E))"))
                .withBudget(200)
                .withDesign("fixed")
                .withSimulation(SimulationOptions.DEFAULT.withReplications(300));
        assertThat(analysis.plan().notes()).anyMatch(note -> note.isWarning() && note.kind() == Note.Kind.SIMULATION);
    }
}
