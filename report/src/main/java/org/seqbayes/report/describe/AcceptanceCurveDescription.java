package org.seqbayes.report.describe;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.seqbayes.censoring.demonstration.AcceptanceCurve;
import org.seqbayes.censoring.demonstration.OperatingPoint;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes how a test goes at each true quality. */
final class AcceptanceCurveDescription {
    private AcceptanceCurveDescription() {}

    static void describe(AcceptanceCurve curve, Document document) {
        AcceptanceTest test = curve.test();
        answer(curve, document);
        document.mainTable(
                "points",
                "",
                curve.points().stream().map(point -> row(test, point)).toList());
        if (!curve.failureDistribution().isEmpty()) {
            document.body()
                    .table(
                            "failureDistribution",
                            "Failures at the end",
                            endings(curve.failureDistribution(), "failures", "failures"));
        }
        if (!curve.endedBy().isEmpty()) {
            document.body().table("endedBy", "Chance of having ended", endings(curve.endedBy(), "time", "by time"));
        }
        document.draw(() -> DemonstrationCharts.curve(test));
        if (test instanceof SequentialTest sequential) {
            document.draw(() -> DemonstrationCharts.boundaries(sequential));
        }
    }

    private static void answer(AcceptanceCurve curve, Document document) {
        if (!(curve.test() instanceof LifeTest)) {
            OperatingPoint first = curve.points().get(0);
            document.say(
                    "This test accepts a reliability of %s with probability %s.",
                    first.quality(), Words.percent(first.acceptProbability()));
            return;
        }
        OperatingPoint low = Collections.min(curve.points(), Comparator.comparingDouble(OperatingPoint::quality));
        OperatingPoint high = Collections.max(curve.points(), Comparator.comparingDouble(OperatingPoint::quality));
        document.say(
                low.equals(high)
                        ? "This test accepts a mean life of %s with probability %s."
                        : "This test accepts a mean life of %s with probability %s, and one of %s with probability %s.",
                low.quality(),
                Words.percent(low.acceptProbability()),
                high.quality(),
                Words.percent(high.acceptProbability()));
    }

    static Fields row(AcceptanceTest test, OperatingPoint point) {
        if (!(test instanceof LifeTest)) {
            return new Fields()
                    .put("reliability", "reliability", point.quality())
                    .put("acceptProbability", "chance of accepting", point.acceptProbability());
        }
        return new Fields()
                .put("meanLife", "mean life", point.quality())
                .put("acceptProbability", "chance of accepting", point.acceptProbability())
                .put("expectedFailures", "expected failures", point.expectedFailures())
                .put("expectedTotalTime", "expected total time", point.expectedLength())
                .put("expectedTime", "expected time", point.expectedTime());
    }

    private static List<Fields> endings(List<AcceptanceCurve.Ending> endings, String key, String label) {
        return endings.stream()
                .map(ending -> new Fields()
                        .put("meanLife", "mean life", ending.quality())
                        .put(key, label, ending.at())
                        .put("probability", "probability", ending.probability()))
                .toList();
    }
}
