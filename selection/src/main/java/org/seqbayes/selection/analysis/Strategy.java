package org.seqbayes.selection.analysis;

import java.util.OptionalDouble;
import org.seqbayes.selection.analysis.SelectionAdvice.Reason;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.stopping.ConfidenceStop;
import org.seqbayes.selection.stopping.GuaranteedStop;
import org.seqbayes.selection.stopping.LossStop;

/**
 * A design with its way to stop, under the name that reports use.
 *
 * @param design not yet prepared
 */
record Strategy(String name, Design design, StoppingRule stop) {
    /** Returns the level of a stop at a posterior probability. */
    OptionalDouble level() {
        return stop instanceof ConfidenceStop ? stop.threshold() : OptionalDouble.empty();
    }

    boolean isGuaranteed() {
        return stop instanceof GuaranteedStop;
    }

    boolean stopsEarly() {
        return !stop.equals(StoppingRule.NONE);
    }

    /** Returns the reason for which it ends when its rule is met. */
    Reason reasonToStop() {
        if (stop instanceof ConfidenceStop || stop instanceof LossStop) {
            return stop instanceof ConfidenceStop ? Reason.STOP_AT : Reason.MAX_LOSS;
        }
        if (stop.price() > 0) {
            return Reason.PRICE;
        }
        return isGuaranteed() ? Reason.MAX_ERROR : Reason.OWN_STOP;
    }
}
