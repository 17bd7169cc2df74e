package org.seqbayes.censoring.masked;

import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * What the data say of one cause's, or population's, chance of failing by a time.
 *
 * @param name the cause
 * @param lowerCdf the least that its estimate can be, over every way of assigning the masked rows; exact
 * @param upperCdf the most
 * @param lower the lower confidence limit; approximate
 * @param upper the upper one
 */
public record Unreliability(String name, double lowerCdf, double upperCdf, double lower, double upper) {
    /** Returns whether a confidence limit lies inside the masking bounds, so that it understates what is unknown. */
    public boolean limitsInsideBounds() {
        return lower > lowerCdf + 1e-12 || upper < upperCdf - 1e-12;
    }

    /** Returns whether the limits can be trusted and show a reliability above this one. Limits with no width show nothing. */
    public boolean isGood(double reliability) {
        return upper < 1 - Require.within("reliability", reliability, 0, 1) && lower < upper && !limitsInsideBounds();
    }

    @Override
    public String toString() {
        return name + ": bounds " + range(lowerCdf, upperCdf) + ", limits " + range(lower, upper);
    }

    private static String range(double low, double high) {
        return Numbers.rounded(low, 3) + " to " + Numbers.rounded(high, 3);
    }
}
