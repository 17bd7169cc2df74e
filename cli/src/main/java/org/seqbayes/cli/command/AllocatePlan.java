package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Comparison;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Each design's Bayes risk for a budget: the posterior variance that it is expected to leave.",
        footer = "  seqbayes allocate plan --prior A=beta:9,1 --prior B=beta:2,2 --budget 100")
final class AllocatePlan extends LegacyTask {
    @Mixin
    AllocationOptions allocation = new AllocationOptions();

    @Option(names = "--budget", paramLabel = "B", order = 10, description = "The tests, or the money, in all.")
    @Nullable
    Double budget;

    @Option(
            names = "--target-sd",
            paramLabel = "SD",
            order = 11,
            description = "Find each design's smallest budget for this standard deviation.")
    @Nullable
    Double targetSd;

    @Option(
            names = "--design",
            split = ",",
            paramLabel = "NAME",
            order = 12,
            description =
                    AllocationOptions.DESIGNS + " (default: equal, fixed, three-stage where it applies, and staged).")
    List<String> designNames = new ArrayList<>();

    @Option(
            names = "--truth",
            paramLabel = "NAME=MEAN",
            order = 13,
            description = "Also give each design's error at these true means.")
    List<String> truthSpecs = new ArrayList<>();

    @Mixin
    FileOptions reading = new FileOptions();

    private List<String> names = List.of();

    @Override
    void run() {
        Require.that(budget != null || targetSd != null, "--budget is needed, or --target-sd to find the budget");
        FileOptions.refuseColumns(this);
        Problem problem =
                allocation.new Parts(this, reading.alone()).problem(this, List.of(), budget == null ? 0 : budget);
        names = problem.components().stream().map(Component::name).toList();
        List<String> usual = Designs.applicable(problem).stream()
                .filter(List.of("equal", "fixed", "three-stage", "staged")::contains)
                .toList();
        List<Design> designs = allocation.designs(this, designNames.isEmpty() ? usual : designNames);
        Map<String, Double> truth = truthSpecs.isEmpty()
                ? Map.of()
                : PerGroup.numbers("--truth", truthSpecs, names).forAll(names);
        List<Double> budgets = new ArrayList<>();
        if (targetSd != null) {
            Problem scale =
                    problem.withBudget(Evaluator.of(simulation(2)).smallestBudget(problem, Designs.fixed(), targetSd));
            Evaluator evaluator = Evaluator.of(simulation(Evaluator.suggestedReplications(scale, designs)));
            for (Design design : designs) {
                budgets.add(evaluator.smallestBudget(problem, design, targetSd));
            }
            int least = budgets.indexOf(budgets.stream().min(Double::compare).orElseThrow());
            report.say(
                    "A standard deviation of %s takes a budget of %s with the %s design.",
                    targetSd, budgets.get(least), designs.get(least).name());
            report.assume(
                    "The target is for the root of the risk. A budget that rests on a simulated risk is as uncertain as that risk.");
            problem = budget == null ? problem.withBudget(budgets.get(least)) : problem;
        }
        compare(problem, designs, budgets, truth);
    }

