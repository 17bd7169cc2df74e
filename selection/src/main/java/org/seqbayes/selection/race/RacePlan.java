package org.seqbayes.selection.race;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** When a race stops, how often it is right, and how long it takes. */
public final class RacePlan implements Result {
    /** The most rows of a stopping table that a report shows to people. */
    public static final int ROWS_SHOWN = 40;

    /**
     * Rule R3′ on the same groups.
     *
     * @param failures that it waits for
     * @param correctSelection its chance of picking the best group
     * @param expectedTime on the clock
     * @param saving what the race saves against it, where that can be split by cause
     */
    public record Fixed(
            int failures, double correctSelection, double expectedTime, Optional<FixedFailures.Saving> saving) {}

    record Parts(
            Race race,
            List<Double> means,
            Race.Characteristics characteristics,
            Optional<List<List<Integer>>> stoppingRows,
            Optional<Race.Characteristics> simplerRule,
            Optional<Approximations> approximations,
            Optional<Equilibrium> equilibrium,
            Optional<Fixed> fixed,
            Simulation settings,
            List<Note> notes) {}

    private final Parts parts;

    RacePlan(Parts parts) {
        this.parts = parts;
    }

    /** Returns the race. */
    public Race race() {
        return parts.race;
    }

    /** Returns the true means at which it is judged. */
    public List<Double> means() {
        return parts.means;
    }

    /** Returns how it goes at those means. */
    public Race.Characteristics characteristics() {
        return parts.characteristics;
    }

    /** Returns the race's {@linkplain Race#stoppingRows stopping table}, if it has one. */
    public Optional<List<List<Integer>>> stoppingRows() {
        return parts.stoppingRows;
    }

    /** Returns how rule R1b would go, if the rule is R1 with a guarantee period. */
    public Optional<Race.Characteristics> simplerRule() {
        return parts.simplerRule;
    }

    /** Returns Sobel's approximations, for an even race of two groups with a guarantee period. */
    public Optional<Approximations> approximations() {
        return parts.approximations;
    }

    /** Returns the mean times between failures, for an even race with a guarantee period. */
    public Optional<Equilibrium> equilibrium() {
        return parts.equilibrium;
    }

    /** Returns the comparison with a fixed number of failures, if it was asked for. */
    public Optional<Fixed> fixed() {
        return parts.fixed;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RacePlan that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
    /** Returns the simulation, if a figure rests on one. */
    public Optional<Simulation> simulation() {
        return characteristics().expectedTime().accuracy() == Figure.Accuracy.SIMULATED
                ? Optional.of(parts.settings)
                : Optional.empty();
    }

    /** Computes the chance of picking the first group, by its mean life over the others'. It may take further simulation. */
    public Map<Double, Figure> correctSelectionByRatio() {
        Simulation rough = parts.settings.withReplications(Math.max(2, parts.settings.replications() / 10));
        List<Double> means = new ArrayList<>(race().leastFavourableMeans());
        Map<Double, Figure> chances = new LinkedHashMap<>();
        for (int step = 0; step <= 6; step++) {
            means.set(0, Math.pow(race().ratio(), step / 4.0));
            chances.put(means.get(0), race().characteristics(means, rough).correctSelection());
        }
        return Collections.unmodifiableMap(chances);
    }

    @Override
    public String toString() {
        return Words.fill(
                "Rule %s is right with probability %s, after a time of %s",
                race().rule().label(),
                Words.percent(characteristics().correctSelection()),
                characteristics().expectedTime());
    }
}
