package org.seqbayes.censoring.models;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The marginal posterior of a shape, over its logarithm. An average over it is a Clenshaw–Curtis sum, whose nodes are doubled until it
 * settles. The nodes nest, so every average asks for the same few, and each costs a pass over the data only once.
 */
public final class ShapePosterior {
    /** The posterior is followed until its log density has fallen by this much. */
    private static final double NOTHING = 24;

    private static final int GRID = 10;
    private static final int FEWEST_STEPS = 8;
    private static final int MOST_STEPS = 8192;

    /** The weights of the rule with so many steps. */
    private static final Map<Integer, double[]> WEIGHTS = new ConcurrentHashMap<>();

    /** A shape's logarithm, and its share in a sum. */
    record Node(double logShape, double share) {}

    /** An average, and the nodes that it took. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Average(double[][] values, List<Node> nodes) {}

    private final DoubleUnaryOperator logKernel;
    private final double noise;
    private final double top;
    private final double peak;
    private final double from;
    private final double to;
    private final Map<Integer, List<Node>> rules = new ConcurrentHashMap<>();

    /** The fewest steps that trace the density itself. */
    private final int tracing;

    private final Supplier<DoubleUnaryOperator> interpolated;

    /** Takes the range of a prior, and the log posterior density of the shape's logarithm, up to a constant. That should be cached, and may be off by the noise. */
    ShapePosterior(ShapePrior range, DoubleUnaryOperator logKernel, double noise) {
        this.noise = noise;
        this.logKernel = logKernel;
        top = range.isKnown() ? range.from() : mode(range);
        peak = range.isKnown() ? 0 : logKernel.applyAsDouble(top);
        Require.that(peak > Double.NEGATIVE_INFINITY, "the data are impossible under {withModel} at every shape");
        from = end(range.from());
        to = end(range.to());
        interpolated = Suppliers.memoize(() -> ChebyshevInterpolant.of(logKernel, from, to, noise));
        int steps = FEWEST_STEPS;
        while (from < to && steps < MOST_STEPS && Math.abs(mass(2 * steps) / mass(steps) - 1) > 1e-2) {
            steps *= 2;
        }
        tracing = steps;
    }

    /** Narrows a grid around its highest point until the density is nearly level across it, and takes the vertex of a parabola. */
    private double mode(ShapePrior range) {
        double low = range.from();
        double high = range.to();
        for (int steps = GRID; ; steps = 4) {
            double[] grid = new double[steps + 1];
            int best = 0;
            for (int i = 0; i <= steps; i++) {
                grid[i] = i == steps ? high : low + (high - low) * i / steps;
                best = logKernel.applyAsDouble(grid[i]) > logKernel.applyAsDouble(grid[best]) ? i : best;
            }
            low = grid[Math.max(0, best - 1)];
            high = grid[Math.min(steps, best + 1)];
            double left = logKernel.applyAsDouble(grid[best]) - logKernel.applyAsDouble(low);
            double right = logKernel.applyAsDouble(grid[best]) - logKernel.applyAsDouble(high);
            if (!(Math.max(left, right) > 1) || high - low < 1e-10) {
                boolean inside = best > 0 && best < steps && left + right > 0 && Double.isFinite(left + right);
                return inside ? grid[best] + (high - low) / 4 * (left - right) / (left + right) : grid[best];
            }
        }
    }

    /** Returns the point on one side at which the density has died out, or else the end of the range. */
    private double end(double limit) {
        if (top == limit || logKernel.applyAsDouble(limit) > peak - NOTHING) {
            return limit;
        }
        // The root of the fall is nearly linear in the distance.
        DoubleUnaryOperator excess = logShape -> {
            double fall = Math.min(Math.max(0, peak - logKernel.applyAsDouble(logShape)), 1e15);
            return Math.abs(fall - NOTHING) < 1e-3 ? 0 : Math.sqrt(fall) - Math.sqrt(NOTHING);
        };
        return Roots.solve(excess, Math.min(top, limit), Math.max(top, limit));
    }

    private double logShape(int node, int steps) {
        return node == steps ? to : from + (to - from) * (1 - Math.cos(Math.PI * ((double) node / steps))) / 2;
    }

    private double weight(int node, int steps) {
        return WEIGHTS.computeIfAbsent(steps, ShapePosterior::weights)[node] * density(logShape(node, steps));
    }

    /** Returns the weights of the Clenshaw–Curtis rule on a range of length 1 (Waldvogel, 2006). */
    private static double[] weights(int steps) {
        double[] weights = new double[steps + 1];
        for (int node = 0; node <= steps; node++) {
            double sum = 1;
            for (int k = 1; k <= steps / 2; k++) {
                sum -= (2 * k == steps ? 1 : 2) * Math.cos(2 * Math.PI * k * node / steps) / (4.0 * k * k - 1);
            }
            weights[node] = (node % steps == 0 ? 0.5 : 1) * sum / steps;
        }
        return weights;
    }

    private double mass(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(node -> weight(node, steps))
                .sum();
    }

    /** Returns the density of the shape's logarithm over that at its peak. */
    double density(double logShape) {
        return Math.exp(logKernel.applyAsDouble(logShape) - peak);
    }

    /** Returns the density of the shape's logarithm. */
    double normalisedDensity(double logShape) {
        return density(logShape) / (mass(2 * tracing) * (to - from));
    }

