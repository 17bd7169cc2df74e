package org.seqbayes.selection;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Roots;

/**
 * The search behind the early rule. At any time a group's final posterior mean lies between a floor (its running units
 * all fail now) and a ceiling (they all last to the end). Floors only rise and ceilings only fall, so the first time at
 * which one group's floor passes another's ceiling is found by bisection, to the last bit.
 */
final class Eliminations {
    /** A group at one time: its failures, its running units, and the total of its clock over those that have ended. */
    record State(long failures, long running, double ended) {}

    private final List<LifeModel> models;
    private final List<DoubleFunction<State>> paths;
    private final double endTime;
    private final Goal goal;

    Eliminations(List<LifeModel> models, List<DoubleFunction<State>> paths, double endTime, Goal goal) {
        this.models = models;
        this.paths = paths;
        this.endTime = endTime;
        this.goal = goal;
    }

    /** Writes, for each group whose time is still infinite, when in [from, to] it drops out, if it does. */
    void search(double from, double to, double[] times) {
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
        int rising = goal == Goal.LARGEST ? rival : group;
        return clearlyAbove(sure, hope)
                || (sure >= hope
                        && time < endTime
                        && paths.get(rising).apply(time).running() > 0);
    }

    private static boolean clearlyAbove(double value, double other) {
        return other < value - Groups.TIE * Math.abs(value);
    }

    /** The worst that a group can end with, signed so that larger is better. */
    private double worst(int group, double time) {
        return goal.sign() * bound(group, time, goal == Goal.SMALLEST);
    }

    private double best(int group, double time) {
        return goal.sign() * bound(group, time, goal == Goal.LARGEST);
    }

    private double bound(int group, double time, boolean ceiling) {
        State state = paths.get(group).apply(time);
        LifeModel model = models.get(group);
        boolean survive = ceiling || time >= endTime;
        return model.meanLife(new Statistic(
                        (double) (state.failures + (survive ? 0 : state.running)),
                        state.ended + state.running * model.clock(survive ? endTime : time)))
                .mean();
    }
}
