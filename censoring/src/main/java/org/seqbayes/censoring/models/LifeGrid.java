package org.seqbayes.censoring.models;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.core.internal.Require;

/**
 * A {@link LifePosterior} on a grid, which takes further lives in microseconds under any model and prior. It serves to steer and to
 * simulate a running test; its probabilities are good to about 0.005. It changes, and belongs to one thread.
 *
 * <p>Each group has a {@link GridSlice} at each of a few shapes. Groups that share the shape weigh those together, and are independent
 * given one. What is compared is called a point: the logarithm of the mean life, or with separate shapes any estimand on its log scale.
 */
public final class LifeGrid {
    private static final int SHAPES = 11;

    /** The shapes span the posterior but for this much in each tail. */
    private static final double TAIL = 1e-3;

    /** A group's place in some posterior. */
    public record Member(LifePosterior posterior, int place) {}

    /**
     * What a design needs to know of one group.
     *
     * @param value the posterior mean of what the loss is on: the mean life or the point
     * @param variance of the point, without the part that an unknown shape adds to all groups alike
     * @param failures that would leave its scale as uncertain at a known shape
     */
    public record Moments(double value, double variance, double failures) {}

    /** The distribution of one group's point. */
    public record Marginal(double mean, double sd, DoubleUnaryOperator cdf) {}

    /** A case in which the groups are independent, and its probability. */
    public record Case(double share, List<Marginal> groups) {}

    private final boolean common;
    private final boolean onMeans;
    private final LifeEstimand ranked;

    /** By group, and then by shape. Under a common shape every group has the same shares. */
    private final GridSlice[][] slices;

    private final double[][] startShares;
    private final double[][] shares;
    private final List<List<Spell>> past = new ArrayList<>();
    private final List<List<Spell>> running = new ArrayList<>();
    private final BitSet changed = new BitSet();

    /** At each common shape, the mean point of all groups. */
    private final double[] levels = new double[SHAPES];

    private long cellsSummed;

    private LifeGrid(List<Member> groups, boolean common, boolean onMeans, LifeEstimand ranked) {
        this.common = common;
        this.onMeans = onMeans;
        this.ranked = ranked;
        slices = new GridSlice[groups.size()][];
        startShares = new double[groups.size()][];
        shares = new double[groups.size()][];
        Map<ShapePosterior, List<ShapePosterior.Node>> shapes = new HashMap<>();
        for (int group = 0; group < slices.length; group++) {
            Member member = groups.get(group);
            List<ShapePosterior.Node> nodes =
                    shapes.computeIfAbsent(member.posterior.shape(), shape -> shape.evenNodes(SHAPES, TAIL));
            startShares[group] =
                    nodes.stream().mapToDouble(ShapePosterior.Node::share).toArray();
            slices[group] = nodes.stream()
                    .map(node -> member.posterior.given(node.logShape()))
                    .map(given -> new GridSlice(new GridSlice.Start(
                            given.likelihood(member.place), MeanLifeLaw.of(given.meanLife(member.place)), ranked)))
                    .toArray(GridSlice[]::new);
            past.add(new ArrayList<>());
            running.add(List.of());
        }
        weighShapes();
    }

    /** Copies a grid that no thread is changing. */
    public LifeGrid(LifeGrid other) {
        common = other.common;
        onMeans = other.onMeans;
        ranked = other.ranked;
        startShares = other.startShares.clone();
        shares = other.shares.clone();
        slices = new GridSlice[other.slices.length][];
        for (int group = 0; group < slices.length; group++) {
            slices[group] =
                    Arrays.stream(other.slices[group]).map(GridSlice::new).toArray(GridSlice[]::new);
            past.add(new ArrayList<>(other.past.get(group)));
        }
        running.addAll(other.running);
        changed.or(other.changed);
        System.arraycopy(other.levels, 0, levels, 0, SHAPES);
    }

