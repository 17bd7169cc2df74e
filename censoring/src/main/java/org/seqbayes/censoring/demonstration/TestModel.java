package org.seqbayes.censoring.demonstration;

import org.apache.commons.numbers.gamma.Gamma;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/**
 * How a lot's quality in use, a mean life or a reliability, shows in a test.
 *
 * <p>Weibull lives of shape β are exponential on the clock t^β, with mean θ = scale^β. Every test but one to a time on the clock
 * counts its total time on that clock, and a prior is on θ in use. For pass/fail trials θ is the reliability.
 *
 * @param passFail whether the data are trials, and not lifetimes
 * @param lifetimes their model; one without such a clock serves only a classical test to a time on the clock
 * @param acceleration how many times faster a unit ages in the test than in use
 */
record TestModel(boolean passFail, LifetimeModel lifetimes, double acceleration) {
    TestModel {
        LifetimeModels.requireShape(lifetimes);
        Require.positive("acceleration", acceleration);
    }

    /** Returns whether lives are exponential on a clock t^β. */
    boolean hasClock() {
        return LifetimeModels.power(lifetimes).isPresent();
    }

    boolean isExponential() {
        return LifetimeModels.isExponential(lifetimes);
    }

    /** Returns β, which only a model with that clock has. */
    double shape() {
        return LifetimeModels.power(lifetimes).orElseThrow();
    }

    double theta(double quality) {
        return isExponential() ? quality : clock(quality / Gamma.value(1 + 1 / shape()));
    }

    double quality(double theta) {
        return isExponential() ? theta : time(theta) * Gamma.value(1 + 1 / shape());
    }

    /** Returns a time as totals count it: plain time for a model without the clock. */
    double clock(double time) {
        return hasClock() ? Math.pow(time, shape()) : time;
    }

    double time(double clock) {
        return hasClock() ? Math.pow(clock, 1 / shape()) : clock;
    }

    /** Returns the mean life of units that have a reliability at a time. */
    double meanLife(double reliability, double time) {
        return hasClock()
                ? quality(clock(time) / -Math.log(reliability))
                : LifetimeModels.meanLife(lifetimes, reliability, time);
    }

    /** Returns the quality as a test's methods take it. */
    double seenBy(AcceptanceTest test, double quality) {
        return test instanceof TimeLimitedTest ? quality / acceleration : inTotals(quality);
    }

    /** Returns the quality as any test takes it that is not to a time on the clock. */
    double inTotals(double quality) {
        return theta(quality / acceleration);
    }

    /** The inverse of {@link #seenBy}. */
    double inUse(AcceptanceTest test, double seen) {
        return acceleration * (test instanceof TimeLimitedTest ? seen : quality(seen));
    }

    /** Returns what so many failures in a total time on test, or in so many trials, say of θ. */
    Statistic evidence(double failures, double length) {
        return passFail
                ? new Statistic(length, length - failures)
                : new Statistic(failures, length * clock(acceleration));
    }

    void note(Notes notes, boolean totals) {
        if (passFail) {
            notes.assume(Note.Kind.MODEL, "Trials are independent, with one reliability.");
        } else if (isExponential()) {
            notes.assume(Note.Kind.MODEL, "Lifetimes are exponential.");
        } else {
            notes.assume(Note.Kind.MODEL, "Lifetimes are %s.", LifetimeModels.describe(lifetimes));
            if (totals) {
                notes.warn(
                        Note.Kind.MODEL,
                        "Each total time here is the sum of the units' ages to the power %s, not of the ages themselves.",
                        shape());
            }
        }
        noteTheAcceleration(notes);
    }

    void noteTheAcceleration(Notes notes) {
        if (acceleration != 1) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Units age %s times as fast in the test as in use. Test times are at the test's stress, and lives are in use.",
                    acceleration);
        }
    }
}
