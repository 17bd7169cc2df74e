package org.seqbayes.allocation.analysis;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.PartLives;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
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
        return withPrior(Prior.of(prior));
    }

    /**
     * Sets the prior of every component that has none of its own. One {@linkplain Prior#ofLife on a life} is about the mean life, under the model
     * of {@link #withLives} or else for exponential lives. A density is refused when the analysis runs, unless the part has lifetimes.
     *
     * @since 1.2
     */
    public AllocationAnalysis withPrior(Prior prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /** Sets one component's prior. */
    public AllocationAnalysis withPrior(String component, Belief prior) {
        return withPrior(component, Prior.of(prior));
    }

    /**
     * Sets one component's prior. One {@linkplain Prior#ofLife on a life} is about the mean life, under the model
     * of {@link #withLives} or else for exponential lives. A density is refused when the analysis runs, unless the part has lifetimes.
     *
     * @since 1.2
     */
    public AllocationAnalysis withPrior(String component, Prior prior) {
        return with(next -> next.priors = next.priors.with(component, prior));
    }

    /** Sets the cost of a test, in the unit of the budget; the default is 1. */
    public AllocationAnalysis withCost(double cost) {
        return with(next -> next.costs = next.costs.with(cost));
    }

    /** Sets the cost of one component's tests. That of a named assembly, or of {@code system}, makes it a candidate for tests too. */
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

    /** Has a plan find each design's smallest budget for this standard deviation, and a running test stop at it. */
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

    /**
     * Has each part with lifetimes enter by its reliability at this time. A part with an inverse-gamma prior has exponential lives.
     *
     * @since 1.2
     */
    public AllocationAnalysis withMission(double time) {
        return with(next -> next.mission = Require.positive("mission", time));
    }

    /**
     * Sets the lifetimes of some parts, under any model. They need {@link #withMission}.
     *
     * @since 1.2
     */
    public AllocationAnalysis withLives(PartLives lives) {
        return with(next -> next.lives = lives);
    }

    /**
     * Marks parts, such as the interfaces, that only tests above them can show. Each still needs a prior.
     *
     * @since 1.2
     */
    public AllocationAnalysis withUntestable(String... parts) {
        return with(next -> next.untestable = List.of(parts));
    }

    /**
     * Sets the reliability that a running test must show with the {@linkplain #withConfidence confidence}. The test stops when that is shown, or out of reach of the budget.
     *
     * @since 1.2
     */
    public AllocationAnalysis withReliability(double reliability) {
        return with(next -> next.reliability = Require.probability("reliability", reliability));
    }

    /**
     * Gives the estimate that comes with a next batch a lower limit alone.
     *
     * @since 1.2
     */
    public AllocationAnalysis withOneSided() {
        return with(next -> next.oneSided = true);
    }

    /** Sets the probability in the credible interval that comes with a next batch, and with which a requirement must be shown; the default is 0.95. */
    public AllocationAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    /** Sets the seed, the size and the threads of any simulation. */
    public AllocationAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /**
     * Names built-in designs: equal, fixed, two-stage, three-stage, staged, sequential or optimal. By default a plan has
     * equal, fixed, three-stage where it applies, and staged; a next batch is the staged design's. Where an assembly has a cost, both use the sequential design.
     */
    public AllocationAnalysis withDesign(String... names) {
        List<DesignKind> kinds = Arrays.stream(names)
                .map(name -> Words.choice(
                        Message.of("{withDesign}"), name.strip(), List.of(DesignKind.values()), DesignKind::label))
                .toList();
        return with(next -> next.kinds = kinds);
    }

    /**
     * Returns the Bayes risk of each design for parts alone: the posterior variance that it is expected to leave.
     *
     * @throws IllegalArgumentException if the system has copies, a mission, an untestable part or an assembly with a cost
     * @see #compare
     */
    public AllocationPlan plan() {
        Notes notes = new Notes();
        StatedSystem system = beforeAnyTest(notes);
        Require.that(
                system.isOfPartsAlone(),
                "plan() is for parts alone; compare() takes copies, a mission and tests above the parts");
        return new DesignComparer(system, notes).plan();
    }

    /**
     * Returns each design's Bayes risk for any system, as the command {@code allocate plan} does: an {@link AllocationPlan} for parts alone, and otherwise a {@link SystemPlan}.
     *
     * @since 1.2
     */
    public Result compare() {
        Notes notes = new Notes();
        StatedSystem system = beforeAnyTest(notes);
        return system.isOfPartsAlone()
                ? new DesignComparer(system, notes).plan()
                : new SystemPlanner(system, notes).plan();
    }

    private StatedSystem beforeAnyTest(Notes notes) {
        Require.that(
                options.budget != null || options.targetSd != null,
                "{withBudget} is needed, or {withTargetSd} to find the budget");
        Require.unused("withConfidence", options.confidence, "in a plan");
        Require.unused("withReliability", options.reliability, "in a plan");
        Require.unused("withOneSided", options.oneSided, "in a plan");
        return new StatedSystem(options, StatisticSource.of(Map.of()), notes);
    }

    /** Returns the beta prior with the mean and the variance of the system's reliability, for a test of the whole system. */
    public Reading<PassFailBelief> systemPrior() {
        return systemPrior(StatisticSource.of(Map.of()));
    }

    /**
     * Returns the beta distribution with the mean and the variance that the system's reliability has after a log of tests at any level. A warning says if it fits poorly,
     * in its body or at the lower limit for {@link #withConfidence}.
     *
     * @since 1.2
     */
    public Reading<PassFailBelief> systemPrior(StatisticSource log) {
        Notes notes = new Notes();
        // No number of draws that can be made shows a rarer tail.
        double tail = options.confidence == null ? 0.05 : Doubles.constrainToRange(1 - options.confidence, 1e-4, 0.05);
        // Limits at a quarter of that tail take the draws that a check of the fit needs there.
        PassFailBelief beta = new SystemFindings(
                        new StatedSystem(options, log, notes), tail / 4, options.simulation, notes)
                .asBeta(tail, notes);
        return new Reading<>(beta, notes.toList());
    }

    /** Returns the first batch. */
    public NextBatch next() {
        return next(StatisticSource.of(Map.of()));
    }

    /**
     * Returns the next batch after these results of parts, assemblies or the whole {@code system}, and the estimate so far.
     *
     * @throws IllegalArgumentException if there is no budget, a part has no prior, or the log names no node of the system
     */
    public NextBatch next(StatisticSource log) {
        return new BatchAdviser(options, log).advise();
    }
}
