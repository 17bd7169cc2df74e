package org.seqbayes.selection.ranking;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Roots;

/**
 * The search behind the early rule of Gupta and Liang (1992), a curtailed test. At any time a group's final posterior
 * mean lies between a floor (its running units all fail now) and a ceiling (they all last to the end). Floors only rise
 * and ceilings only fall, so the first time at which one group's floor passes another's ceiling is found by bisection,
 * to the last bit.
 */
public final class EliminationSearch {
    /** A group at one time: its failures, its running units, and the total of its clock over those that have ended. */
    public record State(long failures, long running, double ended) {}

    /** A group's model: the clock on which its lifetimes are exponential, and its posterior mean life given totals on it. */
    public record Model(DoubleUnaryOperator clock, ToDoubleFunction<Statistic> posteriorMean) {}

    private final List<Model> models;
    private final List<DoubleFunction<State>> paths;
    private final double endTime;
    private final int sign;

    /** Takes each group's state as a function of time, and a sign of 1 if the largest is best or −1 if the smallest. */
    public EliminationSearch(List<Model> models, List<DoubleFunction<State>> paths, double endTime, int sign) {
        this.models = models;
        this.paths = paths;
        this.endTime = endTime;
        this.sign = sign;
    }

    /** Writes, for each group whose time is still infinite, when in [from, to] it drops out, if it does. */
    public void search(double from, double to, double[] times) {
        int count = models.size();
        double[] worst =
                IntStream.range(0, count).mapToDouble(i -> worst(i, to)).toArray();
        int[] rivals = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -worst[i]))
                .mapToInt(i -> i)
                .toArray();
        for (int i = 0; i < count; i++) {
            if (Double.isInfinite(times[i])) {
                times[i] = firstOut(i, rivals, worst, from, to);
            }
        }
    }

    private double firstOut(int group, int[] rivals, double[] worst, double from, double to) {
        double last = best(group, to);
        double out = Double.POSITIVE_INFINITY;
        double hope = last;
        for (int rival : rivals) {
            // Only a clear lead in the end counts, so that rounding never removes a group that ties.
            if (!clearlyAbove(worst[rival], last) || worst[rival] < hope || out == from) {
                break;
            }
            double by = Math.min(to, Math.nextDown(out));
            if (rival != group && beats(rival, group, by, hope)) {
                out = Roots.first(time -> beats(rival, group, time, best(group, time)), from, by);
                hope = best(group, Math.max(from, Math.nextDown(out)));
            }
        }
        return out;
    }

    /** Equality is enough while the floor's group has a unit running, since it must then end above its floor. */
    private boolean beats(int rival, int group, double time, double hope) {
        double sure = worst(rival, time);
        int rising = sign > 0 ? rival : group;
        return clearlyAbove(sure, hope)
                || (sure >= hope
                        && time < endTime
                        && paths.get(rising).apply(time).running() > 0);
    }

    private static boolean clearlyAbove(double value, double other) {
        return other < value - Leaders.TIE * Math.abs(value);
    }

    /** The worst that a group can end with, signed so that larger is better. */
    private double worst(int group, double time) {
        return sign * bound(group, time, sign < 0);
    }

    private double best(int group, double time) {
        return sign * bound(group, time, sign > 0);
    }

    private double bound(int group, double time, boolean ceiling) {
        State state = paths.get(group).apply(time);
        Model model = models.get(group);
        boolean survive = ceiling || time >= endTime;
        long failures = state.failures + (survive ? 0 : state.running);
        double total = state.ended + state.running * model.clock.applyAsDouble(survive ? endTime : time);
        return model.posteriorMean.applyAsDouble(new Statistic((double) failures, total));
    }
}
