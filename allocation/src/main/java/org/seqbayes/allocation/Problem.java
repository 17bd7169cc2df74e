package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.internal.Require;

/** Independent components, the system that they make, and a budget for testing them. */
public final class Problem {
    /** The most components. */
    public static final int MAX_COMPONENTS = 1000;

    /** The most tests that a budget may buy. */
    public static final int MAX_TESTS = 1_000_000_000;

    final Diagram diagram;
    final double[] costs;
    final double cheapest;
    final boolean equalCosts;
    final boolean passFail;

    private final List<Component> components;
    private final Structure structure;
    private final double budget;

    private Problem(List<Component> components, Structure structure, Diagram diagram, double budget) {
        this.components = components;
        this.structure = structure;
        this.diagram = diagram;
        costs = components.stream().mapToDouble(Component::cost).toArray();
        cheapest = Arrays.stream(costs).min().orElseThrow();
        equalCosts = Arrays.stream(costs).allMatch(cost -> cost == cheapest);
        passFail = components.stream().allMatch(c -> c.prior() instanceof PassFailBelief);
        this.budget = Require.within("budget", budget, 0, MAX_TESTS * cheapest);
    }

    /** Returns the problem of estimating the product of the means: for pass/fail components, a series system. */
    public static Problem of(List<Component> components, double budget) {
        Require.within("the number of components", components.size(), 1, MAX_COMPONENTS);
        Set<String> seen = new HashSet<>();
        components.forEach(c -> Require.that(seen.add(c.name()), "two components are named '%s'", c.name()));
        Structure series = Structure.series(
                components.stream().map(c -> Structure.component(c.name())).toArray(Structure[]::new));
        Problem problem =
                new Problem(List.copyOf(components), series, new Diagram(series, series.components()), budget);
        Require.finite(
                "the prior variance of the product of the means",
                problem.start().surface().variance());
        return problem;
    }

    /** Returns this problem with another structure. It must name exactly these components, all of them pass/fail. */
    public Problem withStructure(Structure structure) {
        List<String> names = names();
        List<String> used = structure.components();
        used.forEach(name -> Require.that(names.contains(name), "system names '%s', which has no prior", name));
        names.forEach(name -> Require.that(used.contains(name), "system leaves out component '%s'", name));
        Diagram compiled = new Diagram(structure, names);
        Require.that(
                passFail || compiled.series,
                "system %s needs pass/fail components; other families can only be multiplied, in series",
                structure);
        return new Problem(components, structure, compiled, budget);
    }

    /** Returns this problem with another budget. */
    public Problem withBudget(double budget) {
        return new Problem(components, structure, diagram, budget);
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
        return budget;
    }

    /** Returns the state before any test. */
    public State start() {
        return new State(this);
    }

    List<String> names() {
        return components.stream().map(Component::name).toList();
    }

    int size() {
        return costs.length;
    }

    /** Returns the budget and a hair more, so that three tests at 0.1 fit a budget of 0.3. */
    double ceiling() {
        return budget * (1 + 1e-13);
    }

    double cost(int[] tests) {
        double cost = 0;
        for (int i = 0; i < tests.length; i++) {
            cost += costs[i] * tests[i];
        }
        return cost;
    }

    /** Whether there are two components, in series or parallel. */
    boolean isPair() {
        return size() == 2 && (diagram.series || diagram.parallel);
    }

    /** Roughly the nanoseconds, in tens, of one pass over the system. */
    int effort() {
        return 10 + 2 * size() + diagram.pairComponent.length;
    }
}
