package org.seqbayes.selection.analysis;

import java.util.List;
import org.seqbayes.core.notes.Note;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Words;

/** Sequential designs side by side, before any test. */
public final class SelectionDesignPlan implements Result {
record Parts(List<String> groups, double budget, boolean stopsEarly, double price, List<DesignFigures> designs, Simulation simulation, List<Note> notes) {}

private final Parts parts;

SelectionDesignPlan(Parts parts) { this.parts = parts; }

/** Returns the groups' names. */
public List<String> groups() { return parts.groups; }

/** Returns the budget, which is a cap if there is a way to stop. */
public double budget() { return parts.budget; }

/** Returns whether there is a way to stop before the budget is spent. */
public boolean stopsEarly() { return parts.stopsEarly; }

/** Returns the cost of one unit of the budget in the unit of the loss; 0 unless it was stated. */
public double price() { return parts.price; }

/** Returns how each design does. */
public List<DesignFigures> designs() { return parts.designs; }

/** Returns the simulation behind the figures. */
public Simulation simulation() { return parts.simulation; }

@Override
public List<Note> notes() { return parts.notes; }

@Override public boolean equals(@Nullable Object other) { return other instanceof SelectionDesignPlan that && parts.equals(that.parts); }

@Override public int hashCode() { return parts.hashCode(); }
    @Override public String toString() { return Words.and(designs().stream().map(DesignFigures::toString).toList()); }
}
