package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.SequentialTrials;

/** Treats the two kinds of sequential test alike: as a table of boundaries in total time, or in trials. */
final class Tables {
    private Tables() {}

    /** Returns a test's rows without the closing one; none if it is a fixed test. */
    static List<Boundary> rows(AcceptanceTest test) {
        List<Boundary> all = List.of();
        if (test instanceof SequentialTest lives) {
            all = lives.boundaries();
        } else if (test instanceof SequentialTrials trials) {
            all = trials.boundaries();
        }
        return all.stream().filter(row -> row.acceptAtOrAbove().isPresent()).toList();
    }

    static boolean isSequential(AcceptanceTest test) {
        return test instanceof SequentialTest || test instanceof SequentialTrials;
    }

    static AcceptanceTest test(boolean passFail, List<Boundary> rows) {
        return passFail ? SequentialTrials.of(rows) : SequentialTest.of(rows);
    }

    static Boundary row(int failures, double rejectBy, double acceptAt) {
        return new Boundary(
                failures,
                failures > 0 && rejectBy > 0 ? OptionalDouble.of(rejectBy) : OptionalDouble.empty(),
                OptionalDouble.of(acceptAt));
    }

    /** Returns the test that is left after so many failures and so much of its length, if it is still running then. */
    static AcceptanceTest after(AcceptanceTest test, int failures, double length) {
        return changed(test, failures, test.rejectAt(), limit -> limit - length);
    }

    /** Returns the test that accepts whatever has not been rejected by a length. */
    static AcceptanceTest cutAt(AcceptanceTest test, double length) {
        return changed(test, 0, test.rejectAt(), limit -> Math.min(limit, length));
    }

    /** Returns the test that rejects at a failure in any case. */
    static AcceptanceTest rejectingAt(AcceptanceTest test, int failure) {
        return changed(test, 0, failure, limit -> limit);
    }

    private static AcceptanceTest changed(AcceptanceTest test, int from, int to, DoubleUnaryOperator change) {
        return test(
                test instanceof SequentialTrials,
                rows(test).subList(from, to).stream()
                        .map(row -> row(
                                row.failures() - from,
                                change.applyAsDouble(row.rejectAtOrBelow().orElse(0)),
                                change.applyAsDouble(row.acceptAtOrAbove().orElseThrow())))
                        .toList());
    }
}
