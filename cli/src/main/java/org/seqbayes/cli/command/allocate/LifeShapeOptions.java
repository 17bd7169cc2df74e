package org.seqbayes.cli.command.allocate;

import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.core.analysis.Prior;
import picocli.CommandLine.Option;

/** The flags that say how lifetimes are distributed. */
final class LifeShapeOptions {
    @Option(
            names = "--model",
            paramLabel = "exponential|weibull|lognormal|gamma",
            order = 8,
            description = "The lifetimes' distribution, or a plug-in's name (default: as in posterior).")
    @Nullable
    String model;

    @Option(
            names = "--shape",
            paramLabel = "B",
            order = 8,
            description = "The model's known shape; for lognormal, the log-sd. One that is left out is integrated out.")
    @Nullable
    Double shape;

    @Option(
            names = "--shape-prior",
            paramLabel = "SPEC",
            order = 8,
            description = "A prior on the unknown shape, such as lognormal:2,0.3.")
    @Nullable
    String shapePrior;

    boolean isGiven() {
        return model != null || shape != null || shapePrior != null;
    }

    LifeDataAnalysis addTo(LifeDataAnalysis stated) {
        LifeDataAnalysis fit = Flags.given(stated, shape, LifeDataAnalysis::withShape);
        fit = shapePrior == null ? fit : fit.withShapePrior(Prior.parse(shapePrior));
        return model == null ? fit : fit.withModel(LifetimeModel.named(model));
    }
}
