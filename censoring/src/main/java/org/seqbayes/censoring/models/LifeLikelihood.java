package org.seqbayes.censoring.models;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * The likelihood of one group's lives under any model: exact, censored, found at inspections, or watched only from a late entry. Many
 * ages are condensed into a few. A failure at age 0, where a density may be 0 or infinite, counts as failed by the data's resolution.
 */
public final class LifeLikelihood {
    /** Ages are condensed within this share of the failures' interquartile range, or of the narrowest spread that is allowed. */
    private static final double CONDENSED = 1.0 / 24;

    /** The normal's log survival is nearly quadratic, and bears more. */
    private static final double CONDENSED_NORMAL = 1.0 / 8;

    private static final double NARROWEST_SPREAD = 1.0 / 50;

    /** Where an interval holds so small a share of its tail, the density is level to more digits than a difference keeps. */
    private static final double NARROW = 1e-5;

    /** A sum of more terms is interpolated where it is needed often. */
    private static final int COSTLY = 60;

    /** A probability whose logarithm is so near to underflow that the likelihood beside it would be cut off. */
    private static final double LOG_TINY = -575;

    private final LifetimeModel model;
    private final Inspections data;

    /** The logarithm of the greatest age, from which all are measured so that no power overflows. */
    private final double origin;

    private final double failures;
    private final boolean exposed;
    private final LogAges failed;
    private final LogAges survived;
    private final LogAges entered;
    private final List<LogInterval> intervals = new ArrayList<>();
    private final double sumOfLogs;

    private record LogInterval(double from, double to, double width, double count) {}

    /** Takes a group on its own. */
    public LifeLikelihood(LifetimeModel model, Inspections data) {
        this(model, data, Resolution.of(List.of(data.exact())));
    }

    private LifeLikelihood(LifetimeModel model, Inspections data, double resolution) {
        this.model = model;
        this.data = data;
        origin = Math.log(data.lastTime() > 0 ? data.lastTime() : resolution);
        failures = (double) data.failures();
        exposed = hasExposure(data);
        LogAges all = LogAges.of(data.exact(), Lifetimes.Entry::failures, origin);
        DoubleUnaryOperator width = width(all);
        // A normal log density is quadratic, so one rule sums it exactly.
        failed = all.condensed(LifetimeModels.isLognormal(model) ? log -> Double.POSITIVE_INFINITY : width);
        survived = LogAges.of(data.exact(), Lifetimes.Entry::survivors, origin).condensed(width);
        entered = LogAges.of(data.entries(), Lifetimes.Entry::survivors, origin).condensed(width);
        sumOfLogs = all.sum(log -> log);
        data.intervals().forEach(interval -> add(interval.from(), interval.to(), interval.count()));
        if (data.exact().failuresAt(0) > 0) {
            add(0, resolution, data.exact().failuresAt(0));
        }
    }

    /** Takes over the condensed ages of another model, as Weibull lives. */
    private LifeLikelihood(LifeLikelihood other) {
        model = LifetimeModels.WEIBULL;
        data = other.data;
        origin = other.origin;
        failures = other.failures;
        exposed = other.exposed;
        failed = other.failed;
        survived = other.survived;
        entered = other.entered;
        sumOfLogs = other.sumOfLogs;
        intervals.addAll(other.intervals);
    }

    /** Returns the likelihoods of groups whose times were recorded alike, and so share one resolution. */
    public static List<LifeLikelihood> ofGroups(LifetimeModel model, Collection<Inspections> groups) {
        double resolution =
                Resolution.of(groups.stream().map(Inspections::exact).toList());
        return groups.stream()
                .map(group -> new LifeLikelihood(model, group, resolution))
                .toList();
    }

    /**
     * Returns how near to each other ages may be condensed. Where most failures have known ages, their spread bounds the shape, and
     * far from them an age either counts for little or bounds the shape too. A model of the user's own may have kinks, so it keeps them all.
     */
    private DoubleUnaryOperator width(LogAges exact) {
        if (!LifetimeModels.isBuiltIn(model)) {
            return log -> 0;
        }
        boolean normal = LifetimeModels.isLognormal(model);
        double share = normal ? CONDENSED_NORMAL : CONDENSED;
        // After late entry the Weibull exposure is a difference, which must keep its sign at every shape.
        if (exact.total() <= failures / 2 || (data.entries().units() > 0 && !normal)) {
            return log -> share * NARROWEST_SPREAD;
        }
        double middle = exact.quantile(0.5);
        double spread = Math.max(exact.total() < 8 ? 0 : exact.quantile(0.75) - exact.quantile(0.25), NARROWEST_SPREAD);
        return log -> share * Math.max(spread, Math.abs(log - middle) / 2);
    }

    private void add(double from, double to, long count) {
        intervals.add(new LogInterval(
                Math.log(from) - origin, Math.log(to) - origin, Math.log1p((to - from) / from), (double) count));
    }

