package org.seqbayes.selection.ranking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.seqbayes.censoring.models.Likelihood;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.model.BeliefModel;

/**
 * What one group's own results say of where it stands, apart from its prior.
 *
 * <p>A vague prior is not ignorance: under beta(1, 1) a group with no trials loses to 1990 passes in 2000 with probability 99.45 %. So
 * when the posteriors put two groups clearly apart, each group's likelihood must tell its own value from the other's. The values
 * are the posterior medians. Normal data that put two groups z standard errors apart give each a log likelihood ratio of z²/2 or
 * more. Half of that is asked for, and never more than 1. A prior that both share can pull both medians off the data, so it is also
 * enough if the two likelihoods together favour this order over a tie by as much.
 *
 * @param exist whether the group has any result
 * @param logLikelihood of a value of the quantity that is ranked, up to a constant
 */
public record OwnData(boolean exist, Distribution posterior, double median, DoubleUnaryOperator logLikelihood) {
    /** Groups fewer standard errors apart than this, about four to one, are not ranked, so their order needs no support. */
    private static final double OPEN = 0.85;

    private static final double ENOUGH = 1;
    private static final int STEPS = 8;
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    /** Returns it for a posterior and the log-likelihood that led to it. */
    public static OwnData of(boolean exist, Distribution posterior, DoubleUnaryOperator logLikelihood) {
        return new OwnData(exist, posterior, inside(posterior, 0.5), logLikelihood);
    }

    /** Returns it for a mean life. */
    public static OwnData of(Likelihood data, Distribution meanLife) {
        return of(data.failures() > 0 || data.hasExposure(), meanLife, mean -> data.logAt(Math.log(mean)));
    }

    /** Returns it for the quantity that the beliefs of any family are about. */
    public static OwnData of(Belief prior, Belief posterior) {
        return of(
                !posterior.equals(prior),
                BeliefModel.of(posterior).roughly(),
                BeliefModel.of(prior).logLikelihood(posterior));
    }

    /**
     * Returns the groups whose place the prior decides: the rivals that it puts behind the choice, and the choice if it puts that
     * ahead of a rival.
     *
     * @param sign 1 if the largest is best, and −1 if the smallest is
     * @param negligible for each group, a difference that is too small to matter
     */
    public static BitSet placedByPrior(List<OwnData> groups, int choice, int sign, IntToDoubleFunction negligible) {
        BitSet placed = new BitSet();
        OwnData chosen = groups.get(choice);
        for (int group = 0; group < groups.size(); group++) {
            OwnData rival = groups.get(group);
            if (group == choice) {
                continue;
            }
            double z = rival.exist ? standardErrors(chosen, rival, sign) : 0;
            boolean behind = rival.tellsApart(chosen.median + sign * negligible.applyAsDouble(group), z);
            boolean ahead = chosen.tellsApart(rival.median - sign * negligible.applyAsDouble(choice), z);
            boolean supported = (behind && ahead)
                    || (rival.exist && chosen.exist && logRatioOverATie(chosen, rival, sign) >= needed(z));
            placed.set(group, !supported && !behind);
            if (!supported && !ahead) {
                placed.set(choice);
            }
        }
        return placed;
    }

    /** Returns how far one group is ahead of another, from the tail of each posterior beyond the other's value. It is exact if both are normal. */
    private static double standardErrors(OwnData ahead, OwnData behind, int sign) {
        double first = NORMAL.upperQuantile(ahead.tailBeyond(behind.median, -sign));
        double second = NORMAL.upperQuantile(behind.tailBeyond(ahead.median, sign));
        return Math.min(first, second) > 0 ? 1 / Math.hypot(1 / first, 1 / second) : 0;
    }

    private static double needed(double z) {
        return Math.min(ENOUGH, z * z / 4);
    }

    /** Returns the log of the largest likelihood with one group ahead over the largest with a tie, on a grid that spans both posteriors. */
    private static double logRatioOverATie(OwnData ahead, OwnData behind, int sign) {
        List<Double> grid = new ArrayList<>();
        for (OwnData group : List.of(ahead, behind)) {
            grid.add(inside(group.posterior, 0.02));
            grid.add(inside(group.posterior, 0.98));
        }
        for (int step = 0; step <= STEPS; step++) {
            grid.add(behind.median + (ahead.median - behind.median) * step / STEPS);
        }
        grid.sort(Comparator.comparingDouble(value -> sign * value));
        double bestBehind = Double.NEGATIVE_INFINITY;
        double ordered = Double.NEGATIVE_INFINITY;
        double tied = Double.NEGATIVE_INFINITY;
        for (double value : grid) {
            double first = ahead.logLikelihoodAt(value);
            double second = behind.logLikelihoodAt(value);
            bestBehind = Math.max(bestBehind, second);
            ordered = Math.max(ordered, first + bestBehind);
            tied = Math.max(tied, first + second);
        }
        return ordered - tied;
    }

    /** A value so remote that both its densities vanish gives NaN, and is ruled out. */
    private double logLikelihoodAt(double value) {
        double log = logLikelihood.applyAsDouble(value);
        return Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log;
    }

    /** A quantile of a U-shaped prior can round to an end of the range, where a density may be infinite. */
    private static double inside(Distribution distribution, double probability) {
        double above = Math.max(distribution.quantile(probability), distribution.lowest() + Double.MIN_NORMAL);
        return Math.min(above, Math.nextDown(distribution.highest()));
    }

    private double tailBeyond(double value, int side) {
        return side > 0 ? posterior.survival(value) : posterior.cdf(value);
    }

    /** Returns whether the results support its being so many standard errors from another group, which has a value. */
    private boolean tellsApart(double other, double z) {
        if (!exist || z < OPEN || other <= posterior.lowest() || other >= posterior.highest()) {
            return exist;
        }
        return logLikelihoodAt(median) - logLikelihoodAt(other) >= needed(z);
    }
}
