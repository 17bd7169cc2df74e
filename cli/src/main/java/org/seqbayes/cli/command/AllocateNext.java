package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.FixedDesign;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "next",
        description = "The next batch of tests, and the estimate so far.",
        footer =
                "  seqbayes allocate next docs/examples/stage-1.csv --prior A=beta:9,1 --prior B=beta:2,2 --budget 200")
final class AllocateNext extends LegacyTask {
    /** Below this, the unreliability is what people need to read. */
    private static final double TINY = 1e-3;

    @Parameters(
            arity = "0..1",
            paramLabel = "DATA",
            description = "The results so far, or - for standard input; none before the first batch.")
    @Nullable
    String file;

    @Mixin
    AllocationOptions allocation = new AllocationOptions();

    @Option(
            names = "--budget",
            required = true,
            paramLabel = "B",
            order = 10,
            description = "The tests, or the money, in all: what the log has spent included.")
    double budget;

    @Option(
            names = "--design",
            paramLabel = "NAME",
            order = 11,
            description = AllocationOptions.DESIGNS + " (default: staged).")
    String designName = "staged";

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 12,
            description = "The probability in the interval (default: 0.95).")
    double confidence = 0.95;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    void run() {
        Design design = allocation.designs(this, List.of(designName)).get(0);
        AllocationOptions.Parts parts = allocation.new Parts(this, file == null ? reading.alone() : reading.spelling());
        if (file == null) {
            FileOptions.refuseColumns(this);
        }
        Map<String, Statistic> log = file == null
                ? Map.of()
                : accept(open(file, reading.options()).statistics(parts.priors.values(), parts.priors::get));
        Problem problem = parts.problem(this, log.keySet(), budget);
        State state = problem.start();
        for (Map.Entry<String, Statistic> entry : log.entrySet()) {
            state = state.update(entry.getKey(), entry.getValue());
        }
        Simulation simulation = simulation(
                Math.max(SystemEstimate.suggestedReplications(problem), (long) Math.min(1e7, 100 / (1 - confidence))));
        SystemEstimate estimate = SystemEstimate.of(state, confidence, simulation);
        Batch batch = design.prepare(problem, simulation).next(state);
        describe(state, design, batch, estimate);
        if (state.spent() > budget * (1 + 1e-12)) {
            report.warn("The log has already spent %s, which is more than the budget of %s.", state.spent(), budget);
        }
        if (design.name().equals("fixed") && !FixedDesign.best(state).proven()) {
            report.assume("The search for the best fixed design was cut off, so it is not proven best.");
        }
        if (estimate.value().lower().accuracy() == Figure.Accuracy.SIMULATED) {
            noteSimulation(simulation);
        }
    }

    private void describe(State state, Design design, Batch batch, SystemEstimate estimate) {
        Fields next = new Fields();
        List<String> orders = new ArrayList<>();
        List<Fields> rows = new ArrayList<>();
        List<Map.Entry<String, Double>> shares = new ArrayList<>();
        for (Component component : state.problem().components()) {
            int i = rows.size();
            int tests = batch.tests().get(i);
            next.data(component.name(), tests);
            if (tests > 0) {
                orders.add(tests + " of " + component.name());
            }
            shares.add(Map.entry(component.name(), estimate.shares().get(i)));
            rows.add(new Fields()
                    .put("name", "component", component.name())
                    .put("tests", "tests so far", state.tests(i))
                    .put("next", "next", tests)
                    .put("cost", "cost", component.cost())
                    .put("mean", "mean", state.posterior(i).mean())
                    .put("sd", "sd", Math.sqrt(state.posterior(i).variance()))
                    .put(
                            "share",
                            "share of uncertainty",
                            new Fields.Shown(
                                    estimate.shares().get(i),
                                    Words.percent(estimate.shares().get(i)))));
        }
        if (batch.isEmpty()) {
            report.say("Testing is done: the budget buys no further test.");
        } else {
            report.say("Test %s next (stage %s of the %s design).", Words.and(orders), batch.stage(), design.name());
        }
        boolean tiny = estimate.unreliability()
                .filter(interval -> interval.mean() < TINY)
                .isPresent();
        SystemEstimate.Interval shown = tiny ? estimate.unreliability().orElseThrow() : estimate.value();
        report.say(
                "The %s is estimated at %s, and lies between %s and %s with probability %s.",
                tiny ? "unreliability" : estimate.unreliability().isPresent() ? "reliability" : "product of the means",
                shown.mean(),
                shown.lower(),
                shown.upper(),
                Words.percent(confidence));
        report.body()
                .data("design", design.name())
                .data("stage", batch.stage())
                .data("done", batch.isEmpty())
                .data("next", next);
        report.mainTable("components", "", rows);
        report.body()
                .put("spent", "Spent", state.spent())
                .put("remaining", "Left before this batch", state.remaining())
                .put(
                        "estimate",
                        tiny ? null : "Estimate",
                        interval(estimate.value(), estimate.sd()).data("confidence", confidence))
                .put(
                        "unreliability",
                        tiny ? "Unreliability" : null,
                        estimate.unreliability().map(interval -> interval(interval, estimate.sd())));
        report.draw(() -> Descriptions.bars("Where the uncertainty is", "share of the remaining uncertainty", shares));
    }

    private static Fields interval(SystemEstimate.Interval interval, double sd) {
        return new Fields()
                .put("mean", "mean", interval.mean())
                .put("sd", "sd", sd)
                .put("lower", "lower", interval.lower())
                .put("upper", "upper", interval.upper());
    }
}
