package org.seqbayes.allocation.levels;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** The predictive check (Box, 1980) of a node's pass/fail results: how often what else is known of it expects results as extreme. */
public final class LevelCheck {
    private static final int DRAWS = 4000;

    /** The way in which results contradict what was expected. */
    public enum Conflict {
        /** They are worse, so the posterior may flatter the system. */
        WORSE,
        /** They are better, so the posterior may wrong it. */
        BETTER
    }

    private LevelCheck() {}

    /** Warns of each gate whose results contradict those of its parts. */
    public static Set<Conflict> ofGates(SystemState state, Simulation simulation, Notes notes) {
        int[] gates = state.testedGates();
        Set<Conflict> found = EnumSet.noneOf(Conflict.class);
        for (int gate : gates) {
            Statistic trials = Statistic.ofSuccesses(state.passes[gate], state.passes[gate] + state.failures[gate]);
            of(state.below(gate), gate, trials, Check.LEVEL / gates.length, simulation, notes)
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Warns if a node's trials contradict a state that lacks them, at some level. */
    public static Optional<Conflict> of(
            SystemState without, int node, Statistic trials, double level, Simulation simulation, Notes notes) {
        double tests = trials.size();
        double failures = tests - trials.total();
        SystemPosterior before = new SystemPosterior(without, node, simulation.withReplications(DRAWS));
        double seen = before.isOfFailures() ? failures : trials.total();
        double asFew = before.draws()
                .average(chance ->
                        Distributions.binomial(tests, Math.min(1, chance)).cdf(seen));
        double asMany = before.draws()
                .average(chance ->
                        Distributions.binomial(tests, Math.min(1, chance)).survival(seen - 1));
        Conflict way = before.isOfFailures() == (asMany < asFew) ? Conflict.WORSE : Conflict.BETTER;
        boolean part = without.diagram.isPart(node);
        boolean failed = Check.ofModel()
                .failsIf(
                        2 * Math.min(asFew, asMany) < level,
                        "The results of '%s' contradict those of its %s: it failed %s of %s, where they expect %s, and gave such results a chance below 1 %%. By its own tests alone its reliability is about %s.",
                        without.diagram.name(node),
                        part ? "lifetimes and prior" : "parts",
                        failures,
                        Words.count(tests, "test"),
                        Numbers.rounded(tests * before.moments().complement(node), 2),
                        Numbers.rounded((trials.total() + 1) / (tests + 2), 3))
                .advising(part ? "Check {withMission} and {withPrior}." : advice(way))
                .make(notes);
        return failed ? Optional.of(way) : Optional.empty();
    }

    private static String advice(Conflict way) {
        return way == Conflict.WORSE
                ? "Something may fail that no part's test shows: add it to {withSystem} as a part, such as 'interfaces', with {withUntestable}."
                : "Check {withSystem} for redundancy that is left out, and {withPrior}: vague priors on many parts in series expect a poor system.";
    }
}
