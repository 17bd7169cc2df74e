package org.seqbayes.selection.masked;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedFit;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Snapshot;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.Words;

/** What is said of a masked analysis. */
final class MaskedNotes {
    /** How far a Wald limit may fall short of Wilson's, as a share of the width of Wilson's. Rare failures need about 40 to keep this. */
    private static final double MOST_SHORTFALL = 0.1;

    private MaskedNotes() {}

    static void bounds(Notes notes, MaskedLifetimes data, MaskedEstimator estimator, List<MinimaxChoice> choices) {
        List<String> inside = choices.stream()
                .map(MinimaxChoice::snapshot)
                .filter(snapshot -> snapshot.groups().stream().anyMatch(Unreliability::limitsInsideBounds))
                .map(Snapshot::time)
                .sorted()
                .map(Words::of)
                .toList();
        if (!inside.isEmpty()) {
            notes.warn(
                    Note.Kind.METHOD,
                    "At %s some confidence limits lie inside the masking bounds, and so understate what is unknown; such a group is never called good.",
                    Words.and(inside));
        }
        if (estimator.interval().equals(Optional.of(MaskedEstimator.Interval.WALD))) {
            narrowWaldLimits(notes, data, estimator.confidence(), choices);
        }
        Lifetimes all = data.lifetimes();
        notes.assume(
                Note.Kind.DATA,
                "The file has %s and %s.",
                Words.count((double) all.failures(), "failure"),
                Words.count((double) all.survivors(), "survivor"));
        String confidence = Words.level(estimator.confidence());
        if (estimator.isSeries()) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Components are independent and in series. The bounds are Kaplan–Meier estimates, with %s beta-product limits around them; they assume nothing about the masking.",
                    confidence);
        } else {
            notes.assume(
                    Note.Kind.MODEL,
                    "Each row is a draw from one population; for systems of components use {scheme series}. The limits are %s %s limits, centred between the bounds.",
                    confidence,
                    estimator.interval().orElseThrow() == MaskedEstimator.Interval.WALD ? "Wald" : "Wilson");
        }
        notes.assume(
                Note.Kind.METHOD,
                "The choice is the smallest upper limit; each limit holds for one group at one time. Two are shown to differ when their limits%s do not overlap, and no fit ranks them the other way.",
                estimator.isSeries() ? "" : ", moved out from the centre to the bounds,");
    }

    /** Wald's limits fail in small samples and near 0 or 1, where Wilson's hold, so they are checked against Wilson's. */
    private static void narrowWaldLimits(
            Notes notes, MaskedLifetimes data, double confidence, List<MinimaxChoice> choices) {
        List<Double> times =
                choices.stream().map(choice -> choice.snapshot().time()).toList();
        List<Snapshot> wilson = MaskedEstimator.samples(MaskedEstimator.Interval.WILSON)
                .withConfidence(confidence)
                .at(data, times);
        Set<String> names = new LinkedHashSet<>();
        Set<Double> narrowAt = new TreeSet<>();
        for (int look = 0; look < times.size(); look++) {
            List<Unreliability> groups = choices.get(look).snapshot().groups();
            for (int group = 0; group < groups.size(); group++) {
                if (fallsShort(groups.get(group), wilson.get(look).groups().get(group))) {
                    names.add(groups.get(group).name());
                    narrowAt.add(times.get(look));
                }
            }
        }
        if (!names.isEmpty()) {
            notes.warn(
                    Note.Kind.METHOD,
                    "At %s Wald's limits for %s are too narrow: with few units, few failures or few survivors they hold far less often than stated. Use {withInterval wilson}.",
                    Words.and(narrowAt.stream().map(Words::of).toList()),
                    Words.and(List.copyOf(names)));
        }
    }

    private static boolean fallsShort(Unreliability wald, Unreliability wilson) {
        double shortfall = Math.max(wilson.upper() - wald.upper(), wald.lower() - wilson.lower());
        return shortfall > MOST_SHORTFALL * (wilson.upper() - wilson.lower());
    }

    static void disagreement(Notes notes, MaskedFit fit, List<MinimaxChoice> choices) {
        Map<String, List<String>> times = new LinkedHashMap<>();
        for (MinimaxChoice choice : choices) {
            double time = choice.snapshot().time();
            List<String> ahead = new FittedOrder(Optional.of(fit), time).aheadOf(choice.selected());
            if (!ahead.isEmpty()) {
                String order =
                        Words.and(ahead) + " more reliable than the minimax choice, " + Words.and(choice.selected());
                times.computeIfAbsent(order, key -> new ArrayList<>()).add(Words.of(time));
            }
        }
        times.forEach((order, at) -> notes.warn(
                Note.Kind.EVIDENCE,
                "At %s the fit makes %s. The fit trusts its model and shares out masked failures; the choice guards against the worst case.",
                Words.and(at),
                order));
    }

    static void fit(Notes notes, MaskedFit fit) {
        for (MaskedFit.Component component : fit.components()) {
            if (!component.inseparableFrom().isEmpty()) {
                notes.warn(
                        Note.Kind.EVIDENCE,
                        "The data cannot tell %s from %s, so it has no estimate.",
                        component.name(),
                        Words.and(component.inseparableFrom()));
            } else if (component.status() == MaskedFit.Status.NO_FAILURES) {
                notes.warn(
                        Note.Kind.EVIDENCE,
                        "The fit blames no failure on %s, so its parameters have no standard error or estimate beyond a rate of 0.",
                        component.name());
            } else if (component.status() != MaskedFit.Status.ESTIMATED) {
                notes.warn(Note.Kind.EVIDENCE, "The data do not settle the parameters of %s.", component.name());
            }
        }
        notes.assume(
                Note.Kind.MODEL,
                "The fit assumes that the true cause is always a candidate, and that a set of candidates is as likely"
                        + " to be reported whichever of them failed. Its standard errors come from the observed information.");
    }

    /** Of the numbers of failures that the masking allows a cause, the one nearest to what its prior expects is checked. */
    static void priorConflict(Notes notes, MaskedLifetimes data, Map<String, LifetimeBelief> priors) {
        double time = data.lifetimes().totalTime();
        Map<String, Statistic> kindest = new LinkedHashMap<>();
        priors.forEach((cause, prior) -> {
            double expected = Math.rint(time / prior.distribution().quantile(0.5));
            double failures = Math.min(
                    Math.max(expected, (double) data.certainFailures(cause)), (double) data.possibleFailures(cause));
            kindest.put(cause, new Statistic(failures, time));
        });
        PriorCheck.warn(notes, priors, kindest);
    }
}
