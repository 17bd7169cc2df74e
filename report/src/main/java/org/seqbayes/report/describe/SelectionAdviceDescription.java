package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.analysis.GroupAdvice;
import org.seqbayes.selection.analysis.SelectionAdvice;
import org.seqbayes.selection.analysis.TestsNeeded;

/** Describes the next tests of a selection, or its end. */
final class SelectionAdviceDescription {
    private static final int MOST_NAMED = 6;

    private SelectionAdviceDescription() {}

    static void describe(SelectionAdvice advice, Document document) {
        if (advice.stop()) {
            sayStop(advice, document);
        } else if (advice.reason() == SelectionAdvice.Reason.WAIT) {
            int onTest = advice.groups().stream()
                    .mapToInt(group -> group.running() + group.pending())
                    .sum();
            document.say(
                    "Wait: start nothing now, and ask again when %s on test ends.",
                    onTest == 1 ? "the unit" : "one of the " + Words.count(onTest, "unit"));
        } else {
            sayNext(advice, document);
        }
        sayLeader(advice, document);
        advice.testsNeeded().ifPresent(needed -> sayNeeded(advice, needed, document));
        if (advice.restsOnModel()) {
            document.say(
                    advice.guaranteeIsVoid()
                            ? "There is no guarantee, since the data refute its model: see the warning."
                            : "That rests on a model that is in doubt: see the warning.");
        }
        if (advice.presumesGoal()) {
            document.say(ComparisonsDescription.DIRECTION);
        }
        Fields next = new Fields();
        advice.next().forEach(next::data);
        document.body()
                .data("stop", advice.stop())
                .data("reason", Words.name(advice.reason()))
                .data("next", next)
                .data("selected", advice.selected())
                .data("leaders", advice.leaders())
                .data("confidence", advice.confidence())
                .data("restsOnModel", advice.restsOnModel())
                .data("design", advice.design())
                .data("best", Words.name(advice.goal()));
        boolean pending = advice.groups().stream().anyMatch(group -> group.pending() > 0);
        boolean costs = advice.groups().stream().anyMatch(group -> group.cost() != 1);
        double largestLoss = advice.groups().stream()
                .flatMap(group -> group.expectedLoss().stream())
                .mapToDouble(Figure::value)
                .max()
                .orElse(0);
        document.mainTable(
                "groups",
                "",
                advice.groups().stream()
                        .map(group -> ComparisonsDescription.addTo(
                                row(advice, group, pending, costs, largestLoss), advice.comparisons(), group.name()))
                        .toList());
        boolean capped = Double.isFinite(advice.remaining());
        document.body()
                .put("spent", capped ? "Spent" : null, advice.spent())
                .put(
                        "remaining",
                        capped ? (advice.stop() ? "Left" : "Left before this batch") : null,
                        advice.remaining())
                .data("testsNeeded", advice.testsNeeded().map(SelectionAdviceDescription::fields));
        advice.freeSlots().ifPresent(free -> document.body().put("freeSlots", "Free slots", free));
        Columns.simulation(document.body(), advice.testsNeeded().map(TestsNeeded::simulation));
        ComparisonsDescription.describe(advice.comparisons(), advice.estimandName(), "better", document);
        draw(advice, document);
    }

