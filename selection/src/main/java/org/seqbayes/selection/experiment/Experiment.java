package org.seqbayes.selection.experiment;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Population;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.ranking.OwnData;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;

/** A running experiment, real or simulated. It changes as tests are chosen and their results come in, and belongs to one thread. */
public final class Experiment implements SelectionState {
    /** Allows for rounding, so that three tests at 0.1 fit a budget of 0.3. */
    private static final double SLACK = 1 + 1e-12;

    private static final BitSet NO_GROUPS = new BitSet();

    public final Protocol protocol;
    private final Arm[] arms;
    private final Optional<LifeGrid> lives;
    private double timeLeft;
    private final Optional<History> history;
    private final double[] costs;
    private final double cheapest;
    private final RandomGenerator random;
    private double spent;
    private final double dearest;
    final Leaderboard board;
    private @Nullable KnowledgeGradient gradient;
    private final boolean mayHoldItsStop;
    private final List<int[]> alike;

    /** The groups for whose own data the rule was held back, when it was last asked. A set is replaced, never changed. */
    private BitSet holding = NO_GROUPS;

    private final int firstTests;

    /** The work of one result, and of integrating one posterior, where closed forms take 1. */
    private final double updating;

    private final double integrating;
    private double work;

    /** Starts from what the protocol's groups have logged. */
    public Experiment(Protocol protocol, RandomGenerator random) {
        this.protocol = protocol;
        this.random = random;
        mayHoldItsStop = protocol.mayHoldItsStop();
        alike = protocol.alike();
        boolean lifetimes = protocol.isOfLifetimes();
        Map<Belief, PassFailLattice> lattices = new HashMap<>();
        lives = protocol.lives().map(LifeGrid::new);
        timeLeft = protocol.rig().deadline();
        history = protocol.stop().history().map(History::copy);
        arms = new Arm[protocol.groups().size()];
        for (int place = 0; place < arms.length; place++) {
            Contender group = protocol.groups().get(place);
            arms[place] = lives.isPresent()
                    ? new GridArm(group, protocol.rig(), lives.get(), place)
                    : new ConjugateArm(
                            group, lifetimes, protocol.rig(), PassFailLattice.shared(group.posterior(), lattices));
        }
        board = new Leaderboard(arms, protocol.sign());
        costs = protocol.groups().stream().mapToDouble(Contender::cost).toArray();
        cheapest = Arrays.stream(costs).min().orElseThrow();
        dearest = Arrays.stream(costs).max().orElseThrow();
        firstTests = FirstTests.forASpread(protocol);
        updating = BeliefModel.of(arms[0].prior()).work();
        integrating = Math.sqrt(updating);
        spent = IntStream.range(0, arms.length)
                .mapToDouble(group -> costs[group] * arms[group].tests)
                .sum();
    }

    /** Copies another, to go on with its own generator. */
    public Experiment(Experiment other, RandomGenerator random) {
        protocol = other.protocol;
        this.random = random;
        arms = new Arm[other.arms.length];
        lives = other.lives.map(LifeGrid::new);
        timeLeft = other.timeLeft;
        history = other.history.map(History::copy);
        for (int group = 0; group < arms.length; group++) {
            arms[group] = other.arms[group] instanceof GridArm arm
                    ? new GridArm(arm, lives.orElseThrow())
                    : new ConjugateArm(other.conjugate(group));
        }
        costs = other.costs;
        cheapest = other.cheapest;
        spent = other.spent;
        dearest = other.dearest;
        board = new Leaderboard(arms, protocol.sign());
        mayHoldItsStop = other.mayHoldItsStop;
        holding = other.holding;
        alike = other.alike;
        firstTests = other.firstTests;
        updating = other.updating;
        integrating = other.integrating;
    }

    /** Returns the experiment that a state is. From a state of the user's own it takes the posteriors as priors, and no way to stop. */
    public static Experiment of(SelectionState state) {
        return state instanceof Experiment experiment ? experiment : new Experiment(Protocol.of(state), state.random());
    }

    /** Counts a step as taken for every group. */
    public void charge(Step step) {
        charge(step, 1);
    }

    /** Counts a step as taken so many times for every group. */
    void charge(Step step, int times) {
        boolean integrates = step == Step.TABLE || step == Step.QUADRATURE;
        work += step.work() * times * arms.length * (integrates ? integrating : 1);
    }

    /** Returns the {@link org.seqbayes.core.support.Work} done on it since it was made or copied, by which simulations keep to their limits. */
    public double work() {
        return work + lives.map(LifeGrid::work).orElse(0.0);
    }

    void spend(double more) {
        work += more;
    }

    /** Returns the work of one test that is chosen by a simple design. */
    public double workOfATest() {
        return Step.RESULT.work() * updating + Step.DECISION.work() * arms.length;
    }

