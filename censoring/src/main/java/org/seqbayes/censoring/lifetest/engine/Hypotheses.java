package org.seqbayes.censoring.lifetest.engine;

/**
 * The two simple hypotheses that a sequential search tells apart, with the limits on its errors.
 *
 * @param goodLife the mean life that should pass
 * @param badLife the smaller one that should not
 * @param producerRisk the most that the chance of rejecting the good life may be
 * @param consumerRisk the most that the chance of accepting the bad life may be
 */
public record Hypotheses(double goodLife, double badLife, double producerRisk, double consumerRisk) {
    /** Returns whether a table keeps both risks. */
    public boolean areSeparatedBy(BoundaryTable table) {
        return allow(table.crossings(goodLife), table.crossings(badLife));
    }

    boolean allow(BoundaryCrossings good, BoundaryCrossings bad) {
        return good.rejectProbability() <= producerRisk * Limits.ROUNDING
                && bad.acceptProbability() <= consumerRisk * Limits.ROUNDING;
    }
}
