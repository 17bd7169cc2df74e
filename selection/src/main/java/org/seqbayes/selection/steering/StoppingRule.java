package org.seqbayes.selection.steering;

import java.util.List;
import org.seqbayes.selection.sequential.SelectionDesign;

/** A reason to stop before the budget is spent. It is asked between batches, once every group is estimated; several threads may ask at once. */
public interface StoppingRule {
    /** Stops only at the end of the budget. */
    StoppingRule NONE = experiment -> false;

    /** Returns whether to stop now. */
    boolean isMet(Experiment experiment);

    /** Returns this rule as it applies to some groups. */
    default StoppingRule forGroups(List<Contender> groups, double indifference) {
        return this;
    }

    /** Returns the group that it stops on. */
    default int choice(Experiment experiment) {
        return experiment.leader();
    }

    /** Returns a difference between a group's mean and another's that this rule does not care about. */
    default double negligible(Experiment experiment, int group) {
        return 0;
    }

    /** Returns the cost of one unit of the budget, in the unit of the loss; 0 unless the rule weighs the two. */
    default double price() {
        return 0;
    }

    /** Returns the rule that holds under a prepared design, which may know better when to stop. */
    default StoppingRule under(SelectionDesign design) {
        return this;
    }
}
