package org.seqbayes.selection.steering;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.Erfcx;
import org.seqbayes.core.Distribution;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Step;
import org.seqbayes.selection.sequential.SelectionState;

/**
 * Top-two Thompson sampling (Russo, 2020): draws every mean from its posterior, and on the toss of a coin tests the winner, or draws
 * again until another group wins. Once one group nearly always wins that takes too long, and the challenger is drawn in proportion
 * to its chance of beating the winner, by the normal approximation. It does not weigh costs.
 *
 */
public record TopTwoThompson() implements Design {
    private static final int REDRAWS = 10;

    @Override
    public int next(Experiment state) {
        state.charge(Step.DRAWS);
        int first = state.firstTest();
        if (first != STOP) {
            return first;
        }
        Distribution[] posteriors = new Distribution[state.groups()];
        Arrays.setAll(posteriors, group -> state.posterior(group).distribution());
        IntToDoubleFunction draw = group -> state.sign() * posteriors[group].draw(state.random());
        int winner = state.highest(draw);
        if (state.random().nextBoolean()) {
            return winner;
        }
        for (int redraw = 0; redraw < REDRAWS; redraw++) {
            int challenger = state.highest(draw);
            if (challenger != winner) {
                return challenger;
            }
        }
        // The largest of log weight plus a Gumbel variable is a draw in proportion to the weights.
        return state.highest(group -> group == winner
                ? Double.NEGATIVE_INFINITY
                : logChanceToBeat(state, group, winner)
                        - Math.log(state.random().nextExponential()));
    }

    private static double logChanceToBeat(SelectionState state, int group, int winner) {
        double x = Math.max(0, state.merit(winner) - state.merit(group))
                / Math.sqrt(2 * (state.variance(winner) + state.variance(group)));
        return Math.log(Erfcx.value(x) / 2) - x * x;
    }

    @Override
    public String name() {
        return "thompson";
    }
}
