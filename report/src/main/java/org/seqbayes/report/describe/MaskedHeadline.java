package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.selection.masked.MaskedResult;
import org.seqbayes.selection.masked.MinimaxChoice;

/** The answer of a masked analysis, in words. */
final class MaskedHeadline {
    private static final int MOST_SPELLS = 5;

    private MaskedHeadline() {}

    static void say(MaskedResult result, Document document) {
        List<MinimaxChoice> choices = result.choices();
        List<MinimaxChoice> sorted = choices.stream()
                .sorted(Comparator.comparingDouble(choice -> choice.snapshot().time()))
                .toList();
        document.say("The most reliable is %s.", spells(sorted, MinimaxChoice::selected));
        if (result.estimator().isSeries()) {
            document.say("The weakest, and so the one to fix, is %s.", spells(sorted, MinimaxChoice::weakest));
        }
        if (!result.reliabilities().isEmpty()) {
            List<String> good = IntStream.range(0, choices.size())
                    .filter(i -> choices.get(i).isGood(result.reliabilities().get(i)))
                    .mapToObj(i -> Words.of(choices.get(i).snapshot().time()))
                    .toList();
            document.say(
                    good.isEmpty()
                            ? "The choice is not shown to be good at any of these times."
                            : "The choice is shown to be good at %s.",
                    Words.and(good));
        }
    }

    /** Tells who leads over which times, unless that changes a lot. */
    private static String spells(List<MinimaxChoice> sorted, Function<MinimaxChoice, List<String>> leaders) {
        List<String> spells = new ArrayList<>();
        int from = 0;
        for (int next = 1; next <= sorted.size(); next++) {
            List<String> names = leaders.apply(sorted.get(from));
            if (next == sorted.size() || !leaders.apply(sorted.get(next)).equals(names)) {
                spells.add(Words.fill(
                        from == next - 1 ? "%s at %s" : "%s from %s to %s",
                        (names.size() > 1 ? "a tie of " : "") + Words.and(names),
                        sorted.get(from).snapshot().time(),
                        sorted.get(next - 1).snapshot().time()));
                from = next;
            }
        }
        return spells.size() <= MOST_SPELLS
                ? String.join(", then ", spells)
                : "not the same over time: the choice changes " + (spells.size() - 1) + " times in the table";
    }
}
