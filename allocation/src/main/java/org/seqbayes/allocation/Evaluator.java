package org.seqbayes.allocation;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.allocation.evaluation.PolicyEvaluation;
import org.seqbayes.allocation.evaluation.TrueMeans;
import org.seqbayes.allocation.fixed.BudgetSearch;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Work;

/**
 * Judges designs before any test. A figure is exact where the design has one stage, or where the components are pass/fail
 * and the states can be enumerated in seconds. Otherwise it is simulated on common random numbers, with the last stage in
 * closed form.
 *
 * <pre>{@code
 * Problem problem = Problem.of(List.of(Component.of("A", Priors.beta(9, 1)), Component.of("B", Priors.beta(2, 2))), 40);
 * Figure risk = Evaluator.of(Simulation.of(10_000)).risk(problem, Designs.threeStage());
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @see org.seqbayes.allocation.analysis.AllocationAnalysis
 */
public final class Evaluator {
    /** The work of a simulation by default. */
    private static final double USUAL_WORK = Work.ofSeconds(4);

    private final Simulation simulation;

    /**
     * How a design does when the true means are known.
     *
     * @param meanSquaredError of the final estimate of the system's mean
     * @param meanTests of each component, in the problem's order
     */
    public record AtTruth(Figure meanSquaredError, List<Figure> meanTests) {}

    private Evaluator(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Returns an evaluator that simulates, where it must, with these settings. */
    public static Evaluator of(Simulation simulation) {
        return new Evaluator(simulation);
    }

    /** Returns a number of replications, from 100 to 100,000, with which each of some designs takes seconds. */
    public static long suggestedReplications(Problem problem, List<Design> designs) {
        return affordableReplications(problem, designs, 100_000);
    }

    /** Returns a number of replications, from 100 to some most, with which each of some designs takes seconds. */
    static long affordableReplications(Problem problem, List<Design> designs, long most) {
        double work = designs.stream()
                .mapToDouble(d -> d.effort(problem).workload.perReplication(problem.model))
                .max()
                .orElse(1);
        return (long) Math.max(100, Math.min((double) most, USUAL_WORK / work));
    }

    /**
     * Returns a design's Bayes risk: the posterior variance of the system's mean that it is expected to leave. A simulated
     * risk is marked {@link Figure.Accuracy#APPROXIMATE} if the sample shows that its standard error may be too small.
     */
    public Figure risk(Problem problem, Design design) {
        return evaluation(problem, design).risk();
    }

    /** Returns how a design does at stated true means, one for each component's name: what a wrong prior costs. */
    public AtTruth atTruth(Problem problem, Design design, Map<String, Double> truth) {
        TrueMeans stated = new TrueMeans(problem.model, truth);
        List<Figure> figures = evaluation(problem, design).atTruth(stated);
        return new AtTruth(figures.get(0), List.copyOf(figures.subList(1, figures.size())));
    }

    /**
     * Returns the smallest budget at which a design's risk is at most the square of a target standard deviation. Budgets
     * are whole multiples of the cost of a test, or with unequal costs of the largest decimal step that divides them all.
     * The search takes the risk to fall with the budget, as it does up to rounding and simulation error. Rounding counts at
     * budgets of up to 30 of the dearest tests, so there the next few larger budgets must meet the target too.
     */
    public double smallestBudget(Problem problem, Design design, double targetSd) {
        double target = Require.positive("targetSd", targetSd) * targetSd;
        BudgetSearch search = new BudgetSearch(problem.model, target);
        double fixed = search.fixed()
                .orElseThrow(
                        () -> Require.refusal("{targetSd} %s takes more than %s tests", targetSd, Problem.MAX_TESTS));
        DoubleUnaryOperator risk =
                budget -> risk(problem.withBudget(budget), design).value();
        double found = search.from(fixed, risk);
        boolean alwaysFalls =
                design.equals(Designs.fixed()) || design.equals(Designs.equal()) || design.equals(Designs.optimal());
        return alwaysFalls ? found : search.lasting(found, risk);
    }

    private PolicyEvaluation evaluation(Problem problem, Design design) {
        Policy policy = BuiltInDesign.policyOf(design.prepare(problem, simulation), problem);
        return new PolicyEvaluation(problem.model, policy, simulation);
    }

    @Override
    public String toString() {
        return "evaluator with " + simulation.replications() + " replications";
    }
}
