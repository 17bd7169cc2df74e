package org.seqbayes.censoring.models;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * A prior from two percentiles of a life, such as B10. At each shape, that life raised to the law's {@linkplain LifeLaw#slope slope} has
 * the inverse-gamma distribution with those percentiles. For Weibull lives that is the conjugate prior.
 *
 * @param life the mean life or a B-life
 */
public record LifePrior(Percentile low, Percentile high, LifeEstimand life) implements ScalePrior {
    /** The range in which the logarithm of the inverse-gamma shape is sought. */
    private static final double LEAST = -9;

    private static final double MOST = 25;

    /** A prior whose median life is off by more than this factor may be in the wrong unit. */
    private static final double FAR_OFF = 5;

    /** Returns the prior for a question. One about a reliability names no life, so there it is on the mean life. */
    public static LifePrior of(Prior prior, LifeEstimand asked) {
        List<Percentile> stated = prior.percentilesOfLife();
        return new LifePrior(
                stated.get(0), stated.get(1), asked instanceof LifeEstimand.Percentile ? asked : LifeEstimand.mean());
    }

    /** Returns a prior on a life as the conjugate prior that it is, if the model has a known Weibull shape; any other as it is. */
    public static Prior resolve(Prior prior, LifetimeModel model, LifeEstimand asked) {
        if (prior.percentilesOfLife().isEmpty() || LifetimeModels.power(model).isEmpty()) {
            return prior;
        }
        LifePrior own = of(prior, asked);
        LifeLaw law = LifeLaw.of(model);
        double shape = own.shapeAt(law.slope());
        double scale = Math.exp(own.logScaleOnClock(law, shape));
        Require.that(
                scale > 1e-290 && scale < 1e290,
                "the lives of {withLifePrior} overflow at the shape %s; use another time unit",
                law.slope());
        return Prior.of(Priors.inverseGamma(shape, scale));
    }

    /** States which life the priors that were given by percentiles are about. */
    public static void explain(Collection<Prior> priors, LifeEstimand asked, Notes notes) {
        priors.stream()
                .filter(prior -> !prior.percentilesOfLife().isEmpty())
                .distinct()
                .map(prior -> of(prior, asked))
                .forEach(prior -> notes.assume(
                        Note.Kind.PRIOR,
                        "Beforehand the %s is below %s with probability %s, and below %s with probability %s.",
                        prior.life.name(),
                        prior.low.value(),
                        Words.level(prior.low.probability()),
                        prior.high.value(),
                        Words.level(prior.high.probability())));
    }

    /**
     * Warns of a prior on scale^shape that puts the mean life far from where it is expected, and would put it near if its numbers were lives.
     * Returns whether it does.
     *
     * @param meanLife the prior's median of the mean life
     * @param others the lives that the numbers might have been meant for, such as B10, as shares of the mean life
     */
    public static boolean warnIfMeantAsLife(
            Belief prior, double meanLife, double expected, Notes notes, double... others) {
        double median = prior.distribution().quantile(0.5);
        double off = Math.abs(Math.log(meanLife / expected));
        boolean slipped = off > Math.log(FAR_OFF)
                && DoubleStream.concat(DoubleStream.of(1), Arrays.stream(others))
                        .anyMatch(share -> Math.abs(Math.log(median / (share * expected))) < off / 2);
        if (slipped) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "{withPrior} is on scale^shape, so it puts the mean life near %s, far from the times of this test. If its numbers are lives, give them to {withLifePrior}.",
                    Numbers.rounded(meanLife, 3));
        }
        return slipped;
    }

    /** The ratio of two quantiles of an inverse-gamma distribution depends on its shape alone, and falls with it. */
    private double shapeAt(double slope) {
        DoubleUnaryOperator excess = log -> logRate(Math.exp(log), low)
                - logRate(Math.exp(log), high)
                - slope * Math.log(high.value() / low.value());
        Require.that(
                excess.applyAsDouble(LEAST) > 0 && excess.applyAsDouble(MOST) < 0,
                "the two lives of {withLifePrior}, %s and %s, are too far apart or too close together",
                low.value(),
                high.value());
        return Math.exp(Roots.solve(excess, LEAST, MOST));
    }

    /** Returns the logarithm of the standard gamma variable that goes with a percentile of the life. A tiny one has a closed form. */
    private static double logRate(double shape, Percentile percentile) {
        double tiny = (Math.log1p(-percentile.probability()) + LogGamma.value(shape + 1)) / shape;
        return tiny < -40 ? tiny : Math.log(Distributions.gamma(shape, 1).upperQuantile(percentile.probability()));
    }

    private double logScale(double slope, double shape) {
        return slope * Math.log(low.value()) + logRate(shape, low);
    }

    private double logScaleOnClock(LifeLaw law, double shape) {
        return logScale(law.slope(), shape) + law.logClockMean(0) - law.slope() * life.onLogScale(law, 0);
    }

    /** At shapes below 1, where a mean life can be infinite, the tail is lighter than this. */
    @Override
    public double tailWeight() {
        return shapeAt(1);
    }

    @Override
    public Updated update(Likelihood data) {
        LifeLaw law = data.law();
        Require.that(
                law.isScaleFamily(),
                "{withLifePrior} needs lives that the mean life only stretches, but these are %s",
                law.describe());
        double slope = law.slope();
        double shape = shapeAt(slope);
        if (law.power().isPresent()) {
            return ConjugatePrior.update(this, data, shape, logScaleOnClock(law, shape));
        }
        double offset = logScale(slope, shape) - slope * life.onLogScale(law, 0);
        double constant = Math.log(slope) - LogGamma.value(shape);
        double mode = (offset - Math.log(shape)) / slope;
        DoubleUnaryOperator logPrior = z -> constant + shape * (offset - slope * z) - Math.exp(offset - slope * z);
        return ScalePrior.integrate(
                this, data, logPrior, Math.max(mode, data.centre().orElse(mode)));
    }
}
