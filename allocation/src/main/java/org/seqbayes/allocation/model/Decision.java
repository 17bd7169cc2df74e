package org.seqbayes.allocation.model;

import java.util.Arrays;

/**
 * A policy's next batch.
 *
 * @param tests of each component; must not be changed
 * @param stage counted from 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Decision(int[] tests, int stage) {
    /** Returns whether there is no test, which ends a policy. */
    public boolean isEmpty() {
        for (int count : tests) {
            if (count > 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return "stage " + stage + " " + Arrays.toString(tests);
    }
}
