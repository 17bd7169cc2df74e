package org.seqbayes.selection.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.stopping.PairedStop;

/** Decides whether a running test's way to stop may use the order of its log, and says why. */
final class ResultOrder {
    private ResultOrder() {}

    /** Returns the strategy as it runs on a log. */
    static Strategy settle(
            Strategy stated, Protocol protocol, SelectionLog log, SequentialOptions options, Notes notes) {
        Require.unused(
                "withInOrder",
                options.inOrder && options.maxError == null && !stated.isGuaranteed() && !stated.canUseOrder(protocol),
                "without {withMaxError}");
        if (!stated.canUseOrder(protocol)) {
            notes.ignored(
                    "withInOrder",
                    options.inOrder,
                    "here: results are paired only for up to 100 groups of measurements, or of pass/fail trials with no {withIndifference}");
            return stated;
        }
        if (options.dependence.kind() != Dependence.Kind.NONE) {
            Require.that(
                    stated.isGuaranteed(),
                    "{withDesign kn} needs independent results, so it cannot go with %s",
                    options.dependence.option());
            notes.ignored("withInOrder", options.inOrder, "where rows depend on one another");
            return stated;
        }
        Optional<List<double[]>> results = singleResults(protocol, log.everyRow());
        Optional<Strategy> paired =
                results.filter(single -> !SortedRuns.areSorted(single)).map(single -> stated.inOrder(protocol, single));
        Optional<Experiment> state =
                paired.map(strategy -> new Experiment(protocol.withStop(strategy.stop()), Simulation.stream(0, 0)));
        if (paired.isEmpty() || PairedStop.contradictsItself(state.orElseThrow())) {
            String reason = paired.isPresent()
                    ? "the pairs have shown every group to be worse than another, so the results may drift"
                    : results.isPresent()
                            ? "the results are sorted by value, wholly or in part"
                            : "the log does not have one row for each test";
            Require.that(stated.isGuaranteed(), "{withDesign kn} cannot be run, since %s", reason);
            if (options.inOrder) {
                Message doubt = Message.of("{withInOrder} is not followed, since %s.", reason);
                notes.addAll(List.of(
                        paired.isPresent()
                                ? Note.refutation(doubt)
                                : Note.warning(
                                        Note.Kind.DATA,
                                        Message.of("%s The guarantee that needs no order is used.", doubt))));
            }
            return stated;
        }
        boolean empty =
                protocol.groups().stream().allMatch(group -> group.logged().size() == 0);
        if (options.inOrder || (empty && !stated.isGuaranteed())) {
            notes.assume(
                    Note.Kind.DATA,
                    "Each group's results are in the order in which their tests began, and are paired by that order.");
            return paired.get();
        }
        Require.that(
                stated.isGuaranteed(),
                "{withDesign kn} needs the results in the order in which their tests began; say that they are with {withInOrder}");
        boolean decides =
                paired.get().stop().isMet(state.get()) && !protocol.stop().isMet(state.get());
        Message advice = Message.of(
                "If the log lists each group's results in the order in which their tests began, {withInOrder} keeps the guarantee with far fewer tests.");
        notes.addAll(List.of(new Note(Note.Kind.METHOD, decides, advice)));
        return stated;
    }

    /** Returns each group's results in the order of the log, unless it holds totals. */
    private static Optional<List<double[]>> singleResults(Protocol protocol, Observations rows) {
        List<DoubleStream.Builder> byRow = Stream.generate(DoubleStream::builder)
                .limit(rows.groups().size())
                .toList();
        for (int row = 0; row < rows.rows(); row++) {
            if (rows.size(row) != 1 || rows.copies(row) != 1) {
                return Optional.empty();
            }
            byRow.get(rows.group(row)).add(rows.total(row));
        }
        List<double[]> results = new ArrayList<>();
        for (Contender group : protocol.groups()) {
            int place = rows.groups().indexOf(group.name());
            double[] own = (place < 0
                            ? group.logged().observations().orElse(DoubleStream.empty())
                            : byRow.get(place).build())
                    .toArray();
            if (own.length != group.logged().size()) {
                return Optional.empty();
            }
            results.add(own);
        }
        return Optional.of(results);
    }
}
