package org.seqbayes.selection.stopping;

import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.KnowledgeGradient;
import org.seqbayes.selection.experiment.NormalLoss;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;

/**
 * Stops when further tests cost more than they are worth, by the boundary of Chick and Frazier (2012) on the leader's margin. That
 * boundary solves the problem in continuous time for one normal mean, and so looks any number of tests ahead. Testing goes on while
 * some rival is inside the boundary for tests of itself, of the leader, or of both. A few
 * pass/fail results are far from normal, so there each pair is {@linkplain PairInduction solved exactly} instead.
 *
 * @param price of one unit of the budget, in the unit of the loss
 */
public record PriceStop(double price) implements StoppingRule {
    /** A boundary that is watched in steps lies this many steps' standard deviations further in (Chernoff, 1965). */
    private static final double OVERSHOOT = 0.5826;

    /** Pass/fail groups up to this weight are solved exactly, so many tests ahead, if a test's price is too high for many more to pay. */
    private static final double MOST_WEIGHT = 40;

    private static final int HORIZON = 24;
    private static final double LEAST_PRICE = 2e-4;

    /** More groups would make too many pairs. */
    private static final int MOST_GROUPS = 5;

    public PriceStop {
        Require.positive("price", price);
    }

    @Override
    public boolean isMet(Experiment experiment) {
        if (experiment.isExhausted()) {
            return false;
        }
        int leader = experiment.leader();
        for (int rival = 0; rival < experiment.groups(); rival++) {
            if (rival != leader && isWorthTesting(experiment, leader, rival)) {
                return false;
            }
        }
        return true;
    }

    private boolean isWorthTesting(Experiment experiment, int leader, int rival) {
        Optional<PairInduction> exact = induction(experiment, leader, rival);
        if (exact.isPresent()) {
            return exact.get().gains().repay();
        }
        double ahead = experiment.merit(leader);
        double behind = experiment.merit(rival);
        double margin = ahead - behind;
        Prospect first = prospect(experiment, leader, (ahead + behind) / 2);
        Prospect second = prospect(experiment, rival, (ahead + behind) / 2);
        double meeting = behind
                + margin * experiment.variance(rival) / (experiment.variance(leader) + experiment.variance(rival));
        Prospect both = prospect(experiment, leader, meeting).with(prospect(experiment, rival, meeting));
        boolean testsLeader = experiment.canTest(leader);
        boolean testsRival = experiment.canTest(rival);
        return (testsLeader && isWorthTesting(first, margin, experiment))
                || (testsRival && isWorthTesting(second, margin, experiment))
                || (testsLeader && testsRival && isWorthTesting(both, margin, experiment));
    }

    /** Returns the exact problem for two groups that are tested singly, if it is short. */
    private Optional<PairInduction> induction(Experiment experiment, int leader, int rival) {
        double dearer = Math.max(experiment.cost(leader), experiment.cost(rival));
        if (experiment.groups() > MOST_GROUPS || experiment.protocol.batch() > 1 || experiment.remaining() < dearer) {
            return Optional.empty();
        }
        int horizon = (int) Math.min(HORIZON, experiment.remaining() / dearer);
        return side(experiment, leader)
                .flatMap(first -> side(experiment, rival).map(second -> new PairInduction(first, second, horizon)));
    }

    private Optional<PairInduction.Side> side(Experiment experiment, int group) {
        double each = price * experiment.cost(group);
        if (each >= LEAST_PRICE
                && experiment.arm(group).awaited() == 0
                && experiment.posterior(group) instanceof PassFailBelief beta
                && beta.weight() <= MOST_WEIGHT) {
            return Optional.of(new PairInduction.Side(
                    experiment.sign() > 0 ? beta.successes() : beta.failures(), beta.weight(), each));
        }
        return Optional.empty();
    }

    /** A gain does not repay the tests of a group if it is less than their price so far. */
    @Override
    public double negligible(Experiment experiment, int group) {
        return price * experiment.cost(group) * experiment.tests(group);
    }