    /** Returns the grid of so many groups that share a shape, with the loss on their mean lives or on the logarithms of those. */
    public static LifeGrid withCommonShape(LifePosterior posterior, int groups, boolean onMeans) {
        List<Member> all = IntStream.range(0, groups)
                .mapToObj(group -> new Member(posterior, group))
                .toList();
        return new LifeGrid(all, true, onMeans, LifeEstimand.mean());
    }

    /** Returns the grid of independent groups, with the loss on an estimand's log scale. */
    public static LifeGrid withSeparateShapes(List<Member> groups, LifeEstimand estimand) {
        return new LifeGrid(groups, false, false, estimand);
    }

    /** Returns a copy with the groups in another order. No further life must have been added. */
    public LifeGrid inOrder(List<Integer> order) {
        LifeGrid copy = new LifeGrid(this);
        for (int place = 0; place < slices.length; place++) {
            copy.slices[place] = slices[order.get(place)];
            copy.startShares[place] = startShares[order.get(place)];
            copy.shares[place] = shares[order.get(place)];
        }
        return copy;
    }

    /** Returns whether the loss is on the mean life, and not on the point. */
    public boolean isOnMeans() {
        return onMeans;
    }

    /** Takes a spell of a group's unit that has ended. */
    public void add(int group, Spell spell) {
        past.get(group).add(spell);
        for (GridSlice slice : slices[group]) {
            slice.add(spell);
        }
        changed.set(group);
    }

    /** Sets the spells of a group's units that are still running. */
    public void setRunning(int group, List<Spell> spells) {
        running.set(group, spells);
        changed.set(group);
    }

    private void settle() {
        if (changed.isEmpty()) {
            return;
        }
        for (int group = changed.nextSetBit(0); group >= 0; group = changed.nextSetBit(group + 1)) {
            for (GridSlice slice : slices[group]) {
                slice.settle(past.get(group), running.get(group));
                // A general likelihood costs several times what the proportional hazards do.
                cellsSummed += GridSlice.CELLS
                        * (2L
                                + (slice.law().power().isPresent()
                                        ? 0
                                        : 8L * (running.get(group).size() + 1)));
            }
        }
        changed.clear();
        weighShapes();
    }

    private void weighShapes() {
        for (int group = 0; group < slices.length; group++) {
            shares[group] = common && group > 0 ? shares[0] : sharesFrom(group, common ? slices.length : group + 1);
        }
        for (int shape = 0; common && shape < shares[0].length; shape++) {
            levels[shape] = 0;
            for (GridSlice[] group : slices) {
                levels[shape] += group[shape].meanPoint / slices.length;
            }
        }
    }

    /** Returns the shapes' shares after the further lives of the groups from one to before another. */
    private double[] sharesFrom(int first, int end) {
        double[] weights = new double[startShares[first].length];
        for (int shape = 0; shape < weights.length; shape++) {
            for (int group = first; group < end; group++) {
                weights[shape] += slices[group][shape].logEvidence;
            }
        }
        double top = Doubles.max(weights);
        Require.that(Double.isFinite(top), "the simulated lives are impossible under {withPrior}; check {withMeans}");
        double total = 0;
        for (int shape = 0; shape < weights.length; shape++) {
            weights[shape] = startShares[first][shape] * Math.exp(weights[shape] - top);
            total += weights[shape];
        }
        for (int shape = 0; shape < weights.length; shape++) {
            weights[shape] /= total;
        }
        return weights;
    }

    /** Returns the {@link org.seqbayes.core.support.Work} done on it since it was made or copied. */
    public double work() {
        return (double) cellsSummed;
    }

    /** Returns the least work of updating every group once. */
    public double workOfARound() {
        return 2.0 * GridSlice.CELLS * slices.length * slices[0].length;
    }

