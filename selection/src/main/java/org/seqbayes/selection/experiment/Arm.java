package org.seqbayes.selection.experiment;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.Evidence;
import org.seqbayes.selection.ranking.OwnData;
import org.seqbayes.selection.ranking.TailTable;

/** One group in a running experiment: its belief, the sums of its data, and the moments that designs steer by. */
public final class Arm {
    final Contender contender;
    private final double censorAt;
    private final boolean lifetimes;
    private final BeliefModel priorModel;

    /** Whether its belief is known only by draws. */
    final boolean isSimulated;

    /** Whether its belief is about the mean of one result. */
    private final boolean isOfAnAverage;

    private Belief belief;
    private double size;
    private double total;

    private int awaited;
    private Optional<TailTable> table = Optional.empty();
    private @Nullable Evidence evidence;
    private @Nullable OwnData ownData;
    private final @Nullable PassFailLattice lattice;
    private int furtherResults;
    private int furtherSuccesses;

    /** NaN until it is asked for. */
    private double logStep;

    /** The ends of the range of its mean. */
    public final double lowest;

    public final double highest;

    /** The sum of the squared distances of its results from their mean. It has no meaning for lifetimes. */
    double squares;

    double tests;
    double mean;
    double variance;
    double weight;
    double step;

    /** Whether one result is far from normal: a life, or one whose spread is over four times the mean's distance from an end of its range. */
    boolean skewed;

    Arm(Contender contender, boolean lifetimes, double censorAt, @Nullable PassFailLattice lattice) {
        this.lattice = lattice;
        this.contender = contender;
        this.lifetimes = lifetimes;
        this.censorAt = censorAt;
        priorModel = BeliefModel.of(contender.prior());
        lowest = priorModel.lowest();
        highest = priorModel.highest();
        isSimulated = priorModel.isSimulated();
        isOfAnAverage = contender.prior().has(Capability.MEAN_OF_OBSERVATION);
        belief = contender.posterior();
        size = contender.logged().size();
        total = contender.logged().statistic().total();
        squares = contender.logged().centredSquares().orElse(0);
        awaited = contender.awaited();
        tests = contender.tests() + awaited;
        refresh();
    }

    Arm(Arm other) {
        contender = other.contender;
        lifetimes = other.lifetimes;
        priorModel = other.priorModel;
        isSimulated = other.isSimulated;
        isOfAnAverage = other.isOfAnAverage;
        censorAt = other.censorAt;
        lowest = other.lowest;
        highest = other.highest;
        belief = other.belief;
        size = other.size;
        total = other.total;
        squares = other.squares;
        awaited = other.awaited;
        tests = other.tests;
        mean = other.mean;
        variance = other.variance;
        weight = other.weight;
        step = other.step;
        skewed = other.skewed;
        logStep = other.logStep;
        lattice = other.lattice;
        furtherResults = other.furtherResults;
        furtherSuccesses = other.furtherSuccesses;
    }

    /** Returns its posterior, from the results that are in. */
    public Belief belief() {
        return belief;
    }

    /** Returns its posterior mean; NaN under a flat prior with no data. */
    public double mean() {
        return mean;
    }

    /** Returns the tests that its posterior is worth, those awaited included. */
    public double weight() {
        return weight;
    }

    /** Returns whether one result is far from normal. */
    public boolean isSkewed() {
        return skewed;
    }

    /** Returns its prior. */
    public Belief prior() {
        return contender.prior();
    }

    /** Returns the size and the total of the results that are in; for lifetimes, the failures and the total time. */
    public Statistic statistic() {
        return new Statistic(size, total);
    }

    /** Returns what procedures ask of its posterior. */
    BeliefModel model() {
        return BeliefModel.of(belief);
    }

    /** Returns the tests whose results are not in. */
    public int awaited() {
        return awaited;
    }

    /** Returns what the results that are in say against each mean. */
    public Evidence evidence() {
        if (evidence == null) {
            evidence = priorModel.evidence(prior(), belief, statistic(), squares);
        }
        return evidence;
    }

    /** Returns what the results that are in say apart from its prior. */
    OwnData ownData() {
        if (ownData == null) {
            ownData = OwnData.of(prior(), belief);
        }
        return ownData;
    }

    /** Returns its posterior's table, which is kept until the next result. */
    Optional<TailTable> table() {
        if (table.isEmpty()) {
            table = TailTable.of(belief);
        }
        return table;
    }

