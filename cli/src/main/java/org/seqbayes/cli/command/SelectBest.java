package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.input.DataFile;
import org.seqbayes.cli.report.Fields;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "best",
        description = "The best group, how sure that is, and who is out since when.",
        footer = "  seqbayes select best docs/examples/insulating-fluid.csv --censor-at 9 --prior inverse-gamma:2,1")
final class SelectBest extends Task {
    @Parameters(
            paramLabel = "DATA",
            description = "Lifetimes, counts or measurements by group, or - for standard input.")
    String file = "";

    @Option(
            names = "--prior",
            paramLabel = "SPEC",
            order = 1,
            description =
                    Descriptions.PRIOR_HELP
                            + " For a mean life also lognormal:median,log-sd, uniform:lowest,highest or log-uniform:lowest,highest.")
    List<String> priorSpecs = new ArrayList<>();

    @Option(
            names = "--censor-at",
            paramLabel = "T",
            order = 2,
            description = "The end of the test. With a prior, it gives elimination times.")
    @Nullable
    Double censorAt;

    @Option(names = "--now", paramLabel = "T", order = 3, description = "Use only what was known at this time.")
    @Nullable
    Double now;

    @Option(
            names = "--model",
            paramLabel = "exponential|weibull",
            order = 4,
            description = "The lifetimes' distribution (default: exponential).")
    String model = "exponential";

    @Option(
            names = "--shape",
            paramLabel = "B",
            order = 5,
            description = "The known Weibull shape (default: unknown, and integrated out).")
    @Nullable
    Double shape;

    @Option(names = "--confidence", paramLabel = "P", order = 22, description = "Of Gupta's subset (default: 0.9).")
    double confidence = 0.9;

    @Mixin
    RuleOptions ruleOptions = new RuleOptions();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    void run() {
        BayesRule rule = ruleOptions.rule();
        PerGroup<LifePrior> priors = new PerGroup<>("--prior", priorSpecs, LifePrior::parse);
        DataFile data = open(file, reading.options());
        boolean lives = priors.isEmpty()
                ? !data.holdsPassFail()
                : priors.values().stream().allMatch(prior -> prior.exponential().isPresent());
        if (lives && !data.holdsTotalTimes()) {
            new LifeSelection(this, rule, priors).run(censored(data, censorAt));
            return;
        }
        refuse("without single lifetimes", "--censor-at", "--now", "--model", "--shape", "--confidence");
        Require.that(
                !lives || !priors.isEmpty(),
                "--prior is needed for totals, such as inverse-gamma:2,M for a mean life near M");
        Require.that(
                priors.values().stream().allMatch(prior -> prior.belief().isPresent()),
                "--prior must be of one conjugate family for these data");
        PerGroup<Belief> beliefs =
                new PerGroup<>("--prior", priors.isEmpty() ? List.of("beta:1,1") : priorSpecs, Priors::parse);
        Map<String, Statistic> statistics = accept(data.statistics(beliefs.values(), beliefs::get));
        requireGroups(statistics.keySet());
        Descriptions.notePriors(report, beliefs.forAll(statistics.keySet()));
        Map<String, Belief> posteriors = new LinkedHashMap<>();
        statistics.forEach(
                (name, statistic) -> posteriors.put(name, beliefs.get(name).update(statistic)));
        describe(
                rule,
                rule.select(posteriors),
                Descriptions.quantity(beliefs.values().get(0)),
                (name, row) -> Descriptions.data(row, beliefs.get(name), statistics.getOrDefault(name, Statistic.NONE)),
                (name, row) -> {});
    }

    void requireGroups(Set<String> names) {
        Require.that(!names.isEmpty(), "%s: there are no rows below the header", file);
        Require.that(
                names.size() > 1,
                "%s: selection needs two groups or more, but there is only %s; name the groups' column with --group",
                file,
                names);
    }

    /** Writes the answer and the table; the two callbacks add columns before and after the posterior's. */
    void describe(
            BayesRule rule,
            Selection selection,
            String quantity,
            BiConsumer<String, Fields> before,
            BiConsumer<String, Fields> after) {
        Selection.Group winner = selection.group(selection.selected().get(0));
        String goal = rule.goal() == Goal.LARGEST ? "largest" : "smallest";
        report.say(
                selection.selected().size() == 1
                        ? "Group %s is best%s: its %s is estimated at %s, and it is the %s with probability %s."
                        : "Groups %s tie for best%s: the first's %s is estimated at %s, and it is the %s with probability %s.",
                Words.and(selection.selected()),
                now == null ? "" : " so far",
                quantity,
                mean(winner),
                goal,
                Words.percent(winner.probabilityBest()));
        List<Fields> rows = new ArrayList<>();
        for (Selection.Group group : selection.groups()) {
            Fields row = new Fields().put("name", "group", group.name());
            before.accept(group.name(), row);
            Figure chance = group.probabilityBest();
            row.put("posteriorMean", quantity, mean(group))
                    .put("probabilityBest", "P(best)", new Fields.Shown(chance, Words.percent(chance)))
                    .put("expectedLoss", "expected loss", group.expectedLoss());
            after.accept(group.name(), row);
            rows.add(row);
        }
        report.body()
                .data("selected", selection.selected())
                .data("loss", rule.loss().name())
                .data("best", goal);
        report.mainTable("groups", "", rows);
        report.assume(
                "Groups are independent. The choice has the least expected %s loss; probabilities and losses are integrated to 1e-6.",
                rule.loss().name());
        report.draw(() -> Descriptions.densities(
                quantity,
                selection.groups().stream()
                        .sorted(Comparator.comparingDouble(group -> rows.size() > Descriptions.MOST_DRAWN
                                ? group.expectedLoss().value()
                                : 0))
                        .map(group -> Map.entry(group.name(), group.posterior()))
                        .toList()));
    }

    private static Figure mean(Selection.Group group) {
        return new Figure(group.posterior().mean(), 0, group.probabilityBest().accuracy());
    }
}
