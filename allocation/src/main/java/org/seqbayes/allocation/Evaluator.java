package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;

/**
 * Judges designs before any test. A figure is exact where the design has one stage, or where the components are pass/fail
 * and the states can be enumerated in seconds. Otherwise it is simulated on common random numbers, with the last stage in
 * closed form.
 */
public final class Evaluator {
    /** The most work in one simulation, in units of about ten nanoseconds: an hour or so. */
    private static final double MAX_WORK = 4e11;

    private static final double USUAL_WORK = 4e8;
    private static final double PAIR_WORK = 2e10;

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
        double work = designs.stream()
                .mapToDouble(d -> replicationEffort(problem, d))
                .max()
                .orElse(1);
        return (long) Math.max(100, Math.min(100_000, USUAL_WORK / work));
    }

    /** Returns a design's Bayes risk: the posterior variance of the system's mean that it is expected to leave. */
    public Figure risk(Problem problem, Design design) {
        Design ready = design.prepare(problem, simulation);
        if (ready instanceof OptimalDesign optimal) {
            return Figure.exact(optimal.risk(problem.start()));
        }
        if (ready instanceof PairPlan plan && problem.passFail) {
            OptionalDouble risk = new PairEnumeration(problem, plan, simulation).risk(PAIR_WORK);
            if (risk.isPresent()) {
                return Figure.exact(risk.getAsDouble());
            }
        }
        Optional<double[]> exact = new Enumeration(problem, ready, null).run(simulation);
        if (exact.isPresent()) {
            return Figure.exact(exact.get()[0]);
        }
        if (ready instanceof PairPlan plan && GaussianPair.suits(problem, plan)) {
            return new GaussianPair(problem, plan).risk(simulation);
        }
        return simulator(problem, ready).risk(simulation);
    }

    /** Returns how a design does at stated true means, one for each component's name: what a wrong prior costs. */
    public AtTruth atTruth(Problem problem, Design design, Map<String, Double> truth) {
        Truth stated = new Truth(problem, truth);
        Design prepared = design.prepare(problem, simulation);
        Design ready =
                prepared instanceof OptimalDesign ? new OptimalTable(design.name(), problem, simulation) : prepared;
        List<Figure> figures = new Enumeration(problem, ready, stated)
                .run(simulation)
                .map(sums -> Arrays.stream(sums).mapToObj(Figure::exact).toList())
                .orElseGet(() -> simulator(problem, ready).atTruth(stated, simulation));
        return new AtTruth(figures.get(0), List.copyOf(figures.subList(1, figures.size())));
    }

    /**
     * Returns the smallest budget at which a design's risk is at most the square of a target standard deviation. Budgets
     * are whole multiples of the cost of a test, or with unequal costs of the largest decimal step that divides them all.
     * The search takes the risk to fall with the budget, as it does up to rounding and simulation error.
     */
    public double smallestBudget(Problem problem, Design design, double targetSd) {
        double target = Require.positive("targetSd", targetSd) * targetSd;
        BudgetSearch search = new BudgetSearch(problem, target);
        double fixed = search.fixed()
                .orElseThrow(() -> new IllegalArgumentException(
                        "targetSd " + targetSd + " takes more than " + Problem.MAX_TESTS + " tests"));
        return search.from(
                fixed, budget -> risk(problem.withBudget(budget), design).value());
    }

    private Simulator simulator(Problem problem, Design design) {
        double most = Math.floor(MAX_WORK / replicationEffort(problem, design));
        Require.that(
                simulation.replications() <= most,
                "replications must be at most %s for design %s at budget %s, but is %s",
                most,
                design.name(),
                problem.budget(),
                simulation.replications());
        return new Simulator(problem, design);
    }

    /** Roughly how many passes over the system one of a design's decisions takes. */
    static int decisionEffort(Design design) {
        return design instanceof SystemPlan || design instanceof StagedDesign ? 30 : 2;
    }

    private static double replicationEffort(Problem problem, Design design) {
        double batches = design instanceof SequentialDesign || design instanceof OptimalTable
                ? problem.budget() / Arrays.stream(problem.costs).average().orElseThrow()
                : design instanceof SystemPlan plan
                        ? plan.stages()
                        : design instanceof StagedDesign staged ? staged.stages() : 3;
        return problem.effort() * (30 + batches * decisionEffort(design));
    }
}
