package org.seqbayes.report.describe;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.seqbayes.censoring.demonstration.Assessment;
import org.seqbayes.censoring.demonstration.DemonstrationPlan;
import org.seqbayes.censoring.demonstration.OperatingPoint;
import org.seqbayes.censoring.demonstration.TestEconomics;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes a demonstration test with its risks. */
final class DemonstrationPlanDescription {
    private final DemonstrationPlan plan;
    private final Document document;
    private final Fields body;
    private final boolean passFail;

    private DemonstrationPlanDescription(DemonstrationPlan plan, Document document) {
        this.plan = plan;
        this.document = document;
        body = document.body();
        passFail = plan.characteristic().isPassFail();
    }

    static void describe(DemonstrationPlan plan, Document document) {
        new DemonstrationPlanDescription(plan, document).describe();
    }

    private void describe() {
        Assessment risks = plan.assessment();
        body.data("type", Words.name(plan.type()));
        plan.economics().ifPresent(this::sayCosts);
        if (plan.test() instanceof PassFailTest trials) {
            body.put("units", "trials", trials.units()).put("rejectAt", "reject at failure", trials.rejectAt());
        } else {
            size(body, plan.test());
        }
        plan.prior().ifPresentOrElse(this::underPrior, this::sayTrueRisks);
        body.put("producerRisk", "true producer's risk", risks.producerRisk())
                .put("consumerRisk", "true consumer's risk", risks.consumerRisk());
        List<Fields> points = plan.points().stream()
                .map(point -> AcceptanceCurveDescription.row(plan.characteristic(), point))
                .toList();
        if (passFail) {
            body.aside("reliabilities", "", points);
        } else {
            body.table("lives", "", points);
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
        if (!plan.characteristic().boundaries().isEmpty()) {
            sequential();
        }
        if (!plan.characteristic().isEmpty()) {
            document.draw(() -> DemonstrationCharts.curve(plan.characteristic()));
        }
        plan.economics().ifPresent(this::costs);
        tradeOff();
        betterProducts();
    }

    private Fields size(Fields fields, AcceptanceTest test) {
        fields.put("rejectAt", "reject at failure", test.rejectAt());
        if (passFail) {
            return fields.put("units", "trials", test instanceof PassFailTest trials ? trials.units() : null);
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

    private void sayTrueRisks() {
        Assessment risks = plan.assessment();
        document.say(
                "%s %s", plan.test().instruction(), risksInWords("true", risks.producerRisk(), risks.consumerRisk()));
    }

    private static String risksInWords(String kind, OptionalDouble producer, OptionalDouble consumer) {
        StringJoiner both = new StringJoiner(" and the " + kind + " ", "The " + kind + " ", ".");
        producer.ifPresent(risk -> both.add("producer's risk is " + Words.percent(risk)));
        consumer.ifPresent(risk -> both.add("consumer's risk is " + Words.percent(risk)));
        return both.toString();
    }

    private void underPrior(DemonstrationPlan.PriorView prior) {
        Assessment risks = plan.assessment();
        if (prior.suffices()) {
            document.say(
                    "The prior alone already supports the claim: it puts %s on a %s of %s or less.%s",
                    Words.percent(prior.risk().orElseThrow()),
                    passFail ? "reliability" : "mean life",
                    plan.badQuality().orElseThrow(),
                    plan.characteristic().isEmpty() ? "" : " What follows is in case you test all the same.");
        }
        if (!plan.characteristic().isEmpty()) {
            document.say(
                    "%s The prior probability of passing is %s. %s",
                    plan.test().instruction(),
                    Words.percent(risks.passProbability().orElseThrow()),
                    risksInWords("posterior", risks.posteriorProducerRisk(), risks.posteriorConsumerRisk()));
        }
        body.put("passProbability", "prior chance of passing", risks.passProbability())
                .put("priorRisk", "prior chance of a bad lot", prior.risk())
                .data("priorSuffices", prior.suffices())
                .data("risk", Words.name(prior.basis()))
                .put("posteriorProducerRisk", "posterior producer's risk", risks.posteriorProducerRisk())
                .put("posteriorConsumerRisk", "posterior consumer's risk", risks.posteriorConsumerRisk());
        prior.expectedLength()
                .ifPresent(length -> body.put(
                        passFail ? "priorExpectedTrials" : "priorExpectedTotalTime",
                        passFail ? "trials expected under the prior" : "total time expected under the prior",
                        length));
    }

    private static Fields withRisks(Fields row, Assessment risks) {
        row.put("producerRisk", "producer's risk", risks.producerRisk())
                .put("consumerRisk", "consumer's risk", risks.consumerRisk());
        if (risks.passProbability().isPresent()) {
            row.put("posteriorProducerRisk", "posterior producer's", risks.posteriorProducerRisk())
                    .put("posteriorConsumerRisk", "posterior consumer's", risks.posteriorConsumerRisk())
                    .put("passProbability", "chance of passing", risks.passProbability());
        }
        return row.put("keepsRisks", risks.producerRisk().isPresent() ? "keeps both" : null, risks.keepsRisks());
    }

    private void sequential() {
        String meanKey = passFail ? "meanExpectedTrials" : "meanExpectedTotalTime";
        List<Boundary> rows = plan.characteristic().boundaries();
        body.data(
                passFail ? "maxTrials" : "maxTotalTime",
                rows.get(rows.size() - 1).rejectAtOrBelow());
        plan.assessment().meanExpectedLength().ifPresent(mean -> {
            document.say(
                    passFail
                            ? "It takes %s trials on average over the two reliabilities."
                            : "It takes a total time of %s on average over the two lives.",
                    mean);
            body.data(meanKey, mean);
        });
        plan.lowerBound().ifPresent(bound -> {
            document.say("No test with these risks and this cap can average fewer than %s.", bound);
            body.data("lowerBound", bound);
        });
        document.mainTable(
                "boundaries",
                passFail ? "Boundaries, in trials" : "Boundaries, in total time on test",
                rows.stream()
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
                                .put(meanKey, passFail ? "mean trials" : "mean total time", other.meanExpectedLength()),
                        other)));
        if (!comparators.isEmpty()) {
            body.table("comparators", "For comparison", comparators);
        }
        document.draw(() -> DemonstrationCharts.boundaries(plan.characteristic()));
    }

    private void sayCosts(TestEconomics costs) {
        String verdict = costs.acceptsWithoutTest() ? "accept" : "reject";
        if (costs.isWorthTesting()) {
            document.say(
                    "A test is worth making: the expected cost is %s, against %s to %s the lot untested.",
                    costs.expectedCost(), costs.costWithoutTest(), verdict);
        } else {
            document.say(
                    "No test is worth its cost: %s the lot, at an expected loss of %s. What follows is in case you test all the same.",
                    verdict, costs.costWithoutTest());
        }
        body.data("worthTesting", costs.isWorthTesting())
                .data("verdictWithoutTest", verdict)
                .put("expectedCost", "expected cost", costs.expectedCost())
                .put("costWithoutTest", "expected loss with no test", costs.costWithoutTest());
    }

    /** Tests that cost far more than none are left out. */
    private void costs(TestEconomics costs) {
        double least = costs.options().stream()
                .mapToDouble(TestEconomics.Option::expectedCost)
                .min()
                .orElseThrow();
        List<TestEconomics.Option> shown = costs.options().stream()
                .filter(option -> option.expectedCost() <= Math.max(least, costs.costWithoutTest()))
                .toList();
        body.aside(
                "costs",
                "The cheapest test for each number of failures",
                shown.stream()
                        .map(option -> size(new Fields(), option.test())
                                .put("expectedCost", "expected cost", option.expectedCost())
                                .put("consumerRisk", "consumer's risk", option.consumerRisk()))
                        .toList());
        TestEconomics.Option first = shown.get(0);
        boolean timed = first.test() instanceof TimeLimitedTest test && test.stopTime() == first.size();
        double largest =
                shown.stream().mapToDouble(TestEconomics.Option::size).max().orElseThrow();
        document.draw(() -> new Chart(
                        "Expected cost against test size",
                        timed ? "stop time" : passFail ? "trials" : "units",
                        "expected cost")
                .zoom()
                .add(
                        "the cheapest tests",
                        Chart.Style.MARKED,
                        shown.stream()
                                .map(option -> new double[] {option.size(), option.expectedCost()})
                                .toList())
                .add("no test", Chart.Style.DASHED, List.of(new double[] {0, costs.costWithoutTest()}, new double[] {
                    largest, costs.costWithoutTest()
                })));
    }

    private void tradeOff() {
        List<TimeLimitedTest> tests = plan.tradeOff();
        if (tests.isEmpty()) {
            return;
        }
        body.aside(
                "tradeOff",
                "Units against time, with the same failures and consumer's risk",
                tests.stream()
                        .map(test -> new Fields()
                                .put("units", "units", test.rig().units())
                                .put("stopTime", "stop time", runUntil(test.stopTime())))
                        .toList());
        document.draw(() -> new Chart("Units against time", "units", "stop time")
                .add(
                        "the same risk",
                        Chart.Style.MARKED,
                        tests.stream()
                                .map(test -> new double[] {(double) test.rig().units(), test.stopTime()})
                                .toList()));
    }

    private void betterProducts() {
        List<Fields> rows = new ArrayList<>();
        plan.betterProducts()
                .forEach((factor, point) -> rows.add(new Fields()
                        .put("factor", passFail ? "times fewer failures" : "times the life", factor)
                        .put(
                                passFail ? "reliability" : "meanLife",
                                passFail ? "reliability" : "mean life",
                                point.quality())
                        .put("acceptProbability", "chance of accepting", point.acceptProbability())));
        body.aside("betterProducts", "The chance that a better product passes", rows);
        OperatingPoint twice = plan.betterProducts().get(2.0);
        if (twice != null
                && plan.assessment().producerRisk().isEmpty()
                && plan.prior().isEmpty()) {
            document.say(
                    "A product %s passes with probability %s.",
                    passFail ? "that fails half as often as required" : "with twice the required life",
                    Words.percent(twice.acceptProbability()));
        }
    }
}