    private List<Node> rule(int steps) {
        return rules.computeIfAbsent(steps, count -> {
            double mass = mass(steps);
            return IntStream.rangeClosed(0, steps)
                    .mapToObj(node -> new Node(logShape(node, steps), weight(node, steps) / mass))
                    .filter(node -> node.share > 0)
                    .toList();
        });
    }

    /** Returns the rule that averages the polynomial through a few nodes over the posterior, which is product integration. */
    private List<Node> productRule(int steps) {
        List<Node> nodes = new ArrayList<>();
        for (int node = 0; node <= steps; node++) {
            double share = 0;
            for (Node fine : rule(2 * tracing)) {
                double lagrange = 1;
                for (int other = 0; other <= steps; other++) {
                    double root = logShape(other, steps);
                    lagrange *= other == node ? 1 : (fine.logShape - root) / (logShape(node, steps) - root);
                }
                share += fine.share * lagrange;
            }
            nodes.add(new Node(logShape(node, steps), share));
        }
        return nodes;
    }

    /** Returns the midpoints of so many equal cells, which span the posterior but for a share in each tail. */
    List<Node> evenNodes(int count, double tail) {
        if (from == to) {
            return fineNodes();
        }
        double low = Math.log(quantile(tail));
        double width = (Math.log(quantile(1 - tail)) - low) / count;
        double[] points = IntStream.range(0, count)
                .mapToDouble(cell -> low + (cell + 0.5) * width)
                .toArray();
        double mass = Arrays.stream(points).map(this::density).sum();
        return Arrays.stream(points)
                .mapToObj(point -> new Node(point, density(point) / mass))
                .toList();
    }

    /** Returns nodes that are fine enough to draw the shape from. */
    List<Node> fineNodes() {
        return from == to ? List.of(new Node(from, 1)) : rule(8 * tracing);
    }

    /**
     * Averages rows of figures over the shape.
     *
     * @param tolerance of a figure, as a share of the largest in its row, or of the floor if that is larger
     * @param slight whether the figures change little with the shape, so that nodes which barely trace the density may do
     */
    Average average(DoubleFunction<double[][]> figures, double tolerance, double floor, boolean slight) {
        if (from == to) {
            return new Average(figures.apply(from), fineNodes());
        }
        Map<Double, double[][]> known = new HashMap<>();
        if (slight) {
            double[][] quartic = sum(productRule(4), figures, known);
            if (agree(sum(productRule(2), figures, known), quartic, Math.pow(tolerance, 0.75), floor)) {
                return new Average(quartic, rule(tracing));
            }
        }
        int steps = slight ? FEWEST_STEPS : tracing;
        double[][] coarse = sum(rule(steps), figures, known);
        while (steps < MOST_STEPS) {
            steps *= 2;
            double[][] fine = sum(rule(steps), figures, known);
            // The error falls geometrically with the nodes, so the finer sum is off by far less than the difference.
            if (agree(coarse, fine, Math.pow(tolerance, 0.75), floor)) {
                return new Average(fine, rule(steps));
            }
            coarse = fine;
        }
        throw new ArithmeticException("an average over the shape did not converge to " + tolerance);
    }

    /** Averages one figure over the shape, to a tolerance that is a share of it, or of the floor if that is larger. */
    double average(DoubleUnaryOperator figure, double tolerance, double floor) {
        return average(logShape -> new double[][] {{figure.applyAsDouble(logShape)}}, tolerance, floor, false)
                .values[0][0];
    }

    private static double[][] sum(List<Node> rule, DoubleFunction<double[][]> figures, Map<Double, double[][]> known) {
        double[][] sums = new double[0][];
        for (Node node : rule) {
            double[][] at = known.computeIfAbsent(node.logShape, figures::apply);
            sums = sums.length > 0 ? sums : new double[at.length][at[0].length];
            for (int row = 0; row < at.length; row++) {
                for (int i = 0; i < at[row].length; i++) {
                    sums[row][i] += node.share * at[row][i];
                }
            }
        }
        return sums;
    }

    private static boolean agree(double[][] coarse, double[][] fine, double share, double floor) {
        for (int row = 0; row < fine.length; row++) {
            double allowed = share * Arrays.stream(fine[row]).map(Math::abs).reduce(floor, Math::max);
            for (int i = 0; i < fine[row].length; i++) {
                if (fine[row][i] != coarse[row][i] && !(Math.abs(fine[row][i] - coarse[row][i]) <= allowed)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the least shape that counts: the end of the prior's range, or where the density is e⁻²⁴ of its peak. */
    public double lowest() {
        return Math.exp(from);
    }

    double logLowest() {
        return from;
    }

    /** Returns the logarithm of the shape at the mode. */
    double centre() {
        return top;
    }

    /** Returns the posterior mean of the shape. */
    public double mean() {
        return average(Math::exp, 1e-9, 0);
    }

    /** Returns the shape with a probability below it. */
    public double quantile(double probability) {
        if (from == to) {
            return Math.exp(from);
        }
        DoubleUnaryOperator density = logShape -> Math.exp(interpolated.get().applyAsDouble(logShape) - peak);
        // The constant second function makes the tolerance absolute.
        DoubleUnaryOperator below = end -> Quadrature.integrate(
                2,
                (logShape, values) -> {
                    values[0] = density.applyAsDouble(logShape);
                    values[1] = 0.1;
                },
                null,
                Math.max(noise, 1e-15 * Math.abs(peak)),
                new double[] {from, (from + end) / 2, end})[0];
        double mass = below.applyAsDouble(to);
        return Math.exp(Roots.solve(end -> below.applyAsDouble(end) / mass - probability, from, to));
    }
}
