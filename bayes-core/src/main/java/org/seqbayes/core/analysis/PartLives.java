package org.seqbayes.core.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.seqbayes.core.Distribution;

/**
 * Lifetimes of a system's parts, with a model of them: a {@code LifeDataAnalysis} of the module {@code censoring}, whose groups are the parts.
 *
 * @since 1.2
 */
public interface PartLives {
    /**
     * What the lifetimes of one part say of its reliability R at a mission time.
     *
     * @param logLogScale the posterior of −ln(−ln R), on which both ends of R's range keep their digits
     * @param units the units that were tested
     * @param isProportional whether the hazard is known but for a factor, as for Weibull lives of a known shape
     * @param mayOverstate whether R may be put too high, since the lives contradict the model or are shorter than the prior allows
     * @param mayUnderstate whether R may be put too low, since the lives contradict the model or are longer than the prior allows
     */
    record AtMission(
            Distribution logLogScale,
            double units,
            boolean isProportional,
            boolean mayOverstate,
            boolean mayUnderstate) {}

    /** Returns the names of the parts that have lifetimes. */
    Set<String> parts();

    /**
     * Returns the posterior of some parts at a mission time. A part that has no lifetimes yet has its prior, under the same model.
     *
     * @param priors each part's prior on its lives, if it has one
     * @throws IllegalArgumentException if a part's data and prior do not bound its lives
     */
    Reading<Map<String, AtMission>> atMission(
            double mission, List<String> parts, Function<String, Optional<Prior>> priors);
}
