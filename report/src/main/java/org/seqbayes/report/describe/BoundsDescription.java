package org.seqbayes.report.describe;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.seqbayes.censoring.demonstration.BoundsResult;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes what a finished test has shown. */
final class BoundsDescription {
    private BoundsDescription() {}

    static void describe(BoundsResult result, Document document) {
        answer(result, document);
        Statistic data = result.data();
        Fields body = document.body();
        if (isTrials(result)) {
            body.put("trials", "Trials", data.size())
                    .data("successes", data.total())
                    .put("failures", "Failures", data.size() - data.total());
        } else {
            body.put("failures", "Failures", data.size()).put("totalTime", "Total time on test", data.total());
        }
        figures(result, body, "").data("confidence", result.confidence());
        if (!isTrials(result)) {
            body.data("shape", result.shape()).data("acceleration", result.acceleration());
            result.mission().ifPresent(mission -> body.data("mission", mission));
        }
        result.classical()
                .ifPresent(alone -> body.put(
                        "classical", "Without the prior", figures(alone, new Fields(), ", without the prior")));
        List<BoundsResult.Group> groups = result.groups();
        if (!groups.isEmpty()) {
            Optional<List<BoundsResult.Group>> alone = result.classical().map(BoundsResult::groups);
            body.table(
                    "groups",
                    "Each group on its own",
                    Columns.rows(groups, i -> row(result, groups.get(i), alone.map(all -> all.get(i)))));
        }
        document.draw(() -> limitChart(result));
        if (result.mission().isPresent() || result.scale().isPresent()) {
            document.draw(() -> reliabilityChart(result));
        }
    }

    private static boolean isTrials(BoundsResult result) {
        return result.quantity() == Quantity.PROBABILITY_OF_SUCCESS;
    }

    private static String subject(BoundsResult result) {
        return isTrials(result) ? "reliability" : "mean life";
    }

    private static void answer(BoundsResult result, Document document) {
        int groups = result.groups().size();
        String subject = (groups == 0 ? "the " : "the pooled ")
                + subject(result)
                + (result.acceleration() == 1 ? "" : " in use")
                + (groups == 0 ? "" : " of the " + groups + " groups");
        // With no trials of its own, a result is all prior.
        boolean credible = result.classical().isPresent()
                || (isTrials(result) && result.data().size() == 0);
        document.say(
                credible ? "With a probability of %s, %s %s." : "With %s confidence, %s %s.",
                level(result),
                subject,
                range(result, document));
        if (!credible && !isTrials(result) && result.data().size() == 0) {
            document.say("With no failure, there is no finite estimate or upper limit.");
        } else {
            document.say("The estimate is %s.", document.amount(result.quantity(), estimate(result)));
        }
        result.bLife()
                .ifPresent(limits -> document.say(
                        "The B%s life %s.",
                        result.percentile().orElseThrow(), range(result, rounded(limits, false), document::time)));
        result.reliability()
                .ifPresent(limits -> document.say(
                        "The reliability at %s %s.",
                        document.time(result.mission().orElseThrow()),
                        range(result, rounded(limits, true), Words::of)));
        result.classical()
                .ifPresent(alone -> document.say(
                        "Without the prior, the %s %s with %s confidence.",
                        subject(result), range(alone, document), level(alone)));
    }

    /** Where only the lower end of a two-sided interval is finite, that end has the confidence of a one-sided limit. */
    private static String level(BoundsResult result) {
        boolean halved =
                !result.isOneSided() && Double.isInfinite(result.bounds().upper());
        return Words.level(halved ? (1 + result.confidence()) / 2 : result.confidence());
    }

    /** If every trial passed, their share is 1 exactly. */
    private static String estimate(BoundsResult result) {
        boolean allPassed = isTrials(result)
                && result.classical().isEmpty()
                && result.bounds().estimate() == 1;
        return allPassed ? "1" : rounded(result.bounds(), isTrials(result)).estimate();
    }

