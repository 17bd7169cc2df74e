package org.seqbayes.core.distributions;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Roots;

/**
 * A smooth, rising map from the whole line to an open range: the identity, an exponential or a logistic curve. On such an axis a
 * function of the range changes over lengths of about 1, so fixed steps serve for searches and for derivatives.
 *
 * @param centre of a range with no end: the point at the place 0
 * @param unit of a range with no end: the length of a step of 1
 */
public record Axis(double lowest, double highest, double centre, double unit) {
    /** The weights of the central difference of order eight (Fornberg, 1988), and its step. */
    private static final double[] STENCIL = {4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280};

    private static final double STEP = 0.02;

    /** A point is kept this share of an end's size from that end, so that its distance from the end has some digits. */
    private static final double CLEARANCE = 1e-9;

    /** Returns the axis of a distribution's support. */
    public static Axis of(Distribution distribution) {
        double spread = distribution.quantile(0.75) - distribution.quantile(0.25);
        return new Axis(distribution.lowest(), distribution.highest(), distribution.quantile(0.5), spread);
    }

    /** Returns the point of the range at a place. */
    public double point(double place) {
        if (Double.isInfinite(lowest)) {
            return Double.isInfinite(highest) ? centre + unit * place : highest - Math.exp(-place);
        }
        if (Double.isInfinite(highest)) {
            return lowest + Math.exp(place);
        }
        double inwards = (highest - lowest) / (1 + Math.exp(Math.abs(place)));
        return place < 0 ? lowest + inwards : highest - inwards;
    }

    /** Returns the place of a point of the range. */
    public double place(double point) {
        if (Double.isInfinite(lowest) && Double.isInfinite(highest)) {
            return (point - centre) / unit;
        }
        return (Double.isInfinite(lowest) ? 0 : Math.log(point - lowest))
                - (Double.isInfinite(highest) ? 0 : Math.log(highest - point));
    }

    /** Returns the logarithm of the derivative of {@link #point}. */
    public double logStretch(double place) {
        if (Double.isInfinite(lowest)) {
            return Double.isInfinite(highest) ? Math.log(unit) : -place;
        }
        return Double.isInfinite(highest)
                ? place
                : Math.log(highest - lowest) - Math.abs(place) - 2 * Math.log1p(Math.exp(-Math.abs(place)));
    }

    /** Returns the farthest place that doubles can follow, upwards for a direction of 1 and downwards for −1. */
    public double reach(int direction) {
        if (Double.isInfinite(lowest) && Double.isInfinite(highest)) {
            return direction * 1e15;
        }
        double end = direction > 0 ? highest : lowest;
        return end == 0 || Double.isInfinite(end)
                ? direction * 690
                : place(end - direction * CLEARANCE * Math.abs(end));
    }

    /** Returns the derivative of a function of the place. */
    public static double derivative(DoubleUnaryOperator function, double place) {
        double step = Math.max(STEP, 1e-3 * Math.abs(place));
        double sum = 0;
        for (int i = 1; i <= STENCIL.length; i++) {
            sum += STENCIL[i - 1]
                    * (function.applyAsDouble(place + i * step) - function.applyAsDouble(place - i * step));
        }
        return sum / step;
    }

    /** Returns the place of the one peak of a function of the place, or a far place towards which it keeps rising. */
    public double peak(DoubleUnaryOperator function, double start) {
        int direction = function.applyAsDouble(start + 0.5) > function.applyAsDouble(start - 0.5) ? 1 : -1;
        double before = start - direction * 0.5;
        double at = start;
        double highest = function.applyAsDouble(at);
        for (double step = 1; ; step *= 2) {
            double next = direction * Math.min(direction * at + step, direction * reach(direction));
            double there = function.applyAsDouble(next);
            if (!(there > highest)) {
                return Roots.peak(function, before, next, 48);
            }
            before = at;
            at = next;
            highest = there;
        }
    }
}
