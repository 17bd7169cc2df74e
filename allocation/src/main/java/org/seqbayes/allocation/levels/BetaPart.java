package org.seqbayes.allocation.levels;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.seqbayes.allocation.levels.MomentTable.Window;
import org.seqbayes.core.internal.Draws;

/** A part whose reliability has a beta distribution. Its axis is the log odds. */
final class BetaPart extends Part {
    private final double successes;
    private final double failures;

    BetaPart(double successes, double failures) {
        this.successes = successes;
        this.failures = failures;
    }

    @Override
    public BetaPart after(long passed, long failed) {
        return new BetaPart(successes + (double) passed, failures + (double) failed);
    }

    @Override
    public boolean isPassFail() {
        return true;
    }

    @Override
    Part tested(int tests, double works, double fails, RandomGenerator random) {
        long failed = (long) Draws.binomial(random, tests, Math.min(1, fails));
        return after(tests - failed, failed);
    }

    @Override
    Part atBest(int tests) {
        return after(tests, 0);
    }

    @Override
    double weight(double asTrials) {
        return asTrials;
    }

    @Override
    double terms(Window window) {
        return window.width();
    }

    @Override
    double drawPoint(RandomGenerator random) {
        return Draws.logOdds(random, successes, failures);
    }

    @Override
    double logDensity(double point) {
        return (point < 0 ? successes : -failures) * point
                - (successes + failures) * Math.log1p(Math.exp(-Math.abs(point)));
    }

    @Override
    void place(double point, int node, double[] works, double[] fails) {
        double odds = Math.exp(-Math.abs(point));
        works[node] = (point < 0 ? odds : 1) / (1 + odds);
        fails[node] = (point < 0 ? 1 : odds) / (1 + odds);
    }

    @Override
    MomentTable table(Window window, int node) {
        return new Table(window, node);
    }

    /** The moments of a beta distribution are ratios of rising factorials. */
    private final class Table implements MomentTable {
        private final Window window;
        private final int node;
        private final double[] ofPasses;
        private final double[] ofFailures;
        private final double[] ofTests;
        private final double[] sums = new double[4];

        Table(Window window, int node) {
            this.window = window;
            this.node = node;
            BetaPart least = after(window.passes(), window.failures());
            ofPasses = logRising(least.successes);
            ofFailures = logRising(least.failures);
            ofTests = logRising(least.successes + least.failures);
        }

        private double[] logRising(double from) {
            double[] logs = new double[window.width() + 1];
            for (int factor = 1; factor < logs.length; factor++) {
                logs[factor] = logs[factor - 1] + Math.log(from + (factor - 1));
            }
            return logs;
        }

        @Override
        public double log(long passed, long failed) {
            int morePasses = (int) (passed - window.passes());
            int moreFailures = (int) (failed - window.failures());
            return ofPasses[morePasses] + ofFailures[moreFailures] - ofTests[morePasses + moreFailures];
        }

        @Override
        public void receive(long passed, long failed, double probability) {
            double good = successes + (double) passed;
            double bad = failures + (double) failed;
            double each = probability / (good + bad);
            sums[0] += each * good;
            sums[1] += each * bad;
            sums[2] += each * good * (good + 1) / (good + bad + 1);
            sums[3] += each * bad * (bad + 1) / (good + bad + 1);
        }

        @Override
        public void settle(double[][] moments) {
            moments[node] = sums.clone();
            Arrays.fill(sums, 0);
        }

        @Override
        public void draw(long passed, long failed, RandomGenerator random, double[] works, double[] fails) {
            place(after(passed, failed).drawPoint(random), node, works, fails);
        }
    }
}
