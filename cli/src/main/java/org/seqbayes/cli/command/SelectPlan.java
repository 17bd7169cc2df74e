package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.IndifferenceZone;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.SelectionPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "The size of a test to pick the best group, its chance of being right, and the time saved.",
        footer = {
            "  seqbayes select plan --groups 4 --ratio 2 --confidence 0.9",
            "  seqbayes select plan --groups 3 --units 10 --censor-at 9 --means 4,2,2 --replications 2000"
        })
final class SelectPlan extends LegacyTask {
    @Option(names = "--groups", paramLabel = "K", order = 1, description = "The number of groups.")
    @Nullable
    Integer groups;

    @Option(
            names = "--ratio",
            paramLabel = "R",
            order = 2,
            description = "Find the failures for each group when the best mean life is this times the rest.")
    @Nullable
    Double ratio;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 3,
            description = "The chance of being right then, and Gupta's subset's (default: 0.9).")
    double confidence = 0.9;

    @Option(names = "--censor-at", paramLabel = "T", order = 4, description = "Simulate a test that ends at this time.")
    @Nullable
    Double censorAt;

    @Option(names = "--units", paramLabel = "N", order = 5, description = "The units in each group.")
    @Nullable
    Long units;

    @Option(
            names = "--target",
            paramLabel = "P",
            order = 6,
            description = "Find the fewest units with this chance of a correct selection.")
    @Nullable
    Double target;

    @Option(
            names = "--prior",
            paramLabel = "SPEC",
            order = 7,
            description = "inverse-gamma:shape,scale for every group, or NAME=SPEC for one.")
    List<String> priorSpecs = new ArrayList<>();

    @Option(
            names = "--means",
            split = ",",
            paramLabel = "M",
            order = 8,
            description = "The true mean lives (default: drawn from the priors).")
    List<Double> means = new ArrayList<>();

    @Mixin
    RuleOptions ruleOptions = new RuleOptions();

    @Override
    void run() {
        Require.that(
                ratio != null || censorAt != null,
                "--ratio is needed to find the failures for each group, or --censor-at to simulate a censored test");
        PerGroup<LifetimeBelief> priors = new PerGroup<>(
                "--prior", priorSpecs, spec -> LifePrior.parse(spec).conjugate());
        int count = groups != null
                ? groups
                : Math.max(means.size(), priors.general().isEmpty() ? priors.named.size() : 0);
        Require.that(groups != null || count > 0, "--groups is needed");
        Require.within("groups", count, 2, BayesRule.MAX_GROUPS);
        report.body().data("groups", count);
        if (ratio != null) {
            IndifferenceZone plan = IndifferenceZone.of(count, ratio, confidence);
            report.say(
                    "Test each of the %s groups to %s. The largest estimate is then the best group with probability %s or more, whenever the best mean life is at least %s times every other.",
                    count,
                    Words.count((double) plan.failuresPerGroup(), "failure"),
                    Words.percent(plan.correctSelection()),
                    ratio);
            report.body()
                    .put("failuresPerGroup", "Failures in each group", plan.failuresPerGroup())
                    .put("correctSelection", "Chance of a correct selection", plan.correctSelection())
                    .put(
                            "subsetConstant",
                            "Gupta's subset keeps estimates of at least the largest times",
                            plan.subsetConstant());
        }
        if (censorAt == null) {
            refuse("without --censor-at", "--units", "--target", "--prior", "--means", "--loss", "--best");
        } else {
            simulate(count, censorAt, priors);
        }
        report.assume("Lifetimes are exponential, and groups are independent.");
    }

    private void simulate(int count, double endTime, PerGroup<LifetimeBelief> specs) {
        Require.that(!specs.isEmpty() || !means.isEmpty(), "--prior or --means is needed to simulate a test");
        Require.that((units == null) != (target == null), "either --units or --target is needed with --censor-at");
        boolean named = specs.general().isEmpty() && specs.named.size() == count;
        List<String> names = named
                ? List.copyOf(specs.named.keySet())
                : IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
        Map<String, LifetimeBelief> priors = specs.forAll(
                names,
                () -> Priors.inverseGamma(
                        2,
                        means.stream()
                                .mapToDouble(mean -> Require.positive("means", mean))
                                .average()
                                .orElseThrow()));
        BayesRule rule = ruleOptions.rule();
        SelectionPlan drawn = SelectionPlan.of(priors, endTime).withRule(rule).withSubsetConfidence(confidence);
        SelectionPlan plan = means.isEmpty() ? drawn : drawn.withMeans(means);
        long work = rule.loss().equals(Loss.LINEAR) ? 200_000 : rule.loss().equals(Loss.ZERO_ONE) ? 30_000 : 1200;
        Simulation simulation = simulation(Math.max(
                50, Math.min(20_000, Math.min(work, units == null ? work : 100_000_000 / Math.max(1, units)) / count)));
        long size = units != null ? units : plan.fewestUnits(need(target, "--target", "without --units"), simulation);
        SelectionPlan.Characteristics result = plan.characteristics(size, simulation);
        report.say(
                "With %s in each group until %s, the Bayes rule picks the best with probability %s. The early rule saves a time of %s on average.",
                Words.count((double) size, "unit"),
                endTime,
                Words.percent(result.rules().get(0).correctSelection()),
                result.timeSaved());
        report.body().data("units", size);
        if (ratio == null) {
            report.body().data("correctSelection", result.rules().get(0).correctSelection());
        }
        report.mainTable(
                "rules",
                "",
                result.rules().stream()
                        .map(r -> new Fields()
                                .put("name", "rule", r.name())
                                .put("correctSelection", "correct selection", r.correctSelection())
                                .put("expectedLoss", "expected loss", r.expectedLoss()))
                        .toList());
        report.body()
                .put("timeSaved", "Time saved by the early rule", result.timeSaved())
                .put("subsetHoldsBest", "Chance that Gupta's subset holds the best", result.subsetHoldsBest())
                .put("subsetSize", "Groups in that subset", result.subsetSize());
        Descriptions.notePriors(report, priors);
        report.assume(
                means.isEmpty() ? "The true mean lives are drawn from the priors." : "The true mean lives are %s.",
                means);
        report.assume(
                "Rules see the same simulated tests, and ties are broken at random. Gupta's guarantee does not apply to tests that end at a time.");
        if (means.isEmpty()
                && !rule.loss().equals(Loss.ZERO_ONE)
                && priors.values().stream()
                        .anyMatch(p -> p.shape() <= (rule.loss().equals(Loss.LINEAR) ? 2 : 4))) {
            report.warn(
                    "Under these priors the loss has no variance, so the standard errors of the expected losses are too small.");
        }
        noteSimulation(simulation);
        report.draw(() -> Descriptions.bars(
                "The rules compared",
                "chance of a correct selection",
                result.rules().stream()
                        .map(r -> Map.entry(r.name(), r.correctSelection().value()))
                        .toList()));
    }
}
