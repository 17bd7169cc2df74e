package org.seqbayes.selection.experiment;

/** The groups' posterior means, signed so that the highest is best, and the group that leads. A group with no estimate comes last. */
final class Leaderboard {
    private final Arm[] arms;
    private final int sign;
    private final double[] merits;
    private final boolean[] estimated;
    private int unestimated;
    private int leader;

    /** Ranks arms that the caller goes on to change. */
    Leaderboard(Arm[] arms, int sign) {
        this.arms = arms;
        this.sign = sign;
        merits = new double[arms.length];
        estimated = new boolean[arms.length];
        unestimated = arms.length;
        updateAll();
    }

    /** Takes in a change to every group. */
    void updateAll() {
        for (int group = 0; group < arms.length; group++) {
            read(group);
        }
        leader = findLeader();
    }

    /** Takes in a change to one group. */
    void update(int group) {
        double before = merits[group];
        read(group);
        if (group == leader && merits[group] < before) {
            leader = findLeader();
        } else if (isAhead(group, leader)) {
            leader = group;
        }
    }

    private void read(int group) {
        Arm arm = arms[group];
        merits[group] = Double.isNaN(arm.mean) ? Double.NEGATIVE_INFINITY : sign * arm.mean;
        if (estimated[group] != arm.isEstimated()) {
            estimated[group] = arm.isEstimated();
            unestimated += estimated[group] ? -1 : 1;
        }
    }

    private int findLeader() {
        int first = 0;
        for (int group = 1; group < merits.length; group++) {
            if (merits[group] > merits[first]) {
                first = group;
            }
        }
        return first;
    }

    /** Returns whether a group has the better posterior mean, or ties and comes first. */
    boolean isAhead(int group, int other) {
        return merits[group] > merits[other] || (merits[group] == merits[other] && group < other);
    }

    double merit(int group) {
        return merits[group];
    }

    int leader() {
        return leader;
    }

    /** Returns whether every group has an estimate. */
    boolean isComplete() {
        return unestimated == 0;
    }
}
