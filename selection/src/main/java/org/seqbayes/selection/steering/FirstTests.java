package org.seqbayes.selection.steering;

import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;

/** The tests that a design must make before it can steer. */
public final class FirstTests {
    private FirstTests() {}

    /** Returns the least tested group that is not estimated, needs data of its own, or has fewer tests than these; {@link SelectionDesign#STOP} if none is. */
    public static int next(SelectionState state, int fewest) {
        int found = SelectionDesign.STOP;
        for (int group = 0; group < state.groups(); group++) {
            boolean wanting = !state.isEstimated(group) || state.needsOwnData(group) || state.tests(group) < fewest;
            if (wanting
                    && state.canTest(group)
                    && (found == SelectionDesign.STOP || state.tests(group) < state.tests(found))) {
                found = group;
            }
        }
        return found;
    }
}
