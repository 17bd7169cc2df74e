package org.seqbayes.selection.optimum;

/** A state in which the optimum ends, with one of the groups that tie for the choice there. */
final class Ending {
    /** Each group's {@link #place}. */
    final int[] places;

    final int choice;

    /** The probability of ending here with this choice. */
    final double mass;

    /** Whether the budget buys no further test. */
    final boolean capped;

    Ending(int[] places, int choice, double mass, boolean capped) {
        this.places = places;
        this.choice = choice;
        this.mass = mass;
        this.capped = capped;
    }

    /** Numbers the results of one group. */
    static int place(int tests, int hits) {
        return tests * (tests + 1) / 2 + hits;
    }
}
