package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.censoring.fit.LifeDataResult;
import org.seqbayes.censoring.fit.SimulatedEstimate;
import org.seqbayes.censoring.fit.WholeUnit;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes the life of a unit that fails with the first of its modes. */
final class WholeUnitDescription {
    /** What tables and charts call it. */
    static final String NAME = "whole unit";

    private final LifeDataResult result;
    private final WholeUnit unit;
    private final Document document;

    WholeUnitDescription(LifeDataResult result, WholeUnit unit, Document document) {
        this.result = result;
        this.unit = unit;
        this.document = document;
    }

    void answer() {
        unit.percentiles().forEach((percent, life) -> say("B" + Words.of(percent) + " life", life, false));
        unit.reliabilities().forEach((time, share) -> say("reliability at " + document.time(time), share, true));
    }

    /** The sentence marks its figures as inexact, and leaves their standard errors to the table. */
    private void say(String quantity, SimulatedEstimate estimate, boolean isShare) {
        RoundedEstimate rounded = RoundedEstimate.of(
                estimate.median().value(),
                estimate.lower().value(),
                estimate.upper().value(),
                isShare);
        Function<Object, String> withUnit = isShare ? Words::of : document::time;
        document.say(
                "By simulation, the whole unit's %s is estimated at %s, and %s with probability %s.",
                quantity,
                withUnit.apply(rounded.estimate()),
                result.oneSided() ? rounded.atLeast(withUnit) : rounded.between(withUnit),
                Words.level(result.confidence()));
    }

    /** Adds the figures: for programs under the same keys as a group's, and for people as one table. */
    void details() {
        document.body()
                .data(
                        "wholeUnit",
                        new Fields()
                                .data(
                                        "percentile",
                                        listed("percent", unit.percentiles()).stream()
                                                .findFirst())
                                .data(
                                        "reliability",
                                        listed("mission", unit.reliabilities()).stream()
                                                .findFirst())
                                .data(
                                        "forecast",
                                        unit.forecast()
                                                .map(forecast -> ForecastDescription.fields(new Fields(), forecast)))
                                .table("percentiles", null, listed("percent", unit.percentiles()))
                                .table("reliabilities", null, listed("mission", unit.reliabilities())));
        List<Fields> rows = new ArrayList<>();
        unit.percentiles().forEach((percent, life) -> rows.add(row("B" + Words.of(percent) + " life", life)));
        unit.reliabilities().forEach((time, share) -> rows.add(row("reliability at " + Words.of(time), share)));
        document.body().forPeople("The whole unit", rows);
    }

    private static List<Fields> listed(String key, Map<Double, SimulatedEstimate> estimates) {
        return estimates.entrySet().stream()
                .map(entry -> new Fields()
                        .data(key, entry.getKey())
                        .data("median", entry.getValue().median())
                        .data("lower", entry.getValue().lower())
                        .data("upper", entry.getValue().upper()))
                .toList();
    }

    /** Rows of unlike quantities share no number of decimals, so each figure is written on its own. */
    private Fields row(String quantity, SimulatedEstimate estimate) {
        return new Fields()
                .put("quantity", "", quantity)
                .put("median", "estimate", Words.of(estimate.median()))
                .put("lower", "lower", Words.of(estimate.lower()))
                .put("upper", result.oneSided() ? null : "upper", Words.of(estimate.upper()));
    }
}
