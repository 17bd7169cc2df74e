package org.seqbayes.censoring.models;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of X with density proportional to xᵃ⁻¹·e⁻ˣ/(x + c)²: a gamma distribution, tilted. It is the posterior
 * of (time on test)/(mean life) under the {@link DefaultPrior}, with a = failures + 2.
 *
 * <p>Everything is measured on the axis d = log(X/a), where the density is log-concave. Moments are Tricomi's function
 * U(2, 3 − a, c), by the double-exponential rule of Ooura and Mori (1991). A tail is a tabulated sum of Gauss–Legendre
 * panels and one part of a panel; beyond the table it is a Gauss–Laguerre sum. Probabilities are good to 1e-9.
 */
final class TiltedGamma {
    private static final GaussIntegrator LEGENDRE = GaussRules.legendre(7);
    private static final GaussIntegrator LAGUERRE = GaussRules.laguerre(7);
    private static final double STEP = 0.25;

    /** The table ends where the log density has fallen by the first; past the second, a tail is lost beside 1. */
    private static final double TABULATED = 20;

    private static final double LOST = 45;

    private final double weight;
    private final double logTilt;

    /** c/a and its logarithm, which is kept because the ratio can underflow. */
    private final double offset;

    private final double logOffset;
    private final double logMass;
    private final double mode;
    private final double peak;

    /** Set up on first use, since many callers ask only for moments. Threads that race store equal objects. */
    private @Nullable Table table;

    /** The panels' ends, the mass below and above each, and the whole, for a density whose peak is 1. */
    private static final class Table {
        final double[] ends;
        final double[] below;
        final double[] above;
        final double total;

        /** The share of each panel's mass that lies above a point, interpolated when it is first needed. */
        final AtomicReferenceArray<DoubleUnaryOperator> sharesAbove;

        Table(double[] ends, double[] below, double[] above) {
            this.ends = ends;
            this.below = below;
            this.above = above;
            total = below[0] + above[0];
            sharesAbove = new AtomicReferenceArray<>(ends.length);
        }
    }

    /** Takes a, which is 2 or more, and the logarithm of c. */
    TiltedGamma(double weight, double logTilt) {
        this.weight = weight;
        this.logTilt = logTilt;
        logOffset = logTilt - Math.log(weight);
        offset = Math.exp(logOffset);
        logMass = logMass(weight, logTilt);
        // The mode solves y² − by − c/a = 0 for y = X/a.
        double b = (weight - 2) / weight - offset;
        double root = Math.sqrt(b * b + 4 * offset);
        if (root < 1e-100) {
            mode = logOffset / 2;
        } else {
            mode = b >= 0 ? Math.log((b + root) / 2) : logOffset - Math.log((root - b) / 2);
        }
        peak = logKernel(mode);
    }

    /** Returns log E[(G + c)⁻²] for G gamma with shape a. That is the logarithm of ∫s·e^(−cs)·(1 + s)⁻ᵃ ds. */
    private static double logMass(double weight, double logTilt) {
        double origin = -logSum(Math.log(weight), logTilt);
        double top = Double.NEGATIVE_INFINITY;
        double sum = 0;
        double last = 0;
        for (double t = -2.75; last > -30; t += STEP) {
            double squeeze = Math.exp(-t);
            double logS = origin + t - squeeze;
            double term = 2 * logS - Math.exp(logS + logTilt) - weight * logSum(0, logS);
            last = term - top;
            if (last > 0) {
                sum = sum * Math.exp(-last) + 1 + squeeze;
                top = term;
            } else {
                sum += Math.exp(last) * (1 + squeeze);
            }
        }
        return top + Math.log(STEP * sum);
    }