    /** Returns the tests of each group before any is judged. */
    public int firstTests() {
        return firstTests;
    }

    /** Returns a group that must be tested before a design can steer, or {@link SelectionDesign#STOP} if there is none. */
    public int firstTest() {
        boolean mayNeedOne = firstTests > 0 || mayHoldItsStop || !isEstimated();
        return mayNeedOne ? FirstTests.next(this, firstTests) : SelectionDesign.STOP;
    }

    /** Returns one group's data and belief. */
    public Arm arm(int group) {
        return arms[group];
    }

    /** Returns one group of an experiment that has no {@linkplain #lives grid}. */
    public ConjugateArm conjugate(int group) {
        return (ConjugateArm) arms[group];
    }

    /** Returns the posterior of lives that have no conjugate one. */
    public Optional<LifeGrid> lives() {
        return lives;
    }

    /** Returns the results in order, if the way to stop keeps them. */
    public Optional<History> history() {
        return history;
    }

    /** Returns the time to the deadline, which may be infinite. */
    public double timeLeft() {
        return timeLeft;
    }

    /** Returns the tests of all groups whose results are not in. */
    public int awaited() {
        int awaited = 0;
        for (Arm arm : arms) {
            awaited += arm.awaited;
        }
        return awaited;
    }

    /** Returns how many tests can be chosen now: the free slots, or without slots a batch. */
    public int room() {
        return protocol.rig().hasSlots() ? Math.max(0, protocol.rig().slots() - awaited()) : protocol.batch();
    }

    /** Returns the cost of all tests so far. */
    public double spent() {
        return spent;
    }

    /** Returns whether the budget buys no further test, or the deadline has come. */
    public boolean isExhausted() {
        return remaining() < cheapest || timeLeft <= 0;
    }

    /** Returns whether the budget buys no further test that a design would make. */
    public boolean isExhausted(Design design) {
        return isExhausted() || (design.makesWholeRounds() && design.next(this) == SelectionDesign.STOP);
    }

    /**
     * Returns whether the test stops now: the rule is met, and no vague prior decides where a group stands. A group that holds the stop
     * back then {@linkplain #needsOwnData needs its own data}.
     */
    public boolean stopsBy(StoppingRule rule) {
        holding = NO_GROUPS;
        if (!isEstimated() || !rule.isMet(this)) {
            return false;
        }
        if (mayHoldItsStop) {
            BitSet placed = placedByPrior(rule.choice(this));
            for (int group = 0; group < arms.length; group++) {
                placed.set(group, placed.get(group) && arms[group].contender.hasVaguePrior());
            }
            holding = placed;
        }
        return holding.isEmpty();
    }

    /** Returns the groups for whose own data {@link #stopsBy} last held the stop back. */
    public IntStream holding() {
        return holding.stream();
    }

    /** Returns the groups whose place beside a choice the prior decides. Every group must be estimated. */
    public BitSet placedByPrior(int choice) {
        charge(Step.TABLE);
        return OwnData.placedByPrior(
                Arrays.stream(arms).map(Arm::ownData).toList(),
                choice,
                sign(),
                group -> Math.max(indifference(), protocol.stop().negligible(this, group)));
    }

    /** Returns whether every group {@linkplain #isEstimated is estimated}. */
    public boolean isEstimated() {
        return board.isComplete();
    }

    /** Has a design choose the next batch, which is then awaited, and returns how many of the array's elements now hold its groups. */
    public int chooseBatch(SelectionDesign design, int[] batch) {
        int chosen = 0;
        while (chosen < batch.length && !isExhausted()) {
            int group = choose(design);
            if (group == SelectionDesign.STOP) {
                break;
            }
            batch[chosen++] = group;
            commit(group, 1, batch.length > 1);
        }
        return chosen;
    }

    /** Returns the group that a design would test next, or {@link SelectionDesign#STOP}. */
    public int choose(SelectionDesign design) {
        int group = design.next(this);
        boolean known = group >= 0 && group < arms.length;
        if (group != SelectionDesign.STOP && !(known && canTest(group))) {
            throw Require.refusal(
                    "{design} %s chose group %s, which %s",
                    design.name(), group, known ? "the budget no longer buys" : "is not one of those numbered from 0");
        }
        return group;
    }

    /** Counts tests of a group as made and awaited. Its moments change only if other tests are to be chosen before these are in. */
    public void commit(int group, int tests, boolean othersFollow) {
        spent += tests * costs[group];
        arms[group].commit(tests, othersFollow);
        if (gradient != null) {
            gradient.change(group);
        }
    }

