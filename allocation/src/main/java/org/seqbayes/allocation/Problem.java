package org.seqbayes.allocation;

import com.google.common.base.Ascii;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.structure.DecisionDiagram;
import org.seqbayes.core.Belief;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * Independent components, the system that they make, and a budget for testing them.
 *
 * <pre>{@code
 * Component pump = Component.of("pump", Priors.beta(9, 1));
 * Component spare = new Component("spare", Priors.beta(2, 2), 3);
 * Problem problem = Problem.of(List.of(pump, spare), 100).withStructure(Structure.parse("parallel(pump, spare)"));
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @see org.seqbayes.allocation.analysis.AllocationAnalysis
 */
public final class Problem {
    /** The most components. */
    public static final int MAX_COMPONENTS = 1000;

    /** The most tests that a budget may buy. */
    public static final int MAX_TESTS = DecisionProblem.MAX_TESTS;

    final DecisionProblem model;

    private final List<Component> components;
    private final Structure structure;

    private Problem(List<Component> components, Structure structure, DecisionProblem model) {
        this.components = components;
        this.structure = structure;
        this.model = model;
    }

    private static Problem compile(List<Component> components, Structure structure, double budget) {
        List<String> names = components.stream().map(Component::name).toList();
        List<Belief> priors = components.stream().map(Component::prior).toList();
        double[] costs = components.stream().mapToDouble(Component::cost).toArray();
        DecisionDiagram diagram = new DecisionDiagram(structure.root, names);
        return new Problem(components, structure, new DecisionProblem(names, priors, costs, diagram, budget));
    }

    /** Returns the problem of estimating the product of the means: for pass/fail components, a series system. */
    public static Problem of(List<Component> components, double budget) {
        Require.within("the number of components", components.size(), 1, MAX_COMPONENTS);
        Set<String> seen = new HashSet<>();
        components.forEach(c -> Require.that(seen.add(c.name()), "two components are named '%s'", c.name()));
        Structure series = Structure.series(
                components.stream().map(c -> Structure.component(c.name())).toArray(Structure[]::new));
        Problem problem = compile(List.copyOf(components), series, budget);
        Require.finite(
                "the prior variance of the product of the means",
                problem.model.start().fixedRisk().variance());
        return problem;
    }

    /** Returns this problem with another structure. It must name exactly these components, all of them pass/fail. */
    public Problem withStructure(Structure stated) {
        List<String> names = model.names;
        Structure structure = new Structure(stated.root.among(names));
        Require.that(
                !structure.root.hasCopies(),
                "{system} %s has copies, which a Problem cannot hold; use AllocationAnalysis",
                structure);
        List<String> used = structure.components();
        used.forEach(name -> Require.that(names.contains(name), "{system} names '%s', which has no prior", name));
        names.forEach(name -> Require.that(used.contains(name), "{system} leaves out component '%s'", name));
        Problem compiled = compile(components, structure, budget());
        Require.that(
                model.passFail || compiled.model.diagram.series,
                "{system} %s needs pass/fail components; other families can only be multiplied, in series",
                structure);
        return compiled;
    }

    /** Returns this problem with another budget. */
    public Problem withBudget(double budget) {
        return new Problem(components, structure, model.withBudget(budget));
    }

    /** Returns the components. Batches and states number them in this order. */
    public List<Component> components() {
        return components;
    }

    /** Returns the structure. */
    public Structure structure() {
        return structure;
    }

    /** Returns the budget. */
    public double budget() {
        return model.budget();
    }

    /** Returns the state before any test. */
    public State start() {
        return new State(this, model.start());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem
                && components.equals(problem.components)
                && structure.equals(problem.structure)
                && Double.compare(budget(), problem.budget()) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(components, structure, budget());
    }

    @Override
    public String toString() {
        return Ascii.truncate(structure.toString(), 80, "...") + " with a budget of " + Numbers.exact(budget());
    }
}
