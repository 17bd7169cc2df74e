package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import org.seqbayes.allocation.model.FactorMoments;

/**
 * A square of the first component's successes and failures, each with a {@link Row} of risks by y. The rows are
 * overwritten in place as n falls to 0: each from itself, and from the rows with one success more and with one failure
 * more. The stretches of y are short, so rows go four at a time where they can, to share the cost of starting a loop.
 */
final class Tile {
    /** The rows of a tile should fit the second-level cache. */
    static final int SIDE = 20;

    private final StateSpace space;
    private final Corridor corridor;

    /** By further successes and failures. The last in each direction are copies of the neighbours' edges. */
    private final Row[][] rows = new Row[SIDE + 1][SIDE + 1];

    /** By y, at the current n: the chances that the second component fails and passes its next test, and its moments. */
    private final double[] failing;

    private final double[] passing;
    private final double[] squares;
    private final double[] variances;

    /** Takes the least successes and failures in the tile, and the {@link #storage} for those successes. */
    Tile(StateSpace space, Corridor corridor, int successes, int failures, double[][][] storage) {
        this.space = space;
        this.corridor = corridor;
        for (int i = 0; i <= SIDE; i++) {
            int x = successes + i;
            double[][] line = storage[i];
            Arrays.setAll(rows[i], j -> new Row(space, corridor, x + failures + j, x, line[j]));
        }
        int length = rows[0][0].most + 1;
        failing = new double[length];
        passing = new double[length];
        squares = new double[length];
        variances = new double[length];
    }

    /** Returns arrays that the tiles with these successes can use one after another. */
    static double[][][] storage(StateSpace space, int successes) {
        double[][][] storage = new double[SIDE + 1][SIDE + 1][];
        for (int i = 0; i <= SIDE; i++) {
            int x = successes + i;
            Arrays.setAll(storage[i], j -> new double[space.mostSecond(x + j) + 1]);
        }
        return storage;
    }

    /** Reads the edges of the tiles with more successes and with more failures, and writes its own in their place. */
    void solve(Tape bySuccesses, Tape byFailures) {
        for (int n = rows[0][0].most; n >= 0; n--) {
            prepare(n);
            readEdges(n, bySuccesses, byFailures);
            for (int i = SIDE - 1; i >= 0; i--) {
                update(rows[i], rows[i + 1], n);
            }
            writeEdges(n, bySuccesses, byFailures);
        }
    }

    /** Returns the risks of testing each component at the start, which this tile must hold; infinite if it does not fit. */
    double[] firstTests() {
        Row start = rows[0][0];
        double[] risks = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        if (start.mostForFirst >= 0) {
            risks[0] = start.first(rows[0][1].risks[0], rows[1][0].risks[0]);
        }
        if (start.most > 0) {
            risks[1] = failing[0] * start.risks[0] + passing[0] * start.risks[1];
        }
        return risks;
    }

    private void prepare(int n) {
        for (int y = 0; y <= n; y++) {
            failing[y] = StateSpace.chanceToFail(space.second, n, y);
            passing[y] = StateSpace.chanceToPass(space.second, n, y);
        }
        if (n >= rows[SIDE - 1][SIDE - 1].most) {
            for (int y = 0; y <= n; y++) {
                FactorMoments moments = FactorMoments.after(space.second, n, y);
                squares[y] = moments.meanSquare();
                variances[y] = moments.variance();
            }
        }
    }

    private void readEdges(int n, Tape bySuccesses, Tape byFailures) {
        for (int k = 0; k < SIDE; k++) {
            bySuccesses.read(rows[SIDE][k].risks, start(rows[SIDE][k], n), end(rows[SIDE][k], n));
            byFailures.read(rows[k][SIDE].risks, start(rows[k][SIDE], n), end(rows[k][SIDE], n));
        }
    }

    private void writeEdges(int n, Tape bySuccesses, Tape byFailures) {
        for (int k = 0; k < SIDE; k++) {
            bySuccesses.write(rows[0][k].risks, start(rows[0][k], n), end(rows[0][k], n));
            byFailures.write(rows[k][0].risks, start(rows[k][0], n), end(rows[k][0], n));
        }
    }

    /** An edge is handed on only where a neighbour can need it. */
    private int start(Row row, int n) {
        return row.hasChoice(n) ? corridor.startAfterFirst(row.x, n) : 0;
    }

