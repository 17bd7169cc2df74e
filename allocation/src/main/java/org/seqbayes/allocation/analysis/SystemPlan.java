package org.seqbayes.allocation.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/**
 * Designs side by side before any test, for a system with copies, a mission time, or tests of assemblies or of the whole.
 *
 * @since 1.2
 */
public final class SystemPlan implements Result {
    /**
     * One design's standing.
     *
     * @param name of the design; {@code parts-alone} and {@code whole-alone} are the yardsticks of one that mixes levels
     * @param risk the posterior variance of the system's reliability that it is expected to leave
     * @param firstBatch what it tests first, by name
     * @param smallestBudget for the target standard deviation, if one was set and the design reaches it
     */
    public record Entry(String name, Figure risk, Map<String, Integer> firstBatch, OptionalDouble smallestBudget) {}

    record Parts(
            double budget,
            OptionalDouble targetSd,
            List<Entry> designs,
            List<SystemNode> nodes,
            Optional<Simulation> simulation,
            List<Note> notes) {}

    private final Parts parts;

    /** Follows from the parts, so it takes no part in equality. */
    private final IntFunction<Map<Double, Figure>> smallerBudgets;

    SystemPlan(Parts parts, IntFunction<Map<Double, Figure>> smallerBudgets) {
        this.parts = parts;
        this.smallerBudgets = smallerBudgets;
    }

    /** Returns the stated budget, or else the least that reaches the target. */
    public double budget() {
        return parts.budget;
    }

    /** Returns the standard deviation to reach, if one was set. */
    public OptionalDouble targetSd() {
        return parts.targetSd;
    }

    /** Returns the designs in the order in which they were named, and then any yardsticks. */
    public List<Entry> designs() {
        return parts.designs;
    }

    /** Returns the first design with the least risk. */
    public Entry best() {
        return Collections.min(designs(), Comparator.comparingDouble(entry -> entry.risk.value()));
    }

    /** Returns the other designs whose risks equal the least, or are within two standard errors of the difference from it. */
    public List<Entry> tiedWithBest() {
        return designs().stream()
                .filter(entry -> !entry.equals(best()) && AllocationPlan.ties(entry.risk, best().risk))
                .toList();
    }

    /** Returns every node under its prior: first the parts, then each gate after its inputs, and last the whole system. */
    public List<SystemNode> nodes() {
        return parts.nodes;
    }

    /** Computes the risks of the design at an index, by budget, up to this one. It may take further simulation. */
    public Map<Double, Figure> riskByBudget(int design) {
        Map<Double, Figure> risks = new TreeMap<>(smallerBudgets.apply(design));
        risks.put(budget(), designs().get(design).risk);
        return Collections.unmodifiableMap(risks);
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
        return other instanceof SystemPlan that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.fill(
                "At a budget of %s, the %s design has the least risk, %s", budget(), best().name, best().risk);
    }
}
