package org.seqbayes.core.support;

import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.NormalEstimand;
import org.seqbayes.core.notes.Note;

/** What analyses share about the numbers that are asked of a posterior. */
public final class Estimands {
    /** By default a simulated figure has this many draws, or so many in all for its groups, but not fewer than the least. */
    private static final long USUAL_DRAWS = 1_000_000;

    private static final long DRAWS_IN_ALL = 4_000_000;
    private static final long FEWEST_DRAWS = 2000;

    private Estimands() {}

    /** Returns the share within a specification, if either of its limits is given. */
    public static Optional<Estimand> conforming(@Nullable Double lowerSpec, @Nullable Double upperSpec) {
        if (lowerSpec == null && upperSpec == null) {
            return Optional.empty();
        }
        return Optional.of(new NormalEstimand.Conforming(
                lowerSpec == null ? Double.NEGATIVE_INFINITY : Require.finite("lowerSpec", lowerSpec),
                upperSpec == null ? Double.POSITIVE_INFINITY : Require.finite("upperSpec", upperSpec)));
    }

    /** Returns the draws of each group's posterior, unless the user states them. */
    public static long usualDraws(int groups) {
        return (long) Numbers.significant(
                (double) Math.max(FEWEST_DRAWS, Math.min(USUAL_DRAWS, DRAWS_IN_ALL / groups)), 1);
    }

    /** Notes what an estimand of normal measurements rests on. */
    public static void explain(Notes notes, Collection<Estimand> estimands) {
        if (estimands.stream().anyMatch(NormalEstimand.class::isInstance)) {
            notes.assume(
                    Note.Kind.MODEL,
                    "A percentile, a share or a standard deviation leans on the normal shape far more than a mean does, and more data do not cure a wrong shape.");
        }
    }

    /** Warns that the mean of a simulated quantity cannot be trusted. */
    public static void warnOfHeavyTail(Notes notes, String name) {
        notes.warn(
                Note.Kind.SIMULATION,
                "A few huge draws rule the average of the %s, which may be infinite. Trust its limits and its probabilities, but not its estimate or any expected loss.",
                name);
    }
}
