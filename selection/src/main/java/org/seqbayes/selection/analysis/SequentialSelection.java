package org.seqbayes.selection.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.GroupOptions;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionStop;
import org.seqbayes.selection.stopping.OwnStop;

/**
 * Picking the best group by choosing each test in the light of those before: {@link #plan} compares designs before the first test,
 * and {@link #next(DataSource)} steers the test.
 *
 * <pre>{@code
 * SelectionDesignPlan plan = SequentialSelection.create().withGroups(4).withPrior(Priors.beta(1, 1)).withBudget(60).plan();
 * Figure chance = plan.designs().get(1).correctSelection();
 * }</pre>
 */
public final class SequentialSelection
        implements GroupOptions<SequentialSelection>, LifeRankingOptions<SequentialSelection> {
    private final SequentialOptions options;

    /** Whether no option has been set, not even to its default. */
    private final boolean blank;

    private SequentialSelection(SequentialOptions options, boolean blank) {
        this.options = options;
        this.blank = blank;
    }

    /** Returns the analysis before any option is set. */
    public static SequentialSelection create() {
        return new SequentialSelection(new SequentialOptions(), true);
    }

    private SequentialSelection with(Consumer<SequentialOptions> change) {
        return new SequentialSelection(Copyable.changed(options, change), false);
    }

    private SequentialSelection withLives(Consumer<SelectionOptions> change) {
        return with(next -> next.model = Copyable.changed(next.model, change));
    }

    boolean isBlank() {
        return blank;
    }

    /** Returns this analysis with the options that were given to a plan, of those that both have. */
    SequentialSelection withShared(SelectionPlanOptions plan) {
        return with(next -> {
            plan.priors.general().ifPresent(prior -> next.priors = next.priors.with(prior));
            plan.priors.named().forEach((group, prior) -> next.priors = next.priors.with(group, prior));
            next.groupCount = plan.groups == null ? next.groupCount : plan.groups;
            next.censorAt = plan.censorAt == null ? next.censorAt : plan.censorAt;
            next.target = plan.target == null ? next.target : plan.target;
            next.loss = plan.loss == null ? next.loss : plan.loss;
            next.best = plan.best == null ? next.best : plan.best;
            next.means = plan.means.isEmpty() ? next.means : plan.means;
            next.simulation = plan.simulation == null ? next.simulation : plan.simulation;
        });
    }

    /** Sets the number of groups in a plan; by default the means or the named priors give it. */
    public SequentialSelection withGroups(int count) {
        return with(next -> next.groupCount = count);
    }

    /** Names the groups, those with no data yet included. */
    public SequentialSelection withGroups(List<String> names) {
        return with(next -> next.groupNames = List.copyOf(names));
    }

    /** Sets the prior of every group that has none of its own. */
    @Override
    public SequentialSelection withPrior(Belief prior) {
        return withPrior(Prior.of(prior));
    }

    /**
     * Sets the prior of every group that has none of its own. For lifetimes it need not be conjugate.
     *
     * @since 1.2
     */
    @Override
    public SequentialSelection withPrior(Prior prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /** Sets one group's prior. */
    public SequentialSelection withPrior(String group, Belief prior) {
        return withPrior(group, Prior.of(prior));
    }

    /**
     * Sets one group's prior. For lifetimes it need not be conjugate.
     *
     * @since 1.2
     */
    public SequentialSelection withPrior(String group, Prior prior) {
        return with(next -> next.priors = next.priors.with(group, prior));
    }

    /** Says what a test gives, which sets the prior where none is stated. */
    public SequentialSelection withData(DataKind kind) {
        return with(next -> next.data = kind);
    }

    /** Sets the cost of a test, in the unit of the budget; the default is 1. */
    public SequentialSelection withCost(double cost) {
        return with(next -> next.costs = next.costs.with(cost));
    }

    /** Sets the cost of one group's tests. */
    public SequentialSelection withCost(String group, double cost) {
        return with(next -> next.costs = next.costs.with(group, cost));
    }

    /** Sets the costs, in the groups' order. */
    public SequentialSelection withCost(List<Double> costs) {
        return with(next -> next.costs = next.costs.withList(costs));
    }

    /** Sets the tests, or the money, in all. With a way to stop, it is the cap. */
    public SequentialSelection withBudget(double budget) {
        return with(next -> next.budget = budget);
    }

    /** Sets how many tests are chosen before any of their results is seen; the default is 1. */
    public SequentialSelection withBatch(int tests) {
        return with(next -> next.batch = tests);
    }

    /** Sets how many tests of every group have been made whose results are not in the log yet. */
    public SequentialSelection withPending(int tests) {
        return with(next -> next.pending = next.pending.with(tests));
    }

    /** Sets one group's tests that have been made, and whose results are not in the log yet. */
    public SequentialSelection withPending(String group, int tests) {
        return with(next -> next.pending = next.pending.with(group, tests));
    }

    /** Advises on the first batch, before any data. */
    public SelectionAdvice next() {
        return new SequentialAdviser(null, options).advise();
    }

    /**
     * Says what to test next, or to stop, given all results so far. The budget counts what they have spent.
     *
     * @throws IllegalArgumentException if the data cannot be read, several designs or ways to stop are set, or an option is for a plan
     */
    public SelectionAdvice next(DataSource data) {
        String factor = options.dependence.column();
        return new SequentialAdviser(factor.isEmpty() ? data : data.withFactor(factor), options).advise();
    }

    /**
     * Returns the next tests or the stop, after statistics whose kind the prior says.
     *
     * @since 1.2
     */
    public SelectionAdvice next(StatisticSource data) {
        return next(BareStatistics.under(options.priors, data));
    }

    /** Sets which mean is best; the default is the largest. */
    public SequentialSelection withBest(Goal goal) {
        return with(next -> {
            next.best = goal;
            next.goalStated = true;
        });
    }

    /** Sets the dependence in the log. A further test is then a new block, a new cluster or a new row. */
    @Override
    public SequentialSelection withDependence(Dependence dependence) {
        return with(next -> next.dependence = next.dependence.and(dependence));
    }

    @Override
    public SequentialSelection withControl(String group) {
        return with(next -> next.control = group);
    }

    /**
     * Plans complete blocks that hold this share of the {@linkplain #withNoise noise}'s variance, which comparisons then escape.
     *
     * @since 1.2
     */
    public SequentialSelection withBlockShare(double share) {
        Require.that(share >= 0 && share < 1, "{withBlockShare} must be from 0 to below 1, but is %s", share);
        return with(next -> next.blockShare = share);
    }

    /** Sets how long a unit on a life test runs; by default it runs until it fails. */
    public SequentialSelection withCensorAt(double age) {
        return with(next -> next.censorAt = age);
    }

    @Override
    public SequentialSelection withModel(LifetimeModel model) {
        return withLives(next -> next.model = model);
    }

    @Override
    public SequentialSelection withShape(double shape) {
        return withLives(next -> next.shape = shape);
    }

    @Override
    public SequentialSelection withShapePrior(Prior prior) {
        return withLives(next -> next.shapePrior = prior);
    }

    @Override
    public SequentialSelection withShapes(Shapes shapes) {
        return withLives(next -> next.shapes = shapes);
    }

    @Override
    public SequentialSelection withPercentile(double percent) {
        return withLives(next -> next.percentile = percent);
    }

    @Override
    public SequentialSelection withMission(double time) {
        return withLives(next -> next.mission = time);
    }

    /**
     * Adds an earlier test's data, at a fraction of their weight, to the prior of each group of the same name.
     *
     * @since 1.2
     */
    public SequentialSelection withEarlier(EarlierData earlier) {
        return withLives(next -> next.earlier = earlier);
    }

    /**
     * Sets how many units can be on test at once. The next tests then fill the free slots, and a plan follows the calendar.
     *
     * @since 1.2
     */
    public SequentialSelection withSlots(int slots) {
        return with(next -> next.slots = slots);
    }

    /**
     * Sets the time that is left, from now, until every unit comes off and the choice is made.
     *
     * @since 1.2
     */
    public SequentialSelection withDeadline(double time) {
        return with(next -> next.deadline = time);
    }

    /**
     * Says that every survivor in the log is still on test. Otherwise only those with a status such as "running" are.
     *
     * @since 1.2
     */
    public SequentialSelection withRunning() {
        return with(next -> next.running = true);
    }

    /** Sets the difference in means that is too small to matter, so that near ties end. It is on the scale of the loss. */
    public SequentialSelection withIndifference(double difference) {
        return with(next -> next.indifference = difference);
    }

    /** Stops when the leader is the best with this posterior probability. That is no guarantee. */
    public SequentialSelection withStopAt(double probability) {
        return with(next -> next.stopAt = probability);
    }

    /** Stops when the expected gap between the best mean and the leader's is at most this. */
    public SequentialSelection withMaxLoss(double loss) {
        return with(next -> next.maxLoss = loss);
    }

    /** Stops when further tests cost more than they are worth: the price is that of a test of cost 1, in the unit of the means. */
    public SequentialSelection withPrice(double price) {
        return with(next -> next.price = price);
    }

    /**
     * Stops with a guarantee: whatever the true means, and however often it is asked, the chance of stopping on a wrong group is at most
     * this. A group within the {@linkplain #withIndifference indifference} of the best is not wrong. The priors need not be right.
     */
    public SequentialSelection withMaxError(double chance) {
        return with(next -> next.maxError = chance);
    }

    /**
     * Vouches that the log lists each group's single results in the order in which their tests began. {@link #withMaxError} then pairs them, which takes
     * far fewer tests, for measurements and for pass/fail trials with no indifference. Say so from how the log was kept, never from which answer it gives.
     *
     * @since 1.2
     */
    public SequentialSelection withInOrder() {
        return with(next -> next.inOrder = true);
    }

    /** Sets designs of your own, which follow any that are named. */
    public SequentialSelection withDesign(SelectionDesign... designs) {
        return with(next -> next.ownDesigns = List.of(designs));
    }

    /**
     * Sets the way to stop, one of {@link SelectionStops} or your own, for every design that has none of its own.
     *
     * @since 1.2
     */
    public SequentialSelection withStop(SelectionStop stop) {
        return with(next -> next.ownStop = stop);
    }

    /**
     * Adds a design with a way to stop of its own, under a name. A plan compares all that are added, after any other designs.
     *
     * @throws IllegalArgumentException if the name has been given before
     * @see SelectionDesigns
     * @see SelectionStops
     * @since 1.2
     */
    public SequentialSelection withStrategy(String name, SelectionDesign design, SelectionStop stop) {
        Require.that(
                options.paired.stream().noneMatch(other -> other.name().equals(name)),
                "two strategies are named '%s'",
                name);
        Strategy added = Strategy.of(name, design, OwnStop.of(stop));
        return with(next -> next.paired =
                Stream.concat(next.paired.stream(), Stream.of(added)).toList());
    }

    /**
     * Sets what a wrong choice costs; the default is linear. It decides the choice and the expected losses, and the adaptive design steers by it
     * unless a way to stop sets another aim.
     *
     * @since 1.2
     */
    public SequentialSelection withLoss(Loss loss) {
        return with(next -> next.loss = loss);
    }

    /** Sets a plan's true means, in the groups' order; by default they are drawn from the priors. */
    public SequentialSelection withMeans(List<Double> means) {
        return with(next -> next.means = List.copyOf(means));
    }

    /**
     * Sets the true means of a plan, one for each group in order.
     *
     * @since 1.2
     */
    public SequentialSelection withMeans(double... means) {
        return withMeans(Arrays.stream(means).boxed().toList());
    }

    /** Sets the true standard deviation of a measurement at those means, where the priors take it as unknown. */
    public SequentialSelection withNoise(double sd) {
        return with(next -> next.noise = sd);
    }

    /** Has a plan find each design's budget for this chance of a correct selection; the budget is then the most that is tried. */
    public SequentialSelection withTarget(double chance) {
        return with(next -> next.target = chance);
    }

    /** Sets the seed, the size and the threads of the simulations. */
    public SequentialSelection withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /** Names built-in designs. By default a plan has equal and adaptive, and the next tests are the adaptive design's. */
    public SequentialSelection withDesign(String... names) {
        List<SelectionDesign> designs =
                Arrays.stream(names).map(SelectionDesigns::named).toList();
        return with(next -> next.builtIns = designs);
    }

    /**
     * Compares the designs on common random numbers.
     *
     * @throws IllegalArgumentException if there is no budget, target or way to stop, no prior or means to draw from, or too much work
     */
    public SelectionDesignPlan plan() {
        return new SequentialPlanner(options.inBlocks()).plan();
    }
}
