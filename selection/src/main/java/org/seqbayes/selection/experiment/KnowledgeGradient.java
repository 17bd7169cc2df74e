package org.seqbayes.selection.experiment;

import org.seqbayes.selection.sequential.SelectionState;

/**
 * The knowledge gradient (Frazier, Powell and Dayanik, 2008): tests where one result is expected to raise the best posterior mean
 * most, for its cost. An instance belongs to one experiment, and scores again only the groups whose scores can have changed.
 */
public final class KnowledgeGradient {
    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    private final Experiment experiment;
    private final double[] scores;
    private int leader = NONE;
    private int runnerUp;
    private int changed = SEVERAL;

    KnowledgeGradient(Experiment experiment) {
        this.experiment = experiment;
        scores = new double[experiment.groups()];
    }

    /** Notes that a group's moments have changed. */
    void change(int group) {
        changed = changed == NONE || changed == group ? group : SEVERAL;
    }

    /** Returns the group to test, once those that can be tested are estimated. */
    int next() {
        int before = leader;
        leader = experiment.leader();
        if (changed == SEVERAL || leader != before || changed == runnerUp) {
            runnerUp = runnerUp(experiment, leader);
        } else if (changed != NONE && changed != leader && experiment.board.isAhead(changed, runnerUp)) {
            runnerUp = changed;
        }
        if (changed == SEVERAL || leader != before || changed == leader) {
            for (int group = 0; group < scores.length; group++) {
                scores[group] = score(group, leader);
            }
        } else if (changed != NONE) {
            scores[changed] = score(changed, leader);
        }
        scores[leader] = score(leader, runnerUp);
        changed = NONE;
        int best = experiment.highest(scores);
        return !experiment.arm(best).skewed || canChangeTheChoice(best) ? best : bestThatCanChangeTheChoice(best);
    }

    private int bestThatCanChangeTheChoice(int best) {
        int able = experiment.highest(group -> canChangeTheChoice(group) ? scores[group] : Double.NEGATIVE_INFINITY);
        return canChangeTheChoice(able) ? able : best;
    }

    /** A normal step can go any distance. A rate near the end of its range cannot, even with the rest of the budget. */
    private boolean canChangeTheChoice(int group) {
        Arm opponent = experiment.arm(group == leader ? runnerUp : leader);
        return experiment.arm(group).canReach(opponent.mean, experiment.remaining() / experiment.cost(group));
    }

    /** Returns the first group with the best posterior mean but for the leader. */
    public static int runnerUp(SelectionState state, int leader) {
        int runnerUp = leader == 0 ? 1 : 0;
        double second = state.merit(runnerUp);
        for (int group = runnerUp + 1; group < state.groups(); group++) {
            if (state.merit(group) > second && group != leader) {
                runnerUp = group;
                second = state.merit(group);
            }
        }
        return runnerUp;
    }

    private double score(int group, int opponent) {
        Arm arm = experiment.arm(group);
        if (arm.skewed || !experiment.hasEqualCosts()) {
            return generalScore(group, opponent);
        }
        double gap = Math.abs(experiment.merit(opponent) - experiment.merit(group));
        return arm.logStep() + NormalLoss.log(gap / arm.step);
    }

    /** A skewed group's step is taken halfway to the opponent's mean. */
    private double generalScore(int group, int opponent) {
        Arm arm = experiment.arm(group);
        double halfway = (arm.mean + experiment.arm(opponent).mean) / 2;
        return score(experiment, group, opponent, arm.skewed ? arm.varianceRatio(halfway) : 1);
    }

    /**
     * Returns the log of the expected rise, where a group's mean must cross an opponent's to change the choice. Every group is judged
     * by the variance that the cost of one test of the leader buys there. The rise is far from linear in that variance, so dividing
     * one test's rise by its cost would weigh costs too little between distant groups, and too much between close ones.
     *
     * @param stretch a factor on the variance of the group's step
     */
    public static double score(SelectionState state, int group, int opponent, double stretch) {
        double step = state.step(group) * Math.sqrt(stretch * (state.cost(state.leader()) / state.cost(group)));
        return Math.log(step) + NormalLoss.log(Math.abs(state.merit(opponent) - state.merit(group)) / step);
    }
}
