package org.seqbayes.selection.experiment;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.censoring.models.Spell;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.selection.ranking.OwnData;

/** A group whose lives follow any model under any prior, and are known from a {@link LifeGrid} that it shares with the other groups. */
public final class GridArm extends Arm {
    /** Beyond this logarithm a summary's scale would overflow. */
    private static final double FARTHEST = 600;

    private final LifeGrid grid;
    private final int group;

    GridArm(Contender contender, LifeRig rig, LifeGrid grid, int group) {
        super(contender, true, rig);
        this.grid = grid;
        this.group = group;
        refresh();
    }

    /** Copies another, onto a copy of its grid. */
    GridArm(GridArm other, LifeGrid grid) {
        super(other);
        this.grid = grid;
        group = other.group;
    }

    /** Returns the inverse-gamma belief about a life that has about the centre and the relative spread of a group's posterior. */
    public static Belief summary(LifeGrid grid, int group) {
        LifeGrid.Moments moments = grid.moments(group);
        double centre = grid.isOnMeans()
                ? moments.value()
                : Math.exp(Doubles.constrainToRange(moments.value(), -FARTHEST, FARTHEST));
        double weight = 1 / moments.variance();
        return Priors.inverseGamma(weight + 1, weight * centre);
    }

    @Override
    public Belief belief() {
        return summary(grid, group);
    }

    @Override
    public double lowest() {
        return grid.isOnMeans() ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    OwnData ownData() {
        DoubleUnaryOperator ofPoint = grid.logLikelihood(group);
        return grid.isOnMeans()
                ? OwnData.of(
                        grid.hasData(group), belief().distribution(), life -> ofPoint.applyAsDouble(Math.log(life)))
                : OwnData.of(grid.hasData(group), Distributions.normal(mean, Math.sqrt(presentVariance)), ofPoint);
    }

    /** The logarithm of a gamma variable of shape r has a skewness near 1/√r, and its exponential adds three times its spread. */
    @Override
    double skewness() {
        LifeGrid.Moments moments = grid.moments(group);
        return 1 / Math.sqrt(moments.failures()) + (grid.isOnMeans() ? 3 * Math.sqrt(moments.variance()) : 0);
    }

    @Override
    double noiseAt(double mean) {
        return mean * mean;
    }

    @Override
    boolean canReach(double otherMean, double moreTests) {
        return true;
    }

    /** The hazard is taken as a gamma variable, as it is under a conjugate prior. */
    @Override
    double chanceOfFailing(double age, double until) {
        return -Math.expm1(-weight * Math.log1p(grid.hazard(group, age, until) / weight));
    }

    @Override
    void takeMoments() {
        LifeGrid.Moments moments = grid.moments(group);
        mean = moments.value();
        variance = moments.variance() * (grid.isOnMeans() ? mean * mean : 1);
        weight = moments.failures();
    }

    @Override
    void add(Spell spell) {
        grid.add(group, spell);
    }

    @Override
    void setRunning(List<Spell> spells) {
        grid.setRunning(group, spells);
    }
}
