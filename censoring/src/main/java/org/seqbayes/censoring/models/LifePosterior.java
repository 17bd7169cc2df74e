package org.seqbayes.censoring.models;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Roots;

/**
 * The posterior of a log-location-scale model under a prior flat in the location. The level is integrated out at each slope, and
 * the slope by adaptive quadrature over its logarithm. Every life is the location plus a function of the slope, so each of its
 * probabilities is one such integral. Not safe for several threads.
 */
public final class LifePosterior {
    /** The posterior of the slope is followed until its log density has fallen by this much. */
    private static final double NOTHING = 20;

    private static final int GRID = 10;

    /** The logarithm of a life is sought within this distance of the greatest age. */
    private static final double FARTHEST = 650;

    private final LifeLikelihood likelihood;
    private final SlopePrior prior;
    private final DoubleFunction<LevelPosterior> conditional;
    private final double tolerance;

    /** Every integral asks for the same nodes, and each costs at least a pass over the data. */
    private final Map<Double, LevelPosterior> conditionals = new HashMap<>();

    /** Logarithms of the slope that span its posterior; the middle one is near the mode. */
    private final double[] points;

    private final double peak;
    private final double mass;
    private final Supplier<DoubleUnaryOperator> slopeDensity = Suppliers.memoize(this::interpolatedDensity);

    /** Takes data that {@linkplain LifeLikelihood#hasExposure() have exposure}. */
    public LifePosterior(LifeLikelihood likelihood, SlopePrior prior) {
        this(likelihood, prior, 0);
    }

    /** Allows an error in each probability, which makes a simulation of many posteriors several times faster. */
    public LifePosterior(LifeLikelihood likelihood, SlopePrior prior, double allowed) {
        this(likelihood, prior, allowed, slope -> LevelPosterior.of(likelihood, slope));
    }

    private LifePosterior(
            LifeLikelihood likelihood, SlopePrior prior, double allowed, DoubleFunction<LevelPosterior> conditional) {
        this.likelihood = likelihood;
        this.prior = prior;
        this.conditional = conditional;
        // A table is good to about six digits, and a log-likelihood of many failures has lost some to rounding.
        tolerance = Math.min(
                1e-3, Math.max(likelihood.isConjugate() ? 1e-9 : 3e-6, Math.max(allowed, 1e-13 * likelihood.failures)));
        double top = prior.isKnown() ? prior.from() : mode();
        peak = height(top);
        points =
                prior.isKnown() ? new double[] {top} : new double[] {end(top, prior.from()), top, end(top, prior.to())};
        mass = prior.isKnown() ? 1 : Quadrature.integrate(this::density, tolerance, points);
    }

    /** Returns the posterior of Weibull lives of a known shape from that of scale^shape. */
    public static LifePosterior ofScalePower(LifeLikelihood likelihood, double shape, Distribution posterior) {
        record Given(Distribution power, double logUnit) implements LevelPosterior {
            @Override
            public double logEvidence() {
                return 0;
            }

            @Override
            public double cdf(double level) {
                return power.cdf(Math.exp(level + logUnit));
            }
        }
        return new LifePosterior(
                likelihood, SlopePrior.known(shape), 0, slope -> new Given(posterior, shape * likelihood.origin));
    }

    private LevelPosterior given(double logSlope) {
        return conditionals.computeIfAbsent(logSlope, key -> conditional.apply(Math.exp(key)));
    }

    private double height(double logSlope) {
        return prior.logDensity().applyAsDouble(logSlope) + given(logSlope).logEvidence();
    }

    private double density(double logSlope) {
        return Math.exp(height(logSlope) - peak);
    }

    /** Narrows a grid around its highest point until the density is nearly level across it. */
    private double mode() {
        double low = prior.from();
        double high = prior.to();
        while (true) {
            double from = low;
            double step = (high - low) / GRID;
            double[] grid = IntStream.rangeClosed(0, GRID)
                    .mapToDouble(i -> Math.min(prior.to(), from + i * step))
                    .toArray();
            int best = Collections.max(
                    IntStream.rangeClosed(0, GRID).boxed().toList(), Comparator.comparingDouble(i -> height(grid[i])));
            low = grid[Math.max(0, best - 1)];
            high = grid[Math.min(GRID, best + 1)];
            if (height(grid[best]) - Math.min(height(low), height(high)) < 2 || step < 1e-10) {
                return grid[best];
            }
        }
    }

