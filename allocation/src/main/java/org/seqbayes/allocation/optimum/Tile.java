package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import org.seqbayes.allocation.model.FactorMoments;

/**
 * A square of the first component's successes and failures, each with a row of risks by y. The rows are overwritten in
 * place as n falls to 0: each from itself, and from the rows with one success more and with one failure more.
 */
final class Tile {
    /** The rows of a tile should fit the second-level cache. */
    static final int SIDE = 20;

    private final StateSpace space;
    private final Corridor corridor;

    /** The least successes and failures in the tile. */
    private final int successes;

    private final int failures;

    /** By further successes and failures. The last in each direction are copies of the neighbours' edges. */
    private final Row[][] rows = new Row[SIDE + 1][SIDE + 1];

    /** By y, at the current n: the chances that the second component fails and passes its next test, and its moments. */
    private final double[] failing;

    private final double[] passing;
    private final double[] squares;
    private final double[] variances;

    /** The states with m tests of the first component and x successes. */
    private final class Row {
        final int m;
        final int x;

        /** The largest n, and the largest at which the first component's test fits; -1 if there is none. */
        final int most;

        final int mostForFirst;
        final double fails;
        final double passes;
        final double[] risks;

        /** The corridor's bounds that hold for every n. */
        final int firstFrom;

        final int beyond;

        Row(int m, int x) {
            this.m = m;
            this.x = x;
            most = space.mostSecond(m);
            mostForFirst = space.mostSecond(m + 1);
            fails = StateSpace.chanceToFail(space.first, m, x);
            passes = StateSpace.chanceToPass(space.first, m, x);
            risks = new double[most + 1];
            firstFrom = mostForFirst < 0 ? 0 : corridor.firstFrom[m][x];
            beyond = mostForFirst < 0 ? 0 : corridor.beyond[m][x];
        }

        boolean hasChoice(int n) {
            return n < most && n <= mostForFirst;
        }

        int start(int n) {
            return hasChoice(n) ? corridor.start(x, n) : 0;
        }

        int end(int n) {
            if (n > most) {
                return 0;
            }
            return hasChoice(n) ? corridor.end(x, n).at(beyond) : n + 1;
        }
    }

    Tile(StateSpace space, Corridor corridor, int successes, int failures) {
        this.space = space;
        this.corridor = corridor;
        this.successes = successes;
        this.failures = failures;
        for (int i = 0; i <= SIDE; i++) {
            int x = successes + i;
            Arrays.setAll(rows[i], j -> new Row(x + failures + j, x));
        }
        int length = rows[0][0].risks.length;
        failing = new double[length];
        passing = new double[length];
        squares = new double[length];
        variances = new double[length];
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
            risks[0] = start.fails * rows[0][1].risks[0] + start.passes * rows[1][0].risks[0];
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
            bySuccesses.read(rows[SIDE][k].risks, rows[SIDE][k].start(n), rows[SIDE][k].end(n));
            byFailures.read(rows[k][SIDE].risks, rows[k][SIDE].start(n), rows[k][SIDE].end(n));
        }
    }

    private void writeEdges(int n, Tape bySuccesses, Tape byFailures) {
        for (int k = 0; k < SIDE; k++) {
            if (successes > 0) {
                bySuccesses.write(rows[0][k].risks, rows[0][k].start(n), rows[0][k].end(n));
            }
            if (failures > 0) {
                byFailures.write(rows[k][0].risks, rows[k][0].start(n), rows[k][0].end(n));
            }
        }
    }

    /** Brings the rows with the same successes down to n. The very start is left to {@link #firstTests}. */
    private void update(Row[] line, Row[] passed, int n) {
        int choosing = SIDE;
        while (choosing > 0 && !line[choosing - 1].hasChoice(n)) {
            choosing--;
            if (n <= line[choosing].most && line[choosing].m + n > 0) {
                finish(line[choosing], line[choosing + 1].risks, passed[choosing].risks, n);
            }
        }
        if (choosing > 0) {
            choose(line, passed, line[0].m + n == 0 ? 1 : 0, choosing, n);
        }
    }

    /**
     * The corridor has up to three parts: where the second component is tested, where either, and where the first. The
     * first part is the same for all these rows, and needs no other row, so they go through it four at a time.
     */
    private void choose(Row[] line, Row[] passed, int from, int to, int n) {
        int x = line[0].x;
        int start = corridor.start(x, n);
        int either = Math.max(start, corridor.secondBelow[n][x]);
        int done = from;
        for (; done + 4 <= to; done += 4) {
            testSecond(
                    line[done].risks, line[done + 1].risks, line[done + 2].risks, line[done + 3].risks, start, either);
        }
        for (; done < to; done++) {
            testSecond(line[done].risks, start, either);
        }
        Corridor.End ends = corridor.end(x, n);
        for (int j = to - 1; j >= from; j--) {
            Row row = line[j];
            int end = ends.at(row.beyond);
            int first = Math.max(either, Math.min(end, row.firstFrom));
            testEither(row, line[j + 1].risks, passed[j].risks, either, first);
            testFirst(row, line[j + 1].risks, passed[j].risks, first, end);
        }
    }

    /** At most one component's test fits. */
    private void finish(Row row, double[] failed, double[] passed, int n) {
        if (n < row.most) {
            testSecond(row.risks, 0, n + 1);
        } else if (n <= row.mostForFirst) {
            testFirst(row, failed, passed, 0, n + 1);
        } else {
            FactorMoments moments = FactorMoments.after(space.first, row.m, row.x);
            stop(row.risks, moments.variance(), moments.size() * moments.size());
        }
    }

    private void stop(double[] risks, double variance, double square) {
        for (int y = 0; y < risks.length; y++) {
            risks[y] = variance * squares[y] + square * variances[y];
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

    private void testEither(Row row, double[] failed, double[] passed, int from, int to) {
        double[] risks = row.risks;
        double fails = row.fails;
        double passes = row.passes;
        for (int y = from; y < to; y++) {
            double second = failing[y] * risks[y] + passing[y] * risks[y + 1];
            double first = fails * failed[y] + passes * passed[y];
            risks[y] = Math.min(first, second);
        }
    }

    private static void testFirst(Row row, double[] failed, double[] passed, int from, int to) {
        for (int y = from; y < to; y++) {
            row.risks[y] = row.fails * failed[y] + row.passes * passed[y];
        }
    }
}
