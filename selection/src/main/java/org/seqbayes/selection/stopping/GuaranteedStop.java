package org.seqbayes.selection.stopping;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.selection.experiment.ConjugateArm;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Step;
import org.seqbayes.selection.experiment.StoppingRule;

/**
 * Stops so that, whatever the true values, the design and the number of looks, the chance of ever stopping on a group that is short of
 * the best by more than the indifference is at most δ. It is a mixture likelihood ratio test (Robbins, 1970) of the leader against
 * each of its k − 1 rivals.
 *
 * <p>Proof. For one group let R be the likelihood of its results averaged over its prior, divided by their likelihood at the truth. A
 * result multiplies R by its predictive density over its true density, whose expectation is at most 1 given all that went before,
 * however the group came to be tested. That holds for a censored life too. So for two groups R·R′ is a nonnegative supermartingale
 * from 1, and by Ville's inequality it ever reaches c with a chance of at most 1/c. Fix a best group b. The rule stops on g only if,
 * for each rival, the product reaches c with the truth replaced by any values under which that rival is ahead by the indifference or
 * more. If g is a wrong choice, the truth is among those values for the rival b, so the product of g and b has reached c. At most
 * k − 1 groups are wrong, and c = (k − 1)/δ gives δ.
 *
 * <p>An average of such products over several priors is a supermartingale too, which serves counts with no prior.
 *
 * <p>Under a flat prior R starts after the group's first few measurements, from a random value . Given those
 * starts the chance is at most min(1, R·R′/c), which is at most (R·R′/c)^p for any p up to 1. The starts are independent, so c is set
 * by (k − 1)·E[R^p]²/c^p = δ, with the p that makes it least.
 *
 * <p>The priors need not be right, but must not be taken from these results. The family must be right, and whether a result is in
 * must not depend on its value.
 *
 * @param maxError δ
 * @param level log c
 */
public record GuaranteedStop(double maxError, double level) implements StoppingRule {

    /** Takes δ. The rule is never met until it has been made {@linkplain #forGroups for some groups}. */
    public GuaranteedStop(double maxError) {
        this(maxError, Double.POSITIVE_INFINITY);
    }

    public GuaranteedStop {
        Require.that(maxError > 0 && maxError < 0.5, "{maxError} must be above 0 and below 0.5, but is %s", maxError);
    }

    /** Refuses a prior under which the proof fails. */
    @Override
    public GuaranteedStop forGroups(List<Contender> groups, double indifference) {
        double proper = Math.log(groups.size() - 1.0) - Math.log(maxError);
        double needed = proper;
        for (Belief prior : groups.stream().map(Contender::prior).distinct().toList()) {
            BeliefModel model = BeliefModel.of(prior);
            model.requireEvidence("the guarantee");
            Require.that(
                    indifference < model.highest() - model.lowest(),
                    "{indifference} must be below %s, the most by which two means can differ, but is %s",
                    model.highest() - model.lowest(),
                    indifference);
            needed = Math.max(needed, model.evidenceNeeded(proper));
        }
        return new GuaranteedStop(maxError, needed);
    }

    @Override
    public boolean isMet(Experiment experiment) {
        experiment.charge(experiment.conjugate(0).logAverages().length > 0 ? Step.AVERAGES : Step.EVIDENCE);
        int leader = experiment.leader();
        for (int rival = 0; rival < experiment.groups(); rival++) {
            if (rival != leader && new PairLikelihoodRatio(experiment, leader, rival).roughly() < level) {
                return false;
            }
        }
        return IntStream.range(0, experiment.groups())
                .allMatch(
                        rival -> rival == leader || new PairLikelihoodRatio(experiment, leader, rival).reaches(level));
    }

    /** Returns the rivals that a design need not test for now; none if that would be all. */
    public BitSet beaten(Experiment experiment) {
        int leader = experiment.leader();
        BitSet beaten = new BitSet();
        for (int rival = 0; rival < experiment.groups(); rival++) {
            beaten.set(rival, rival != leader && new PairLikelihoodRatio(experiment, leader, rival).roughly() >= level);
        }
        if (beaten.cardinality() == experiment.groups() - 1) {
            for (int rival = 0; rival < experiment.groups(); rival++) {
                beaten.set(rival, rival != leader && new PairLikelihoodRatio(experiment, leader, rival).reaches(level));
            }
        }
        return beaten.cardinality() == experiment.groups() - 1 ? new BitSet() : beaten;
    }

    /** A guarantee rests on the results alone, so what a prior adds to a group's precision is set aside. */
    @Override
    public int bestTest(Experiment experiment) {
        return PairwiseGradient.next(experiment, beaten(experiment), group -> {
            ConjugateArm arm = experiment.conjugate(group);
            return Math.max(1, arm.weight() / (arm.statistic().size() + arm.awaited() + 1));
        });
    }

    /** The guarantee is for the leader, whatever the loss. */
    @Override
    public int choice(Experiment experiment) {
        return experiment.leader();
    }

    @Override
    public OptionalDouble threshold() {
        return OptionalDouble.of(maxError);
    }
}
