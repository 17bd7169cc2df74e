package org.seqbayes.selection.experiment;

import java.util.ArrayList;
import java.util.List;
import org.seqbayes.censoring.models.Spell;
import org.seqbayes.core.Belief;
import org.seqbayes.selection.ranking.OwnData;

/**
 * One group in a running experiment: what is known of it, its tests whose results are awaited, and the moments that designs steer by. A
 * unit that is still on test counts once as data up to its age, and once as a result awaited, by its chance of failing before it comes off.
 */
public abstract sealed class Arm permits ConjugateArm, GridArm {
    /** A unit counts as at least this chance of a failure, so that a step never vanishes. */
    private static final double LEAST_CHANCE = 1e-12;

    final Contender contender;
    final boolean lifetimes;
    private final double censorAt;
    private double timeLeft;

    /** The tests whose results are not in. They include the units that have started, whose spells begin at what was logged of them. */
    int awaited;

    private List<Spell> running;

    double tests;
    double mean;

    /** The variance of the mean now, and once the awaited results are in. */
    double presentVariance;

    double variance;
    double weight;
    double step;

    /** NaN until it is asked for. */
    double logStep;

    /** Whether one result is far from normal: a life, or one whose spread is over four times the mean's distance from an end of its range. */
    boolean skewed;

    Arm(Contender contender, boolean lifetimes, LifeRig rig) {
        this.contender = contender;
        this.lifetimes = lifetimes;
        censorAt = rig.censorAt();
        timeLeft = rig.deadline();
        running = contender.running().stream()
                .map(age -> new Spell(age, age, false))
                .toList();
        awaited = contender.awaited() + running.size();
        tests = contender.tests() + contender.awaited();
    }

    Arm(Arm other) {
        contender = other.contender;
        lifetimes = other.lifetimes;
        censorAt = other.censorAt;
        timeLeft = other.timeLeft;
        awaited = other.awaited;
        running = other.running;
        tests = other.tests;
        mean = other.mean;
        presentVariance = other.presentVariance;
        variance = other.variance;
        weight = other.weight;
        step = other.step;
        logStep = other.logStep;
        skewed = other.skewed;
    }

    /** Returns its posterior, from the results that are in. */
    public abstract Belief belief();

    /** Returns the lower end of the range of its mean. */
    public abstract double lowest();

    /** Returns the upper end of the range of its mean. */
    public abstract double highest();

    /** Returns what the results that are in say apart from its prior. */
    abstract OwnData ownData();

    /** Returns a skewness at least as far from normal as its posterior is; infinite if that is not known. */
    abstract double skewness();

    /** Returns the variance of one result when the mean is known, up to a factor. */
    abstract double noiseAt(double mean);

    /** Returns whether the results that are awaited, and so many more, could take its mean to another, if all went one way. */
    abstract boolean canReach(double otherMean, double moreTests);

    /** Returns the predictive chance that a unit of some age fails by a later, finite one. */
    abstract double chanceOfFailing(double age, double until);

    /** Sets the mean, the variance and the weight from the results that are in. */
    abstract void takeMoments();

    /** Takes a spell that has ended. */
    abstract void add(Spell spell);

    /** Takes the spells of the units that are still running, in place of those before. */
    abstract void setRunning(List<Spell> spells);

    /** Returns its posterior mean; NaN under a flat prior with no data. */
    public final double mean() {
        return mean;
    }

    /** Returns the tests that its posterior is worth, those awaited included. */
    public final double weight() {
        return weight;
    }

    /** Returns whether one result is far from normal. */
    public final boolean isSkewed() {
        return skewed;
    }

    /** Returns its prior. */
    public final Belief prior() {
        return contender.prior();
    }

    /** Returns the tests whose results are not in. */
    public final int awaited() {
        return awaited;
    }

    /** Returns the units among those that have started, in the order in which they did. */
    public final List<Spell> running() {
        return running;
    }

    /**
     * Returns the variance of one result at another mean over that at its own. A skewed posterior moves more easily to where results vary
     * more, which a normal one with its variance would miss.
     */
    public final double varianceRatio(double otherMean) {
        double lowest = lowest();
        double highest = highest();
        boolean bounded = lowest > Double.NEGATIVE_INFINITY || highest < Double.POSITIVE_INFINITY;
        if (!(bounded && otherMean > lowest && otherMean < highest && mean > lowest && mean < highest)) {
            return 1;
        }
        double ratio = noiseAt(otherMean) / noiseAt(mean);
        return ratio > 0 && ratio < Double.POSITIVE_INFINITY ? ratio : 1;
    }

    final double logStep() {
        if (Double.isNaN(logStep)) {
            logStep = Math.log(step);
        }
        return logStep;
    }

    final boolean isEstimated() {
        return variance > 0 && variance < Double.POSITIVE_INFINITY;
    }

    /** Counts tests as made. Only tests that others will be chosen after need the moments changed. */
    final void commit(int count, boolean othersFollow) {
        tests += count;
        awaited += count;
        if (othersFollow) {
            anticipate(count, 0);
        }
    }

    /** Takes the result of an awaited test that had not started: here a unit's life, which is censored. */
    void observe(double value) {
        awaited--;
        double end = comesOffAt(0);
        add(new Spell(0, Math.min(value, end), value < end));
        refresh();
    }

    /** Returns the age at which a unit of some age will be taken off if it has not failed. */
    public final double comesOffAt(double age) {
        return Math.min(censorAt, age + timeLeft);
    }

    /** Starts the awaited units that had not started, and lets all run for a time. The moments follow at the next {@link #refresh}. */
    final void pass(double time) {
        timeLeft -= time;
        if (awaited == 0) {
            return;
        }
        List<Spell> older = new ArrayList<>(awaited);
        for (Spell unit : running) {
            older.add(new Spell(unit.from(), unit.to() + time, false));
        }
        while (older.size() < awaited) {
            older.add(new Spell(0, time, false));
        }
        running = older;
        setRunning(running);
    }

    /** Ends a running unit at an age. The moments follow at the next {@link #refresh}. */
    final void end(int unit, double age, boolean failed) {
        List<Spell> rest = new ArrayList<>(running);
        add(new Spell(rest.remove(unit).from(), age, failed));
        awaited--;
        running = rest;
        setRunning(running);
    }

    /** Works out the moments afresh. */
    final void refresh() {
        takeMoments();
        presentVariance = variance;
        double failures = 0;
        for (int unit = 0; unit < running.size() && isEstimated(); unit++) {
            failures += information(running.get(unit).to());
        }
        anticipate(awaited - running.size(), failures);
    }

    /** Returns the part of a result that a test is expected to give: for a unit of some age, its chance of failing in time. */
    private double information(double age) {
        double until = comesOffAt(age);
        return lifetimes && until < Double.POSITIVE_INFINITY ? Math.max(LEAST_CHANCE, chanceOfFailing(age, until)) : 1;
    }

    /** Shrinks the variance as so many new tests will, and so many failures of running units. */
    final void anticipate(int count, double failures) {
        logStep = Double.NaN;
        double room = Math.min(mean - lowest(), highest() - mean);
        skewed = lifetimes ? room < Double.POSITIVE_INFINITY : variance * weight > 16 * room * room;
        if (!isEstimated()) {
            step = Double.POSITIVE_INFINITY;
            return;
        }
        double information = information(0);
        double more = count * information + failures;
        if (more > 0) {
            variance *= weight / (weight + more);
            weight += more;
        }
        step = Math.sqrt(variance * information / (weight + information));
    }
}
