package org.seqbayes.selection.analysis;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.MeasurementCheck;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.ClassicalChoices;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.LifeModel;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.ModelCheck;

/** What needs exact times from a selection's lives: the early rule, the classical rules and the check that is printed beside them. */
final class ExactTimeRules {
    private static final double USUAL_CONFIDENCE = 0.9;

    private final LifeLog log;
    private final Map<String, Lifetimes> data;
    private final SelectionOptions options;
    private final LifetimeModel model;
    private final Notes notes;

    ExactTimeRules(LifeLog log, SelectionOptions options, Notes notes) {
        this.log = log;
        this.options = options;
        this.notes = notes;
        data = log.lifetimes();
        model = options.lifetimes();
    }

    LifetimeFindings findings(
            Map<String, Prior> priors, Optional<LifetimeFindings.Shape> shape, LifeModelChecks checks) {
        Optional<EarlyRule.Monitor> monitor = earlyRule(priors);
        if (options.shape == null && !log.repairLog()) {
            MeasurementCheck.warn(notes, data.values());
        }
        double confidence = Objects.requireNonNullElse(options.confidence, USUAL_CONFIDENCE);
        ClassicalChoices classical = classical(confidence);
        Optional<ModelCheck> check = checks.ofExponential(data.values());
        return new LifetimeFindings(
                data,
                Optionals.of(options.censorAt),
                Optionals.of(options.now),
                shape,
                monitor,
                classical,
                confidence,
                check,
                check.isPresent() && checks.rejectsExponential());
    }

    private LifeModel withPrior(Prior prior) {
        if (prior.density().isPresent()) {
            return LifeModel.of(model, prior.density().get());
        }
        return prior.belief().orElseThrow() instanceof Mixture mixture
                ? LifeModel.ofMixture(model, mixture)
                : LifeModel.conjugate(model, prior.lifetimeBelief());
    }

    private Optional<EarlyRule.Monitor> earlyRule(Map<String, Prior> priors) {
        Double end = options.censorAt;
        List<String> needs = new ArrayList<>();
        if (end == null) {
            needs.add("the end of the test ({withCensorAt})");
        }
        if (options.priors.isEmpty()) {
            needs.add("a prior fixed before the test ({withPrior})");
        }
        if (options.earlier != null
                && (!model.equals(LifetimeModel.exponential())
                        || priors.values().stream()
                                .anyMatch(prior -> prior.belief().isEmpty()))) {
            needs.add("earlier data only for exponential lives under a conjugate prior");
        }
        if (priors.values().stream()
                .anyMatch(prior -> !prior.percentilesOfLife().isEmpty())) {
            needs.add("{withPrior} in place of {withLifePrior}");
        }
        if (!options.rule.loss().equals(Loss.LINEAR)) {
            needs.add("the linear loss");
        }
        if (!options.lifeEstimand().equals(LifeEstimand.mean())) {
            needs.add("a ranking by mean life");
        }
        if (model.needsShape() || log.repairLog()) {
            needs.add(log.repairLog() ? "units that are not repaired" : "a known shape ({withShape})");
        }
        if (!LifetimeModels.hasClock(model)) {
            needs.add("lifetimes that a change of time makes exponential");
        }
        if (log.lateEntry()) {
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
        Map<String, LifeModel> models =
                Maps.toMap(data.keySet(), name -> withPrior(Objects.requireNonNull(priors.get(name))));
        return Optional.of(
                EarlyRule.of(models, end).withGoal(options.rule.goal()).replay(data, now));
    }

    private ClassicalChoices classical(double confidence) {
        ClassicalChoices choices = ClassicalChoices.of(data, options.rule.goal(), confidence);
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
}
