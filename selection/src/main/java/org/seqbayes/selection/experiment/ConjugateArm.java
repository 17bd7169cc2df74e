package org.seqbayes.selection.experiment;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.models.Spell;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Population;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.Evidence;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.selection.ranking.OwnData;
import org.seqbayes.selection.ranking.TailTable;

/** A group whose posterior is a conjugate belief. It keeps the sums of its data too. */
public final class ConjugateArm extends Arm {
    private final BeliefModel priorModel;

    /** Whether its belief is known only by draws. */
    final boolean isSimulated;

    /** Whether its belief is about the mean of one result. */
    private final boolean isOfAnAverage;

    private Belief belief;
    private double size;
    private double total;

    /** For lifetimes, the belief without the time that running units have added, and that time. */
    private Belief ended;

    private double runningTime;

    private Optional<TailTable> table = Optional.empty();
    private @Nullable Evidence evidence;
    private @Nullable OwnData ownData;
    private double @Nullable [] logAverages;
    private final @Nullable PassFailLattice lattice;
    private int furtherResults;
    private int furtherSuccesses;

    private final double lowest;
    private final double highest;

    /** The sum of the squared distances of its results from their mean. It has no meaning for lifetimes. */
    double squares;

    ConjugateArm(Contender contender, boolean lifetimes, LifeRig rig, @Nullable PassFailLattice lattice) {
        super(contender, lifetimes, rig);
        this.lattice = lattice;
        priorModel = BeliefModel.of(contender.prior());
        lowest = priorModel.lowest();
        highest = priorModel.highest();
        isSimulated = priorModel.isSimulated();
        isOfAnAverage = contender.prior().has(Capability.MEAN_OF_OBSERVATION);
        belief = contender.posterior();
        size = contender.logged().size();
        total = contender.logged().statistic().total();
        squares = contender.logged().centredSquares().orElse(0);
        ended = belief;
        refresh();
    }

    ConjugateArm(ConjugateArm other) {
        super(other);
        priorModel = other.priorModel;
        isSimulated = other.isSimulated;
        isOfAnAverage = other.isOfAnAverage;

        lowest = other.lowest;
        highest = other.highest;
        belief = other.belief;
        size = other.size;
        total = other.total;
        squares = other.squares;
        ended = other.ended;
        runningTime = other.runningTime;
        lattice = other.lattice;
        furtherResults = other.furtherResults;
        furtherSuccesses = other.furtherSuccesses;
    }

    @Override
    public Belief belief() {
        return belief;
    }

    @Override
    public double lowest() {
        return lowest;
    }

    @Override
    public double highest() {
        return highest;
    }

    @Override
    double skewness() {
        return model().skewness();
    }

    @Override
    double noiseAt(double mean) {
        return belief.observationVariance(mean);
    }

    /** Returns the size and the total of the results that are in; for lifetimes, the failures and the total time. */
    public Statistic statistic() {
        return new Statistic(size, total + runningTime);
    }

    /** Returns what procedures ask of its posterior. */
    BeliefModel model() {
        return BeliefModel.of(belief);
    }

    /** Returns what the results that are in say against each mean. */
    public Evidence evidence() {
        if (evidence == null) {
            evidence = priorModel.evidence(prior(), belief, statistic(), squares);
        }
        return evidence;
    }

    /** Returns the logarithm of its results' likelihood, averaged over each of the {@linkplain DefaultPriors#forEvidence priors for evidence}. */
    public double[] logAverages() {
        if (logAverages == null) {
            logAverages = DefaultPriors.forEvidence(prior()).stream()
                    .mapToDouble(scale -> scale.logMarginalLikelihood(statistic()))
                    .toArray();
        }
        return logAverages;
    }

    @Override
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

    @Override
    boolean canReach(double otherMean, double moreTests) {
        double edge = otherMean > mean ? highest : lowest;
        double results = awaited + moreTests;
        return Double.isInfinite(edge)
                || !isOfAnAverage
                || belief.weight() * Math.abs(otherMean - mean) <= results * Math.abs(edge - otherMean);
    }

    @Override
    double chanceOfFailing(double age, double until) {
        return -Math.expm1(-(weight + 1) * Math.log1p((until - age) / (weight * mean)));
    }

    @Override
    void add(Spell spell) {
        Statistic life = new Statistic(spell.failed() ? 1 : 0, spell.to() - spell.from());
        ended = ended.update(life);
        size += life.size();
        total += life.total();
        takeRunningTime();
    }

    @Override
    void setRunning(List<Spell> spells) {
        runningTime = 0;
        for (Spell spell : spells) {
            runningTime += spell.to() - spell.from();
        }
        takeRunningTime();
    }

    private void takeRunningTime() {
        belief = runningTime == 0 ? ended : ended.update(new Statistic(0, runningTime));
        forget();
    }

    private void forget() {
        table = Optional.empty();
        evidence = null;
        logAverages = null;
        ownData = null;
    }

    @Override
    void observe(double value) {
        if (lifetimes) {
            super.observe(value);
            return;
        }
        awaited--;
        forget();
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

    /** Takes the results of several awaited tests as one sample, and returns how many numbers were drawn for it. */
    int observeAll(int count, Population population) {
        awaited -= count;
        if (lifetimes && comesOffAt(0) < Double.POSITIVE_INFINITY) {
            for (int unit = 0; unit < count; unit++) {
                double life = population.next();
                add(new Spell(0, Math.min(life, comesOffAt(0)), life < comesOffAt(0)));
            }
            refresh();
            return count;
        }
        Sample data = population.next(count);
        double gap = size == 0 ? 0 : data.mean() - total / size;
        squares += data.centredSquares().orElse(0) + gap * gap * size * count / (size + count);
        size += count;
        total += data.statistic().total();
        belief = belief.observeAll(data);
        ended = belief;
        furtherResults = PassFailLattice.DEPTH;
        forget();
        refresh();
        return data.observations().isPresent() ? count : 1;
    }

    /** Does what {@link #refresh} does after a result, from memory if a run has been here before. */
    private void stepThrough(PassFailLattice known, double value) {
        furtherSuccesses += (int) value;
        PassFailLattice.Point point = known.find(furtherResults, furtherSuccesses);
        if (point == null) {
            belief = belief.observe(value);
            takeMoments();
            anticipate(0, 0);
            point = new PassFailLattice.Point(belief, mean, variance, weight, step, logStep(), skewed);
            known.keep(furtherResults, furtherSuccesses, point);
        }
        belief = point.belief();
        mean = point.mean();
        variance = point.variance();
        presentVariance = variance;
        weight = point.weight();
        step = point.step();
        skewed = point.skewed();
        logStep = point.logStep();
        if (awaited > 0) {
            anticipate(awaited, 0);
        }
    }

    @Override
    void takeMoments() {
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
}
