package org.seqbayes.censoring.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How well one model fits, over all the groups that every model can be fitted to.
 *
 * @param distribution the model
 * @param logLikelihood at its maximum
 * @param aicGap Akaike's criterion less that of the best model
 */
public record ModelComparison(LifeDistribution distribution, double logLikelihood, double aicGap) {
    /** A smaller gap is no ground to prefer one model. */
    private static final double CLEAR_GAP = 4;

    private static final List<LifeDistribution> USUAL =
            List.of(LifeDistribution.EXPONENTIAL, LifeDistribution.WEIBULL, LifeDistribution.LOGNORMAL);

    /** Returns the usual models and the one that was used, from best to worst; none if no group can be fitted by all. */
    static List<ModelComparison> of(List<Lot> lots, LotModel used) {
        List<LifeDistribution> all = Stream.concat(USUAL.stream(), Stream.of(used.distribution()))
                .distinct()
                .toList();
        List<List<Fit>> fits = lots.stream()
                .filter(lot -> lot.data().failures() > 1)
                .map(lot -> all.stream()
                        .flatMap(model -> fit(model, lot, used).stream())
                        .toList())
                .filter(found -> found.size() == all.size())
                .toList();
        if (fits.isEmpty()) {
            return List.of();
        }
        double best = all.stream()
                .mapToDouble(model -> sum(fits, model, Fit::aic))
                .min()
                .orElseThrow();
        return all.stream()
                .map(model -> new ModelComparison(
                        model, sum(fits, model, Fit::logLikelihood), sum(fits, model, Fit::aic) - best))
                .sorted(Comparator.comparingDouble(ModelComparison::aicGap))
                .toList();
    }

    /** The lot's own fit serves unless it had a stated shape, which only a model of the user's own keeps here. */
    private static Optional<Fit> fit(LifeDistribution model, Lot lot, LotModel used) {
        boolean own = model == LifeDistribution.OTHER || (model == used.distribution() && used.shape() == null);
        return own ? lot.fit() : Fit.of(model, lot.data());
    }

    private static double sum(List<List<Fit>> fits, LifeDistribution model, ToDoubleFunction<Fit> figure) {
        return fits.stream()
                .flatMap(List::stream)
                .filter(fit -> fit.distribution() == model)
                .mapToDouble(figure)
                .sum();
    }

    /** Returns whether this model, or one that is a special case of it, is near the best of those compared. */
    boolean isPlausibleAmong(List<ModelComparison> models) {
        // The penalty for a shape in each of many groups can put a model far behind the exponential that it contains.
        boolean containsExponential =
                distribution == LifeDistribution.WEIBULL || distribution == LifeDistribution.GAMMA;
        return aicGap < CLEAR_GAP
                || (containsExponential
                        && models.stream()
                                .anyMatch(other -> other.distribution == LifeDistribution.EXPONENTIAL
                                        && other.aicGap < CLEAR_GAP));
    }

    /**
     * Returns whether its own criterion is near that of the best model.
     *
     * @deprecated this can reject a model beside one that it contains; use {@link LifeDataResult#isPlausible}
     */
    @Deprecated(since = "1.2")
    public boolean isPlausible() {
        return aicGap < CLEAR_GAP;
    }
}
