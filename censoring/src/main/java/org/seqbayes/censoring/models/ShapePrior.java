package org.seqbayes.censoring.models;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * A prior on a model's shape, as a density of its logarithm.
 *
 * @param from the least logarithm
 * @param to the greatest; the same if the shape is known
 * @param logDensity up to a constant
 */
public record ShapePrior(double from, double to, DoubleUnaryOperator logDensity) {
    private static final double LOWEST = 0.05;
    private static final double HIGHEST = 50;
    private static final double HIGHEST_GAMMA = 1000;

    /** The steepest and the flattest line on a probability plot that a fit by maximum likelihood may have. */
    private static final double STEEPEST = 1e4;

    private static final double FLATTEST = 0.01;

    /** A logarithm is kept this far inside a range, so that its exponential does not round to outside. */
    private static final double MARGIN = 1e-12;

    /** Logs are not exact, so a survivor that left within this factor after the last failure counts as leaving at it. */
    private static final double AT_THE_LAST_FAILURE = 1.01;

    /** The power to which gamma lives take the adjustment of a lot's prior. */
    private static final double GAMMA_EASING = 2.0 / 3;

    /** The step of a derivative, in spreads of the logarithm of a life. */
    private static final double STEP = 0.01;

    /** A hazard that responds less than this to the scale is lost in rounding. */
    private static final double LEAST_RESPONSE = 1e-6;

    /** How a life test ended. */
    public enum Ending {
        /** At a failure, as in type-II censoring. */
        FAILURE,
        /** At a time that the failures did not decide. */
        TIME
    }

    /** Returns the prior of a shape that is known. */
    public static ShapePrior known(double shape) {
        return between(shape, shape, 0);
    }

    private static ShapePrior between(double lowest, double highest, double margin) {
        return new ShapePrior(Math.log(lowest) + margin, Math.log(highest) - margin, logShape -> 0);
    }

    /**
     * Returns the prior that is flat in the logarithm of the shape, over a model's usual range: 0.05 to 50, or the part of that which a
     * model of the user's own takes; 0.02 to 20 for the lognormal's log-sd; and up to 1000 for gamma lives.
     */
    public static ShapePrior flat(LifetimeModel model) {
        if (LifetimeModels.isWeibull(model)) {
            return between(LOWEST, HIGHEST, 0);
        }
        if (LifetimeModels.isBuiltIn(model)) {
            return LifetimeModels.isLognormal(model)
                    ? between(1 / HIGHEST, 1 / LOWEST, 0)
                    : between(LOWEST, HIGHEST_GAMMA, MARGIN);
        }
        double taken = DoubleStream.of(2, 0.5, 5, 0.2, 20)
                .filter(shape -> takes(model, shape))
                .findFirst()
                .orElseThrow(() -> Require.refusal(
                        "the lifetime model '%s' takes no usual shape; give {withShape}", model.name()));
        double lowest = Roots.first(shape -> takes(model, shape), LOWEST, taken);
        double highest = Roots.first(shape -> !takes(model, shape), taken, HIGHEST);
        // At the very end of its range a model's mean may be infinite.
        return between(lowest, highest, 1e-3);
    }

