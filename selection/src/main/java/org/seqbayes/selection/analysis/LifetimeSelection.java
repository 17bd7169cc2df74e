package org.seqbayes.selection.analysis;

import org.seqbayes.core.Mixture;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.ClassicalChoices;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.LifeModel;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.ModelCheck;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.UnknownShape;

/** One selection from single lifetimes: the model, the early rule, the classical rules and the model check. */
final class LifetimeSelection {
    private static final double USUAL_CONFIDENCE = 0.9;

    /** A mean life this many times the longest time observed is an extrapolation. */
    private static final double FAR_BEYOND = 100;

    private final SelectionOptions options;
    private final BayesRule rule;
    private final boolean weibull;
    private final Notes notes = new Notes();
    private final boolean repairLog;
    private final boolean lateEntry;
    private final Map<String, Lifetimes> data;

    LifetimeSelection(DataSource source, SelectionOptions options) {
        this.options = options;
        rule = options.rule;
        weibull = options.model == SelectionAnalysis.Model.WEIBULL;
        if (!weibull) {
            Require.unused("withShape", options.shape, "without {withModel weibull}");
        }
        LifeLog log = (options.censorAt == null ? source : source.censoredAt(options.censorAt))
                .lifetimes()
                .noting(notes::addAll);
        SelectionNotes.requireGroups(source, log.lifetimes().keySet());
        repairLog = log.repairLog();
        lateEntry = log.lateEntry();
        if (weibull || options.now != null) {
            log.requireAges(weibull ? "{withModel weibull}" : "{withNow}");
        }
        Double now = options.now;
        if (repairLog) {
            Require.unused("withNow", now, "with a repair log; {withCensorAt} cuts it at a time");
        }
        data = now == null
                ? log.lifetimes()
                : ImmutableMap.copyOf(Maps.transformValues(
                        log.lifetimes(), group -> group.censoredAt(Require.nonNegative("now", now))));
    }

    SelectionResult run() {
        Map<String, Prior> priors = StatedPriors.ofLifetimes(data.keySet(), options, notes);
        Optional<UnknownShape> fit =
                weibull && options.shape == null ? Optional.of(unknownShape(priors)) : Optional.empty();
        Map<String, LifeModel> models = fit.isPresent() ? Map.of() : models(priors);
        Selection selection = fit.map(UnknownShape::selection).orElseGet(() -> rule.select(data, models));
        Optional<EarlyRule.Monitor> monitor = earlyRule(models);
        SelectionNotes.method(notes, rule);
        StatedPriors.check(priors, data, fit.map(UnknownShape::meanShape).orElse(Objects.requireNonNullElse(options.shape, 1.0)), notes);
warnOfExtrapolation(selection);
        double confidence = Objects.requireNonNullElse(options.confidence, USUAL_CONFIDENCE);
        ClassicalChoices classical = classical(confidence);
        LifetimeFindings findings = new LifetimeFindings(
                data,
                Optionals.of(options.censorAt),
                Optionals.of(options.now),
                fit.map(found -> new LifetimeFindings.Shape(found.meanShape(), found.lowestShape())),
                monitor,
                classical,
                confidence,
                checkModel());
        boolean restsOnPrior = SelectionNotes.doubts(
                notes,
                selection,
                PriorReliance.ofLifetimes(
                        data,
                        fit.map(UnknownShape::meanShape).orElse(Objects.requireNonNullElse(options.shape, 1.0)),
                        rule.goal()),
                Optional.ofNullable(priors.get(selection.selected().get(0))).flatMap(Prior::belief));
        return new SelectionResult(
                rule,
                selection,
                restsOnPrior,
                Quantity.MEAN_LIFE,
                Maps.transformValues(data, Lifetimes::statistic),
                Optional.of(findings),
                notes.toList());
    }

    private Map<String, LifeModel> models(Map<String, Prior> stated) {
        double shape = options.shape == null ? 1 : Require.positive("shape", options.shape);

        notes.assume(
                Note.Kind.MODEL,
                weibull
                        ? "Lifetimes are Weibull with shape %s, and the prior is on scale^shape."
                        : "Lifetimes are exponential.",
                shape);
        if (stated.isEmpty()) {
            LifeModel usual = LifeModel.byDefault(data.values(), shape);
            SelectionNotes.defaultPrior(notes);
            return Maps.toMap(data.keySet(), name -> usual);
        }
        notes.priorsInWords(stated);
        return ImmutableMap.copyOf(Maps.transformValues(stated, prior -> model(prior, shape)));
    }

