package org.seqbayes.censoring.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.Turnbull;

/**
 * The share that has failed by each age, under no model: the estimate of Kaplan and Meier (1958), or of Turnbull (1976) where failures
 * lie in intervals. A unit that entered late is at risk only from then on.
 *
 * @param from the first age at which any unit was watched; the shares are of the units that live to it
 * @param steps where the share rises, in order
 */
public record ObservedFailures(double from, List<Step> steps) {
    /** The iteration only approaches 0 where nothing fails, so a step of fewer failures than this is left out. */
    private static final double NO_FAILURE = 1e-3;

    /**
     * A rise in the share that has failed, somewhere between two ages.
     *
     * @param from the first age
     * @param to the last, which is the same for an exact failure
     * @param before the share before the rise
     * @param after the share after it
     */
    public record Step(double from, double to, double before, double after) {
        /** Returns the share to plot at the last age: for an exact failure, the middle of the rise (Meeker and Escobar, 1998). */
        public double plotted() {
            return from == to ? (before + after) / 2 : after;
        }
    }

    /** Copies the steps. */
    public ObservedFailures {
        steps = List.copyOf(steps);
    }

    /** Returns the estimate, or nothing if so many intervals overlap that it does not settle. */
    public static Optional<ObservedFailures> of(Inspections data) {
        Lifetimes entries = data.entries();
        double from = entries.units() > 0 && entries.units() == data.units()
                ? entries.entries().get(0).time()
                : 0;
        return Turnbull.of(data).map(estimate -> new ObservedFailures(from, stepsOf(estimate)));
    }

    private static List<Step> stepsOf(Turnbull estimate) {
        List<Step> steps = new ArrayList<>();
        double failed = 0;
        for (int i = 0; i < estimate.ends.length && failed < 1 - 1e-12; i++) {
            double after = failed + (1 - failed) * estimate.hazards[i];
            if (estimate.failures[i] > NO_FAILURE) {
                steps.add(new Step(estimate.starts[i], estimate.ends[i], failed, after));
            }
            failed = after;
        }
        return steps;
    }
}
