package org.seqbayes.censoring.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.PerGroup;

/** The options of a {@link LifeDataAnalysis}; null is not given. */
final class LifeDataOptions extends Copyable {
    @Nullable
    LifeDistribution model;

    @Nullable
    Double shape;

    @Nullable
    Prior shapePrior;

    @Nullable
    Double censorAt;

    PerGroup<Belief> priors = PerGroup.none("withPrior");
    List<Double> missions = List.of();
    List<Double> percentiles = List.of();
    double confidence = 0.95;
    boolean oneSided;

    /** Returns the percentiles that were asked for, or B10 if nothing was and the mean life does not say it all. */
    List<Double> percentiles(LifeDistribution model) {
        return percentiles.isEmpty() && missions.isEmpty() && model != LifeDistribution.EXPONENTIAL
                ? List.of(10.0)
                : percentiles;
    }
}
