package org.seqbayes.censoring.lifetest.engine;

import java.util.Arrays;

/**
 * A table of boundaries in trials, in the one form that a search needs: both limits rise with every row, so no trial is run
 * once the verdict is certain, and every row can be reached.
 */
final class TrialTable {
    private final int[] rejects;
    private final int[] accepts;

    /** Takes over two arrays of one length, indexed by failures, and puts them in that form. */
    TrialTable(int[] rejects, int[] accepts) {
        rejects[0] = -1;
        for (int k = 1; k < rejects.length; k++) {
            rejects[k] = Math.max(rejects[k], rejects[k - 1] + 1);
        }
        int rows = reachable(rejects, accepts, accepts.length);
        for (int k = rows - 2; k >= 0; k--) {
            accepts[k] = Math.max(k + 1, Math.min(accepts[k], accepts[k + 1] - 1));
        }
        rows = reachable(rejects, accepts, rows);
        this.rejects = Arrays.copyOf(rejects, rows);
        this.accepts = Arrays.copyOf(accepts, rows);
    }

    /** Returns a fixed test, except that the last failure allowed rejects if it comes by trial {@code early}. */
    static TrialTable fixed(int trials, int rejectAt, int early) {
        int[] rejects = new int[rejectAt];
        int[] accepts = new int[rejectAt];
        Arrays.fill(accepts, trials);
        rejects[rejectAt - 1] = early;
        return new TrialTable(rejects, accepts);
    }

    private static int reachable(int[] rejects, int[] accepts, int most) {
        int rows = 1;
        while (rows < most && rejects[rows] < accepts[rows - 1] && rows < accepts[rows]) {
            rows++;
        }
        return rows;
    }

    int rows() {
        return accepts.length;
    }

    /** Returns the number of trials between the two limits of a row. */
    int width(int row) {
        return accepts[row] - rejects[row];
    }

    /** Returns about how many steps it takes to find the table's risks. */
    long work() {
        long steps = 100 + 5L * accepts[rows() - 1];
        for (int k = 0; k < rows(); k++) {
            steps += width(k);
        }
        return steps;
    }

    /** Returns the table with one acceptance limit moved, pushing its neighbours along. */
    TrialTable withAcceptMoved(int row, int by, int cap) {
        int[] moved = accepts.clone();
        moved[row] = Math.max(row + 1, Math.min(cap, moved[row] + by));
        for (int k = row + 1; k < moved.length; k++) {
            moved[k] = Math.min(cap, Math.max(moved[k], moved[k - 1] + 1));
        }
        return new TrialTable(rejects.clone(), moved);
    }

    /** Returns the table with one rejection limit moved, pushing its neighbours along. */
    TrialTable withRejectMoved(int row, int by) {
        int[] moved = rejects.clone();
        moved[row] += by;
        for (int k = row - 1; k > 0; k--) {
            moved[k] = Math.min(moved[k], moved[k + 1] - 1);
        }
        return new TrialTable(moved, accepts.clone());
    }

    /** Returns the table with one more row, which reaches this far to each side of the last acceptance. */
    TrialTable withRowAdded(int before, int after, int cap) {
        int last = rows();
        int[] moreRejects = Arrays.copyOf(rejects, last + 1);
        int[] moreAccepts = Arrays.copyOf(accepts, last + 1);
        moreRejects[last] = accepts[last - 1] - before;
        moreAccepts[last] = Math.min(cap, accepts[last - 1] + after);
        return new TrialTable(moreRejects, moreAccepts);
    }

    BoundaryTable boundaries() {
        double[] rejectBy = new double[rows()];
        double[] acceptAt = new double[rows()];
        for (int k = 0; k < rows(); k++) {
            rejectBy[k] = rejects[k] < k ? 0 : rejects[k];
            acceptAt[k] = accepts[k];
        }
        return new BoundaryTable(rejectBy, acceptAt);
    }
}
