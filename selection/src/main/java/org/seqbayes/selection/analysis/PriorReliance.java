package org.seqbayes.selection.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.ranking.OwnData;

/** Finds whether a choice rests on the prior more than on the data. */
final class PriorReliance {
    private final Map<String, Statistic> data;
    private final boolean lives;
    private final Goal goal;

    /** The logarithm of what the totals were divided by, so that high powers of times do not overflow. */
    private final double logUnit;

    /** Takes each group's size and that times its likeliest value, and whether they are failures and total times. */
    PriorReliance(Map<String, Statistic> data, boolean lives, Goal goal) {
        this(data, lives, goal, 0);
    }

    PriorReliance(Map<String, Statistic> data, boolean lives, Goal goal, double logUnit) {
        this.logUnit = logUnit;
        this.data = data;
        this.lives = lives;
        this.goal = goal;
    }

    /** Returns the groups whose place the prior decides, given each group's own data. */
    BitSet placedByPrior(Selection selection, IntFunction<OwnData> own) {
        List<String> names =
                selection.groups().stream().map(Selection.Group::name).toList();
        return OwnData.placedByPrior(
                IntStream.range(0, names.size()).mapToObj(own).toList(),
                names.indexOf(selection.selected().get(0)),
                goal == Goal.LARGEST ? 1 : -1,
                group -> 0);
    }

    /** Returns why the choice of a group rests on the prior, if it does. Its prior is absent unless stated and conjugate. */
    Optional<String> reason(Selection selection, Optional<Belief> prior) {
        String chosen = selection.selected().get(0);
        Statistic own = Objects.requireNonNull(data.get(chosen));
        if (own.size() == 0 && own.total() == 0) {
            return Optional.of("it has no data of its own");
        }
        Set<String> tied = Set.copyOf(selection.selected());
        List<String> ahead = data.entrySet().stream()
                .filter(other -> !tied.contains(other.getKey()) && isAhead(other.getValue(), own))
                .map(Map.Entry::getKey)
                .toList();
        boolean noneFailed = data.values().stream().allMatch(group -> group.size() == 0);
        if (own.size() == 0 && (noneFailed || goal == Goal.SMALLEST || !ahead.isEmpty())) {
            return Optional.of("it has no failure, and has run too little to be ranked without one");
        }
        if (!ahead.isEmpty()) {
            return Optional.of("the data alone do not rank it ahead of " + Words.and(ahead));
        }
        return prior.filter(belief -> outweighs(belief, own)).map(belief -> "its prior weighs more than its data");
    }

    private boolean isAhead(Statistic other, Statistic own) {
        // Time without a failure can speak for a long life, but never for a short one.
        if (other.size() == 0 && (!lives || goal == Goal.SMALLEST)) {
            return false;
        }
        double lead = goal == Goal.LARGEST ? estimate(other) - estimate(own) : estimate(own) - estimate(other);
        return lead > 0 || other.equals(own);
    }

    /** The likeliest value. A group with no failure is judged as if one came now. */
    private static double estimate(Statistic group) {
        return group.size() == 0 ? group.total() : group.total() / group.size();
    }

    private boolean outweighs(Belief prior, Statistic own) {
        return prior.weight() > own.size()
                && (!lives || prior.weight() * prior.mean() > own.total() * Math.exp(logUnit));
    }
}