    private LifeModel model(Prior prior, double shape) {
if (prior.belief().orElse(null) instanceof Mixture mixture) { return LifeModel.ofMixture(shape, mixture); }
        if (weibull) {
            return LifeModel.weibull(shape, prior.lifetimeBelief());
        }
        return prior.density()
                .map(LifeModel::exponential)
                .orElseGet(() -> LifeModel.exponential(prior.lifetimeBelief()));
    }

    private UnknownShape unknownShape(Map<String, Prior> priors) {
        UnknownShape fit = priors.isEmpty()
                ? UnknownShape.of(rule, data)
                : UnknownShape.of(rule, data, Maps.transformValues(priors, Prior::lifetimeBelief));
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are Weibull with one shape, log-uniform from %s to 50 beforehand; its posterior mean is %s. The range starts at 0.05, or above the shapes that the data rule out or that make a mean life infinite.",
                fit.lowestShape(),
                fit.meanShape());
        if (priors.isEmpty()) {
            SelectionNotes.defaultPrior(notes);
        } else {
            notes.priorsInWords(priors);
            notes.assume(
                    Note.Kind.PRIOR, "That prior is on scale^shape at every shape, so it depends on the time unit.");
        }
        if (fit.limitedByPrior()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "The shape's prior range, %s to 50, affects the result: the data leave the shape near an end, or the mean lives hinge on the smallest shapes. Give {withShape} if you know it, or choose by {withLoss zero-one}.",
                    fit.lowestShape());
        }
        return fit;
    }

    private Optional<EarlyRule.Monitor> earlyRule(Map<String, LifeModel> models) {
        Double end = options.censorAt;
        List<String> needs = new ArrayList<>();
        if (end == null) {
            needs.add("the end of the test ({withCensorAt})");
        }
        if (options.priors.isEmpty()) {
            needs.add("a prior fixed before the test ({withPrior})");
        }
        if (!rule.loss().equals(Loss.LINEAR)) {
            needs.add("the linear loss");
        }
        if (models.isEmpty() || repairLog) {
            needs.add(repairLog ? "units that are not repaired" : "a known shape ({withShape})");
        }
        if (lateEntry) {
            needs.add("units that all start at age 0");
        }
        if (end == null || !needs.isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "There are no elimination times, because the early rule needs %s.",
                    Message.of(Words.and(needs)));
            return Optional.empty();
        }
        double now = options.now == null ? end : Math.min(options.now, end);
        long withdrawn = data.values().stream()
                .flatMap(group -> group.entries().stream())
                .filter(entry -> entry.time() < now)
                .mapToLong(Lifetimes.Entry::survivors)
                .sum();
        if (withdrawn > 0) {
            notes.warn(
                    Note.Kind.DATA,
                    "%s last seen before %s count as withdrawn; if they are still running, give {withNow} with the time of the log.",
                    Words.count((double) withdrawn, "survivor"),
                    now);
        }
        return Optional.of(EarlyRule.of(models, end).withGoal(rule.goal()).replay(data, now));
    }

    private void warnOfExtrapolation(Selection selection) {
        double longest =
                data.values().stream().mapToDouble(Lifetimes::lastTime).max().orElse(0);
        if (weibull && selection.group(selection.selected().get(0)).posterior().mean() > FAR_BEYOND * longest) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The mean lives lie far beyond the longest time observed, %s, so they rest on the Weibull model and say little; the probabilities of being best do not extrapolate.",
                    longest);
        }
    }

    private ClassicalChoices classical(double confidence) {
        ClassicalChoices choices = ClassicalChoices.of(data, rule.goal(), confidence);
        if (!choices.subsetGuaranteed()) {
            notes.assume(
                    Note.Kind.METHOD,
                    "Gupta's guarantee does not apply, because the groups were not all stopped at the same number of failures.");
        }
        if (data.values().stream().map(Lifetimes::units).distinct().count() > 1) {
            notes.assume(Note.Kind.METHOD, "Counting failures is not fair here, because the groups differ in size.");
        }
        return choices;
    }

    private Optional<ModelCheck> checkModel() {
        Optional<ModelCheck> found = ModelCheck.of(data.values());
        if (found.isEmpty()) {
            notes.assume(Note.Kind.UNAVAILABLE, "There are too few distinct failure times to check the model.");
            return found;
        }
        ModelCheck check = found.get();
        if (LifetimeFindings.rejects(check) && !weibull) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The exponential model is rejected (Weibull shape %s, p = %s), so the probabilities may be far off. Use {withModel weibull}, with {withShape} if that is known.",
                    check.weibullShape(),
                    check.pValue());
        }
        check.resolution()
                .ifPresent(resolution -> notes.assume(
                        Note.Kind.DATA,
                        "Where the shape is estimated, a failure at time 0 counts as left-censored at %s, the data's resolution.",
                        resolution));
        return found;
    }
}
