package org.seqbayes.validation.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.FixedDesign;
import org.seqbayes.allocation.Limits;
import org.seqbayes.allocation.Problem;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;

class SongRekabTest extends Cases {
    private static final Evaluator EVALUATOR = Evaluator.of(SIMULATION);

    private static Problem pair(RandomGenerator random, boolean normal, double budget) {
        return Problem.of(
                List.of(Component.of("A", prior(random, normal)), Component.of("B", prior(random, normal))), budget);
    }

    private static Belief prior(RandomGenerator random, boolean normal) {
        return normal
                ? Priors.normal(2 * random.nextGaussian(), between(random, 0.4, 2), 1)
                : Priors.beta(between(random, 0.5, 5), between(random, 0.5, 5));
    }

    @Property(seed = "221", tries = 10)
    void theShareConverges(@ForAll("random") RandomGenerator random, @ForAll boolean normal) {
        Problem problem = pair(random, normal, 1e8);
        Belief family = problem.components().get(0).prior();
        double first = between(random, 0.2, 0.9);
        double second = between(random, 0.2, 0.9);
        double pull = Math.sqrt(family.observationVariance(first)) * second;
        double share = pull / (pull + Math.sqrt(family.observationVariance(second)) * first);
        Figure tests = EVALUATOR
                .atTruth(problem, Designs.threeStage(), Map.of("A", first, "B", second))
                .meanTests()
                .get(0);
        assertThat(tests.value() / 1e8).isCloseTo(share, within(1e-4));
    }

    @Property(seed = "22", tries = 8)
    @Tag("slow")
    void theRiskTendsToTheLowerBoundAndBeatsFixedByAtMostHalf(
            @ForAll("random") RandomGenerator random, @ForAll boolean normal) {
        Problem problem = pair(random, normal, 0);
        Limits limits = Limits.of(problem, SIMULATION);
        double bound = limits.sequential().value();
        double weights = problem.components().stream()
                .mapToDouble(c -> c.prior().weight())
                .sum();
        Evaluator evaluator = Evaluator.of(SIMULATION.withReplications(normal ? 2_000_000 : 20_000));
        List<Figure> excess = List.of(200.0, 800.0, 1e7).stream()
                .map(budget -> evaluator
                        .risk(problem.withBudget(budget), Designs.threeStage())
                        .times((budget + weights) / bound)
                        .plus(-1))
                .toList();
        assertThat(Math.abs(excess.get(1).value()))
                .isLessThan(Math.abs(excess.get(0).value()) + 4 * excess.get(0).standardError());
        assertThat(excess.get(2).value())
                .isCloseTo(0, within(1e-3 + 4 * excess.get(2).standardError()));
        assertThat(FixedDesign.best(problem.withBudget(1e7).start()).risk() * 1e7 / limits.fixed())
                .isCloseTo(1, within(1e-4));
        assertThat(bound / limits.fixed()).isBetween(0.5, 1.0);
    }

    @Property(seed = "23", tries = 25)
    @Tag("slow")
    void theOptimumBeatsEveryDesignAndBudgetNeverHurts(@ForAll("random") RandomGenerator random) {
        Problem problem = pair(random, false, random.nextInt(48));
        Problem richer = problem.withBudget(problem.budget() + 1);
        double least = EVALUATOR.risk(problem, Designs.optimal()).value();
        for (Design design : List.of(
                Designs.equal(),
                Designs.fixed(),
                Designs.twoStage(),
                Designs.threeStage(),
                Designs.staged(3),
                Designs.sequential())) {
            assertThat(EVALUATOR.risk(problem, design).value()).isGreaterThanOrEqualTo(least * (1 - 1e-12));
        }
        assertThat(EVALUATOR.risk(richer, Designs.optimal()).value()).isLessThan(least);
        for (Problem any : List.of(problem, pair(random, true, problem.budget()))) {
            assertThat(FixedDesign.best(any.withBudget(any.budget() + 1).start())
                            .risk())
                    .isLessThan(FixedDesign.best(any.start()).risk());
        }
    }
}
