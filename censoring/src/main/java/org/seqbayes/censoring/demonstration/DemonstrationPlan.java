package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.BayesPlan;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;

/** A demonstration test, with its true risks and the tests that it may be weighed against. */
public final class DemonstrationPlan implements Result {
    record Parts(
            Demonstration.Type type,
            Assessment assessment,
            List<OperatingPoint> points,
            Optional<FixedPlan.Option<?>> timeRange,
            List<Assessment> neighbours,
            Map<String, Assessment> comparators,
            Optional<BayesPlan> bayes,
            List<Note> notes) {}

    private final Parts parts;

    DemonstrationPlan(Parts parts) {
        this.parts = parts;
    }

    /** Returns the kind of test. */
    public Demonstration.Type type() {
        return parts.type;
    }

    /** Returns the test with its true risks. */
    public Assessment assessment() {
        return parts.assessment;
    }

    /** Returns how it goes at the bad and the good quality. */
    public List<OperatingPoint> points() {
        return parts.points;
    }

    /** Returns the times that keep both risks, if a search found a fixed life test. */
    public Optional<FixedPlan.Option<?>> timeRange() {
        return parts.timeRange;
    }

    /** Returns the tests that reject up to two failures sooner or later, this one included. */
    public List<Assessment> neighbours() {
        return parts.neighbours;
    }

    /** Returns the fixed test and Wald's, beside the shortest sequential test. */
    public Map<String, Assessment> comparators() {
        return parts.comparators;
    }

    /** Returns the prior's figures, for a Bayesian plan. */
    public Optional<BayesPlan> bayes() {
        return parts.bayes;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DemonstrationPlan that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
    /** Returns the test. */
    public AcceptanceTest test() {
        return assessment().test();
    }

    @Override
    public String toString() {
        return test().instruction();
    }
}
