package org.seqbayes.censoring.masked;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.internal.Require;

/**
 * Estimates unreliability from masked data without assuming a distribution, or anything about the masking. One pass over
 * the rows serves any number of times.
 *
 * <p>The scheme matters. In a series system the failures blamed on a component show the <em>system's</em> life given that
 * cause, so treating them as that component's sample tends to favour the worst one.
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

    private final BiFunction<MaskedLifetimes, Double, Sweep> sweeps;
    private final double confidence;

    private MaskedEstimator(BiFunction<MaskedLifetimes, Double, Sweep> sweeps, double confidence) {
        this.sweeps = sweeps;
        this.confidence = Require.probability("confidence", confidence);
    }

    /**
     * Returns the estimator of Gastaldi and Gupta (1992), for rows that are each a draw from one population, at 95 %
     * confidence. A survivor may have failed at any later time. A population with no classified row gets 0 and 1.
     */
    public static MaskedEstimator samples(Interval interval) {
        return new MaskedEstimator((data, tail) -> new SampleSweep(data, interval, tail), 0.95);
    }

    /**
     * Returns the estimator for systems that fail with their first component, at 95 % confidence. Its bounds are the
     * Kaplan–Meier estimates that blame a component only when certain, and whenever possible. Each limit is the
     * beta-product limit of its own bound, so the limits always lie outside the bounds.
     */
    public static MaskedEstimator series() {
        return new MaskedEstimator(SeriesSweep::new, 0.95);
    }

    /** Returns this estimator with another two-sided confidence. */
    public MaskedEstimator withConfidence(double confidence) {
        return new MaskedEstimator(sweeps, confidence);
    }

    /** Returns the estimates at some times, in the order given. */
    public List<Snapshot> at(MaskedLifetimes data, List<Double> times) {
        times.forEach(time -> Require.nonNegative("at", time));
        Sweep sweep = sweeps.apply(data, (1 - confidence) / 2);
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
}
