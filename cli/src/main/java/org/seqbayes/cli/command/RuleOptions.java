package org.seqbayes.cli.command;

import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;
import picocli.CommandLine.Option;

/** The flags that choose a Bayes rule. */
final class RuleOptions {
    @Option(
            names = "--loss",
            paramLabel = "linear|squared|zero-one",
            order = 20,
            description = "What a wrong choice costs: the gap to the best (default), its square, or 1.")
    String loss = "linear";

    @Option(
            names = "--best",
            paramLabel = "largest|smallest",
            order = 21,
            description = "Which mean is best (default: largest).")
    String best = "largest";

    BayesRule rule() {
        Loss chosen = switch (Task.choice("--loss", loss, "linear", "squared", "zero-one")) {
            case "linear" -> Loss.LINEAR;
            case "squared" -> Loss.SQUARED;
            default -> Loss.ZERO_ONE;
        };
        return BayesRule.of(chosen)
                .withGoal(
                        Task.choice("--best", best, "largest", "smallest").equals("largest")
                                ? Goal.LARGEST
                                : Goal.SMALLEST);
    }
}
