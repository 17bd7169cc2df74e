package org.seqbayes.censoring.models;

import java.util.Collection;
import java.util.List;
import org.seqbayes.censoring.Lifetimes;

/**
 * One group's lifetimes as a Weibull likelihood needs them: as logarithms, measured from the group's longest time so
 * that no power overflows. A failure at time 0 has no logarithm, and is left-censored at the data's resolution.
 */
public final class WeibullSample {
    /** The finest resolution looked for, as a share of the longest time. */
    private static final double FINEST = 1e-6;

    /** The logarithm of the longest time, and of the resolution measured from there. */
    public final double origin;

    public final double logResolution;

    /** The failures at positive times, the sum of their logarithms, and the failures at time 0. */
    public final double failures;

    public final double sumOfLogs;
    public final double zeros;

    private final double[] logs;
    private final double[] units;

    public WeibullSample(Lifetimes data, double resolution) {
        List<Lifetimes.Entry> all = data.entries();
        boolean startsAtZero = !all.isEmpty() && all.get(0).time() == 0;
        List<Lifetimes.Entry> entries = all.subList(startsAtZero ? 1 : 0, all.size());
        zeros = (double) data.failuresAt(0);
        failures = (double) data.failures() - zeros;
        origin = Math.log(
                entries.isEmpty() ? resolution : entries.get(entries.size() - 1).time());
        logResolution = Math.log(resolution) - origin;
        logs = entries.stream().mapToDouble(e -> Math.log(e.time()) - origin).toArray();
        units = entries.stream()
                .mapToDouble(e -> (double) (e.failures() + e.survivors()))
                .toArray();
        double sum = 0;
        for (int i = 0; i < logs.length; i++) {
            sum += entries.get(i).failures() * logs[i];
        }
        sumOfLogs = sum;
    }

    /** Σ tᵝ over the units with positive times, and its derivative in β. */
    public record Exposure(double total, double slope) {}

    /** Returns the exposure at a shape β. */
    public Exposure exposure(double shape) {
        double sum = 0;
        double slope = 0;
        for (int i = 0; i < logs.length; i++) {
            double term = units[i] * Math.exp(shape * logs[i]);
            sum += term;
            slope += term * logs[i];
        }
        return new Exposure(sum, slope);
    }

    public static boolean anyFailedAtZero(Collection<Lifetimes> groups) {
        return groups.stream().anyMatch(group -> group.failuresAt(0) > 0);
    }

    /**
     * Returns the largest step of which every time is a multiple, which scales with the time unit. Where there is none,
     * returns the smallest positive time. Only data with a failure at 0 need it; for others, returns 1.
     */
    public static double resolution(Collection<Lifetimes> groups) {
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
