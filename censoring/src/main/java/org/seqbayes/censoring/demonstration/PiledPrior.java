package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.OptionalDouble;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Risks;
import org.seqbayes.core.Belief;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/**
 * Finds claims that rest on a prior's pile of mass at "never fails", and not on evidence.
 *
 * <p>A beta prior with a second parameter below 1 has such a pile, and so has an inverse-gamma prior with a shape below 1. It can
 * claim more than a flawless test as long as the prior is worth. So the prior is replaced by that test, beta(a + b, 1) or
 * inverse-gamma(1, scale), whose limits are the classical ones. The pile carries a claim if the replacement cannot show even twice the claimed rate
 * of failure. That margin lets Jeffreys' prior pass at the usual confidences.
 */
final class PiledPrior {
    /** How many times the claimed rate of failure the evidence must at least show. */
    private static final double MARGIN = 2;

    /** The consumer's risk at which a stated test is judged, if none was asked for. */
    private static final double USUAL_RISK = 0.1;

    private PiledPrior() {}

    /** Warns if the pile carries what a pass of this test would claim, and returns whether it warned. */
    static boolean warnOfTest(Specification spec, AcceptanceTest test) {
        if (spec.posterior.isEmpty() || spec.bad.isEmpty()) {
            return false;
        }
        PosteriorRisks stated = spec.posterior.get();
        boolean suffices = stated.badAfter(0, 0) <= spec.consumerRisk.orElse(0);
        if (suffices && !Double.isFinite(stated.prior.distribution().mean())) {
            spec.notes.warn(
                    Note.Kind.PRIOR,
                    "The prior is worth at most one failure, so the claim rests on its long tail and not on evidence. If little is known, leave out {withPrior}.");
            return true;
        }
        if (!hasPile(stated.prior)) {
            return false;
        }
        TestModel model = spec.model;
        double eased = model.quality(eased(stated.prior, model.theta(spec.bad.getAsDouble())));
        PosteriorRisks plain = new PosteriorRisks(
                withoutPile(stated.prior), model, new Qualities(spec.good, OptionalDouble.of(eased)), stated.basis);
        double risk = spec.consumerRisk.orElse(USUAL_RISK);
        boolean byPriorAlone = suffices && plain.badAfter(0, 0) > risk;
        boolean byPass = new Risks(0, stated.consumer(test)).within(1, risk) && plain.consumer(test) > risk;
        if (byPriorAlone || byPass) {
            warn(spec.notes, "The claim", stated.prior);
        }
        return byPriorAlone || byPass;
    }

    /** Returns whether the pile carries the lower credible limit that has this probability below it, after these data. */
    static boolean carriesLimit(Belief prior, Statistic data, double tail) {
        if (!hasPile(prior)) {
            return false;
        }
        double limit = prior.update(data).distribution().quantile(tail);
        return withoutPile(prior).update(data).distribution().quantile(tail) < eased(prior, limit);
    }

    /** Warns that the pile carries something, such as "The lower limit". */
    static void warn(Notes notes, String subject, Belief prior) {
        boolean trials = isForTrials(prior);
        notes.warn(
                Note.Kind.PRIOR,
                "%s rests on the prior's shape and not on evidence: the prior piles its mass at %s. A flawless test as long as the prior is worth, in its place, would not show even twice that rate of failure. If little is known, leave out {withPrior}.",
                subject,
                trials ? "a reliability of 1" : "very long lives");
    }

    private static boolean isForTrials(Belief prior) {
        return Mixture.partsOf(prior).get(0) instanceof PassFailBelief;
    }

    /** Returns the reliability, or the exponential mean, that has {@link #MARGIN} times the failure rate of this one. */
    private static double eased(Belief prior, double theta) {
        return isForTrials(prior) ? Math.pow(theta, MARGIN) : theta / MARGIN;
    }

    private static boolean hasPile(Belief prior) {
        return !withoutPile(prior).equals(prior);
    }

    private static Belief withoutPile(Belief prior) {
        if (prior instanceof Mixture mixture) {
            List<Belief> parts =
                    mixture.parts().stream().map(PiledPrior::withoutPile).toList();
            return parts.equals(mixture.parts()) ? prior : Mixture.of(mixture.shares(), parts);
        }
        if (prior instanceof PassFailBelief beta && beta.failures() < 1) {
            return Priors.beta(beta.successes() + beta.failures(), 1);
        }
        if (prior instanceof LifetimeBelief lives && lives.shape() < 1) {
            return Priors.inverseGamma(1, lives.scale());
        }
        return prior;
    }
}
