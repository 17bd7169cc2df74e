package org.seqbayes.censoring.masked;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * Estimates unreliability from masked data without assuming a distribution, or anything about the masking. One pass over
 * the rows serves any number of times.
 *
 * <p>The scheme matters. In a series system the failures blamed on a component show the <em>system's</em> life given that
 * cause, so treating them as that component's sample tends to favour the worst one.
 *
 * <pre>{@code
 * MaskedLifetimes data = MaskedLifetimes.builder(List.of("pump", "seal"))
 *         .failed(3, List.of("pump"), 2)
 *         .failed(5, List.of("seal"), 6)
 *         .failed(8, List.of("pump", "seal"), 1)
 *         .survived(10, List.of(), 20)
 *         .build();
 * Snapshot atSix = MaskedEstimator.series().withConfidence(0.9).at(data, List.of(6.0)).get(0);
 * }</pre>
 */
public final class MaskedEstimator {
    /** The confidence limits for separate samples. Both are centred between the masking bounds. */
    public enum Interval {
        /** Wilson's, with the continuity correction. */
        WILSON,
        /** Wald's, which have no width when nothing has failed. */
        WALD
    }

    /** A pass over the rows in order of time. */
    interface Sweep {
        /** Takes in the rows up to a time no earlier than the last. */
        void advance(double time);

        Unreliability estimate(int cause);
    }

    /** The limits for separate samples; null for a series system. */
    private final @Nullable Interval interval;

    private final double confidence;

    private MaskedEstimator(@Nullable Interval interval, double confidence) {
        this.interval = interval;
        this.confidence = Require.probability("confidence", confidence);
    }

    /**
     * Returns the estimator of Gastaldi and Gupta (1992), for rows that are each a draw from one population, at 95 %
     * confidence. A survivor may have failed at any later time. A population with no classified row gets 0 and 1.
     */
    public static MaskedEstimator samples(Interval interval) {
        return new MaskedEstimator(Objects.requireNonNull(interval, "interval"), 0.95);
    }

    /**
     * Returns the estimator for systems that fail with their first component, at 95 % confidence. Its bounds are the
     * Kaplan–Meier estimates that blame a component only when certain, and whenever possible. Each limit is the
     * beta-product limit of its own bound, so the limits always lie outside the bounds.
     */
    public static MaskedEstimator series() {
        return new MaskedEstimator(null, 0.95);
    }

    /** Returns this estimator with another two-sided confidence. */
    public MaskedEstimator withConfidence(double confidence) {
        return new MaskedEstimator(interval, confidence);
    }

    /** Returns whether the rows are taken for systems of components in series, and not for separate samples. */
    public boolean isSeries() {
        return interval == null;
    }

    /** Returns the kind of limits for separate samples; nothing for a series system. */
    public Optional<Interval> interval() {
        return Optional.ofNullable(interval);
    }

    /** Returns the two-sided confidence of the limits. */
    public double confidence() {
        return confidence;
    }

    /** Returns the estimates at some times, in the order given. */
    public List<Snapshot> at(MaskedLifetimes data, List<Double> times) {
        times.forEach(time -> Require.nonNegative("at", time));
        double tail = (1 - confidence) / 2;
        Sweep sweep = interval == null ? new KaplanMeierBounds(data, tail) : new ProportionBounds(data, interval, tail);
        Map<Double, Snapshot> found = new HashMap<>();
        for (double time : times.stream().sorted().distinct().toList()) {
            sweep.advance(time);
            found.put(
                    time,
                    new Snapshot(
                            time,
                            IntStream.range(0, data.causes().size())
                                    .mapToObj(sweep::estimate)
                                    .toList()));
        }
        return times.stream().map(found::get).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaskedEstimator that && interval == that.interval && confidence == that.confidence;
    }

    @Override
    public int hashCode() {
        return Objects.hash(interval, confidence);
    }

    @Override
    public String toString() {
        String scheme = interval == null ? "series" : "samples, " + interval;
        return "MaskedEstimator[" + scheme + ", confidence " + Numbers.exact(confidence) + "]";
    }
}
