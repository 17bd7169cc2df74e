package org.seqbayes.censoring.demonstration;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * What a finished test has shown, as an estimate with confidence limits: the command {@code lifetest bounds}.
 *
 * <pre>{@code
 * BoundsResult shown = BoundsAnalysis.ofTotalTime(920, 7).withConfidence(0.8).run();
 * double lowerLimit = shown.bounds().lower();
 * }</pre>
 */
public final class BoundsAnalysis {
    private static final class Options extends Copyable {
        double confidence = 0.9;
        boolean oneSided;
        boolean failureTerminated;
    }

    private final DataSource source;
    private final Options options;

    private BoundsAnalysis(DataSource source, Options options) {
        this.source = source;
        this.options = options;
    }

    /** Returns the analysis of lifetimes, a repair log or totals. */
    public static BoundsAnalysis of(DataSource data) {
        return new BoundsAnalysis(data, new Options());
    }

    /** Returns the analysis of so many failures in a total time on test. */
    public static BoundsAnalysis ofTotalTime(double totalTime, long failures) {
        Statistic data = new Statistic(
                (double) Require.atLeast("failures", failures, 0), Require.positive("totalTime", totalTime));
        return of(DataSource.ofStatistics(DataKind.TOTAL_TIMES, Map.of("all", data)));
    }

    private BoundsAnalysis with(Consumer<Options> change) {
        return new BoundsAnalysis(source, Copyable.changed(options, change));
    }

    /** Sets the confidence; the default is 0.9. */
    public BoundsAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    /** Gives only a lower limit. */
    public BoundsAnalysis withOneSided() {
        return with(next -> next.oneSided = true);
    }

    /** Says that the test ended at its last failure, not at a set time. */
    public BoundsAnalysis withFailureTerminated() {
        return with(next -> next.failureTerminated = true);
    }

    /** Reads the data and finds the limits. */
    public BoundsResult run() {
        Notes notes = new Notes();
        Statistic data = read(notes);
        Require.that(data.total() > 0, "%s: the times add up to 0, so they show nothing", source.name());
        MeanLifeBounds.Ending ending =
                options.failureTerminated ? MeanLifeBounds.Ending.FAILURE : MeanLifeBounds.Ending.TIME;
        MeanLifeBounds bounds = options.oneSided
                ? MeanLifeBounds.oneSided(data, ending, options.confidence)
                : MeanLifeBounds.twoSided(data, ending, options.confidence);
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are exponential, and the test ended at %s.",
                Message.of(
                        options.failureTerminated
                                ? "its last failure"
                                : "a set time; give {withFailureTerminated} if it ended at a failure"));
        return new BoundsResult(new BoundsResult.Parts(data, ending, options.confidence, bounds, notes.toList()));
    }

    private Statistic read(Notes notes) {
        if (source.kind() == DataKind.TOTAL_TIMES) {
            Belief kind = Priors.inverseGamma(1, 1);
            return source.statistics(List.of(kind), group -> kind).noting(notes::addAll).values().stream()
                    .reduce(Statistic.NONE, Statistic::plus);
        }
        Collection<Lifetimes> groups =
                source.pooledLifetimes().noting(notes::addAll).lifetimes().values();
        Require.that(!groups.isEmpty(), "%s: there are no rows below the header", source.name());
        notes.assume(
                Note.Kind.DATA,
                "All rows are one lot, with %s.",
                Words.count(groups.stream().mapToDouble(Lifetimes::survivors).sum(), "survivor"));
        return groups.stream().map(Lifetimes::statistic).reduce(Statistic.NONE, Statistic::plus);
    }
}
