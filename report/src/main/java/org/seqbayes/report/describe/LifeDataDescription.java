package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.fit.Estimate;
import org.seqbayes.censoring.fit.Fit;
import org.seqbayes.censoring.fit.LifeDataResult;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.censoring.fit.Lot;
import org.seqbayes.core.Distribution;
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
        Optional<WholeUnitDescription> whole =
                result.wholeUnit().map(unit -> new WholeUnitDescription(result, unit, document));
        ForecastDescription forecast = new ForecastDescription(result, document);
        forecast.answer();
        if (result.groups().size() == 1) {
            asked(result.groups().get(0)).forEach(this::say);
        } else {
            whole.ifPresent(WholeUnitDescription::answer);
            answerForSeveral();
        }
        document.say("Lives are taken as %s.", LifeCharts.title(result));
        if (result.hasAges()
                && result.groups().stream().anyMatch(lot -> lot.data().failures() > 0)) {
            document.draw(() -> LifeCharts.probabilityPlot(result));
        }
        document.draw(() -> LifeCharts.reliability(result));
        Fields body = document.body()
                .data("model", result.lifetimeModel().name())
                .data("confidence", result.confidence())
                .data("oneSided", result.oneSided());
        document.mainTable(
                "groups", null, result.groups().stream().map(this::group).toList());
        body.forPeople("", result.groups().stream().flatMap(this::rows).toList());
        whole.ifPresent(WholeUnitDescription::details);
        forecast.details();
        body.table(
                "models",
                "Which model fits?",
                result.models().stream()
                        .map(model -> new Fields()
                                .put("name", "model", name(model.distribution()))
                                .put("logLikelihood", "log-likelihood", model.logLikelihood())
                                .put("aicGap", "AIC above the best", model.aicGap())
                                .put("plausible", "plausible", result.isPlausible(model)))
                        .toList());
    }

    private String name(LifeDistribution compared) {
        return compared == LifeDistribution.OTHER ? result.lifetimeModel().name() : Words.name(compared);
    }

    /** A quantity of one lot, with its name in a sentence. */
    private record Asked(String name, Estimate estimate, boolean isShare) {
        RoundedEstimate rounded() {
            return LifeDataDescription.rounded(estimate, isShare);
        }
    }

    /** Returns the B-lives, then the reliabilities, and the mean life where it says all. */
    private List<Asked> asked(Lot lot) {
        List<Asked> asked = new ArrayList<>();
        lot.percentiles()
                .forEach((percent, life) -> asked.add(new Asked("B" + Words.of(percent) + " life", life, false)));
        lot.reliabilities()
                .forEach((time, share) -> asked.add(new Asked("reliability at " + document.time(time), share, true)));
        if (result.model() == LifeDistribution.EXPONENTIAL) {
            asked.add(new Asked("mean life", lot.meanLife(), false));
        }
        return asked;
    }

    private static RoundedEstimate rounded(Estimate estimate, boolean isShare) {
        return RoundedEstimate.of(
                estimate.median().orElse(Double.POSITIVE_INFINITY), estimate.lower(), estimate.upper(), isShare);
    }

    private Function<Object, String> unit(Asked asked) {
        return asked.isShare ? Words::of : document::time;
    }

    /** Returns the confidence in a lower limit that stands alone. */
    private String oneSidedLevel() {
        return Words.level(result.oneSided() ? result.confidence() : (1 + result.confidence()) / 2);
    }

    private void say(Asked asked) {
        RoundedEstimate rounded = asked.rounded();
        String name = asked.name
                + (result.isByCause() ? " for " + result.groups().get(0).name() : "");
        Function<Object, String> unit = unit(asked);
        if (asked.estimate.median().isEmpty()) {
            document.say("With %s confidence, the %s %s.", oneSidedLevel(), name, rounded.atLeast(unit));
            return;
        }
        document.say(
                "The %s is estimated at %s, and %s with probability %s.",
                name,
                unit.apply(rounded.estimate()),
                result.oneSided() ? rounded.atLeast(unit) : rounded.between(unit),
                Words.level(result.confidence()));
    }

    /** Gives the range of the first quantity: of its estimates or, if a group has none, of its lower limits. */
    private void answerForSeveral() {
        Function<Lot, Asked> first = lot -> asked(lot).get(0);
        boolean estimated = result.groups().stream()
                .allMatch(lot -> first.apply(lot).estimate.median().isPresent());
        Comparator<Lot> order = Comparator.comparing(
                first.andThen(Asked::estimate),
                Comparator.comparingDouble(
                        estimate -> estimated ? estimate.median().orElseThrow() : estimate.lower()));
        Lot least = Collections.min(result.groups(), order);
        Lot most = Collections.max(result.groups(), order);
        Asked asked = first.apply(least);
        RoundedEstimate high = first.apply(most).rounded().beside(asked.rounded());
        RoundedEstimate low = asked.rounded().beside(high);
        Function<RoundedEstimate, String> written = end -> unit(asked).apply(estimated ? end.estimate() : end.lower());
        document.say(
                "%s %s %s %s.",
                result.isByCause() ? "Mode by mode, the" : "The",
                estimated ? "estimated" : oneSidedLevel() + " lower limit of the",
                asked.name,
                RoundedEstimate.range(
                        written.apply(low),
                        least.name(),
                        written.apply(high),
                        most.name(),
                        result.groups().size(),
                        noun()));
    }

    private String noun() {
        return result.isByCause() ? "mode" : "group";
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
                .data("forecast", lot.forecast().map(forecast -> ForecastDescription.fields(new Fields(), forecast)))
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
                .forEach((percent, life) -> rows.add(
                        row(lot, "B" + Words.of(percent) + " life", life, false, fit -> life(fit, percent / 100))));
        lot.reliabilities()
                .forEach((time, reliability) -> rows.add(row(
                        lot, "reliability at " + Words.of(time), reliability, true, fit -> reliability(fit, time))));
        lot.shape()
                .ifPresent(shape -> rows.add(row(
                        lot,
                        result.model() == LifeDistribution.LOGNORMAL ? "log-sd" : "shape",
                        shape,
                        false,
                        Fit::shape)));
        if (result.model() != LifeDistribution.EXPONENTIAL && result.model() != LifeDistribution.OTHER) {
            rows.add(row(lot, scaleKey(), lot.scale(), false, Fit::scale));
        }
        rows.add(row(lot, "mean life", lot.meanLife(), false, Fit::meanLife));
        return rows.stream();
    }

    private double life(Fit fit, double failedShare) {
        return fit.distribution() == LifeDistribution.OTHER
                ? ownLives(fit).quantile(failedShare)
                : fit.life(failedShare);
    }

    private double reliability(Fit fit, double age) {
        return fit.distribution() == LifeDistribution.OTHER ? ownLives(fit).survival(age) : 1 - fit.failedBy(age);
    }

    /** A fit holds only the parameters of a model of the user's own. */
    private Distribution ownLives(Fit fit) {
        LifetimeModel model = result.lifetimeModel();
        return (model.needsShape() ? model.withShape(fit.shape()) : model).at(fit.meanLife());
    }

    /** Rows of unlike quantities share no number of decimals, so each figure is written on its own. */
    private Fields row(Lot lot, String quantity, Estimate estimate, boolean isShare, ToDoubleFunction<Fit> fitted) {
        RoundedEstimate rounded = rounded(estimate, isShare);
        return new Fields()
                .put("group", result.groups().size() > 1 || result.isByCause() ? noun() : null, lot.name())
                .put("quantity", "", quantity)
                .put("median", "estimate", estimate.median().isPresent() ? rounded.estimate() : null)
                .put("lower", "lower", rounded.lower())
                .put(
                        "upper",
                        "upper",
                        result.oneSided() && (Double.isInfinite(estimate.upper()) || estimate.upper() == 1)
                                ? null
                                : rounded.upper())
                .put("fit", "maximum likelihood", lot.fit().map(fit -> rounded.alike(fitted.applyAsDouble(fit))));
    }
}
