package org.seqbayes.allocation.levels;

import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** The predictive check (Box, 1980) of each tested gate: how often what is known within it expects results as extreme as its own. */
public final class LevelCheck {
    private static final int DRAWS = 4000;

    private LevelCheck() {}

    /** Warns of each gate whose results contradict those of its parts. */
    public static void make(SystemState state, Simulation simulation, Notes notes) {
        int[] gates = state.testedGates();
        for (int gate : gates) {
            double passes = (double) state.passes[gate];
            double failures = (double) state.failures[gate];
            double tests = passes + failures;
            SystemPosterior within = new SystemPosterior(state.below(gate), gate, simulation.withReplications(DRAWS));
            double seen = within.isOfFailures() ? failures : passes;
            double asFew = within.draws()
                    .average(chance ->
                            Distributions.binomial(tests, Math.min(1, chance)).cdf(seen));
            double asMany = within.draws()
                    .average(chance ->
                            Distributions.binomial(tests, Math.min(1, chance)).survival(seen - 1));
            boolean worse = within.isOfFailures() == asMany < asFew;
            Check.ofModel()
                    .failsIf(
                            2 * Math.min(asFew, asMany) < Check.LEVEL / gates.length,
                            "The results of '%s' contradict those of its parts: it failed %s of %s, where they expect %s, and gave such results a chance below 1 %%. By its own tests alone its reliability is about %s.",
                            state.diagram.name(gate),
                            failures,
                            Words.count(tests, "test"),
                            Numbers.rounded(tests * within.moments().complement(gate), 2),
                            Numbers.rounded((passes + 1) / (tests + 2), 3))
                    .advising(
                            worse
                                    ? "Something may fail that no part's test shows: add it to {withSystem} as a part, such as 'interfaces', with {withUntestable}."
                                    : "Check {withSystem} for redundancy that is left out, and {withPrior}: vague priors on many parts in series expect a poor system.")
                    .make(notes);
        }
    }
}
