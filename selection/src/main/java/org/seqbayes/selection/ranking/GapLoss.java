package org.seqbayes.selection.ranking;

import java.util.function.DoubleUnaryOperator;

/** A loss as the engines need it: a function of the gap to the best, and a name for refusals. */
public record GapLoss(String name, DoubleUnaryOperator function) {
    /** Returns the loss at a gap; it is 0 unless the gap is positive. */
    public double at(double gap) {
        return gap > 0 ? function.applyAsDouble(gap) : 0;
    }

    /** Returns the refusal of this loss where it has no expectation. */
    public IllegalArgumentException infinite(String cause) {
        return new IllegalArgumentException("the " + name + " loss has an infinite expectation, because " + cause
                + "; use a prior with a lighter tail, or the zero-one loss");
    }
}
