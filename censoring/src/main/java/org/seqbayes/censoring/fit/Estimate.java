package org.seqbayes.censoring.fit;

import java.util.OptionalDouble;
import org.seqbayes.core.support.Words;

/**
 * A posterior median with its limits. Where the data bound a quantity on one side only, or one limit was asked for, the other is
 * the end of its range.
 *
 * @param median absent if nothing has failed, when only a limit is known
 * @param lower the lower limit
 * @param upper the upper limit, which may be infinite
 */
public record Estimate(OptionalDouble median, double lower, double upper) {
    @Override
    public String toString() {
        return Words.fill("%s (%s to %s)", median.isPresent() ? median.getAsDouble() : "no estimate", lower, upper);
    }
}
