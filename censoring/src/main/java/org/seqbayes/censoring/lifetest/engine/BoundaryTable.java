package org.seqbayes.censoring.lifetest.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The boundaries of a sequential test in total time on test, with a row for each number of failures that can accept. One
 * failure more always rejects. Neither boundary falls.
 */
public final class BoundaryTable {
    private final double[] rejects;
    private final double[] accepts;

    /** Takes over two arrays of one length, indexed by failures. A rejection limit of 0 never rejects. */
    public BoundaryTable(double[] rejects, double[] accepts) {
        this.rejects = rejects;
        this.accepts = accepts;
    }

    /** Returns the number of rows, which is the failure that always rejects. */
    public int rows() {
        return accepts.length;
    }

    /** Returns the total time at or below which this failure rejects, or 0 if it never does. */
    public double rejectBy(int failures) {
        return rejects[failures];
    }

    /** Returns the total time that accepts after this many failures. */
    public double acceptAt(int failures) {
        return accepts[failures];
    }

    /** Returns the probability of each way to end, for exponential lifetimes. */
    public BoundaryCrossings crossings(double meanLife) {
        return new BoundaryCrossings(rejects, accepts, meanLife);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundaryTable table
                && Arrays.equals(rejects, table.rejects)
                && Arrays.equals(accepts, table.accepts);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(rejects) + Arrays.hashCode(accepts);
    }
}
