package org.seqbayes.selection.stopping;

import org.seqbayes.core.model.Evidence;
import org.seqbayes.selection.experiment.ConjugateArm;
import org.seqbayes.selection.experiment.Experiment;

/**
 * The evidence that a rival is not better than the leader by the indifference or more: the least sum of the two groups' evidence over
 * all such pairs of means. Call the group that should have the larger mean high, and the other low. The least sum lies where high
 * has some mean m and low has m + indifference, between their estimates. There high's evidence falls with m and low's rises.
 */
final class PairLikelihoodRatio {
    /** The halvings of the range after which a sum that is still too close to tell counts as short. */
    private static final int DEPTH = 14;

    private final Evidence high;
    private final Evidence low;
    private final double indifference;
    private final double from;
    private final double to;

    /** Where the sum is least, or nearly. */
    private final double pooled;

    /** What the pair gains when both likelihoods are averaged over several priors together, in place of their own. */
    private final double gain;

    PairLikelihoodRatio(Experiment experiment, int leader, int rival) {
        ConjugateArm highArm = experiment.conjugate(experiment.sign() > 0 ? leader : rival);
        ConjugateArm lowArm = experiment.conjugate(experiment.sign() > 0 ? rival : leader);
        high = highArm.evidence();
        low = lowArm.evidence();
        indifference = experiment.indifference();
        gain = high.counts() && low.counts() ? gain(highArm.logAverages(), lowArm.logAverages()) : 0;
        from = Math.max(low.estimate() - indifference, highArm.lowest());
        to = Math.min(high.estimate(), lowArm.highest() - indifference);
        double total = high.weightedEstimate() + low.weightedEstimate() - low.weight() * indifference;
        double average = total / (high.weight() + low.weight());
        // At the edge of a mean's range the evidence may be infinite.
        double margin = Math.min(to - from, indifference) / 20;
        pooled = average < from ? from + margin : average > to ? to - margin : average;
    }

    /** The first of the priors is the groups' own. */
    private static double gain(double[] first, double[] second) {
        if (first.length == 0 || second.length == 0) {
            return 0;
        }
        double sum = 0;
        for (int prior = 0; prior < first.length; prior++) {
            sum += Math.exp(first[prior] - first[0] + second[prior] - second[0]);
        }
        return Math.log(sum / first.length);
    }

    /** Returns a quick figure that is at least the evidence, and close to it; −∞ if the results do not favour the leader. */
    double roughly() {
        boolean favoured = high.counts() && low.counts() && low.estimate() - indifference < high.estimate();
        return favoured ? gain + high.against(pooled) + low.against(pooled + indifference) : Double.NEGATIVE_INFINITY;
    }

    /** Returns whether the evidence is proved to reach a level, by branch and bound; the sum may have several dips. */
    boolean reaches(double level) {
        return roughly() >= level
                && reaches(level - gain, from, pooled, DEPTH)
                && reaches(level - gain, pooled, to, DEPTH);
    }

    private boolean reaches(double level, double start, double end, int depth) {
        if (high.against(end) + low.against(start + indifference) >= level) {
            return true;
        }
        double middle = Double.isInfinite(end) ? 2 * start + indifference : start + (end - start) / 2;
        return depth > 0
                && high.against(middle) + low.against(middle + indifference) >= level
                && reaches(level, start, middle, depth - 1)
                && reaches(level, middle, end, depth - 1);
    }
}