    /** Returns whether some unit is known to have lived for a while; otherwise the likelihood only rises as lives shorten. */
    public static boolean hasExposure(Inspections data) {
        double lived = data.exact().totalTime()
                + data.intervals().stream()
                        .mapToDouble(interval -> (double) interval.count() * interval.from())
                        .sum();
        return lived > (1 + 1e-12) * data.entries().totalTime();
    }

    /** Returns lives with some failures and a total time. All such have the same exponential likelihood. */
    public static Inspections livesWithTotals(Statistic totals) {
        long failures = (long) totals.size();
        return failures == 0
                ? Inspections.builder().survived(totals.total(), 1).build()
                : Inspections.builder()
                        .failed(totals.total() / totals.size(), failures)
                        .build();
    }

    /** Returns the model, which may still need its shape. */
    public LifetimeModel model() {
        return model;
    }

    /** Returns it under the Weibull model with a free shape, which the exponential model and a known shape are tested against. */
    public LifeLikelihood asWeibull() {
        return LifetimeModels.isBuiltIn(model) && !LifetimeModels.isLognormal(model)
                ? new LifeLikelihood(this)
                : new LifeLikelihood(LifetimeModels.WEIBULL, data);
    }

    /** Returns the data. */
    public Inspections data() {
        return data;
    }

    /** Returns whether the likelihood has a peak at every shape, which takes a failure and some exposure. */
    public boolean hasPeak() {
        return failures > 0 && exposed;
    }

    /** Returns whether Weibull lives would need quadrature over their scale. */
    boolean hasIntervals() {
        return !intervals.isEmpty();
    }

    /**
     * Returns the sum over the units of a function of the logarithm of the age at which each left, less that at which it entered. Ages
     * are measured from the greatest, and a failure in an interval leaves at its midpoint.
     */
    double overExposure(DoubleUnaryOperator function) {
        double sum = failed.sum(function) + survived.sum(function) - entered.sum(function);
        for (LogInterval interval : intervals) {
            sum += interval.count
                    * function.applyAsDouble(TiltedGamma.logSum(interval.from, interval.to) - Math.log(2));
        }
        return sum;
    }

    /** Returns the likelihood at one of the shapes that are to be compared. */
    public Likelihood at(LifeLaw law) {
        if (failures == 0 && !exposed) {
            return ClockLikelihood.of(law, Statistic.NONE);
        }
        if (law.power().isEmpty() || hasIntervals() || !exposed) {
            return new Summed(law);
        }
        double shape = law.slope();
        double logExposure = Math.log(overExposure(log -> Math.exp(shape * log)));
        double logPeak = failures * (Math.log(shape * failures) - logExposure - 1 - origin) + (shape - 1) * sumOfLogs;
        return new ClockLikelihood(law, failures, logExposure + shape * origin, failures == 0 ? 0 : logPeak);
    }

    /** Returns the likelihood, up to a constant, at a shape that is known. On a clock, a failure at age 0 then needs no special care. */
    public Likelihood atKnown(LifeLaw law) {
        if (law.clock().isEmpty() || !data.intervals().isEmpty()) {
            Require.that(
                    data.lastTime() > 0 || failures == 0,
                    "a group's only failures are at time 0, which %s lifetimes cannot explain; give their times more finely",
                    model.name());
            return at(law);
        }
        // A power is taken of ages measured from the greatest, so that it cannot overflow.
        double unit = law.power().orElse(1) == 1 ? 1 : Math.exp(origin);
        DoubleUnaryOperator clock = law.clock().orElseThrow();
        ToDoubleFunction<Lifetimes> total = ages -> ages.entries().stream()
                .mapToDouble(entry ->
                        (double) (entry.failures() + entry.survivors()) * clock.applyAsDouble(entry.time() / unit))
                .sum();
        double onClock = exposed ? total.applyAsDouble(data.exact()) - total.applyAsDouble(data.entries()) : 0;
        Require.that(onClock < 1e290, "time %s overflows on the clock of %s lifetimes", data.lastTime(), model.name());
        return new ClockLikelihood(law, failures, Math.log(onClock) + law.slope() * Math.log(unit), 0);
    }

    /** Returns the log-likelihood at a law's likeliest scale. It must {@linkplain #hasPeak have a peak}. */
    public double profile(LifeLaw law) {
        Likelihood given = at(law);
        return given instanceof ClockLikelihood exact
                ? exact.logPeak()
                : given.logAt(given.centre().orElseThrow());
    }

    /** The likelihood at one shape, as a sum over the ages. */
    private final class Summed implements Likelihood {
        private final LifeLaw law;
        private final Supplier<Double> centre = Suppliers.memoize(this::findCentre);

        /** What is added to the logarithm of an age from the origin: nothing where the mean life can be measured from there too. */
        private final double shift;

