package org.seqbayes.selection.race;

import org.seqbayes.core.internal.Require;

/**
 * A group in a race. A unit lives for the guarantee period plus an exponential time, whose mean is what is compared.
 *
 * @param name the group
 * @param units on test at a time
 * @param guarantee the known age before which no unit fails
 * @param start when its units go on test
 */
public record Entrant(String name, int units, double guarantee, double start) {
    /** Checks the entrant. */
    public Entrant {
        Require.atLeast("units", units, 1);
        Require.nonNegative("guarantee", guarantee);
        Require.nonNegative("start", start);
    }

    /** Returns a group that starts at time 0 and has no guarantee period. */
    public static Entrant of(String name, int units) {
        return new Entrant(name, units, 0, 0);
    }

    /** Returns this group with a guarantee period. */
    public Entrant withGuarantee(double guarantee) {
        return new Entrant(name, units, guarantee, start);
    }
}
