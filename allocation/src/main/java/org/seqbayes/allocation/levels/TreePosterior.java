package org.seqbayes.allocation.levels;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.seqbayes.allocation.levels.Expansion.Tested;
import org.seqbayes.allocation.levels.MomentTable.Window;
import org.seqbayes.allocation.structure.BlockDiagram.Block;
import org.seqbayes.allocation.structure.BlockDiagram.Input;

/**
 * The exact posterior of a {@linkplain BlockDiagram#isTree tree}, by belief propagation (Pearl, 1988) on {@link MomentTable}s. One pass up
 * gives the tables, and one pass down gives every node's moments or one independent draw. Several threads may draw at once.
 */
public final class TreePosterior {
    /** The most terms, which take some seconds and 200 MB. */
    private static final double MAX_TERMS = 2.5e7;

    /** The {@link Work} of one term, on the way up and twice down, and of setting up a table. */
    private static final double TERM = 8;

    private static final double TABLE = 60;

    /** Two further tests give a variance, and one more a covariance with the whole. */
    private static final Window ROOT = new Window(0, 0, 3);

    private final SystemState state;
    private final Supplier<MomentTable> root;
    private double terms;
    private double newPowers;

    /** Lays the tables out and counts their terms, but fills none. */
    private TreePosterior(SystemState state) {
        this.state = state;
        root = Suppliers.memoize(table(state.diagram.whole(), ROOT)::get);
    }

    /** Returns the posterior, unless the system is no tree or has too many tests. */
    public static Optional<TreePosterior> of(SystemState state) {
        return state.isTree
                ? Optional.of(new TreePosterior(state)).filter(tree -> tree.terms + tree.newPowers <= MAX_TERMS)
                : Optional.empty();
    }

    private Supplier<MomentTable> table(int node, Window window) {
        if (state.diagram.isPart(node)) {
            terms += state.parts[node].terms(window);
            return () -> state.parts[node].table(window, node);
        }
        Block block = state.diagram.block(node);
        Tested own = new Tested(node, state.passes[node], state.failures[node]);
        return block.inputs().size() == 1
                ? vote(block.inputs().get(0), block.needed(), window, own)
                : pair(block.inputs(), block.needed() > 1, window, own);
    }

    private Supplier<MomentTable> vote(Input input, int needed, Window window, Tested own) {
        Vote vote = state.votes.computeIfAbsent(List.of(needed, input.units()), key -> new Vote(needed, input.units()));
        Window all = window.plus(own.passes(), own.failures());
        terms += window.width() * (window.width() / 2.0 + vote.terms(all, false));
        newPowers += vote.terms(all, true);
        Supplier<MomentTable> copied = table(input.node(), vote.below(all));
        return () -> vote.over(copied.get(), window, own).fill();
    }

    /** Splits several inputs in halves, so that a long series is a shallow tree. */
    private Supplier<MomentTable> pair(List<Input> inputs, boolean series, Window window, Tested own) {
        if (inputs.size() == 1) {
            Input only = inputs.get(0);
            return only.units() == 1 ? table(only.node(), window) : vote(only, series ? only.units() : 1, window, own);
        }
        Window below = PairExpansion.below(window.plus(own.passes(), own.failures()), series);
        terms += window.width() * (double) below.width();
        int half = inputs.size() / 2;
        Supplier<MomentTable> first = pair(inputs.subList(0, half), series, below, Tested.NONE);
        Supplier<MomentTable> second = pair(inputs.subList(half, inputs.size()), series, below, Tested.NONE);
        return () -> new PairExpansion(window, own, series, first.get(), second.get()).fill();
    }

    /** Returns the {@link Work} of its moments. */
    public double work() {
        return TERM * terms + TABLE * state.diagram.size();
    }

    /** Returns every node's moments. A covariance is the whole's mean times the shift that one more test of the whole would cause. */
    public Moments moments() {
        int whole = state.diagram.whole();
        Moments moments = new Moments(whole + 1);
        double[][] now = sums(0, 0);
        boolean reliable = now[whole][1] < now[whole][0];
        double[][] then = reliable ? sums(0, 1) : sums(1, 0);
        for (int node = 0; node <= whole; node++) {
            moments.means[node] = Math.min(1, now[node][0]);
            moments.complements[node] = Math.min(1, now[node][1]);
            int smaller = moments.isReliable(node) ? 1 : 0;
            moments.variances[node] = Math.max(0, now[node][2 + smaller] - now[node][smaller] * now[node][smaller]);
            double shift = then[node][smaller] - now[node][smaller];
            moments.covariances[node] =
                    now[whole][reliable ? 1 : 0] * (reliable == moments.isReliable(node) ? shift : -shift);
        }
        return moments;
    }

    private double[][] sums(int passes, int failures) {
        double[][] sums = new double[state.diagram.size()][4];
        root.get().receive(passes, failures, 1);
        root.get().settle(sums);
        for (double[] row : sums) {
            // Rounding in the logarithms leaves the total a little off 1, which would swamp a small variance.
            double total = row[0] + row[1];
            Arrays.setAll(row, moment -> row[moment] / total);
        }
        return sums;
    }

    /** Draws every node's reliability and one minus it, as if the whole had up to three more results. */
    public void draw(int passes, int failures, RandomGenerator random, double[] works, double[] fails) {
        root.get().draw(passes, failures, random, works, fails);
        state.diagram.evaluate(works, fails);
    }
}
