package org.seqbayes.allocation.analysis;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;

/** The tests to make next, and what is known so far. */
public final class NextBatch implements Result {
    /**
     * Why there are further tests, or none. Later releases may add reasons.
     *
     * @since 1.2
     */
    public enum Reason {
        /** The design has further tests. */
        MORE_TESTS,
        /** The budget buys no further test. */
        BUDGET,
        /** The standard deviation has reached its target. */
        TARGET_SD,
        /** The requirement is met with the stated confidence. */
        SHOWN,
        /** The rest of the budget cannot be expected to show the requirement. */
        OUT_OF_REACH
    }

    /**
     * A required reliability, and the posterior probability that the system has at least that.
     *
     * @param reliability what is required
     * @param probability that it is met
     * @param isInDoubt whether some results contradict the priors, or the parts within an assembly
     * @since 1.2
     */
    public record Requirement(double reliability, Figure probability, boolean isInDoubt) {}

    record Parts(
            String design,
            Optional<State> state,
            Batch batch,
            List<SystemNode> nodes,
            Reason reason,
            SystemEstimate estimate,
            double confidence,
            boolean oneSided,
            Optional<Requirement> requirement,
            OptionalDouble targetSd,
            double spent,
            double budget,
            Optional<Simulation> simulation,
            List<Note> notes) {}

    private final Parts parts;

    NextBatch(Parts parts) {
        this.parts = parts;
    }

    /** Returns the name of the design. */
    public String design() {
        return parts.design;
    }

    /**
     * Returns each part's posterior from its own results, and what those have cost. {@link #nodes} also counts the tests above the parts.
     *
     * @throws IllegalStateException if the system has copies or a mission time, which a {@code State} cannot hold
     */
    public State state() {
        return parts.state.orElseThrow(
                () -> new IllegalStateException("a system with copies or a mission time has no State; use nodes()"));
    }

    /**
     * Returns every node: first the parts, then each gate after its inputs, and last the whole system.
     *
     * @since 1.2
     */
    public List<SystemNode> nodes() {
        return parts.nodes;
    }

    /**
     * Returns the whole system, which is the root of its block diagram.
     *
     * @since 1.2
     */
    public SystemNode system() {
        return parts.nodes.get(parts.nodes.size() - 1);
    }

    /**
     * Returns the next tests by name: of every part, and of each assembly or the whole that has a cost.
     *
     * @since 1.2
     */
    public Map<String, Integer> next() {
        return parts.nodes.stream()
                .filter(node -> node.isPart() || node.cost().isPresent())
                .collect(ImmutableMap.toImmutableMap(SystemNode::name, SystemNode::next));
    }

    /**
     * Returns why there are further tests, or none.
     *
     * @since 1.2
     */
    public Reason reason() {
        return parts.reason;
    }

    /**
     * Returns the chance that the required reliability is met, if one was set.
     *
     * @since 1.2
     */
    public Optional<Requirement> requirement() {
        return parts.requirement;
    }

    /**
     * Returns the standard deviation at which to stop, if one was set.
     *
     * @since 1.2
     */
    public OptionalDouble targetSd() {
        return parts.targetSd;
    }

    /**
     * Returns whether the estimate has a lower limit alone.
     *
     * @since 1.2
     */
    public boolean oneSided() {
        return parts.oneSided;
    }

    /**
     * Returns the cost of all tests so far.
     *
     * @since 1.2
     */
    public double spent() {
        return parts.spent;
    }

    /**
     * Returns the budget that is left before the next tests, which is 0 if it was overspent.
     *
     * @since 1.2
     */
    public double remaining() {
        return Math.max(0, parts.budget - parts.spent);
    }

    /** Returns the next tests of each part, in order. {@link #next} has them by name, with those of assemblies. */
    public Batch batch() {
        return parts.batch;
    }

    /** Returns what is known about the system's mean. */
    public SystemEstimate estimate() {
        return parts.estimate;
    }

    /** Returns the probability in that estimate's interval. */
    public double confidence() {
        return parts.confidence;
    }

    /** Returns the simulation, if a figure rests on one. */
    public Optional<Simulation> simulation() {
        return parts.simulation;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NextBatch that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Next batch of the " + design() + " design: " + batch();
    }
}
