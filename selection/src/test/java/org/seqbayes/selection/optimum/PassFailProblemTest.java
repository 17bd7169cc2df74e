package org.seqbayes.selection.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.stopping.PriceStop;

class PassFailProblemTest {
    private static final Belief UNIFORM = Priors.beta(1, 1);

    private static String obstacle(Bench bench) {
        return PassFailProblem.obstacle(bench.protocol(), bench.start()).orElse("none");
    }

    private static OptimalDesign solve(Bench bench) {
        return (OptimalDesign) OptimalDesign.unsolved().prepare(bench.start(), Simulation.of(2));
    }

    @Test
    void eachObstacleIsNamed() {
        assertThat(obstacle(Bench.alike(20, UNIFORM).budget(1))).isEqualTo("none");
        assertThat(obstacle(Bench.alike(21, UNIFORM).budget(1))).isEqualTo("at most 20 groups, not 21");
        assertThat(obstacle(Bench.alike(2, UNIFORM))).isEqualTo("{withBudget}");
        assertThat(obstacle(Bench.alike(2, UNIFORM).budget(9).awaited(0, 1))).contains("awaited");
        assertThat(obstacle(Bench.of(UNIFORM, Priors.parse("0.5*beta:1,1+0.5*beta:2,2"))
                        .budget(9)))
                .contains("one beta prior");
        assertThat(obstacle(Bench.alike(2, UNIFORM).budget(9).costs(1, 100))).isEqualTo("none");
        assertThat(obstacle(Bench.alike(2, UNIFORM).budget(9).costs(1, 101))).contains("small whole multiple");
        assertThat(obstacle(Bench.alike(2, UNIFORM).budget(9).costs(11, 12))).contains("small whole multiple");
    }

    @Test
    void workAndMemoryFollowFromCountingTheStates() {
        PassFailProblem problem = new PassFailProblem(
                Bench.alike(2, UNIFORM).costs(0.2, 0.3).budget(1.15).start(), 0);
        assertThat(problem.costs).containsExactly(2, 3);
        assertThat(problem.budget).isEqualTo(11);
        double allocations = 0;
        double states = 0;
        double live = 0;
        for (int first = 0; 2 * first <= 11; first++) {
            for (int second = 0; 2 * first + 3 * second <= 11; second++) {
                allocations++;
                states += (first + 1) * (second + 1);
                live += 2 * first + 3 * second >= 11 - 3 ? (first + 1) * (second + 1) : 0;
            }
        }
        assertThat(problem.work()).isEqualTo(2 * (states + 50 * allocations));
        assertThat(problem.bytes()).isEqualTo(states + 8 * live + 400 * allocations);
    }

    @Test
    void theAdaptiveDesignSolvesOnlyWhatIsQuick() {
        Bench large = Bench.alike(2, UNIFORM).budget(200);
        assertThat(new PassFailProblem(Bench.alike(2, UNIFORM).budget(150).start(), 0).isQuick())
                .isTrue();
        assertThat(OptimalDesign.ifQuick("any", large.start(), Simulation.of(2)))
                .isEmpty();
        assertThat(new PassFailProblem(Bench.alike(20, UNIFORM).budget(6).start(), 0).isQuick())
                .isFalse();
        assertThat(new PassFailProblem(large.budget(1e5).start(), 0).fitsHeap()).isFalse();
    }

    @Test
    void ofEqualMovesTheLeastTestedGroupIsTaken() {
        Bench bench = Bench.of(UNIFORM, Priors.beta(2, 2))
                .logged(Sample.of(1, 0), Sample.NONE)
                .budget(3);
        assertThat(OptimalDesign.unsolved().next(bench.start())).isEqualTo(1);
    }

    @Test
    void aStateThatDoesNotFollowFromTheStartIsRefused() {
        OptimalDesign design = solve(Bench.alike(2, Priors.beta(2, 2)).budget(3));
        for (Bench other : List.of(
                Bench.alike(2, Priors.beta(2, 2)).awaited(1, 0),
                Bench.alike(2, Priors.beta(3, 1)),
                Bench.alike(2, Priors.beta(1, 3)),
                Bench.alike(2, Priors.beta(2, 2)).logged(Sample.of(1, 1, 1, 1), Sample.NONE))) {
            assertRefused("follows from its start", () -> design.next(other.start()));
        }
    }

    @Test
    void anIndifferenceOfTheWholeRangeMakesEveryChoiceRight() {
        Bench bench = Bench.alike(2, UNIFORM).budget(4).indifference(1).stop(new PriceStop(0.01));
        Performance exact = solve(bench).exactPerformance().orElseThrow();
        assertThat(exact.reachesCap().value()).isStrictlyBetween(0.0, 1.0);
        assertRelative(exact.correctSelection().value(), 1, 1e-12);
        assertThat(exact.wrongStop().value()).isZero();
    }

    @Test
    void theChanceOfBeingRightIsIntegratedFinelyForSharpAndForFlatPosteriors() {
        // Beta(a, 1) exceeds beta(b, 1) with the chance a/(a + b).
        for (double a : new double[] {0.1, 3, 3000}) {
            Bench bench = Bench.of(Priors.beta(3 * a, 1), Priors.beta(a, 1)).budget(0);
            assertRelative(
                    solve(bench)
                            .exactPerformance()
                            .orElseThrow()
                            .correctSelection()
                            .value(),
                    0.75,
                    1e-9);
        }
        // The difference of two uniforms is triangular.
        Bench near = Bench.alike(2, UNIFORM).budget(0).indifference(0.3);
        assertRelative(
                solve(near).exactPerformance().orElseThrow().correctSelection().value(), 1 - 0.49 / 2, 1e-9);
    }

    @Test
    void posteriorsTooWideOrSharpToIntegrateAreLeftToSimulation() {
        for (Belief prior : List.of(Priors.beta(0.04, 1), Priors.beta(1e5, 1e5))) {
            Bench bench = Bench.alike(2, prior).budget(0);
            assertThat(solve(bench).exactPerformance()).isEmpty();
        }
    }
}
