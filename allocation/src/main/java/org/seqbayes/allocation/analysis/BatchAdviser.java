package org.seqbayes.allocation.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.FixedDesign;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PriorCheck;

/** Finds the next batch of a running test. */
final class BatchAdviser {
    private static final double USUAL_CONFIDENCE = 0.95;

    private BatchAdviser() {}

    static NextBatch advise(AllocationOptions options, StatisticSource source) {
        Require.unused("withTargetSd", options.targetSd, "for a next batch");
        Require.unused("withTruth", !options.truth.isEmpty(), "for a next batch");
        List<Design> designs = options.designs(List.of(DesignKind.STAGED));
        Require.that(
                designs.size() == 1,
                "{withDesign} must name one design for a next batch, but names %s",
                designs.size());
        Design design = designs.get(0);
        double budget = Require.given("withBudget", options.budget, "for a next batch");
        double confidence = Objects.requireNonNullElse(options.confidence, USUAL_CONFIDENCE);

        Notes notes = new Notes();
        ProblemBuilder builder = new ProblemBuilder(options, notes);
        Map<String, Sample> log = builder.read(source);
        Problem problem = builder.build(log.keySet(), budget);
        State state = problem.start();
        for (Map.Entry<String, Sample> entry : log.entrySet()) {
            state = state.observeAll(entry.getKey(), entry.getValue());
        }

        Map<String, Statistic> seen = new LinkedHashMap<>();
        Map<String, Belief> priors = new LinkedHashMap<>();
        for (Component component : problem.components()) {
            priors.put(component.name(), component.prior());
            seen.put(
                    component.name(),
                    log.getOrDefault(component.name(), Sample.NONE).statistic());
        }
        PriorCheck.warn(notes, priors, seen);
        long drawsForTails = (long) Math.min(SystemEstimate.MAX_DRAWS, 100 / (1 - confidence));
        Simulation simulation =
                options.simulation.simulation(Math.max(SystemEstimate.suggestedReplications(problem), drawsForTails));
        SystemEstimate estimate = SystemEstimate.of(state, confidence, simulation);
        Batch batch = design.prepare(problem, simulation).next(state);

        if (state.spent() > budget * (1 + 1e-12)) {
            notes.warn(
                    Note.Kind.PLAN,
                    "The log has already spent %s, which is more than the budget of %s.",
                    state.spent(),
                    budget);
        }
        if (design.equals(Designs.fixed()) && !FixedDesign.best(state).proven()) {
            notes.assume(Note.Kind.METHOD, ProblemBuilder.NOT_PROVEN);
        }
        Optional<Simulation> used =
                notes.simulationBehind(simulation, Stream.of(estimate.value().lower()));
        return new NextBatch(
                new NextBatch.Parts(design.name(), state, batch, estimate, confidence, used, notes.toList()));
    }
}
