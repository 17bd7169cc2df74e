package org.seqbayes.report.describe;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.seqbayes.censoring.demonstration.DemonstrationDecision;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes where a running demonstration stands. */
final class DemonstrationDecisionDescription {
    private DemonstrationDecisionDescription() {}

    static void describe(DemonstrationDecision decision, Document document) {
        Verdict verdict = decision.verdict();
        boolean passFail = decision.characteristic().isPassFail();
        Quantity quantity = passFail ? Quantity.PROBABILITY_OF_SUCCESS : Quantity.MEAN_LIFE;
        document.body()
                .data("decision", Words.name(verdict.decision()))
                .put("decidedAt", "Decided at", verdict.decidedAt())
                .put("acceptsAt", "Accepts at", Fields.limit(verdict.acceptsAt(), RoundingMode.UP));
        if (passFail) {
            trials(decision, document);
        } else {
            lifetimes(decision, document);
        }
        if (verdict.decision() != Verdict.Decision.CONTINUE && Check.anyFailed(decision.notes())) {
            document.say("That rests on an assumption that is in doubt: see the warning.");
        }
        decision.requirement().ifPresent(requirement -> document.say("The requirement is %s.", requirement));
        decision.limitsAfterStop().ifPresent(limits -> {
            document.say(
                    "With %s confidence, the %s %s.",
                    Words.level(limits.level()), name(quantity), range(limits, quantity, document));
            document.body().put("limits", "Confidence limits after this stop", interval(limits));
        });
        decision.outlook().ifPresent(outlook -> outlook(outlook, verdict, quantity, document));
        if (!passFail) {
            document.body().data("acceptsAfter", decision.acceptsAfter());
        }
        document.draw(() -> DemonstrationCharts.boundaries(decision.characteristic())
                .add("this test", Chart.Style.LINE, staircase(decision.path())));
    }

    private static void lifetimes(DemonstrationDecision decision, Document document) {
        Verdict verdict = decision.verdict();
        double now = decision.now().orElseThrow();
        String failures = Words.count((double) verdict.failures(), "failure");
        if (verdict.decision() != Verdict.Decision.CONTINUE) {
            document.say(
                    "%s the lot. That was decided at %s, after %s.",
                    verdict.decision() == Verdict.Decision.ACCEPT ? "Accept" : "Reject",
                    document.time(verdict.decidedAt().orElseThrow()),
                    failures);
        } else if (verdict.acceptsAt().isPresent()) {
            document.say(
                    "Continue: there is no verdict at %s, after %s. If nothing else fails, the test accepts at %s, after a further %s.",
                    document.time(now),
                    failures,
                    document.time(
                            Fields.limit(verdict.acceptsAt(), RoundingMode.UP).orElseThrow()),
                    document.time(Fields.limit(decision.acceptsAfter(), RoundingMode.UP)
                            .orElseThrow()));
        } else {
            document.say(
                    "Continue with more units: there is no verdict after %s, and no unit is left running.", failures);
        }
        document.body()
                .put("failures", "Failures", verdict.failures())
                .put(
                        "totalTime",
                        decision.totalTimePower() == 1
                                ? "Total time on test"
                                : "Sum of the ages to the power " + Words.of(decision.totalTimePower()),
                        verdict.totalTime())
                .data("now", now);
    }

    private static void trials(DemonstrationDecision decision, Document document) {
        Verdict verdict = decision.verdict();
        String sentence = switch (verdict.decision()) {
            case ACCEPT -> "Accept the lot: it passed with %s in %s.";
            case REJECT -> "Reject the lot: it failed the test with %s in %s.";
            case CONTINUE ->
                "Continue: there is no verdict with %s in %s. If nothing else fails, the test accepts after trial %s.";
        };
        document.say(
                sentence,
                Words.count((double) verdict.failures(), "failure"),
                Words.count(verdict.totalTime(), "trial"),
                verdict.acceptsAt().orElse(0));
        DemonstrationDecision.Step logged = decision.logged();
        if (logged.length() > verdict.totalTime()) {
            document.say(
                    "The log goes on to %s in %s, which does not change the verdict.",
                    Words.count((double) logged.failures(), "failure"), Words.count(logged.length(), "trial"));
        }
        document.body().put("failures", "Failures", logged.failures()).put("trials", "Trials", logged.length());
    }

    private static void outlook(
            DemonstrationDecision.Outlook outlook, Verdict verdict, Quantity quantity, Document document) {
        if (verdict.decision() == Verdict.Decision.CONTINUE) {
            outlook.passProbability()
                    .ifPresent(chance -> document.say("The chance of passing from here is %s.", Words.percent(chance)));
        }
        document.say(
                "Given the prior, the %s %s with probability %s.",
                name(quantity),
                range(outlook.interval(), quantity, document),
                Words.level(outlook.interval().level()));
        document.body()
                .put("passProbability", "Chance of passing", outlook.passProbability())
                .put(
                        "posterior",
                        "Posterior " + name(quantity),
                        interval(outlook.interval())
                                .put("median", "median", outlook.median())
                                .put(
                                        "meetsRequirement",
                                        "probability that it meets the requirement",
                                        outlook.meetsRequirement())
                                .data("parameters", Columns.parameters(outlook.posterior())));
    }

    private static String name(Quantity quantity) {
        return quantity == Quantity.MEAN_LIFE ? "mean life" : "reliability";
    }

    private static String range(DemonstrationDecision.Interval limits, Quantity quantity, Document document) {
        if (Double.isInfinite(limits.upper())) {
            return "is at least " + document.amount(quantity, limits.lower());
        }
        return "lies between " + Words.of(limits.lower()) + " and " + document.amount(quantity, limits.upper());
    }

    private static Fields interval(DemonstrationDecision.Interval limits) {
        return new Fields()
                .put("lower", "lower", limits.lower())
                .put("upper", "upper", limits.upper())
                .data("confidence", limits.level());
    }

    private static List<double[]> staircase(List<DemonstrationDecision.Step> path) {
        List<double[]> points = new ArrayList<>(List.of(new double[] {0, 0}));
        double failures = 0;
        for (DemonstrationDecision.Step step : path) {
            points.add(new double[] {step.length(), failures});
            failures = (double) step.failures();
            points.add(new double[] {step.length(), failures});
        }
        return points;
    }
}
