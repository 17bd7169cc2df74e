package org.seqbayes.censoring.models;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The likelihood of a log-location-scale model for exact, censored and truncated lives (Meeker and Escobar, 1998). A life t has
 * z = slope·(log t − {@link #origin}) − level. The slope is the Weibull shape, or one over the lognormal's spread. A failure at
 * age 0 is taken as failed by the data's resolution.
 */
public final class LifeLikelihood {
    /** The range of slopes. */
    public static final double LOWEST_SLOPE = 0.05;

    public static final double HIGHEST_SLOPE = 50;

    /** Ages are condensed within this share of the failures' interquartile range, or of the narrowest spread that is allowed. */
    private static final double CONDENSED = 1.0 / 24;

    /** The normal's log survival is nearly quadratic, and bears more. */
    private static final double CONDENSED_NORMAL = 1.0 / 8;

    /** Over an interval of z this narrow, the density is level to more digits than a difference of probabilities keeps. */
    private static final double NARROW = 1e-4;

    public final LogLife law;

    /** The logarithm of the greatest age, from which all are measured so that no power overflows. */
    public final double origin;

    /** Of every kind. */
    public final double failures;

    private final LogAges failed;
    private final LogAges survived;
    private final LogAges entered;
    private final List<LogInterval> intervals = new ArrayList<>();
    private final double exactFailures;
    private final double sumOfLogs;
    private final boolean exposed;

    private record LogInterval(double from, double to, double width, double count) {}

    /** The log-likelihood at a point, and its derivatives. */
    public record Value(double log, double byLevel, double bySlope) {}

    /** Takes data in which some unit was seen at a positive age. */
    public LifeLikelihood(LogLife law, Inspections data) {
        this.law = law;
        origin = Math.log(Require.positive("the greatest age", data.lastTime()));
        failures = (double) data.failures();
        LogAges all = LogAges.of(data.exact(), Lifetimes.Entry::failures, origin);
        exposed = hasExposure(data);
        DoubleUnaryOperator width = width(all, data.entries().units() > 0);
        // A normal log density is quadratic, so one rule sums it exactly.
        failed = all.condensed(law == LogLife.NORMAL ? log -> Double.POSITIVE_INFINITY : width);
        survived = LogAges.of(data.exact(), Lifetimes.Entry::survivors, origin).condensed(width);
        entered = LogAges.of(data.entries(), Lifetimes.Entry::survivors, origin).condensed(width);
        exactFailures = all.total();
        sumOfLogs = IntStream.range(0, all.logs.length)
                .mapToDouble(i -> all.counts[i] * all.logs[i])
                .sum();
        data.intervals().forEach(interval -> add(interval.from(), interval.to(), interval.count()));
        if (data.exact().failuresAt(0) > 0) {
            add(0, WeibullSample.resolution(List.of(data.exact())), data.exact().failuresAt(0));
        }
    }

    /**
     * Returns how near to each other ages may be condensed. Where most failures have known ages, their spread bounds the slope, and
     * far from them an age either counts for little or bounds the slope too.
     */
    private DoubleUnaryOperator width(LogAges exact, boolean lateEntry) {
        double share = law == LogLife.NORMAL ? CONDENSED_NORMAL : CONDENSED;
        // After late entry the Weibull exposure is a difference, which must keep its sign at every slope.
        if (exact.total() <= failures / 2 || (lateEntry && law == LogLife.EXTREME_VALUE)) {
            return log -> share / HIGHEST_SLOPE;
        }
        double middle = exact.quantile(0.5);
        double spread =
                Math.max(exact.total() < 8 ? 0 : exact.quantile(0.75) - exact.quantile(0.25), 1 / HIGHEST_SLOPE);
        return log -> share * Math.max(spread, Math.abs(log - middle) / 2);
    }

    private void add(double from, double to, long count) {
        intervals.add(new LogInterval(
                Math.log(from) - origin, Math.log(to) - origin, Math.log1p((to - from) / from), (double) count));
    }

    /** Returns whether its data {@linkplain #hasExposure(Inspections) have exposure}. */
    public boolean hasExposure() {
        return exposed;
    }

    /** Returns whether some unit is known to have lived for a while; otherwise the likelihood only rises as lives shorten. */
    public static boolean hasExposure(Inspections data) {
        double lived = data.exact().totalTime()
                + data.intervals().stream()
                        .mapToDouble(interval -> (double) interval.count() * interval.from())
                        .sum();
        return lived > (1 + 1e-12) * data.entries().totalTime();
    }

    /** Returns whether the level can be integrated out in closed form, as for Weibull lives with no interval. */
    boolean isConjugate() {
        return law == LogLife.EXTREME_VALUE && intervals.isEmpty();
    }

    /** Returns the sum of age^slope over the units that have no interval, less that at every entry, with ages measured from the origin. */
    double exposure(double slope) {
        return powers(failed, slope) + powers(survived, slope) - powers(entered, slope);
    }

    private static double powers(LogAges ages, double slope) {
        double sum = 0;
        for (int i = 0; i < ages.logs.length; i++) {
            sum += ages.counts[i] * Math.exp(slope * ages.logs[i]);
        }
        return sum;
    }

    /** Returns the factor of a {@linkplain #isConjugate conjugate} likelihood that does not hold the level, as a logarithm. */
    double logShapeFactor(double slope) {
        return exactFailures * Math.log(slope) + slope * sumOfLogs;
    }

    /** Returns the log-likelihood, with exact failures counted by their density in time. */
    public Value at(double level, double slope) {
        Sums sums = new Sums();
        for (int i = 0; i < failed.logs.length; i++) {
            double z = slope * failed.logs[i] - level;
            sums.add(failed.counts[i], law.logDensity(z), law.score(z), failed.logs[i]);
        }
        addSurvival(survived, 1, level, slope, sums);
        addSurvival(entered, -1, level, slope, sums);
        intervals.forEach(interval -> addInterval(interval, level, slope, sums));
        return new Value(
                sums.log + exactFailures * (Math.log(slope) - origin) - sumOfLogs,
                sums.byLevel,
                sums.bySlope + exactFailures / slope);
    }

    private static final class Sums {
        double log;
        double byLevel;
        double bySlope;

        void add(double count, double term, double byZ, double logAge) {
            log += count * term;
            byLevel -= count * byZ;
            bySlope += count * byZ * logAge;
        }
    }

    private void addSurvival(LogAges ages, int sign, double level, double slope, Sums sums) {
        for (int i = 0; i < ages.logs.length; i++) {
            double z = slope * ages.logs[i] - level;
            double term = law.logSurvival(z);
            sums.add(sign * ages.counts[i], term, -law.hazard(z, term), ages.logs[i]);
        }
    }

    /** The difference is taken in the tail that the interval lies in. */
    private void addInterval(LogInterval interval, double level, double slope, Sums sums) {
        double low = slope * interval.from - level;
        double high = slope * interval.to - level;
        double width = slope * interval.width;
        if (width < NARROW && width * Math.abs(law.score(low)) < NARROW) {
            double middle = low + width / 2;
            sums.add(
                    interval.count,
                    law.logDensity(middle) + Math.log(width),
                    law.score(middle),
                    interval.from + interval.width / 2);
            sums.bySlope += interval.count / slope;
            return;
        }
        if (low > 0) {
            double above = law.logSurvival(low);
            double beyond = law.logSurvival(high);
            double share = Math.max(-Math.expm1(beyond - above), Double.MIN_NORMAL);
            sums.add(
                    interval.count,
                    above + Math.log(share),
                    -law.hazard(low, above) / (above == beyond ? 1 : share),
                    interval.from);
            sums.add(
                    interval.count,
                    0,
                    above == beyond ? 0 : law.hazard(high, beyond) * Math.exp(beyond - above) / share,
                    interval.to);
            return;
        }
        boolean open = Double.isInfinite(low);
        double below = law.logCdf(high);
        double term = open ? below : below + Math.log(-Math.expm1(law.logCdf(low) - below));
        sums.add(interval.count, term, Math.exp(law.logDensity(high) - term), interval.to);
        if (!open) {
            sums.add(interval.count, 0, -Math.exp(law.logDensity(low) - term), interval.from);
        }
    }

    /** Returns the level that fits best at a slope. There must be a failure, and {@linkplain #hasExposure() exposure}. */
    public double bestLevel(double slope) {
        if (isConjugate()) {
            return Math.log(exposure(slope) / failures);
        }
        DoubleUnaryOperator rise = level -> at(level, slope).byLevel;
        int direction = rise.applyAsDouble(0) > 0 ? 1 : -1;
        double near = 0;
        double far = direction;
        while (direction * rise.applyAsDouble(far) > 0) {
            Require.that(Math.abs(far) < 1e6, "the likelihood has no maximum, so these data do not bound the lives");
            near = far;
            far *= 2;
        }
        return Roots.solve(rise, Math.min(near, far), Math.max(near, far));
    }

    /** Returns the location, which is the logarithm of the Weibull scale or of the lognormal median. */
    public double location(double level, double slope) {
        return origin + level / slope;
    }
}
