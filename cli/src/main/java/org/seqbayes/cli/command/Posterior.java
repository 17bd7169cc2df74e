package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.input.DataFile;
import org.seqbayes.cli.report.Fields;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "posterior",
        description = "What is known about each group now.",
        footer = "  seqbayes posterior docs/examples/pass-fail.csv --prior beta:1,1")
final class Posterior extends Task {
    @Parameters(paramLabel = "DATA", description = "The data file, or - for standard input.")
    String file = "";

    @Option(names = "--prior", required = true, paramLabel = "SPEC", description = Descriptions.PRIOR_HELP)
    List<String> priorSpecs = new ArrayList<>();

    @Option(names = "--confidence", paramLabel = "P", description = "The probability in each interval (default: 0.95).")
    double confidence = 0.95;

    @Option(
            names = "--predict",
            paramLabel = "SIZE",
            description = "Also predict the total of a further sample of this size.")
    @Nullable
    Double predict;

    @Option(names = "--censor-at", paramLabel = "T", description = "Censor lifetimes at this time.")
    @Nullable
    Double censorAt;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    void run() {
        double tail = (1 - Require.probability("confidence", confidence)) / 2;
        PerGroup<Belief> specs = new PerGroup<>("--prior", priorSpecs, Priors::parse);
        DataFile opened = open(file, reading.options());
        Map<String, Statistic> data = accept(censored(opened, censorAt).statistics(specs.values(), specs::get));
        Require.that(!data.isEmpty(), "%s: there are no rows below the header", file);
        Map<String, Belief> priors = specs.forAll(data.keySet());
        boolean alike = priors.values().stream()
                        .map(prior -> prior.family().name())
                        .distinct()
                        .count()
                == 1;
        String quantity = alike ? Descriptions.quantity(specs.values().get(0)) : "mean";
        List<Fields> rows = new ArrayList<>();
        Map<String, Distribution> posteriors = new LinkedHashMap<>();
        data.forEach((name, statistic) -> {
            Belief prior = specs.get(name);
            Belief posterior = prior.update(statistic);
            Distribution law = posterior.distribution();
            posteriors.put(name, law);
            Fields row = new Fields().put("name", "group", name);
            (alike
                            ? Descriptions.data(row, prior, statistic)
                            : row.put("size", "size", statistic.size()).put("total", "total", statistic.total()))
                    .put("mean", "mean", posterior.mean())
                    .put("sd", "sd", Math.sqrt(posterior.variance()))
                    .put("lower", "lower", law.quantile(tail))
                    .put("upper", "upper", law.upperQuantile(tail))
                    .put("description", "posterior", Priors.describe(posterior))
                    .data("posterior", Descriptions.parameters(posterior))
                    .data("logMarginalLikelihood", prior.logMarginalLikelihood(statistic));
            if (predict != null) {
                Distribution next = posterior.predictive(Require.positive("predict", predict));
                row.put(
                        "predictive",
                        "",
                        new Fields()
                                .put("mean", "predicted", next.mean())
                                .put("lower", "from", next.quantile(tail))
                                .put("upper", "to", next.upperQuantile(tail)));
            }
            rows.add(row);
        });
        answer(quantity, List.copyOf(posteriors.entrySet()), tail);
        report.body().data("confidence", confidence);
        report.mainTable("groups", "", rows);
        Descriptions.notePriors(report, priors);
        report.assume(
                "Groups are independent. Intervals hold %s of the probability, with equal tails.",
                Words.percent(confidence));
        report.draw(() -> Descriptions.densities(quantity, List.copyOf(posteriors.entrySet())));
    }

    private void answer(String quantity, List<Map.Entry<String, Distribution>> groups, double tail) {
        if (groups.size() == 1) {
            Distribution only = groups.get(0).getValue();
            report.say(
                    "The %s is estimated at %s, and lies between %s and %s with probability %s.",
                    quantity, only.mean(), only.quantile(tail), only.upperQuantile(tail), Words.percent(confidence));
            return;
        }
        var sorted = groups.stream()
                .sorted(Comparator.comparingDouble(group -> group.getValue().mean()))
                .toList();
        var top = sorted.get(sorted.size() - 1);
        report.say(
                "The estimated %s runs from %s for %s to %s for %s.",
                quantity,
                sorted.get(0).getValue().mean(),
                sorted.get(0).getKey(),
                top.getValue().mean(),
                top.getKey());
    }
}
