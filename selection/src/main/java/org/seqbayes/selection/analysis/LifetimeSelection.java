package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.MeasurementCheck;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.censoring.models.WeibullSample;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Statistic;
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
import org.seqbayes.selection.models.CensoredLikelihood;

/** One selection from single lifetimes: the model, the early rule, the classical rules and the model check. */
final class LifetimeSelection {
    private static final double USUAL_CONFIDENCE = 0.9;

    private final DataSource source;
    private final SelectionOptions options;
    private final BayesRule rule;
    private final LifetimeModel lifetimes;
    private final boolean exponential;
    private final boolean weibull;
    private final Notes notes = new Notes();
    private final boolean repairLog;
    private final boolean lateEntry;
    private final Map<String, Lifetimes> data;

    LifetimeSelection(DataSource source, SelectionOptions options) {
        this.options = options;
        rule = options.rule;
        this.source = source;
        lifetimes = options.lifetimes();
        exponential = lifetimes.equals(LifetimeModel.exponential());
        weibull = LifetimeModels.isWeibull(lifetimes);
        if (!weibull) {
            LifetimeModels.requireShape(lifetimes);
        }
        LifeLog log = (options.censorAt == null ? source : source.censoredAt(options.censorAt))
                .lifetimes()
                .noting(notes::addAll);
        SelectionNotes.requireGroups(source, log.lifetimes().keySet());
        repairLog = log.repairLog();
        lateEntry = log.lateEntry();
        if (options.now != null) {
            log.requireAges("{withNow}");
        }
        if (!exponential && (!weibull || repairLog)) {
            log.requireAges("{withModel " + lifetimes.name() + "}" + (weibull ? " with a repair log" : ""));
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
        if (weibull && lateEntry) {
            return new InspectionSelection(source, options).run();
        }
        Map<String, Prior> priors = StatedPriors.ofLifetimes(data.keySet(), options, notes);
        Optional<UnknownShape> fit = lifetimes.needsShape() ? Optional.of(unknownShape(priors)) : Optional.empty();
        Map<String, LifeModel> models = fit.isPresent() ? Map.of() : models(priors);
        Selection selection = fit.map(UnknownShape::selection).orElseGet(() -> rule.select(data, models));
        Optional<EarlyRule.Monitor> monitor = earlyRule(models);
        SelectionNotes.method(notes, rule);
        LifetimeModel fitted =
                fit.map(found -> lifetimes.withShape(found.meanShape())).orElse(lifetimes);
        StatedPriors.check(
                priors,
                priors.values().stream().allMatch(this::isConjugate),
                name -> seen(Objects.requireNonNull(data.get(name)), Objects.requireNonNull(priors.get(name)), fitted),
                notes);
        if (options.shape == null && !repairLog) {
            MeasurementCheck.warn(notes, data.values());
        }
        SelectionNotes.extrapolation(
                notes,
                selection,
                lifetimes,
                data.values().stream().mapToDouble(Lifetimes::lastTime).max().orElse(0));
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
        PriorReliance reliance = reliance(fitted);
        Function<String, Distribution> givenShape =
                fit.isEmpty() ? name -> selection.group(name).posterior() : atShape(fitted, priors);
        boolean restsOnPrior = SelectionNotes.doubts(
                notes,
                selection,
                reliance,
                Optional.ofNullable(priors.get(selection.selected().get(0)))
                        .filter(prior -> LifetimeModels.power(fitted).isPresent() || !isConjugate(prior))
                        .flatMap(Prior::belief),
                reliance.placedByPrior(selection, LifetimeModels.power(fitted).orElse(1), givenShape));
        return new SelectionResult(
                        rule,
                        selection,
                        restsOnPrior,
                        Quantity.MEAN_LIFE,
                        Maps.transformValues(data, Lifetimes::statistic),
                        Optional.of(findings),
                        notes.toList())
                .withBeliefs(Quantity.MEAN_LIFE.toString(), StatedPriors.onMeanLife(priors, options))
                .withLives(ages().map(ages -> new GroupLives(ages, fitted, findings.shape())));
    }

    /** Returns each group's mean life if the shape that was estimated were known. */
    private Function<String, Distribution> atShape(LifetimeModel fitted, Map<String, Prior> priors) {
        LifeModel usual = priors.isEmpty() ? LifeModel.byDefault(data.values(), fitted) : null;
        return name -> (usual == null ? model(Objects.requireNonNull(priors.get(name)), fitted) : usual)
                .meanLife(Objects.requireNonNull(data.get(name)));
    }

    /** With late entry the data are times on test, so the ages are read apart; a repair log then has none. */
    private Optional<Map<String, Inspections>> ages() {
        if (!lateEntry) {
            return Optional.of(Maps.transformValues(data, Inspections::of));
        }
        return repairLog
                ? Optional.empty()
                : Optional.of((options.censorAt == null ? source : source.censoredAt(options.censorAt))
                        .inspections()
                        .data());
    }

    private UnknownShape unknownShape(Map<String, Prior> priors) {
        UnknownShape fit = priors.isEmpty()
                ? UnknownShape.of(rule, data)
                : UnknownShape.of(rule, data, StatedPriors.atEveryShape(priors));
        SelectionNotes.unknownShape(notes, fit, priors);
        return fit;
    }

    /** Returns a group's data on the scale of its prior: exactly on a clock, and otherwise roughly. */
    private Statistic seen(Lifetimes group, Prior prior, LifetimeModel model) {
        if (!isConjugate(prior) && !LifetimeModels.isExponential(model)) {
            return new CensoredLikelihood(model, List.of(group)).equivalent();
        }
        DoubleUnaryOperator clock = model.clock().orElseThrow();
        double total = group.entries().stream()
                .mapToDouble(
                        entry -> (double) (entry.failures() + entry.survivors()) * clock.applyAsDouble(entry.time()))
                .sum();
        return new Statistic((double) group.failures(), Math.min(total, 1e300));
    }

    private PriorReliance reliance(LifetimeModel model) {
        OptionalDouble power = LifetimeModels.power(model);
        if (power.isPresent()) {
            return PriorReliance.ofLifetimes(data, power.getAsDouble(), rule.goal());
        }
        return new PriorReliance(
                ImmutableMap.copyOf(Maps.transformValues(
                        data, group -> new CensoredLikelihood(model, List.of(group)).equivalent())),
                true,
                rule.goal());
    }

    private Map<String, LifeModel> models(Map<String, Prior> stated) {
        notes.assume(
                Note.Kind.MODEL, "Lifetimes are %s%s.", LifetimeModels.describe(lifetimes), whereThePriorIs(stated));
        if (stated.isEmpty()) {
            LifeModel usual = LifeModel.byDefault(data.values(), lifetimes);
            SelectionNotes.defaultPrior(notes);
            return Maps.toMap(data.keySet(), name -> usual);
        }
        notes.priorsInWords(stated);
        return ImmutableMap.copyOf(Maps.transformValues(stated, prior -> model(prior, lifetimes)));
    }

    private String whereThePriorIs(Map<String, Prior> stated) {
        if (exponential) {
            return "";
        }
        long conjugate = stated.values().stream().filter(this::isConjugate).count();
        if (conjugate == 0 && !(weibull && stated.isEmpty())) {
            return ", and the prior is on the mean life";
        }
        String scale = weibull ? "scale^shape" : "the mean on the clock that makes them exponential";
        return conjugate == stated.size()
                ? ", and the prior is on " + scale
                : ". An inverse-gamma prior is on " + scale + ", and any other on the mean life";
    }

    private boolean isConjugate(Prior prior) {
        return (weibull || lifetimes.clock().isPresent()) && prior.density().isEmpty();
    }

    private LifeModel model(Prior prior, LifetimeModel model) {
        if (!isConjugate(prior)) {
            return LifeModel.of(
                    model,
                    prior.density().orElseGet(() -> prior.belief().orElseThrow().distribution()));
        }
        return prior.belief().orElseThrow() instanceof Mixture mixture
                ? LifeModel.ofMixture(model, mixture)
                : LifeModel.conjugate(model, prior.lifetimeBelief());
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
        if (!weibull && lifetimes.clock().isEmpty()) {
            needs.add("lifetimes that a change of time makes exponential");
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

    private Optional<ExponentialCheck> checkModel() {
        if (!exponential && !weibull) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The %s model is taken as given, and is not checked against the data.",
                    lifetimes.name());
            if (lifetimes.clock().isEmpty() && WeibullSample.anyFailedAtZero(data.values())) {
                notes.warn(
                        Note.Kind.DATA,
                        "A failure at time 0 counts as left-censored at the resolution of its group's times.");
            }
            return Optional.empty();
        }
        Optional<ExponentialCheck> found =
                ModelCheck.of(data.values()).map(plain -> ExponentialCheck.of(plain, data.values()));
        if (found.isEmpty()) {
            notes.assume(Note.Kind.UNAVAILABLE, "There are too few distinct failure times to check the model.");
            return found;
        }
        ExponentialCheck check = found.get();
        if (weibull && lifetimes.shape().isPresent()) {
            ShapeTest.warnIfRejected(
                    data.values(),
                    lifetimes.shape().getAsDouble(),
                    "so the probabilities may be far off. Leave out {withShape} to integrate it out.",
                    notes);
        }
        if (!weibull) {
            check.note(notes);
        }
        check.plain()
                .resolution()
                .ifPresent(resolution -> notes.assume(
                        Note.Kind.DATA,
                        "Where the shape is estimated, a failure at time 0 counts as left-censored at %s, the data's resolution.",
                        resolution));
        return found;
    }
}
