package org.seqbayes.censoring.models;

import java.util.Collection;
import org.seqbayes.censoring.Lifetimes;

/** The step in which times were recorded. A failure at time 0 happened by then. */
public final class Resolution {
    /** The finest resolution looked for, as a share of the longest time. */
    private static final double FINEST = 1e-6;

    private Resolution() {}

    /** Returns whether some unit failed at time 0. */
    public static boolean anyFailedAtZero(Collection<Lifetimes> groups) {
        return groups.stream().anyMatch(group -> group.failuresAt(0) > 0);
    }

    /**
     * Returns the largest step of which every time is a multiple, which scales with the time unit. Where there is none,
     * returns the smallest positive time. Only data with a failure at 0 need it; for others, returns 1.
     */
    public static double of(Collection<Lifetimes> groups) {
        if (!anyFailedAtZero(groups)) {
            return 1;
        }
        double[] times = groups.stream()
                .flatMap(group -> group.entries().stream())
                .mapToDouble(Lifetimes.Entry::time)
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        if (times.length == 0) {
            return 1;
        }
        double step = times[0];
        for (double time : times) {
            int parts = 1;
            while (!isWhole(parts * time / step)) {
                if (step / ++parts < FINEST * times[times.length - 1]) {
                    return times[0];
                }
            }
            step /= parts;
        }
        return step;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= 4e-15 * value;
    }
}
