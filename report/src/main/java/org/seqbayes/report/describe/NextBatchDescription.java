package org.seqbayes.report.describe;

import java.util.List;
import java.util.Optional;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.allocation.analysis.NextBatch;
import org.seqbayes.allocation.analysis.SystemNode;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes the next batch of an allocation, and the estimate so far. */
final class NextBatchDescription {
    /** Below this, the unreliability is what people need to read. */
    private static final double TINY = 1e-3;

    private NextBatchDescription() {}

    static void describe(NextBatch result, Document document) {
        boolean done = result.reason() != NextBatch.Reason.MORE_TESTS;
        answer(result, document);
        Fields next = new Fields();
        result.next().forEach(next::data);
        document.body()
                .data("design", result.design())
                .data("stage", result.batch().stage())
                .data("done", done)
                .data("next", next);
        List<SystemNode> nodes = SystemDescription.listed(result.nodes());

        document.mainTable(
                "components", "", nodes.stream().map(NextBatchDescription::row).toList());
        document.body()
                .put("spent", "Spent", result.spent())
                .put("remaining", done ? "Left" : "Left before this batch", result.remaining());
        estimate(result, document);
        Columns.simulation(document.body(), result.simulation());
        document.body()
                .data("stop", done)
                .data("reason", Words.name(result.reason()))
                .data("targetSd", result.targetSd());
        requirement(result, document);
        SystemDescription.draw(result.nodes(), document);
    }

    private static void answer(NextBatch result, Document document) {
        List<String> orders = result.next().entrySet().stream()
                .filter(tests -> tests.getValue() > 0)
                .map(tests -> tests.getValue() + " of " + tests.getKey())
                .toList();
        switch (result.reason()) {
            case MORE_TESTS ->
                document.say(
                        "Test %s next (stage %s of the %s design).",
                        Words.and(orders), result.batch().stage(), result.design());
            case BUDGET -> document.say("Testing is done: the budget buys no further test.");
            case TARGET_SD ->
                document.say(
                        "Stop: the standard deviation is %s, within the target of %s.",
                        Numbers.rounded(result.estimate().sd(), 3),
                        result.targetSd().orElseThrow());
            case SHOWN -> document.say("Stop: the requirement is shown.");
            case OUT_OF_REACH -> document.say("Stop: the requirement is not shown, and is out of reach of the budget.");
        }
    }

    private static Fields row(SystemNode node) {
        Fields row = new Fields()
                .put("name", "component", node.name())
                .put("tests", "tests so far", node.tests())
                .put("next", "next", node.next());
        return SystemDescription.figures(row, node);
    }

    private static void estimate(NextBatch result, Document document) {
        SystemEstimate estimate = result.estimate();
        Optional<SystemEstimate.Interval> tiny = estimate.unreliability().filter(interval -> interval.mean() < TINY);
        SystemEstimate.Interval shown = tiny.orElse(estimate.value());
        boolean share = estimate.unreliability().isPresent();
        RoundedEstimate rounded = RoundedEstimate.of(
                shown.mean(), shown.lower().value(), shown.upper().value(), share);
        String oneLimit = tiny.isPresent() ? rounded.atMost(Object::toString) : rounded.atLeast(Object::toString);
        String usual = share ? "reliability" : "product of the means";
        document.say(
                "The %s is estimated at %s, and %s with probability %s.",
                tiny.isPresent() ? "unreliability" : usual,
                rounded.estimate(),
                result.oneSided() ? oneLimit : "lies between " + rounded.lower() + " and " + rounded.upper(),
                Words.level(result.confidence()));
        Figure mean = result.system().mean();
        document.body()
                .put(
                        "estimate",
                        tiny.isPresent() ? null : "Estimate",
                        interval(estimate.value(), mean, estimate.sd()).data("confidence", result.confidence()))
                .put(
                        "unreliability",
                        tiny.isPresent() ? "Unreliability" : null,
                        estimate.unreliability().map(interval -> interval(interval, mean, estimate.sd())));
    }

    /** The mean has the error of the system's, if that is simulated. */
    private static Fields interval(SystemEstimate.Interval interval, Figure mean, double sd) {
        boolean exact = mean.accuracy() == Figure.Accuracy.EXACT;
        return new Fields()
                .put(
                        "mean",
                        "mean",
                        exact ? (Object) interval.mean() : Figure.simulated(interval.mean(), mean.standardError()))
                .put("sd", "sd", sd)
                .put("lower", "lower", interval.lower())
                .put("upper", "upper", interval.upper());
    }

    private static void requirement(NextBatch result, Document document) {
        result.requirement().ifPresent(required -> {
            Figure chance = required.probability();
            // No draw on one side is no certainty.
            double shown = Math.max(0.001, Math.min(0.999, chance.value()));
            String bound = chance.value() > shown ? "over " : "under ";
            document.say(
                    "The chance that it meets the requirement of %s is %s%s, where %s is asked for.",
                    Numbers.exact(required.reliability()),
                    shown == chance.value() ? "" : bound,
                    Words.percent(shown),
                    Words.level(result.confidence()));
            boolean decided =
                    result.reason() == NextBatch.Reason.SHOWN || result.reason() == NextBatch.Reason.OUT_OF_REACH;
            if (required.isInDoubt() && !decided) {
                document.say(
                        "That is no verdict, since some results contradict what was expected of them: see the warning.");
            }
        });
        document.body()
                .put(
                        "requirement",
                        result.requirement().isPresent() ? "Requirement" : null,
                        result.requirement()
                                .map(required -> new Fields()
                                        .put("reliability", "reliability", required.reliability())
                                        .put("probability", "chance that it is met", required.probability())
                                        .data("confidence", result.confidence())
                                        .data("shown", result.reason() == NextBatch.Reason.SHOWN)));
    }
}
