package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.cli.input.DataFile;
import org.seqbayes.cli.input.LifeLog;
import org.seqbayes.cli.report.Chart;
import org.seqbayes.cli.report.Fields;
import org.seqbayes.cli.report.Report;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.ClassicalChoices;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.LifeModel;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.ModelCheck;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.UnknownShape;

/** What {@code select best} does with lifetimes: the model, the early rule, the model check and the classical rules. */
final class LifeSelection {
    private final SelectBest task;
    private final Report report;
    private final BayesRule rule;
    private final PerGroup<LifePrior> priors;
    private final boolean weibull;
    private final Map<String, Lifetimes> data = new LinkedHashMap<>();

    LifeSelection(SelectBest task, BayesRule rule, PerGroup<LifePrior> priors) {
        this.task = task;
        this.rule = rule;
        this.priors = priors;
        report = task.report;
        weibull = Task.choice("--model", task.model, "exponential", "weibull").equals("weibull");
        if (!weibull) {
            task.refuse("without --model weibull", "--shape");
        }
    }

    void run(DataFile file) {
        LifeLog log = task.accept(file.lifetimes());
        task.requireGroups(log.lifetimes().keySet());
        Double now = task.now;
        if (log.repairLog()) {
            task.refuse("with a repair log; --censor-at cuts it at a time", "--now");
        }
        log.lifetimes()
                .forEach((name, group) ->
                        data.put(name, now == null ? group : group.censoredAt(Require.nonNegative("now", now))));
        priors.forAll(priors.isEmpty() ? List.of() : data.keySet());
        Map<String, LifeModel> models = weibull && task.shape == null ? Map.of() : models();
        Selection selection = models.isEmpty() ? unknownShape() : rule.select(data, models);
        Optional<EarlyRule.Monitor> monitor = earlyRule(models, log.repairLog());
        task.describe(
                rule,
                selection,
                "mean life",
                (name, row) -> {
                    Lifetimes group = Objects.requireNonNull(data.get(name));
                    row.data("units", group.units())
                            .put("failures", "failures", group.failures())
                            .put("survivors", "survivors", group.survivors())
                            .put("totalTime", "total time", group.totalTime());
                },
                (name, row) -> row.put(
                        "eliminatedAt",
                        "out at",
                        monitor.map(m ->
                                m.eliminatedAt(name).stream().boxed().findAny().orElse(null))));
        report.body()
                .data("decided", monitor.map(m -> m.decidedAt().isPresent()))
                .data(
                        "decidedAt",
                        monitor.flatMap(m -> m.decidedAt().stream().boxed().findAny()))
                .data("contenders", monitor.map(EarlyRule.Monitor::contenders));
        monitor.ifPresent(this::describeStop);
        double longest =
                data.values().stream().mapToDouble(Descriptions::lastTime).max().orElse(0);
        if (weibull && selection.group(selection.selected().get(0)).posterior().mean() > 100 * longest) {
            report.warn(
                    "The mean lives lie far beyond the longest time observed, %s, so they rest on the Weibull model and say little; the probabilities of being best do not extrapolate.",
                    longest);
        }
        classical();
        checkModel();
    }

    private <T> Map<String, T> each(Function<String, T> value) {
        Map<String, T> map = new LinkedHashMap<>();
        data.keySet().forEach(name -> map.put(name, value.apply(name)));
        return map;
    }

    private Map<String, LifeModel> models() {
        double shape = task.shape == null ? 1 : Require.positive("shape", task.shape);
        Optional<LifePrior> usual = priors.isEmpty()
                ? Optional.of(LifePrior.of(LifeModel.defaultPrior(data.values(), shape)))
                : Optional.empty();
        Function<String, LifePrior> prior = name -> usual.orElseGet(() -> priors.get(name));
        report.assume(
                weibull
                        ? "Lifetimes are Weibull with shape %s, and the prior is on scale^shape."
                        : "Lifetimes are exponential.",
                shape);
        Descriptions.notePriorWords(
                report, data.keySet(), name -> prior.apply(name).words());
        usual.ifPresent(p -> report.assume(
                "No prior was given, so that one is taken from the data; it weighs as much as one failure."));
        return each(name -> weibull
                ? LifeModel.weibull(shape, prior.apply(name).conjugate())
                : prior.apply(name).exponential().orElseThrow());
    }

    private Selection unknownShape() {
        UnknownShape fit = priors.isEmpty()
                ? UnknownShape.of(rule, data)
                : UnknownShape.of(rule, data, each(name -> priors.get(name).conjugate()));
        double meanShape = fit.meanShape();
        report.assume(
                "Lifetimes are Weibull with one shape, log-uniform from %s to 50 beforehand; its posterior mean is %s. The range starts at 0.05, or above the shapes that the data rule out or that make a mean life infinite.",
                fit.lowestShape(), meanShape);
        if (priors.isEmpty()) {
            report.assume(
                    "No prior was given, so at each shape one that weighs as much as one failure is taken from the data.");
        } else {
            Descriptions.notePriorWords(
                    report, data.keySet(), name -> priors.get(name).words());
            report.assume("That prior is on scale^shape at every shape, so it depends on the time unit.");
        }
        if (fit.limitedByPrior()) {
            report.warn(
                    "The shape's prior range, %s to 50, affects the result: the data leave the shape near an end, or the mean lives hinge on the smallest shapes. Give --shape if you know it, or choose by --loss zero-one.",
                    fit.lowestShape());
        }
        report.body()
                .data("shape", new Fields().data("posteriorMean", meanShape).data("lowest", fit.lowestShape()));
        return fit.selection();
    }

