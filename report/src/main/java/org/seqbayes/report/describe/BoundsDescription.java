package org.seqbayes.report.describe;

import org.seqbayes.censoring.demonstration.BoundsResult;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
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
        MeanLifeBounds bounds = result.bounds();
        Statistic data = result.data();
        String subject = result.groups().isEmpty()
                ? "the mean life"
                : "the pooled mean life of the " + result.groups().size() + " groups";
        document.say(
                Double.isInfinite(bounds.upper())
                        ? "With %s confidence, %s is at least %s."
                        : "With %s confidence, %s lies between %s and %s.",
                Words.percent(result.confidence()),
                subject,
                Double.isInfinite(bounds.upper()) ? document.time(bounds.lower()) : bounds.lower(),
                document.time(bounds.upper()));
        document.say(
                data.size() == 0 ? "With no failure, there is no estimate or upper limit." : "The estimate is %s.",
                document.time(bounds.estimate()));
        document.body()
                .put("failures", "Failures", data.size())
                .put("totalTime", "Total time on test", data.total())
                .put("estimate", "Estimate", bounds.estimate())
                .put("lower", "Lower limit", bounds.lower())
                .put("upper", "Upper limit", bounds.upper())
                .data("confidence", result.confidence());
        if (!result.groups().isEmpty()) {
            document.body()
                    .table(
                            "groups",
                            "Each group on its own",
                            result.groups().stream().map(BoundsDescription::row).toList());
        }
        document.draw(() -> new Chart(
                        "The mean life that is shown at each one-sided confidence", "confidence", "mean life")
                .plot(
                        "lower limit",
                        0.5,
                        0.995,
                        level -> MeanLifeBounds.oneSided(data, result.ending(), level)
                                .lower()));
    }

    private static Fields row(BoundsResult.Group group) {
        return Columns.data(new Fields().put("name", "group", group.name()), Quantity.MEAN_LIFE, group.data())
                .put("estimate", "estimate", group.bounds().map(MeanLifeBounds::estimate))
                .put("lower", "lower", group.bounds().map(MeanLifeBounds::lower))
                .put("upper", "upper", group.bounds().map(MeanLifeBounds::upper));
    }
}
