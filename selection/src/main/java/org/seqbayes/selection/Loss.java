package org.seqbayes.selection;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.ranking.GapLoss;

/**
 * What a choice costs, as a function of the gap between the best group's mean and the chosen group's.
 *
 * <pre>{@code
 * Loss capped = Loss.of("capped", gap -> Math.min(gap, 100));
 * BayesRule rule = BayesRule.of(capped);
 * }</pre>
 */
public final class Loss {
    /** The gap itself. The Bayes rule then picks the best posterior mean. */
    public static final Loss LINEAR = new Loss("linear", gap -> gap);

    /** The square of the gap. */
    public static final Loss SQUARED = new Loss("squared", gap -> gap * gap);

    /** One for any wrong choice. The Bayes rule then picks the group most likely to be best. */
    public static final Loss ZERO_ONE = new Loss("zero-one", gap -> 1);

    private final GapLoss function;

    private Loss(String name, DoubleUnaryOperator function) {
        this.function = new GapLoss(name, function);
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
        return function.name();
    }

    /** Returns the loss at a gap; it is 0 unless the gap is positive. */
    public double at(double gap) {
        return function.at(gap);
    }

    GapLoss function() {
        return function;
    }

    /** Returns whether the expected loss takes a double integral for each group, as all but two losses do. */
    boolean isNested() {
        return !equals(LINEAR) && !equals(ZERO_ONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Loss that && function.equals(that.function);
    }

    @Override
    public int hashCode() {
        return function.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
