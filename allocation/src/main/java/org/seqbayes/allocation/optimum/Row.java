package org.seqbayes.allocation.optimum;

/** The risks of the states with m tests of the first component and x successes, by y, at the n that induction has reached. */
final class Row {
    final int m;
    final int x;

    /** The largest n, and the largest at which the first component's test fits; -1 if there is none. */
    final int most;

    final int mostForFirst;

    /** The chances that the first component fails and passes its next test. */
    final double fails;

    final double passes;
    final double[] risks;

    /** The corridor's bounds that hold for every n. */
    final int firstFrom;

    final int beyond;

    /** The array may be longer than needed, and hold the risks of other states. */
    Row(StateSpace space, Corridor corridor, int m, int x, double[] risks) {
        this.m = m;
        this.x = x;
        this.risks = risks;
        most = space.mostSecond(m);
        mostForFirst = space.mostSecond(m + 1);
        fails = StateSpace.chanceToFail(space.first, m, x);
        passes = StateSpace.chanceToPass(space.first, m, x);
        firstFrom = mostForFirst < 0 ? 0 : corridor.firstFrom[m][x];
        beyond = mostForFirst < 0 ? 0 : corridor.beyond[m][x];
    }

    boolean hasChoice(int n) {
        return n < most && n <= mostForFirst;
    }

    /** Returns the risk of testing the first component, given the risks after each result. */
    double first(double failed, double passed) {
        return fails * failed + passes * passed;
    }

    void testFirst(Row failed, Row passed, int from, int to) {
        for (int y = from; y < to; y++) {
            risks[y] = first(failed.risks[y], passed.risks[y]);
        }
    }

    /** Does the same for the four rows of a line from j on, each of which is where a failure takes the one before. */
    static void testFirst(Row[] line, Row[] passed, int j, int from, int to) {
        Row a = line[j];
        Row b = line[j + 1];
        Row c = line[j + 2];
        Row d = line[j + 3];
        double[] failed = line[j + 4].risks;
        double[] passedA = passed[j].risks;
        double[] passedB = passed[j + 1].risks;
        double[] passedC = passed[j + 2].risks;
        double[] passedD = passed[j + 3].risks;
        for (int y = from; y < to; y++) {
            double riskD = d.first(failed[y], passedD[y]);
            double riskC = c.first(riskD, passedC[y]);
            double riskB = b.first(riskC, passedB[y]);
            a.risks[y] = a.first(riskB, passedA[y]);
            b.risks[y] = riskB;
            c.risks[y] = riskC;
            d.risks[y] = riskD;
        }
    }
}
