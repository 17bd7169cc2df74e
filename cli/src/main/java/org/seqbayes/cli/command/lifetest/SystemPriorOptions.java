package org.seqbayes.cli.command.lifetest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that make a demonstration's prior from a system's parts. */
final class SystemPriorOptions {
    @Option(
            names = "--components",
            paramLabel = "FILE",
            order = 15,
            description = "Make the prior from a table of a system's parts and their priors.")
    @Nullable
    String components;

    @Option(
            names = "--system",
            paramLabel = "STRUCTURE",
            order = 15,
            description = "How the parts make the system, such as 'series(pump,6*seal)' (default: all in series).")
    @Nullable
    String system;

    @Option(
            names = "--log",
            paramLabel = "FILE",
            order = 15,
            description = "Earlier results of the parts, the assemblies or the system, as allocate next reads them.")
    @Nullable
    String log;

    /** Returns whether the prior is a system's, given the values of --prior. */
    boolean isGiven(List<String> priors) {
        return components != null
                || system != null
                || log != null
                || priors.stream().anyMatch(spec -> spec.contains("="));
    }

    /** Takes a log that was given as the command's file, if there is one. */
    void takeLog(@Nullable String file) {
        Require.that(file == null || log == null, "the system's log is given twice: as a file and with --log");
        log = file == null ? log : file;
    }

    Reading<PassFailBelief> prior(
            List<String> priors,
            @Nullable Double mission,
            @Nullable Double confidence,
            Task task,
            ReadOptions reading) {
        AllocationAnalysis parts = Flags.perGroup(
                AllocationAnalysis.create(),
                "--prior",
                priors,
                Priors::parse,
                AllocationAnalysis::withPrior,
                AllocationAnalysis::withPrior);
        parts = components == null
                ? parts
                : parts.withComponents(task.open(components, reading).components());
        parts = system == null ? parts : parts.withSystem(Structure.parse(system));
        parts = Flags.given(parts, mission, AllocationAnalysis::withMission);
        parts = Flags.given(parts, confidence, AllocationAnalysis::withConfidence);
        return log == null ? parts.systemPrior() : parts.systemPrior(task.open(log, reading));
    }
}
