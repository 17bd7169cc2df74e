package org.seqbayes.core.analysis;

import java.util.Locale;
import org.seqbayes.core.Belief;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.PassFailBelief;

/** What a group's mean is a mean of. Later releases may add quantities. */
public enum Quantity {
    /** Of pass/fail trials. */
    PROBABILITY_OF_SUCCESS,
    /** Of lifetimes. */
    MEAN_LIFE,
    /** Of anything else. */
    MEAN;

    /** Returns the quantity that a belief is about. */
    public static Quantity of(Belief belief) {
        if (belief instanceof Mixture mixture) {
            return of(mixture.parts().get(0));
        }
        if (belief instanceof PassFailBelief) {
            return PROBABILITY_OF_SUCCESS;
        }
        return belief instanceof LifetimeBelief ? MEAN_LIFE : MEAN;
    }

    /** Returns it in words, such as "mean life". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
