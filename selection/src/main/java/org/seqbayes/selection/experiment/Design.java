package org.seqbayes.selection.experiment;

import java.util.Optional;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;

/** A design as the engines see it. A user's design has the defaults, and a built-in one says what else is known of it. */
public interface Design extends SelectionDesign {
    /** Returns any design in this form. */
    static Design of(SelectionDesign design) {
        record Own(SelectionDesign design) implements Design {
            @Override
            public int next(Experiment experiment) {
                return design.next(experiment);
            }

            @Override
            public boolean mayChoose(SelectionState state, int group) {
                return design.mayChoose(state, group);
            }

            @Override
            public double mostAtOnce(Experiment experiment, int group) {
                return 1;
            }

            @Override
            public String name() {
                return design.name();
            }

            @Override
            public Design prepare(Experiment start, Simulation settings) {
                return of(design.prepare(start, settings));
            }
        }
        return design instanceof Design known ? known : new Own(design);
    }

    /** Returns a group that can be tested, or {@link #STOP}. */
    int next(Experiment experiment);

    @Override
    default int next(SelectionState state) {
        return next(Experiment.of(state));
    }

    /** Returns this design ready to go on from a start, with any work done that need not be repeated for each test. */
    default Design prepare(Experiment start, Simulation settings) {
        return this;
    }

    @Override
    default SelectionDesign prepare(SelectionState start, Simulation settings) {
        return prepare(Experiment.of(start), settings);
    }

    /** Returns whether it tests all groups alike, so that its budget is spent once no whole round fits. */
    default boolean makesWholeRounds() {
        return false;
    }

    /** Returns the most tests of a group that a long simulation may make at once, when the design has chosen that group. */
    default double mostAtOnce(Experiment experiment, int group) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the way to stop that this design has when some way is asked for. */
    default StoppingRule ownStop(StoppingRule stated) {
        return stated;
    }

    /** Returns the rule that holds under this prepared design, which may know better when to stop. */
    default StoppingRule stopUnder(StoppingRule stated) {
        return stated;
    }

    /** Returns how this prepared design does when the truth is drawn from the beliefs at its start, if that is known exactly. */
    default Optional<Performance> exactPerformance() {
        return Optional.empty();
    }

    /** Says what a user should know of this prepared design. */
    default void explain(Experiment start, Notes notes) {}
}
