package org.seqbayes.censoring.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;

/**
 * The posterior of a mean life θ under any prior density, by adaptive quadrature over z = log θ. Panels widen
 * geometrically from each mode of the prior, from the likelihood's and from the posterior's, so that none is missed.
 */
final class DensityPosterior implements MeanLifeLaw {
    private static final double TOLERANCE = 1e-11;

    /** A drop in log density beyond which nothing is left to integrate. */
    private static final double NOTHING = 28;

    /** A drop in log density at which the density rounds to 0. */
    private static final double UNDERFLOW = 750;

    private final DensityPrior prior;
    private final double from;
    private final double to;
    private final Likelihood data;
    private final double peak;
    private final double[] points;

    /** The log likelihood between each point and the next. */
    private final List<DoubleUnaryOperator> panels = new ArrayList<>();

    /** The mass up to each point, and from each point on; both unnormalised. */
    private final double[] before;

    private final double[] after;

    DensityPosterior(DensityPrior prior, Likelihood data) {
        this.prior = prior;
        from = prior.from;
        to = prior.to;
        this.data = data;
        List<Double> anchors = new ArrayList<>(prior.modes);
        data.centre().ifPresent(centre -> anchors.add(Math.min(Math.max(centre, from), to)));
        TreeSet<Double> marks = new TreeSet<>(List.of(from, to));
        anchors.forEach(anchor -> surround(anchor, 0.25, marks));
        double top = ModeSearch.highest(
                this::logKernel, marks.stream().mapToDouble(z -> z).toArray(), 1e-10);
        peak = logKernel(top);
        data.verify(top);
        double width = 0.25;
        while (width > 1e-9 && Math.min(heightWithin(top - width), heightWithin(top + width)) < peak - 4) {
            width /= 2;
        }
        surround(top, width, marks);
        points = marks.stream().mapToDouble(z -> z).toArray();
        // The variance weighs the upper tail by θ².
        double[] reach = Arrays.stream(points)
                .map(z -> logKernel(z) + 2 * Math.max(0, z - top))
                .toArray();
        for (int i = 1; i < points.length; i++) {
            boolean matters = Math.max(reach[i - 1], reach[i]) > peak - UNDERFLOW;
            if (data instanceof ClockLikelihood) {
                panels.add(data::logAt);
            } else {
                panels.add(
                        matters
                                ? ChebyshevInterpolant.of(data::logAt, points[i - 1], points[i])
                                : z -> Double.NEGATIVE_INFINITY);
            }
        }
        Require.that(decays(0), "the posterior of the mean life is improper; give a proper prior");
        before = new double[points.length];
        after = new double[points.length];
        double[] masses = new double[points.length];
        for (int i = 1; i < points.length; i++) {

            masses[i] = mass(i - 1, points[i - 1], points[i]);
            before[i] = before[i - 1] + masses[i];
        }
        for (int i = points.length - 2; i >= 0; i--) {
            after[i] = after[i + 1] + masses[i + 1];
        }
    }

    private double logKernel(double z) {
        return prior.logPrior(z) + data.logAt(z);
    }

    /** Returns the log density within a known panel, which is faster where the likelihood is costly. */
    private double logKernel(int panel, double z) {
        return prior.logPrior(z) + panels.get(panel).applyAsDouble(z);
    }

    private double heightWithin(double z) {
        return logKernel(Math.min(Math.max(z, from), to));
    }

    private void surround(double anchor, double width, Set<Double> marks) {
        marks.add(anchor);
        for (double reach = width; reach < to - from; reach *= 3) {
            marks.add(Math.max(from, anchor - reach));
            marks.add(Math.min(to, anchor + reach));
        }
    }

    /** Returns whether θ^power times the density has died out at each end that the prior leaves open. */
    private boolean decays(int power) {
        double inner = Double.NEGATIVE_INFINITY;
        for (double z = from; z < to; z += 1) {
            inner = Math.max(inner, logKernel(panel(z), z) + power * z);
        }
        double level = Math.max(inner, power == 0 ? peak : inner) - NOTHING;
        return (from > -DensityPrior.EDGE || logKernel(from) + power * from < level)
                && (to < DensityPrior.EDGE || logKernel(to) + power * to < level);
    }

    private double mass(int panel, double low, double high) {
        // The constant second function makes the tolerance absolute where the density has died out.
        return Quadrature.integrate(
                2,
                (z, values) -> {
                    values[0] = Math.exp(logKernel(panel, z) - peak);
                    values[1] = 1e-90;
                },
                null,
                tolerance(),
                new double[] {low, high})[0];
    }

    private double tolerance() {
        return TOLERANCE * (1 + data.failures() / 100);
    }

    private double moment(int power, double centre) {
        if (!decays(power)) {
            return Double.POSITIVE_INFINITY;
        }
        return Quadrature.integrate(
                        z -> Math.exp(logKernel(panel(z), z) - peak + power * Math.log(Math.abs(Math.exp(z) - centre))),
                        tolerance(),
                        points)
                / after[0];
    }

    @Override
    public double mean() {
        return moment(1, 0);
    }

    @Override
    public double variance() {
        double mean = mean();
        return Double.isInfinite(mean) ? mean : moment(2, mean);
    }

    @Override
    public double logDensityOfLog(double z) {
        return z >= from && z <= to ? logKernel(panel(z), z) - logEvidence() : Double.NEGATIVE_INFINITY;
    }

    /** Returns the logarithm of the integral of the prior, as it was given, times the likelihood. */
    double logEvidence() {
        return peak + Math.log(after[0]);
    }

    @Override
    public double tail(double z, boolean upper) {
        double inside = Math.min(Math.max(z, from), to);
        int panel = panel(inside);
        double mass = upper
                ? after[panel + 1] + mass(panel, inside, points[panel + 1])
                : before[panel] + mass(panel, points[panel], inside);
        return Math.min(1, mass / after[0]);
    }

    private int panel(double z) {
        int found = Arrays.binarySearch(points, z);
        return Math.min(found >= 0 ? found : -found - 2, points.length - 2);
    }

    @Override
    public double lowest() {
        return prior.lowest;
    }

    @Override
    public double highest() {
        return prior.highest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DensityPosterior that && prior.equals(that.prior) && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return Objects.hash(prior, data);
    }

    @Override
    public String toString() {
        return "DensityPosterior[" + data + ", prior=" + prior + "]";
    }
}
