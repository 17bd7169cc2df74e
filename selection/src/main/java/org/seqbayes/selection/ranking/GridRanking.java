package org.seqbayes.selection.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.censoring.models.LifeGrid.Case;
import org.seqbayes.censoring.models.LifeGrid.Marginal;

/**
 * Compares the groups of a {@link LifeGrid}. In each case where they are independent, it sums over cells of one axis that is fine
 * wherever any group's posterior lies. The axis runs from the worst to the best.
 */
public final class GridRanking {
    /** Each group adds this many edges, at standard scores that are the hyperbolic sines of equal steps from −REACH to REACH. */
    private static final int EDGES = 24;

    private static final double REACH = 3.2;
    private static final double[] SCORES = IntStream.range(0, EDGES)
            .mapToDouble(edge -> Math.sinh(REACH * (2.0 * edge / (EDGES - 1) - 1)))
            .toArray();

    private final List<Case> cases;
    private final boolean onMeans;
    private final int sign;
    private double work;

    /** Takes 1 as the sign if the largest is best, and −1 if the smallest is. */
    public GridRanking(LifeGrid grid, int sign) {
        cases = grid.cases();
        onMeans = grid.isOnMeans();
        this.sign = sign;
    }

    /** Returns the {@link org.seqbayes.core.support.Work} done so far. */
    public double work() {
        return work;
    }

    /** Returns the probability that no rival is better than a group by more than a margin. */
    public double confidence(int group, double margin) {
        return average(known -> {
            List<Marginal> all = known.groups();
            double[] edges = edges(all);
            double[] own = shares(all.get(group), edges);
            double sum = 0;
            for (int cell = 0; cell < own.length; cell++) {
                double beaten = value(edges, cell) + margin;
                double point = onMeans ? sign * Math.log(Math.max(0, sign * beaten)) : beaten;
                double chance = own[cell];
                for (int rival = 0; rival < all.size() && chance > 0; rival++) {
                    chance *= rival == group ? 1 : worseThan(all.get(rival), point);
                }
                sum += chance;
            }
            work += 3.0 * own.length * all.size();
            return new double[] {sum};
        })[0];
    }

    /** Returns each group's expected loss; an empty function stands for the linear loss. */
    public double[] expectedLosses(Optional<DoubleUnaryOperator> loss) {
        return average(known -> {
            double[] edges = edges(known.groups());
            double[] values = IntStream.range(0, edges.length - 1)
                    .mapToDouble(cell -> value(edges, cell))
                    .toArray();
            double[][] worse = known.groups().stream()
                    .map(group -> Arrays.stream(edges)
                            .map(edge -> worseThan(group, edge))
                            .toArray())
                    .toArray(double[][]::new);
            double[] allWorse = IntStream.range(0, edges.length)
                    .mapToDouble(edge -> Arrays.stream(worse)
                            .mapToDouble(group -> group[edge])
                            .reduce(1, (a, b) -> a * b))
                    .toArray();
            work += (double) worse.length * edges.length * (loss.isEmpty() ? 5 : edges.length / 4.0);
            return Arrays.stream(worse)
                    .mapToDouble(own -> expectedLoss(own, allWorse, values, loss))
                    .toArray();
        });
    }

    private static double expectedLoss(
            double[] own, double[] allWorse, double[] values, Optional<DoubleUnaryOperator> loss) {
        // Where a group cannot lie, the best of its rivals does not matter.
        IntToDoubleFunction rivals = edge -> own[edge] > 0 ? allWorse[edge] / own[edge] : 0;
        double sum = 0;
        double gaps = 0;
        for (int best = 0; best < values.length; best++) {
            double share = rivals.applyAsDouble(best + 1) - rivals.applyAsDouble(best);
            if (loss.isEmpty()) {
                gaps += best == 0 ? 0 : own[best] * (values[best] - values[best - 1]);
                sum += share * gaps;
                continue;
            }
            // Within one cell the rival is ahead half the time, by a sliver.
            double sliver = (values[Math.min(best + 1, values.length - 1)] - values[Math.max(0, best - 1)]) / 6;
            double expected = (own[best + 1] - own[best]) / 2 * loss.get().applyAsDouble(sliver);
            for (int cell = 0; cell < best; cell++) {
                expected += (own[cell + 1] - own[cell]) * loss.get().applyAsDouble(values[best] - values[cell]);
            }
            sum += share * expected;
        }
        return sum;
    }

    private double[] average(Function<Case, double[]> figures) {
        double total = cases.stream().mapToDouble(Case::share).sum();
        double[] sums = new double[cases.get(0).groups().size()];
        for (Case known : cases) {
            double[] at = figures.apply(known);
            for (int i = 0; i < at.length; i++) {
                sums[i] += known.share() / total * at[i];
            }
        }
        return sums;
    }

    private double[] edges(List<Marginal> groups) {
        double[] edges = new double[EDGES * groups.size()];
        Arrays.setAll(
                edges,
                edge -> sign * groups.get(edge / EDGES).mean()
                        + groups.get(edge / EDGES).sd() * SCORES[edge % EDGES]);
        Arrays.sort(edges);
        return edges;
    }

    /** Returns the merit at the middle of a cell, on the scale of the loss. */
    private double value(double[] edges, int cell) {
        double middle = (edges[cell] + edges[cell + 1]) / 2;
        return onMeans ? sign * Math.exp(sign * middle) : middle;
    }

    private double worseThan(Marginal group, double place) {
        return sign > 0 ? group.cdf().applyAsDouble(place) : 1 - group.cdf().applyAsDouble(-place);
    }

    private double[] shares(Marginal group, double[] edges) {
        double[] worse =
                Arrays.stream(edges).map(edge -> worseThan(group, edge)).toArray();
        return IntStream.range(0, edges.length - 1)
                .mapToDouble(cell -> worse[cell + 1] - worse[cell])
                .toArray();
    }
}
