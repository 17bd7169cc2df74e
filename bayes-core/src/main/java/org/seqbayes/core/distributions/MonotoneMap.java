package org.seqbayes.core.distributions;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Roots;

/** A quantity as a smooth and strictly monotone function of the place on an {@link Axis}, with its inverse and its range. */
public final class MonotoneMap {
    private final Axis axis;
    private final DoubleUnaryOperator function;
    private final int direction;
    private final double lowest;
    private final double highest;

    /** Takes a function of the place. Its direction is that between the places −1 and 1. */
    public MonotoneMap(Axis axis, DoubleUnaryOperator function) {
        this.axis = axis;
        this.function = function;
        direction = function.applyAsDouble(1) >= function.applyAsDouble(-1) ? 1 : -1;
        lowest = limit(-direction);
        highest = limit(direction);
    }

    /** Returns whether the function is finite, and moves one way, at so many even steps between two places. */
    public boolean holdsBetween(double from, double to, int steps) {
        double last = function.applyAsDouble(from);
        for (int step = 1; step <= steps; step++) {
            double value = function.applyAsDouble(from + (to - from) * step / steps);
            if (!(direction * (value - last) > 0
                    && Double.isFinite(value - last)
                    && value >= lowest
                    && value <= highest)) {
                return false;
            }
            last = value;
        }
        return true;
    }

    /** Returns whether the function moves against its direction, by more than rounding, at one of so many even steps between two places. */
    public boolean turnsBetween(double from, double to, int steps) {
        double last = function.applyAsDouble(from);
        for (int step = 1; step <= steps; step++) {
            double value = function.applyAsDouble(from + (to - from) * step / steps);
            if (direction * (last - value) > 1e-9 * Math.abs(value)) {
                return true;
            }
            last = value;
        }
        return false;
    }

    /** Follows the function to one side in doubling steps, until it settles or doubles fail. */
    private double limit(int side) {
        double origin = function.applyAsDouble(0);
        double last = origin;
        double change = Double.POSITIVE_INFINITY;
        boolean slowing = false;
        for (double place = 1; place <= side * axis.reach(side); place *= 2) {
            double value = function.applyAsDouble(side * place);
            if (!Double.isFinite(value)) {
                break;
            }
            slowing = Math.abs(value - last) < change / 2;
            change = Math.abs(value - last);
            last = value;
            if (slowing && change <= 1e-10 * Math.abs(value - origin)) {
                break;
            }
        }
        if (!slowing) {
            return side * direction * Double.POSITIVE_INFINITY;
        }
        return Math.abs(last) <= 10 * change + 1e-12 * Math.abs(origin) ? 0 : Numbers.significant(last, 9);
    }

    /** Returns the axis. */
    public Axis axis() {
        return axis;
    }

    /** Returns 1 if the quantity rises with the place, and −1 if it falls. */
    public int direction() {
        return direction;
    }

    /** Returns the lower end of the quantity's range, which may be infinite. */
    public double lowest() {
        return lowest;
    }

    /** Returns the upper end of the quantity's range, which may be infinite. */
    public double highest() {
        return highest;
    }

    /** Returns the quantity at a place. */
    public double value(double place) {
        return Math.min(Math.max(function.applyAsDouble(place), lowest), highest);
    }

    /** Returns the size of the quantity's derivative in the place. */
    public double stretch(double place) {
        return Math.max(0, direction * Axis.derivative(function, place));
    }

    /** Returns the place of a value; the farthest that can be followed, if the value lies beyond. */
    public double place(double value) {
        return place(value, 0, 1);
    }

    /** Returns the place of a value, searching outwards from the peak of a density in steps that begin at its width. */
    public double place(double value, PanelDensity near) {
        return place(value, near.mode(), Math.min(1, 2 * near.width()));
    }

    private double place(double value, double start, double firstStep) {
        DoubleUnaryOperator excess = place -> direction * (function.applyAsDouble(place) - value);
        int side = excess.applyAsDouble(start) < 0 ? 1 : -1;
        double near = start;
        double step = firstStep;
        while (near != axis.reach(side) && step >= firstStep / 2) {
            double far = side * Math.min(side * near + step, side * axis.reach(side));
            double there = excess.applyAsDouble(far);
            if (!Double.isFinite(there)) {
                step /= 4;
            } else if (side * there >= 0) {
                return Roots.solve(excess, Math.min(near, far), Math.max(near, far));
            } else {
                near = far;
                step *= 2;
            }
        }
        return near;
    }
}
