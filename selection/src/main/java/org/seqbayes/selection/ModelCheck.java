package org.seqbayes.selection;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfc;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.selection.models.WeibullSample;

/**
 * Whether lifetimes look exponential: a Weibull fit with a scale for each group and one shape, tested against shape 1.
 *
 * <pre>{@code
 * Map<String, Lifetimes> data = Map.of("A", Lifetimes.ofFailures(3, 8, 20), "B", Lifetimes.ofFailures(1, 2, 6));
 * boolean rejected = ModelCheck.of(data.values()).orElseThrow().pValue().value() < 0.05;
 * }</pre>
 *
 * @param weibullShape the common shape, by maximum likelihood
 * @param pValue of the likelihood ratio, from the chi-squared approximation with one degree of freedom
 * @param resolution present if a unit failed at time 0, which was then taken as failed by this time
 */
public record ModelCheck(double weibullShape, Figure pValue, OptionalDouble resolution) {
    private static final double WIDEST = 1e4;

    /** Returns the check, or nothing if no shape fits: when nothing failed, say, or only at each group's last time. */
    public static Optional<ModelCheck> of(Collection<Lifetimes> groups) {
        double resolution = WeibullSample.resolution(groups);
        List<WeibullSample> samples = Groups.inOrder(groups).stream()
                .filter(group -> group.failures() > 0 && group.totalTime() > 0)
                .map(group -> new WeibullSample(group, resolution))
                .toList();
        // The profile likelihood is concave, so its slope has one root at most.
        double low = 0.5;
        double high = 2;
        while (low > 1 / WIDEST && profile(samples, low).slope <= 0) {
            high = low;
            low /= 4;
        }
        while (high < WIDEST && profile(samples, high).slope >= 0) {
            low = high;
            high *= 4;
        }
        if (low <= 1 / WIDEST || high >= WIDEST) {
            return Optional.empty();
        }
        double shape = Roots.solve(b -> profile(samples, b).slope, low, high);
        double gain = Math.max(0, profile(samples, shape).value - profile(samples, 1).value);
        return Optional.of(new ModelCheck(
                shape,
                Figure.approximate(Erfc.value(Math.sqrt(gain))),
                WeibullSample.anyFailedAtZero(groups) ? OptionalDouble.of(resolution) : OptionalDouble.empty()));
    }

    private record Profile(double value, double slope) {}

    /** The log-likelihood at a shape, up to a constant, with each group's rate at its best. */
    private static Profile profile(List<WeibullSample> samples, double shape) {
        double value = 0;
        double slope = 0;
        for (WeibullSample sample : samples) {
            WeibullSample.Exposure exposure = sample.exposure(shape);
            double early = Math.exp(shape * sample.logResolution);
            // The failures expected at the best rate: those at positive times, and part of each one at 0.
            double expected = sample.zeros == 0
                    ? sample.failures
                    : Roots.solve(
                            count -> sample.failures + sample.zeros * share(count * early / exposure.total()) - count,
                            sample.failures,
                            sample.failures + sample.zeros);
            double rate = expected / exposure.total();
            value += sample.failures * Math.log(shape * rate) + shape * sample.sumOfLogs - expected;
            slope += sample.failures / shape + sample.sumOfLogs - rate * exposure.slope();
            if (sample.zeros > 0) {
                value += sample.zeros * Math.log(-Math.expm1(-rate * early));
                slope += (expected - sample.failures) * sample.logResolution;
            }
        }
        return new Profile(value, slope);
    }

    /** Returns x/(eˣ − 1), the slope of log(1 − e⁻ˣ) in log x. */
    private static double share(double x) {
        return x == 0 ? 1 : x / Math.expm1(x);
    }
}
