package org.seqbayes.cli.command;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.lifetest.BayesPlan;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.Risks;
import org.seqbayes.censoring.lifetest.SequentialPlan;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plan",
        description = "A demonstration test that keeps both risks, with its true risks.",
        footer = "  seqbayes lifetest plan --good-life 1500 --bad-life 500 --producer-risk 0.05 --consumer-risk 0.05")
final class LifetestPlan extends LegacyTask {
    @Mixin
    LifetestOptions options = new LifetestOptions();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    void run() {
        FileOptions.refuseColumns(this);
        String type = options.type(this);
        report.body().data("type", type);
        if (type.equals("pass-fail")) {
            passFail();
            return;
        }
        Optional<FixedPlan<?>> plan = options.fixedPlan(type);
        LifeTest test = plan.isPresent() ? plan.get().best().test() : options.test(this, type, reading.alone());
        Optional<Double> good = Optional.ofNullable(options.goodLife).map(life -> Require.positive("goodLife", life));
        Optional<Double> bad = Optional.ofNullable(options.badLife).map(life -> Require.positive("badLife", life));
        Require.that(
                good.isPresent() || bad.isPresent(),
                "--good-life or --bad-life is needed to give a stated test's risks; or see lifetest curve");
        good.ifPresent(life -> Require.above("goodLife", life, bad.orElse(0.0)));
        shape(report.body(), test);
        if (type.equals("bayes")) {
            bayes(options.bayes());
        } else {
            report.say(LifetestParts.instruction(test));
        }
        risks(good.map(test::rejectProbability), bad.map(test::acceptProbability), !type.equals("bayes"));
        report.body()
                .table(
                        "lives",
                        "",
                        Stream.of(bad, good)
                                .flatMap(Optional::stream)
                                .map(life -> LifetestCurve.point(test, options.rig(), life))
                                .toList());
        plan.ifPresent(this::neighbours);
        if (test instanceof SequentialTest sequential) {
            sequential(sequential, type);
        }
        LifetestParts.noteModel(report, options.shape);
        if (!(test instanceof TotalTimeTest total && total.totalTime() == 0)) {
            report.draw(() -> LifetestParts.curve(test));
        }
    }

    private static Fields shape(Fields fields, LifeTest test) {
        TimeLimitedTest timed = test instanceof TimeLimitedTest limited ? limited : null;
        return fields.put("rejectAt", "reject at failure", test.rejectAt())
                .put("units", "units", timed == null ? null : timed.rig().units())
                .put("stopTime", "stop time", timed == null ? null : timed.stopTime())
                .put("totalTime", "total time", test instanceof TotalTimeTest total ? total.totalTime() : null);
    }

    private void risks(Optional<Double> producer, Optional<Double> consumer, boolean promised) {
        report.body()
                .put("producerRisk", "true producer's risk", producer)
                .put("consumerRisk", "true consumer's risk", consumer);
        if (!promised) {
            report.assume(
                    "The consumer's risk asked for is a posterior probability. The true risks shown are the chances of a wrong verdict at each stated life.");
            return;
        }
        report.say(
                "The true %s.",
                String.join(
                        " and the true ",
                        Stream.concat(
                                        producer.map(risk -> "producer's risk is " + Words.percent(risk)).stream(),
                                        consumer.map(risk -> "consumer's risk is " + Words.percent(risk)).stream())
                                .toList()));
        if (!new Risks(producer.orElse(0.0), consumer.orElse(0.0))
                .within(
                        Optional.ofNullable(options.producerRisk).orElse(1.0),
                        Optional.ofNullable(options.consumerRisk).orElse(1.0))) {
            report.warn("This test does not keep the risks that were asked for.");
        }
    }

    private void neighbours(FixedPlan<?> plan) {
        Requirement requirement = options.requirement();
        report.say(
                "Any time from %s to %s keeps both.",
                LifetestParts.rounded(plan.best().shortestTime(), RoundingMode.UP),
                LifetestParts.rounded(plan.best().longestTime(), RoundingMode.DOWN));
        report.body()
                .data("shortestTime", plan.best().shortestTime())
                .data("longestTime", plan.best().longestTime());
        report.body()
                .table(
                        "neighbours",
                        "Neighbouring plans",
                        plan.neighbours().stream()
                                .map(option -> withRisks(
                                        shape(new Fields(), option.test()),
                                        option.risks(),
                                        requirement.isMetBy(option.test())))
                                .toList());
    }

