package org.seqbayes.censoring.models;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.Erfc;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * The likelihood-ratio test of an assumed Weibull shape, with a scale for each group and one shape for all.
 *
 * @param shape by maximum likelihood; the end of the range searched if there is no maximum
 * @param gain the log-likelihood there, less that at the assumed shape
 *
 */
public record ShapeTest(double shape, double gain) {
    private static final double WIDEST = 1e4;
    private static final double LEVEL = 0.02;

    /** Equal times make the likelihood unbounded, but rounding alone makes a few. */
    private static final int FEWEST_TIES = 3;

    /** Returns the test on the profile likelihood, or nothing if no unit failed at a positive time. */
    public static Optional<ShapeTest> of(Collection<Lifetimes> groups, double assumedShape) {
        return of(groups, assumedShape, group -> 0);
    }

    /**
     * Returns the test on the modified profile likelihood, which keeps its level with few failures or many groups. Fitting a
     * group's scale uses up one failure if its test ended on one, and otherwise about the share of its units that failed.
     */
    public static Optional<ShapeTest> modified(Collection<Lifetimes> groups, double assumedShape) {
        return of(
                groups,
                assumedShape,
                group -> group.entries().get(group.entries().size() - 1).failures() > 0
                        ? 1
                        : (double) group.failures() / (double) group.units());
    }

    private static Optional<ShapeTest> of(
            Collection<Lifetimes> groups, double assumedShape, ToDoubleFunction<Lifetimes> usedUp) {
        double resolution = WeibullSample.resolution(groups);
        List<Lifetimes> informative = groups.stream()
                .filter(group -> group.failures() > 0 && group.totalTime() > 0)
                .toList();
        List<WeibullSample> samples = informative.stream()
                .map(group -> new WeibullSample(group, resolution))
                .toList();
        double lost = informative.stream().mapToDouble(usedUp).sum();
        double spare = samples.stream().mapToDouble(sample -> sample.failures).sum() - lost;
        if (spare <= 0) {
            return Optional.empty();
        }
        double shape = bestShape(trial -> profile(samples, trial).slope - lost / trial);
        if (shape >= WIDEST && spare < FEWEST_TIES) {
            return Optional.empty();
        }
        double gain = profile(samples, shape).value
                - profile(samples, assumedShape).value
                - lost * Math.log(shape / assumedShape);
        return Optional.of(new ShapeTest(shape, Math.max(0, gain)));
    }

    /**
     * Warns if lifetimes reject the shape that an analysis assumes.
     *
     * @param advice a sentence's template, on what follows and what to do
     */
    public static void warnIfRejected(Collection<Lifetimes> groups, double assumedShape, String advice, Notes notes) {
        modified(groups, assumedShape)
                .filter(ShapeTest::rejects)
                .ifPresent(test -> notes.warn(
                        Note.Kind.MODEL,
                        "%s is rejected (%s), %s",
                        assumedShape == 1 ? "The exponential model" : "The Weibull shape of " + Words.of(assumedShape),
                        test.evidence(),
                        Message.of(advice)));
    }

    /** Returns whether a shape fits best. None does if units failed only at each group's last time. */
    public boolean hasMaximum() {
        return shape > 1 / WIDEST && shape < WIDEST;
    }

    /** Returns the p-value by the chi-squared approximation. */
    public double pValue() {
        return Erfc.value(Math.sqrt(gain));
    }

    /** The level allows for the chi-squared approximation, so that at most one exponential sample in twenty is rejected. */
    boolean rejects() {
        return pValue() < LEVEL;
    }

    private String evidence() {
        return hasMaximum()
                ? "the data show a Weibull shape near " + Numbers.rounded(shape, 3) + ", p = ~"
                        + Numbers.rounded(Math.max(pValue(), 1e-300), 2)
                : "the failures all come at one time";
    }

    /** The profile likelihood is concave, so its slope has one root at most. */
    private static double bestShape(DoubleUnaryOperator slope) {
        double low = 0.5;
        double high = 2;
        while (low > 1 / WIDEST && slope.applyAsDouble(low) <= 0) {
            high = low;
            low /= 4;
        }
        while (high < WIDEST && slope.applyAsDouble(high) >= 0) {
            low = high;
            high *= 4;
        }
        if (low <= 1 / WIDEST || high >= WIDEST) {
            return high >= WIDEST ? WIDEST : 1 / WIDEST;
        }
        return Roots.solve(slope, low, high);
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
