package org.seqbayes.censoring.fit;

import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.support.Copyable;

/** The options of a {@link PrecisionAnalysis}; null is not given. */
final class PrecisionOptions extends Copyable {
    LifeDistribution model = LifeDistribution.WEIBULL;

    @Nullable
    Double shape;

    @Nullable
    Double scale;

    double percentile = 10;
    double confidence = 0.95;
    double target = 0.8;

    @Nullable
    Double factor;

    @Nullable
    Long units;

    @Nullable
    Double stopTime;

    SimulationOptions simulation = SimulationOptions.DEFAULT;
}
