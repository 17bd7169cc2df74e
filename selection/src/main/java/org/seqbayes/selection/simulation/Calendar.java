package org.seqbayes.selection.simulation;

import java.util.Arrays;

/** Records, at equal steps of time, whether one run's choice would be right and whether it has ended. */
final class Calendar {
    /** The dates of a calendar that has any. */
    static final int DATES = 10;

    /** The calendar without dates, which records nothing. */
    static final Calendar NONE = new Calendar(0, 0);

    final double[] right;
    final double[] ended;
    private final double horizon;
    private int looks;

    Calendar(double horizon, int dates) {
        this.horizon = horizon;
        right = new double[dates];
        ended = new double[dates];
    }

    /** Returns the time of a date, counted from 0. */
    double date(int index) {
        return horizon * (index + 1) / right.length;
    }

    /** Returns the next date; infinite if there is none. */
    double nextLook() {
        return looks < right.length ? date(looks) : Double.POSITIVE_INFINITY;
    }

    /** Records a run that goes on at the next date. */
    void look(Run run) {
        right[looks++] = run.score().right();
    }

    /** Records the choice of a run that has ended, for all dates that are left. */
    void close(double isRight) {
        Arrays.fill(right, looks, right.length, isRight);
        Arrays.fill(ended, looks, right.length, 1);
    }
}
