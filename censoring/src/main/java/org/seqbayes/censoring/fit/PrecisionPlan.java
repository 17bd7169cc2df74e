package org.seqbayes.censoring.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** A test, and how precisely it will estimate a B-life: what a {@link PrecisionAnalysis} found. */
public final class PrecisionPlan implements Result {
    record Parts(
            double percentile,
            double confidence,
            double target,
            long units,
            OptionalDouble stopTime,
            double expectedFailures,
            double life,
            Optional<Figure> factor,
            OptionalDouble wantedFactor,
            Optional<Figure> chance,
            List<Double> factors,
            Simulation simulation,
            List<Note> notes) {}

    private final Parts parts;

    PrecisionPlan(Parts parts) {
        this.parts = parts;
    }

    /** Returns the percentage that has failed by the B-life. */
    public double percentile() {
        return parts.percentile;
    }

    /** Returns the probability within the limits. */
    public double confidence() {
        return parts.confidence;
    }

    /** Returns the share of tests that are within the {@link #factor}. */
    public double target() {
        return parts.target;
    }

    /** Returns the units on test. */
    public long units() {
        return parts.units;
    }

    /** Returns when the test stops, unless every unit runs to failure. */
    public OptionalDouble stopTime() {
        return parts.stopTime;
    }

    /** Returns the mean number of failures. */
    public double expectedFailures() {
        return parts.expectedFailures;
    }

    /** Returns the B-life under the guessed shape and scale. */
    public double life() {
        return parts.life;
    }

    /** Returns the factor that the target share of tests are within, unless too many give no limits. */
    public Optional<Figure> factor() {
        return parts.factor;
    }

    /** Returns the factor that was asked for, if one was. */
    public OptionalDouble wantedFactor() {
        return parts.wantedFactor;
    }

    /** Returns the chance of being within that. */
    public Optional<Figure> chance() {
        return parts.chance;
    }

    /** Returns the factor of each simulated test, in increasing order; it is infinite if the test gave no limits. */
    public List<Double> factors() {
        return parts.factors;
    }

    /** Returns the simulation behind the figures. */
    public Simulation simulation() {
        return parts.simulation;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PrecisionPlan that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.count((double) units(), "unit") + " until "
                + (stopTime().isPresent() ? Words.of(stopTime().getAsDouble()) : "all have failed");
    }
}
