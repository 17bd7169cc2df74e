package org.seqbayes.core.support;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.families.NormalGamma;

/**
 * The priors that data get when none is stated, each a named policy. An analysis asks here, and never makes up its own.
 *
 * <p>A lifetime has a unit, so no fixed proper prior suits all lifetimes. Their policies are kept with their mathematics, in the
 * modules that use this one:
 *
 * <ul>
 *   <li>A fit of each group on its own is flat in the logarithms of scale and shape, which makes its limits confidence limits too:
 *       {@code LifeDataAnalysis}.
 *   <li>A selection needs a finite mean life for a group with no failure, so it takes a scale from all groups' data: {@code
 *       censoring.models.DefaultPrior}.
 *   <li>The components of a series system take a scale from the system's data: {@code MaskedPosterior.defaultPrior}.
 * </ul>
 */
public final class DefaultPriors {
    /** An exposure too small to change any answer, which keeps the prior for counts proper. */
    private static final double NEGLIGIBLE_EXPOSURE = 1e-15;

    private static final List<Belief> RATE_SCALES = Stream.concat(
                    Stream.of(forCounts()),
                    IntStream.rangeClosed(-6, 6).mapToObj(power -> Priors.gamma(1, Math.pow(10, power))))
            .toList();

    private DefaultPriors() {}

    /**
     * Returns the uniform prior, for pass/fail trials. It favours no probability of success, and is proper, so a plan can draw true
     * values from it and an untested group has an estimate.
     */
    public static Belief forPassFail() {
        return Priors.beta(1, 1);
    }

    /**
     * Returns Jeffreys's prior, for counts: half an event in no exposure. It gives the same answer in any unit of exposure, but says
     * nothing sensible of a group that has none.
     */
    public static Belief forCounts() {
        return Priors.gamma(0.5, NEGLIGIBLE_EXPOSURE);
    }

    /**
     * Returns the priors over which a guarantee averages two groups' likelihood, the same one for both; none if their own prior will do. A nearly flat
     * prior would cost such a test dearly, so that for counts is joined by exponential ones for rates from 1e-6 to 1e6.
     */
    public static List<Belief> forEvidence(Belief prior) {
        return prior.equals(RATE_SCALES.get(0)) ? RATE_SCALES : List.of();
    }

    /**
     * Returns the prior for measurements that is flat in the mean and in the logarithm of the spread. It owes nothing to their unit or
     * origin, and makes the mean Student's t, as in the usual confidence interval (Jeffreys, 1961, section 3.41).
     */
    public static Belief forMeasurements() {
        return NormalGamma.flat(0, 0);
    }

    /**
     * Returns the prior for a group whose measurements are too few, or too alike, to show a spread. It is flat in the mean, and takes
     * the spread from the other groups.
     *
     * @param degrees the other groups' degrees of freedom
     * @param squares their sum of squares, each about its own mean
     */
    public static Belief forMeasurementsWithBorrowedSpread(double degrees, double squares) {
        return NormalGamma.flat(degrees, squares);
    }
}
