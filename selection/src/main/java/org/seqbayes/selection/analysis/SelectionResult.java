package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;

/** What a {@link SelectionAnalysis} found. */
public final class SelectionResult implements Result {
    private static final double SHOWN = 0.95;

    private record Parts(
            Loss loss,
            Goal goal,
            Selection selection,
            boolean restsOnPrior,
            Quantity quantity,
            String estimandName,
            Map<String, Statistic> statistics,
            Map<String, Belief> priors,
            Optional<LifetimeFindings> lifetimes,
            Lives lives,
            Comparisons comparisons,
            boolean presumesGoal,
            List<Note> notes) {}

    /** What only a selection from lifetimes has. */
    private record Lives(Optional<GroupLives> ages, boolean medians) {}

    private final Parts parts;

    SelectionResult(
            BayesRule rule,
            Selection selection,
            boolean restsOnPrior,
            Quantity quantity,
            Map<String, Statistic> statistics,
            Optional<LifetimeFindings> lifetimes,
            List<Note> notes) {
        parts = new Parts(
                rule.loss(),
                rule.goal(),
                selection,
                restsOnPrior,
                quantity,
                quantity.toString(),
                ImmutableMap.copyOf(statistics),
                Map.of(),
                lifetimes,
                new Lives(Optional.empty(), false),
                Comparisons.NONE,
                false,
                notes);
    }

    private SelectionResult(Parts parts) {
        this.parts = parts;
    }

    SelectionResult withBeliefs(String estimandName, Map<String, Belief> priors) {
        return new SelectionResult(new Parts(
                parts.loss,
                parts.goal,
                parts.selection,
                parts.restsOnPrior,
                parts.quantity,
                estimandName,
                parts.statistics,
                ImmutableMap.copyOf(priors),
                parts.lifetimes,
                parts.lives,
                parts.comparisons,
                parts.presumesGoal,
                parts.notes));
    }

    SelectionResult withLives(Optional<GroupLives> ages, boolean medians) {
        return new SelectionResult(new Parts(
                parts.loss,
                parts.goal,
                parts.selection,
                parts.restsOnPrior,
                parts.quantity,
                parts.estimandName,
                parts.statistics,
                parts.priors,
                parts.lifetimes,
                new Lives(ages, medians),
                parts.comparisons,
                parts.presumesGoal,
                parts.notes));
    }

    SelectionResult withComparisons(Comparisons comparisons, boolean presumesGoal) {
        return new SelectionResult(new Parts(
                parts.loss,
                parts.goal,
                parts.selection,
                parts.restsOnPrior,
                parts.quantity,
                parts.estimandName,
                parts.statistics,
                parts.priors,
                parts.lifetimes,
                parts.lives,
                comparisons,
                presumesGoal,
                parts.notes));
    }

    /**
     * Returns the dependence that was allowed for, and how each group stands against any control.
     *
     * @since 1.2
     */
    public Comparisons comparisons() {
        return parts.comparisons;
    }

    /**
     * Returns whether the largest measurement or count was taken as best only because no goal was given.
     *
     * @since 1.2
     */
    public boolean presumesGoal() {
        return parts.presumesGoal;
    }

    /** Returns the units' ages and their model, if the data were single lifetimes or inspections. */
    public Optional<GroupLives> lives() {
        return parts.lives.ages;
    }

    /** Returns the priors that are beliefs about the quantity compared, by group, with any earlier data added. */
    public Map<String, Belief> priors() {
        return parts.priors;
    }

    /** Returns the choice, and where each group stands. */
    public Selection selection() {
        return parts.selection;
    }

    /** Returns whether the data show the choice to be the best: its probability is 95 % or more, and it rests neither on the prior nor on a model in doubt. */
    public boolean isShownBest() {
        return isSure(selection()) && !restsOnPrior() && !restsOnModel();
    }

    static boolean isSure(Selection selection) {
        List<String> chosen = selection.selected();
        return chosen.size() == 1
                && selection.group(chosen.get(0)).probabilityBest().value() >= SHOWN;
    }

    /**
     * Returns whether the figures assume what the data reject, or what alone makes the winner clear. A warning gives the wider model's answer.
     *
     * @since 1.2
     */
    public boolean restsOnModel() {
        return Check.anyFailed(notes());
    }

    /**
     * Returns whether the loss is on a log scale, so that a posterior is best summed up by its median. Its mean may be infinite.
     *
     * @since 1.2
     */
    public boolean isOnLogScale() {
        return parts.lives.medians;
    }

    /** Returns whether the prior makes the choice, or rules out a group whose own data do not. A warning says which. */
    public boolean restsOnPrior() {
        return parts.restsOnPrior;
    }

    /** Returns the loss that the choice minimises. */
    public Loss loss() {
        return parts.loss;
    }

    /** Returns which mean is best. */
    public Goal goal() {
        return parts.goal;
    }

    /**
     * Returns the name of what the groups are ranked by, such as "mean life" or "standard deviation".
     *
     * @since 1.2
     */
    public String estimandName() {
        return parts.estimandName;
    }

    /** Returns what the mean of the data is a mean of. Groups are ranked on it, unless {@link #estimandName} names something else. */
    public Quantity quantity() {
        return parts.quantity;
    }

    /** Returns each group's data in sum. For inspection data, the total time is the one that gives their likeliest exponential mean. */
    public Map<String, Statistic> statistics() {
        return parts.statistics;
    }

    /** Returns the further findings, if the data were single lifetimes, and no model but the exponential had to honour late entry. */
    public Optional<LifetimeFindings> lifetimes() {
        return parts.lifetimes;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectionResult that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        List<String> chosen = selection().selected();
        return Words.fill(
                "Choice: %s, best with probability %s",
                Words.and(chosen),
                Words.percent(selection().group(chosen.get(0)).probabilityBest()));
    }
}
