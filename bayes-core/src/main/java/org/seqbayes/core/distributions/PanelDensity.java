package org.seqbayes.core.distributions;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.util.Pair;
import org.seqbayes.core.internal.Roots;

/**
 * A density on an {@link Axis}, known up to a constant, with one peak. It is integrated by the Gauss–Legendre rule in panels that
 * run outwards from the peak, each so short that the log density changes little. Tails keep about twelve digits, down to 1e-100.
 */
public final class PanelDensity {
    private static final Pair<double[], double[]> RULE = new LegendreRuleFactory().getRule(16);

    /** The density is followed until its logarithm has fallen by this much, and by at most a step in each panel. */
    private static final double DEPTH = 240;

    private static final double STEP = 12;

    /** A term that is smaller than the largest by this logarithm is left out of an average. */
    private static final double NEGLIGIBLE = 36;

    /** A density that cannot be followed this far down has no integral. */
    private static final double LEAST_DEPTH = 14;

    private final DoubleUnaryOperator logDensity;
    private final double mode;
    private final double peak;
    private final double[] ends;

    /** The log density at each end of a panel, less that at the peak. */
    private final double[] heights;

    /** The mass below each end, and the mass above it. */
    private final Supplier<double[][]> tails = Suppliers.memoize(this::sumPanels);

    /** Takes the log density of the place, and a place from which to seek its peak. */
    public PanelDensity(Axis axis, DoubleUnaryOperator logDensity, double start) {
        this.logDensity = logDensity;
        mode = axis.peak(logDensity, start);
        peak = logDensity.applyAsDouble(mode);
        NavigableMap<Double, Double> walked = new TreeMap<>(Map.of(mode, 0.0));
        walk(-1, axis.reach(-1), walked);
        walk(1, axis.reach(1), walked);
        ends = Doubles.toArray(walked.keySet());
        heights = Doubles.toArray(walked.values());
    }

    /** Panels widen with their distance from the peak and from the axis's origin, near which a function may bend. */
    private void walk(int direction, double reach, Map<Double, Double> walked) {
        double place = mode;
        double relativeLogDensity = 0;
        double width = 2;
        while (relativeLogDensity > -DEPTH
                && direction * (reach - place) > 0
                && width > 1e-13 * (1 + Math.abs(place))) {
            double next = direction * Math.min(direction * place + width, direction * reach);
            double there = logDensity.applyAsDouble(next) - peak;
            double fall = Math.abs(relativeLogDensity - there);
            if (fall <= STEP) {
                walked.put(next, there);
                place = next;
                relativeLogDensity = there;
                double widest = Math.max(2, Math.min(Math.abs(place - mode), Math.abs(place) / 2));
                width = Math.min(widest, width * (fall < STEP / 3 ? 2 : 0.8 * STEP / fall));
            } else if (Double.isFinite(fall) || relativeLogDensity > -NEGLIGIBLE) {
                width *= Double.isFinite(fall) ? Math.max(0.1, 0.8 * Math.sqrt(STEP / fall)) : 0.1;
            } else {
                return;
            }
        }
    }

    /** Returns whether the density dies out to both sides, and so has an integral. */
    public boolean isProper() {
        return Double.isFinite(peak) && heights[0] < -LEAST_DEPTH && heights[heights.length - 1] < -LEAST_DEPTH;
    }

    /** Returns the place of the peak. */
    public double mode() {
        return mode;
    }

    /** Returns about the standard deviation of the place, as the density falls on the steeper side of its peak. */
    public double width() {
        int at = Arrays.binarySearch(ends, mode);
        return Math.min(
                (mode - ends[at - 1]) / Math.sqrt(2 * Math.abs(heights[at - 1])),
                (ends[at + 1] - mode) / Math.sqrt(2 * Math.abs(heights[at + 1])));
    }

    /** Returns the log density at a place, less that at the peak. */
    public double relativeLogDensity(double place) {
        double relativeLogDensity = logDensity.applyAsDouble(place) - peak;
        return Double.isNaN(relativeLogDensity) ? Double.NEGATIVE_INFINITY : relativeLogDensity;
    }

    /** Returns the logarithm of the integral of the density as it was given. */
    public double logIntegral() {
        return peak + Math.log(total());
    }

    double total() {
        return tails.get()[1][0];
    }

    private double[][] sumPanels() {
        int count = ends.length - 1;
        double[] below = new double[count + 1];
        double[] above = new double[count + 1];
        for (int panel = 0; panel < count; panel++) {
            above[panel] = mass(ends[panel], ends[panel + 1]);
            below[panel + 1] = below[panel] + above[panel];
        }
        for (int panel = count - 1; panel >= 0; panel--) {
            above[panel] += above[panel + 1];
        }
        return new double[][] {below, above};
    }

    private double mass(double from, double to) {
        double sum = 0;
        for (int node = 0; node < RULE.getFirst().length; node++) {
            sum += RULE.getSecond()[node] * Math.exp(relativeLogDensity(node(from, to, node)));
        }
        return sum * (to - from) / 2;
    }

