package org.seqbayes.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.seqbayes.allocation.fixed.BudgetSearch;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/**
 * Designs side by side on one problem.
 *
 * @param fixed the best fixed design, the yardstick
 * @param limits the asymptotic limits
 * @param optimalRisk the least possible risk, if the optimal design is among those compared or is quick to find
 * @param designs in the order given
 */
public record Comparison(FixedDesign fixed, Limits limits, OptionalDouble optimalRisk, List<Entry> designs) {
    /** The optimum is found unasked up to so many tests. */
    private static final int QUICK_OPTIMUM = 250;

    /**
     * One design's standing.
     *
     * @param name of the design
     * @param firstBatch what it tests first; absent for the optimal design, whose first test is a second computation
     * @param risk its Bayes risk
     * @param ratioToFixed the risk over that of the best fixed design
     * @param ratioToOptimum the risk over the least possible, if that is known
     * @param ratioToLimit the risk over {@link Limits#sequential} ÷ (budget + Σ cost·prior weight); an error in a
     *     simulated limit is included
     * @param matchingFixedBudget the budget at which the best fixed design does as well, unless beyond the limit
     */
    public record Entry(
            String name,
            Optional<Batch> firstBatch,
            Figure risk,
            Figure ratioToFixed,
            Optional<Figure> ratioToOptimum,
            Figure ratioToLimit,
            Optional<Figure> matchingFixedBudget) {
        @Override
        public String toString() {
            return name + " with risk " + risk;
        }
    }

    /** Copies the list. */
    public Comparison {
        designs = List.copyOf(designs);
    }

    /** Evaluates the designs. Any that does not apply is refused before the work starts. */
    public static Comparison of(Problem problem, List<Design> designs, Simulation simulation) {
        List<Design> ready =
                designs.stream().map(d -> d.prepare(problem, simulation)).toList();
        Evaluator evaluator = Evaluator.of(simulation);
        State start = problem.start();
        boolean solve = ready.stream().anyMatch(design -> solvesOptimum(design, problem))
                || (DesignKind.OPTIMAL.appliesTo(problem.model) && problem.model.mostTests() <= QUICK_OPTIMUM);
        Optional<Figure> optimum = solve ? Optional.of(evaluator.risk(problem, Designs.optimal())) : Optional.empty();
        FixedDesign fixed = FixedDesign.best(start);
        Limits limits = Limits.of(problem, simulation);
        double weight = problem.budget()
                + problem.components().stream()
                        .mapToDouble(c -> c.cost() * c.prior().weight())
                        .sum();
        List<Entry> entries = new ArrayList<>();
        for (Design design : ready) {
            boolean optimal = solvesOptimum(design, problem);
            Figure risk = optimal ? optimum.orElseThrow() : evaluator.risk(problem, design);
            entries.add(new Entry(
                    design.name(),
                    optimal ? Optional.empty() : Optional.of(design.next(start)),
                    risk,
                    ratio(risk, Figure.exact(fixed.risk())),
                    optimum.map(least -> ratio(risk, least)),
                    ratio(risk.times(weight), limits.sequential()),
                    matching(problem, risk, weight)));
        }
        return new Comparison(
                fixed, limits, optimum.stream().mapToDouble(Figure::value).findAny(), entries);
    }

    @Override
    public String toString() {
        return designs.stream().map(Entry::toString).collect(Collectors.joining(", ", "[", "]"));
    }

    private static boolean solvesOptimum(Design design, Problem problem) {
        return BuiltInDesign.policyOf(design, problem).solvesOptimum();
    }

    private static Figure ratio(Figure top, Figure bottom) {
        double value = top.value() / bottom.value();
        double error = Math.hypot(top.standardError(), value * bottom.standardError()) / bottom.value();
        boolean bottomRules =
                top.accuracy() == Figure.Accuracy.EXACT || bottom.accuracy() == Figure.Accuracy.APPROXIMATE;
        return new Figure(value, error, bottomRules ? bottom.accuracy() : top.accuracy());
    }

    /** A risk is about inversely proportional to budget plus prior weights, which carries its error over. */
    private static Optional<Figure> matching(Problem problem, Figure risk, double weight) {
        return new BudgetSearch(problem.model, risk.value())
                .fixed().stream()
                        .mapToObj(budget -> new Figure(
                                budget,
                                (budget + weight - problem.budget()) * risk.standardError() / risk.value(),
                                risk.accuracy()))
                        .findAny();
    }
}