    /**
     * What tests can tell about a mean, or about a difference of two.
     *
     * @param noise the variance of an estimate that costs 1
     * @param cost of one test
     */
    private record Prospect(double variance, double noise, double cost) {
        /** Returns that of the difference, with the tests shared in the best proportion. */
        Prospect with(Prospect other) {
            double root = Math.sqrt(noise) + Math.sqrt(other.noise);
            return new Prospect(variance + other.variance, root * root, (cost + other.cost) / 2);
        }

        /** Returns the standard deviation by which spending so much will move the mean. */
        double move(double spent) {
            return variance / Math.sqrt(variance + noise / spent);
        }
    }

    /** Returns a group's prospect on the way to another merit. */
    private static Prospect prospect(Experiment experiment, int group, double toward) {
        double step = experiment.step(group);
        double weight = Math.max(0, experiment.variance(group) / (step * step) - 1);
        double variance = experiment.variance(group) * varianceRatio(experiment, group, toward);
        return new Prospect(variance, variance * weight * experiment.cost(group), experiment.cost(group));
    }

    private static double varianceRatio(Experiment experiment, int group, double merit) {
        return experiment.arm(group).varianceRatio(experiment.sign() * merit);
    }

    /** Returns the group to test: by the exact pairs if all are short, and otherwise by the knowledge gradient. */
    @Override
    public int bestTest(Experiment experiment) {
        int leader = experiment.leader();
        int best = SelectionDesign.STOP;
        double top = 0;
        for (int rival = 0; rival < experiment.groups(); rival++) {
            if (rival == leader) {
                continue;
            }
            Optional<PairInduction> exact = induction(experiment, leader, rival);
            if (exact.isEmpty()) {
                return byGradient(experiment);
            }
            PairInduction.Gains gains = exact.get().gains();
            if (Math.max(gains.first(), gains.second()) > top) {
                top = Math.max(gains.first(), gains.second());
                best = gains.first() > gains.second() ? leader : rival;
            }
        }
        return best == SelectionDesign.STOP ? byGradient(experiment) : best;
    }

    /** Returns the knowledge gradient's choice, with each group's step taken where it would change the lead. */
    private static int byGradient(Experiment state) {
        int leader = state.leader();
        int runnerUp = KnowledgeGradient.runnerUp(state, leader);
        return state.highest(group -> {
            int opponent = group == leader ? runnerUp : leader;
            return KnowledgeGradient.score(state, group, opponent, varianceRatio(state, group, state.merit(opponent)));
        });
    }

    private boolean isWorthTesting(Prospect prospect, double margin, Experiment experiment) {
        double batch = Math.min(experiment.remaining(), experiment.protocol.batch() * prospect.cost);
        double step = prospect.move(batch);
        if (step * NormalLoss.at(margin / step) > price * batch) {
            return true;
        }
        double most = prospect.move(experiment.remaining());
        if (most * NormalLoss.at(margin / most) <= price * batch) {
            return false;
        }
        double scale = Math.cbrt(price * prospect.noise);
        return margin < scale * boundary(prospect.variance / (scale * scale)) - OVERSHOOT * step;
    }

    /** Returns Chick and Frazier's fit to the standard boundary, at a standard variance. */
    private static double boundary(double s) {
        if (s <= 1) {
            return 0.233 * s * s;
        }
        if (s <= 3) {
            return s * (-0.02326 + s * (0.3167 + s * (-0.06906 + s * 0.00537)));
        }
        if (s <= 40) {
            return 0.705 * Math.sqrt(s) * Math.log(s);
        }
        return 0.642 * Math.sqrt(s * Math.pow(2 * Math.log(s), 1.4) - Math.log(32 * Math.PI));
    }

    @Override
    public OptionalDouble threshold() {
        return OptionalDouble.of(price);
    }
}
