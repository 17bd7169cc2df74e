package org.seqbayes.selection.ranking;

import java.util.Optional;
import org.seqbayes.core.Belief;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.Kernel;

/**
 * Both tails of a posterior on an even grid of its {@link Kernel}, by the trapezoid rule with the first Euler–Maclaurin correction,
 * and cubic Hermite interpolation between the nodes. It takes microseconds to make.
 */
public final class TailTable {
    /** The grid ends where the density, and its share in the mean, have fallen by this logarithm. */
    private static final double DEPTH = 23;

    private static final int MOST_STEPS = 2000;

    /** A posterior whose step is a smaller part of its value is lost in rounding. */
    private static final double FINEST = 1e-6;

    final Kernel kernel;
    final double step;
    private final int origin;
    private final double[] densities;
    private final double[] below;
    private final double[] above;
    private final double total;

    private TailTable(Kernel kernel, int stepsDown, int stepsUp) {
        this.kernel = kernel;
        step = kernel.step();
        origin = stepsDown;
        int last = stepsDown + stepsUp;
        densities = new double[last + 1];
        below = new double[last + 1];
        above = new double[last + 1];
        double previous = 0;
        for (int node = 0; node <= last; node++) {
            double u = (node - origin) * step;
            double value = kernel.value(u);
            densities[node] = Math.exp(kernel.logDensity(u, value));
            double correction = densities[node] * kernel.slope(u, value) * step / 12;
            if (node > 0) {
                above[node - 1] = Math.max(0, (densities[node - 1] + densities[node]) / 2 + previous - correction);
                below[node] = below[node - 1] + above[node - 1];
            }
            previous = correction;
        }
        for (int node = last - 1; node >= 0; node--) {
            above[node] += above[node + 1];
        }
        total = below[last];
    }

    /** Returns a belief's table, unless it has no kernel, or is too sharp or too heavy in its tails. */
    public static Optional<TailTable> of(Belief belief) {
        return BeliefModel.of(belief).kernel().flatMap(TailTable::of);
    }

    private static Optional<TailTable> of(Kernel kernel) {
        double centre = kernel.value(0);
        int down = steps(kernel, -1);
        int up = steps(kernel, 1);
        boolean resolved = kernel.step() * kernel.stretch(centre) > FINEST * Math.abs(centre);
        return resolved && Math.max(down, up) < MOST_STEPS
                ? Optional.of(new TailTable(kernel, down, up))
                : Optional.empty();
    }

    private static int steps(Kernel kernel, int direction) {
        double stretch = kernel.stretch(kernel.value(0));
        int steps = 24;
        for (; steps < MOST_STEPS; steps += steps / 6) {
            double u = direction * steps * kernel.step();
            double value = kernel.value(u);
            if (kernel.logDensity(u, value) + Math.log(Math.max(1, kernel.stretch(value) / stretch)) < -DEPTH) {
                break;
            }
        }
        return steps;
    }

    /** Returns the place where the grid ends, upwards for a direction of 1 and downwards for −1. */
    double end(int direction) {
        return step * (direction > 0 ? densities.length - 1 - origin : -origin);
    }

    /** Returns the density of the place u, which has this value. */
    double density(double u, double value) {
        return Math.exp(kernel.logDensity(u, value)) / (total * step);
    }

    /** Returns the probability beyond a place, in a direction. */
    double beyond(double u, int direction) {
        double position = u / step + origin;
        if (position <= 0 || position >= densities.length - 1) {
            return (position <= 0) == (direction > 0) ? 1 : 0;
        }
        int node = (int) position;
        double t = position - node;
        double[] tail = direction > 0 ? above : below;
        double bend = -direction * t * (1 - t) * ((1 - t) * densities[node] - t * densities[node + 1]);
        return (tail[node] + (tail[node + 1] - tail[node]) * t * t * (3 - 2 * t) + bend) / total;
    }
}
