package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.core.support.Words;

/**
 * What a {@link BoundsAnalysis} found. With a prior, all limits are credible limits and each estimate is a posterior median. Lives
 * and rates are for use conditions.
 */
public final class BoundsResult implements Result {
    /**
     * An estimate with its limits.
     *
     * @param estimate by maximum likelihood, or the posterior median; a life's is infinite with no failure and no prior
     * @param lower the lower limit
     * @param upper the upper limit; where there is none, the end of the quantity's range
     */
    public record Limits(double estimate, double lower, double upper) {
        Limits map(DoubleUnaryOperator monotone) {
            double first = monotone.applyAsDouble(lower);
            double second = monotone.applyAsDouble(upper);
            return new Limits(monotone.applyAsDouble(estimate), Math.min(first, second), Math.max(first, second));
        }
    }

    /**
     * One group on its own.
     *
     * @param name the group
     * @param data its failures and total time on test, or its trials and successes
     * @param bounds absent if it has no time on test, or no trial
     * @param reliability at the mission time, if there is one
     */
    public record Group(String name, Statistic data, Optional<Limits> bounds, Optional<Limits> reliability) {}

    /** A group's data as they were recorded, and what they say on the clock. */
    record Sample(String name, Statistic data, Evidence evidence) {}

    record Parts(
            Sample pooled,
            List<Sample> groups,
            PowerClock clock,
            double confidence,
            boolean oneSided,
            OptionalDouble mission,
            OptionalDouble percentile,
            double acceleration,
            List<Note> notes) {}

    private final Parts parts;
    private final Evidence evidence;
    private final Limits onClock;

    BoundsResult(Parts parts) {
        this(parts, parts.pooled.evidence);
    }

    private BoundsResult(Parts parts, Evidence evidence) {
        this.parts = parts;
        this.evidence = evidence;
        onClock = evidence.limits(parts.confidence, parts.oneSided);
    }

    /** Returns what {@link #bounds} is about: a mean life, or the probability of success in a trial. */
    public Quantity quantity() {
        return evidence.quantity();
    }

    /** Returns the failures and the total time on test, before any acceleration; or the trials and the successes. */
    public Statistic data() {
        return parts.pooled.data;
    }

    /** Returns how the test ended. */
    public MeanLifeBounds.Ending ending() {
        return evidence.ending();
    }

    /** Returns the confidence of the limits or, with a prior, their probability. */
    public double confidence() {
        return parts.confidence;
    }

    /** Returns whether only a lower limit was asked for. */
    public boolean isOneSided() {
        return parts.oneSided;
    }

    /** Returns the Weibull shape, which is 1 unless another was given. */
    public double shape() {
        return parts.clock.shape();
    }

    /** Returns the time in use that one unit of test time stands for. */
    public double acceleration() {
        return parts.acceleration;
    }

    /** Returns the mission time, if one was given. */
    public OptionalDouble mission() {
        return parts.mission;
    }

    /** Returns the mean life or, for trials, the reliability. */
    public Limits bounds() {
        return headline(onClock);
    }

    /** Returns the Weibull scale, if the shape is not 1. */
    public Optional<Limits> scale() {
        return shape() == 1 ? Optional.empty() : Optional.of(onClock.map(parts.clock::scale));
    }

    /** Returns the reliability at the mission time, if there is one. */
    public Optional<Limits> reliability() {
        return atMission(onClock);
    }

    /**
     * Returns the percentage of the B-life that was asked for, if one was.
     *
     * @since 1.2
     */
    public OptionalDouble percentile() {
        return parts.percentile;
    }

    /**
     * Returns the age by which that percentage has failed.
     *
     * @since 1.2
     */
    public Optional<Limits> bLife() {
        return percentile().stream()
                .map(percent -> Math.pow(-Math.log1p(-percent / 100), 1 / shape()))
                .mapToObj(overScale -> onClock.map(mean -> overScale * parts.clock.scale(mean)))
                .findAny();
    }

    /** Returns the failures per unit of time, if lives are exponential. One-sided, it has only an upper limit. */
    public Optional<Limits> failureRate() {
        return evidence.isTrials() || shape() != 1 ? Optional.empty() : Optional.of(bounds().map(life -> 1 / life));
    }

    /** Returns the failure rate per 10⁹ hours. Times are taken as hours; it is absent if the data state another unit. */
    public Optional<Limits> fit() {
        boolean hours = UnitOfTime.in(notes()).orElse(UnitOfTime.HOURS) == UnitOfTime.HOURS;
        return failureRate().filter(rate -> hours).map(rate -> rate.map(each -> 1e9 * each));
    }

    /** Returns what the data show alone, if this result rests on a prior. */
    public Optional<BoundsResult> classical() {
        return evidence.prior()
                .filter(prior -> !evidence.isEmpty())
                .map(prior -> new BoundsResult(parts, evidence.withoutPrior()));
    }

    /** Returns the one-sided lower limit that {@link #bounds} would have at another confidence. */
    public double lowerLimitAt(double confidence) {
        return headline(evidence.limits(confidence, true)).lower();
    }

    /** Returns the reliability of lifetimes at any time in use. */
    public Limits reliabilityAt(double time) {
        Require.that(!evidence.isTrials(), "pass/fail trials show no reliability at a time");
        return surviving(onClock, Require.nonNegative("time", time));
    }

    /** Returns each group on its own, if there are several; the other figures then pool them. */
    public List<Group> groups() {
        return parts.groups.stream().map(this::group).toList();
    }

    private Group group(Sample sample) {
        Evidence own = evidence.prior().isPresent() ? sample.evidence : sample.evidence.withoutPrior();
        Optional<Limits> limits =
                own.isEmpty() ? Optional.empty() : Optional.of(own.limits(parts.confidence, parts.oneSided));
        return new Group(sample.name, sample.data, limits.map(this::headline), limits.flatMap(this::atMission));
    }

    private Limits headline(Limits limits) {
        return evidence.isTrials() ? limits : limits.map(parts.clock::meanLife);
    }

    private Optional<Limits> atMission(Limits limits) {
        return mission().isPresent() ? Optional.of(surviving(limits, mission().getAsDouble())) : Optional.empty();
    }

    private Limits surviving(Limits limits, double time) {
        return limits.map(mean -> parts.clock.reliability(mean, time));
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundsResult that && parts.equals(that.parts) && evidence.equals(that.evidence);
    }

    @Override
    public int hashCode() {
        return Objects.hash(parts, evidence);
    }

    @Override
    public String toString() {
        return Words.fill(
                "%s %s (%s to %s)",
                evidence.isTrials() ? "Reliability" : "Mean life",
                bounds().estimate(),
                bounds().lower(),
                bounds().upper());
    }
}
