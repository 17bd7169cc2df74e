package org.seqbayes.report.describe;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import org.seqbayes.allocation.analysis.AllocationPlan;
import org.seqbayes.allocation.analysis.NextBatch;
import org.seqbayes.allocation.analysis.SystemPlan;
import org.seqbayes.censoring.data.FileInspection;
import org.seqbayes.censoring.demonstration.AcceptanceCurve;
import org.seqbayes.censoring.demonstration.BoundsResult;
import org.seqbayes.censoring.demonstration.DemonstrationDecision;
import org.seqbayes.censoring.demonstration.DemonstrationPlan;
import org.seqbayes.censoring.fit.LifeDataResult;
import org.seqbayes.censoring.fit.PrecisionPlan;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;
import org.seqbayes.report.document.Describer;
import org.seqbayes.report.document.Document;
import org.seqbayes.selection.analysis.SelectionAdvice;
import org.seqbayes.selection.analysis.SelectionDesignPlan;
import org.seqbayes.selection.analysis.SelectionPlanResult;
import org.seqbayes.selection.analysis.SelectionResult;
import org.seqbayes.selection.masked.MaskedResult;
import org.seqbayes.selection.race.RaceDecision;
import org.seqbayes.selection.race.RacePlan;

/** Finds the description of a result. */
public final class Descriptions {
    private record Entry<R extends Result>(Class<R> type, BiConsumer<R, Document> description) {
        Document describe(Result result) {
            Document document = new Document(result.notes());
            description.accept(type.cast(result), document);
            return document;
        }
    }

    private static final List<Entry<?>> ENTRIES = List.of(
            new Entry<>(FileInspection.class, FileInspectionDescription::describe),
            new Entry<>(PosteriorResult.class, PosteriorDescription::describe),
            new Entry<>(LifeDataResult.class, LifeDataDescription::describe),
            new Entry<>(PrecisionPlan.class, PrecisionDescription::describe),
            new Entry<>(AllocationPlan.class, AllocationPlanDescription::describe),
            new Entry<>(SystemPlan.class, SystemPlanDescription::describe),
            new Entry<>(NextBatch.class, NextBatchDescription::describe),
            new Entry<>(SelectionPlanResult.class, SelectionPlanDescription::describe),
            new Entry<>(SelectionDesignPlan.class, SelectionDesignPlanDescription::describe),
            new Entry<>(SelectionAdvice.class, SelectionAdviceDescription::describe),
            new Entry<>(SelectionResult.class, SelectionDescription::describe),
            new Entry<>(RacePlan.class, RacePlanDescription::describe),
            new Entry<>(RaceDecision.class, RaceDecisionDescription::describe),
            new Entry<>(MaskedResult.class, MaskedDescription::describe),
            new Entry<>(DemonstrationPlan.class, DemonstrationPlanDescription::describe),
            new Entry<>(AcceptanceCurve.class, AcceptanceCurveDescription::describe),
            new Entry<>(DemonstrationDecision.class, DemonstrationDecisionDescription::describe),
            new Entry<>(BoundsResult.class, BoundsDescription::describe));

    private Descriptions() {}

    /** Returns the document that every format renders. */
    public static Document of(Result result) {
        return ENTRIES.stream()
                .filter(entry -> entry.type.isInstance(result))
                .findFirst()
                .map(entry -> entry.describe(result))
                .or(() -> ServiceLoader.load(Describer.class, result.getClass().getClassLoader()).stream()
                        .flatMap(service -> service.get().describe(result).stream())
                        .findFirst())
                .orElseThrow(() -> Require.refusal(
                        "there is no report for a %s", result.getClass().getName()));
    }
}