    private static void sayNext(SelectionAdvice advice, Document document) {
        List<GroupAdvice> tested =
                advice.groups().stream().filter(group -> group.next() > 0).toList();
        List<String> parts = tested.stream()
                .skip(1)
                .map(group -> group.next() + " of " + group.name())
                .collect(Collectors.toCollection(ArrayList::new));
        parts.add(
                0,
                Words.count(tested.get(0).next(), "test") + " of group "
                        + tested.get(0).name());
        String orders = tested.size() > MOST_NAMED
                ? tested.stream().mapToInt(GroupAdvice::next).sum() + " tests across " + tested.size() + " groups"
                : Words.and(parts);
        if (advice.freeSlots().isPresent()) {
            document.say(
                    "%s of the rig %s free.",
                    Words.count(advice.freeSlots().getAsInt(), "slot"),
                    advice.freeSlots().getAsInt() == 1 ? "is" : "are");
        }
        switch (advice.reason()) {
            case FIRST_TESTS ->
                document.say("Make %s next: each group needs a few results before it can be judged.", orders);
            case MOST_INFORMATIVE ->
                document.say("Make %s next: that is expected to do the most for the choice, for its cost.", orders);
            case NEW_BLOCK -> document.say("Make %s next, in new blocks that hold one test of each.", orders);
            default -> document.say("Make %s next, as the %s design asks.", orders, advice.design());
        }
        GroupAdvice most = Collections.max(tested, Comparator.comparingInt(GroupAdvice::next));
        if (advice.reason() == SelectionAdvice.Reason.MOST_INFORMATIVE
                && !advice.leaders().contains(most.name())) {
            most.probabilityBest()
                    .filter(chance -> most.tests() > 0)
                    .ifPresent(chance -> document.say(
                            "After %s, group %s still has a chance of %s to be the best.",
                            Words.count(most.tests(), "test"), most.name(), Words.percent(chance)));
        }
    }

    private static void sayStop(SelectionAdvice advice, Document document) {
        List<String> selected = advice.selected();
        String stop = selected.size() == 1 ? "Stop and choose " + selected.get(0) : "Stop";
        double threshold = advice.threshold().orElse(0);
        switch (advice.reason()) {
            case STOP_AT ->
                document.say(
                        "%s: the chance that this is right has reached %s. That is no guarantee: when groups are close, such a stop is wrong more often than it suggests.",
                        stop, Words.percent(threshold));
            case MAX_LOSS ->
                document.say(
                        "%s: its expected loss, %s, is within %s.",
                        stop, leader(advice).expectedLoss().orElseThrow(), threshold);
            case PRICE -> document.say("%s: more tests are not expected to repay their price of %s.", stop, threshold);
            case MAX_ERROR ->
                document.say(
                        "%s: the guarantee is met. Whatever the true values, this rule stops on a %s with probability at most %s.",
                        stop,
                        advice.indifference() > 0
                                ? "group more than " + Words.of(advice.indifference()) + " from the best"
                                : "wrong group",
                        Words.percent(threshold));
            case BUDGET ->
                document.say(
                        "Stop: the budget buys no further test%s.",
                        advice.threshold().isPresent() ? ", and the way to stop was not met" : "");
            case DEADLINE -> document.say("%s: the deadline has come.", stop);
            case OWN_STOP -> document.say("%s: the way to stop is met.", stop);
            default -> document.say("%s: the %s design asks for no further test.", stop, advice.design());
        }
    }

    private static GroupAdvice leader(SelectionAdvice advice) {
        return advice.groups().stream()
                .filter(group -> group.name().equals(advice.leaders().get(0)))
                .findFirst()
                .orElseThrow();
    }

    private static void sayLeader(SelectionAdvice advice, Document document) {
        List<String> leaders = advice.leaders();
        if (leaders.isEmpty()
                || (!advice.stop()
                        && (advice.confidence().isEmpty()
                                || leaders.size() == advice.groups().size()))) {
            return;
        }
        String who = "Group " + leaders.get(0) + (advice.stop() ? " is the choice: its" : " leads: its");
        if (leaders.size() > 1) {
            who = (leaders.size() > MOST_NAMED ? leaders.size() + " groups" : "Groups " + Words.and(leaders))
                    + (advice.stop() ? " tie as the choice" : " tie for the lead") + ": the first's";
        } else if (advice.stop() && advice.reason() != SelectionAdvice.Reason.BUDGET) {
            who = "Its";
        }
        String place = (advice.indifference() > 0
                        ? "within "
                                + (advice.isOnLogScale()
                                        ? "a factor of " + Words.of(Math.exp(advice.indifference()))
                                        : Words.of(advice.indifference()))
                                + " of the "
                        : "the ")
                + Words.name(advice.goal());
        document.say(
                "%s %s is estimated at %s%s.",
                who,
                advice.estimandName(),
                document.amount(
                        advice.quantity(),
                        Figure.exact(leader(advice).estimate().orElseThrow())),
                advice.confidence()
                        .map(chance -> ", and it is " + place + " with probability " + Words.percent(chance))
                        .orElse(""));
    }