    /** Returns the Bayes choice if a design may choose it; otherwise the best posterior mean among those that it may, if there are any. */
    public int choice(SelectionDesign design) {
        int bayes = bayesChoice();
        if (design.mayChoose(this, bayes)) {
            return bayes;
        }
        int choice = -1;
        for (int group = 0; group < arms.length; group++) {
            if ((choice < 0 || merit(group) > merit(choice)) && design.mayChoose(this, group)) {
                choice = group;
            }
        }
        return choice < 0 ? leader() : choice;
    }

    /** Takes the result of an awaited test; for lifetimes, the unit's life, which is censored here. */
    public void observe(int group, double value) {
        work += workOfATest();
        Arm arm = arms[group];
        if (lives.isPresent()) {
            arm.observe(value);
            refresh();
            return;
        }
        if (history.isPresent()) {
            charge(Step.PAIR);
            history.get().add(group, value);
        }
        arm.observe(value);
        rerank(group);
    }

    /** Returns whether a group's results can be taken as one sample: not if their order counts, or they go onto a grid. */
    public boolean takesTotals() {
        return history.isEmpty() && lives.isEmpty();
    }

    /** Draws the results of several awaited tests of a group as one sample. */
    public void observeAll(int group, int count, Population population) {
        work += workOfATest()
                + Step.TOTAL.work()
                + Step.RESULT.work() * conjugate(group).observeAll(count, population);
        rerank(group);
    }

    private void rerank(int group) {
        board.update(group);
        if (gradient != null) {
            gradient.change(group);
        }
    }

    /** Starts the awaited units that had not started, and lets all run for a time. {@link #refresh} must follow. */
    public void pass(double time) {
        timeLeft -= time;
        for (Arm arm : arms) {
            arm.pass(time);
        }
    }

    /** Ends one of a group's {@linkplain Arm#running running units} at an age. {@link #refresh} must follow. */
    public void end(int group, int unit, double age, boolean failed) {
        work += workOfATest();
        arms[group].end(unit, age, failed);
    }

    /** Works out every group's moments afresh, as is needed when time has passed, or when a result tells of a shape that all share. */
    public void refresh() {
        for (Arm arm : arms) {
            arm.refresh();
            work += Step.RESULT.work() * (1 + arm.running().size());
        }
        board.updateAll();
        gradient = null;
    }

    /** Returns the sets of groups that differed only in name at the start. */
    public List<int[]> alike() {
        return alike;
    }

    boolean hasEqualCosts() {
        return cheapest == dearest;
    }

    /** Returns the group whose test is expected to improve the choice most, for its cost. */
    public int mostImproving() {
        if (!protocol.loss().equals(Loss.LINEAR)) {
            return LossGradient.next(this);
        }
        // The knowledge gradient keeps its scores from one test to the next.
        if (gradient == null) {
            gradient = new KnowledgeGradient(this);
        }
        return gradient.next();
    }

    /** Returns the first group with the least expected loss. Under the linear loss, or until every group is estimated, that is the leader. */
    public int bayesChoice() {
        if (protocol.loss().equals(Loss.LINEAR) || !isEstimated()) {
            return board.leader();
        }
        double[] losses = Standing.expectedLosses(this);
        return Doubles.indexOf(losses, Doubles.min(losses));
    }

    /** Returns the first group with the highest score, among those that the budget still buys. */
    int highest(double[] scores) {
        if (remaining() < dearest) {
            return highest(group -> scores[group]);
        }
        int best = 0;
        double top = scores[0];
        for (int group = 1; group < scores.length; group++) {
            if (scores[group] > top) {
                best = group;
                top = scores[group];
            }
        }
        return best;
    }

    @Override
    public int groups() {
        return arms.length;
    }

    @Override
    public Belief posterior(int group) {
        return arms[group].belief();
    }

    @Override
    public boolean isEstimated(int group) {
        return arms[group].isEstimated();
    }

    @Override
    public boolean needsOwnData(int group) {
        Arm arm = arms[group];
        return mayHoldItsStop && (holding.get(group) || (arm.tests == 0 && arm.contender.hasVaguePrior()));
    }

    @Override
    public double merit(int group) {
        return board.merit(group);
    }

    @Override
    public double variance(int group) {
        return arms[group].variance;
    }

    @Override
    public double step(int group) {
        return arms[group].step;
    }

    @Override
    public double tests(int group) {
        return arms[group].tests;
    }

    @Override
    public double cost(int group) {
        return costs[group];
    }

    @Override
    public double budget() {
        return protocol.budget();
    }

    @Override
    public double remaining() {
        return Math.max(0, protocol.budget() * SLACK - spent);
    }

    @Override
    public int sign() {
        return protocol.sign();
    }

    @Override
    public double indifference() {
        return protocol.indifference();
    }

    @Override
    public int leader() {
        return board.leader();
    }

    @Override
    public RandomGenerator random() {
        return random;
    }
}
