package org.seqbayes.selection.experiment;

import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;

/** The tests that a design must make before it can steer. */
public final class FirstTests {
    /** A spread that is judged from fewer tests is too often so small that its group is never tested again. */
    private static final int FOR_A_SPREAD = 8;

    private FirstTests() {}

    /** Returns the tests of each group before any is judged: none, unless a prior is flat. */
    static int forASpread(Protocol protocol) {
        boolean flat =
                protocol.groups().stream().anyMatch(group -> group.prior().weight() == 0);
        return flat ? (int) Math.min(FOR_A_SPREAD, protocol.budget() / protocol.round() / 2) : 0;
    }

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
