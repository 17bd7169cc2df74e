package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.Belief;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;

/** Where a running demonstration stands. */
public final class DemonstrationDecision implements Result {
    /**
     * Limits on the mean life in use, or on the reliability, with equal tails.
     *
     * @param level the confidence, or the posterior probability, between them
     * @param lower 0 if there is none
     * @param upper infinite, or 1 for a reliability, if there is none
     */
    public record Interval(double level, double lower, double upper) {}

    /**
     * What a prior and the whole log say.
     *
     * @param posterior on the reliability, or on scale^shape in use, which for exponential lives is the mean life
     * @param median of the mean life, or the reliability
     * @param interval its credible limits
     * @param meetsRequirement the probability that it is above the bad quality, if one was stated
     * @param passProbability the chance that the test accepts from here; absent if it has no unit left to go on with
     */
    public record Outlook(
            Belief posterior,
            double median,
            Interval interval,
            OptionalDouble meetsRequirement,
            OptionalDouble passProbability) {}

    /**
     * A moment of the test.
     *
     * @param length the trials, the total time on test, or for a test to a time on the clock that time
     * @param failures by then
     */
    public record Step(double length, long failures) {}

    record Parts(
            OperatingCharacteristic characteristic,
            Verdict verdict,
            Step logged,
            OptionalDouble now,
            List<Step> path,
            Optional<Interval> limitsAfterStop,
            Optional<Outlook> outlook,
            Optional<String> requirement,
            double power,
            List<Note> notes) {}

    private final Parts parts;

    DemonstrationDecision(Parts parts) {
        this.parts = parts;
    }

    /** Returns the test, and how it goes at any quality. */
    public OperatingCharacteristic characteristic() {
        return parts.characteristic;
    }

    /** Returns whether to accept, reject or continue. */
    public Verdict verdict() {
        return parts.verdict;
    }

    /** Returns the failures and the trials, or the total time, in the whole log; that may run past the verdict. */
    public Step logged() {
        return parts.logged;
    }

    /** Returns the time reached on the clock, in a life test. */
    public OptionalDouble now() {
        return parts.now;
    }

    /**
     * Returns the further time that the running units need for the test to accept, if it continues and nothing else fails.
     *
     * @since 1.2
     */
    public OptionalDouble acceptsAfter() {
        return now().isEmpty()
                ? OptionalDouble.empty()
                : Optionals.map(verdict().acceptsAt(), time -> time - now().getAsDouble());
    }

    /**
     * Returns the requirement as it was stated, such as "a B10 life of 50000", if one was.
     *
     * @since 1.2
     */
    public Optional<String> requirement() {
        return parts.requirement;
    }

    /**
     * Returns the power of the units' ages that the total time on test sums: the Weibull shape, or 1 if it is a plain time.
     *
     * @since 1.2
     */
    public double totalTimePower() {
        return parts.power;
    }

    /** Returns the test's way to its verdict, in at most about a thousand steps. */
    public List<Step> path() {
        return parts.path;
    }

    /** Returns confidence limits that allow for the stopping rule, once a sequential test has ended. */
    public Optional<Interval> limitsAfterStop() {
        return parts.limitsAfterStop;
    }

    /** Returns the posterior and the chance of passing, if there is a prior. */
    public Optional<Outlook> outlook() {
        return parts.outlook;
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
