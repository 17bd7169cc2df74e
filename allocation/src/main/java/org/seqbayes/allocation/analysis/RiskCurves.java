package org.seqbayes.allocation.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/**
 * Designs' risks at smaller budgets, with a tenth of the replications.
 *
 * @param tied the designs whose stage sizes belong to the full budget alone
 */
record RiskCurves(Problem problem, List<Design> designs, List<Design> tied, Simulation simulation) {
    private static final List<Double> SHARES = List.of(0.2, 0.3, 0.45, 0.6, 0.8);

    Map<Double, Figure> below(int index) {
        Design design = designs.get(index);
        Evaluator evaluator = Evaluator.of(simulation.withReplications(Math.max(2, simulation.replications() / 10)));
        Map<Double, Figure> risks = new LinkedHashMap<>();
        for (double share : tied.contains(design) ? List.<Double>of() : SHARES) {
            double budget = problem.budget() < 10 ? share * problem.budget() : Math.rint(share * problem.budget());
            risks.put(budget, evaluator.risk(problem.withBudget(budget), design));
        }
        return risks;
    }
}
