package org.seqbayes.cli.command.common;

import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.GroupOptions;
import picocli.CommandLine.Option;

/** The flags that say how rows or groups depend on one another, and which group is the control. */
public final class DependenceOptions {
    @Option(
            names = "--block",
            paramLabel = "COLUMN",
            order = 30,
            description = "The blocks that the groups share, such as plots, tasks or seeds.")
    @Nullable
    String block;

    @Option(
            names = "--cluster",
            paramLabel = "COLUMN",
            order = 30,
            description = "The clusters within each group, such as units measured several times.")
    @Nullable
    public String cluster;

    @Option(
            names = "--overdispersed",
            order = 30,
            description = "Rows of trials or counts may scatter more than chance allows.")
    boolean overdispersed;

    @Option(names = "--pool", order = 30, description = "The groups are alike: draw their estimates together.")
    boolean pool;

    @Option(
            names = "--control",
            paramLabel = "NAME",
            order = 31,
            description = "Compare each other group with this one.")
    @Nullable
    String control;

    public <A extends GroupOptions<A>> A addTo(A analysis) {
        A result = Flags.given(analysis, block, A::withBlock);
        result = Flags.given(result, cluster, A::withCluster);
        result = Flags.when(result, overdispersed, A::withOverdispersed);
        result = Flags.when(result, pool, A::withPool);
        return Flags.given(result, control, A::withControl);
    }
}