    private static double node(double from, double to, int node) {
        return from + (to - from) * (1 + RULE.getFirst()[node]) / 2;
    }

    /** Returns the probability beyond a place, upwards for a direction of 1 and downwards for −1. */
    double beyond(double place, int direction) {
        if (place <= ends[0] || place >= ends[ends.length - 1]) {
            return (place <= ends[0]) == (direction > 0) ? 1 : 0;
        }
        int found = Arrays.binarySearch(ends, place);
        int panel = found >= 0 ? found : -found - 2;
        double mass = direction > 0
                ? tails.get()[1][panel + 1] + mass(place, ends[panel + 1])
                : tails.get()[0][panel] + mass(ends[panel], place);
        return Math.min(1, mass / total());
    }

    /** Returns the place with a probability beyond it, in a direction. */
    double placeWith(double probability, int direction) {
        double[] tail = tails.get()[direction > 0 ? 1 : 0];
        int panel = (int) Roots.firstWhole(
                at -> direction * (tail[(int) at + 1] / total() - probability) <= 0, 0, ends.length - 2L);
        DoubleUnaryOperator excess = place -> beyond(place, direction) - probability;
        double first = excess.applyAsDouble(ends[panel]);
        double last = excess.applyAsDouble(ends[panel + 1]);
        if (Math.signum(first) == Math.signum(last)) {
            return Math.abs(first) < Math.abs(last) ? ends[panel] : ends[panel + 1];
        }
        return Roots.solve(excess, ends[panel], ends[panel + 1]);
    }

    /** Returns the mean and the variance of a function of the place. Either may be infinite. */
    double[] moments(DoubleUnaryOperator function) {
        double centre = function.applyAsDouble(mode);
        double[] gaps = Arrays.stream(ends)
                .map(place -> function.applyAsDouble(place) - centre)
                .toArray();
        int first = 0;
        int last = ends.length - 1;
        while (!Double.isFinite(gaps[first])) {
            first++;
        }
        while (!Double.isFinite(gaps[last])) {
            last--;
        }
        double[] terms = IntStream.range(0, ends.length)
                .mapToDouble(end -> logTerm(gaps, end, 2))
                .toArray();
        double largest = Arrays.stream(terms, first, last + 1).max().orElseThrow();
        double[] sums = new double[3];
        for (int panel = first; panel < last; panel++) {
            if (Math.max(heights[panel], heights[panel + 1]) > -NEGLIGIBLE
                    || Math.max(terms[panel], terms[panel + 1]) > largest - NEGLIGIBLE
                    || Math.max(terms[first], terms[last]) > largest - NEGLIGIBLE) {
                addPanel(panel, place -> function.applyAsDouble(place) - centre, sums);
            }
        }
        for (int power = 1; power <= 2; power++) {
            sums[power] += tail(gaps, first, 1, power, sums[power]) + tail(gaps, last, -1, power, sums[power]);
        }
        // Tails that are both too heavy leave no mean, which is given as infinite.
        double shift = Double.isNaN(sums[1]) ? Double.POSITIVE_INFINITY : sums[1] / sums[0];
        double variance = Double.isInfinite(shift) ? Double.POSITIVE_INFINITY : sums[2] / sums[0] - shift * shift;
        return new double[] {centre + shift, variance};
    }

    private double logTerm(double[] gaps, int end, int power) {
        return heights[end] + power * Math.log(Math.abs(gaps[end]));
    }

    private void addPanel(int panel, DoubleUnaryOperator gap, double[] sums) {
        for (int node = 0; node < RULE.getFirst().length; node++) {
            double place = node(ends[panel], ends[panel + 1], node);
            double weight =
                    RULE.getSecond()[node] * Math.exp(relativeLogDensity(place)) * (ends[panel + 1] - ends[panel]) / 2;
            double there = gap.applyAsDouble(place);
            sums[0] += weight;
            sums[1] += weight * there;
            sums[2] += weight * there * there;
        }
    }

    /** Returns what a moment gains beyond an end. Unless that is nothing, its terms must fall at a steady rate, or it is infinite. */
    private double tail(double[] gaps, int end, int inwards, int power, double sum) {
        double term = Math.exp(logTerm(gaps, end, power));
        if (term * Math.abs(ends[end] - mode) <= 1e-13 * Math.abs(sum)) {
            return 0;
        }
        double sign = power == 1 ? Math.signum(gaps[end]) : 1;
        if (end + 2 * inwards < 0 || end + 2 * inwards >= ends.length) {
            return sign * Double.POSITIVE_INFINITY;
        }
        double rate = fallRate(gaps, end, inwards, power);
        boolean steady = rate > 1e-6 && Math.abs(fallRate(gaps, end + inwards, inwards, power) / rate - 1) < 0.05;
        return sign * (steady ? term / rate : Double.POSITIVE_INFINITY);
    }

    private double fallRate(double[] gaps, int end, int inwards, int power) {
        return (logTerm(gaps, end + inwards, power) - logTerm(gaps, end, power))
                / Math.abs(ends[end] - ends[end + inwards]);
    }
}
