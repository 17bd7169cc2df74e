package org.seqbayes.selection.steering;

import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;

/** Tests the groups in turn. */
public record EqualDesign() implements SelectionDesign {
    @Override
    public int next(SelectionState state) {
        return state.highest(group -> -state.tests(group));
    }

    @Override
    public String name() {
        return "equal";
    }
}