    private int end(Row row, int n) {
        if (n > row.most) {
            return 0;
        }
        return row.hasChoice(n) ? corridor.end(row.x, n).at(row.beyond) : n + 1;
    }

    /** Brings the rows with the same successes down to n. The very start is left to {@link #firstTests}. */
    private void update(Row[] line, Row[] passed, int n) {
        int choosing = SIDE;
        while (choosing > 0 && !line[choosing - 1].hasChoice(n)) {
            choosing--;
            if (n <= line[choosing].most && line[choosing].m + n > 0) {
                finish(line[choosing], line[choosing + 1], passed[choosing], n);
            }
        }
        if (choosing > 0) {
            choose(line, passed, line[0].m + n == 0 ? 1 : 0, choosing, n);
        }
    }

    /**
     * The corridor has up to three parts: where the second component is tested, where either, and where the first. The
     * first part is the same for all these rows.
     */
    private void choose(Row[] line, Row[] passed, int from, int to, int n) {
        int x = line[0].x;
        int start = corridor.start(x, n);
        int either = Math.max(start, corridor.secondBelow[n][x]);
        Corridor.End ends = corridor.end(x, n);
        int left = to;
        for (; left - 4 >= from; left -= 4) {
            int j = left - 4;
            testSecond(line[j].risks, line[j + 1].risks, line[j + 2].risks, line[j + 3].risks, start, either);
            chooseFour(line, passed, j, either, ends);
        }
        for (int j = left - 1; j >= from; j--) {
            testSecond(line[j].risks, start, either);
            chooseOne(line[j], line[j + 1], passed[j], either, ends.at(line[j].beyond));
        }
    }

    /** The four rows from j on go singly until the first component has dominance in all, and then as far as any needs. */
    private void chooseFour(Row[] line, Row[] passed, int j, int from, Corridor.End ends) {
        int firstFrom = 0;
        int beyond = 0;
        for (int k = j; k < j + 4; k++) {
            firstFrom = Math.max(firstFrom, line[k].firstFrom);
            beyond = Math.max(beyond, line[k].beyond);
        }
        int end = ends.at(beyond);
        int together = Math.max(from, Math.min(end, firstFrom));
        for (int k = j + 3; k >= j && from < together; k--) {
            chooseOne(line[k], line[k + 1], passed[k], from, together);
        }
        if (together < end) {
            Row.testFirst(line, passed, j, together, end);
        }
    }

    private void chooseOne(Row row, Row failed, Row passed, int from, int to) {
        int first = Math.max(from, Math.min(to, row.firstFrom));
        double[] risks = row.risks;
        for (int y = from; y < first; y++) {
            double second = failing[y] * risks[y] + passing[y] * risks[y + 1];
            risks[y] = Math.min(row.first(failed.risks[y], passed.risks[y]), second);
        }
        row.testFirst(failed, passed, first, to);
    }

    /** At most one component's test fits. */
    private void finish(Row row, Row failed, Row passed, int n) {
        if (n < row.most) {
            testSecond(row.risks, 0, n + 1);
        } else if (n <= row.mostForFirst) {
            row.testFirst(failed, passed, 0, n + 1);
        } else {
            stop(row, n);
        }
    }

    private void stop(Row row, int n) {
        FactorMoments moments = FactorMoments.after(space.first, row.m, row.x);
        double variance = moments.variance();
        double square = moments.size() * moments.size();
        for (int y = 0; y <= n; y++) {
            row.risks[y] = variance * squares[y] + square * variances[y];
        }
    }

    private void testSecond(double[] risks, int from, int to) {
        for (int y = from; y < to; y++) {
            risks[y] = failing[y] * risks[y] + passing[y] * risks[y + 1];
        }
    }

    private void testSecond(double[] a, double[] b, double[] c, double[] d, int from, int to) {
        for (int y = from; y < to; y++) {
            double fails = failing[y];
            double passes = passing[y];
            a[y] = fails * a[y] + passes * a[y + 1];
            b[y] = fails * b[y] + passes * b[y + 1];
            c[y] = fails * c[y] + passes * c[y + 1];
            d[y] = fails * d[y] + passes * d[y + 1];
        }
    }
}
