package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import org.seqbayes.allocation.model.FactorMoments;

/** The value function of plain backward induction: for each m and x, a row of risks by y, at first those of stopping. */
final class ValueTable {
    /** Risks that differ by less than this share are equal but for rounding. */
    private static final double TIE = 1e-13;

    final double[][][] risks;

    private final StateSpace space;

    ValueTable(StateSpace space) {
        space.requireHeap();
        this.space = space;
        risks = new double[space.most.length][][];
        Arrays.setAll(risks, this::stop);
    }

    /** Often both tests are optimal, and then the first is made, so that rounding does not choose. */
    static boolean prefersSecond(double first, double second) {
        return second * (1 + TIE) < first;
    }

    /** Returns the posterior variances after m tests of the first component and all that is left of the second. */
    private double[][] stop(int m) {
        int n = space.most[m];
        FactorMoments[] second = new FactorMoments[n + 1];
        Arrays.setAll(second, y -> FactorMoments.after(space.second, n, y));
        double[][] rows = new double[m + 1][n + 1];
        for (int x = 0; x <= m; x++) {
            FactorMoments first = FactorMoments.after(space.first, m, x);
            for (int y = 0; y <= n; y++) {
                rows[x][y] =
                        first.variance() * second[y].meanSquare() + first.size() * first.size() * second[y].variance();
            }
        }
        return rows;
    }

    /** Returns the risk of testing the first component next, from the rows that follow; infinite if it does not fit. */
    double first(int m, int x, int n, int y) {
        if (!space.allowsFirst(m, n)) {
            return Double.POSITIVE_INFINITY;
        }
        return StateSpace.chanceToFail(space.first, m, x) * risks[m + 1][x][y]
                + StateSpace.chanceToPass(space.first, m, x) * risks[m + 1][x + 1][y];
    }

    double second(int m, int x, int n, int y) {
        if (n >= space.most[m]) {
            return Double.POSITIVE_INFINITY;
        }
        return StateSpace.chanceToFail(space.second, n, y) * risks[m][x][y]
                + StateSpace.chanceToPass(space.second, n, y) * risks[m][x][y + 1];
    }

    /** Brings one state's risk down from the layer after it, and returns whether to test the second component. */
    boolean decide(int m, int x, int n, int y) {
        double first = first(m, x, n, y);
        double second = second(m, x, n, y);
        risks[m][x][y] = Math.min(first, second);
        return prefersSecond(first, second);
    }
}