    /** Returns log(eᵃ + eᵇ). */
    static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }

    /** Returns log E[X⁻ᵖ] for a power p, which is infinite from a on. */
    double logInverseMoment(double power) {
        return weight > power
                ? Math.log(GammaRatio.delta(weight - power, power)) + logMass(weight - power, logTilt) - logMass
                : Double.POSITIVE_INFINITY;
    }

    /** Returns the logarithm of the density of d. */
    double logDensity(double d) {
        return Double.isInfinite(d) ? Double.NEGATIVE_INFINITY : logKernel(d) - peak - Math.log(table().total);
    }

    /** Returns the probability above d if {@code upper}, and else below it. */
    double tail(double d, boolean upper) {
        Table panels = table();
        if (!(d > panels.ends[0] && d < panels.ends[panels.ends.length - 1])) {
            return distantTail(d, upper == (d > mode), panels.total);
        }
        int found = Arrays.binarySearch(panels.ends, d);
        int i = found >= 0 ? found : -found - 2;
        double whole = d < mode ? panels.below[i + 1] - panels.below[i] : panels.above[i] - panels.above[i + 1];
        DoubleUnaryOperator shareAbove = panels.sharesAbove.get(i);
        if (shareAbove == null) {
            double end = panels.ends[i + 1];
            shareAbove = ChebyshevInterpolant.of(from -> between(from, end) / whole, panels.ends[i], end, 1e-10);
            panels.sharesAbove.set(i, shareAbove);
        }
        double part = whole * shareAbove.applyAsDouble(d);
        double mass = upper ? panels.above[i + 1] + part : panels.below[i] + (whole - part);
        return Math.min(1, mass / panels.total);
    }

    /** Returns a probability beyond the table. Beside 1, the leading term of the small tail is enough. */
    private double distantTail(double d, boolean outward, double total) {
        double fall = Double.isInfinite(d) ? Double.POSITIVE_INFINITY : peak - logKernel(d);
        if (fall > (outward ? 750 : LOST)) {
            return outward ? 0 : 1;
        }
        return outward ? beyond(d) / total : 1 - Math.exp(-fall) / steepness(d) / total;
    }

    private double logKernel(double d) {
        double y = Math.exp(d);
        if (Double.isInfinite(y)) {
            return Double.NEGATIVE_INFINITY;
        }
        double excess = weight > 1000 ? Math.expm1(d) : y - 1;
        return weight * (d - excess) - 2 * (y + offset > 1e-290 ? Math.log(y + offset) : logSum(d, logOffset));
    }

    /** Returns the size of the slope of the log density. */
    private double steepness(double d) {
        return Math.abs(weight * (Math.exp(d) - 1) + 2 / (1 + Math.exp(logOffset - d)));
    }

    private double between(double from, double to) {
        return (to - from) * LEGENDRE.integrate(u -> Math.exp(logKernel(from + (to - from) * u) - peak));
    }

    /** Returns the mass further from the mode than a distant point. */
    private double beyond(double d) {
        double length = Math.signum(d - mode) / steepness(d);
        return Math.abs(length) * LAGUERRE.integrate(u -> Math.exp(u + logKernel(d + length * u) - peak));
    }

    private Table table() {
        Table made = table;
        if (made == null) {
            made = tabulate();
            table = made;
        }
        return made;
    }

    private Table tabulate() {
        DoubleStream.Builder points = DoubleStream.builder().add(mode);
        for (int direction : new int[] {-1, 1}) {
            double d = mode;
            while (peak - logKernel(d) < TABULATED) {
                // A panel spans under two local standard deviations, and a fall of about 4.
                d += direction * Math.min(1.5 / Math.sqrt(1 + weight * Math.exp(d)), 4 / steepness(d));
                points.add(d);
            }
        }
        double[] ends = points.build().sorted().toArray();
        int last = ends.length - 1;
        double[] masses = new double[last];
        Arrays.setAll(masses, i -> between(ends[i], ends[i + 1]));
        double[] below = new double[ends.length];
        double[] above = new double[ends.length];
        below[0] = beyond(ends[0]);
        above[last] = beyond(ends[last]);
        for (int i = 0; i < last; i++) {
            below[i + 1] = below[i] + masses[i];
            above[last - i - 1] = above[last - i] + masses[last - i - 1];
        }
        return new Table(ends, below, above);
    }
}
