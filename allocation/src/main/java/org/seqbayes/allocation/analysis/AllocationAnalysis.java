package org.seqbayes.allocation.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * Where to spend a budget of tests: {@link #plan} compares designs before the first, and {@link #next} gives the next batch.
 *
 * <pre>{@code
 * AllocationAnalysis analysis = AllocationAnalysis.create()
 *         .withPrior("pump", Priors.beta(9, 1))
 *         .withPrior("valve", Priors.beta(2, 2))
 *         .withBudget(40);
 * Comparison designs = analysis.plan().comparison();
 * Batch second = analysis.next(StatisticSource.of(Map.of("valve", new Statistic(10, 7)))).batch();
 * }</pre>
 */
public final class AllocationAnalysis {
    private final AllocationOptions options;

    private AllocationAnalysis(AllocationOptions options) {
        this.options = options;
    }

    /** Returns the analysis before any option is set. */
    public static AllocationAnalysis create() {
        return new AllocationAnalysis(new AllocationOptions());
    }

    private AllocationAnalysis with(Consumer<AllocationOptions> change) {
        return new AllocationAnalysis(Copyable.changed(options, change));
    }

    /** Sets the prior of every component that has none of its own. */
    public AllocationAnalysis withPrior(Belief prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /**
     * Sets the prior of every component that has none of its own. It must be conjugate: a density is refused.
     *
     * @since 1.2
     */
    public AllocationAnalysis withPrior(Prior prior) {
        return withPrior(prior.conjugateBelief());
    }

    /** Sets one component's prior. */
    public AllocationAnalysis withPrior(String component, Belief prior) {
        return with(next -> next.priors = next.priors.with(component, prior));
    }

    /**
     * Sets one component's prior. It must be conjugate: a density is refused.
     *
     * @since 1.2
     */
    public AllocationAnalysis withPrior(String component, Prior prior) {
        return withPrior(component, prior.conjugateBelief());
    }

    /** Sets the cost of a test, in the unit of the budget; the default is 1. */
    public AllocationAnalysis withCost(double cost) {
        return with(next -> next.costs = next.costs.with(cost));
    }

    /** Sets the cost of one component's tests. */
    public AllocationAnalysis withCost(String component, double cost) {
        return with(next -> next.costs = next.costs.with(component, cost));
    }

    /** Takes priors and costs from a table. Those set by name come first. */
    public AllocationAnalysis withComponents(Reading<List<ComponentRow>> table) {
        return with(next -> next.components = table);
    }

    /** Sets the structure; by default all components are in series. */
    public AllocationAnalysis withSystem(Structure system) {
        return with(next -> next.system = system);
    }

    /** Sets the tests, or the money, in all: what a log has spent included. */
    public AllocationAnalysis withBudget(double budget) {
        return with(next -> next.budget = budget);
    }

    /** Has a plan find each design's smallest budget for this standard deviation. */
    public AllocationAnalysis withTargetSd(double sd) {
        return with(next -> next.targetSd = sd);
    }

    /** Sets designs of your own, which follow any that are named. */
    public AllocationAnalysis withDesign(Design... designs) {
        return with(next -> next.ownDesigns = List.of(designs));
    }

    /** Sets the stages of the staged design; the default is 3. */
    public AllocationAnalysis withStages(int stages) {
        return with(next -> next.stages = stages);
    }

    /** Sets each component's tests in stage 1 of the two- and three-stage designs. */
    public AllocationAnalysis withFirstStage(int tests) {
        return with(next -> next.firstStage = tests);
    }

    /** Sets the tests in all by the end of stage 2 of the three-stage design. */
    public AllocationAnalysis withSecondStage(int tests) {
        return with(next -> next.secondStage = tests);
    }

    /** Has a plan also give each design's error when every component has this true mean. */
    public AllocationAnalysis withTruth(double mean) {
        return with(next -> next.truth = next.truth.with(mean));
    }

    /** Sets one component's true mean. */
    public AllocationAnalysis withTruth(String component, double mean) {
        return with(next -> next.truth = next.truth.with(component, mean));
    }

    /** Sets the true means, in the order of the components. */
    public AllocationAnalysis withTruth(List<Double> means) {
        return with(next -> next.truth = next.truth.withList(means));
    }

    /** Sets the probability in the interval that comes with a next batch; the default is 0.95. */
    public AllocationAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    /** Sets the seed, the size and the threads of any simulation. */
    public AllocationAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /**
     * Names built-in designs: equal, fixed, two-stage, three-stage, staged, sequential or optimal. By default a plan has
     * equal, fixed, three-stage where it applies, and staged; a next batch is the staged design's.
     */
    public AllocationAnalysis withDesign(String... names) {
        List<DesignKind> kinds = Arrays.stream(names)
                .map(name -> Words.choice(
                        Message.of("{withDesign}"), name.strip(), List.of(DesignKind.values()), DesignKind::label))
                .toList();
        return with(next -> next.kinds = kinds);
    }

    /** Returns each design's Bayes risk: the posterior variance that it is expected to leave. */
    public AllocationPlan plan() {
        return new DesignComparer(options).plan();
    }

    /** Returns the beta prior with the mean and the variance of the system's reliability, for a test of the whole system. */
    public Reading<PassFailBelief> systemPrior() {
        Notes notes = new Notes();
        Problem problem = new ProblemBuilder(options, notes).build(List.of(), 0);
        Require.that(
                problem.components().stream().allMatch(component -> component.prior() instanceof PassFailBelief),
                "a system's prior needs a beta prior for each component");
        SystemEstimate system = SystemEstimate.of(problem.start(), 0.5, Simulation.of(100));
        double works = system.value().mean();
        double fails = system.unreliability().orElseThrow().mean();
        double weight = works * fails / (system.sd() * system.sd()) - 1;
        notes.assume(
                Note.Kind.PRIOR,
                "The system's prior is the beta with the mean and the variance that its parts give it.");
        return new Reading<>(Priors.beta(works * weight, fails * weight), notes.toList());
    }

    /** Returns the first batch. */
    public NextBatch next() {
        return next(StatisticSource.of(Map.of()));
    }

    /** Returns the next batch after these results, and the estimate so far. */
    public NextBatch next(StatisticSource log) {
        return BatchAdviser.advise(options, log);
    }
}
