package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.TestLog;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** Where a running demonstration stands. */
public final class DemonstrationDecision implements Result {
    record Parts(AcceptanceTest test, Verdict verdict, Optional<TestLog> log, List<Note> notes) {}

    private final Parts parts;

    DemonstrationDecision(Parts parts) {
        this.parts = parts;
    }

    /** Returns the test. */
    public AcceptanceTest test() {
        return parts.test;
    }

    /** Returns whether to accept, reject or continue. */
    public Verdict verdict() {
        return parts.verdict;
    }

    /** Returns what has happened so far, if it is a life test. */
    public Optional<TestLog> log() {
        return parts.log;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DemonstrationDecision that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.name(verdict().decision()) + ", after "
                + Words.count((double) verdict().failures(), "failure");
    }
}
