package org.seqbayes.censoring.demonstration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.seqbayes.censoring.demonstration.DemonstrationDecision.Step;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/** Follows a pass/fail test through its log, in which a row may be one trial, or a batch whose order is not known. */
final class TrialLogFollower {
    private final AcceptanceTest test;
    private final List<Boundary> rows;
    private final Notes notes;

    TrialLogFollower(AcceptanceTest test, Notes notes) {
        this.test = test;
        this.notes = notes;
        rows = Tables.rows(test);
    }

    private double acceptAt(long failures) {
        return test instanceof PassFailTest fixed
                ? (double) (fixed.units() - fixed.rejectAt() + 1 + failures)
                : rows.get((int) failures).acceptAtOrAbove().orElseThrow();
    }

    private boolean rejects(long failures, double trials) {
        return failures >= test.rejectAt()
                || (!rows.isEmpty()
                        && failures > 0
                        && trials <= rows.get((int) failures).rejectAtOrBelow().orElse(0));
    }

    Standing follow(List<Statistic> batches) {
        List<Step> path = new ArrayList<>();
        Step at = new Step(0, 0);
        Verdict verdict = goingOn(at);
        for (Statistic batch : batches) {
            Step next = new Step(at.length() + batch.size(), at.failures() + (long) (batch.size() - batch.total()));
            if (verdict.decision() == Verdict.Decision.CONTINUE) {
                verdict = step(at, next);
                path.add(new Step(verdict.totalTime(), verdict.failures()));
            }
            at = next;
        }
        if (batches.size() > 1 && (Tables.isSequential(test) || at.length() > ((PassFailTest) test).units())) {
            notes.assume(Note.Kind.DATA, "The rows are taken to be in the order of the trials.");
        }
        List<Step> shown = Stream.concat(
                        Standing.thinned(path), Stream.of(new Step(verdict.totalTime(), verdict.failures())))
                .toList();
        return new Standing(
                verdict,
                at,
                OptionalDouble.empty(),
                shown,
                verdict.decision() == Verdict.Decision.CONTINUE ? Optional.of(remaining(at)) : Optional.empty());
    }

    private Verdict goingOn(Step at) {
        return new Verdict(
                Verdict.Decision.CONTINUE,
                OptionalDouble.empty(),
                OptionalDouble.of(acceptAt(at.failures())),
                at.failures(),
                at.length());
    }

    /** Within a batch of both outcomes, the test is taken not to have ended before the batch did. */
    private Verdict step(Step from, Step to) {
        Verdict early = walk(from, to, true);
        long failed = to.failures() - from.failures();
        if (failed == 0 || (double) failed == to.length() - from.length()) {
            return early;
        }
        if (early.decision() != walk(from, to, false).decision()) {
            notes.warn(
                    Note.Kind.DATA,
                    "The verdict depends on the order of trials %s to %s, which the log does not give. It is judged on their totals; list them one a row to be sure.",
                    from.length() + 1,
                    to.length());
        }
        if (rejects(to.failures(), to.length())) {
            return ended(Verdict.Decision.REJECT, OptionalDouble.empty(), to.failures(), to.length());
        }
        return to.length() >= acceptAt(to.failures())
                ? ended(Verdict.Decision.ACCEPT, OptionalDouble.empty(), to.failures(), to.length())
                : goingOn(to);
    }

    /** Follows a batch whose failures all come first, or all last. */
    private Verdict walk(Step from, Step to, boolean failuresFirst) {
        double successes = to.length() - from.length() - (double) (to.failures() - from.failures());
        double trials = from.length() + (failuresFirst ? 0 : successes);
        long failures = from.failures();
        while (failures < to.failures() && trials < acceptAt(failures)) {
            trials++;
            failures++;
            if (rejects(failures, trials)) {
                return ended(Verdict.Decision.REJECT, OptionalDouble.of(trials), failures, trials);
            }
        }
        double accept = acceptAt(failures);
        return to.length() >= accept
                ? ended(Verdict.Decision.ACCEPT, OptionalDouble.of(accept), failures, accept)
                : goingOn(to);
    }

    private static Verdict ended(Verdict.Decision decision, OptionalDouble at, long failures, double trials) {
        return new Verdict(decision, at, OptionalDouble.empty(), failures, trials);
    }

    private AcceptanceTest remaining(Step at) {
        int failures = (int) at.failures();
        return test instanceof PassFailTest fixed
                ? new PassFailTest(fixed.units() - (long) at.length(), fixed.rejectAt() - failures)
                : Tables.after(test, failures, at.length());
    }
}
