package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.support.Copyable;

/** The options of a {@link Demonstration}; null is not given. */
final class DemonstrationOptions extends Copyable {
    /** The ways to state a quality. */
    enum Measure {
        LIFE,
        RELIABILITY,
        B_LIFE,
        FAILURE_RATE,
        FIT
    }

    /** A quality as the user stated it, with the name of the option that did. */
    record Level(Measure measure, double value, String option) {}

    Demonstration.@Nullable Type type;
    Demonstration.@Nullable Risk risk;
    List<Level> good = List.of();
    List<Level> bad = List.of();

    @Nullable
    Double mission;

    @Nullable
    Double percentile;

    @Nullable
    Double producerRisk;

    @Nullable
    Double consumerRisk;

    @Nullable
    Double confidence;

    @Nullable
    Long units;

    boolean replace;

    @Nullable
    Integer rejectAt;

    @Nullable
    Integer allowedFailures;

    @Nullable
    Double stopTime;

    @Nullable
    Double totalTime;

    @Nullable
    Reading<List<Boundary>> boundaries;

    @Nullable
    Double maxTotalTime;

    @Nullable
    Integer maxTrials;

    @Nullable
    Reading<Prior> prior;

    @Nullable
    LifetimeModel model;

    @Nullable
    Double shape;

    @Nullable
    Double acceleration;

    @Nullable
    Prior shapePrior;

    /** Under a prior on the shape, these options at each of a few shapes. */
    List<UncertainShape.Case> atShapes = List.of();

    List<Double> at = List.of();
    boolean failureDistribution;
    List<Double> endedBy = List.of();

    @Nullable
    Double now;

    boolean running;
    List<Percentile> lifePrior = List.of();

    @Nullable
    EarlierData earlier;

    @Nullable
    Double unitCost;

    @Nullable
    Double timeCost;

    @Nullable
    Double releaseLoss;

    @Nullable
    Double rejectionLoss;

    /** What the log holds, if one is being judged. */
    @Nullable
    DataKind logged;

    /** Returns levels with one more, which replaces any of the same option. */
    static List<Level> with(List<Level> levels, Measure measure, double value, String option) {
        return Stream.concat(
                        levels.stream().filter(level -> !level.option.equals(option)),
                        Stream.of(new Level(measure, value, option)))
                .toList();
    }

    /** Returns the percentile of a B-life. */
    double percent() {
        return Objects.requireNonNullElse(percentile, 10.0);
    }

    /** Returns whether both the units and the stop time are left open, and each has a cost by which to choose it. */
    boolean choosesUnitsAndTime() {
        return units == null && stopTime == null && timeCost != null && timeCost > 0;
    }

    /** Returns the life in which the requirement is put: a B-life, or else the mean life. */
    LifeEstimand lifeRequired() {
        boolean isBLife = bad.stream().anyMatch(level -> level.measure() == Measure.B_LIFE);
        return isBLife ? new LifeEstimand.Percentile(percent()) : LifeEstimand.mean();
    }

    boolean weighsCosts() {
        return Stream.of(unitCost, timeCost, releaseLoss, rejectionLoss).anyMatch(Objects::nonNull);
    }

    Optional<Rig> rig() {
        return Optional.ofNullable(units).map(count -> new Rig(count, replace));
    }
}
