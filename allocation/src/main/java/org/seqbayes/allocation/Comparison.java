package org.seqbayes.allocation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/**
 * Designs side by side on one problem.
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param fixed the best fixed design, the yardstick
 * @param limits the asymptotic limits
 * @param optimalRisk the least possible risk, if the optimal design is among those compared or is quick to find
 * @param designs in the order given
 * @see org.seqbayes.allocation.analysis.AllocationAnalysis
 */
public record Comparison(FixedDesign fixed, Limits limits, OptionalDouble optimalRisk, List<Entry> designs) {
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
        Comparer comparer = new Comparer(problem, designs, simulation);
        return comparer.compare(comparer.risks(simulation), Limits.of(problem, simulation));
    }

    @Override
    public String toString() {
        return designs.stream().map(Entry::toString).collect(Collectors.joining(", ", "[", "]"));
    }
}
