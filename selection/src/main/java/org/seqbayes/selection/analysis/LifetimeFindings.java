package org.seqbayes.selection.analysis;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.selection.ClassicalChoices;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.ModelCheck;

/** What a {@link SelectionAnalysis} finds from single lifetimes, beside the choice. */
public final class LifetimeFindings {
    /**
     * A shape that all groups share, and that was integrated out.
     *
     * @param posteriorMean its posterior mean
     * @param lowest the lower end of its prior range
     */
    public record Shape(double posteriorMean, double lowest) {}

    private record Parts(
            Map<String, Lifetimes> data,
            OptionalDouble censorAt,
            OptionalDouble now,
            Optional<Shape> shape,
            Optional<EarlyRule.Monitor> earlyRule,
            ClassicalChoices classical,
            double subsetConfidence,
            Optional<ModelCheck> modelCheck,
            boolean exponentialRejected) {}

    private final Parts parts;

    LifetimeFindings(
            Map<String, Lifetimes> data,
            OptionalDouble censorAt,
            OptionalDouble now,
            Optional<Shape> shape,
            Optional<EarlyRule.Monitor> earlyRule,
            ClassicalChoices classical,
            double subsetConfidence,
            Optional<ModelCheck> modelCheck,
            boolean exponentialRejected) {
        parts = new Parts(
                data, censorAt, now, shape, earlyRule, classical, subsetConfidence, modelCheck, exponentialRejected);
    }

    /** Returns each group's lifetimes, as censored for the analysis. */
    public Map<String, Lifetimes> data() {
        return parts.data;
    }

    /** Returns the end of the test, if it was stated. */
    public OptionalDouble censorAt() {
        return parts.censorAt;
    }

    /** Returns the time that a running test has reached, if it was stated. */
    public OptionalDouble now() {
        return parts.now;
    }

    /** Returns the common shape, if it was unknown. */
    public Optional<Shape> shape() {
        return parts.shape;
    }

    /** Returns who is out and since when, if the early rule applies; a note says why not. */
    public Optional<EarlyRule.Monitor> earlyRule() {
        return parts.earlyRule;
    }

    /** Returns what the classical rules choose. */
    public ClassicalChoices classical() {
        return parts.classical;
    }

    /** Returns the confidence of Gupta's subset. */
    public double subsetConfidence() {
        return parts.subsetConfidence;
    }

    /** Returns the check of the exponential model, if the data allow one. */
    public Optional<ModelCheck> modelCheck() {
        return parts.modelCheck;
    }

    /** Returns whether that check rejects the exponential model at the 5 % level, once corrected for small groups. */
    public boolean exponentialRejected() {
        return parts.exponentialRejected;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifetimeFindings that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Lifetimes of " + data().size() + " groups; the exponential model is "
                + (exponentialRejected() ? "" : "not ") + "rejected";
    }
}
