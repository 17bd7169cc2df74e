package org.seqbayes.allocation.mix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.levels.Moments;
import org.seqbayes.allocation.levels.Part;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.levels.Tempering;
import org.seqbayes.allocation.levels.TreePosterior;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.structure.BlockDiagram;
import org.seqbayes.allocation.structure.Gate;
import org.seqbayes.allocation.structure.StructureParser;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

class MixRiskTest {
    private static SystemState start(String text, double budget, double wholeCost, double... shapes) {
        Gate structure = StructureParser.parse(text);
        BlockDiagram diagram = new BlockDiagram(structure, structure.components());
        List<Part> parts = IntStream.range(0, diagram.parts())
                .mapToObj(part -> Part.of(Priors.beta(shapes[2 * part], shapes[2 * part + 1])))
                .toList();
        double[] costs = new double[diagram.size()];
        Arrays.setAll(costs, node -> node == diagram.whole() ? wholeCost : 1);
        return new SystemState(diagram, parts, costs, budget);
    }

    private static Moments prior(SystemState start) {
        return TreePosterior.of(start).orElseThrow().moments();
    }

    private static Figure risk(SystemState start, DesignKind kind, List<Integer> candidates) {
        return new MixRisk(start, new MixDesign("", kind, candidates, 1), prior(start)).risk(Simulation.of(20_000));
    }

    /** The engines for parts alone share no code with these. */
    @Test
    void forPartsAloneTheRisksAreThoseOfTheOtherEngines() {
        Problem problem =
                Problem.of(List.of(Component.of("a", Priors.beta(9, 1)), Component.of("b", Priors.beta(2, 2))), 20);
        Evaluator other = Evaluator.of(Simulation.of(2));
        SystemState start = start("series(a,b)", 20, 1, 9, 1, 2, 2);
        assertThat(risk(start, DesignKind.OPTIMAL, List.of(0, 1)).value())
                .isCloseTo(other.risk(problem, Designs.optimal()).value(), withinPercentage(1e-8));
        assertThat(risk(start, DesignKind.EQUAL, List.of(0, 1)).value())
                .isCloseTo(other.risk(problem, Designs.equal()).value(), withinPercentage(1e-8));
        Figure simulated = risk(start.withBudget(2000), DesignKind.EQUAL, List.of(0, 1));
        assertThat(simulated.accuracy()).isEqualTo(Figure.Accuracy.SIMULATED);
        assertThat(simulated.value())
                .isCloseTo(
                        other.risk(problem.withBudget(2000), Designs.equal()).value(),
                        within(4 * simulated.standardError()));
    }

    /** A beta(a, 1) part to the power n is beta(a/n, 1), whose variance shrinks by r/(r + tests) with r = a/n + 1. */
    @Test
    void testsOfTheWholeAloneHaveTheRiskOfItsOwnBeta() {
        SystemState start = start("series(6*seal)", 30, 1, 60, 1);
        assertThat(risk(start, DesignKind.EQUAL, List.of(1)).value())
                .isCloseTo(Priors.beta(10, 1).variance() * 11 / 41, withinPercentage(1e-8));
    }

    @Test
    void aSystemThatIsNoTreeHasTheRiskOfTheTreeThatItEquals() {
        SystemState tree = start("series(a,b)", 8, 1, 9, 1, 2, 2);
        SystemState other = start("series(a,b,series(a))", 8, 1, 9, 1, 2, 2);
        Figure simulated = new MixRisk(
                        other,
                        new MixDesign("", DesignKind.EQUAL, List.of(other.diagram.whole()), 1),
                        new Tempering(other, 1000, new SplittableRandom(1)).moments())
                .risk(Simulation.of(400));
        assertThat(simulated.value())
                .isCloseTo(risk(tree, DesignKind.EQUAL, List.of(2)).value(), within(4 * simulated.standardError()));
    }

    /** The design follows the optimum at these sizes, so its rule for larger ones is tried by itself. */
    @Test
    void theOneStepRuleIsCloseToTheOptimum() {
        SplittableRandom random = new SplittableRandom(29);
        List<String> systems = List.of("series(a,b)", "parallel(a,b)", "series(2*a,b)", "series(a,parallel(2*b))");
        for (int trial = 0; trial < 12; trial++) {
            double[] shapes = {
                1 + random.nextInt(20), 1 + random.nextInt(2), 1 + random.nextInt(20), 1 + random.nextInt(2)
            };
            SystemState start = start(systems.get(trial % 4), 10, 1 + random.nextInt(3) / 2.0, shapes);
            List<Integer> all = List.of(0, 1, start.diagram.whole());
            double rule = new Enumeration(all)
                    .risk(start, new MixDesign("", DesignKind.SEQUENTIAL, all, 1))
                    .orElseThrow();
            assertThat(rule / new Enumeration(all).optimum(start)).isBetween(1 - 1e-9, 1.05);
        }
    }

    @Test
    void aDesignThatCannotTestTheWholeSaysSoAndSoDoesAPlanPastItsLimit() {
        SystemState start = start("series(a,parallel(b,c))", 1e6, 0.1, 9, 1, 9, 1, 9, 1);
        List<Integer> all = List.of(0, 1, 2, start.diagram.whole());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MixDesign.of(DesignKind.STAGED, start, all, 3))
                .withMessageContaining("staged cannot take tests of assemblies or of the whole system, but system has");
        assertThatIllegalArgumentException()
                .isThrownBy(new MixRisk(start, MixDesign.of(DesignKind.SEQUENTIAL, start, all, 1), prior(start))::work)
                .withMessageContaining("too much work");
    }
}