    private static boolean takes(LifetimeModel model, double shape) {
        try {
            return model.withShape(shape).at(1).quantile(0.5) > 0;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    /** Returns the range in which the likeliest shape is sought. */
    static ShapePrior widest(LifetimeModel model) {
        if (LifetimeModels.isWeibull(model)) {
            return between(FLATTEST, STEEPEST, 0);
        }
        return LifetimeModels.isLognormal(model) ? between(1 / STEEPEST, 1 / FLATTEST, 0) : flat(model);
    }

    /** Returns the prior that a user states, within the model's usual range. */
    public static ShapePrior of(LifetimeModel model, Prior prior) {
        Distribution shapes =
                prior.density().orElseGet(() -> prior.belief().orElseThrow().distribution());
        Require.that(
                shapes.lowest() >= 0,
                "{withShapePrior} must be of positive values, such as lognormal:2,0.3 or uniform:1,3, but is %s",
                prior);
        ShapePrior range = flat(model);
        double from = Math.max(range.from, Math.log(shapes.quantile(1e-14)) + MARGIN);
        double to = Math.min(range.to, Math.log(shapes.upperQuantile(1e-14)) - MARGIN);
        Require.that(from < to, "{withShapePrior} puts nothing on the shapes that can be fitted");
        return new ShapePrior(from, to, logShape -> shapes.logDensity(Math.exp(logShape)) + logShape);
    }

    /** Returns how the test behind some data seems to have ended: at a failure, if no unit was seen working well after the last one. */
    public static Ending endingOf(Inspections data) {
        return data.intervals().isEmpty() && data.lastTime() <= AT_THE_LAST_FAILURE * lastFailure(data)
                ? Ending.FAILURE
                : Ending.TIME;
    }

    private static double lastFailure(Inspections data) {
        return data.exact().entries().stream()
                .filter(entry -> entry.failures() > 0)
                .mapToDouble(Lifetimes.Entry::time)
                .max()
                .orElse(0);
    }

    /** Returns whether data are complete or type-II censored, so that the flat prior gives exact confidence limits. */
    public static boolean hasExactLimits(Inspections data, Ending ending) {
        double last = lastFailure(data);
        boolean withdrawals =
                data.exact().entries().stream().anyMatch(entry -> entry.survivors() > 0 && entry.time() < last);
        return data.isExact()
                && !withdrawals
                && (ending == Ending.FAILURE || data.exact().survivors() == 0);
    }

    /**
     * Returns the default prior for a lot on its own. It is flat for complete and type-II data. For other data that one undercovers, and
     * after late entry collapses towards 0. It is then multiplied by β^(2−f)·√(S″/S − (S′/S)² + 1/β²), where S(β) is the sum of age^β
     * less entry^β. That is Jeffreys's prior for the Weibull shape β given the units at risk, eased back by the fraction f that failed,
     * which counts as 1 if the test ended at a failure. Other models take β^(1−f) with their own slope for β, and the root only after late
     * entry. For gamma lives the whole factor is raised to the power ⅔, which simulation chose.
     */
    public static ShapePrior forOneLot(LifeLikelihood lot, Ending ending) {
        Inspections data = lot.data();
        LifetimeModel model = lot.model();
        ShapePrior flat = flat(model);
        if (hasExactLimits(data, ending) || !lot.hasPeak()) {
            return flat;
        }
        boolean weibull = LifetimeModels.isWeibull(model);
        boolean gamma = model.equals(LifetimeModels.GAMMA);
        boolean late = data.entries().units() > 0;
        double spared = ending == Ending.FAILURE ? 0 : 1 - failedShare(data);
        double power = gamma ? GAMMA_EASING : 1;
        ShapePrior adjusted = flat.times(logShape -> {
            double slope = tailSlope(model, logShape);
            double atRisk = weibull || late ? logSpreadAtRisk(lot, Math.min(slope, HIGHEST)) : 0;
            return power * (spared * Math.log(slope) + atRisk);
        });
        if (weibull || gamma || !late) {
            return adjusted;
        }
        double logAge = Math.log(meanAgeAtFailure(data));
        return adjusted.times(logShape -> 2 * logResponse(lot, LifeLaw.of(model, Math.exp(logShape)), logAge));
    }

    private static double meanAgeAtFailure(Inspections data) {
        double exact = data.exact().entries().stream()
                .mapToDouble(entry -> (double) entry.failures() * entry.time())
                .sum();
        double between = data.intervals().stream()
                .mapToDouble(each -> (double) each.count() * (each.from() + each.to()) / 2)
                .sum();
        return (exact + between) / (double) data.failures();
    }

    /**
     * Returns the logarithm of g, the change in the log hazard at an age when the likeliest lives shorten by one spread; for Weibull lives
     * g is 1. Late entry lets lognormal lives fit by their far upper tail alone, where g is near 0 and a vast range of scales fits equally
     * well. A flat prior would put all its weight there, and Jeffreys's prior has a factor of about g² that prevents it.
     */
    private static double logResponse(LifeLikelihood lot, LifeLaw law, double logAge) {
        double logMean = lot.at(law).centre().orElseThrow();
        DoubleUnaryOperator logHazard = spreads -> {
            LifeLaw.Life life = law.at(logMean + spreads / law.slope());
            return life.logDensity(logAge) - life.logSurvival(logAge);
        };
        double response = (logHazard.applyAsDouble(-STEP) - logHazard.applyAsDouble(STEP)) / (2 * STEP);
        return Math.log(response > LEAST_RESPONSE && Double.isFinite(response) ? response : LEAST_RESPONSE);
    }

    private static double failedShare(Inspections data) {
        return (double) data.failures() / (double) data.units();
    }

    /** Returns the slope of the early failures on a probability plot. For gamma lives that is their shape. */
    private static double tailSlope(LifetimeModel model, double logShape) {
        if (LifetimeModels.isBuiltIn(model)) {
            return Math.exp(LifetimeModels.isLognormal(model) ? -logShape : logShape);
        }
        return LifeLaw.of(model, Math.exp(logShape)).slope();
    }

    /** Returns the logarithm of β·√(S″/S − (S′/S)² + 1/β²): the standard deviation of β times the log age at which failures are expected. */
    private static double logSpreadAtRisk(LifeLikelihood lot, double slope) {
        double total = lot.overExposure(log -> Math.exp(slope * log));
        double mean = lot.overExposure(log -> log * Math.exp(slope * log)) / total;
        double variance = lot.overExposure(log -> (log - mean) * (log - mean) * Math.exp(slope * log)) / total;
        return Math.log(Math.max(1e-12, 1 + slope * slope * variance)) / 2;
    }

    /**
     * Returns this prior as groups that share the shape weigh it under the {@link DefaultPrior}. That one is improper, so its constant at
     * each shape is a choice: a group counts as under the flat prior, times slope^(1−f), where f is the fraction of it that failed. That is
     * the marginal likelihood for a complete sample, and the likelihood given the number of failures where they are rare.
     */
    ShapePrior forGroups(List<LifeLikelihood> groups) {
        double spared = groups.stream()
                .filter(LifeLikelihood::hasPeak)
                .mapToDouble(group -> 1 - failedShare(group.data()))
                .sum();
        return times(logShape -> spared * Math.log(tailSlope(groups.get(0).model(), logShape)));
    }

    private ShapePrior times(DoubleUnaryOperator logFactor) {
        return new ShapePrior(
                from, to, logShape -> logDensity.applyAsDouble(logShape) + logFactor.applyAsDouble(logShape));
    }

    /** Returns this prior without the shapes below one. */
    ShapePrior above(double lowest) {
        Require.that(
                Math.log(lowest) < to,
                "{withShapePrior} puts nothing on the shapes above %s, below which a mean life is infinite",
                lowest);
        return new ShapePrior(Math.max(from, Math.log(lowest)), to, logDensity);
    }

    /** Returns whether the shape is known. */
    public boolean isKnown() {
        return from == to;
    }

    /** Returns a shape in the middle of the range. */
    double middle() {
        return Math.exp((from + to) / 2);
    }

    /** Returns the logarithm in the range at which a function of it with one peak is highest. */
    double peak(DoubleUnaryOperator function) {
        return ModeSearch.within(
                function, from, to, Math.min(Math.max(0, from + (to - from) / 10), to - (to - from) / 10), 0.5);
    }
}
