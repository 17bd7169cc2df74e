package org.seqbayes.censoring.fit;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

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

    /** Returns the models from best to worst; none if no group can be fitted by all. */
    static List<ModelComparison> of(List<Lot> lots) {
        List<LifeDistribution> all = List.of(LifeDistribution.values());
        List<List<Fit>> fits = lots.stream()
                .filter(lot -> lot.data().failures() > 1)
                .map(lot -> all.stream()
                        .flatMap(model -> Fit.of(model, lot.data()).stream())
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
        boolean containsExponential = distribution == LifeDistribution.WEIBULL;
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
