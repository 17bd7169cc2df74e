package org.seqbayes.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.core.Priors;

/** Problems for the tests, and the way from the public types to those of the engines. */
@SuppressWarnings("exports") // Tests are compiled into the module, but are no part of its API.
public final class Problems {
    private Problems() {}

    /** Components A, B, C and so on, each written as a prior and perhaps "@cost". */
    public static Problem of(double budget, String... specs) {
        List<Component> components = new ArrayList<>();
        for (String spec : specs) {
            String[] parts = spec.split("@", 2);
            components.add(new Component(
                    Character.toString('A' + components.size()),
                    Priors.parse(parts[0]),
                    parts.length > 1 ? Double.parseDouble(parts[1]) : 1));
        }
        return Problem.of(components, budget);
    }

    /** The engines' view of a problem. */
    public static DecisionProblem model(Problem problem) {
        return problem.model;
    }

    /** The engines' view of a state. */
    public static BeliefState beliefs(State state) {
        return state.beliefs;
    }

    /** The engines' view of a design. */
    public static Policy policy(Design design, Problem problem) {
        return BuiltInDesign.policyOf(design, problem);
    }

    /** A policy as a design. */
    public static Design design(Policy policy) {
        return new BuiltInDesign(policy);
    }

    /** Pass/fail components with parameters from 0.1 to 30, and costs from 1 up to a bound. */
    public static Problem random(RandomGenerator random, int size, int dearest, double budget) {
        String[] specs = new String[size];
        for (int i = 0; i < size; i++) {
            specs[i] = "beta:" + 0.1 * Math.pow(300, random.nextDouble()) + ","
                    + 0.1 * Math.pow(300, random.nextDouble()) + "@" + (1 + random.nextInt(dearest));
        }
        return of(budget, specs);
    }
}
