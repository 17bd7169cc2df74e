package org.seqbayes.censoring.lifetest.engine;

import java.util.Arrays;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Quadrature;

/**
 * The chance that a total-time test without replacement is still running at a time on the clock, taken as the unit.
 *
 * <p>With k failures by then, the total time is n − k plus the sum of k exponential lives cut off at 1. The usual
 * formula for that sum alternates in sign and loses every digit beyond a few dozen failures. Its density is a tilted
 * B-spline, whose Cox–de Boor recurrence has only positive terms.
 */
public final class WaitingTimeTail {
    private WaitingTimeTail() {}

    /** Takes the failure rate, and the total time that accepts, which is at most the number of units. */
    public static double probability(long units, int rejectAt, double rate, double totalTime) {
        Distribution count = Distributions.binomial((double) units, -Math.expm1(-rate));
        double[] masses = new double[rejectAt];
        Arrays.setAll(masses, count::density);
        // With k failures the test runs on while their lives sum to less than k − deficit.
        double deficit = Math.max(0, (double) units - totalTime);
        long whole = (long) Math.ceil(deficit);
        double cut = (double) whole - deficit;
        return Math.min(
                1,
                Quadrature.integrate(part -> density(part, masses, rate, whole - 1), 1e-11, 0, cut)
                        + Quadrature.integrate(part -> density(part, masses, rate, whole), 1e-11, cut, 1));
    }

    /** Sums, over k and over j &lt; k − skipped, the chance of k failures times the density of their sum at j + part. */
    private static double density(double part, double[] masses, double rate, long skipped) {
        double scale = rate / -Math.expm1(-rate);
        double decay = Math.exp(-rate);
        double[] densities = new double[masses.length];
        densities[0] = scale * Math.exp(-rate * part);
        double sum = 0;
        for (int k = 1; k < masses.length; k++) {
            for (int j = k - 1; j >= 0 && k > 1; j--) {
                double shorter = j == 0 ? 0 : densities[j - 1];
                double next = scale / (k - 1) * ((j + part) * densities[j] + (k - j - part) * decay * shorter);
                densities[j] = next > 1e-280 ? next : 0;
            }
            for (int j = 0; j < Math.min(k, k - skipped); j++) {
                sum += masses[k] * densities[j];
            }
        }
        return sum;
    }
}
