package org.seqbayes.selection.analysis;

import java.util.Collections;
import java.util.List;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.stopping.PairedStop;

/** What a plan says of its way to stop: what that assumes, and whether the runs reach it. */
record PlanNotes(
        SequentialOptions options, Protocol protocol, List<Strategy> strategies, boolean stopsEarly, Notes notes) {
    /** States how results are paired, and how ties count. */
    void stateAssumptions() {
        if (strategies.stream().anyMatch(strategy -> strategy.stop() instanceof PairedStop)) {
            notes.assume(
                    Note.Kind.METHOD,
                    "The guarantee is from paired results. The live test must keep one row for each test, in the order in which they began, and say so with {withInOrder}.");
        }
        if (options.maxError != null && PairedStop.needsNoIndifference(protocol)) {
            notes.assume(
                    Note.Kind.PLAN,
                    "Trials are paired only with no {withIndifference}. If the groups differ by far more than it, the test is shorter without it.");
        }
        if (!options.means.isEmpty() && hasTieForBest()) {
            notes.assume(Note.Kind.PLAN, "Several groups tie for the best, and to name any of them counts as right.");
        }
    }

    private boolean hasTieForBest() {
        double best = protocol.sign() > 0 ? Collections.max(options.means) : Collections.min(options.means);
        int tied = Collections.frequency(options.means, best);
        return tied > 1 && tied < options.means.size();
    }

    private void warnAtTheDeadline(List<DesignFigures> figures, List<String> capped) {
        if (stopsEarly && !capped.isEmpty()) {
            notes.warn(
                    Note.Kind.PLAN,
                    "Many runs reach the deadline%s before they can stop (%s), and choose the leader then.",
                    options.budget == null ? "" : " or the budget",
                    Words.and(capped));
        }
        if (options.budget == null
                && options.target == null
                && figures.stream().anyMatch(design -> design.expectedCost().value() > protocol.budget() / 2)) {
            notes.warn(
                    Note.Kind.PLAN,
                    "With no {withBudget}, a run is cut off at a cost of %s, which some may reach before the deadline.",
                    protocol.budget());
        }
    }

    /** Warns if many runs reach the budget or the deadline before they can stop. */
    void warnOfCap(List<DesignFigures> figures) {
        List<String> capped = figures.stream()
                .filter(design -> design.reachesCap().value() > 0.1)
                .map(design -> (design.reachesCap().value() == 1 ? "all" : Words.percent(design.reachesCap())) + " for "
                        + design.name())
                .toList();
        if (options.deadline != null) {
            warnAtTheDeadline(figures, capped);
        } else if (stopsEarly && !capped.isEmpty()) {
            notes.warn(
                    Note.Kind.PLAN,
                    "Many runs reach the cap of %s before they can stop (%s), so the figures depend on it. Raise {withBudget}%s.",
                    protocol.budget(),
                    Words.and(capped),
                    Message.of(
                            strategies.stream()
                                                    .anyMatch(strategy ->
                                                            strategy.level().isPresent())
                                            && options.indifference == null
                                    ? ", or give {withIndifference} so that near ties end"
                                    : ""));
        }
    }
}
