package org.seqbayes.allocation.levels;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * A node whose moments are sums of positive terms. Only those with the most tests are summed; the rest follow from M(p, f) = M(p + 1, f) +
 * M(p, f + 1), as in de Casteljau's algorithm. So n tests take time n², at any depth in the tree.
 */
abstract class Expansion implements MomentTable {
    /** Stands for the node of a step that is only part of a gate. */
    static final int NO_NODE = -1;

    /** A node's number, and the results of its own tests. */
    record Tested(int node, long passes, long failures) {
        static final Tested NONE = new Tested(NO_NODE, 0, 0);
    }

    /** Takes an input's share of the passes and failures. */
    interface Share {
        void accept(MomentTable input, long passes, long failures);
    }

    private final Window window;
    private final Tested own;
    private final List<MomentTable> inputs;

    /** By the tests beyond the window's least, and then by the failures among those. */
    private final double[][] logs;

    private final double[][] received;

    /** The running sums of the terms of each moment that has been drawn from, row after row. */
    private final Supplier<AtomicReferenceArray<double[]>> cumulative;

    /** A subclass must {@link #fill} the table before it is used. */
    Expansion(Window window, Tested own, List<MomentTable> inputs) {
        this.window = window;
        this.own = own;
        this.inputs = inputs;
        logs = new double[window.width() + 1][];
        cumulative = Suppliers.memoize(() -> new AtomicReferenceArray<>(logs.length * (logs.length + 1) / 2));
        received = new double[window.width() - 1][];
        Arrays.setAll(received, tests -> new double[tests + 1]);
    }

    /** Returns the logarithms of the terms of a moment, in a new array. The counts include the node's own tests. */
    abstract double[] logTerms(long passes, long failures);

    /** Gives each input its passes and failures in one of those terms. */
    abstract void share(long passes, long failures, int term, Share share);

    /** Works out every moment in the window. */
    final Expansion fill() {
        int width = window.width();
        logs[width] = new double[width + 1];
        Arrays.setAll(logs[width], failed -> Logs.sum(logTerms(passes(width - failed), failures(failed))));
        for (int tests = width - 1; tests >= 0; tests--) {
            logs[tests] = new double[tests + 1];
            for (int failed = 0; failed <= tests; failed++) {
                logs[tests][failed] = Logs.add(logs[tests + 1][failed], logs[tests + 1][failed + 1]);
            }
        }
        return this;
    }

    private long passes(int beyondLeast) {
        return window.passes() + own.passes + beyondLeast;
    }

    private long failures(int beyondLeast) {
        return window.failures() + own.failures + beyondLeast;
    }

    private int row(long passes, long failures) {
        return (int) (passes - window.passes()) + column(failures);
    }

    private int column(long failures) {
        return (int) (failures - window.failures());
    }

    @Override
    public final double log(long passes, long failures) {
        return logs[row(passes, failures)][column(failures)];
    }

    @Override
    public final void receive(long passes, long failures, double probability) {
        received[row(passes, failures)][column(failures)] += probability;
    }

    @Override
    public final void settle(double[][] moments) {
        int last = received.length - 1;
        double[] sums = own.node == NO_NODE ? new double[4] : moments[own.node];
        for (int tests = 0; tests <= last; tests++) {
            for (int failed = 0; failed <= tests; failed++) {
                double probability = received[tests][failed];
                if (probability == 0) {
                    continue;
                }
                received[tests][failed] = 0;
                double log = logs[tests][failed];
                // A further test whose result is averaged out changes no posterior.
                double passing = probability * Math.exp(logs[tests + 1][failed] - log);
                double failing = probability * Math.exp(logs[tests + 1][failed + 1] - log);
                if (tests < last) {
                    received[tests + 1][failed] += passing;
                    received[tests + 1][failed + 1] += failing;
                    continue;
                }
                sums[0] += passing;
                sums[1] += failing;
                sums[2] += probability * Math.exp(logs[tests + 2][failed] - log);
                sums[3] += probability * Math.exp(logs[tests + 2][failed + 2] - log);
                handDown(passes(tests - failed), failures(failed), probability, log);
            }
        }
        inputs.forEach(input -> input.settle(moments));
    }

    private void handDown(long passes, long failures, double probability, double logTotal) {
        double[] terms = inputs.isEmpty() ? new double[0] : logTerms(passes, failures);
        for (int term = 0; term < terms.length; term++) {
            double part = probability * Math.exp(terms[term] - logTotal);
            share(passes, failures, term, (input, passed, failed) -> input.receive(passed, failed, part));
        }
    }

    @Override
    public void draw(long passes, long failures, RandomGenerator random, double[] works, double[] fails) {
        share(
                passes + own.passes,
                failures + own.failures,
                drawTerm(passes, failures, random),
                (input, passed, failed) -> input.draw(passed, failed, random, works, fails));
    }

    /** Draws one term of a moment, in proportion to its size. */
    final int drawTerm(long passes, long failures, RandomGenerator random) {
        int row = row(passes, failures);
        int cell = row * (row + 1) / 2 + column(failures);
        double[] sums = cumulative.get().get(cell);
        if (sums == null) {
            sums = Logs.cumulative(logTerms(passes + own.passes, failures + own.failures));
            cumulative.get().set(cell, sums);
        }
        return Logs.draw(sums, random);
    }
}
