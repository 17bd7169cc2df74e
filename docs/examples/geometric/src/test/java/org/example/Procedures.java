package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;
import org.seqbayes.allocation.Component;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.selection.analysis.SelectionAnalysis;
import org.seqbayes.selection.analysis.SequentialSelection;

/** The procedures that the tests of a family in use run: each under one prior, on the results of the groups "old" and "new". */
record Procedures(Belief prior, DataSource data) {
    static final double[] OLD = {1.2, 3.5, 1.9, 6.4, 2.2};
    static final double[] NEW = {1.1, 1.4, 1.05, 1.7, 1.25};

    static Procedures of(String prior, double[] oldResults, double[] newResults) {
        Map<String, Sample> groups = new LinkedHashMap<>();
        groups.put("old", Sample.of(oldResults));
        groups.put("new", Sample.of(newResults));
        return new Procedures(Priors.parse(prior), DataSource.ofMeasurements(groups));
    }

    PosteriorResult.Estimate estimateOfOld() {
        return PosteriorAnalysis.of(data).withPrior(prior).run().groups().get(0).estimate();
    }

    Figure chanceThatOldIsBest() {
        return SelectionAnalysis.of(data)
                .withPrior(prior)
                .run()
                .selection()
                .group("old")
                .probabilityBest();
    }

    SequentialSelection sequential() {
        return SequentialSelection.create().withPrior(prior);
    }

    /** Returns the confidence in the leader, as the advice on the next test gives it. */
    Figure confidenceInTheLeader() {
        return sequential().withStopAt(0.999).next(data).confidence().orElseThrow();
    }

    /** Returns a plan of so many tests of each of two groups. */
    SequentialSelection equalPlan(int testsOfEach) {
        return sequential()
                .withGroups(2)
                .withDesign("equal")
                .withBudget(2 * testsOfEach)
                .withSimulation(SimulationOptions.DEFAULT.withReplications(2000));
    }

    /** Returns the chance of a correct selection after ten tests at each of two true values. */
    Figure chanceOfACorrectSelection(double first, double second) {
        return equalPlan(10)
                .withMeans(List.of(first, second))
                .plan()
                .designs()
                .get(0)
                .correctSelection();
    }

    /** Of two groups with about the same estimate, the one that is less well known must get the next test. */
    static void assertTestsTheVaguer(String sharp, String vague) {
        SequentialSelection selection = SequentialSelection.create()
                .withGroups(List.of("sharp", "vague"))
                .withPrior("sharp", Priors.parse(sharp))
                .withPrior("vague", Priors.parse(vague));
        assertEquals(Map.of("sharp", 0, "vague", 1), selection.next().next());
    }

    void assertAllocationIsRefused() {
        assertRefused(
                () -> Component.of("part", prior),
                "allocation needs",
                prior.family().name());
    }

    static void assertRefused(Executable action, String... words) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }

    /** A figure must be right to 1e-6, and four standard errors if it is simulated. */
    static void assertFigure(double expected, Figure actual) {
        assertEquals(expected, actual.value(), 1e-6 + 4 * actual.standardError());
    }
}
