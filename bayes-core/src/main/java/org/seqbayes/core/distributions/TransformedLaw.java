package org.seqbayes.core.distributions;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/** The distribution of a monotone function of a place that has a {@link PanelDensity}. */
public final class TransformedLaw implements Distribution {
    /** A function of a quantity is checked for monotonicity out to this tail, at so many points. */
    private static final double CHECKED_TAIL = 1e-12;

    private static final int CHECKED_POINTS = 400;

    private final PanelDensity places;
    private final MonotoneMap map;
    private final Supplier<double[]> moments;

    /** Takes a proper density on the map's axis. */
    public TransformedLaw(PanelDensity places, MonotoneMap map) {
        this.places = places;
        this.map = map;
        moments = Suppliers.memoize(() -> places.moments(map::value));
    }

    /** Returns the distribution of a function of a continuous quantity with one peak, if the function is monotone where that may lie. */
    public static Optional<Distribution> of(Distribution base, DoubleUnaryOperator function) {
        Axis axis = Axis.of(base);
        MonotoneMap map = new MonotoneMap(axis, place -> function.applyAsDouble(axis.point(place)));
        double from = Math.max(axis.reach(-1), axis.place(base.quantile(CHECKED_TAIL)));
        double to = Math.min(axis.reach(1), axis.place(base.upperQuantile(CHECKED_TAIL)));
        if (!(from < to && map.holdsBetween(from, to, CHECKED_POINTS))) {
            return Optional.empty();
        }
        double start = Math.min(Math.max(axis.place(axis.centre()), from), to);
        PanelDensity places =
                new PanelDensity(axis, place -> base.logDensity(axis.point(place)) + axis.logStretch(place), start);
        boolean whole = places.isProper() && Math.abs(places.logIntegral()) < 1e-7;
        return whole ? Optional.of(new TransformedLaw(places, map)) : Optional.empty();
    }

    /** Returns the density of the place. */
    public PanelDensity places() {
        return places;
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
    public double logDensity(double x) {
        if (Require.number("x", x) <= lowest() || x >= highest()) {
            return Double.NEGATIVE_INFINITY;
        }
        double place = map.place(x, places);
        double stretch = map.stretch(place);
        boolean followed = stretch > 0
                && place > map.axis().reach(-1)
                && place < map.axis().reach(1);
        return followed
                ? places.relativeLogDensity(place) - Math.log(places.total() * stretch)
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double x) {
        return beyond(x, -1);
    }

    @Override
    public double survival(double x) {
        return beyond(x, 1);
    }

    private double beyond(double x, int side) {
        if (Require.number("x", x) <= lowest() || x >= highest()) {
            return (x <= lowest()) == (side > 0) ? 1 : 0;
        }
        return places.beyond(map.place(x, places), side * map.direction());
    }

    @Override
    public double quantile(double probability) {
        return valueWith(probability, -1);
    }

    @Override
    public double upperQuantile(double probability) {
        return valueWith(probability, 1);
    }

    private double valueWith(double probability, int side) {
        if (Require.within("probability", probability, 0, 1) > 0.5) {
            return valueWith(1 - probability, -side);
        }
        if (probability == 0) {
            return side > 0 ? highest() : lowest();
        }
        return map.value(places.placeWith(probability, side * map.direction()));
    }

    @Override
    public double lowest() {
        return map.lowest();
    }

    @Override
    public double highest() {
        return map.highest();
    }
}
