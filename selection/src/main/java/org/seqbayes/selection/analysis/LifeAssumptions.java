package org.seqbayes.selection.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** Says what a selection of lifetimes assumes: the model, the priors and the scale of the loss. */
record LifeAssumptions(LifeRanking ranking, Map<String, Prior> priors, SelectionOptions options, Notes notes) {
    void state(List<String> names) {
        LifetimeModel model = options.lifetimes();
        boolean separate = options.shapes == Shapes.SEPARATE;
        List<String> borrowing = IntStream.range(0, names.size())
                .filter(group -> !ranking.showsShape(group))
                .mapToObj(names::get)
                .toList();
        if (separate) {
            separateShapes(model, borrowing);
        } else if (model.needsShape()) {
            commonShape(model);
        } else {
            notes.assume(
                    Note.Kind.MODEL, "Lifetimes are %s%s.", LifetimeModels.describe(model), whereThePriorIs(model));
        }
        if (!priors.isEmpty()) {
            statePriors();
        } else if (!separate || !borrowing.isEmpty()) {
            SelectionNotes.defaultPrior(notes);
        }
        if (model.needsShape() && priors.values().stream().anyMatch(prior -> StatedPriors.isConjugate(prior, model))) {
            notes.assume(
                    Note.Kind.PRIOR,
                    "That prior is on %s at every shape, so it depends on the time unit.",
                    clockMean(model));
        }
        SelectionNotes.method(notes, options.rule);
        if (!ranking.isOnMeans()) {
            notes.assume(
                    Note.Kind.METHOD,
                    "Estimates are posterior medians. The loss is on the logarithm of %s, so a gap of 0.1 is one of about 10 %%.",
                    separate && options.mission != null ? "the cumulative hazard at the mission" : "a life");
        }
        if (!separate && !options.lifeEstimand().equals(LifeEstimand.mean()) && model.needsShape()) {
            notes.assume(
                    Note.Kind.MODEL,
                    "With one shape, the group with the longest mean life also has the best %s.",
                    options.lifeEstimand().name());
        }
    }

    /** States what a plan draws its true lives from. */
    void stateBeforeData() {
        LifetimeModel model = options.lifetimes();
        if (model.needsShape()) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Lifetimes are %s%s. The %s is drawn %s, and lies from %s to %s nine times in ten.",
                    LifetimeModels.title(model),
                    whereThePriorIs(model),
                    LifetimeModels.shapeName(model),
                    options.shapes == Shapes.SEPARATE ? "for each group" : "once for all groups",
                    Numbers.rounded(ranking.common().shape().quantile(0.05), 3),
                    Numbers.rounded(ranking.common().shape().quantile(0.95), 3));
        } else {
            notes.assume(
                    Note.Kind.MODEL, "Lifetimes are %s%s.", LifetimeModels.describe(model), whereThePriorIs(model));
        }
        statePriors();
    }

    /** A prior on a life has been stated in the user's terms. */
    private void statePriors() {
        if (Set.copyOf(priors.values()).size() > 1
                || priors.values().iterator().next().percentilesOfLife().isEmpty()) {
            notes.priorsInWords(priors);
        }
    }

    private void separateShapes(LifetimeModel model, List<String> borrowing) {
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are %s, and each group has a shape of its own, with %s.",
                LifetimeModels.title(model),
                options.shapePrior == null ? "the default prior for one lot" : "the prior " + options.shapePrior);
        if (!borrowing.isEmpty()) {
            notes.warn(
                    Note.Kind.MODEL,
                    "It takes two failures to show a shape, so the common one is kept for %s.",
                    SelectionNotes.groups(borrowing));
        }
    }

    private void commonShape(LifetimeModel model) {
        LifePosterior posterior = ranking.common();
        double lowest = posterior.shape().lowest();
        double highest = Math.exp(ShapePrior.flat(model).to());
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are %s with one %s, %s beforehand; its posterior mean is %s.%s",
                LifetimeModels.title(model),
                LifetimeModels.shapeName(model),
                options.shapePrior == null
                        ? Words.fill("log-uniform from %s to %s", lowest, highest)
                        : options.shapePrior,
                posterior.shape().mean(),
                ranking.isOnMeans()
                        ? " The range starts at 0.05, or above the shapes that the data rule out or that make a mean life infinite."
                        : "");
        if (posterior.hingesOnRange() || (ranking.isOnMeans() && posterior.meansHingeOnLowestShape())) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "The shape's prior range, %s to %s, affects the result: the data leave the shape near an end%s. Give {withShape} if you know it, or {withShapePrior}%s.",
                    lowest,
                    highest,
                    ranking.isOnMeans() ? ", or the mean lives hinge on the smallest shapes" : "",
                    Message.of(ranking.isOnMeans() ? ", or rank by {withPercentile}" : ""));
        }
    }

    private String whereThePriorIs(LifetimeModel model) {
        if (model.equals(LifetimeModel.exponential())
                || priors.values().stream()
                        .anyMatch(prior -> !prior.percentilesOfLife().isEmpty())) {
            return "";
        }
        long conjugate = priors.values().stream()
                .filter(prior -> StatedPriors.isConjugate(prior, model))
                .count();
        if (conjugate == 0 && !(LifetimeModels.isWeibull(model) && priors.isEmpty())) {
            return ", and the prior is on the mean life";
        }
        return conjugate == priors.size()
                ? ", and the prior is on " + clockMean(model)
                : ". An inverse-gamma prior is on " + clockMean(model) + ", and any other on the mean life";
    }

    private static String clockMean(LifetimeModel model) {
        return LifetimeModels.isWeibull(model) ? "scale^shape" : "the mean on the clock that makes them exponential";
    }
}
