package org.seqbayes.selection.experiment;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.core.Sample;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.sequential.SelectionState;

/**
 * How an experiment is run.
 *
 * @param sign 1 if the largest mean is best, and −1 if the smallest is
 * @param budget in all, what is logged included; it may be infinite
 * @param batch the tests that are chosen before any of their results is seen
 * @param indifference the difference in means that is too small to matter
 * @param loss what a wrong choice costs
 * @param lives the posterior of lives that have no conjugate one; each group's prior is then only a {@linkplain GridArm#summary summary} of it
 */
public record Protocol(
        List<Contender> groups,
        int sign,
        double budget,
        int batch,
        LifeRig rig,
        double indifference,
        StoppingRule stop,
        Loss loss,
        Optional<LifeGrid> lives) {
    /** The largest batch. */
    public static final int MAX_BATCH = 100_000;

    public Protocol {
        groups = List.copyOf(groups);
        Require.within("groups", groups.size(), 2, BayesRule.MAX_GROUPS);
        Require.within("budget", budget, 0, Double.POSITIVE_INFINITY);
        Require.within("batch", batch, 1, MAX_BATCH);
        Require.nonNegative("indifference", indifference);
        Require.that(
                stop.price() == 0 || loss.equals(Loss.LINEAR),
                "{withPrice} weighs tests against the linear loss, but {withLoss} is %s",
                loss);
        stop = stop.forGroups(groups, indifference);
    }

    /** Takes conjugate priors, the linear loss, and no calendar. */
    public Protocol(
            List<Contender> groups,
            int sign,
            double budget,
            int batch,
            double censorAt,
            double indifference,
            StoppingRule stop) {
        this(
                groups,
                sign,
                budget,
                batch,
                new LifeRig(censorAt, 0, Double.POSITIVE_INFINITY),
                indifference,
                stop,
                Loss.LINEAR,
                Optional.empty());
    }

    /** Returns the protocol that goes on from a state, with its posteriors as priors and no way to stop. */
    static Protocol of(SelectionState state) {
        List<Contender> groups = IntStream.range(0, state.groups())
                .mapToObj(group -> new Contender(
                        String.valueOf(group),
                        state.posterior(group),
                        Sample.NONE,
                        state.tests(group),
                        0,
                        state.cost(group)))
                .toList();
        return new Protocol(
                groups,
                state.sign(),
                state.budget(),
                1,
                Double.POSITIVE_INFINITY,
                state.indifference(),
                StoppingRule.NONE);
    }

    /** Returns whether a test is one unit's life. */
    public boolean isOfLifetimes() {
        return Quantity.of(groups.get(0).prior()) == Quantity.MEAN_LIFE;
    }

    /** Returns this protocol with another budget. */
    public Protocol withBudget(double budget) {
        return new Protocol(groups, sign, budget, batch, rig, indifference, stop, loss, lives);
    }

    /** Returns this protocol with another way to stop. */
    public Protocol withStop(StoppingRule stop) {
        return new Protocol(groups, sign, budget, batch, rig, indifference, stop, loss, lives);
    }

    /** Returns whether there is a way to stop before the budget is spent. */
    public boolean stopsEarly() {
        return !stop.equals(StoppingRule.NONE);
    }

    /** Returns whether a choice that is short of the best by a gap is right: if it is a best group, or short by less than the indifference. */
    public boolean isRight(double gap) {
        return gap <= 0 || gap < indifference * (1 - 1e-9);
    }

    /** Returns the cost of one test of every group. */
    public double round() {
        double sum = 0;
        for (Contender group : groups) {
            sum += group.cost();
        }
        return sum;
    }

    /** Returns whether there is a way to stop, and it may have to wait for some group's own data. */
    public boolean mayHoldItsStop() {
        return stopsEarly() && groups.stream().anyMatch(Contender::hasVaguePrior);
    }

    /** Returns the sets of groups that differ only in name. */
    List<int[]> alike() {
        Map<Contender, List<Integer>> sets = new LinkedHashMap<>();
        for (int group = 0; group < groups.size(); group++) {
            sets.computeIfAbsent(groups.get(group).unnamed(), key -> new ArrayList<>())
                    .add(group);
        }
        return sets.values().stream().map(Ints::toArray).toList();
    }
}
