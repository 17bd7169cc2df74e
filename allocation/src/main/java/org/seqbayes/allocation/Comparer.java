package org.seqbayes.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seqbayes.allocation.evaluation.PolicyEvaluation;
import org.seqbayes.allocation.fixed.BudgetSearch;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Parallel;

/** Makes a {@link Comparison}. Designs are prepared and exact risks found once, however often the rest are simulated. */
final class Comparer {
    /** The optimum is found unasked up to so many tests. */
    private static final int QUICK_OPTIMUM = 250;

    private final Problem problem;
    private final Simulation settings;
    private final List<Design> ready;
    private final Optional<Figure> optimum;
    private final List<Optional<Figure>> exact = new ArrayList<>();

    /** The budget plus the cost of the priors' weights. */
    private final double weight;

    Comparer(Problem problem, List<Design> designs, Simulation settings) {
        this.problem = problem;
        this.settings = settings;
        ready = designs.stream().map(d -> d.prepare(problem, settings)).toList();
        boolean solve = ready.stream().anyMatch(design -> policy(design).solvesOptimum())
                || (DesignKind.OPTIMAL.appliesTo(problem.model) && problem.model.mostTests() <= QUICK_OPTIMUM);
        optimum = solve ? Optional.of(Evaluator.of(settings).risk(problem, Designs.optimal())) : Optional.empty();
        for (Design design : ready) {
            exact.add(
                    policy(design).solvesOptimum()
                            ? optimum
                            : evaluation(design, settings).exactRisk());
        }
        weight = problem.budget()
                + problem.components().stream()
                        .mapToDouble(c -> c.cost() * c.prior().weight())
                        .sum();
    }

    /** Returns the prepared designs whose risks must be simulated. */
    List<Design> simulated() {
        return IntStream.range(0, ready.size())
                .filter(i -> exact.get(i).isEmpty())
                .mapToObj(ready::get)
                .toList();
    }

    /** Returns each design's risk. */
    List<Figure> risks(Simulation simulation) {
        List<Figure> risks = new ArrayList<>();
        for (int i = 0; i < ready.size(); i++) {
            Design design = ready.get(i);
            risks.add(
                    exact.get(i).orElseGet(() -> evaluation(design, simulation).simulatedRisk()));
        }
        return risks;
    }

    /** Sets the designs' risks beside the yardsticks. */
    Comparison compare(List<Figure> risks, Limits limits) {
        State start = problem.start();
        FixedDesign fixed = FixedDesign.best(start);
        List<Comparison.Entry> entries = new ArrayList<>();
        for (int i = 0; i < ready.size(); i++) {
            Design design = ready.get(i);
            Figure risk = risks.get(i);
            Parallel.checkpoint(settings, i, ready.size());
            entries.add(new Comparison.Entry(
                    design.name(),
                    policy(design).solvesOptimum() ? Optional.empty() : Optional.of(design.next(start)),
                    risk,
                    ratio(risk, Figure.exact(fixed.risk())),
                    optimum.map(least -> ratio(risk, least)),
                    ratio(risk.times(weight), limits.sequential()),
                    matching(risk)));
        }
        return new Comparison(
                fixed, limits, optimum.stream().mapToDouble(Figure::value).findAny(), entries);
    }

    private Policy policy(Design design) {
        return BuiltInDesign.policyOf(design, problem);
    }

    private PolicyEvaluation evaluation(Design design, Simulation simulation) {
        return new PolicyEvaluation(problem.model, policy(design), simulation);
    }

    private static Figure ratio(Figure top, Figure bottom) {
        double value = top.value() / bottom.value();
        double error = Math.hypot(top.standardError(), value * bottom.standardError()) / bottom.value();
        boolean bottomRules =
                top.accuracy() == Figure.Accuracy.EXACT || bottom.accuracy() == Figure.Accuracy.APPROXIMATE;
        return new Figure(value, error, bottomRules ? bottom.accuracy() : top.accuracy());
    }

    /** A risk is about inversely proportional to budget plus prior weights, which carries its error over. */
    private Optional<Figure> matching(Figure risk) {
        return new BudgetSearch(problem.model, risk.value())
                .fixed().stream()
                        .mapToObj(budget -> new Figure(
                                budget,
                                (budget + weight - problem.budget()) * risk.standardError() / risk.value(),
                                risk.accuracy()))
                        .findAny();
    }
}
