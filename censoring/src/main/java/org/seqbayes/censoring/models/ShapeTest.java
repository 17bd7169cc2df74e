package org.seqbayes.censoring.models;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * A likelihood-ratio test about the shape, with a scale for each group: of a Weibull shape that is assumed, or of one shape for all groups.
 *
 * @param shape that all groups share, by maximum likelihood; the end of the range searched if there is no maximum
 * @param gain the log-likelihood of the wider model, less that of the one assumed
 * @param degrees the further parameters of the wider model
 */
public record ShapeTest(double shape, double gain, int degrees) {
    private static final ShapePrior RANGE = new ShapePrior(-Math.log(1e4), Math.log(1e4), logShape -> 0);
    private static final double LEVEL = 0.05;

    /** The level at which an assumed shape is rejected. The p-value is a little small in the smallest samples. */
    private static final double STRICT_LEVEL = 0.015;

    /** Equal times make the likelihood unbounded, but rounding alone makes a few. */
    private static final int FEWEST_TIES = 3;

    /** Returns the Weibull likelihoods of groups of exact lives. */
    public static List<LifeLikelihood> weibull(Collection<Lifetimes> groups) {
        return LifeLikelihood.ofGroups(
                LifetimeModels.WEIBULL, groups.stream().map(Inspections::of).toList());
    }

    /** Returns the test of a Weibull shape on the profile likelihood, or nothing if no unit failed at a positive time. */
    public static Optional<ShapeTest> of(List<LifeLikelihood> groups, double assumedShape) {
        return of(groups, assumedShape, data -> 0);
    }

    /** Returns the test of a Weibull shape on the modified profile likelihood, which keeps its level with few failures or many groups. */
    public static Optional<ShapeTest> modified(List<LifeLikelihood> groups, double assumedShape) {
        return of(groups, assumedShape, ShapeTest::usedUp);
    }

    /**
     * Fitting a group's scale uses up one failure if its test ended on one, and otherwise about the share of its units that failed. Only
     * exact times are used up: intervals may say nothing of the shape, and the correction alone would then reject it.
     */
    private static double usedUp(Inspections data) {
        List<Lifetimes.Entry> entries = data.exact().entries();
        boolean endedOnAFailure =
                data.intervals().isEmpty() && entries.get(entries.size() - 1).failures() > 0;
        return endedOnAFailure ? 1 : (double) data.exact().failures() / (double) data.units();
    }

    private static Optional<ShapeTest> of(
            List<LifeLikelihood> groups, double assumedShape, ToDoubleFunction<Inspections> usedUp) {
        List<LifeLikelihood> informative =
                groups.stream().filter(LifeLikelihood::hasPeak).toList();
        double spare = informative.stream()
                .map(LifeLikelihood::data)
                .mapToDouble(
                        data -> (double) (data.failures() - data.exact().failuresAt(0)) - usedUp.applyAsDouble(data))
                .sum();
        if (spare <= 0) {
            return Optional.empty();
        }
        DoubleUnaryOperator profile = profile(informative, usedUp);
        double best = RANGE.peak(profile);
        if (best == RANGE.to() && spare < FEWEST_TIES) {
            return Optional.empty();
        }
        double gain = profile.applyAsDouble(best) - profile.applyAsDouble(Math.log(assumedShape));
        return Optional.of(new ShapeTest(Math.exp(best), Math.max(0, gain), 1));
    }

    /** Returns the log-likelihood of a shape's logarithm, with each group's scale at its best. */
    private static DoubleUnaryOperator profile(List<LifeLikelihood> groups, ToDoubleFunction<Inspections> usedUp) {
        double lost =
                groups.stream().map(LifeLikelihood::data).mapToDouble(usedUp).sum();
        return logShape -> {
            LifeLaw law = LifeLaw.of(groups.get(0).model(), Math.exp(logShape));
            return groups.stream().mapToDouble(group -> group.profile(law)).sum() - lost * Math.log(law.slope());
        };
    }

    /** Returns the modified test of a Weibull shape, if the data reject that shape. Every analysis that assumes one asks this. */
    public static Optional<ShapeTest> rejection(List<LifeLikelihood> groups, double assumedShape) {
        return modified(groups, assumedShape).filter(test -> test.pValue() < STRICT_LEVEL);
    }

    /**
     * Returns the test that groups share a shape, under any model, if two of them have the failures to show their own. The statistic is
     * divided by a Bartlett factor for the failures in each group, as for normal variances.
     */
    public static Optional<ShapeTest> ofCommonShape(List<LifeLikelihood> groups) {
        List<LifeLikelihood> shown = groups.stream()
                .filter(group -> group.hasPeak() && group.data().failures() > 1)
                .toList();
        if (shown.size() < 2) {
            return Optional.empty();
        }
        ShapePrior range = ShapePrior.flat(shown.get(0).model());
        double separate = 0;
        double inverseFailures = 0;
        for (LifeLikelihood group : shown) {
            DoubleUnaryOperator own = profile(List.of(group), ShapeTest::usedUp);
            separate += own.applyAsDouble(range.peak(own));
            inverseFailures += 1 / ((double) group.data().failures() - usedUp(group.data()));
        }
        DoubleUnaryOperator common = profile(shown, ShapeTest::usedUp);
        double best = range.peak(common);
        double factor = 1 + inverseFailures / (3.0 * (shown.size() - 1));
        return Optional.of(new ShapeTest(
                Math.exp(best), Math.max(0, separate - common.applyAsDouble(best)) / factor, shown.size() - 1));
    }

    /**
     * Warns if exact lifetimes reject the Weibull shape that an analysis assumes.
     *
     * @param advice a sentence's template, on what follows and what to do
     */
    public static void warnIfRejected(Collection<Lifetimes> groups, double assumedShape, String advice, Notes notes) {
        rejection(weibull(groups), assumedShape)
                .ifPresent(test -> test.failed(assumedShape, advice).make(notes));
    }

    /** Returns the check in which this test rejects a Weibull shape. The advice is a sentence's template, on what follows and what to do. */
    public Check failed(double assumedShape, String advice) {
        String evidence = hasMaximum()
                ? "the data show a Weibull shape near " + Numbers.rounded(shape, 3) + ", " + Check.quote(pValue())
                : "the failures all come at one time";
        return Check.ofModel()
                .failsIf(
                        true,
                        "%s is rejected (%s), %s",
                        assumedShape == 1 ? "The exponential model" : "The Weibull shape of " + Words.of(assumedShape),
                        evidence,
                        Message.of(advice));
    }

    /** Returns whether a shape fits best. None does if units failed only at each group's last time. */
    public boolean hasMaximum() {
        return shape > Math.exp(RANGE.from()) && shape < Math.exp(RANGE.to());
    }

    /** Returns the p-value by the chi-squared approximation. */
    public double pValue() {
        return Distributions.gamma(degrees / 2.0, 1).survival(gain);
    }

    /** Returns whether the p-value is below 5 %. */
    public boolean isSignificant() {
        return pValue() < LEVEL;
    }
}
