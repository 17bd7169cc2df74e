package org.seqbayes.cli.command.select;

import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.selection.analysis.LifeRankingOptions;
import org.seqbayes.selection.analysis.Shapes;
import picocli.CommandLine.Option;

/** The flags that say how groups' lifetimes are distributed, and what they are ranked by. */
final class LifeModelOptions {
    @Option(
            names = "--model",
            paramLabel = "exponential|weibull|lognormal|gamma",
            order = 4,
            description = "The lifetimes' distribution, or a plug-in's name (default: exponential).")
    @Nullable
    String model;

    @Option(
            names = "--shape",
            paramLabel = "B",
            order = 5,
            description = "The model's known shape; for lognormal, the log-sd. One that is left out is integrated out.")
    @Nullable
    Double shape;

    @Option(
            names = "--shape-prior",
            paramLabel = "SPEC",
            order = 5,
            description = "A prior on the unknown shape, such as lognormal:2,0.3.")
    @Nullable
    String shapePrior;

    @Option(
            names = "--shapes",
            paramLabel = "common|separate",
            order = 5,
            description = "Whether groups share the unknown shape (default: they do, and that is checked).")
    @Nullable
    String shapes;

    @Option(
            names = "--mission",
            paramLabel = "T",
            order = 7,
            description = "Rank lifetimes by their reliability at this age.")
    @Nullable
    Double mission;

    @Option(
            names = "--percentile",
            paramLabel = "P",
            order = 7,
            description = "Rank by the value that this percentage lie below; for lifetimes, the B-life.")
    @Nullable
    Double percentile;

    <A extends LifeRankingOptions<A>> A addTo(A stated) {
        A analysis = Flags.given(stated, shape, A::withShape);
        analysis = Flags.given(analysis, mission, A::withMission);
        analysis = Flags.given(analysis, percentile, A::withPercentile);
        analysis = shapePrior == null ? analysis : analysis.withShapePrior(Prior.parse(shapePrior));
        analysis = shapes == null ? analysis : analysis.withShapes(Flags.choice("--shapes", shapes, Shapes.class));
        return model == null ? analysis : analysis.withModel(LifetimeModel.named(model));
    }
}
