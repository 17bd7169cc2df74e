package org.seqbayes.allocation.levels;

import java.util.random.RandomGenerator;
import org.seqbayes.allocation.levels.MomentTable.Window;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.PassFailBelief;

/** What a part's prior and its own tests say of its reliability. A point on an axis of its own, the whole line, stands for each reliability. */
public abstract sealed class Part permits BetaPart, LifePart {
    /** Returns a part that as good as never fails. */
    public static Part perfect() {
        return new BetaPart(1e18, 1);
    }

    /** Returns a part that is tested pass/fail. */
    public static Part of(PassFailBelief belief) {
        return new BetaPart(belief.successes(), belief.failures());
    }

    /** Returns a part with lifetimes, from the distribution of −ln(−ln R), where R is its reliability at the mission time. */
    public static Part ofLives(String name, Distribution point) {
        return LifePart.of(name, point::logDensity, point::quantile, point::upperQuantile);
    }

    /** Returns a part with exponential lifetimes, from the distribution of their mean. */
    public static Part ofMeanLife(String name, Distribution meanLife, double mission) {
        return LifePart.of(
                name,
                point -> meanLife.logDensity(mission * Math.exp(point)) + point + Math.log(mission),
                tail -> Math.log(meanLife.quantile(tail) / mission),
                tail -> Math.log(meanLife.upperQuantile(tail) / mission));
    }

    /** Returns it after pass/fail trials. */
    public abstract Part after(long passes, long failures);

    /** Returns whether a test of it is a pass/fail trial, and not a unit that is run until it fails. */
    public abstract boolean isPassFail();

    /** Returns it after tests whose results are drawn at a true reliability, given with one minus it. */
    abstract Part tested(int tests, double works, double fails, RandomGenerator random);

    /** Returns it after tests that all go as well as they can. */
    abstract Part atBest(int tests);

    /** Returns the tests that it is worth, given what they would be worth if they were pass/fail. */
    abstract double weight(double asTrials);

    abstract MomentTable table(Window window, int node);

    /** Returns the terms that its table takes. */
    abstract double terms(Window window);

    abstract double drawPoint(RandomGenerator random);

    /** Returns the log density of a point, up to a constant. */
    abstract double logDensity(double point);

    /** Sets a node's reliability, and one minus it, to those of a point. */
    abstract void place(double point, int node, double[] works, double[] fails);
}
