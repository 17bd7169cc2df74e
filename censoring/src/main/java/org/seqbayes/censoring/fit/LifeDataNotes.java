package org.seqbayes.censoring.fit;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** What is said of a fit: its model and prior, and why its answers may not hold. */
final class LifeDataNotes {
    /** An age this many times the greatest seen, or a share this many times less than one unit's, lies beyond the data. */
    static final double BEYOND = 1.5;

    private final LifeDataOptions options;
    private final LotModel model;
    private final Notes notes;

    LifeDataNotes(LifeDataOptions options, LotModel model, Notes notes) {
        this.options = options;
        this.model = model;
        this.notes = notes;
    }

    void add(List<Lot> lots, List<ModelComparison> models) {
        method(lots);
        compare(models);
        Double shape = model.shape();
        if (shape != null && model.distribution() == LifeDistribution.WEIBULL) {
            ShapeTest.warnIfRejected(
                    lots.stream()
                            .map(Lot::data)
                            .filter(Inspections::isExact)
                            .map(Inspections::exact)
                            .toList(),
                    shape,
                    "so the figures may be far off.",
                    notes);
        }
        warn(
                lots,
                Lot::hingesOnRange,
                Note.Kind.PRIOR,
                "The data%s leave the shape near an end of its range, so the limits hinge on that range; give {withShape} or {withShapePrior} if you know more.");
        warn(
                lots,
                lot -> lot.scale().median().isEmpty(),
                Note.Kind.EVIDENCE,
                "The data%s hold no failure, so they give only lower limits, which rest wholly on the model and its shape.");
        warn(
                lots,
                LifeDataNotes::allEnteredLate,
                Note.Kind.MODEL,
                "No unit%s was watched from new, so the share that fails before the first entry rests wholly on the model.");
        if (!models.isEmpty() || model.distribution() != LifeDistribution.EXPONENTIAL) {
            extrapolations(lots);
        }
        if (options.forecast != null) {
            forecast(lots, options.forecast);
        }
        if (lots.stream().anyMatch(lot -> lot.data().exact().failuresAt(0) > 0)) {
            notes.assume(Note.Kind.DATA, "A failure at time 0 counts as failed by the data's resolution.");
        }
    }

    private void forecast(List<Lot> lots, double horizon) {
        notes.assume(
                Note.Kind.PLAN,
                "In the forecast each survivor runs for a further %s from the age at which it was last seen, and none is replaced.",
                horizon);
        warn(
                lots,
                lot -> !options.byCause && lot.forecast().isEmpty(),
                Note.Kind.UNAVAILABLE,
                "With no failure, the data%s give no forecast; that needs {withPrior}.");
        warn(
                lots,
                lot -> lot.data().exact().survivors() > 0
                        && lot.data().lastTime() + horizon > BEYOND * lot.data().lastTime(),
                Note.Kind.MODEL,
                "The forecast%s reaches far beyond the age of the oldest unit, and rests on the model.");
    }

    void addModel() {
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are %s%s, and each %s.",
                model,
                model.shape() != null && model.hasShape() ? " with shape " + Words.of(model.shape()) : "",
                options.byCause
                        ? "mode is fitted with the others' failures as survivors. The modes are independent, and a unit fails with the first"
                        : "group is fitted on its own");
    }

    private void method(List<Lot> lots) {
        addModel();
        new DefaultPriorNotes(options, model, notes).add(lots);
        notes.assume(
                Note.Kind.METHOD,
                "Estimates are posterior medians, by quadrature. %s",
                options.oneSided
                        ? "Each lower limit has " + Words.level(options.confidence) + " of the probability above it."
                        : "Limits hold " + Words.level(options.confidence) + " of the probability, with equal tails.");
    }

    private void compare(List<ModelComparison> models) {
        List<String> plausible = models.stream()
                .filter(other -> other.isPlausibleAmong(models))
                .map(other -> title(other.distribution()))
                .toList();
        for (ModelComparison used : models) {
            if (used.distribution() == model.distribution() && !used.isPlausibleAmong(models)) {
                LifeDistribution best = models.get(0).distribution();
                notes.warn(
                        Note.Kind.MODEL,
                        "The %s model fits clearly better than the %s (by %s in AIC), so the figures may be far off. Try {withModel %s}.",
                        best,
                        model,
                        Numbers.rounded(used.aicGap(), 2),
                        Words.name(best));
            }
        }
        if (plausible.size() > 1) {
            notes.assume(
                    Note.Kind.MODEL,
                    "The data cannot tell the %s models apart; these differ most beyond the data.",
                    Words.and(plausible));
        }
    }

    private String title(LifeDistribution compared) {
        return compared == LifeDistribution.OTHER ? model.toString() : compared.toString();
    }

    private void extrapolations(List<Lot> lots) {
        for (double mission : options.missions) {
            warn(
                    lots,
                    lot -> mission > BEYOND * lot.data().lastTime(),
                    Note.Kind.MODEL,
                    "The reliability at " + Words.of(mission)
                            + "%s is an extrapolation far beyond the oldest unit, and rests on the model.");
        }
        for (double percent : options.percentiles(model)) {
            warn(
                    lots,
                    lot -> isBeyondTheData(lot, percent),
                    Note.Kind.MODEL,
                    "The B" + Words.of(percent)
                            + " life%s is an extrapolation beyond the failures that were seen, and rests on the model.");
            warn(
                    lots,
                    lot -> precedesEveryEntry(lot, percent),
                    Note.Kind.MODEL,
                    "The B" + Words.of(percent)
                            + " life%s precedes every age at entry, so no unit was watched at that age, and its limits may hold far less often than they say.");
        }
    }

    /** If every unit came under observation late, nothing was seen of the ages before, and every share of the whole lot rests on them. */
    private static boolean allEnteredLate(Lot lot) {
        return lot.data().entries().units() == lot.data().units();
    }

    private static boolean precedesEveryEntry(Lot lot, double percent) {
        Estimate life = Objects.requireNonNull(lot.percentiles().get(percent));
        return allEnteredLate(lot)
                && life.median().orElse(life.lower())
                        < lot.data().entries().entries().get(0).time();
    }

    private static boolean isBeyondTheData(Lot lot, double percent) {
        double life =
                Objects.requireNonNull(lot.percentiles().get(percent)).median().orElse(0);
        return life > BEYOND * lot.data().lastTime()
                || 2 * BEYOND * (double) lot.data().units() * percent / 100 < 1;
    }

    /** Warns once for all the groups that a doubt applies to. The template takes " of A and B", or nothing for a single group. */
    private void warn(List<Lot> lots, Predicate<Lot> doubt, Note.Kind kind, String template) {
        List<String> names = lots.stream().filter(doubt).map(Lot::name).toList();
        if (!names.isEmpty()) {
            notes.warn(kind, template, lots.size() == 1 ? "" : " of " + Words.and(names));
        }
    }
}