    /** Returns what a design needs to know of a group. */
    public Moments moments(int group) {
        settle();
        double value = 0;
        double offset = 0;
        double spread = 0;
        double[] weights = shares[group];
        for (int shape = 0; shape < weights.length; shape++) {
            GridSlice slice = slices[group][shape];
            value += weights[shape] * (onMeans ? slice.meanLife : slice.meanPoint);
            offset += weights[shape] * (slice.meanPoint - levels[shape]);
            spread += weights[shape]
                    * slice.varianceZ
                    * slice.law().slope()
                    * slice.law().slope();
        }
        double variance = 0;
        for (int shape = 0; shape < weights.length; shape++) {
            double shift = slices[group][shape].meanPoint - levels[shape] - offset;
            variance += weights[shape] * (slices[group][shape].variancePoint + shift * shift);
        }
        return new Moments(value, variance, 1 / spread);
    }

    private GridSlice likeliest(int group) {
        settle();
        return slices[group][Doubles.indexOf(shares[group], Doubles.max(shares[group]))];
    }

    /** Returns the cumulative hazard of a group's unit from one age to a later, finite one, at the centre of the posterior. */
    public double hazard(int group, double from, double to) {
        GridSlice slice = likeliest(group);
        return -new Spell(from, to, false).logLikelihood(slice.law().at(slice.meanZ));
    }

    /** Returns whether a group has any data. */
    public boolean hasData(int group) {
        Likelihood logged = slices[group][0].logged();
        return logged.failures() > 0
                || logged.hasExposure()
                || !past.get(group).isEmpty()
                || !running.get(group).isEmpty();
    }

    /** Returns the log-likelihood of a group's point in all its data, up to a constant, at the likeliest shape. */
    public DoubleUnaryOperator logLikelihood(int group) {
        GridSlice slice = likeliest(group);
        List<Spell> spells = Stream.concat(past.get(group).stream(), running.get(group).stream())
                .toList();
        Marginal all = marginal(group);
        double centre = slice.meanZ;
        double stretch = common ? 1 : Math.sqrt(slice.varianceZ) / all.sd;
        double origin = common ? centre : all.mean;
        return point -> {
            double z = centre + (point - origin) * stretch;
            LifeLaw.Life life = slice.law().at(z);
            return slice.logged().logAt(z)
                    + spells.stream()
                            .mapToDouble(spell -> spell.logLikelihood(life))
                            .sum();
        };
    }

    private Marginal marginal(int group) {
        Moments moments = moments(group);
        double[] weights = shares[group];
        GridSlice[] parts = slices[group];
        return new Marginal(moments.value, Math.sqrt(moments.variance), point -> {
            double below = 0;
            for (int shape = 0; shape < parts.length; shape++) {
                below += weights[shape] * parts[shape].cdf(point);
            }
            return below;
        });
    }

    /** Returns the joint posterior as cases in which the groups are independent. They hold until the grid changes. */
    public List<Case> cases() {
        settle();
        if (!common) {
            return List.of(new Case(
                    1,
                    IntStream.range(0, slices.length).mapToObj(this::marginal).toList()));
        }
        return IntStream.range(0, shares[0].length)
                .filter(shape -> shares[0][shape] > TAIL / SHAPES)
                .mapToObj(shape -> new Case(
                        shares[0][shape],
                        Arrays.stream(slices)
                                .map(group -> new Marginal(
                                        group[shape].meanPoint,
                                        Math.sqrt(group[shape].variancePoint),
                                        group[shape]::cdf))
                                .toList()))
                .toList();
    }

    /**
     * Draws a group's truth from a grid that no thread is changing.
     *
     * @param shared a uniform number that is the same for all groups of one truth, and picks a common shape
     * @param meanLife the true mean life, if it is stated
     */
    public TrueLives draw(int group, double shared, OptionalDouble meanLife, RandomGenerator random) {
        double left = common ? shared : random.nextDouble();
        int shape = 0;
        while (shape < shares[group].length - 1 && left >= shares[group][shape]) {
            left -= shares[group][shape++];
        }
        GridSlice slice = slices[group][shape];
        double z = meanLife.isPresent() ? Math.log(meanLife.getAsDouble()) : slice.quantileOfZ(random.nextDouble());
        return new TrueLives(
                onMeans ? Math.exp(z) : ranked.onLogScale(slice.law(), z),
                slice.law().at(z),
                random);
    }
}
