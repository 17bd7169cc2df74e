package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seqbayes.censoring.masked.MaskedPosterior;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.selection.masked.MaskedResult;
import org.seqbayes.selection.masked.MinimaxChoice;
import org.seqbayes.selection.masked.Separation;

/** The answer of a masked analysis, in words. */
final class MaskedHeadline {
    private static final int MOST_SPELLS = 5;

    /** The choice at one time, and what the data show then. */
    private record Look(MinimaxChoice choice, Separation shown) {
        double time() {
            return choice.snapshot().time();
        }
    }

    private MaskedHeadline() {}

    static void say(MaskedResult result, Document document) {
        List<MinimaxChoice> choices = result.choices();
        List<Look> looks = choices.stream()
                .map(choice -> new Look(choice, result.separation(choice)))
                .sorted(Comparator.comparingDouble(Look::time))
                .toList();
        Look last = looks.get(looks.size() - 1);
        if (last.choice.snapshot().groups().stream().allMatch(group -> group.upperCdf() == 0)) {
            document.say("Nothing has failed by %s, so the data give no ranking.", document.time(last.time()));
        } else {
            rank(looks, result.estimator().isSeries(), document);
            if (looks.stream().anyMatch(look -> look.shown.mostReliable().isEmpty())) {
                result.posterior().ifPresent(posterior -> favourite(posterior, document));
            }
        }
        if (!result.reliabilities().isEmpty()) {
            List<String> good = IntStream.range(0, choices.size())
                    .filter(i -> choices.get(i).isGood(result.reliabilities().get(i)))
                    .mapToObj(i -> document.time(choices.get(i).snapshot().time()))
                    .toList();
            document.say(
                    good.isEmpty()
                            ? "The choice is not shown to be good at any of these times."
                            : "The choice is shown to be good at %s.",
                    Words.and(good));
        }
    }

    private static void rank(List<Look> looks, boolean series, Document document) {
        String best = spells(
                document, looks, look -> look.shown.mostReliable().stream().toList());
        String weakest = series
                ? spells(document, looks, look -> look.shown.weakest().stream().toList())
                : "";
        if (looks.stream().allMatch(look -> look.shown.mostReliable().isPresent())) {
            document.say("The most reliable is %s.", best);
        } else {
            document.say("The minimax choice is %s.", spells(document, looks, look -> look.choice.selected()));
            document.say(
                    best.isEmpty()
                            ? "It is not shown to be the most reliable."
                            : "The limits show the most reliable only at some times: it is %s.",
                    best);
        }
        if (!weakest.isEmpty()) {
            document.say("The weakest, and so the one to fix, is %s.", weakest);
        } else if (best.isEmpty()) {
            pairs(looks, document);
        } else if (series) {
            document.say("No part is shown to be the weakest.");
        }
    }

    /** A model can settle what the limits leave open. */
    private static void favourite(MaskedPosterior posterior, Document document) {
        if (posterior.components().stream()
                .allMatch(part -> part.probabilityBest().isPresent())) {
            MaskedPosterior.Component likeliest = Collections.max(
                    posterior.components(),
                    Comparator.comparingDouble(
                            part -> part.probabilityBest().orElseThrow().value()));
            Figure chance = likeliest.probabilityBest().orElseThrow();
            document.say(
                    "Under the exponential model, which assumes more, %s has the lowest rate %s.",
                    likeliest.name(),
                    chance.value() < 1
                            ? "with probability " + Words.percent(chance)
                            : "in every draw from the posterior");
        }
    }

    /** Tells what the leader beats, at the last time when any two are told apart. */
    private static void pairs(List<Look> looks, Document document) {
        for (int i = looks.size() - 1; i >= 0; i--) {
            Map.Entry<String, List<String>> leader = Collections.max(
                    looks.get(i).shown.moreReliableThan().entrySet(),
                    Comparator.comparingInt(part -> part.getValue().size()));
            if (!leader.getValue().isEmpty()) {
                document.say(
                        "At %s the limits do show that %s is more reliable than %s.",
                        document.time(looks.get(i).time()), leader.getKey(), Words.and(leader.getValue()));
                return;
            }
        }
        document.say("No two are shown to differ.");
    }

    /** Tells who leads over which times, unless that changes a lot. It is empty if none ever does. */
    private static String spells(Document document, List<Look> sorted, Function<Look, List<String>> leaders) {
        List<String> spells = new ArrayList<>();
        int from = 0;
        for (int next = 1; next <= sorted.size(); next++) {
            List<String> names = leaders.apply(sorted.get(from));
            if (next == sorted.size() || !leaders.apply(sorted.get(next)).equals(names)) {
                if (!names.isEmpty()) {
                    spells.add(Words.fill(
                            from == next - 1 ? "%s at %s" : "%s from %s to %s",
                            (names.size() > 1 ? "a tie of " : "") + Words.and(names),
                            document.time(sorted.get(from).time()),
                            document.time(sorted.get(next - 1).time())));
                }
                from = next;
            }
        }
        return spells.size() <= MOST_SPELLS
                ? String.join(", then ", spells)
                : "not the same over time: it changes " + (spells.size() - 1) + " times in the table";
    }
}
