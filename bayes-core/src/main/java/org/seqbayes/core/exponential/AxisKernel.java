package org.seqbayes.core.exponential;

import org.seqbayes.core.distributions.MonotoneMap;
import org.seqbayes.core.distributions.PanelDensity;
import org.seqbayes.core.model.Kernel;

/** The posterior of an estimand over the axis of the natural parameter, turned so that the estimand rises, with its peak at 0. */
record AxisKernel(PanelDensity places, MonotoneMap map) implements Kernel {
    private double onAxis(double u) {
        return places.mode() + map.direction() * u;
    }

    @Override
    public double value(double u) {
        return map.value(onAxis(u));
    }

    @Override
    public double stretch(double value) {
        return map.stretch(map.place(value, places));
    }

    @Override
    public double place(double value) {
        if (value <= map.lowest() || value >= map.highest()) {
            return value <= map.lowest() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return map.direction() * (map.place(value, places) - places.mode());
    }

    @Override
    public double logDensity(double u, double value) {
        return places.relativeLogDensity(onAxis(u));
    }

    @Override
    public double slope(double u, double value) {
        double half = step() / 16;
        double rise = places.relativeLogDensity(onAxis(u + half)) - places.relativeLogDensity(onAxis(u - half));
        return Double.isFinite(rise) ? rise / (2 * half) : 0;
    }

    @Override
    public double step() {
        return 0.25 / Math.sqrt(Math.pow(places.width(), -2) + 4);
    }
}
