package org.seqbayes.report.describe;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.ClassicalChoices;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.ModelCheck;
import org.seqbayes.selection.analysis.LifetimeFindings;

/** Describes what single lifetimes add to a selection: the early rule, the classical rules and the model check. */
final class LifetimeFindingsDescription {
    private LifetimeFindingsDescription() {}

    static void describe(LifetimeFindings findings, Goal goal, Document document) {
        Optional<EarlyRule.Monitor> early = findings.earlyRule();
        Optional<ModelCheck> check = findings.modelCheck();
        document.body()
                .data("decided", early.map(monitor -> monitor.decidedAt().isPresent()))
                .data("decidedAt", early.map(EarlyRule.Monitor::decidedAt).orElse(OptionalDouble.empty()))
                .data("contenders", early.map(EarlyRule.Monitor::contenders))
                .put("classical", "Classical rules, for exponential lifetimes", classical(findings, goal))
                .put(
                        "modelCheck",
                        "Are the lifetimes exponential?",
                        new Fields()
                                .put("weibullShape", "Weibull shape (1 if so)", check.map(ModelCheck::weibullShape))
                                .put("pValue", "p-value", check.map(ModelCheck::pValue))
                                .data("exponentialRejected", check.map(made -> findings.exponentialRejected())));
        early.ifPresent(monitor -> {
            stop(monitor, findings.censorAt().orElseThrow(), document);
            document.draw(() -> timeline(monitor, findings.data().keySet()));
        });
    }

    private static void stop(EarlyRule.Monitor monitor, double end, Document document) {
        if (monitor.decidedAt().isEmpty()) {
            document.say("The test must go on: %s can still win.", Words.and(monitor.contenders()));
        } else if (monitor.decidedAt().getAsDouble() == end) {
            document.say("The test had to run to its end at %s.", document.time(end));
        } else {
            document.say(
                    monitor.now() < end
                            ? "The test can stop: the choice has been fixed since %s, and would be the same at %s."
                            : "The test could have stopped at %s instead of %s, with the same choice.",
                    document.time(monitor.decidedAt().getAsDouble()),
                    document.time(end));
        }
    }

    private static Chart timeline(EarlyRule.Monitor monitor, Set<String> names) {
        Chart chart = new Chart("How long each group could still win", "time", "");
        names.stream()
                .sorted(Comparator.comparingDouble(
                        name -> -monitor.eliminatedAt(name).orElse(Double.POSITIVE_INFINITY)))
                .limit(2 * Charts.MOST_DRAWN)
                .forEach(name -> {
                    OptionalDouble out = monitor.eliminatedAt(name);
                    chart.bar(name, out.isPresent() ? "eliminated" : "never eliminated", out.orElse(monitor.now()));
                });
        return chart;
    }

    private static Fields classical(LifetimeFindings findings, Goal goal) {
        ClassicalChoices choices = findings.classical();
        return new Fields()
                .put("largestEstimate", Words.name(goal) + " estimate", choices.largestEstimate())
                .put(
                        "fewestFailures",
                        goal == Goal.LARGEST ? "fewest failures" : "most failures",
                        choices.fewestFailures())
                .put(
                        "subset",
                        "Gupta's " + Words.level(findings.subsetConfidence()) + " subset"
                                + (choices.subsetGuaranteed() ? "" : " (not guaranteed)"),
                        choices.subset())
                .data("subsetConstant", choices.subsetConstant())
                .data("subsetGuaranteed", choices.subsetGuaranteed());
    }
}
