package org.seqbayes.allocation.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.seqbayes.allocation.analysis.NextBatch.Reason;
import org.seqbayes.allocation.levels.Moments;
import org.seqbayes.allocation.levels.SystemPosterior;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.mix.MixDesign;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Notes;

/** Says whether a system's required reliability is shown, or out of reach of the budget. */
final class RequirementJudge {
    /** A requirement is out of reach once further tests have less than this chance of ever showing it. */
    private static final double HOPELESS = 0.01;

    /** The best case is given this multiple of what is left, since it shares that out by a rule that need not be the best. */
    private static final double MARGIN = 1.25;

    private static final int BEST_CASE_DRAWS = 16_000;
    private static final int LOTS = 12;
    private static final int LOT_DRAWS = 4000;

    final Figure probability;
    private final SystemState state;
    private final SystemPosterior posterior;
    private final double reliability;
    private final double confidence;
    private final Simulation simulation;

    RequirementJudge(SystemState state, SystemFindings findings, double reliability, double confidence) {
        this.state = state;
        this.reliability = Require.probability("reliability", reliability);
        this.confidence = confidence;
        simulation = findings.simulation;
        posterior = findings.posterior.orElseGet(() -> new SystemPosterior(state, state.diagram.whole(), simulation));
        probability = posterior.atLeast(reliability);
    }

    /** Returns the verdict, if there is one. A simulated probability counts only if it is two standard errors clear. */
    Optional<Reason> verdict(List<Integer> candidates, Supplier<SystemState> beforeResults, Notes notes) {
        if (atLeast(probability) >= confidence) {
            return Optional.of(Reason.SHOWN);
        }
        // The probability is a martingale, so by Ville's inequality it ever reaches c from p with a chance of at most
        // p/c.
        boolean hopeless = atMost(probability) < HOPELESS * confidence;
        if (hopeless && atLeast(chanceIn(beforeResults.get())) >= HOPELESS * confidence) {
            notes.assume(
                    Note.Kind.METHOD,
                    "Further tests, however many, have less than a 1 %% chance of ever showing the requirement.");
            return Optional.of(Reason.OUT_OF_REACH);
        }
        if (candidates.stream().allMatch(node -> state.cost(node) > state.room())) {
            return Optional.of(Reason.OUT_OF_REACH).filter(reason -> atMost(probability) < confidence);
        }
        if (couldBeShown(candidates)) {
            if (hopeless) {
                notes.warn(
                        Note.Kind.PRIOR,
                        "Under these priors, further tests have less than a 1 %% chance of ever showing the requirement. The priors alone said as much, so the test goes on; check {withPrior}.");
            }
            return Optional.empty();
        }
        notes.assume(
                Note.Kind.METHOD,
                "The requirement would not be shown even if every further test passed, with a quarter more than is left of the budget spent where that helps most.");
        return Optional.of(Reason.OUT_OF_REACH);
    }

    private static double atLeast(Figure chance) {
        return chance.value() - 2 * chance.standardError();
    }

    private static double atMost(Figure chance) {
        return chance.value() + 2 * chance.standardError();
    }

    /** Which test helps most changes as the passes come, so several ways of sharing them out are tried, the quickest first. */
    private boolean couldBeShown(List<Integer> candidates) {
        double room = MARGIN * state.room();
        List<Integer> whole = candidates.stream()
                .filter(node -> node == state.diagram.whole())
                .toList();
        try {
            return mightShow(allPassing(candidates, room, 1))
                    || (!whole.isEmpty() && mightShow(allPassing(whole, room, 1)))
                    || (candidates.size() > 1 && mightShow(allPassing(candidates, room, LOTS)));
        } catch (Refusal tooManyPassesToSimulate) {
            return true;
        }
    }

    private boolean mightShow(SystemState other) {
        return atMost(chanceIn(other)) >= confidence;
    }

    /** Spends some further budget on passes in lots, each by what is known after those before. */
    private SystemState allPassing(List<Integer> nodes, double room, int lots) {
        MixDesign design = new MixDesign("", DesignKind.FIXED, nodes, 1);
        SystemState best = state;
        for (int lot = 1; lot <= lots; lot++) {
            Moments moments = lot == 1
                    ? posterior.moments()
                    : new SystemPosterior(best, best.diagram.whole(), simulation.withReplications(LOT_DRAWS)).moments();
            // Early lots are small, since the first passes of a vague part change the most.
            best = design.atBest(best, moments, state.spent() + room * lot * lot / (lots * lots) - best.spent());
        }
        return best;
    }

    /** Returns the chance of meeting the requirement in another state, from few draws. */
    private Figure chanceIn(SystemState other) {
        Simulation few = simulation.withReplications(Math.min(BEST_CASE_DRAWS, SystemPosterior.usualDraws(other)));
        return new SystemPosterior(other, other.diagram.whole(), few).atLeast(reliability);
    }
}
