package org.seqbayes.core;

import java.util.Optional;

/**
 * How one group stands against a control.
 *
 * @param probabilityBetter the posterior probability that its value is the better one
 * @param difference its value less the control's
 * @param ratio its value over the control's, where both are positive
 * @since 1.2
 */
public record ControlComparison(Figure probabilityBetter, Interval difference, Optional<Interval> ratio) {
    /**
     * A posterior median, and credible limits with equal tails.
     *
     * @param median the estimate
     * @param lower the lower limit
     * @param upper the upper limit
     */
    public record Interval(Figure median, Figure lower, Figure upper) {}
}
