package org.seqbayes.allocation.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.seqbayes.allocation.Comparison;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.PreciseComparison;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.estimate.AsymptoticRisk;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;

/** Makes one {@link AllocationPlan}. */
@SuppressWarnings("deprecation") // PreciseComparison is deprecated only for users.
final class DesignComparer {
    private static final List<DesignKind> USUAL =
            List.of(DesignKind.EQUAL, DesignKind.FIXED, DesignKind.THREE_STAGE, DesignKind.STAGED);

    private final AllocationOptions options;
    private final Notes notes;
    private final Problem stated;
    private final List<Design> designs;

    DesignComparer(StatedSystem system, Notes notes) {
        options = system.options;
        this.notes = notes;
        ProblemBuilder builder = new ProblemBuilder(system);
        stated = builder.problem(Objects.requireNonNullElse(options.budget, 0.0));
        builder.explain(notes);
        List<String> applicable = Designs.applicable(stated);
        designs = options.designs(
                USUAL.stream().filter(kind -> applicable.contains(kind.label())).toList());
    }

    AllocationPlan plan() {
        List<String> names = stated.components().stream().map(Component::name).toList();
        Map<String, Double> truth = options.truth.isEmpty()
                ? Map.of()
                : options.truth.inOrder(names).forAll(names);
        Double target = options.targetSd;
        List<Double> budgets = target == null ? List.of() : smallestBudgets(target);
        Problem problem = options.budget == null ? stated.withBudget(Collections.min(budgets)) : stated;

        Simulation simulation = simulation(problem);
        List<Evaluator.AtTruth> errors = truth.isEmpty()
                ? List.of()
                : designs.stream()
                        .map(design -> Evaluator.of(simulation).atTruth(problem, design, truth))
                        .toList();
        if (!truth.isEmpty()
                && !stated.components().stream()
                        .map(Component::prior)
                        .allMatch(Capability.SUFFICIENT_TOTAL::isHeldBy)) {
            notes.assume(
                    Note.Kind.METHOD,
                    "{withTruth} fixes only the means; an unknown spread is averaged over its prior, given the mean.");
        }
        PreciseComparison precise = PreciseComparison.of(problem, designs, options.simulation);
        Comparison comparison = precise.comparison();
        if (!comparison.fixed().proven()) {
            notes.assume(Note.Kind.METHOD, ProblemBuilder.NOT_PROVEN);
        }
        notes.assume(
                Note.Kind.METHOD,
                "The risk is the posterior variance expected at the end, averaged over the priors. Each 'vs' is a ratio of risks.");

        warnOfDoubtfulErrors(comparison);
        Optional<Simulation> used = stateSimulations(precise, errors, simulation);
        RiskCurves curves = new RiskCurves(
                problem,
                designs,
                designs.stream().filter(options::isTiedToBudget).toList(),
                simulation);
        return new AllocationPlan(new AllocationPlan.Parts(
                problem, designs, comparison, Optionals.of(target), budgets, errors, curves, used, notes.toList()));
    }

    /** Returns the simulation behind the risks, or failing that the usual one, if any other figure rests on it. */
    private Optional<Simulation> stateSimulations(
            PreciseComparison precise, List<Evaluator.AtTruth> errors, Simulation usual) {
        List<String> others = new ArrayList<>();
        // An approximate limit that has an error is a simulated one, whose error is in doubt.
        Figure limit = precise.comparison().limits().sequential();
        if (limit.accuracy() == Figure.Accuracy.SIMULATED || limit.standardError() > 0) {
            others.add("the limit for large budgets");
        }
        if (errors.stream().anyMatch(error -> error.meanSquaredError().accuracy() != Figure.Accuracy.EXACT)) {
            others.add("the figures at the stated truth");
        }
        notes.addAll(precise.notes());
        if (others.isEmpty() || precise.simulation().equals(Optional.of(usual))) {
            return precise.simulation();
        }
        if (precise.simulation().isEmpty()) {
            notes.simulation(usual);
            return Optional.of(usual);
        }
        notes.assume(
                Note.Kind.SIMULATION,
                "A separate run of %s replications gives %s.",
                usual.replications(),
                Words.and(others));
        return precise.simulation();
    }

    private void warnOfDoubtfulErrors(Comparison comparison) {
        List<String> doubtful = new ArrayList<>();
        for (Comparison.Entry entry : comparison.designs()) {
            if (entry.risk().accuracy() == Figure.Accuracy.APPROXIMATE) {
                doubtful.add("the risk of the " + entry.name() + " design");
            }
        }
        if (stated.components().stream().map(Component::prior).anyMatch(AsymptoticRisk::isOnlyBounded)) {
            notes.assume(
                    Note.Kind.METHOD,
                    "The limit for large budgets is an upper bound, since a prior has an unknown besides its mean.");
        } else if (comparison.limits().sequential().accuracy() == Figure.Accuracy.APPROXIMATE) {
            doubtful.add("the limit for large budgets");
        }
        if (!doubtful.isEmpty()) {
            notes.warn(
                    Note.Kind.SIMULATION,
                    "Too few replications met the rare cases that decide %s. Such a figure is marked approximate, and may be far off; raise {withReplications}.",
                    Words.and(doubtful));
        }
    }

    private Simulation simulation(Problem problem) {
        return options.simulation.simulation(Evaluator.suggestedReplications(problem, designs));
    }

    /** The fixed design's budget is exact, and sets the scale of the simulations. */
    private List<Double> smallestBudgets(double targetSd) {
        double scale = Evaluator.of(options.simulation.simulation(2)).smallestBudget(stated, Designs.fixed(), targetSd);
        Evaluator evaluator = Evaluator.of(simulation(stated.withBudget(scale)));
        notes.assume(
                Note.Kind.METHOD,
                "The target is for the root of the risk. A budget that rests on a simulated risk is as uncertain as that risk.");
        return designs.stream()
                .map(design -> evaluator.smallestBudget(stated, design, targetSd))
                .toList();
    }
}
