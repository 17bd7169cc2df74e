package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Snapshot;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.DataFile;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.masked.MinimaxChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "masked",
        description = "The best population, or component, when causes are partly known.",
        footer = "  seqbayes masked docs/examples/series-system.csv --scheme series --at 10 --model exponential")
final class Masked extends LegacyTask {
    private static final String SAMPLES =
            "samples: each row is one unit's own life, drawn from one of several populations.";
    private static final String SERIES =
            "series: each row is a system that failed with its first component; the others were still working.";

    @Parameters(paramLabel = "DATA", description = "Times with their candidate causes, or - for standard input.")
    String file = "";

    @Option(
            names = "--scheme",
            paramLabel = "samples|series",
            description = {SAMPLES, SERIES})
    @Nullable
    String scheme;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "T",
            description = "The times (default: a grid that shows where the choice changes).")
    List<Double> times = new ArrayList<>();

    @Option(names = "--confidence", paramLabel = "P", description = "Of the limits (default: 0.95).")
    double confidence = 0.95;

    @Option(names = "--interval", paramLabel = "wilson|wald", description = "The limits for samples (default: wilson).")
    String interval = "wilson";

    @Option(
            names = "--reliability",
            split = ",",
            paramLabel = "R",
            description = "Say what is good at this reliability: one value, or one for each time.")
    List<Double> reliabilities = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "exponential|weibull",
            description = "Also fit this model to a series system.")
    @Nullable
    String model;

    @Option(
            names = "--prior",
            paramLabel = "SPEC",
            description =
                    "For exponential components: inverse-gamma on the mean life, or gamma on the rate; NAME=SPEC for one.")
    List<String> priorSpecs = new ArrayList<>();

    @Option(names = "--censor-at", paramLabel = "T", description = "Censor lifetimes at this time.")
    @Nullable
    Double censorAt;

    @Option(
            names = "--causes",
            split = ",",
            paramLabel = "COLUMN",
            order = 99,
            description = "The column of candidates, or one true/false column for each cause.")
    String[] causes = {};

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    void run() {
        if (scheme == null) {
            throw new Main.Explained(
                    "--scheme is needed, since the wrong one picks the wrong component:",
                    "  --scheme " + SAMPLES,
                    "  --scheme " + SERIES);
        }
        boolean series = choice("--scheme", scheme, "samples", "series").equals("series");
        boolean wald = choice("--interval", interval, "wilson", "wald").equals("wald");
        refuse(
                series ? "for a series system, whose limits are beta-product limits" : "for separate samples",
                series ? "--interval" : "--model");
        String fitted = model == null ? "" : choice("--model", model, "exponential", "weibull");
        if (!fitted.equals("exponential")) {
            refuse("without --model exponential", "--prior");
        }
        Require.that(
                reliabilities.size() < 2 || reliabilities.size() == times.size(),
                "--reliability has %s values for %s times in --at",
                reliabilities.size(),
                times.size());
        MaskedEstimator estimator = (series
                        ? MaskedEstimator.series()
                        : MaskedEstimator.samples(
                                wald ? MaskedEstimator.Interval.WALD : MaskedEstimator.Interval.WILSON))
                .withConfidence(confidence);
        DataFile opened = open(file, reading.options().withCauses(causes));
        MaskedLifetimes data = accept(censored(opened, censorAt).masked());
        List<MinimaxChoice> choices = times.isEmpty()
                ? MinimaxChoice.overTime(data, estimator)
                : estimator.at(data, times).stream().map(MinimaxChoice::of).toList();
        answer(choices, series);
        report.body().data("scheme", series ? "series" : "samples").data("confidence", confidence);
        report.mainTable(
                "times",
                "Chance of failing by each time: bounds over all ways to assign masked rows, and confidence limits",
                IntStream.range(0, choices.size())
                        .mapToObj(i -> row(choices.get(i), i, series))
                        .toList());
        Lifetimes all = data.lifetimes();
        report.body()
                .table(
                        "causes",
                        "Failures",
                        data.causes().stream()
                                .map(name -> new Fields()
                                        .put("name", "cause", name)
                                        .put("certain", "certain", data.certainFailures(name))
                                        .put("possible", "possible", data.possibleFailures(name)))
                                .toList());
        report.body().data("failures", all.failures()).data("survivors", all.survivors());
        report.assume(
                "The file has %s and %s.",
                Words.count((double) all.failures(), "failure"), Words.count((double) all.survivors(), "survivor"));
        report.assume(
                series
                        ? "Components are independent and in series. The bounds are Kaplan–Meier estimates, with %s beta-product limits around them; they assume nothing about the masking."
                        : "Each row is a draw from one population; for systems of components use --scheme series. The limits are %s "
                                + (wald ? "Wald" : "Wilson") + " limits, centred between the bounds.",
                Words.percent(confidence));
        report.assume("The choice is the smallest upper limit; each limit holds for one group at one time.");
        if (!fitted.isEmpty()) {
            new MaskedModel(this, data).describe(fitted.equals("weibull"), priorSpecs);
        }
        report.draw(() -> bands(data, estimator, all));
    }

    private void answer(List<MinimaxChoice> choices, boolean series) {
        List<MinimaxChoice> sorted = choices.stream()
                .sorted(Comparator.comparingDouble(choice -> choice.snapshot().time()))
                .toList();
        report.say("The most reliable is %s.", spells(sorted, MinimaxChoice::selected));
        if (series) {
            report.say("The weakest, and so the one to fix, is %s.", spells(sorted, MinimaxChoice::weakest));
        }
        if (!reliabilities.isEmpty()) {
            List<String> good = IntStream.range(0, choices.size())
                    .filter(i -> choices.get(i).isGood(reliability(i)))
                    .mapToObj(i -> Words.of(choices.get(i).snapshot().time()))
                    .toList();
            report.say(
                    good.isEmpty()
                            ? "The choice is not shown to be good at any of these times."
                            : "The choice is shown to be good at %s.",
                    Words.and(good));
        }
        List<String> inside = sorted.stream()
                .filter(choice -> choice.snapshot().groups().stream().anyMatch(Unreliability::limitsInsideBounds))
                .map(choice -> Words.of(choice.snapshot().time()))
                .toList();
        if (!inside.isEmpty()) {
            report.warn(
                    "At %s some confidence limits lie inside the masking bounds, and so understate what is unknown; such a group is never called good.",
                    Words.and(inside));
        }
    }

    /** Tells who leads over which times, or who does most often if that changes a lot. */
    private static String spells(List<MinimaxChoice> sorted, Function<MinimaxChoice, List<String>> leaders) {
        List<String> spells = new ArrayList<>();
        for (int from = 0, i = 1; i <= sorted.size(); i++) {
            List<String> names = leaders.apply(sorted.get(from));
            if (i == sorted.size() || !leaders.apply(sorted.get(i)).equals(names)) {
                spells.add(Words.fill(
                        from == i - 1 ? "%s at %s" : "%s from %s to %s",
                        (names.size() > 1 ? "a tie of " : "") + Words.and(names),
                        sorted.get(from).snapshot().time(),
                        sorted.get(i - 1).snapshot().time()));
                from = i;
            }
        }
        return spells.size() <= 5
                ? String.join(", then ", spells)
                : "not the same over time: the choice changes " + (spells.size() - 1) + " times in the table";
    }

    private double reliability(int time) {
        return reliabilities.get(reliabilities.size() == 1 ? 0 : time);
    }

    private Fields row(MinimaxChoice choice, int time, boolean series) {
        boolean judged = !reliabilities.isEmpty();
        return new Fields()
                .put("at", "time", choice.snapshot().time())
                .data("selected", choice.selected())
                .data("weakest", choice.weakest())
                .data("reliability", judged ? reliability(time) : null)
                .data("good", judged ? choice.isGood(reliability(time)) : null)
                .table(
                        "groups",
                        "",
                        choice.snapshot().groups().stream()
                                .map(group -> new Fields()
                                        .put("name", "cause", group.name())
                                        .put("lowerCdf", "lower bound", group.lowerCdf())
                                        .put("upperCdf", "upper bound", group.upperCdf())
                                        .put("lower", "lower limit", Figure.approximate(group.lower()))
                                        .put("upper", "upper limit", Figure.approximate(group.upper()))
                                        .data("limitsInsideBounds", group.limitsInsideBounds())
                                        .put("good", "good", judged ? group.isGood(reliability(time)) : null)
                                        .put(
                                                "rank",
                                                "",
                                                choice.selected().contains(group.name())
                                                        ? "best"
                                                        : series
                                                                        && choice.weakest()
                                                                                .contains(group.name())
                                                                ? "weakest"
                                                                : ""))
                                .toList());
    }

    private static Chart bands(MaskedLifetimes data, MaskedEstimator estimator, Lifetimes all) {
        double end = Descriptions.lastTime(all);
        List<Snapshot> grid = estimator.at(
                data,
                IntStream.rangeClosed(0, 120).mapToObj(i -> end * (i / 120.0)).toList());
        Chart chart = new Chart(
                "Chance of failing: masking bounds (shaded) and confidence limits (dashed)",
                "time",
                "chance of failing");
        for (int j = 0; j < Math.min(data.causes().size(), Descriptions.MOST_DRAWN); j++) {
            List<double[]> outline = new ArrayList<>(curve(grid, j, Unreliability::lowerCdf));
            Collections.reverse(outline);
            outline.addAll(curve(grid, j, Unreliability::upperCdf));
            chart.add(data.causes().get(j), Chart.Style.AREA, outline)
                    .add(data.causes().get(j), Chart.Style.DASHED, curve(grid, j, Unreliability::lower))
                    .add(data.causes().get(j), Chart.Style.DASHED, curve(grid, j, Unreliability::upper));
        }
        return chart;
    }

    private static List<double[]> curve(List<Snapshot> grid, int cause, ToDoubleFunction<Unreliability> value) {
        return grid.stream()
                .map(at ->
                        new double[] {at.time(), value.applyAsDouble(at.groups().get(cause))})
                .toList();
    }
}
