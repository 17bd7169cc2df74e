package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.analysis.SequentialSelection;

class GeometricInUseTest {
    /** The prior's variance is 6·10/(3·16), and 4 more observations halve it. */
    @Test
    void worksInAllocation() {
        Component runs = Component.of("runs", Priors.parse("geometric:6,5"));
        Evaluator evaluator = Evaluator.of(Simulation.of(2000));
        assertEquals(
                0.625,
                evaluator.risk(Problem.of(List.of(runs), 4), Designs.fixed()).value(),
                1e-12);
        Problem mixed = Problem.of(List.of(runs, Component.of("yield", Priors.beta(2, 2))), 60);
        assertTrue(evaluator.risk(mixed, Designs.staged(3)).value()
                < evaluator.risk(mixed, Designs.fixed()).value());
    }

    /** The odds rise with the chance of surviving, so the first is best when beta(3, 1) exceeds beta(1, 1). */
    @Test
    void worksInSelection() {
        var selection = BayesRule.of(Loss.ZERO_ONE)
                .select(Map.of("A", Priors.parse("geometric:3,1"), "B", Priors.parse("geometric:1,1")));
        assertEquals(0.75, selection.group("A").probabilityBest().value(), 1e-6);
    }

    /** Both priors have a mean of 2, and far less is known about B. */
    @Test
    void steersTheNextTest() {
        var advice = SequentialSelection.create()
                .withGroups(List.of("A", "B"))
                .withPrior("A", Priors.parse("geometric:100,51"))
                .withPrior("B", Priors.parse("geometric:8,5"))
                .next();
        assertEquals(Map.of("A", 0, "B", 1), advice.next());
    }
}
