package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.seqbayes.censoring.fit.Estimate;
import org.seqbayes.censoring.fit.Fit;
import org.seqbayes.censoring.fit.LifeDataResult;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.censoring.fit.Lot;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes each group's fitted life. */
final class LifeDataDescription {
    private final LifeDataResult result;
    private final Document document;

    private LifeDataDescription(LifeDataResult result, Document document) {
        this.result = result;
        this.document = document;
    }

    static void describe(LifeDataResult result, Document document) {
        new LifeDataDescription(result, document).describe();
    }

    private void describe() {
        if (result.groups().size() == 1) {
            answer(result.groups().get(0));
        } else {
            answerForSeveral();
        }
        if (result.hasAges()
                && result.groups().stream().anyMatch(lot -> lot.data().failures() > 0)) {
            document.draw(() -> LifeCharts.probabilityPlot(result));
        }
        document.draw(() -> LifeCharts.reliability(result));
        Fields body = document.body()
                .data("model", Words.name(result.model()))
                .data("confidence", result.confidence())
                .data("oneSided", result.oneSided());
        document.mainTable(
                "groups", null, result.groups().stream().map(this::group).toList());
        body.forPeople("", result.groups().stream().flatMap(this::rows).toList());
        body.table(
                "models",
                "Which model fits?",
                result.models().stream()
                        .map(model -> new Fields()
                                .put("name", "model", Words.name(model.distribution()))
                                .put("logLikelihood", "log-likelihood", model.logLikelihood())
                                .put("aicGap", "AIC above the best", model.aicGap())
                                .put("plausible", "plausible", model.isPlausible()))
                        .toList());
    }

    private void answer(Lot lot) {
        lot.percentiles().forEach((percent, life) -> say("B" + Words.of(percent) + " life", life, document::time));
        lot.reliabilities()
                .forEach((time, reliability) -> say("reliability at " + document.time(time), reliability, Words::of));
        if (result.model() == LifeDistribution.EXPONENTIAL) {
            say("mean life", lot.meanLife(), document::time);
        }
        document.say("Lives are taken as %s.", result.model());
    }

    private void say(String quantity, Estimate estimate, Function<Object, String> unit) {
        if (estimate.median().isEmpty()) {
            double level = result.oneSided() ? result.confidence() : (1 + result.confidence()) / 2;
            document.say(
                    "With %s confidence, the %s is at least %s.",
                    Words.level(level), quantity, unit.apply(estimate.lower()));
            return;
        }
        String limits = result.oneSided()
                ? "is at least " + unit.apply(estimate.lower())
                : "lies between " + Words.of(estimate.lower()) + " and " + unit.apply(estimate.upper());
        document.say(
                "The %s is estimated at %s, and %s with probability %s.",
                quantity, unit.apply(estimate.median().getAsDouble()), limits, Words.level(result.confidence()));
    }

    private void answerForSeveral() {
        Lot any = result.groups().get(0);
        boolean lives = any.reliabilities().isEmpty() || !any.percentiles().isEmpty();
        Function<Lot, Estimate> asked =
                lot -> Stream.concat(lot.percentiles().values().stream(), lot.reliabilities().values().stream())
                        .findFirst()
                        .orElse(lot.meanLife());
        String quantity = Stream.concat(
                        any.percentiles().keySet().stream().map(percent -> "B" + Words.of(percent) + " life"),
                        any.reliabilities().keySet().stream().map(time -> "reliability at " + document.time(time)))
                .findFirst()
                .orElse("mean life");
        boolean estimated = result.groups().stream()
                .allMatch(lot -> asked.apply(lot).median().isPresent());
        ToDoubleFunction<Lot> figure = lot -> estimated
                ? asked.apply(lot).median().orElseThrow()
                : asked.apply(lot).lower();
        Lot least = Collections.min(result.groups(), Comparator.comparingDouble(figure));
        Lot most = Collections.max(result.groups(), Comparator.comparingDouble(figure));
        Function<Object, String> unit = lives ? document::time : Words::of;
        document.say(
                "The %s %s runs from %s for %s to %s for %s. Lives are taken as %s.",
                estimated ? "estimated" : "lower limit of the",
                quantity,
                unit.apply(figure.applyAsDouble(least)),
                least.name(),
                unit.apply(figure.applyAsDouble(most)),
                most.name(),
                result.model());
    }

