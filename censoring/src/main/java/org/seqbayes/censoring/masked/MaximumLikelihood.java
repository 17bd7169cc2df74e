package org.seqbayes.censoring.masked;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.masked.MaskedFit.Component;
import org.seqbayes.censoring.masked.MaskedFit.Parameter;
import org.seqbayes.censoring.masked.MaskedFit.Status;
import org.seqbayes.censoring.masked.SeriesLikelihood.Point;
import org.seqbayes.core.internal.Require;

/**
 * Maximises a {@link SeriesLikelihood} by {@link ModifiedNewton} from one or several starts, and works out what the result can
 * be trusted for. Standard errors come from the observed information, by the delta method.
 */
final class MaximumLikelihood {
    /** A component expected to cause fewer failures than this causes none. */
    private static final double NONE = 1e-4;

    /** A shape that climbs past this is taken to climb for ever. */
    private static final double STEEPEST = Math.log(300);

    /** Other starts are tried for components with fewer failures of their own, while rows × components² is this small. */
    private static final int FEW = 10;

    private static final int LARGEST_SEARCH = 100_000;

    /** A further start is not kept if it ends in so steep a shape, which is a spike on the last few failures. */
    private static final double SPIKE = Math.log(12);

    private final MaskedLifetimes data;
    private final boolean weibull;
    private final Lifetimes all;
    private final int count;

    /** For each component, those that are candidates whenever it is. */
    private final long[] companions;

    /** The components that are a candidate for some failure. */
    private long named;

    MaximumLikelihood(MaskedLifetimes data, boolean weibull) {
        this.data = data;
        this.weibull = weibull;
        all = data.lifetimes();
        Require.atLeast("the number of failures, for a fit,", all.failures(), 1);
        Require.positive("the total time on test", all.totalTime());
        count = data.causes().size();
        companions = new long[count];
        Arrays.fill(companions, -1);
        for (long mask : data.patterns().keySet()) {
            named |= mask;
            members(mask).forEach(j -> companions[j] &= mask);
        }
    }

    private IntStream members(long mask) {
        return IntStream.range(0, count).filter(j -> (mask >>> j & 1) != 0);
    }

    /** The components that are always candidates together with this one, itself included. */
    private long twins(int j) {
        return members(named & companions[j])
                .filter(i -> (companions[i] >>> j & 1) != 0)
                .mapToLong(i -> 1L << i)
                .sum();
    }

    MaskedFit fit() {
        long fitted = members(named)
                .mapToLong(j -> Long.lowestOneBit(twins(j)))
                .distinct()
                .sum();
        SeriesLikelihood likelihood = SeriesLikelihood.exponential(data, all, fitted);
        double[] start = new double[2 * count];
        members(fitted).forEach(j -> start[2 * j] = Math.log((double) all.failures() / Long.bitCount(fitted)));
        Point top = climb(likelihood, start, fitted, false);
        if (weibull) {
            double shift = -likelihood.origin;
            likelihood = SeriesLikelihood.weibull(data, all, fitted);
            for (int j : members(fitted).toArray()) {
                // A component that a constant rate leaves out may still explain failures that come early or late.
                start[2 * j] = Math.max(top.parameters[2 * j], -1) + shift + likelihood.origin;
            }
            top = search(likelihood, start, fitted);
        }
        Point found = top;
        double origin = likelihood.origin;
        ObservedInformation information = new ObservedInformation(top.information, free(top, fitted, weibull, NONE));
        List<Component> components = IntStream.range(0, count)
                .mapToObj(j -> describe(j, found, information, origin))
                .toList();
        return new MaskedFit(
                components, isBelow(top, fitted, STEEPEST) ? OptionalDouble.of(top.value) : OptionalDouble.empty());
    }

