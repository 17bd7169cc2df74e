package org.seqbayes.cli.command.select;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.command.common.Flags;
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
    @Nullable
    String loss;

    @Option(
            names = "--best",
            paramLabel = "largest|smallest",
            order = 21,
            description = "Which mean is best (default: largest).")
    @Nullable
    String best;

    @Nullable
    Loss loss() {
        return loss == null
                ? null
                : Flags.choice("--loss", loss, List.of(Loss.LINEAR, Loss.SQUARED, Loss.ZERO_ONE), Loss::name);
    }

    @Nullable
    Goal goal() {
        return best == null ? null : Flags.choice("--best", best, Goal.class);
    }
}
