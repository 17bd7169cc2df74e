package org.seqbayes.selection.experiment;

/**
 * Where a life test is run.
 *
 * @param censorAt the age at which a unit is taken off; infinite if it runs until it fails
 * @param slots the units that can run at once, each replaced as soon as it ends; 0 if tests are made in batches, outside any calendar
 * @param deadline the time that is left, after which every unit comes off; it may be infinite
 */
public record LifeRig(double censorAt, int slots, double deadline) {
    /** The most slots. */
    public static final int MAX_SLOTS = 1000;

    /** Returns whether the test follows a calendar. */
    public boolean hasSlots() {
        return slots > 0;
    }
}
