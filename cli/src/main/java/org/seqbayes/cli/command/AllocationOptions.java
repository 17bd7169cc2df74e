package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.core.Priors;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that describe an allocation problem and its designs. */
final class AllocationOptions {
    static final String DESIGNS = "equal, fixed, two-stage, three-stage, staged, sequential or optimal";

    @Option(names = "--prior", paramLabel = "SPEC", order = 1, description = Flags.PRIOR_HELP)
    List<String> priorSpecs = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "NAME=C",
            order = 2,
            description = "The cost of one test, in the unit of the budget (default: 1).")
    List<String> costSpecs = new ArrayList<>();

    @Option(
            names = "--components",
            paramLabel = "FILE",
            order = 3,
            description = "A table of component, prior and cost; flags override it.")
    @Nullable
    String file;

    @Option(
            names = "--system",
            paramLabel = "STRUCTURE",
            order = 4,
            description = "Such as 'series(A,parallel(B,C),atleast(2,D,E,F))' (default: all in series).")
    @Nullable
    String system;

    @Option(
            names = "--stages",
            paramLabel = "N",
            order = 20,
            description = "The stages of the staged design (default: 3).")
    @Nullable
    Integer stages;

    @Option(
            names = "--first-stage",
            paramLabel = "N",
            order = 21,
            description = "Two- and three-stage: each component's tests in stage 1.")
    @Nullable
    Integer firstStage;

    @Option(
            names = "--second-stage",
            paramLabel = "N",
            order = 22,
            description = "Three-stage: the tests in all by the end of stage 2.")
    @Nullable
    Integer secondStage;

    AllocationAnalysis analysis(Task task, ReadOptions reading) {
        AllocationAnalysis analysis = AllocationAnalysis.create().withSimulation(task.simulation());
        analysis = Flags.perGroup(
                analysis,
                "--prior",
                priorSpecs,
                Priors::parse,
                AllocationAnalysis::withPrior,
                AllocationAnalysis::withPrior);
        analysis = Flags.perGroup(
                analysis,
                "--cost",
                costSpecs,
                text -> Numbers.parse("--cost", text),
                AllocationAnalysis::withCost,
                AllocationAnalysis::withCost);
        if (file != null) {
            analysis = analysis.withComponents(task.open(file, reading).components());
        }
        if (system != null) {
            analysis = analysis.withSystem(Structure.parse(system));
        }
        analysis = Flags.given(analysis, stages, AllocationAnalysis::withStages);
        analysis = Flags.given(analysis, firstStage, AllocationAnalysis::withFirstStage);
        return Flags.given(analysis, secondStage, AllocationAnalysis::withSecondStage);
    }
}
