package org.seqbayes.selection.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Figure;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.sequential.SelectionState;

/** What changes in a running selection when rows or groups depend on one another: the stop, and in blocks the next tests. */
final class DependentAdvice {
    /** A group stays in the next block while it has this probability of being best. */
    private static final double IN_QUESTION = 0.01;

    private final SequentialOptions options;
    private final WiderModel model;
    private final Selection standings;
    private final int leader;

    DependentAdvice(SequentialOptions options, WiderModel model, Notes notes) {
        this.options = options;
        this.model = model;
        BayesRule rule = BayesRule.of(options.loss).withGoal(options.best);
        standings = JointRanking.of(model, rule);
        leader = model.joint().names().indexOf(standings.selected().get(0));
        JointRanking.explain(model, rule, notes);
        Require.that(
                !decidesTheStop() || (options.maxError == null && options.price == null),
                "%s stops by {withStopAt}, {withMaxLoss} or {withBudget} alone",
                options.dependence.option());
        Require.that(
                !isInBlocks() || !options.namesDesigns(),
                "%s chooses the groups of the next block itself; leave out {withDesign}",
                options.dependence.option());
        switch (options.dependence.kind()) {
            case BLOCK ->
                notes.assume(
                        Note.Kind.PLAN,
                        "The next tests are a new block, of the groups with a chance of 1 %% or more to be the best.");
            case CLUSTER -> notes.assume(Note.Kind.PLAN, "A test is a new cluster, like those so far.");
            case OVERDISPERSED -> notes.assume(Note.Kind.PLAN, "A test is a new row, like those so far.");
            default -> {}
        }
        if (options.maxError != null) {
            notes.warn(
                    Note.Kind.METHOD,
                    "With %s the guarantee is approximate, since it takes the means of clusters as normal.",
                    options.dependence.option());
        }
    }

    Selection standings() {
        return standings;
    }

    boolean isInBlocks() {
        return options.dependence.kind() == Dependence.Kind.BLOCK;
    }

    /** Returns whether the groups depend on one another, so that the stand-ins cannot decide the stop. */
    boolean decidesTheStop() {
        return model.joint().parts().size() != 1;
    }

    /** Returns the probability that the leader is the best, or within the indifference of it. */
    Figure confidence() {
        return options.indifference == null || options.indifference == 0
                ? standings.groups().get(leader).probabilityBest()
                : JointRanking.within(model, options.best, leader, options.indifference);
    }

    boolean stops() {
        return (options.stopAt != null && confidence().value() >= options.stopAt)
                || (options.maxLoss != null
                        && standings.groups().get(leader).expectedLoss().value() <= options.maxLoss);
    }

    /** Returns each group's tests in as many whole blocks as fit the batch, and at least one, within the budget. */
    int[] nextBlocks(SelectionState state) {
        double[] chances = standings.groups().stream()
                .mapToDouble(group -> group.probabilityBest().value())
                .toArray();
        double second = Arrays.stream(chances).sorted().toArray()[chances.length - 2];
        int[] held = IntStream.range(0, chances.length)
                .filter(group -> group == leader || chances[group] >= Math.min(IN_QUESTION, second))
                .toArray();
        double cost = Arrays.stream(held).mapToDouble(state::cost).sum();
        int blocks = (int) Math.min(Math.max(1, options.batch / held.length), Math.floor(state.remaining() / cost));
        int[] next = new int[chances.length];
        Arrays.stream(held).forEach(group -> next[group] = blocks);
        return next;
    }
}
