package org.seqbayes.selection;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.internal.Require;

/** What a choice costs, as a function of the gap between the best group's mean and the chosen group's. */
public final class Loss {
    /** The gap itself. The Bayes rule then picks the best posterior mean. */
    public static final Loss LINEAR = new Loss("linear", gap -> gap);

    /** The square of the gap. */
    public static final Loss SQUARED = new Loss("squared", gap -> gap * gap);

    /** One for any wrong choice. The Bayes rule then picks the group most likely to be best. */
    public static final Loss ZERO_ONE = new Loss("zero-one", gap -> 1);

    private final String name;
    private final DoubleUnaryOperator function;

    private Loss(String name, DoubleUnaryOperator function) {
        this.name = name;
        this.function = function;
    }

    /** Returns a loss of your own. The function must be 0 at 0 and never decrease, which is spot-checked. */
    public static Loss of(String name, DoubleUnaryOperator function) {
        double last = function.applyAsDouble(0);
        Require.that(last == 0, "the %s loss must be 0 at a gap of 0, but is %s", name, last);
        for (int power = -80; power <= 80; power++) {
            double gap = Math.scalb(1.0, power);
            double loss = function.applyAsDouble(gap);
            Require.that(loss >= last, "the %s loss must never decrease, but falls to %s at %s", name, loss, gap);
            last = loss;
        }
        return new Loss(name, function);
    }

    /** Returns the name that messages and reports use. */
    public String name() {
        return name;
    }

    /** Returns the loss at a gap; it is 0 unless the gap is positive. */
    public double at(double gap) {
        return gap > 0 ? function.applyAsDouble(gap) : 0;
    }

    IllegalArgumentException infinite(String cause) {
        return new IllegalArgumentException("the " + name + " loss has an infinite expectation, because " + cause
                + "; use a prior with a lighter tail, or the zero-one loss");
    }

    @Override
    public String toString() {
        return name;
    }
}
