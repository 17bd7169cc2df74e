package org.seqbayes.selection.analysis;

import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.dependence.RowChecks;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.ranking.CentredNormals;

/** What is checked and said of every selection, whatever its data. */
final class SelectionNotes {
    /** Probabilities closer than this are printed alike. */
    private static final double CLOSE = 1e-3;

    private static final int MOST_NAMED = 6;

    private static final Pattern COST = Pattern.compile(
            "\\b(r?mse|mae|mape|wer|err|error|loss|losse|logloss|cost|latency|delay|defect|failure|fault|bug|crash|crashe|incident|accident|injurie"
                    + "|death|complaint|claim|downtime|wear|waste|scrap|runtime|elapsed|wait|waiting|perplexity|regret|seizure|emission)s?\\b");

    private SelectionNotes() {}

    static void requireGroups(DataSource data, Set<String> names) {
        Require.that(!names.isEmpty(), "%s: there are no rows below the header", data.name());
        Require.that(
                names.size() > 1,
                "%s: selection needs two groups or more, but there is only %s; name the groups' column with {withGroup}",
                data.name(),
                names);
    }

    /**
     * Warns of reasons to doubt the choice, and returns whether it rests on the prior.
     *
     * @param prior of the chosen group, if it is stated and conjugate
     * @param placed the groups whose place the prior decides
     */
    static boolean doubts(
            Notes notes, Selection selection, PriorReliance reliance, Optional<Belief> prior, BitSet placed) {
        Selection.Group chosen = selection.group(selection.selected().get(0));

        boolean restsOnPrior = restsOnPrior(notes, selection, reliance.reason(selection, prior), placed);
        Selection.Group likeliest = Collections.max(
                selection.groups(),
                Comparator.comparingDouble(group -> group.probabilityBest().value()));
        if (!selection.selected().contains(likeliest.name())
                && likeliest.probabilityBest().value()
                        > chosen.probabilityBest().value() + CLOSE) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "Group %s is likelier to be the best (%s) than %s (%s), which has the least expected loss; {withLoss zero-one} chooses the likeliest.",
                    likeliest.name(),
                    Words.percent(likeliest.probabilityBest()),
                    chosen.name(),
                    Words.percent(chosen.probabilityBest()));
        }
        return restsOnPrior;
    }

    /**
     * Warns if the prior makes the choice or rules a group out, and returns whether it does either.
     *
     * @param reason why the choice rests on the prior, if that is known already
     * @param placed the groups whose place the prior decides
     */
    static boolean restsOnPrior(Notes notes, Selection selection, Optional<String> reason, BitSet placed) {
        String chosen = selection.selected().get(0);
        List<String> names = placed.stream()
                .mapToObj(group -> selection.groups().get(group).name())
                .toList();
        if (reason.isPresent() || names.contains(chosen)) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "The choice of %s rests on the prior: %s. Test more, or check {withPrior}.",
                    chosen,
                    reason.orElse("its own results would be about as likely if it were no better than a rival"));
        }
        List<String> losers = names.stream()
                .filter(name -> !selection.selected().contains(name))
                .toList();
        if (!losers.isEmpty()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "It is the prior that puts %s behind %s: the results so far would be about as likely if there were no gap. Test more, or check {withPrior}.",
                    groups(losers),
                    chosen);
        }
        return reason.isPresent() || !names.isEmpty();
    }

    /** Returns some groups in words, such as "groups A and B", or their number if they are many. */
    static String groups(List<String> names) {
        if (names.size() > MOST_NAMED) {
            return names.size() + " groups";
        }
        return (names.size() == 1 ? "group " : "groups ") + Words.and(names);
    }

    /** Suggests pooling if many groups' failures are spread as their times on test are. */
    static void suggestPooling(Collection<Statistic> lives, Notes notes) {
        Map<String, Sample> counts = new LinkedHashMap<>();
        lives.forEach(group ->
                counts.put(String.valueOf(counts.size()), Sample.of(new Statistic(group.total(), group.size()))));
        RowChecks.suggestPooling(
                new GroupData(counts, Maps.toMap(counts.keySet(), name -> DefaultPriors.forCounts())), notes);
    }

    /** Returns whether nobody said which way measurements or counts are better, and warns if their name sounds like a cost. */
    static boolean presumesDirection(boolean stated, Belief family, Observations rows, Notes notes) {
        if (stated || Quantity.of(family) != Quantity.MEAN) {
            return false;
        }
        String words =
                rows.valueName().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(Locale.ROOT);
        if (COST.matcher(words).find()) {
            notes.warn(
                    Note.Kind.READING,
                    "The largest '%s' was taken as best, though it sounds like a cost. Give {withBest smallest}, or {withBest largest} if more is better.",
                    rows.valueName());
        }
        return true;
    }

    static void defaultPrior(Notes notes) {
        notes.assume(
                Note.Kind.PRIOR,
                "No prior was given, so each mean life has one that is flat in its logarithm up to the pooled estimate and falls beyond it. That leaves a group with a few failures to its own data.");
    }

    static void rounding(Notes notes, Collection<Belief> posteriors, Goal goal) {
        double rounding = CentredNormals.roundingError(
                posteriors.stream().map(Belief::distribution).toList(), goal == Goal.LARGEST ? 1 : -1);
        if (rounding > 1e-4) {
            notes.warn(
                    Note.Kind.METHOD,
                    "The means differ only in their last digits, so rounding may move a probability by about %s. Subtract a common offset from the data and the prior to avoid this.",
                    Numbers.rounded(rounding, 1));
        }
    }

    static void method(Notes notes, BayesRule rule) {
        notes.assume(
                Note.Kind.METHOD,
                "Groups are independent. The choice has the least expected %s loss; probabilities and losses are integrated to 1e-6.",
                rule.loss().name());
    }
}
