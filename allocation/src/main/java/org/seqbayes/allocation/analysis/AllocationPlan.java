package org.seqbayes.allocation.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Comparison;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** Designs side by side before any test. Every list is in the order of the designs. */
public final class AllocationPlan implements Result {
    record Parts(
            Problem problem,
            List<Design> designs,
            Comparison comparison,
            OptionalDouble targetSd,
            List<Double> smallestBudgets,
            List<Evaluator.AtTruth> atTruth,
            RiskCurves curves,
            Optional<Simulation> simulation,
            List<Note> notes) {}

    private final Parts parts;

    AllocationPlan(Parts parts) {
        this.parts = parts;
    }

    /** Returns the problem, at the stated budget or else the least that reaches the target. */
    public Problem problem() {
        return parts.problem;
    }

    /** Returns the designs. */
    public List<Design> designs() {
        return parts.designs;
    }

    /** Returns each design's Bayes risk, beside the best fixed design and the limits for large budgets. */
    public Comparison comparison() {
        return parts.comparison;
    }

    /** Returns the standard deviation to reach, if one was set. */
    public OptionalDouble targetSd() {
        return parts.targetSd;
    }

    /** Returns each design's smallest budget for that target; empty without one. */
    public List<Double> smallestBudgets() {
        return parts.smallestBudgets;
    }

    /** Returns how each design does at the true means; empty unless they were stated. */
    public List<Evaluator.AtTruth> atTruth() {
        return parts.atTruth;
    }

    /** Returns the simulation, if a figure rests on one. */
    public Optional<Simulation> simulation() {
        return parts.simulation;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AllocationPlan that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
    /** Returns the design with the least risk. */
    public Comparison.Entry best() {
        return Collections.min(
                comparison().designs(),
                Comparator.comparingDouble(entry -> entry.risk().value()));
    }

    /** Returns the other designs whose risks equal the least, or are within two standard errors of the difference from it. */
    public List<Comparison.Entry> tiedWithBest() {
        Comparison.Entry best = best();
        return comparison().designs().stream()
                .filter(entry -> !entry.equals(best))
                .filter(entry -> ties(entry.risk(), best.risk()))
                .toList();
    }

    static boolean ties(Figure risk, Figure least) {
        return risk.value() - least.value()
                <= 1e-9 * least.value() + 2 * Math.hypot(risk.standardError(), least.standardError());
    }

    /** Computes the risks of the design at an index, by budget, up to this one. It may take further simulation. */
    public Map<Double, Figure> riskByBudget(int design) {
        Map<Double, Figure> risks = parts.curves.below(design);
        risks.put(problem().budget(), comparison().designs().get(design).risk());
        return Collections.unmodifiableMap(risks);
    }

    @Override
    public String toString() {
        return Words.fill(
                "At a budget of %s, the %s design has the least risk, %s",
                problem().budget(), best().name(), best().risk());
    }
}
