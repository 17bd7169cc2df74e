package org.seqbayes.censoring.lifetest;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.engine.TrialCrossings;
import org.seqbayes.core.internal.Require;

/**
 * A sequential test by pass/fail trials, given by a table of boundaries that counts trials where a life test's counts total
 * time. Every figure is exact.
 *
 * <pre>{@code
 * SequentialTrials test = SequentialTrials.of(List.of(
 *         new Boundary(0, OptionalDouble.empty(), OptionalDouble.of(24)),
 *         new Boundary(1, OptionalDouble.of(3), OptionalDouble.of(49))));
 * double trials = test.expectedTrials(0.99);
 * }</pre>
 */
public final class SequentialTrials implements AcceptanceTest {
    /** The most trials in a table. */
    public static final int MAX_TRIALS = 100_000;

    /** The boundaries read as times, which is checked by the same rules. */
    private final SequentialTest rows;

    private SequentialTrials(SequentialTest rows) {
        this.rows = rows;
    }

    /** Returns the test with this table, whose rows are as for {@link SequentialTest#of}, in whole trials. */
    public static SequentialTrials of(List<Boundary> table) {
        for (Boundary row : table) {
            DoubleStream.concat(row.rejectAtOrBelow().stream(), row.acceptAtOrAbove().stream())
                    .forEach(trials -> Require.within(
                            "a boundary in trials", Require.whole("a boundary in trials", trials), 0, MAX_TRIALS));
        }
        return new SequentialTrials(SequentialTest.of(table));
    }

    /** Returns the table, closed by the row that always rejects. */
    public List<Boundary> boundaries() {
        return rows.boundaries();
    }

    /** Returns the most trials that the test can take. */
    public int maxTrials() {
        return (int) rows.maxTotalTime();
    }

    @Override
    public int rejectAt() {
        return rows.rejectAt();
    }

    @Override
    public double acceptProbability(double reliability) {
        return crossings(reliability).acceptProbability();
    }

    @Override
    public double rejectProbability(double reliability) {
        return crossings(reliability).rejectProbability();
    }

    @Override
    public List<Double> failureDistribution(double reliability) {
        return crossings(reliability).failureDistribution();
    }

    @Override
    public double expectedFailures(double reliability) {
        return (1 - reliability) * expectedTrials(reliability);
    }

    /** Returns the mean number of trials by the end. */
    public double expectedTrials(double reliability) {
        return crossings(reliability).expectedTrials();
    }

    private TrialCrossings crossings(double reliability) {
        return new TrialCrossings(rows.table(), Require.within("reliability", reliability, 0, 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SequentialTrials that && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    @Override
    public String toString() {
        return "SequentialTrials[rejectAt=" + rejectAt() + ", maxTrials=" + maxTrials() + "]";
    }
}
