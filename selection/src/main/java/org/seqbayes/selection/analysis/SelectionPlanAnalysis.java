package org.seqbayes.selection.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.seqbayes.core.Belief;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;

/**
 * The size of a test to pick the best group, its chance of being right, and the time saved: the command {@code select plan}.
 *
 * <pre>{@code
 * SelectionPlanResult plan = SelectionPlanAnalysis.create().withGroups(4).withRatio(2).run();
 * long failures = plan.indifferenceZone().orElseThrow().failuresPerGroup();
 * }</pre>
 */
public final class SelectionPlanAnalysis {
    private final SelectionPlanOptions options;

    private SelectionPlanAnalysis(SelectionPlanOptions options) {
        this.options = options;
    }

    /** Returns the analysis before any option is set. */
    public static SelectionPlanAnalysis create() {
        return new SelectionPlanAnalysis(new SelectionPlanOptions());
    }

    private SelectionPlanAnalysis with(Consumer<SelectionPlanOptions> change) {
        return new SelectionPlanAnalysis(Copyable.changed(options, change));
    }

    /** Sets the number of groups; by default the means or the named priors give it. */
    public SelectionPlanAnalysis withGroups(int groups) {
        return with(next -> next.groups = groups);
    }

    /** Finds the failures for each group when the best mean life is this times the rest. */
    public SelectionPlanAnalysis withRatio(double ratio) {
        return with(next -> next.ratio = ratio);
    }

    /** Sets the chance of being right at that ratio, and Gupta's subset's; the default is 0.9. */
    public SelectionPlanAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    /** Simulates a test that ends at this time. */
    public SelectionPlanAnalysis withCensorAt(double time) {
        return with(next -> next.censorAt = time);
    }

    /** Sets the units in each group of that test. */
    public SelectionPlanAnalysis withUnits(long units) {
        return with(next -> next.units = units);
    }

    /** Finds the fewest units with this chance of a correct selection. */
    public SelectionPlanAnalysis withTarget(double probability) {
        return with(next -> next.target = probability);
    }

    /** Sets the prior of every group that has none of its own. */
    public SelectionPlanAnalysis withPrior(Prior prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /**
     * Sets a conjugate prior for every group that has none of its own.
     *
     * @since 1.2
     */
    public SelectionPlanAnalysis withPrior(Belief prior) {
        return withPrior(Prior.of(prior));
    }

    /** Sets one group's prior. */
    public SelectionPlanAnalysis withPrior(String group, Prior prior) {
        return with(next -> next.priors = next.priors.with(group, prior));
    }

    /**
     * Sets a conjugate prior for one group.
     *
     * @since 1.2
     */
    public SelectionPlanAnalysis withPrior(String group, Belief prior) {
        return withPrior(group, Prior.of(prior));
    }

    /** Sets the true means, in the groups' order; by default they are drawn from the priors. */
    public SelectionPlanAnalysis withMeans(List<Double> means) {
        return with(next -> next.means = List.copyOf(means));
    }

    /**
     * Sets the true means of a plan, one for each group in order.
     *
     * @since 1.2
     */
    public SelectionPlanAnalysis withMeans(double... means) {
        return withMeans(Arrays.stream(means).boxed().toList());
    }

    /** Sets what a wrong choice costs; the default is linear. */
    public SelectionPlanAnalysis withLoss(Loss loss) {
        return with(next -> next.loss = loss);
    }

    /** Sets which mean is best; the default is the largest. */
    public SelectionPlanAnalysis withBest(Goal goal) {
        return with(next -> next.best = goal);
    }

    /** Sets the seed, the size and the threads of any simulation. */
    public SelectionPlanAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /** Makes the plan. */
    public SelectionPlanResult run() {
        return new LifeTestPlanner(options).plan();
    }

    /**
     * Makes the plan that the command {@code select plan} would: this one, of a life test that treats all groups alike, or that of tests
     * chosen one after another. It is the second if {@code sequential} has any option set, or if this analysis has a target but no
     * ratio, units or end. A ratio, a confidence and units are then refused, and the other options set here are carried over.
     *
     * <pre>{@code
     * Result plan = SelectionPlanAnalysis.create().withGroups(3).withPrior(Priors.beta(1, 1))
     *         .runOr(SequentialSelection.create().withBudget(30));
     * }</pre>
     *
     * @param sequential the options that only a sequential test has, such as a budget; {@link SequentialSelection#create()} for none
     * @return a {@link SelectionPlanResult} or a {@link SelectionDesignPlan}
     * @since 1.2
     */
    public Result runOr(SequentialSelection sequential) {
        boolean onlyTarget =
                options.target != null && options.censorAt == null && options.ratio == null && options.units == null;
        if (sequential.isBlank() && !onlyTarget) {
            return run();
        }
        String situation = "when tests are chosen one after another";
        Require.unused("withRatio", options.ratio, situation);
        Require.unused("withConfidence", options.confidence, situation);
        Require.unused("withUnits", options.units, situation);

        return sequential.withShared(options).plan();
    }
}
