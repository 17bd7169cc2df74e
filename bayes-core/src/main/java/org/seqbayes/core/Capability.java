package org.seqbayes.core;

import java.util.Arrays;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Require;

/**
 * What a procedure may need of a belief beyond its interface. A belief does not declare these: each is checked on a few
 * outcomes that the belief itself predicts, so one that lacks it gets a general path or a refusal, and never a wrong number.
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
    EXPONENTIAL_LIFETIMES("exponential lifetimes");

    private static final double[] LEVELS = {0.02, 0.3, 0.7, 0.98};
    private static final double TOLERANCE = 1e-7;

    private final String need;

    Capability(String need) {
        this.need = need;
    }

    /** Returns whether a belief has this capability. */
    public boolean isHeldBy(Belief belief) {
        if (belief instanceof Mixture mixture) {
            return this != LINEAR_UPDATE && mixture.parts().stream().allMatch(this::isHeldBy);
        }
        if (isBuiltIn(belief)) {
            return this != EXPONENTIAL_LIFETIMES || belief instanceof LifetimeBelief;
        }
        return switch (this) {
            case SUFFICIENT_TOTAL -> totalSuffices(belief);
            case LINEAR_UPDATE -> isLinear(belief);
            case EXPONENTIAL_LIFETIMES -> isExponential(belief);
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

    /** Returns an observation from low to high, at a true mean that is as low or as high. */
    private static double observation(Belief belief, double level) {
        Distribution means = belief.distribution();
        double mean =
                Math.min(Math.max(means.quantile(level), Math.nextUp(means.lowest())), Math.nextDown(means.highest()));
        return belief.sampling(mean, 1).quantile(level);
    }

    private static boolean totalSuffices(Belief belief) {
        double low = observation(belief, LEVELS[0]);
        double high = observation(belief, LEVELS[LEVELS.length - 1]);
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
        for (double level : LEVELS) {
            double observation = observation(belief, level);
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

    /** Another belief may name a built-in family as its own, so the belief's class is what counts. */
    static boolean isBuiltIn(Belief belief) {
        Family family = belief.family();
        return family instanceof BuiltIn known
                && known.isOneParameterConjugate()
                && belief.getClass().getNestHost().equals(family.getClass());
    }
}
