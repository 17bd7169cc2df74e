package org.seqbayes.report.describe;

import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.demonstration.DemonstrationDecision;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.TestLog;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes where a running demonstration stands. */
final class DemonstrationDecisionDescription {
    private DemonstrationDecisionDescription() {}

    static void describe(DemonstrationDecision decision, Document document) {
        Verdict verdict = decision.verdict();
        document.body()
                .data("decision", Words.name(verdict.decision()))
                .put("decidedAt", "Decided at", verdict.decidedAt())
                .put("acceptsAt", "Accepts at", Fields.limit(verdict.acceptsAt(), RoundingMode.UP))
                .put("failures", "Failures", verdict.failures());
        if (decision.test() instanceof LifeTest test) {
            lifetimes(test, verdict, decision.log().orElseThrow(), document);
        } else {
            trials(verdict, document);
            document.draw(() -> DemonstrationCharts.curve(decision.test()));
        }
    }

    private static void lifetimes(LifeTest test, Verdict verdict, TestLog log, Document document) {
        String failures = Words.count((double) verdict.failures(), "failure");
        if (verdict.decision() != Verdict.Decision.CONTINUE) {
            document.say(
                    "%s the lot. That was decided at %s, after %s.",
                    verdict.decision() == Verdict.Decision.ACCEPT ? "Accept" : "Reject",
                    document.time(verdict.decidedAt().orElseThrow()),
                    failures);
        } else if (verdict.acceptsAt().isPresent()) {
            document.say(
                    "Continue: there is no verdict at %s, after %s. If nothing else fails, the test accepts at %s.",
                    document.time(log.now()),
                    failures,
                    document.time(
                            Fields.limit(verdict.acceptsAt(), RoundingMode.UP).orElseThrow()));
        } else {
            document.say(
                    "Continue with more units: there is no verdict after %s, and no unit is left running.", failures);
        }
        document.body()
                .put("totalTime", "Total time on test", verdict.totalTime())
                .data("now", log.now());
        DoubleUnaryOperator axis = test instanceof TimeLimitedTest ? time -> time : log::totalTimeAt;
        document.draw(() -> DemonstrationCharts.boundaries(test)
                .add(
                        "this test",
                        Chart.Style.LINE,
                        Charts.steps(log.events(), verdict.decidedAt().orElse(log.now()), axis)));
    }

    private static void trials(Verdict verdict, Document document) {
        String sentence = switch (verdict.decision()) {
            case ACCEPT -> "Accept the lot: it has had %s in %s, and can no longer be rejected.";
            case REJECT -> "Reject the lot: it has had %s in %s.";
            case CONTINUE ->
                "Continue: there is no verdict with %s in %s. If nothing else fails, the test accepts after trial %s.";
        };
        document.say(
                sentence,
                Words.count((double) verdict.failures(), "failure"),
                Words.count(verdict.totalTime(), "trial"),
                verdict.acceptsAt().orElse(0));
        document.body().put("trials", "Trials", verdict.totalTime());
    }
}
