package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** The options of a {@link Demonstration}; null is not given. */
final class DemonstrationOptions extends Copyable {
    Demonstration.@Nullable Type type;

    @Nullable
    Double goodLife;

    @Nullable
    Double badLife;

    @Nullable
    Double goodReliability;

    @Nullable
    Double badReliability;

    @Nullable
    Double producerRisk;

    @Nullable
    Double consumerRisk;

    @Nullable
    Long units;

    boolean replace;

    @Nullable
    Integer rejectAt;

    @Nullable
    Double stopTime;

    @Nullable
    Double totalTime;

    @Nullable
    Reading<SequentialTest> boundaries;

    @Nullable
    Double maxTotalTime;

    @Nullable
    Prior prior;

    @Nullable
    Double shape;

    List<Double> at = List.of();
    boolean failureDistribution;

    /** Whether a log is judged, which can say how many units there are. */
    boolean judging;

    List<Double> endedBy = List.of();

    @Nullable
    Double now;

    /** Returns the type, having refused the options that it has no use for. */
    Demonstration.Type checkedType() {
        Demonstration.Type kind = type != null ? type : impliedType();
        String situation = "in a " + Words.name(kind) + " test";
        if (kind == Demonstration.Type.PASS_FAIL) {
            Require.unused("withGoodLife", goodLife, situation);
            Require.unused("withBadLife", badLife, situation);
            Require.unused("withReplace", replace, situation);
        } else {
            Require.unused("withGoodReliability", goodReliability, situation);
            Require.unused("withBadReliability", badReliability, situation);
        }
        boolean sequential = kind == Demonstration.Type.SEQUENTIAL || kind == Demonstration.Type.WALD;
        Require.unused("withStopTime", stopTime != null && kind != Demonstration.Type.TIME, situation);
        Require.unused("withShape", shape != null && kind != Demonstration.Type.TIME, situation);
        Require.unused("withTotalTime", totalTime != null && kind != Demonstration.Type.TOTAL_TIME, situation);
        Require.unused("withBoundaries", boundaries != null && kind != Demonstration.Type.SEQUENTIAL, situation);
        Require.unused("withMaxTotalTime", maxTotalTime != null && (!sequential || boundaries != null), situation);
        Require.unused("withPrior", prior != null && kind != Demonstration.Type.BAYES, situation);
        Require.unused("withRejectAt", rejectAt != null && sequential, situation);
        return kind;
    }

    private Demonstration.Type impliedType() {
        if (goodReliability != null || badReliability != null) {
            return Demonstration.Type.PASS_FAIL;
        }
        if (prior != null) {
            return Demonstration.Type.BAYES;
        }
        if (boundaries != null || maxTotalTime != null) {
            return Demonstration.Type.SEQUENTIAL;
        }
        boolean onTheClock = stopTime != null || shape != null || (units != null && rejectAt == null);
        return totalTime == null && onTheClock ? Demonstration.Type.TIME : Demonstration.Type.TOTAL_TIME;
    }

    Optional<Rig> rig() {
        return Optional.ofNullable(units).map(count -> new Rig(count, replace));
    }

    double weibullShape() {
        return Objects.requireNonNullElse(shape, 1.0);
    }

    void noteModel(Notes notes) {
        notes.assume(
                Note.Kind.MODEL,
                weibullShape() == 1 ? "Lifetimes are exponential." : "Lifetimes are Weibull with shape %s.",
                weibullShape());
    }
}
