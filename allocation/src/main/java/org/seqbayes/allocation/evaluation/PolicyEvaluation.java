package org.seqbayes.allocation.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Work;

/** Evaluates a prepared policy by the best engine that can: its own before the general one, and exact before simulated. */
public final class PolicyEvaluation {
    /** The most work in one simulation. */
    private static final double MAX_WORK = Work.ofSeconds(4000);

    private final DecisionProblem problem;
    private final Policy policy;
    private final Simulation simulation;

    /** Takes a policy that is prepared for the problem. */
    public PolicyEvaluation(DecisionProblem problem, Policy policy, Simulation simulation) {
        this.problem = problem;
        this.policy = policy;
        this.simulation = simulation;
    }

    /** Returns the Bayes risk. */
    public Figure risk() {
        return exactRisk().orElseGet(this::simulatedRisk);
    }

    /** Returns the Bayes risk, if it can be found exactly in seconds. */
    public Optional<Figure> exactRisk() {
        OptionalDouble own = policy.exactRisk(problem, simulation);
        if (own.isPresent()) {
            return Optional.of(Figure.exact(own.getAsDouble()));
        }
        return new ForwardInduction(problem, policy, null).run(simulation).map(sums -> Figure.exact(sums[0]));
    }

    /** Returns the Bayes risk by simulation. */
    public Figure simulatedRisk() {
        return policy.simulatedRisk(problem, simulation)
                .orElseGet(() -> simulator(policy).risk(simulation));
    }

    /** Returns the mean squared error at true means, and then each component's mean number of tests. */
    public List<Figure> atTruth(TrueMeans truth) {
        Policy followed = policy.tabulate(problem, simulation);
        return new ForwardInduction(problem, followed, truth)
                .run(simulation)
                .map(sums -> Arrays.stream(sums).mapToObj(Figure::exact).toList())
                .orElseGet(() -> simulator(followed).atTruth(truth, simulation));
    }

    private MartingaleSimulator simulator(Policy followed) {
        double most = Math.floor(MAX_WORK / followed.workload(problem).perReplication(problem));
        Require.that(
                simulation.replications() <= most,
                "{replications} must be at most %s for design %s at budget %s, but is %s",
                most,
                followed.name(),
                problem.budget(),
                simulation.replications());
        return new MartingaleSimulator(problem, followed);
    }
}
