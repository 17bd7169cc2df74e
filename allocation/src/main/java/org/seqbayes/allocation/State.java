package org.seqbayes.allocation;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/** What is known, and what has been spent, at some point of a test. Components are numbered as in the problem. */
public final class State {
    private final Problem problem;

    final BeliefState beliefs;

    State(Problem problem, BeliefState beliefs) {
        this.problem = problem;
        this.beliefs = beliefs;
    }

    /** Returns the state after more data on a component. Their size counts as that many tests. */
    public State update(String component, Statistic data) {
        return observeAll(component, Sample.of(data));
    }

    /** Returns the state after a sample of a component, which may hold more than a size and a total, as a prior with an unknown spread needs. */
    public State observeAll(String component, Sample data) {
        List<String> names = problem.model.names;
        int index = names.indexOf(component);
        Require.that(index >= 0, "no component is named '%s'; the components are %s", component, names);
        return new State(problem, beliefs.update(index, data));
    }

    /** Returns the problem. */
    public Problem problem() {
        return problem;
    }

    /** Returns a component's posterior. */
    public Belief posterior(int component) {
        return beliefs.posterior(component);
    }

    /** Returns a component's tests so far. Only an exposure can be fractional. */
    public double tests(int component) {
        return beliefs.tests(component);
    }

    /** Returns the cost of the tests so far. */
    public double spent() {
        return beliefs.spent();
    }

    /** Returns the budget that is left, which is 0 if it was overspent. */
    public double remaining() {
        return Math.max(0, problem.budget() - spent());
    }

    /** Returns the exact risk of making these further tests, whatever they cost, and then stopping. */
    public double risk(Batch batch) {
        return beliefs.fixedRisk().risk(batch.counts(problem));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State state
                && problem.equals(state.problem)
                && posteriors().equals(state.posteriors())
                && testsMade().equals(state.testsMade());
    }

    @Override
    public int hashCode() {
        return Objects.hash(problem, posteriors(), testsMade());
    }

    @Override
    public String toString() {
        return problem + ", of which " + Numbers.exact(spent()) + " is spent";
    }

    private List<Belief> posteriors() {
        return IntStream.range(0, problem.model.size())
                .mapToObj(this::posterior)
                .toList();
    }

    private List<Double> testsMade() {
        return IntStream.range(0, problem.model.size()).mapToObj(this::tests).toList();
    }
}
