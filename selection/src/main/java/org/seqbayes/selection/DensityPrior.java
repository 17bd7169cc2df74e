package org.seqbayes.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;

/** Any prior density on an exponential mean life θ, and its posteriors by quadrature over z = log θ. */
final class DensityPrior {
    private static final double EDGE = 600;
    private static final double SCAN_STEP = 0.02;
    private static final int MOST_MODES = 40;
    private static final double TOLERANCE = 1e-11;

    /** A drop in log density beyond which nothing is left to integrate. */
    private static final double NOTHING = 28;

    private final DoubleUnaryOperator logDensity;
    private final double lowest;
    private final double highest;
    private final double from;
    private final double to;

    /** Where the prior has its peaks, found once by a scan. */
    private final List<Double> modes = new ArrayList<>();

    DensityPrior(DoubleUnaryOperator logDensity, double lowest, double highest) {
        this.logDensity = logDensity;
        this.lowest = Require.nonNegative("the lowest mean life", lowest);
        Require.that(
                highest > lowest, "the highest mean life must be above the lowest, %s, but is %s", lowest, highest);
        this.highest = highest;
        from = Math.max(Math.log(lowest), -EDGE);
        to = Math.min(Math.log(highest), EDGE);
        int steps = (int) Math.max(1000, (to - from) / SCAN_STEP);
        double last = Double.NEGATIVE_INFINITY;
        boolean rising = false;
        for (int i = 0; i <= steps + 1 && modes.size() < MOST_MODES; i++) {
            double here = i > steps ? Double.NEGATIVE_INFINITY : logPrior(from + (to - from) * i / steps);
            if (rising && here < last + 1e-9) {
                modes.add(Math.min(to, from + (to - from) * (i - 1) / steps));
            }
            rising = here > last + 1e-9;
            last = here;
        }
        Require.that(!modes.isEmpty(), "the prior density is 0 wherever it was tried from %s to %s", lowest, highest);
        Require.that(modes.size() < MOST_MODES, "the prior density must have fewer than %s peaks", MOST_MODES);
    }

    private double logPrior(double z) {
        double mean = Math.min(Math.max(Math.exp(z), Math.nextUp(lowest)), Math.nextDown(highest));
        double value = logDensity.applyAsDouble(mean);
        if (!(value < Double.POSITIVE_INFINITY)) {
            Require.finite("the prior's log density at " + mean, value);
        }
        return value + z;
    }

    Distribution posterior(Statistic data) {
        return new Posterior(data);
    }

    private final class Posterior implements PositiveDistribution {
        private final Statistic data;
        private final double peak;
        private final double[] points;

        /** The mass up to each point, and from each point on; both unnormalised. */
        private final double[] before;

        private final double[] after;

        Posterior(Statistic data) {
            this.data = data;
            List<Double> anchors = new ArrayList<>(modes);
            if (data.total() > 0) {
                anchors.add(Math.min(Math.max(Math.log(data.total() / Math.max(data.size(), 1)), from), to));
            }
            TreeSet<Double> marks = new TreeSet<>(List.of(from, to));
            anchors.forEach(anchor -> surround(anchor, 0.25, marks));
            double top = climb(marks);
            peak = height(top);
            double width = 0.25;
            while (width > 1e-9 && Math.min(heightWithin(top - width), heightWithin(top + width)) < peak - 4) {
                width /= 2;
            }
            surround(top, width, marks);
            Require.that(decays(0), "the posterior of the mean life is improper; give a proper prior");
            points = marks.stream().mapToDouble(z -> z).toArray();
            before = new double[points.length];
            after = new double[points.length];
            double[] masses = new double[points.length];
            for (int i = 1; i < points.length; i++) {
                masses[i] = mass(points[i - 1], points[i]);
                before[i] = before[i - 1] + masses[i];
            }
            for (int i = points.length - 2; i >= 0; i--) {
                after[i] = after[i + 1] + masses[i + 1];
            }
        }

        private double height(double z) {
            return logPrior(z) - data.size() * z - data.total() * Math.exp(-z);
        }

        private double heightWithin(double z) {
            return height(Math.min(Math.max(z, from), to));
        }

        private void surround(double anchor, double width, Set<Double> marks) {
            marks.add(anchor);
            for (double reach = width; reach < to - from; reach *= 3) {
                marks.add(Math.max(from, anchor - reach));
                marks.add(Math.min(to, anchor + reach));
            }
        }

        /** Finds the highest mark, then the top beside it by steps that shrink. */
        private double climb(Set<Double> marks) {
            double top = marks.stream()
                    .max((a, b) -> Double.compare(height(a), height(b)))
                    .orElseThrow();
            for (double step = (to - from) / 2; step > 1e-9; step *= 0.7) {
                for (double next : new double[] {top - step, top + step}) {
                    top = next >= from && next <= to && height(next) > height(top) ? next : top;
                }
            }
            return top;
        }

        /** Returns whether θ^power times the density has died out at each end that the prior leaves open. */
        private boolean decays(int power) {
            double inner = Double.NEGATIVE_INFINITY;
            for (double z = from; z < to; z += 1) {
                inner = Math.max(inner, height(z) + power * z);
            }
            double level = Math.max(inner, power == 0 ? peak : inner) - NOTHING;
            return (from > -EDGE || height(from) + power * from < level)
                    && (to < EDGE || height(to) + power * to < level);
        }

        private double mass(double low, double high) {
            // The constant second function makes the tolerance absolute where the density has died out.
            return Quadrature.integrate(
                    2,
                    (z, values) -> {
                        values[0] = Math.exp(height(z) - peak);
                        values[1] = 1e-90;
                    },
                    null,
                    TOLERANCE * (1 + data.size() / 100),
                    new double[] {low, high})[0];
        }

        private double moment(int power, double centre) {
            if (!decays(power)) {
                return Double.POSITIVE_INFINITY;
            }
            return Quadrature.integrate(
                            z -> Math.exp(height(z) - peak + power * Math.log(Math.abs(Math.exp(z) - centre))),
                            TOLERANCE * (1 + data.size() / 100),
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
        public double logDensity(double x) {
            double z = Math.log(x);
            return z >= from && z <= to ? height(z) - peak - z - Math.log(after[0]) : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double cdf(double x) {
            double z = clamped(x);
            int panel = panel(z);
            return Math.min(1, (before[panel] + mass(points[panel], z)) / after[0]);
        }

        @Override
        public double survival(double x) {
            double z = clamped(x);
            int panel = panel(z);
            return Math.min(1, (after[panel + 1] + mass(z, points[panel + 1])) / after[0]);
        }

        private double clamped(double x) {
            return Math.min(Math.max(Math.log(Math.max(x, 0)), from), to);
        }

        private int panel(double z) {
            int found = Arrays.binarySearch(points, z);
            return Math.min(found >= 0 ? found : -found - 2, points.length - 2);
        }

        @Override
        public double lowest() {
            return lowest;
        }

        @Override
        public double highest() {
            return highest;
        }
    }
}
