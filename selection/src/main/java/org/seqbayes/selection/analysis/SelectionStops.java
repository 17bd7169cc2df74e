package org.seqbayes.selection.analysis;

import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionStop;
import org.seqbayes.selection.stopping.ConfidenceStop;
import org.seqbayes.selection.stopping.GuaranteedStop;
import org.seqbayes.selection.stopping.LossStop;
import org.seqbayes.selection.stopping.PriceStop;

/**
 * The built-in ways to stop a {@link SequentialSelection}, to pair with any design or to call from a stop of your own.
 *
 * @see SelectionDesigns
 * @since 1.2
 */
public final class SelectionStops {
    private SelectionStops() {}

    /** Returns the stop that waits for the end of the budget. */
    public static SelectionStop atBudget() {
        return StoppingRule.NONE;
    }

    /** Returns the stop at a posterior probability, above 0.5, that the leader is the best. It is no guarantee. */
    public static SelectionStop atProbability(double probability) {
        return new ConfidenceStop(probability);
    }

    /** Returns the stop at which the choice has at most this expected loss. */
    public static SelectionStop atLoss(double loss) {
        return new LossStop(loss);
    }

    /** Returns the stop at which more tests cost more than they are worth, given the price of a cost of 1 in the unit of the means. */
    public static SelectionStop atPrice(double price) {
        return new PriceStop(price);
    }

    /** Returns the stop that, whatever the true means, ever names a wrong group with at most this chance, which is below 0.5. */
    public static SelectionStop guaranteed(double maxError) {
        return new GuaranteedStop(maxError);
    }
}
