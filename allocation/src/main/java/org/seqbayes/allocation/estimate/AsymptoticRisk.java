package org.seqbayes.allocation.estimate;

import java.util.Arrays;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.CheckedMean;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.allocation.model.TiltedPrior;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.model.BeliefModel;

/** The constants to which risks tend, times budget plus prior weights, as the budget grows (Song and Rekab 2016). */
public final class AsymptoticRisk {
    private final DecisionProblem problem;
    private final double[] slopes;

    /** Each component's cost, times the prior means of its variance function and of the system's squared slope in it. */
    private final double[] own;

    /** Takes a problem, whose budget does not matter. */
    public AsymptoticRisk(DecisionProblem problem) {
        this.problem = problem;
        FixedDesignRisk risk = problem.start().fixedRisk();
        slopes = risk.gradient(risk.variances);
        own = new double[slopes.length];
        Arrays.setAll(own, i -> problem.costs[i] * risk.variances[i] * risk.weights[i] * slopes[i]);
    }

    /** Returns the constant of the best fixed design. */
    public double fixed() {
        return Math.pow(Arrays.stream(own).map(Math::sqrt).sum(), 2);
    }

    /** Returns the constant of the best of all designs; it is simulated unless the system is a product. */
    public Figure sequential(Simulation simulation) {
        Figure cross = problem.diagram.isProduct() ? Figure.exact(productCross()) : simulatedCross(simulation);
        Figure constant = cross.plus(Arrays.stream(own).sum());
        return problem.priors.stream().anyMatch(AsymptoticRisk::isOnlyBounded)
                ? Figure.approximate(constant.value())
                : constant;
    }

    /** Returns whether a family does not tell E[σ | μ], for which √E[σ² | μ] then stands in as an upper bound. */
    public static boolean isOnlyBounded(Belief prior) {
        return !BeliefModel.of(prior).knowsItsNoise();
    }

    /** The terms with two components. Each factors into their E[√V(μ)·|μ|] and the other components' mean squares. */
    private double productCross() {
        BeliefState start = problem.start();
        double earlier = 0;
        double cross = 0;
        for (int i = 0; i < slopes.length; i++) {
            Belief belief = problem.passFail ? start.passFailFactor(i) : start.posterior(i);
            double term = Math.sqrt(problem.costs[i]) * BeliefModel.of(belief).meanTimesNoise();
            cross += 2 * earlier * term * slopes[i];
            earlier += term / start.factor(i).meanSquare();
        }
        return cross;
    }

    /** The terms with one component, whose mean is known, are the witness. */
    private Figure simulatedCross(Simulation simulation) {
        TiltedPrior prior = new TiltedPrior(problem);
        int size = problem.size();
        double unit = Arrays.stream(own).sum();
        return CheckedMean.of(simulation, random -> {
                    double[] means = new double[size];
                    double[] complements = new double[size];
                    double[] none = new double[size];
                    prior.draw(random, means, complements);
                    FixedDesignRisk known = new FixedDesignRisk(problem.diagram, means, complements, none, none);
                    double[] squares = known.gradient(none);
                    double earlier = 0;
                    double cross = 0;
                    double single = 0;
                    for (int i = 0; i < size; i++) {
                        double term = Math.sqrt(problem.costs[i] * means[i] * complements[i] * squares[i]);
                        cross += 2 * earlier * term;
                        single += term * term;
                        earlier += term;
                    }
                    double weight = prior.weightOfDraw(known);
                    return new CheckedMean.Draw(weight * cross / unit, weight * single / unit);
                })
                .times(unit);
    }
}
