package org.seqbayes.censoring.demonstration;

import java.util.OptionalDouble;
import org.seqbayes.core.support.Words;

/**
 * How a test goes at one true quality.
 *
 * @param quality the true mean life, or reliability
 * @param acceptProbability the chance of accepting
 * @param expectedFailures the mean failures by the end
 * @param expectedLength the mean total time on test, or the mean trials until the verdict is certain
 * @param expectedTime the mean time on the clock, where the units are known
 */
public record OperatingPoint(
        double quality,
        double acceptProbability,
        double expectedFailures,
        double expectedLength,
        OptionalDouble expectedTime) {
    @Override
    public String toString() {
        return Words.fill("%s is accepted with probability %s", quality, Words.percent(acceptProbability));
    }
}
