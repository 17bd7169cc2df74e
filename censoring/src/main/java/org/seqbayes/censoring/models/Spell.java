package org.seqbayes.censoring.models;

/**
 * A stretch of one unit's life that was watched.
 *
 * @param from the age up to which it was known to have lived before
 * @param to the age at which it failed, or was last seen working
 */
public record Spell(double from, double to, boolean failed) {
    /** Returns its log-likelihood, with a failure counted by the density of the age's logarithm. */
    double logLikelihood(LifeLaw.Life life) {
        if (to == 0) {
            return 0;
        }
        double end = failed ? life.logDensity(Math.log(to)) : life.logSurvival(Math.log(to));
        return from == 0 || end == Double.NEGATIVE_INFINITY ? end : end - life.logSurvival(Math.log(from));
    }
}