    private Optional<EarlyRule.Monitor> earlyRule(Map<String, LifeModel> models, boolean repairLog) {
        List<String> needs = new ArrayList<>();
        Double end = task.censorAt;
        if (end == null) {
            needs.add("the end of the test (--censor-at)");
        }
        if (priors.isEmpty()) {
            needs.add("a prior fixed before the test (--prior)");
        }
        if (!rule.loss().equals(Loss.LINEAR)) {
            needs.add("the linear loss");
        }
        if (models.isEmpty() || repairLog) {
            needs.add(repairLog ? "units that are not repaired" : "a known shape (--shape)");
        }
        if (end == null || !needs.isEmpty()) {
            report.assume("There are no elimination times, because the early rule needs %s.", Words.and(needs));
            return Optional.empty();
        }
        double now = task.now == null ? end : Math.min(task.now, end);
        long withdrawn = data.values().stream()
                .flatMap(group -> group.entries().stream())
                .filter(entry -> entry.time() < now)
                .mapToLong(Lifetimes.Entry::survivors)
                .sum();
        if (withdrawn > 0) {
            report.warn(
                    "%s last seen before %s count as withdrawn; if they are still running, give --now with the time of the log.",
                    Words.count((double) withdrawn, "survivor"), now);
        }
        return Optional.of(EarlyRule.of(models, end).withGoal(rule.goal()).replay(data, now));
    }

    private void describeStop(EarlyRule.Monitor monitor) {
        double end = Objects.requireNonNull(task.censorAt);
        if (monitor.decidedAt().isEmpty()) {
            report.say("The test must go on: %s can still win.", Words.and(monitor.contenders()));
        } else if (monitor.decidedAt().getAsDouble() == end) {
            report.say("The test had to run to its end at %s.", end);
        } else {
            report.say(
                    monitor.now() < end
                            ? "The test can stop: the choice has been certain since %s, and would be the same at %s."
                            : "The test could have stopped at %s instead of %s, with the same choice.",
                    monitor.decidedAt().getAsDouble(),
                    end);
        }
        report.draw(() -> {
            Chart chart = new Chart("How long each group could still win", "time", "");
            data.keySet().stream()
                    .sorted(Comparator.comparingDouble(
                            name -> -monitor.eliminatedAt(name).orElse(Double.POSITIVE_INFINITY)))
                    .limit(2 * Descriptions.MOST_DRAWN)
                    .forEach(name -> chart.bar(
                            name,
                            monitor.eliminatedAt(name).isPresent() ? "eliminated" : "never eliminated",
                            monitor.eliminatedAt(name).orElse(monitor.now())));
            return chart;
        });
    }

    private void classical() {
        ClassicalChoices choices = ClassicalChoices.of(data, rule.goal(), task.confidence);
        boolean largest = rule.goal() == Goal.LARGEST;
        report.body()
                .put(
                        "classical",
                        "Classical rules, for exponential lifetimes",
                        new Fields()
                                .put(
                                        "largestEstimate",
                                        (largest ? "largest" : "smallest") + " estimate",
                                        choices.largestEstimate())
                                .put(
                                        "fewestFailures",
                                        (largest ? "fewest" : "most") + " failures",
                                        choices.fewestFailures())
                                .put(
                                        "subset",
                                        "Gupta's " + Words.percent(task.confidence) + " subset",
                                        choices.subset())
                                .data("subsetConstant", choices.subsetConstant())
                                .data("subsetGuaranteed", choices.subsetGuaranteed()));
        if (!choices.subsetGuaranteed()) {
            report.assume(
                    "Gupta's guarantee does not apply, because the groups were not all stopped at the same number of failures.");
        }
        if (data.values().stream().map(Lifetimes::units).distinct().count() > 1) {
            report.assume("Counting failures is not fair here, because the groups differ in size.");
        }
    }

    private void checkModel() {
        Optional<ModelCheck> check = ModelCheck.of(data.values());
        boolean rejected = check.filter(c -> c.pValue().value() < 0.05).isPresent();
        report.body()
                .put(
                        "modelCheck",
                        "Are the lifetimes exponential?",
                        new Fields()
                                .put("weibullShape", "Weibull shape (1 if so)", check.map(ModelCheck::weibullShape))
                                .put("pValue", "p-value", check.map(ModelCheck::pValue))
                                .data("exponentialRejected", check.map(c -> rejected)));
        if (check.isEmpty()) {
            report.assume("There are too few distinct failure times to check the model.");
        } else if (rejected && !weibull) {
            report.warn(
                    "The exponential model is rejected (Weibull shape %s, p = %s), so the probabilities may be far off. Use --model weibull, with --shape if that is known.",
                    check.get().weibullShape(), check.get().pValue());
        }
        check.ifPresent(c -> c.resolution()
                .ifPresent(resolution -> report.assume(
                        "Where the shape is estimated, a failure at time 0 counts as left-censored at %s, the data's resolution.",
                        resolution)));
    }
}
