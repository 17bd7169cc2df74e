package org.seqbayes.allocation.levels;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.seqbayes.allocation.levels.MomentTable.Window;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Require;

/**
 * A part with lifetimes. Its axis is −ln H, where H is the cumulative hazard at the mission time, and its reliability is exp(−H). The
 * distribution is held on cells that are equal steps in the inverse hyperbolic sine, where the midpoint rule converges very fast.
 */
final class LifePart extends Part {
    private static final int CELLS = 2048;

    /** The cells leave out this much of each tail. */
    private static final double TAIL = 1e-12;

    /** Beyond this point a hazard would overflow. */
    private static final double FARTHEST = 600;

    /** The cells must hold all the probability to within this. */
    private static final double LOST = 2e-3;

    /** The cells' edges, and at their middles the hazard and the logarithm of one minus the reliability. */
    private static final class Cells {
        final double[] edges = new double[CELLS + 1];
        final double[] hazards = new double[CELLS];
        final double[] logFails = new double[CELLS];
    }

    private final Cells cells;
    private final double[] logMasses;
    private final Supplier<double[]> cumulative;

    private LifePart(Cells cells, double[] logMasses) {
        this.cells = cells;
        this.logMasses = logMasses;
        cumulative = Suppliers.memoize(() -> Logs.cumulative(logMasses));
    }

    /** Takes the log density on the axis, and the points that leave some probability below and above. */
    static LifePart of(
            String name, DoubleUnaryOperator logDensity, DoubleUnaryOperator below, DoubleUnaryOperator above) {
        double centre = below.applyAsDouble(0.5);
        double spread = centre - below.applyAsDouble(0.16);
        double from = asinh((Math.max(-FARTHEST, below.applyAsDouble(TAIL)) - centre) / spread);
        double step = (asinh((Math.min(FARTHEST, above.applyAsDouble(TAIL)) - centre) / spread) - from) / CELLS;
        String tooVague = "the lives of '%s' are too uncertain to give a reliability; give it a firmer {withPrior}";
        Require.that(step > 0 && Double.isFinite(step), tooVague, name);
        Cells cells = new Cells();
        Arrays.setAll(cells.edges, edge -> centre + spread * Math.sinh(from + edge * step));
        double[] logMasses = new double[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            double place = from + (cell + 0.5) * step;
            double point = centre + spread * Math.sinh(place);
            cells.hazards[cell] = Math.exp(-point);
            cells.logFails[cell] = Math.log(-Math.expm1(-cells.hazards[cell]));
            logMasses[cell] = logDensity.applyAsDouble(point) + Math.log(spread * Math.cosh(place) * step);
        }
        Require.that(Math.abs(Logs.sum(logMasses)) < LOST, tooVague, name);
        return new LifePart(cells, logMasses);
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
    }

    @Override
    public LifePart after(long passes, long failures) {
        double[] logs = new double[CELLS];
        Arrays.setAll(
                logs,
                cell -> logMasses[cell]
                        - (double) passes * cells.hazards[cell]
                        + (double) failures * cells.logFails[cell]);
        return new LifePart(cells, logs);
    }

    @Override
    public boolean isPassFail() {
        return false;
    }

    /** Where hazards are proportional, a life on the scale of the cumulative hazard is exponential with the rate H. */
    @Override
    Part tested(int tests, double works, double fails, RandomGenerator random) {
        double hazard = fails < 0.5 ? -Math.log1p(-fails) : -Math.log(Math.max(Double.MIN_NORMAL, works));
        double total = Draws.gamma(random, tests) / hazard;
        double[] logs = new double[CELLS];
        Arrays.setAll(
                logs, cell -> logMasses[cell] + tests * Math.log(cells.hazards[cell]) - total * cells.hazards[cell]);
        return new LifePart(cells, logs);
    }

    /** One life that is long enough would leave no doubt. */
    @Override
    Part atBest(int tests) {
        return perfect();
    }

    /** A gamma-distributed hazard of shape α has a logarithm whose variance is about 1/α, and a life explains 1/(α + 2) of its variance. */
    @Override
    double weight(double asTrials) {
        double[] sums = cumulative.get();
        double mean = 0;
        double square = 0;
        for (int cell = 1; cell < CELLS; cell++) {
            double share = (sums[cell] - sums[cell - 1]) / sums[CELLS - 1];
            double offset = (cells.edges[cell] + cells.edges[cell + 1]) / 2 - cells.edges[CELLS / 2];
            mean += share * offset;
            square += share * offset * offset;
        }
        return 1 + 1 / Math.max(1e-12, square - mean * mean);
    }

    @Override
    double terms(Window window) {
        return window.width() * (CELLS / 4.0 + window.width());
    }

    @Override
    double drawPoint(RandomGenerator random) {
        return drawIn(Logs.draw(cumulative.get(), random), random);
    }

    private double drawIn(int cell, RandomGenerator random) {
        return cells.edges[cell] + random.nextDouble() * (cells.edges[cell + 1] - cells.edges[cell]);
    }

    @Override
    double logDensity(double point) {
        int found = Arrays.binarySearch(cells.edges, point);
        int cell = found < 0 ? -found - 2 : found;
        return cell < 0 || cell >= CELLS
                ? Double.NEGATIVE_INFINITY
                : logMasses[cell] - Math.log(cells.edges[cell + 1] - cells.edges[cell]);
    }

    @Override
    void place(double point, int node, double[] works, double[] fails) {
        double hazard = Math.exp(-point);
        works[node] = Math.exp(-hazard);
        fails[node] = -Math.expm1(-hazard);
    }

    @Override
    MomentTable table(Window window, int node) {
        return new Expansion(window, new Expansion.Tested(node, 0, 0), List.of()) {
            @Override
            double[] logTerms(long passes, long failures) {
                return after(passes, failures).logMasses;
            }

            @Override
            void share(long passes, long failures, int term, Share share) {
                throw new IllegalStateException("a part has no inputs");
            }

            @Override
            public void draw(long passes, long failures, RandomGenerator random, double[] works, double[] fails) {
                place(drawIn(drawTerm(passes, failures, random), random), node, works, fails);
            }
        }.fill();
    }
}