    private String shapeKey() {
        return result.model() == LifeDistribution.LOGNORMAL ? "logSd" : "shape";
    }

    private String scaleKey() {
        return result.model() == LifeDistribution.LOGNORMAL ? "median" : "scale";
    }

    /** The first mission and percentile also stand on their own, for programs that asked for one. */
    private Fields group(Lot lot) {
        Supplier<List<Fields>> reliabilities = () -> listed("mission", lot.reliabilities());
        Supplier<List<Fields>> percentiles = () -> listed("percent", lot.percentiles());
        return new Fields()
                .data("name", lot.name())
                .data("units", lot.data().units())
                .data("failures", lot.data().failures())
                .data(shapeKey(), lot.shape().map(shape -> estimate(new Fields(), shape)))
                .data(scaleKey(), estimate(new Fields(), lot.scale()))
                .data("meanLife", estimate(new Fields(), lot.meanLife()))
                .data("reliability", reliabilities.get().stream().findFirst())
                .data("percentile", percentiles.get().stream().findFirst())
                .data(
                        "fit",
                        lot.fit()
                                .map(fit -> new Fields()
                                        .data(shapeKey(), fit.shape())
                                        .data(scaleKey(), fit.scale())
                                        .data("logLikelihood", fit.logLikelihood())))
                .table("reliabilities", null, reliabilities.get())
                .table("percentiles", null, percentiles.get());
    }

    private static List<Fields> listed(String key, Map<Double, Estimate> estimates) {
        return estimates.entrySet().stream()
                .map(entry -> estimate(new Fields().data(key, entry.getKey()), entry.getValue()))
                .toList();
    }

    private static Fields estimate(Fields fields, Estimate estimate) {
        return fields.put("median", "estimate", estimate.median())
                .put("lower", "lower", estimate.lower())
                .put("upper", "upper", estimate.upper());
    }

    private Stream<Fields> rows(Lot lot) {
        List<Fields> rows = new ArrayList<>();
        lot.percentiles()
                .forEach((percent, life) ->
                        rows.add(row(lot, "B" + Words.of(percent) + " life", life, fit -> fit.life(percent / 100))));
        lot.reliabilities()
                .forEach((time, reliability) -> rows.add(
                        row(lot, "reliability at " + Words.of(time), reliability, fit -> 1 - fit.failedBy(time))));
        lot.shape()
                .ifPresent(shape -> rows.add(row(
                        lot, result.model() == LifeDistribution.LOGNORMAL ? "log-sd" : "shape", shape, Fit::shape)));
        if (result.model() != LifeDistribution.EXPONENTIAL) {
            rows.add(row(lot, scaleKey(), lot.scale(), Fit::scale));
        }
        rows.add(row(lot, "mean life", lot.meanLife(), Fit::meanLife));
        return rows.stream();
    }

    /** Rows of unlike quantities share no number of decimals, so each figure is written on its own. */
    private Fields row(Lot lot, String quantity, Estimate estimate, ToDoubleFunction<Fit> fitted) {
        return new Fields()
                .put("group", result.groups().size() > 1 ? "group" : null, lot.name())
                .put("quantity", "", quantity)
                .put(
                        "median",
                        "estimate",
                        estimate.median().stream().mapToObj(Words::of).findAny())
                .put("lower", "lower", Words.of(estimate.lower()))
                .put(
                        "upper",
                        "upper",
                        result.oneSided() && (Double.isInfinite(estimate.upper()) || estimate.upper() == 1)
                                ? null
                                : Words.of(estimate.upper()))
                .put("fit", "maximum likelihood", lot.fit().map(fit -> Words.of(fitted.applyAsDouble(fit))));
    }
}