    private static void sayNeeded(SelectionAdvice advice, TestsNeeded needed, Document document) {
        if (needed.median().isPresent()) {
            document.say(
                    "By simulation, the test stops within %s more tests half the time%s.",
                    needed.median().get(),
                    needed.ninthDecile()
                            .map(tests -> ", and within " + Words.of(tests) + " nine times in ten")
                            .orElse(""));
        }
        if (needed.ninthDecile().isEmpty()) {
            double cheapest = advice.groups().stream()
                    .mapToDouble(GroupAdvice::cost)
                    .min()
                    .orElseThrow();
            String limit = Double.isFinite(advice.remaining()) ? "the budget and " : "";
            String within = (double) (needed.horizon() + 1) * cheapest > advice.remaining()
                    ? "the budget"
                    : limit + Words.count((double) needed.horizon(), "more test");
            if (needed.chanceWithinHorizon().value() == 0) {
                document.say(
                        "None of %s simulated runs met the way to stop within %s.",
                        needed.simulation().replications(), within);
            } else {
                document.say(
                        "%s chance of meeting the way to stop within %s is %s.",
                        needed.median().isPresent() ? "The" : "By simulation, the",
                        within,
                        Words.percent(needed.chanceWithinHorizon()));
            }
        }
    }

    private static Fields fields(TestsNeeded needed) {
        return new Fields()
                .data("median", needed.median())
                .data("ninthDecile", needed.ninthDecile())
                .data("horizon", needed.horizon())
                .data("chanceWithinHorizon", needed.chanceWithinHorizon());
    }

    private static Fields row(
            SelectionAdvice advice, GroupAdvice group, boolean pending, boolean costs, double largestLoss) {
        return new Fields()
                .put("name", "group", group.name())
                .put("tests", "tests so far", group.tests())
                .put("pending", pending ? "awaited" : null, group.pending())
                .put("cost", costs ? "cost" : null, group.cost())
                .put("next", advice.stop() ? null : "next", group.next())
                .put("estimate", advice.estimandName(), group.estimate())
                .put(
                        "probabilityBest",
                        "P(best)",
                        group.probabilityBest().map(chance -> new Fields.Shown(chance, Words.percent(chance))))
                .put("expectedLoss", "expected loss", group.expectedLoss().map(loss -> Columns.loss(loss, largestLoss)))
                .put(
                        "running",
                        advice.groups().stream().anyMatch(any -> any.running() > 0) ? "still running" : null,
                        group.running());
    }

    private static void draw(SelectionAdvice advice, Document document) {
        if (advice.confidence().isPresent()) {
            List<GroupAdvice> groups = new ArrayList<>(advice.groups());
            if (groups.size() > Charts.MOST_DRAWN) {
                groups.sort(Comparator.comparingDouble(
                        group -> group.expectedLoss().orElseThrow().value()));
            }
            document.draw(() -> Charts.densities(
                    advice.estimandName(),
                    groups.stream()
                            .map(group ->
                                    Map.entry(group.name(), group.posterior().orElseThrow()))
                            .toList()));
        }
        if (!advice.stop()) {
            document.draw(() -> Charts.bars(
                    "The next batch",
                    "tests",
                    advice.groups().stream()
                            .map(group -> Map.entry(group.name(), (double) group.next()))
                            .toList()));
        }
    }
}