    private static Fields withRisks(Fields row, Risks risks, boolean kept) {
        return row.put("producerRisk", "producer's risk", risks.producerRisk())
                .put("consumerRisk", "consumer's risk", risks.consumerRisk())
                .put("keepsRisks", "keeps both", kept);
    }

    private void sequential(SequentialTest test, String type) {
        report.body().data("maxTotalTime", test.maxTotalTime());
        if (options.goodLife != null && options.badLife != null) {
            double mean = meanTotalTime(test, options.goodLife, options.badLife);
            report.say("It takes a total time of %s on average over the two lives.", mean);
            report.body().data("meanExpectedTotalTime", mean);
        }
        report.mainTable(
                "boundaries",
                "Boundaries, in total time on test",
                test.boundaries().stream()
                        .map(row -> new Fields()
                                .put("failures", "failures", row.failures())
                                .put("rejectAtOrBelow", "reject at or below", row.rejectAtOrBelow())
                                .put("acceptAtOrAbove", "accept at or above", row.acceptAtOrAbove()))
                        .toList());
        if (type.equals("sequential") && options.boundaries == null) {
            Requirement requirement = options.requirement();
            TotalTimeTest fixed =
                    FixedPlan.shortestTotalTime(requirement).best().test();
            SequentialPlan wald = SequentialPlan.wald(requirement, test.maxTotalTime());
            report.body()
                    .table(
                            "comparators",
                            "For comparison",
                            List.of(
                                    comparator("fixed", requirement, fixed),
                                    comparator("wald", requirement, wald.test())));
        }
        report.draw(() -> LifetestParts.boundaries(test));
    }

    private static double meanTotalTime(LifeTest test, double goodLife, double badLife) {
        return (test.expectedTotalTime(goodLife) + test.expectedTotalTime(badLife)) / 2;
    }

    private static Fields comparator(String name, Requirement requirement, LifeTest test) {
        double mean = meanTotalTime(test, requirement.goodLife(), requirement.badLife());
        return withRisks(
                new Fields().put("name", "plan", name).put("meanExpectedTotalTime", "mean total time", mean),
                requirement.risksOf(test),
                requirement.isMetBy(test));
    }

    private void bayes(BayesPlan plan) {
        if (plan.priorSuffices()) {
            report.say(
                    "The prior alone already supports the claim: it puts only %s on a mean life of %s or less.",
                    Words.percent(plan.priorRisk()), Words.of(options.badLife));
        }
        if (plan.test().totalTime() > 0) {
            report.say(
                    "%s The prior probability of passing is %s.",
                    LifetestParts.instruction(plan.test()), Words.percent(plan.passProbability()));
        }
        report.body()
                .put("passProbability", "prior chance of passing", plan.passProbability())
                .put("priorRisk", "prior chance of a bad life", plan.priorRisk())
                .data("priorSuffices", plan.priorSuffices());
        report.assume(
                "The prior on the mean life is %s.",
                LifePrior.parse(need(options.prior, "--prior", "")).words());
    }

    private void passFail() {
        PassFailTest test = options.passFail();
        Double good = options.goodReliability;
        Double bad = options.badReliability;
        Require.that(
                good != null || bad != null,
                "--good-reliability or --bad-reliability is needed to give a stated test's risks");
        report.say(LifetestParts.instruction(test));
        report.body().put("units", "trials", test.units()).put("rejectAt", "reject at failure", test.rejectAt());
        risks(
                Optional.ofNullable(good).map(r -> test.risks(r, r).producerRisk()),
                Optional.ofNullable(bad).map(test::acceptProbability),
                true);
        Double consumer = options.consumerRisk;
        if (bad != null && consumer != null) {
            double producer = options.producerRisk == null ? 1 : options.producerRisk;
            report.body()
                    .table(
                            "neighbours",
                            "Neighbouring plans",
                            IntStream.rangeClosed(Math.max(1, test.rejectAt() - 2), test.rejectAt() + 2)
                                    .mapToObj(rejectAt -> PassFailTest.demonstrating(bad, consumer, rejectAt))
                                    .map(other -> {
                                        Fields row = new Fields()
                                                .put("rejectAt", "reject at failure", other.rejectAt())
                                                .put("units", "trials", other.units());
                                        return good == null
                                                ? row.put(
                                                        "consumerRisk", "consumer's risk", other.acceptProbability(bad))
                                                : withRisks(
                                                        row,
                                                        other.risks(good, bad),
                                                        other.risks(good, bad).within(producer, consumer));
                                    })
                                    .toList());
        }
        report.assume("Trials are independent, with one reliability.");
        report.draw(() -> LifetestParts.curve(test));
    }
}