        Summed(LifeLaw law) {
            this.law = law;
            shift = law.isSmooth() ? 0 : origin;
        }

        @Override
        public double logAt(double z) {
            // Far below the data the terms of late entry would cancel, and the likelihood is nothing.
            if (entered.total() > 0
                    && law.slope() * (origin - law.logScale(z)) > (LifetimeModels.isLognormal(model) ? 1e6 : 500)) {
                return Double.NEGATIVE_INFINITY;
            }
            LifeLaw.Life life = law.at(z - origin + shift);
            double sum = failed.sum(log -> life.logDensity(log + shift)) - failed.total() * origin - sumOfLogs;
            sum += survived.sum(log -> life.logSurvival(log + shift))
                    - entered.sum(log -> life.logSurvival(log + shift));
            for (LogInterval interval : intervals) {
                sum += interval.count * logProbability(life, interval);
            }
            if (sum < Double.POSITIVE_INFINITY) {
                return sum;
            }
            Require.that(
                    law.isSmooth() || entered.total() > 0 || Math.abs(z - origin) > 12,
                    "the lifetime model '%s' gives the data no finite likelihood at a mean life of %s",
                    model.name(),
                    Math.exp(z));
            return Double.NEGATIVE_INFINITY;
        }

        /** The difference is taken in the tail that the interval lies in. */
        private double logProbability(LifeLaw.Life life, LogInterval interval) {
            if (Double.isInfinite(interval.from)) {
                return life.logCdf(interval.to + shift);
            }
            double outer = life.logSurvival(interval.from + shift);
            double inner;
            if (outer < -1e-3) {
                inner = life.logSurvival(interval.to + shift);
            } else {
                outer = life.logCdf(interval.to + shift);
                inner = life.logCdf(interval.from + shift);
            }
            if (outer - inner < NARROW) {
                return life.logDensity(interval.from + interval.width / 2 + shift) + Math.log(interval.width);
            }
            if (Double.isInfinite(outer)) {
                return outer;
            }
            double gap = inner - outer;
            if (gap < -7) {
                return outer + Math.log1p(-Math.exp(gap));
            }
            // Math.expm1 is several times slower than Math.exp, so it is kept for where it saves digits.
            return outer + Math.log(gap < -0.01 ? 1 - Math.exp(gap) : -Math.expm1(gap));
        }

        private double findCentre() {
            // The gamma scale lies far below the lives at a large shape, so there the mean starts at the greatest age.
            double oldest = law instanceof GeneralLaw ? origin : origin + (origin - law.logScale(origin));
            if (!hasPeak()) {
                return oldest;
            }
            if (law.isSmooth()) {
                return ModeSearch.near(this::logAt, oldest, 1 / law.slope());
            }
            double[] grid = IntStream.rangeClosed(-9, 9)
                    .mapToDouble(i -> origin + Math.signum((double) i) * (Math.pow(2, Math.abs(i)) - 1) / 4)
                    .toArray();
            return ModeSearch.highest(this::logAt, grid, 1e-10);
        }

        @Override
        public void verify(double z) {
            Require.that(
                    logAt(z) > Double.NEGATIVE_INFINITY,
                    "the data are impossible for lifetimes that are %s, at any mean life that the prior allows",
                    law.describe());
            law.verify(z);
            if (law instanceof LocationScaleLaw || model.needsShape()) {
                return;
            }
            LifeLaw.Life life = law.at(z);
            for (Lifetimes.Entry entry : data.exact().entries()) {
                double log = Math.log(entry.time());
                boolean tooLate = entry.survivors() > 0 && entry.time() > 0 && life.logSurvival(log) < LOG_TINY;
                boolean tooRare = entry.failures() > 0 && entry.time() > 0 && life.logDensity(log) < LOG_TINY;
                Require.that(
                        !tooLate && !tooRare,
                        "the time %s is all but impossible beside the others for lifetimes that are %s; check {withModel} and {withShape}",
                        entry.time(),
                        law.describe());
            }
        }

        @Override
        public LifeLaw law() {
            return law;
        }

        @Override
        public OptionalDouble centre() {
            return OptionalDouble.of(centre.get());
        }

        @Override
        public double failures() {
            return failures;
        }

        @Override
        public boolean hasExposure() {
            return exposed;
        }

        @Override
        public boolean isCostly() {
            return failed.logs.length + survived.logs.length + entered.logs.length + intervals.size() > COSTLY;
        }

        private Inspections data() {
            return data;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Summed that && law.equals(that.law) && data.equals(that.data());
        }

        @Override
        public int hashCode() {
            return Objects.hash(law, data);
        }

        @Override
        public String toString() {
            return law.describe() + ", failures=" + Numbers.exact(failures);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifeLikelihood that && model.equals(that.model) && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, data);
    }
}
