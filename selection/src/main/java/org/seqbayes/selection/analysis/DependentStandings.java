package org.seqbayes.selection.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Figure;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.stopping.LossStop;

/** The standings when rows or groups depend on one another. They come from the wider model, and the experiment runs on its stand-ins. */
final class DependentStandings extends LiveStandings {
    /** A group stays in the next block while it has this probability of being best. */
    private static final double IN_QUESTION = 0.01;

    private final WiderModel model;

    DependentStandings(SequentialOptions options, SelectionLog log, Experiment start, Notes notes) {
        super(options, log, start, notes);
        model = log.wider().orElseThrow();
        JointRanking.explain(model, rule(), notes);
        Require.that(
                !decidesTheStop()
                        || !strategy.stopsEarly()
                        || strategy.level().isPresent()
                        || strategy.stop() instanceof LossStop,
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
        if (strategy.isGuaranteed()) {
            notes.warn(
                    Note.Kind.METHOD,
                    "With %s the guarantee is approximate, since it takes the means of clusters as normal.",
                    options.dependence.option());
        }
    }

    @Override
    Optional<Selection> rank() {
        return Optional.of(JointRanking.of(model, rule()));
    }

    private boolean isInBlocks() {
        return options.dependence.kind() == Dependence.Kind.BLOCK;
    }

    /** Returns whether the groups depend on one another, so that the stand-ins cannot decide the stop. */
    private boolean decidesTheStop() {
        return model.joint().parts().size() != 1;
    }

    @Override
    Figure confidence(int group) {
        return decidesTheStop() && start.indifference() > 0
                ? JointRanking.within(model, options.best, group, start.indifference())
                : super.confidence(group);
    }

    @Override
    boolean stops(Design design) {
        return decidesTheStop() ? meetsThreshold().orElse(false) : super.stops(design);
    }

    /** The wider model is the answer to the checks. */
    @Override
    void check(boolean claimed) {}

    /** The wider model uses no stated prior. */
    @Override
    void doubtThePrior() {}

    @Override
    List<Integer> leaders(Design design, boolean ruleMet) {
        return decidesTheStop() ? selected() : super.leaders(design, ruleMet);
    }

    @Override
    double estimate(int group) {
        return selection().orElseThrow().groups().get(group).posterior().mean();
    }

    @Override
    boolean canBeForecast() {
        return !decidesTheStop();
    }

    @Override
    JointPosterior joint() {
        return model.joint();
    }

    /** Returns each group's tests in as many whole blocks as fit the batch, and at least one, within the budget. */
    @Override
    Optional<int[]> nextBlocks() {
        if (!isInBlocks() || !decidesTheStop()) {
            return Optional.empty();
        }
        int leader = selected().get(0);
        double[] chances = selection().orElseThrow().groups().stream()
                .mapToDouble(group -> group.probabilityBest().value())
                .toArray();
        double second = Arrays.stream(chances).sorted().toArray()[chances.length - 2];
        int[] held = IntStream.range(0, chances.length)
                .filter(group -> group == leader || chances[group] >= Math.min(IN_QUESTION, second))
                .toArray();
        double cost = Arrays.stream(held).mapToDouble(start::cost).sum();
        int blocks = (int) Math.min(Math.max(1, options.batch / held.length), Math.floor(start.remaining() / cost));
        int[] next = new int[chances.length];
        Arrays.stream(held).forEach(group -> next[group] = blocks);
        return Optional.of(next);
    }
}
