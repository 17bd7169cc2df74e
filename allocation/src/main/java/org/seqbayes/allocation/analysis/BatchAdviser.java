package org.seqbayes.allocation.analysis;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.FixedDesign;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.analysis.NextBatch.Reason;
import org.seqbayes.allocation.levels.LevelCheck.Conflict;
import org.seqbayes.allocation.levels.SystemPosterior;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.mix.MixDesign;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.PartLives;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;

/** Finds the next batch of a running test, or the reason to stop. */
final class BatchAdviser {
    private static final double USUAL_CONFIDENCE = 0.95;

    /** A design's tests of each node. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Advice(String design, int stage, int[] tests) {}

    private final AllocationOptions options;
    private final Notes notes = new Notes();
    private final double budget;
    private final double confidence;
    private final StatedSystem system;
    private final ProblemBuilder builder;

    BatchAdviser(AllocationOptions options, StatisticSource log) {
        this.options = options;
        Require.unused("withTruth", !options.truth.isEmpty(), "for a next batch");
        int designs = (int) options.kinds.stream().distinct().count() + options.ownDesigns.size();
        Require.that(designs < 2, "{withDesign} must name one design for a next batch, but names %s", designs);
        budget = Require.given("withBudget", options.budget, "for a next batch");
        confidence =
                Require.probability("confidence", Objects.requireNonNullElse(options.confidence, USUAL_CONFIDENCE));
        Require.that(
                confidence > 0.5 || (!options.oneSided && options.reliability == null),
                "{withConfidence} must be above 0.5 for a lower limit or a requirement, but is %s",
                confidence);
        system = new StatedSystem(options, log, notes);
        builder = new ProblemBuilder(system);
    }

    NextBatch advise() {
        Optional<State> ofParts = system.hasPlainParts() ? Optional.of(builder.state(budget)) : Optional.empty();
        Optional<SystemState> levels =
                system.isOfPartsAlone() && options.reliability == null ? Optional.empty() : Optional.of(levels());
        SystemFindings findings =
                new SystemFindings(system, (1 - confidence) / (options.oneSided ? 1 : 2), options.simulation, notes);
        Advice advice = findings.posterior.isPresent()
                ? ofLevels(levels.orElseThrow(), findings.posterior.get())
                : ofParts(ofParts.orElseThrow(), findings.simulation);
        Optional<RequirementJudge> judge = Optional.ofNullable(options.reliability)
                .map(required -> new RequirementJudge(levels.orElseThrow(), findings, required, confidence));
        Reason reason = reason(advice, findings, judge);
        double spent = levels.map(SystemState::spent)
                .orElseGet(() -> ofParts.orElseThrow().spent());
        if (spent > budget * (1 + 1e-12)) {
            notes.warn(
                    Note.Kind.PLAN,
                    "The log has already spent %s, which is more than the budget of %s.",
                    spent,
                    budget);
        }
        int parts = system.parts.size();
        List<SystemNode> nodes = findings.nodes(
                node -> levels.map(state -> state.tests(node))
                        .orElseGet(() -> node < parts ? ofParts.orElseThrow().tests(node) : 0),
                reason == Reason.MORE_TESTS ? advice.tests : new int[advice.tests.length]);
        Optional<NextBatch.Requirement> requirement = judge.map(found -> new NextBatch.Requirement(
                Objects.requireNonNull(options.reliability), found.probability, !findings.conflicts.isEmpty()));
        Optional<Simulation> used = notes.simulationBehind(
                findings.simulation,
                Stream.concat(
                        Stream.of(findings.estimate.value().lower()), judge.map(found -> found.probability).stream()));
        return new NextBatch(new NextBatch.Parts(
                advice.design,
                ofParts,
                Batch.of(nodes.stream().limit(parts).mapToInt(SystemNode::next).toArray())
                        .withStage(advice.stage),
                nodes,
                reason,
                options.oneSided ? findings.oneSided() : findings.estimate,
                confidence,
                options.oneSided,
                requirement,
                Optionals.of(options.targetSd),
                spent,
                budget,
                used,
                notes.toList()));
    }

    /** Returns the system with every unit of a part's lifetimes charged to the budget. */
    private SystemState levels() {
        SystemState state = builder.levels(budget);
        for (Map.Entry<String, PartLives.AtMission> part : system.lives.entrySet()) {
            state = state.charged(
                    system.diagram.node(part.getKey()), part.getValue().units());
        }
        return state;
    }

    private Advice ofParts(State state, Simulation simulation) {
        Design design = options.designs(List.of(DesignKind.STAGED)).get(0);
        Batch batch = design.prepare(state.problem(), simulation).next(state);
        if (design.equals(Designs.fixed()) && !FixedDesign.best(state).proven()) {
            notes.assume(Note.Kind.METHOD, ProblemBuilder.NOT_PROVEN);
        }
        return new Advice(
                design.name(), batch.stage(), Arrays.copyOf(Ints.toArray(batch.tests()), system.diagram.size()));
    }

    private Advice ofLevels(SystemState state, SystemPosterior posterior) {
        List<Integer> candidates = system.candidates();
        boolean ofParts = candidates.stream().allMatch(system.diagram::isPart);
        MixDesign design = options.mixDesigns(
                        state, candidates, List.of(ofParts ? DesignKind.STAGED : DesignKind.SEQUENTIAL))
                .get(0);
        if (candidates.isEmpty()) {
            notes.warn(Note.Kind.PLAN, "%s.", StatedSystem.NOTHING_TO_TEST);
        } else if (options.targetSd != null) {
            system.floorAbove(candidates, options.targetSd, posterior.moments())
                    .ifPresent(floor -> notes.warn(Note.Kind.PLAN, "The target may never be reached: %s.", floor));
        }
        List<String> roughlyValued = system.roughlyValued();
        if (!roughlyValued.isEmpty()) {
            notes.assume(
                    Note.Kind.METHOD,
                    "A further test of %s is valued as if its lives were Weibull with a known shape. The estimate does not rest on that.",
                    Words.and(roughlyValued));
        }
        List<String> unpriced = Arrays.stream(state.testedGates())
                .filter(gate -> !candidates.contains(gate))
                .mapToObj(system.diagram::name)
                .toList();
        if (!unpriced.isEmpty()) {
            notes.assume(
                    Note.Kind.PLAN,
                    "With no {withCost} of its own, %s is not advised for further tests, and each test so far is charged at %s.",
                    unpriced.size() == 1 ? unpriced.get(0) : "each of " + Words.and(unpriced),
                    options.costs.general().orElse(1.0));
        }
        return new Advice(design.name(), design.stage(state), design.advise(state, posterior.moments()));
    }

    /** Results that are worse than the model expects bar a verdict for the system, and better ones a verdict against it. */
    private Reason reason(Advice advice, SystemFindings findings, Optional<RequirementJudge> judge) {
        Reason otherwise = Arrays.stream(advice.tests).anyMatch(tests -> tests > 0) ? Reason.MORE_TESTS : Reason.BUDGET;
        boolean precise =
                options.targetSd == null || findings.estimate.sd() <= Require.positive("targetSd", options.targetSd);
        if (judge.isEmpty()) {
            return options.targetSd != null && precise && findings.conflicts.isEmpty() ? Reason.TARGET_SD : otherwise;
        }
        return judge.get()
                .verdict(system.candidates(), () -> builder.beforeResults(budget), notes)
                .filter(verdict -> verdict == Reason.SHOWN
                        ? precise && !findings.conflicts.contains(Conflict.WORSE)
                        : !findings.conflicts.contains(Conflict.BETTER))
                .orElse(otherwise);
    }
}
