package org.seqbayes.censoring.models;

import com.google.common.primitives.Doubles;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Population;

/**
 * One simulated truth about a group's lives.
 *
 * @param mean what the loss is on: the mean life, or an estimand on its log scale
 */
public record TrueLives(double mean, LifeLaw.Life life, RandomGenerator random) implements Population {
    @Override
    public double next() {
        return beyond(0);
    }

    /** Draws the life of a unit that has reached an age. */
    public double beyond(double age) {
        double failed = age == 0 ? 0 : Math.exp(life.logCdf(Math.log(age)));
        double share = Doubles.constrainToRange(
                failed + random.nextDouble() * (1 - failed), Double.MIN_NORMAL, Math.nextDown(1.0));
        return Math.max(Math.max(age, Double.MIN_NORMAL), Math.exp(life.logAge(share)));
    }
}
