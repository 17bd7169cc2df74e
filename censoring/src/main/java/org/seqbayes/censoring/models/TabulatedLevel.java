package org.seqbayes.censoring.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/** A level's posterior from a table of its log density, which is interpolated by cubic Hermite pieces outwards from the mode. */
final class TabulatedLevel implements LevelPosterior {
    /** The density is followed until its logarithm has fallen by this much. */
    private static final double NOTHING = 22;

    /** The most that a step times the change of the log density's derivative may be, where the density is at its peak. */
    private static final double MOST_BEND = 0.06;

    private static final int MOST_KNOTS = 20_000;
    private static final double[] GAUSS_NODES = {
        0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263
    };
    private static final double[] GAUSS_WEIGHTS = {
        0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269
    };

    private record Knot(double level, double log, double rise) {}

    private final List<Knot> knots = new ArrayList<>();
    private final double[] levels;
    private final double[] masses;
    private final double peak;
    private final double slope;

    TabulatedLevel(LifeLikelihood likelihood, double slope) {
        this.slope = slope;
        DoubleFunction<Knot> knot = level -> {
            LifeLikelihood.Value value = likelihood.at(level, slope);
            return new Knot(level, value.log(), value.byLevel());
        };
        Knot mode = knot.apply(likelihood.bestLevel(slope));
        peak = mode.log;
        double step = 0.25 / Math.sqrt(likelihood.failures);
        walk(knot, mode, -step);
        Collections.reverse(knots);
        knots.add(mode);
        walk(knot, mode, step);

        levels = knots.stream().mapToDouble(Knot::level).toArray();
        masses = new double[levels.length];
        for (int i = 1; i < levels.length; i++) {
            masses[i] = masses[i - 1] + mass(i - 1, levels[i]);
        }
    }

    private void walk(DoubleFunction<Knot> knot, Knot mode, double firstStep) {
        Knot last = mode;
        double step = firstStep;
        for (int tries = 0; last.log > peak - NOTHING; tries++) {
            if (tries > MOST_KNOTS) {
                throw new ArithmeticException("the posterior of the location does not die out");
            }
            Knot next = knot.apply(last.level + step);
            // Far from the peak the density matters less, and may bend more.
            double allowed = MOST_BEND * (1 + Math.max(0, peak - last.log));
            double bend = Math.abs(step * (next.rise - last.rise));
            if (bend <= allowed) {
                knots.add(next);
                last = next;
            }
            double longest = 0.3 * (1 + Math.max(0, peak - last.log) / 2);
            step = Math.copySign(
                    Math.min(longest, Math.abs(step) * Math.max(0.25, Math.min(2, 0.85 * Math.sqrt(allowed / bend)))),
                    step);
        }
    }

    /** Integrates from a knot to a level before the next. */
    private double mass(int index, double level) {
        Knot left = knots.get(index);
        Knot right = knots.get(index + 1);
        double width = right.level - left.level;
        double sum = 0;
        for (int i = 0; i < GAUSS_NODES.length; i++) {
            double t = GAUSS_NODES[i] * (level - left.level) / width;
            double chord = right.log - left.log;
            double bow = (1 - t) * (width * left.rise - chord) - t * (width * right.rise - chord);
            sum += GAUSS_WEIGHTS[i] * Math.exp(left.log - peak + t * chord + t * (1 - t) * bow);
        }
        return sum * (level - left.level);
    }

    @Override
    public double logEvidence() {
        return peak + Math.log(masses[masses.length - 1] / slope);
    }

    @Override
    public double cdf(double level) {
        int found = Arrays.binarySearch(levels, level);
        int index = found >= 0 ? found : -found - 2;
        if (index < 0 || index >= levels.length - 1) {
            return index < 0 ? 0 : 1;
        }
        return (masses[index] + mass(index, level)) / masses[masses.length - 1];
    }
}
