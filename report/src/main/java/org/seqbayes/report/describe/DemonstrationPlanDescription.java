package org.seqbayes.report.describe;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.seqbayes.censoring.demonstration.Assessment;
import org.seqbayes.censoring.demonstration.DemonstrationPlan;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.BayesPlan;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes a demonstration test with its risks. */
final class DemonstrationPlanDescription {
    private DemonstrationPlanDescription() {}

    static void describe(DemonstrationPlan plan, Document document) {
        AcceptanceTest test = plan.test();
        Assessment risks = plan.assessment();
        Fields body = document.body().data("type", Words.name(plan.type()));
        if (test instanceof PassFailTest trials) {
            body.put("units", "trials", trials.units()).put("rejectAt", "reject at failure", test.rejectAt());
        } else {
            size(body, test);
        }
        plan.bayes().ifPresentOrElse(bayes -> bayes(plan, bayes, document), () -> sayRisks(risks, document));
        body.put("producerRisk", "true producer's risk", risks.producerRisk())
                .put("consumerRisk", "true consumer's risk", risks.consumerRisk());
        if (test instanceof LifeTest) {
            body.table(
                    "lives",
                    "",
                    plan.points().stream()
                            .map(point -> AcceptanceCurveDescription.row(test, point))
                            .toList());
        }
        plan.timeRange().ifPresent(range -> {
            document.say(
                    "Any time from %s to %s keeps both.",
                    Numbers.exact(range.roundedShortestTime()), Numbers.exact(range.roundedLongestTime()));
            body.data("shortestTime", range.shortestTime()).data("longestTime", range.longestTime());
        });
        if (!plan.neighbours().isEmpty()) {
            body.table(
                    "neighbours",
                    "Neighbouring plans",
                    plan.neighbours().stream()
                            .map(other -> withRisks(size(new Fields(), other.test()), other))
                            .toList());
        }
        if (test instanceof SequentialTest sequential) {
            sequential(plan, sequential, document);
        }
        if (!(test instanceof TotalTimeTest total && total.totalTime() == 0)) {
            document.draw(() -> DemonstrationCharts.curve(test));
        }
    }

    private static Fields size(Fields fields, AcceptanceTest test) {
        fields.put("rejectAt", "reject at failure", test.rejectAt());
        if (test instanceof PassFailTest trials) {
            return fields.put("units", "trials", trials.units());
        }
        return fields.put(
                        "units",
                        "units",
                        test instanceof TimeLimitedTest timed ? timed.rig().units() : null)
                .put("stopTime", "stop time", test instanceof TimeLimitedTest timed ? runUntil(timed.stopTime()) : null)
                .put(
                        "totalTime",
                        "total time",
                        test instanceof TotalTimeTest total ? runUntil(total.totalTime()) : null);
    }

    private static Optional<Fields.Shown> runUntil(double time) {
        return Fields.limit(OptionalDouble.of(time), RoundingMode.UP);
    }

    private static void sayRisks(Assessment risks, Document document) {
        StringJoiner both = new StringJoiner(" and the true ");
        risks.producerRisk().ifPresent(risk -> both.add("producer's risk is " + Words.percent(risk)));
        risks.consumerRisk().ifPresent(risk -> both.add("consumer's risk is " + Words.percent(risk)));
        document.say("%s The true %s.", risks.test().instruction(), both);
    }

    private static Fields withRisks(Fields row, Assessment risks) {
        if (risks.producerRisk().isEmpty()) {
            return row.put("consumerRisk", "consumer's risk", risks.consumerRisk());
        }
        return row.put("producerRisk", "producer's risk", risks.producerRisk())
                .put("consumerRisk", "consumer's risk", risks.consumerRisk())
                .put("keepsRisks", "keeps both", risks.keepsRisks());
    }

    private static void sequential(DemonstrationPlan plan, SequentialTest test, Document document) {
        document.body().data("maxTotalTime", test.maxTotalTime());
        plan.assessment().meanExpectedLength().ifPresent(mean -> {
            document.say("It takes a total time of %s on average over the two lives.", mean);
            document.body().data("meanExpectedTotalTime", mean);
        });
        document.mainTable(
                "boundaries",
                "Boundaries, in total time on test",
                test.boundaries().stream()
                        .map(row -> new Fields()
                                .put("failures", "failures", row.failures())
                                .put(
                                        "rejectAtOrBelow",
                                        "reject at or below",
                                        Fields.limit(row.rejectAtOrBelow(), RoundingMode.DOWN))
                                .put(
                                        "acceptAtOrAbove",
                                        "accept at or above",
                                        Fields.limit(row.acceptAtOrAbove(), RoundingMode.UP)))
                        .toList());
        List<Fields> comparators = new ArrayList<>();
        plan.comparators()
                .forEach((name, other) -> comparators.add(withRisks(
                        new Fields()
                                .put("name", "plan", name)
                                .put("meanExpectedTotalTime", "mean total time", other.meanExpectedLength()),
                        other)));
        if (!comparators.isEmpty()) {
            document.body().table("comparators", "For comparison", comparators);
        }
        document.draw(() -> DemonstrationCharts.boundaries(test));
    }

    private static void bayes(DemonstrationPlan plan, BayesPlan bayes, Document document) {
        if (bayes.priorSuffices()) {
            document.say(
                    "The prior alone already supports the claim: it puts only %s on a mean life of %s or less.",
                    Words.percent(bayes.priorRisk()), plan.points().get(0).quality());
        }
        if (bayes.test().totalTime() > 0) {
            document.say(
                    "%s The prior probability of passing is %s.",
                    bayes.test().instruction(), Words.percent(bayes.passProbability()));
        }
        document.body()
                .put("passProbability", "prior chance of passing", bayes.passProbability())
                .put("priorRisk", "prior chance of a bad life", bayes.priorRisk())
                .data("priorSuffices", bayes.priorSuffices());
    }
}
