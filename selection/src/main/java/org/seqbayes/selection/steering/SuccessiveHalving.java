package org.seqbayes.selection.steering;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.sequential.SelectionState;

/**
 * Successive halving (Karnin, Koren and Somekh, 2013): spreads the budget evenly over ⌈log₂ k⌉ rounds, tests the survivors equally in
 * each, and drops the half with the worse posterior means. The counts of tests show who survived, so it needs no memory: a round
 * takes in the best of those that wait, one at a time, until it is full.
 *
 * @param rounds from the first to the last; none until it is prepared
 */
public record SuccessiveHalving(List<Round> rounds) implements Design {
    /**
     * One round.
     *
     * @param before the tests that a survivor has when it starts
     * @param after those when it ends
     */
    public record Round(int survivors, double before, double after) {}

    /** Returns the design, whose rounds are set when it is prepared. */
    public SuccessiveHalving() {
        this(List.of());
    }

    @Override
    public Design prepare(Experiment start, Simulation settings) {
        return of(start.protocol);
    }

    /** Returns it for a protocol's budget. */
    static SuccessiveHalving of(Protocol protocol) {
        Require.finite("budget", protocol.budget());
        double cost = protocol.groups().get(0).cost();
        Require.that(
                protocol.groups().stream().allMatch(group -> group.cost() == cost),
                "{design} halving needs the same {withCost} for every group");
        int survivors = protocol.groups().size();
        int count = IntMath.log2(survivors, RoundingMode.CEILING);
        double left = Math.floor(protocol.budget() / cost * (1 + 1e-12));
        Require.that(
                left >= survivors * count,
                "{design} halving needs a {withBudget} of %s or more for %s groups, but it is %s",
                cost * survivors * count,
                survivors,
                protocol.budget());
        List<Round> rounds = new ArrayList<>();
        double before = 0;
        for (int toCome = count; toCome > 0; toCome--) {
            double each = Math.floor(left / toCome / survivors);
            rounds.add(new Round(survivors, before, before + each));
            left -= each * survivors;
            before += each;
            survivors = (survivors + 1) / 2;
        }
        return new SuccessiveHalving(List.copyOf(rounds));
    }

    @Override
    public int next(Experiment state) {
        Round round = current(state);
        if (count(state, round.before() + 1) < round.survivors()) {
            // Under a flat prior a group has no merit until its first result is in.
            return state.highest(group -> state.tests(group) == round.before()
                    ? Math.max(state.merit(group), -Double.MAX_VALUE)
                    : Double.NEGATIVE_INFINITY);
        }
        return state.highest(
                group -> state.tests(group) > round.before() ? -state.tests(group) : Double.NEGATIVE_INFINITY);
    }

    @Override
    public double mostAtOnce(Experiment experiment, int group) {
        return current(experiment).after() - experiment.tests(group);
    }

    @Override
    public boolean mayChoose(SelectionState state, int group) {
        Round round = current(state);
        boolean full = count(state, round.before() + 1) >= round.survivors();
        return state.tests(group) >= round.before() + (full ? 1 : 0);
    }

    /** Returns the first round that is not complete, or else the last, which takes what is left of the budget. */
    private Round current(SelectionState state) {
        if (rounds.isEmpty()) {
            return of(Experiment.of(state).protocol).current(state);
        }
        for (Round round : rounds) {
            if (count(state, round.after()) < round.survivors()) {
                return round;
            }
        }
        return rounds.get(rounds.size() - 1);
    }

    private static int count(SelectionState state, double tests) {
        int count = 0;
        for (int group = 0; group < state.groups(); group++) {
            count += state.tests(group) >= tests ? 1 : 0;
        }
        return count;
    }

    @Override
    public String name() {
        return "halving";
    }
}