    private static RoundedEstimate rounded(BoundsResult.Limits limits, boolean isShare) {
        return RoundedEstimate.of(limits.estimate(), limits.lower(), limits.upper(), isShare);
    }

    private static String range(BoundsResult result, Document document) {
        return range(
                result,
                rounded(result.bounds(), isTrials(result)),
                amount -> document.amount(result.quantity(), amount));
    }

    private static String range(BoundsResult result, RoundedEstimate limits, Function<Object, String> unit) {
        return result.isOneSided() || Double.isInfinite(result.bounds().upper())
                ? limits.atLeast(unit)
                : limits.between(unit);
    }

    private static Fields figures(BoundsResult result, Fields fields, String suffix) {
        limits(fields, result.bounds());
        result.reliability()
                .ifPresent(each -> fields.put(
                        "reliability", "Reliability at the mission time" + suffix, limits(new Fields(), each)));
        result.scale().ifPresent(each -> fields.put("scale", "Weibull scale" + suffix, limits(new Fields(), each)));
        result.failureRate()
                .ifPresent(each -> fields.put("failureRate", "Failure rate" + suffix, limits(new Fields(), each)));
        result.fit().ifPresent(each -> fields.data("fit", limits(new Fields(), each)));
        result.bLife()
                .ifPresent(each -> fields.put(
                        "bLife",
                        "B" + Words.of(result.percentile().orElseThrow()) + " life" + suffix,
                        limits(new Fields(), each)));
        return fields;
    }

    private static Fields limits(Fields fields, BoundsResult.Limits limits) {
        return fields.put("estimate", "Estimate", limits.estimate())
                .put("lower", "Lower limit", limits.lower())
                .put("upper", "Upper limit", limits.upper());
    }

    private static Fields row(BoundsResult result, BoundsResult.Group group, Optional<BoundsResult.Group> alone) {
        Fields row = Columns.data(new Fields().put("name", "group", group.name()), result.quantity(), group.data());
        columns(row, "", group.bounds());
        if (result.mission().isPresent()) {
            row.put("reliability", "reliability", columns(new Fields(), "reliability ", group.reliability()));
        }
        alone.ifPresent(own -> row.put("classical", "classical", columns(new Fields(), "classical ", own.bounds())));
        return row;
    }

    private static Fields columns(Fields row, String prefix, Optional<BoundsResult.Limits> limits) {
        return row.put("estimate", prefix + "estimate", limits.map(BoundsResult.Limits::estimate))
                .put("lower", prefix + "lower", limits.map(BoundsResult.Limits::lower))
                .put("upper", prefix + "upper", limits.map(BoundsResult.Limits::upper));
    }

    private static Chart limitChart(BoundsResult result) {
        Optional<BoundsResult> classical = result.classical();
        String level = classical.isPresent() ? "probability or confidence" : "confidence";
        Chart chart = new Chart(
                        "The " + subject(result) + " that is shown at each one-sided " + level, level, subject(result))
                .plot(classical.isPresent() ? "with the prior" : "lower limit", 0.5, 0.995, result::lowerLimitAt);
        classical.ifPresent(alone -> chart.plot("without the prior", 0.5, 0.995, alone::lowerLimitAt));
        return chart;
    }

    private static Chart reliabilityChart(BoundsResult result) {
        double end = 2 * result.mission().orElse(result.bounds().lower());
        Chart chart = new Chart("The reliability that is shown at each time", "time", "reliability")
                .plot("lower limit", 0, end, time -> result.reliabilityAt(time).lower());
        if (Double.isFinite(result.bounds().estimate())) {
            chart.plot("estimate", 0, end, time -> result.reliabilityAt(time).estimate());
        }
        if (Double.isFinite(result.bounds().upper())) {
            chart.plot("upper limit", 0, end, time -> result.reliabilityAt(time).upper());
        }
        return chart;
    }
}
