package org.seqbayes.censoring.lifetest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.engine.BoundaryTable;
import org.seqbayes.censoring.lifetest.engine.Limits;
import org.seqbayes.core.internal.Require;

/**
 * A sequential test of exponential lifetimes, given by a table of boundaries. Every figure is exact.
 *
 * <pre>{@code
 * SequentialTest test = SequentialTest.of(List.of(
 *         new Boundary(0, OptionalDouble.empty(), OptionalDouble.of(2.8)),
 *         new Boundary(1, OptionalDouble.of(0.1), OptionalDouble.of(4.2))));
 * double chance = test.acceptProbability(2);
 * }</pre>
 */
public final class SequentialTest implements LifeTest {
    /** The most rows in a table. */
    public static final int MAX_ROWS = Limits.MAX_ROWS;

    private final BoundaryTable table;

    SequentialTest(BoundaryTable table) {
        this.table = table;
    }

    /**
     * Returns the test with this table: a row for each number of failures from 0, in any order, with limits that never
     * fall. Only the last row may lack an acceptance. A failure beyond the table rejects.
     */
    public static SequentialTest of(List<Boundary> table) {
        Require.within("the number of rows of boundaries", table.size(), 1, MAX_ROWS);
        List<Boundary> rows = table.stream()
                .sorted(Comparator.comparingInt(Boundary::failures))
                .toList();
        double[] rejects = rows.stream()
                .mapToDouble(row -> row.rejectAtOrBelow().orElse(0))
                .toArray();
        double[] accepts = rows.stream()
                .flatMapToDouble(row -> row.acceptAtOrAbove().stream())
                .toArray();
        for (int k = 0; k < rows.size(); k++) {
            Boundary row = rows.get(k);
            Require.that(
                    row.failures() == k,
                    "{boundaries} need exactly one row for %s failures",
                    Math.min(k, row.failures()));
            boolean closesTable = k > 0 && k == rows.size() - 1 && rejects[k] >= accepts[k - 1];
            Require.that(
                    row.acceptAtOrAbove().isPresent() || closesTable,
                    "{boundaries} need a time to accept at %s failures, unless that is the last row and always rejects",
                    k);
            Require.that(
                    !falls(rejects, k) && !falls(accepts, k), "{boundaries} must not fall, but do at %s failures", k);
        }
        return new SequentialTest(new BoundaryTable(Arrays.copyOf(rejects, accepts.length), accepts));
    }

    private static boolean falls(double[] limits, int row) {
        return row > 0 && row < limits.length && limits[row] < limits[row - 1];
    }

    /** Returns the table, closed by the row that always rejects. */
    public List<Boundary> boundaries() {
        List<Boundary> rows = new ArrayList<>();
        for (int k = 0; k < table.rows(); k++) {
            rows.add(new Boundary(k, rejectBy(k), OptionalDouble.of(table.acceptAt(k))));
        }
        rows.add(new Boundary(table.rows(), OptionalDouble.of(maxTotalTime()), OptionalDouble.empty()));
        return List.copyOf(rows);
    }

    BoundaryTable table() {
        return table;
    }

    private OptionalDouble rejectBy(int failures) {
        double limit = table.rejectBy(failures);
        return limit > 0 ? OptionalDouble.of(limit) : OptionalDouble.empty();
    }

    /** Returns the longest total time that the test can take. */
    public double maxTotalTime() {
        return table.acceptAt(table.rows() - 1);
    }

    @Override
    public int rejectAt() {
        return table.rows();
    }

    @Override
    public double acceptProbability(double meanLife) {
        return table.crossings(meanLife).acceptProbability();
    }

    @Override
    public double rejectProbability(double meanLife) {
        return table.crossings(meanLife).rejectProbability();
    }

    @Override
    public List<Double> failureDistribution(double meanLife) {
        return table.crossings(meanLife).failureDistribution();
    }

    @Override
    public double expectedFailures(double meanLife) {
        return table.crossings(meanLife).expectedFailures();
    }

    @Override
    public double expectedTotalTime(double meanLife) {
        return table.crossings(meanLife).expectedTotalTime();
    }

    /** Returns the mean time on the clock until the decision. */
    public double expectedTime(Rig rig, double meanLife) {
        return rig.expectedTime(this, meanLife);
    }

    @Override
    public Verdict decide(TestLog log) {
        return log.follow(
                failures -> table.acceptAt((int) failures),
                failures -> rejectBy((int) failures).orElse(TestLog.NEVER),
                table.rows(),
                Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SequentialTest test && table.equals(test.table);
    }

    @Override
    public int hashCode() {
        return table.hashCode();
    }

    @Override
    public String toString() {
        return "SequentialTest[rejectAt=" + rejectAt() + ", maxTotalTime=" + maxTotalTime() + "]";
    }
}