    /**
     * Returns the variance of one result at another mean over that at its own. A skewed posterior moves more easily to where results vary
     * more, which a normal one with its variance would miss.
     */
    public double varianceRatio(double otherMean) {
        boolean bounded = lowest > Double.NEGATIVE_INFINITY || highest < Double.POSITIVE_INFINITY;
        if (!(bounded && otherMean > lowest && otherMean < highest && mean > lowest && mean < highest)) {
            return 1;
        }
        double ratio = belief.observationVariance(otherMean) / belief.observationVariance(mean);
        return ratio > 0 && ratio < Double.POSITIVE_INFINITY ? ratio : 1;
    }

    /** Returns whether the results that are awaited, and so many more, could take its mean to another, if all went one way. */
    boolean canReach(double otherMean, double moreTests) {
        double edge = otherMean > mean ? highest : lowest;
        double results = awaited + moreTests;
        return Double.isInfinite(edge)
                || !isOfAnAverage
                || belief.weight() * Math.abs(otherMean - mean) <= results * Math.abs(edge - otherMean);
    }

    double logStep() {
        if (Double.isNaN(logStep)) {
            logStep = Math.log(step);
        }
        return logStep;
    }

    boolean isEstimated() {
        return variance > 0 && variance < Double.POSITIVE_INFINITY;
    }

    /** Counts a test as made. Only a test that others will be chosen after needs its moments changed. */
    void commit(boolean othersFollow) {
        tests++;
        awaited++;
        if (othersFollow) {
            anticipate(1);
        }
    }

    /** Takes the result of an awaited test. */
    void observe(double value) {
        awaited--;
        table = Optional.empty();
        evidence = null;
        ownData = null;
        if (lifetimes) {
            Statistic life = value < censorAt ? new Statistic(1, value) : new Statistic(0, censorAt);
            belief = belief.update(life);
            size += life.size();
            total += life.total();
            refresh();
            return;
        }
        squares += size == 0 ? 0 : size / (size + 1) * (value - total / size) * (value - total / size);
        size++;
        total += value;
        if (lattice == null || ++furtherResults >= PassFailLattice.DEPTH) {
            belief = belief.observe(value);
            refresh();
        } else {
            stepThrough(lattice, value);
        }
    }

    /** Does what {@link #refresh} does after a result, from memory if a run has been here before. */
    private void stepThrough(PassFailLattice known, double value) {
        furtherSuccesses += (int) value;
        PassFailLattice.Point point = known.find(furtherResults, furtherSuccesses);
        if (point == null) {
            belief = belief.observe(value);
            takeMoments();
            anticipate(0);
            point = new PassFailLattice.Point(belief, mean, variance, weight, step, logStep(), skewed);
            known.keep(furtherResults, furtherSuccesses, point);
        }
        belief = point.belief();
        mean = point.mean();
        variance = point.variance();
        weight = point.weight();
        step = point.step();
        skewed = point.skewed();
        logStep = point.logStep();
        if (awaited > 0) {
            anticipate(awaited);
        }
    }

    private void refresh() {
        takeMoments();
        anticipate(awaited);
    }

    private void takeMoments() {
        weight = belief.weight();
        if (lifetimes) {
            mean = belief.mean();
            variance = weight > 0 ? mean * mean / weight : Double.POSITIVE_INFINITY;
        } else if (isSimulated) {
            Distribution drawn = model().roughly();
            variance = drawn.variance();
            mean = drawn.mean();
        } else {
            variance = belief.variance();
            variance = Double.isFinite(variance) ? variance : model().largeSampleVariance();
            mean = isEstimated() || size == 0
                    ? statedMean()
                    : priorModel.equivalent(belief, statistic()).total() / size;
        }
    }

    /** A flat prior has no mean of its own. */
    private double statedMean() {
        return weight > 0 ? belief.mean() : Double.NaN;
    }

    /** Shrinks the variance as so many tests will. A unit that is run to a censoring time counts as its chance of failing. */
    private void anticipate(int count) {
        logStep = Double.NaN;
        double room = Math.min(mean - lowest, highest - mean);
        skewed = lifetimes || variance * weight > 16 * room * room;
        if (!isEstimated()) {
            step = Double.POSITIVE_INFINITY;
            return;
        }
        double information = lifetimes && censorAt < Double.POSITIVE_INFINITY
                ? -Math.expm1(-(weight + 1) * Math.log1p(censorAt / (weight * mean)))
                : 1;
        if (count > 0) {
            variance *= weight / (weight + count * information);
            weight += count * information;
        }
        step = Math.sqrt(variance * information / (weight + information));
    }
}
