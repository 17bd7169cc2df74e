package org.seqbayes.report.describe;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.seqbayes.censoring.demonstration.AcceptanceCurve;
import org.seqbayes.censoring.demonstration.OperatingCharacteristic;
import org.seqbayes.censoring.demonstration.OperatingPoint;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes how a test goes at each true quality. */
final class AcceptanceCurveDescription {
    private AcceptanceCurveDescription() {}

    static void describe(AcceptanceCurve curve, Document document) {
        OperatingCharacteristic test = curve.characteristic();
        boolean passFail = test.isPassFail();
        OperatingPoint low = Collections.min(curve.points(), Comparator.comparingDouble(OperatingPoint::quality));
        OperatingPoint high = Collections.max(curve.points(), Comparator.comparingDouble(OperatingPoint::quality));
        document.say(
                low.equals(high)
                        ? "This test accepts a %s of %s with probability %s."
                        : "This test accepts a %s of %s with probability %s, and one of %s with probability %s.",
                passFail ? "reliability" : lifeName(test),
                test.requiredLife(low.quality()),
                Words.percent(low.acceptProbability()),
                test.requiredLife(high.quality()),
                Words.percent(high.acceptProbability()));
        curve.passProbability().ifPresent(chance -> {
            document.say("The prior probability of passing is %s.", Words.percent(chance));
            document.body().data("passProbability", chance);
        });
        document.mainTable(
                "points",
                "",
                curve.points().stream().map(point -> row(test, point)).toList());
        if (!curve.failureDistribution().isEmpty()) {
            document.body()
                    .table(
                            "failureDistribution",
                            "Failures at the end",
                            endings(passFail, curve.failureDistribution(), "failures", "failures"));
        }
        if (!curve.endedBy().isEmpty()) {
            document.body()
                    .table("endedBy", "Chance of having ended", endings(passFail, curve.endedBy(), "time", "by time"));
        }
        document.draw(() -> DemonstrationCharts.curve(test));
        if (!test.boundaries().isEmpty()) {
            document.draw(() -> DemonstrationCharts.boundaries(test));
        }
    }

    private static Fields quality(boolean passFail, double quality) {
        return passFail
                ? new Fields().put("reliability", "reliability", quality)
                : new Fields().put("meanLife", "mean life", quality);
    }

    /** Returns the name of the life in which a test's requirement is put. */
    static String lifeName(OperatingCharacteristic test) {
        return test.percentile().isPresent() ? "B" + Words.of(test.percentile().getAsDouble()) + " life" : "mean life";
    }

    static Fields row(OperatingCharacteristic test, OperatingPoint point) {
        boolean passFail = test.isPassFail();
        Fields row = quality(passFail, point.quality())
                .put("acceptProbability", "chance of accepting", point.acceptProbability())
                .put("expectedFailures", "expected failures", point.expectedFailures());
        if (passFail) {
            return row.put("expectedTrials", "expected trials", point.expectedLength());
        }
        row.put("expectedTotalTime", "expected total time", point.expectedLength())
                .put("expectedTime", "expected time", point.expectedTime());
        return test.percentile().isPresent()
                ? row.put("bLife", lifeName(test), test.requiredLife(point.quality()))
                : row;
    }

    private static List<Fields> endings(
            boolean passFail, List<AcceptanceCurve.Ending> endings, String key, String label) {
        return endings.stream()
                .map(ending -> quality(passFail, ending.quality())
                        .put(key, label, ending.at())
                        .put("probability", "probability", ending.probability()))
                .toList();
    }
}
