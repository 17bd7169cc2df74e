package org.seqbayes.censoring.demonstration;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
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
        Map<String, Statistic> groups = read(notes);
        Statistic data = groups.values().stream().reduce(Statistic.NONE, Statistic::plus);
        Require.that(data.total() > 0, "%s: the times add up to 0, so they show nothing", source.name());
        MeanLifeBounds.Ending ending =
                options.failureTerminated ? MeanLifeBounds.Ending.FAILURE : MeanLifeBounds.Ending.TIME;
        MeanLifeBounds bounds = bounds(data, ending);
        List<BoundsResult.Group> each = groups.size() < 2
                ? List.of()
                : groups.entrySet().stream()
                        .map(group -> group(group.getKey(), group.getValue(), ending))
                        .toList();
        if (groupsDiffer(groups.values(), data)) {
            notes.warn(
                    Note.Kind.DATA,
                    "The groups' failure rates differ by more than chance, so the pooled figure may describe none of them.");
        }
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are exponential, and the test ended at %s.",
                Message.of(
                        options.failureTerminated
                                ? "its last failure"
                                : "a set time; give {withFailureTerminated} if it ended at a failure"));
        return new BoundsResult(new BoundsResult.Parts(data, ending, options.confidence, bounds, each, notes.toList()));
    }

    private MeanLifeBounds bounds(Statistic data, MeanLifeBounds.Ending ending) {
        return options.oneSided
                ? MeanLifeBounds.oneSided(data, ending, options.confidence)
                : MeanLifeBounds.twoSided(data, ending, options.confidence);
    }

    private BoundsResult.Group group(String name, Statistic data, MeanLifeBounds.Ending ending) {
        MeanLifeBounds.Ending own = data.size() == 0 ? MeanLifeBounds.Ending.TIME : ending;
        return new BoundsResult.Group(name, data, data.total() > 0 ? Optional.of(bounds(data, own)) : Optional.empty());
    }

    /** The likelihood-ratio test of one failure rate for all groups, at 1 %. */
    private static boolean groupsDiffer(Collection<Statistic> groups, Statistic all) {
        double gain = groups.stream()
                .filter(group -> group.size() > 0 && group.total() > 0)
                .mapToDouble(group -> group.size() * Math.log(group.size() / group.total() * all.total() / all.size()))
                .sum();
        return groups.size() > 1 && gain > 0 && RegularizedGamma.Q.value((groups.size() - 1) / 2.0, gain) < 0.01;
    }

    private Map<String, Statistic> read(Notes notes) {
        if (source.kind() == DataKind.TOTAL_TIMES) {
            Belief kind = Priors.inverseGamma(1, 1);
            return source.statistics(List.of(kind), group -> kind).noting(notes::addAll);
        }
        LifeLog log = source.pooledLifetimes().noting(notes::addAll);
        Require.that(!log.lifetimes().isEmpty(), "%s: there are no rows below the header", source.name());
        notes.assume(
                Note.Kind.DATA,
                "The data hold %s.",
                Words.count(
                        log.lifetimes().values().stream()
                                .mapToDouble(Lifetimes::survivors)
                                .sum(),
                        "survivor"));
        return log.statistics().noting(notes::addAll);
    }
}
