package org.seqbayes.censoring.models;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;

/**
 * One group's posterior at one shape, on equal cells of the logarithm z of its mean life. Sums over the cells' midpoints converge very
 * fast for a smooth density. The cells are laid anew whenever the posterior outgrows them or shrinks within them.
 */
final class GridSlice {
    static final int CELLS = 40;

    /** A cell with less than this part of the highest density is outside the posterior. */
    private static final double NOTHING = 1e-6;

    private static final int MOST_LAYOUTS = 30;

    /** Beyond this logarithm a mean life would overflow. */
    private static final double FARTHEST = 600;

    /**
     * What is known before the further lives.
     *
     * @param logged the likelihood of the data that are already in the posterior
     * @param ranked what the groups are compared by, on its log scale
     */
    record Start(Likelihood logged, MeanLifeLaw posterior, LifeEstimand ranked) {}

    /** The cells, with what does not change in each. Copies of a slice share them. */
    private static final class Layout {
        final double from;
        final double width;
        final LifeLaw.Life[] lives = new LifeLaw.Life[CELLS];
        final double[] logStart = new double[CELLS];
        final double[] points = new double[CELLS];
        final double[] meanLives = new double[CELLS];

        /** For Weibull lives, each cell's hazard over that of the middle one. */
        final double[] hazards = new double[CELLS];

        Layout(Start start, double low, double high) {
            from = low;
            width = (high - low) / CELLS;
            LifeLaw law = start.logged.law();
            for (int cell = 0; cell < CELLS; cell++) {
                lives[cell] = law.at(z(cell));
                logStart[cell] = start.posterior.logDensityOfLog(z(cell));
                points[cell] = start.ranked.onLogScale(law, z(cell));
                meanLives[cell] = Math.exp(z(cell));
                hazards[cell] = Math.exp(logHazard(law, cell));
            }
        }

        double z(double cell) {
            return from + (cell + 0.5) * width;
        }

        double logHazard(LifeLaw law, int cell) {
            return Math.min(FARTHEST, law.slope() * width * (CELLS / 2 - cell));
        }
    }

    private final Start start;
    private final LifeLaw law;
    private final double lowest;
    private final double highest;
    private Layout layout;

    /** The log density with the spells that have ended, and the probability below each cell's upper edge with all. */
    private double[] ended;

    private final double[] below;

    /** The logarithm of the further lives' likelihood, averaged over the start. */
    double logEvidence;

    double meanZ;
    double varianceZ;
    double meanLife;

    /** The moments of what is ranked, on its log scale. */
    double meanPoint;

    double variancePoint;

    GridSlice(Start start) {
        this.start = start;
        law = start.logged.law();
        lowest = Math.max(-FARTHEST, Math.log(start.posterior.lowest()));
        highest = Math.min(FARTHEST, Math.log(start.posterior.highest()));
        below = new double[CELLS];
        // Without a peak in the likelihood, the posterior has the prior's form, which may have several.
        double centre = start.logged.centre().orElse(0);
        double reach = 4 / law.slope();
        layout = start.logged.hasPeak() && centre > lowest && centre < highest
                ? layout(centre - reach, centre + reach)
                : layout(Math.log(start.posterior.quantile(NOTHING)), Math.log(start.posterior.upperQuantile(NOTHING)));
        ended = layout.logStart.clone();
        settle(List.of(), List.of());
    }

    GridSlice(GridSlice other) {
        start = other.start;
        law = other.law;
        lowest = other.lowest;
        highest = other.highest;
        layout = other.layout;
        ended = other.ended.clone();
        below = other.below.clone();
        logEvidence = other.logEvidence;
        meanZ = other.meanZ;
        varianceZ = other.varianceZ;
        meanLife = other.meanLife;
        meanPoint = other.meanPoint;
        variancePoint = other.variancePoint;
    }

    private Layout layout(double low, double high) {
        return new Layout(start, Math.max(lowest, low), Math.min(highest, high));
    }

    LifeLaw law() {
        return law;
    }

    Likelihood logged() {
        return start.logged;
    }

    /** Takes a spell that has ended. The figures follow at the next {@link #settle}. */
    void add(Spell spell) {
        addTo(ended, spell);
    }

