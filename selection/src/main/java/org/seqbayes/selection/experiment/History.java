package org.seqbayes.selection.experiment;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;

/** Each group's results in the order of its tests, for a rule that needs more than their sums. It belongs to one experiment. */
public abstract class History {
    /** The results before this history began. Copies share them. */
    private final List<double[]> logged;

    private final double[][] later;
    private final int[] sizes;

    /** Starts from each group's logged results, which the subclass must take in itself. */
    protected History(List<double[]> logged) {
        this.logged = logged;
        later = new double[logged.size()][0];
        sizes = logged.stream().mapToInt(results -> results.length).toArray();
    }

    /** Copies another. */
    protected History(History other) {
        logged = other.logged;
        later = Arrays.stream(other.later).map(double[]::clone).toArray(double[][]::new);
        sizes = other.sizes.clone();
    }

    /** Returns a copy that can go on by itself. */
    protected abstract History copy();

    /** Takes in a group's latest result. */
    protected abstract void takeLatest(int group);

    final void add(int group, double result) {
        int place = sizes[group]++ - logged.get(group).length;
        later[group] = Doubles.ensureCapacity(later[group], place + 1, place + 16);
        later[group][place] = result;
        takeLatest(group);
    }

    /** Returns the number of groups. */
    protected final int groups() {
        return sizes.length;
    }

    /** Returns the number of a group's results. */
    protected final int size(int group) {
        return sizes[group];
    }

    /** Returns one of a group's results, counted from 0. */
    protected final double result(int group, int test) {
        double[] first = logged.get(group);
        return test < first.length ? first[test] : later[group][test - first.length];
    }
}
