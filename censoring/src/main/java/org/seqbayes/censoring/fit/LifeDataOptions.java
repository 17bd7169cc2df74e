package org.seqbayes.censoring.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.PerGroup;

/** The options of a {@link LifeDataAnalysis}; null is not given. */
final class LifeDataOptions extends Copyable {
    @Nullable
    LifetimeModel model;

    @Nullable
    Double shape;

    @Nullable
    Prior shapePrior;

    @Nullable
    Double censorAt;

    @Nullable
    Double forecast;

    @Nullable
    TestEnding ended;

    @Nullable
    EarlierData earlier;

    boolean byCause;
    SimulationOptions simulation = SimulationOptions.DEFAULT;
    PerGroup<Prior> priors = PerGroup.none("withPrior");
    List<Double> missions = List.of();
    List<Double> percentiles = List.of();
    double confidence = 0.95;
    boolean oneSided;

    /** Returns the percentiles that were asked for, or B10 if nothing was and the mean life does not say it all. */
    List<Double> percentiles(LotModel model) {
        return percentiles.isEmpty()
                        && missions.isEmpty()
                        && (byCause || model.distribution() != LifeDistribution.EXPONENTIAL)
                ? List.of(10.0)
                : percentiles;
    }

    /** Returns the life that a prior by percentiles is about: the first B-life that was asked for, or else the mean life. */
    LifeEstimand lifeAsked() {
        return percentiles.isEmpty() ? LifeEstimand.mean() : new LifeEstimand.Percentile(percentiles.get(0));
    }

    /** Returns the probability beyond each limit. */
    double tail() {
        return (1 - confidence) / (oneSided ? 1 : 2);
    }

    /** Returns how the test behind some data ended: as stated, or else as it seems to have. */
    ShapePrior.Ending ending(Inspections data) {
        if (ended == null) {
            return ShapePrior.endingOf(data);
        }
        return ended == TestEnding.FAILURE ? ShapePrior.Ending.FAILURE : ShapePrior.Ending.TIME;
    }

    Simulation simulation() {
        return simulation.simulation(PosteriorSample.USUAL_DRAWS);
    }
}