    /**
     * With shapes there can be several maxima, since a component with few failures of its own may take the early masked
     * failures or the late ones. Each is started both ways.
     */
    private Point search(SeriesLikelihood likelihood, double[] start, long fitted) {
        Point best = climb(likelihood, start, fitted, true);
        long size = (long) data.times.length * count * count;
        if (size > LARGEST_SEARCH || Long.bitCount(fitted) == 1) {
            return best;
        }
        for (int j : members(fitted).toArray()) {
            if (data.patterns().getOrDefault(1L << j, 0L) >= FEW) {
                continue;
            }
            for (double[] base : List.of(start, best.parameters)) {
                for (double logShape : new double[] {-1, 1, 2}) {
                    double[] other = base.clone();
                    members(fitted).forEach(i -> other[2 * i] = Math.max(other[2 * i], -1));
                    other[2 * j + 1] = logShape;
                    Point found = attempt(likelihood, other, fitted, true).orElse(best);
                    best = found.value > best.value + 1e-6 && isBelow(found, fitted, SPIKE) ? found : best;
                }
            }
        }
        return best;
    }

    private boolean isBelow(Point point, long fitted, double logShape) {
        return members(fitted).noneMatch(j -> point.parameters[2 * j + 1] >= logShape && point.expected[j] >= NONE);
    }

    /** Returns the indices of the parameters that have not run off to a rate of 0 or a shape without bound. */
    private int[] free(Point point, long fitted, boolean shapes, double fewest) {
        return members(fitted)
                .filter(j -> point.expected[j] >= fewest)
                .flatMap(j -> shapes && point.parameters[2 * j + 1] < STEEPEST
                        ? IntStream.of(2 * j, 2 * j + 1)
                        : IntStream.of(2 * j))
                .toArray();
    }

    private Point climb(SeriesLikelihood likelihood, double[] start, long fitted, boolean shapes) {
        return attempt(likelihood, start, fitted, shapes)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the likelihood has no maximum that could be found; the data hold too few"
                                + " failures of known cause for this model"));
    }

    private Optional<Point> attempt(SeriesLikelihood likelihood, double[] start, long fitted, boolean shapes) {
        return new ModifiedNewton(
                        parameters -> likelihood.at(parameters, fitted), point -> free(point, fitted, shapes, 1e-14))
                .maximise(start);
    }

    private Component describe(int j, Point top, ObservedInformation information, double origin) {
        boolean seen = (named >>> j & 1) != 0;
        int fittedAs = seen ? Long.numberOfTrailingZeros(twins(j)) : j;
        List<String> others = members(seen ? named : 0)
                .filter(i -> i != j)
                .filter(i ->
                        twins(i) == twins(j) || information.confounds(fittedAs, Long.numberOfTrailingZeros(twins(i))))
                .mapToObj(data.causes()::get)
                .toList();
        String name = data.causes().get(j);
        Optional<Parameter> none = Optional.empty();
        if (top.expected[fittedAs] < NONE) {
            return new Component(name, Status.NO_FAILURES, none, none, none, others);
        }
        if (!others.isEmpty() || information.confounds(j, j)) {
            return new Component(name, Status.INSEPARABLE, none, none, none, others);
        }
        if (top.parameters[2 * j + 1] >= STEEPEST) {
            return new Component(name, Status.UNBOUNDED, none, none, none, others);
        }
        double level = top.parameters[2 * j];
        double shape = Math.exp(top.parameters[2 * j + 1]);
        double[][] covariance = information.inverse;
        // log scale = origin − a/β; its error follows by the delta method.
        double scale = Math.exp(origin - level / shape);
        double relative = Math.sqrt(covariance[2 * j][2 * j]
                        - 2 * level * covariance[2 * j][2 * j + 1]
                        + level * level * covariance[2 * j + 1][2 * j + 1])
                / shape;
        return new Component(
                name,
                Status.ESTIMATED,
                weibull ? none : Optional.of(new Parameter(1 / scale, relative / scale)),
                weibull ? Optional.of(new Parameter(shape, shape * Math.sqrt(covariance[2 * j + 1][2 * j + 1]))) : none,
                Optional.of(new Parameter(scale, scale * relative)),
                others);
    }
}
