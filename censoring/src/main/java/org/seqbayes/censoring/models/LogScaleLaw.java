package org.seqbayes.censoring.models;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Axis;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/** The posterior of an estimand on its log scale: at one shape, or a mixture over the nodes of the shape's posterior. */
final class LogScaleLaw implements Distribution {
    /** A point of the log scale is sought within this distance. A value beyond it would round to an end of its range. */
    private static final double FARTHEST = 1e6;

    /** The tails that bound the panels over which a moment is integrated. */
    private static final double[] MARKS = {1e-12, 1e-4, 0.1, 0.5};

    /** The posterior at one shape, with the map between the logarithm z of the mean life and the estimand's log scale. */
    static final class AtShape {
        final LifeLaw law;
        final MeanLifeLaw meanLife;
        private final LifeEstimand estimand;
        private final OptionalDouble slope;

        /** A value of z among the data, and the point that it maps to. */
        private final double centre;

        private final double atCentre;

        AtShape(LifeEstimand estimand, LifeLaw law, Distribution meanLife, double centre) {
            this.estimand = estimand;
            this.law = law;
            this.meanLife = MeanLifeLaw.of(meanLife);
            this.centre = centre;
            slope = estimand.slope(law);
            atCentre = estimand.onLogScale(law, centre);
        }

        /** Returns the logarithm of a life over the mean life, which in a scale family is the same at every mean life. */
        double logRatioToMeanLife() {
            return atCentre - centre;
        }

        private double z(double point) {
            if (slope.isPresent()) {
                return centre + (point - atCentre) / slope.getAsDouble();
            }
            DoubleUnaryOperator excess = u ->
                    Math.min(Math.max(estimand.onLogScale(law, centre + u / law.slope()) - point, -FARTHEST), FARTHEST);
            return centre + root(excess, 0, 2000) / law.slope();
        }

        double tail(double point, boolean upper) {
            double z = z(point);
            return Double.isInfinite(z) ? (upper == z < 0 ? 1 : 0) : meanLife.tail(z, upper);
        }

        double density(double point) {
            double z = z(point);
            double density = Double.isInfinite(z) ? 0 : Math.exp(meanLife.logDensityOfLog(z));
            if (density == 0) {
                return 0;
            }
            double stretch = slope.orElseGet(() ->
                    law.slope() * Axis.derivative(u -> estimand.onLogScale(law, z + u / law.slope()), 0));
            return stretch > 0 && Double.isFinite(stretch) ? density / stretch : 0;
        }
    }

    private final List<AtShape> parts;
    private final double[] shares;
    private final double start;
    private final Supplier<double[]> moments = Suppliers.memoize(this::integrateMoments);

    LogScaleLaw(List<AtShape> parts, double[] shares) {
        this.parts = parts;
        this.shares = shares;
        start = startOf(parts.get(Doubles.indexOf(shares, Doubles.max(shares))));
    }

    /** Returns a point from which to seek a quantile. */
    static double startOf(AtShape part) {
        return Double.isFinite(part.atCentre) ? part.atCentre : 0;
    }

    /** Finds the root of a rising function, outwards from a start. One beyond reach is infinite. */
    static double root(DoubleUnaryOperator function, double start, double reach) {
        int direction = function.applyAsDouble(start) < 0 ? 1 : -1;
        double near = 0;
        double far = direction;
        while (direction * function.applyAsDouble(start + far) < 0) {
            if (Math.abs(far) >= reach) {
                return direction * Double.POSITIVE_INFINITY;
            }
            near = far;
            far = direction * Math.min(reach, 3 * Math.abs(far));
        }
        return Roots.solve(function, start + Math.min(near, far), start + Math.max(near, far));
    }

    private double mix(ToDoubleFunction<AtShape> figure) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * figure.applyAsDouble(parts.get(i));
        }
        return sum;
    }

    /** Returns the expectation of a function of the point, which must not grow faster than the tails fall. */
    double expectation(DoubleUnaryOperator function) {
        return integrate(1, (point, values) -> values[1] = values[0] * function.applyAsDouble(point), marks())[1];
    }

    private double[] marks() {
        return DoubleStream.concat(
                        Arrays.stream(MARKS).map(this::quantile),
                        Arrays.stream(MARKS, 0, MARKS.length - 1).map(this::upperQuantile))
                .map(point -> Math.min(Math.max(point, start - FARTHEST), start + FARTHEST))
                .sorted()
                .toArray();
    }

    private double[] integrate(int count, Quadrature.Functions weighted, double[] marks) {
        Quadrature.Functions all = (point, values) -> {
            values[0] = density(point);
            weighted.evaluate(point, values);
        };
        return Quadrature.integrate(count + 1, all, null, 1e-8, marks);
    }

    private double[] integrateMoments() {
        double[] marks = marks();
        double median = marks[MARKS.length - 1];
        double unit = marks[MARKS.length] - marks[MARKS.length - 2];
        double[] sums = integrate(
                2,
                (point, values) -> {
                    values[1] = values[0] * (point - median) / unit;
                    values[2] = values[1] * (point - median) / unit;
                },
                marks);
        double shift = unit * sums[1] / sums[0];
        return new double[] {median + shift, unit * unit * sums[2] / sums[0] - shift * shift};
    }

    @Override
    public double mean() {
        return moments.get()[0];
    }

    @Override
    public double variance() {
        return moments.get()[1];
    }

    @Override
    public double density(double point) {
        return mix(part -> part.density(point));
    }

    @Override
    public double logDensity(double point) {
        return Math.log(density(point));
    }

    @Override
    public double cdf(double point) {
        return Math.min(1, mix(part -> part.tail(point, false)));
    }

    @Override
    public double survival(double point) {
        return Math.min(1, mix(part -> part.tail(point, true)));
    }

    @Override
    public double quantile(double probability) {
        return Require.within("probability", probability, 0, 1) > 0.5
                ? upperQuantile(1 - probability)
                : seek(probability, point -> cdf(point) / probability - 1, Double.NEGATIVE_INFINITY);
    }

    @Override
    public double upperQuantile(double probability) {
        return Require.within("probability", probability, 0, 1) > 0.5
                ? quantile(1 - probability)
                : seek(probability, point -> 1 - survival(point) / probability, Double.POSITIVE_INFINITY);
    }

    private double seek(double probability, DoubleUnaryOperator miss, double end) {
        if (probability == 0) {
            return end;
        }
        return root(
                point -> {
                    double found = miss.applyAsDouble(point);
                    return Math.abs(found) < 1e-10 ? 0 : Math.min(Math.max(found, -1), 1);
                },
                start,
                FARTHEST);
    }

    @Override
    public double lowest() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest() {
        return Double.POSITIVE_INFINITY;
    }
}
