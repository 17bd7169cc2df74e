package org.seqbayes.selection;

/** Which mean is best. */
public enum Goal {
    /** The largest, as for mean lives and reliabilities. */
    LARGEST,
    /** The smallest, as for defect rates. */
    SMALLEST;

    /** Returns the factor that turns this goal into "largest". */
    int sign() {
        return this == LARGEST ? 1 : -1;
    }
}
