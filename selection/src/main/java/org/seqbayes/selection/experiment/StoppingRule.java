package org.seqbayes.selection.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.selection.sequential.SelectionState;
import org.seqbayes.selection.sequential.SelectionStop;

/** A reason to stop before the budget is spent. It is asked between batches, once every group is estimated; several threads may ask at once. */
public interface StoppingRule extends SelectionStop {
    /** Stops only at the end of the budget. */
    StoppingRule NONE = experiment -> false;

    /** Returns whether to stop now. */
    boolean isMet(Experiment experiment);

    @Override
    default boolean isMet(SelectionState state) {
        Experiment experiment = Experiment.of(state);
        return forGroups(experiment.protocol.groups(), experiment.indifference())
                .isMet(experiment);
    }

    /** Returns the group whose test does the most toward this rule for its cost. By default it is the one that most improves the choice. */
    default int bestTest(Experiment experiment) {
        return experiment.mostImproving();
    }

    /** Returns the probability, loss, price or error that defines it, if one does. */
    default OptionalDouble threshold() {
        return OptionalDouble.empty();
    }

    /** Returns this rule as it applies to some groups. */
    default StoppingRule forGroups(List<Contender> groups, double indifference) {
        return this;
    }

    /** Returns the history that experiments start from, if this rule needs one. It is only ever copied. */
    default Optional<History> history() {
        return Optional.empty();
    }

    /** Returns the group that it stops on. */
    default int choice(Experiment experiment) {
        return experiment.bayesChoice();
    }

    /** Returns a difference between a group's mean and another's that this rule does not care about. */
    default double negligible(Experiment experiment, int group) {
        return 0;
    }

    /** Returns the cost of one unit of the budget, in the unit of the loss; 0 unless the rule weighs the two. */
    default double price() {
        return 0;
    }
}
