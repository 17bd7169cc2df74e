package org.seqbayes.allocation.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;

/**
 * One node of a system's block diagram, with what is known of it.
 *
 * @param name of the part or the assembly; empty for a gate that has none
 * @param needed the inputs that must work, with each copy counted; 0 for a part
 * @param inputs the nodes within it; none for a part
 * @param copies the separate units of it in its gate
 * @param mean the posterior mean of its reliability, or for a part of another kind, of its mean
 * @param sd the posterior standard deviation
 * @param share of the system's uncertainty: for a gate, the sum of its parts' shares
 * @param tests of this node so far
 * @param next the tests of it to make next
 * @param cost of one test, if it may be tested
 * @since 1.2
 */
public record SystemNode(
        String name,
        int needed,
        List<SystemNode> inputs,
        int copies,
        Figure mean,
        double sd,
        double share,
        double tests,
        int next,
        OptionalDouble cost) {
    /** Copies the list. */
    public SystemNode {
        inputs = List.copyOf(inputs);
    }

    /** Returns whether it is a part, and not a gate. */
    public boolean isPart() {
        return inputs.isEmpty();
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "gate" : name) + " at " + Words.of(mean);
    }
}
