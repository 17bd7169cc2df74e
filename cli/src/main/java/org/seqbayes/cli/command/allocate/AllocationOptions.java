package org.seqbayes.cli.command.allocate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.PriorOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe an allocation problem and its designs. */
final class AllocationOptions {
    static final String DESIGNS = "equal, fixed, two-stage, three-stage, staged, sequential or optimal";

    @Option(names = "--prior", paramLabel = "SPEC", order = 1, description = Flags.SINGLE_PRIOR_HELP)
    List<String> priorSpecs = new ArrayList<>();

    @Option(
            names = "--life-prior",
            paramLabel = "NAME=LIFE@PERCENT,LIFE@PERCENT",
            order = 1,
            description = "Two percentiles of a part's mean life, such as fan=70000@50,35000@5; or of every part's.")
    List<String> lifePriors = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "NAME=C",
            order = 2,
            description =
                    "The cost of one test, in the unit of the budget (default: 1). A named assembly, or system, is tested only if it has one.")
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
            description = "Such as 'series(6*seal,valves=parallel(B,C),atleast(2,3*pump))' (default: all in series).")
    @Nullable
    String system;

    @Option(
            names = "--untestable",
            paramLabel = "NAME",
            order = 5,
            description = "A part that only tests above it can show, such as the interfaces.")
    List<String> untestable = new ArrayList<>();

    @Option(
            names = "--mission",
            paramLabel = "T",
            order = 6,
            description = "The time at which a part with lifetimes enters by its reliability.")
    @Nullable
    Double mission;

    @Option(
            names = "--lives",
            paramLabel = "FILE",
            order = 7,
            description = "Lifetimes of some parts, with the part as the group. Needs --mission.")
    @Nullable
    String lives;

    @Mixin
    LifeShapeOptions model = new LifeShapeOptions();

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

    /** Takes how to read the files that the flags name, and any lifetimes that were given in place of --lives. */
    AllocationAnalysis analysis(Task task, ReadOptions reading, Optional<DataSource> otherLives) {
        AllocationAnalysis analysis = AllocationAnalysis.create().withSimulation(task.simulation());
        analysis = PriorOptions.add(
                analysis, priorSpecs, lifePriors, AllocationAnalysis::withPrior, AllocationAnalysis::withPrior);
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
        analysis = Flags.given(
                analysis.withUntestable(untestable.toArray(String[]::new)), mission, AllocationAnalysis::withMission);
        Optional<DataSource> tested = lives == null ? otherLives : Optional.of(task.open(lives, reading));
        if (tested.isPresent() || (model.isGiven() && !lifePriors.isEmpty())) {
            DataSource data = tested.orElseGet(() -> DataSource.ofLifetimes(Map.of()));
            analysis = analysis.withLives(model.addTo(LifeDataAnalysis.of(data)));
        } else {
            task.refuse(
                    "without lifetimes of parts; give them with --lives, or a --life-prior",
                    "--model",
                    "--shape",
                    "--shape-prior");
        }
        analysis = Flags.given(analysis, stages, AllocationAnalysis::withStages);
        analysis = Flags.given(analysis, firstStage, AllocationAnalysis::withFirstStage);
        return Flags.given(analysis, secondStage, AllocationAnalysis::withSecondStage);
    }
}
