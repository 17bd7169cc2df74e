package org.seqbayes.core.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** Statistics in memory. */
record StatedStatistics(Map<String, Statistic> values) implements StatisticSource {
    @Override
    public String name() {
        return "the data";
    }

    @Override
    public Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        return new Reading<>(values, overview(kinds));
    }

    /** Failures in a time suit a prior on a rate and one on a mean life, but in opposite orders, so the reader is shown which was taken. */
    private List<Note> overview(Collection<? extends Belief> kinds) {
        if (values.isEmpty() || kinds.isEmpty()) {
            return List.of();
        }
        double size = values.values().stream().mapToDouble(Statistic::size).sum();
        double total = values.values().stream().mapToDouble(Statistic::total).sum();
        Notes notes = new Notes();
        if (kinds.stream().allMatch(StatedStatistics::isOnARate)) {
            notes.assume(
                    Note.Kind.OVERVIEW, "Read as counts: %s in an exposure of %s.", Words.count(total, "event"), size);
        } else if (kinds.stream().allMatch(prior -> Quantity.of(prior) == Quantity.MEAN_LIFE)) {
            notes.assume(
                    Note.Kind.OVERVIEW,
                    "Read as total times: %s in a total time of %s.",
                    Words.count(size, "failure"),
                    total);
        }
        return notes.toList();
    }

    private static boolean isOnARate(Belief prior) {
        return Quantity.of(prior) == Quantity.MEAN
                && BeliefModel.of(prior).observesCounts().orElse(false);
    }
}