    private void addTo(double[] logs, Spell spell) {
        if (law.power().isEmpty() || spell.to() == 0) {
            for (int cell = 0; cell < CELLS; cell++) {
                logs[cell] += spell.logLikelihood(layout.lives[cell]);
            }
            return;
        }
        // Weibull hazards are proportional, so one cell's figures give all.
        LifeLaw.Life middle = layout.lives[CELLS / 2];
        double exposure = -new Spell(spell.from(), spell.to(), false).logLikelihood(middle);
        double logHazard =
                law.slope() * (Math.log(spell.to()) - law.logScale(layout.z(CELLS / 2))) + Math.log(law.slope());
        for (int cell = 0; cell < CELLS; cell++) {
            logs[cell] +=
                    (spell.failed() ? logHazard + layout.logHazard(law, cell) : 0) - exposure * layout.hazards[cell];
        }
    }

    /** Works out the figures, given all spells that have ended and those of the units that are still running. */
    void settle(List<Spell> past, List<Spell> running) {
        double[] density = new double[CELLS];
        for (int attempt = 1; ; attempt++) {
            System.arraycopy(ended, 0, density, 0, CELLS);
            for (Spell spell : running) {
                addTo(density, spell);
            }
            double top = Doubles.max(density);
            if (!Double.isFinite(top)) {
                // No mean life explains the lives at this shape, so the other shapes take its share.
                logEvidence = Double.NEGATIVE_INFINITY;
                return;
            }
            for (int cell = 0; cell < CELLS; cell++) {
                density[cell] = Math.exp(density[cell] - top);
            }
            Layout better = attempt < MOST_LAYOUTS ? better(density) : layout;
            if (better.equals(layout)) {
                takeMoments(density, top);
                return;
            }
            layout = better;
            ended = layout.logStart.clone();
            past.forEach(this::add);
        }
    }

    /** Returns cells that fit a density better, or the present ones if they reach both its ends and it fills most of them. */
    private Layout better(double[] density) {
        int first = 0;
        int last = CELLS - 1;
        while (density[first] < NOTHING) {
            first++;
        }
        while (density[last] < NOTHING) {
            last--;
        }
        double span = CELLS * layout.width;
        boolean cutBelow = density[0] > 100 * NOTHING && layout.from > lowest;
        boolean cutAbove = density[CELLS - 1] > 100 * NOTHING && layout.z(CELLS) < highest;
        if (!cutBelow && !cutAbove && last - first >= CELLS / 2) {
            return layout;
        }
        return layout(
                cutBelow ? layout.from - span / 2 : layout.z(first - 2),
                cutAbove ? layout.from + 1.5 * span : layout.z(last + 2));
    }

    private void takeMoments(double[] density, double top) {
        double total = 0;
        double cells = 0;
        double points = 0;
        double lives = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            total += density[cell];
            below[cell] = total;
            cells += density[cell] * cell;
            points += density[cell] * layout.points[cell];
            lives += density[cell] * layout.meanLives[cell];
        }
        logEvidence = top + Math.log(total * layout.width);
        meanZ = layout.z(cells / total);
        meanPoint = points / total;
        meanLife = lives / total;
        varianceZ = 0;
        variancePoint = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            double share = density[cell] / total;
            below[cell] /= total;
            varianceZ += share * (layout.z(cell) - meanZ) * (layout.z(cell) - meanZ);
            variancePoint += share * (layout.points[cell] - meanPoint) * (layout.points[cell] - meanPoint);
        }
    }

    /** Returns the probability that what is ranked lies below a point of its log scale. Each cell's share is spread evenly over it. */
    double cdf(double point) {
        int found = Arrays.binarySearch(layout.points, point);
        int left = Ints.constrainToRange(found < 0 ? -found - 2 : found, 0, CELLS - 2);
        double place = left + 0.5 + (point - layout.points[left]) / (layout.points[left + 1] - layout.points[left]);
        if (!(place > 0 && place < CELLS)) {
            return place > 0 ? 1 : 0;
        }
        int cell = (int) place;
        double before = cell == 0 ? 0 : below[cell - 1];
        return before + (place - cell) * (below[cell] - before);
    }

    /** Returns the z with a probability below it. */
    double quantileOfZ(double probability) {
        int cell = 0;
        while (cell < CELLS - 1 && below[cell] <= probability) {
            cell++;
        }
        double before = cell == 0 ? 0 : below[cell - 1];
        return layout.z(cell - 0.5 + (probability - before) / (below[cell] - before));
    }
}
