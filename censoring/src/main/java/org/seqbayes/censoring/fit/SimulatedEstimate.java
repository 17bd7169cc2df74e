package org.seqbayes.censoring.fit;

import org.seqbayes.core.Figure;

/**
 * A posterior median with its limits, each with the standard error of its simulation.
 *
 * @param median the estimate
 * @param lower the lower limit
 * @param upper the upper limit; the end of the quantity's range if only a lower one was asked for
 * @since 1.2
 */
public record SimulatedEstimate(Figure median, Figure lower, Figure upper) {}