    private void compare(Problem problem, List<Design> designs, List<Double> budgets, Map<String, Double> truth) {
        Simulation simulation = simulation(Evaluator.suggestedReplications(problem, designs));
        List<Evaluator.AtTruth> errors = designs.stream()
                .filter(d -> !truth.isEmpty())
                .map(d -> Evaluator.of(simulation).atTruth(problem, d, truth))
                .toList();
        Comparison comparison = Comparison.of(problem, designs, simulation);
        List<Comparison.Entry> entries = comparison.designs();
        List<Fields> rows = new ArrayList<>();
        for (Comparison.Entry entry : entries) {
            boolean oneBatch = entry.name().equals("fixed") || entry.name().equals("equal");
            Fields row = new Fields()
                    .put("name", "design", entry.name())
                    .put("risk", "risk", entry.risk())
                    .data("sd", Math.sqrt(entry.risk().value()))
                    .put("ratioToFixed", "vs fixed", entry.ratioToFixed())
                    .put("ratioToOptimum", "vs optimum", entry.ratioToOptimum())
                    .put("ratioToLimit", comparison.optimalRisk().isPresent() ? null : "vs limit", entry.ratioToLimit())
                    .put("matchingFixedBudget", "fixed would need", entry.matchingFixedBudget())
                    .put("smallestBudget", "smallest budget", budgets.isEmpty() ? null : budgets.get(rows.size()))
                    .data(
                            "allocation",
                            entry.firstBatch().filter(batch -> oneBatch).map(batch -> byName(batch.tests())))
                    .data("firstBatch", entry.firstBatch().map(batch -> byName(batch.tests())))
                    .data(
                            "proven",
                            entry.name().equals("fixed") ? comparison.fixed().proven() : null);
            if (!errors.isEmpty()) {
                row.put(
                                "meanSquaredError",
                                "error² at truth",
                                errors.get(rows.size()).meanSquaredError())
                        .data(
                                "meanAllocation",
                                byName(errors.get(rows.size()).meanTests().stream()
                                        .map(Figure::value)
                                        .toList()));
            }
            rows.add(row);
        }
        answer(problem, comparison);
        report.body()
                .data("budget", problem.budget())
                .data("targetSd", targetSd)
                .data("optimalRisk", comparison.optimalRisk());
        report.mainTable("designs", "", rows);
        report.body()
                .table(
                        "components",
                        "Tests in the first batch" + (errors.isEmpty() ? "" : ", and on average in all at the truth"),
                        componentRows(problem, entries, errors));
        report.body()
                .put(
                        "limit",
                        "As the budget grows, (budget + prior weights) × risk tends to",
                        new Fields()
                                .put(
                                        "fixed",
                                        "best fixed design",
                                        comparison.limits().fixed())
                                .put(
                                        "sequential",
                                        "best of all designs",
                                        comparison.limits().sequential()));
        if (!comparison.fixed().proven()) {
            report.assume("The search for the best fixed design was cut off, so it is not proven best.");
        }
        report.assume(
                "The risk is the posterior variance expected at the end, averaged over the priors. Each 'vs' is a ratio of risks.");
        if (Stream.concat(
                        entries.stream().map(Comparison.Entry::risk),
                        Stream.concat(
                                errors.stream().map(Evaluator.AtTruth::meanSquaredError),
                                Stream.of(comparison.limits().sequential())))
                .anyMatch(figure -> figure.accuracy() == Figure.Accuracy.SIMULATED)) {
            noteSimulation(simulation);
        }
        report.draw(() -> chart(problem, designs, entries, simulation));
    }

    private void answer(Problem problem, Comparison comparison) {
        Comparison.Entry best = comparison.designs().stream()
                .min(Comparator.comparingDouble(entry -> entry.risk().value()))
                .orElseThrow();
        report.say(
                "With a budget of %s, the %s design %s a risk of %s, which is a standard deviation of about %s.",
                problem.budget(),
                best.name(),
                comparison.designs().size() > 1 ? "does best here: it has" : "has",
                best.risk(),
                Numbers.rounded(Math.sqrt(best.risk().value()), 3));
        if (!best.name().equals("fixed")) {
            best.matchingFixedBudget()
                    .ifPresent(matching -> report.say("The best fixed design would need %s to match it.", matching));
        }
    }

    private List<Fields> componentRows(
            Problem problem, List<Comparison.Entry> entries, List<Evaluator.AtTruth> errors) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    Fields first = new Fields();
                    Fields mean = new Fields();
                    for (int d = 0; d < entries.size(); d++) {
                        String design = entries.get(d).name();
                        first.put(
                                design,
                                design,
                                entries.get(d)
                                        .firstBatch()
                                        .map(batch -> batch.tests().get(i)));
                        mean.put(
                                design,
                                design + " in all",
                                errors.isEmpty()
                                        ? null
                                        : errors.get(d).meanTests().get(i));
                    }
                    return new Fields()
                            .put("name", "component", names.get(i))
                            .put("cost", "cost", problem.components().get(i).cost())
                            .put("firstBatch", "", first)
                            .put("meanTests", "", errors.isEmpty() ? null : mean);
                })
                .toList();
    }

    private Fields byName(List<? extends Number> values) {
        Fields fields = new Fields();
        IntStream.range(0, names.size()).forEach(i -> fields.data(names.get(i), values.get(i)));
        return fields;
    }

    private Chart chart(Problem problem, List<Design> designs, List<Comparison.Entry> entries, Simulation simulation) {
        Chart chart = new Chart("Risk against budget", "budget", "risk");
        Evaluator evaluator = Evaluator.of(simulation.withReplications(Math.max(2, simulation.replications() / 10)));
        for (int d = 0; d < designs.size(); d++) {
            List<double[]> points = new ArrayList<>();
            // Stage sizes given by flag belong to this budget alone.
            boolean sized =
                    designs.get(d).name().endsWith("-stage") && (given("--first-stage") || given("--second-stage"));
            for (double share : sized ? new double[0] : new double[] {0.2, 0.3, 0.45, 0.6, 0.8}) {
                double smaller = problem.budget() < 10 ? share * problem.budget() : Math.rint(share * problem.budget());
                points.add(new double[] {
                    smaller,
                    evaluator.risk(problem.withBudget(smaller), designs.get(d)).value()
                });
            }
            points.add(new double[] {problem.budget(), entries.get(d).risk().value()});
            chart.add(designs.get(d).name(), Chart.Style.MARKED, points);
        }
        return chart;
    }
}