    /** Returns a point on one side at which the density has died out, or else the end of the range. */
    private double end(double top, double limit) {
        double outer = limit;
        while (height((top + outer) / 2) < peak - NOTHING) {
            outer = (top + outer) / 2;
        }
        return outer;
    }

    private double average(DoubleUnaryOperator ofLogSlope) {
        if (prior.isKnown()) {
            return ofLogSlope.applyAsDouble(points[0]);
        }
        // The second function makes the tolerance absolute.
        return Quadrature.integrate(
                        2,
                        (logSlope, values) -> {
                            values[1] = density(logSlope);
                            values[0] = values[1] < 1e-14 ? 0 : values[1] * ofLogSlope.applyAsDouble(logSlope);
                        },
                        null,
                        tolerance,
                        points)[0]
                / mass;
    }

    /** Returns the probability that the location, plus an offset that depends on the spread, is at most the logarithm of a life. */
    private double cdf(double logLife, DoubleUnaryOperator offset) {
        return average(logSlope -> {
            double slope = Math.exp(logSlope);
            return given(logSlope).cdf(slope * (logLife - likelihood.origin - offset.applyAsDouble(1 / slope)));
        });
    }

    /** Returns a quantile of the life whose standard value is z: 0 for the Weibull scale, or the lognormal median. */
    public double life(double z, double probability) {
        return life(spread -> spread * z, probability);
    }

    /** Returns a quantile of the mean life. */
    public double meanLife(double probability) {
        return life(likelihood.law::logMean, probability);
    }

    private double life(DoubleUnaryOperator offset, double probability) {
        return Math.exp(likelihood.origin + root(log -> cdf(likelihood.origin + log, offset) - probability, FARTHEST));
    }

    /** Returns a quantile of the standard value z of an age, which gives the share that has failed by then. */
    public double standardValue(double age, double probability) {
        return root(z -> 1 - cdf(Math.log(age), spread -> spread * z) - probability, FARTHEST);
    }

    /** Returns a quantile of the slope. */
    public double slope(double probability) {
        if (prior.isKnown()) {
            return Math.exp(points[0]);
        }
        DoubleUnaryOperator density = slopeDensity.get();
        DoubleUnaryOperator below = end -> Quadrature.integrate(
                        2,
                        (logSlope, values) -> {
                            values[0] = density.applyAsDouble(logSlope);
                            values[1] = mass / (points[2] - points[0]);
                        },
                        null,
                        tolerance,
                        DoubleStream.concat(Arrays.stream(points).filter(point -> point < end), DoubleStream.of(end))
                                .toArray())[0]
                / mass;
        return Math.exp(Roots.solve(end -> settled(below.applyAsDouble(end) - probability), points[0], points[2]));
    }

    /** A quantile of the slope asks for new nodes at every step, so it uses an interpolant, if that agrees at all the nodes so far. */
    private DoubleUnaryOperator interpolatedDensity() {
        List<Double> nodes = conditionals.keySet().stream()
                .filter(node -> node >= points[0] && node <= points[2])
                .toList();
        Chebyshev height = new Chebyshev(this::height, points[0], points[2]);
        DoubleUnaryOperator interpolated = logSlope -> Math.exp(height.at(logSlope) - peak);
        return nodes.stream()
                        .allMatch(node -> Math.abs(interpolated.applyAsDouble(node) - density(node)) < 10 * tolerance)
                ? interpolated
                : this::density;
    }

    /** Returns whether an end of the whole range of slopes has over a twentieth of the density at the mode. */
    public boolean hingesOnRange() {
        return !prior.isKnown()
                && DoubleStream.of(SlopePrior.FLAT.from(), SlopePrior.FLAT.to())
                        .anyMatch(end -> end >= prior.from() && end <= prior.to() && density(end) > 0.05);
    }

    /** Finds the root of a rising function, outwards from 0. One beyond reach is infinite. */
    private double root(DoubleUnaryOperator function, double reach) {
        int direction = function.applyAsDouble(0) < 0 ? 1 : -1;
        double near = 0;
        double far = direction;
        while (direction * function.applyAsDouble(far) < 0) {
            if (Math.abs(far) >= reach) {
                return direction * Double.POSITIVE_INFINITY;
            }
            near = far;
            far = direction * Math.min(reach, 3 * Math.abs(far));
        }
        return Roots.solve(at -> settled(function.applyAsDouble(at)), Math.min(near, far), Math.max(near, far));
    }

    /** A search ends once it is within the error of its integrals. */
    private double settled(double miss) {
        return Math.abs(miss) < (prior.isKnown() ? 1e-13 : tolerance / 10) ? 0 : miss;
    }
}
