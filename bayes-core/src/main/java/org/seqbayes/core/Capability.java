package org.seqbayes.core;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.seqbayes.core.internal.Require;

/**
 * What a procedure may need of a belief beyond its interface. An exponential family knows these from its
 * definition. Any other belief is checked on a few outcomes that it predicts itself, so one that lacks a capability gets a general path or a
 * refusal, and never a wrong number.
 * Later releases may add capabilities.
 *
 * <pre>{@code
 * boolean closedForm = Capability.LINEAR_UPDATE.isHeldBy(Priors.beta(9, 1));
 * }</pre>
 */
public enum Capability {
    /** The size and the total of some observations say all that they can, so {@link Belief#update} loses nothing. */
    SUFFICIENT_TOTAL("data that reduce to a size and a total"),

    /**
     * The posterior mean is (r·mean + total)/(r + size) for the weight r. The variance expected after m more observations is then
     * variance·r/(r + m). Conjugate priors have this, and mixtures of them do not.
     */
    LINEAR_UPDATE("a posterior mean that is linear in the data, as under one conjugate prior"),

    /** Observations are exponential lifetimes, so that failures and total time on test suffice under any censoring. */
    EXPONENTIAL_LIFETIMES("exponential lifetimes"),
    /**
     * The belief is about the mean of one observation, and not about some other quantity such as a median or a tail index.
     *
     * @since 1.2
     */
    MEAN_OF_OBSERVATION("a belief about the mean of one observation");

    private static final double[] LEVELS = {0.02, 0.3, 0.7, 0.98};
    /** Tails that are tried in turn for an observation unlike the usual one, as where nearly all are 0. */
    private static final double[] RARE = {1e-3, 1e-5, 1e-8, 1e-12};

    private static final double TOLERANCE = 1e-7;

    private final String need;

    Capability(String need) {
        this.need = need;
    }

    /** Returns whether a belief has this capability. */
    public boolean isHeldBy(Belief belief) {
        return belief.has(this);
    }

    boolean probe(Belief belief) {
        return switch (this) {
            case SUFFICIENT_TOTAL -> totalSuffices(belief);
            case LINEAR_UPDATE -> isLinear(belief);
            case EXPONENTIAL_LIFETIMES -> isExponential(belief);
            case MEAN_OF_OBSERVATION -> isMeanOfObservation(belief);
        };
    }

    /**
     * Refuses a belief that lacks this capability.
     *
     * @param procedure what needs it, such as "the early rule"
     */
    public void require(Belief belief, String procedure) {
        if (!isHeldBy(belief)) {
            throw Require.refusal(
                    "%s needs %s, which the prior %s does not have", procedure, need, Priors.describe(belief));
        }
    }

    /** Returns a true mean from low to high. */
    private static double mean(Belief belief, double level) {
        Distribution means = belief.distribution();
        return Math.min(Math.max(means.quantile(level), Math.nextUp(means.lowest())), Math.nextDown(means.highest()));
    }

    /** Returns observations from low to high, each at a true mean that is as low or as high, and rare ones if those are all equal. */
    private static double[] observations(Belief belief) {
        double[] usual = Arrays.stream(LEVELS)
                .map(level -> belief.sampling(mean(belief, level), 1).quantile(level))
                .distinct()
                .toArray();
        if (usual.length > 1) {
            return usual;
        }
        Distribution one = belief.sampling(mean(belief, 0.5), 1);
        DoubleStream rare =
                Arrays.stream(RARE).flatMap(tail -> DoubleStream.of(one.quantile(tail), one.upperQuantile(tail)));
        return DoubleStream.concat(Arrays.stream(usual), rare)
                .distinct()
                .limit(3)
                .toArray();
    }

    private static boolean totalSuffices(Belief belief) {
        double[] tried = observations(belief);
        double last = tried[tried.length - 1];
        return totalSuffices(belief, tried[0], last) && (tried.length < 3 || totalSuffices(belief, tried[1], last));
    }

    private static boolean isMeanOfObservation(Belief belief) {
        double spread = mean(belief, 0.7) - mean(belief, 0.3);
        return Arrays.stream(LEVELS)
                .map(level -> mean(belief, level))
                .allMatch(mean -> agree(mean, belief.sampling(mean, 1).mean(), spread + Math.abs(mean)));
    }

    private static boolean totalSuffices(Belief belief, double low, double high) {
        Distribution single = belief.observe(low).observe(high).distribution();
        Distribution summed;
        try {
            summed = belief.update(new Statistic(2, low + high)).distribution();
        } catch (IllegalArgumentException refusesTotals) {
            return false;
        }
        double spread = single.quantile(0.9) - single.quantile(0.1);
        return Arrays.stream(LEVELS).allMatch(level -> agree(single.quantile(level), summed.quantile(level), spread));
    }

    private static boolean isLinear(Belief belief) {
        for (double observation : observations(belief)) {
            // A prior mean may be infinite, and a mixture may pass for linear at first, so the steps are followed for a
            // while.
            Belief before = belief;
            for (int step = 0; step < 4; step++) {
                Belief after = before.observe(observation);
                double linear = (before.weight() * before.mean() + observation) / (before.weight() + 1);
                boolean holds = agree(after.mean(), linear, Math.abs(linear - before.mean()))
                        && agree(after.weight(), before.weight() + 1, 1);
                if (Double.isFinite(before.mean()) && !holds) {
                    return false;
                }
                before = after;
            }
        }
        return true;
    }

    private static boolean isExponential(Belief belief) {
        double mean = belief.distribution().quantile(0.5);
        if (belief.distribution().lowest() < 0 || !(mean > 0)) {
            return false;
        }
        Distribution life = belief.sampling(mean, 1);
        return !life.isDiscrete()
                && Arrays.stream(LEVELS).allMatch(level -> agree(life.cdf(-mean * Math.log1p(-level)), level, 1));
    }

    private static boolean agree(double first, double second, double scale) {
        return Math.abs(first - second) <= TOLERANCE * scale + 1e-13 * Math.abs(first);
    }
}
