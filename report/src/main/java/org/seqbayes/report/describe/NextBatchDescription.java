package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.allocation.analysis.NextBatch;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes the next batch of an allocation, and the estimate so far. */
final class NextBatchDescription {
    /** Below this, the unreliability is what people need to read. */
    private static final double TINY = 1e-3;

    private NextBatchDescription() {}

    static void describe(NextBatch result, Document document) {
        List<Component> components = result.state().problem().components();
        Fields next = new Fields();
        List<String> orders = new ArrayList<>();
        List<Map.Entry<String, Double>> shares = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            String name = components.get(i).name();
            int tests = result.batch().tests().get(i);
            next.data(name, tests);
            if (tests > 0) {
                orders.add(tests + " of " + name);
            }
            shares.add(Map.entry(name, result.estimate().shares().get(i)));
        }
        if (result.batch().isEmpty()) {
            document.say("Testing is done: the budget buys no further test.");
        } else {
            document.say(
                    "Test %s next (stage %s of the %s design).",
                    Words.and(orders), result.batch().stage(), result.design());
        }
        document.body()
                .data("design", result.design())
                .data("stage", result.batch().stage())
                .data("done", result.batch().isEmpty())
                .data("next", next);
        document.mainTable("components", "", Columns.rows(components, index -> row(result, index)));
        document.body()
                .put("spent", "Spent", result.state().spent())
                .put(
                        "remaining",
                        result.batch().isEmpty() ? "Left" : "Left before this batch",
                        result.state().remaining());
        estimate(result, document);
        Columns.simulation(document.body(), result.simulation());
        document.draw(() -> Charts.bars("Where the uncertainty is", "share of the remaining uncertainty", shares));
    }

    private static Fields row(NextBatch result, int index) {
        State state = result.state();
        Component component = state.problem().components().get(index);
        double share = result.estimate().shares().get(index);
        return new Fields()
                .put("name", "component", component.name())
                .put("tests", "tests so far", state.tests(index))
                .put("next", "next", result.batch().tests().get(index))
                .put("cost", "cost", component.cost())
                .put("mean", "mean", state.posterior(index).mean())
                .put("sd", "sd", Math.sqrt(state.posterior(index).variance()))
                .put("share", "share of uncertainty", new Fields.Shown(share, Words.percent(share)));
    }

    private static void estimate(NextBatch result, Document document) {
        SystemEstimate estimate = result.estimate();
        Optional<SystemEstimate.Interval> tiny = estimate.unreliability().filter(interval -> interval.mean() < TINY);
        SystemEstimate.Interval shown = tiny.orElse(estimate.value());
        String usual = estimate.unreliability().isPresent() ? "reliability" : "product of the means";
        document.say(
                "The %s is estimated at %s, and lies between %s and %s with probability %s.",
                tiny.isPresent() ? "unreliability" : usual,
                shown.mean(),
                shown.lower(),
                shown.upper(),
                Words.level(result.confidence()));
        document.body()
                .put(
                        "estimate",
                        tiny.isPresent() ? null : "Estimate",
                        interval(estimate.value(), estimate.sd()).data("confidence", result.confidence()))
                .put(
                        "unreliability",
                        tiny.isPresent() ? "Unreliability" : null,
                        estimate.unreliability().map(interval -> interval(interval, estimate.sd())));
    }

    private static Fields interval(SystemEstimate.Interval interval, double sd) {
        return new Fields()
                .put("mean", "mean", interval.mean())
                .put("sd", "sd", sd)
                .put("lower", "lower", interval.lower())
                .put("upper", "upper", interval.upper());
    }
}
