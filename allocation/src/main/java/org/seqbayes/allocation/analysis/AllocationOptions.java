package org.seqbayes.allocation.analysis;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.mix.MixDesign;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.PartLives;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.PerGroup;

/** The options of an {@link AllocationAnalysis}; null is not given. */
final class AllocationOptions extends Copyable {
    private static final int USUAL_STAGES = 3;

    PerGroup<Prior> priors = PerGroup.none("withPrior");
    PerGroup<Double> costs = PerGroup.none("withCost");
    PerGroup<Double> truth = PerGroup.none("withTruth");
    Reading<List<ComponentRow>> components = Reading.of(List.of());
    List<DesignKind> kinds = List.of();
    List<Design> ownDesigns = List.of();
    SimulationOptions simulation = SimulationOptions.DEFAULT;

    @Nullable
    Structure system;

    @Nullable
    Double budget;

    @Nullable
    Double mission;

    @Nullable
    PartLives lives;

    @Nullable
    Double reliability;

    boolean oneSided;
    List<String> untestable = List.of();

    @Nullable
    Double targetSd;

    @Nullable
    Double confidence;

    @Nullable
    Integer stages;

    @Nullable
    Integer firstStage;

    @Nullable
    Integer secondStage;

    /** Returns the designs that were asked for, or else the usual ones, having refused the options that none takes. */
    List<Design> designs(List<DesignKind> usual) {
        return Stream.concat(kinds(usual).map(this::design), ownDesigns.stream())
                .toList();
    }

    /** Returns the designs that were asked for, or else the usual ones, as rules for some nodes of a system. */
    List<MixDesign> mixDesigns(SystemState start, List<Integer> candidates, List<DesignKind> usual) {
        Require.that(
                ownDesigns.isEmpty(),
                "a design of your own takes parts alone, with no copies, no mission and no tests above the parts");
        int batches = Require.within("stages", Objects.requireNonNullElse(stages, USUAL_STAGES), 1, Designs.MAX_STAGES);
        return kinds(usual)
                .map(kind -> MixDesign.of(kind, start, candidates, batches))
                .toList();
    }

    private Stream<DesignKind> kinds(List<DesignKind> usual) {
        List<DesignKind> wanted = kinds.isEmpty() && ownDesigns.isEmpty() ? usual : kinds;
        if (!wanted.contains(DesignKind.STAGED)) {
            Require.unused("withStages", stages, "without the staged design");
        }
        if (!wanted.contains(DesignKind.THREE_STAGE)) {
            Require.unused("withSecondStage", secondStage, "without the three-stage design");
            if (!wanted.contains(DesignKind.TWO_STAGE)) {
                Require.unused("withFirstStage", firstStage, "without the three-stage design");
            }
        }
        return wanted.stream().distinct();
    }

    /** Returns whether a design has stage sizes that were stated for one budget, and may not suit another. */
    boolean isTiedToBudget(Design design) {
        boolean sized = firstStage != null || secondStage != null;
        return sized
                && Stream.of(DesignKind.TWO_STAGE, DesignKind.THREE_STAGE)
                        .map(this::design)
                        .anyMatch(design::equals);
    }

    private Design design(DesignKind kind) {
        return switch (kind) {
            case EQUAL -> Designs.equal();
            case FIXED -> Designs.fixed();
            case TWO_STAGE -> firstStage == null ? Designs.twoStage() : Designs.twoStage(firstStage);
            case THREE_STAGE -> Designs.threeStage(optional(firstStage), optional(secondStage));
            case STAGED -> Designs.staged(Objects.requireNonNullElse(stages, USUAL_STAGES));
            case SEQUENTIAL -> Designs.sequential();
            case OPTIMAL -> Designs.optimal();
        };
    }

    private static OptionalInt optional(@Nullable Integer size) {
        return size == null ? OptionalInt.empty() : OptionalInt.of(size);
    }
}
