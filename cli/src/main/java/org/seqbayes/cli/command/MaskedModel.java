package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.censoring.masked.MaskedFit;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.MaskedPosterior;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Fields;

/** The part of the masked report that fits a model. */
record MaskedModel(LegacyTask task, MaskedLifetimes data) {
    void describe(boolean weibull, List<String> priorSpecs) {
        PerGroup<LifetimeBelief> specs = new PerGroup<>("--prior", priorSpecs, MaskedModel::prior);
        MaskedFit fit = weibull ? MaskedFit.weibull(data) : MaskedFit.exponential(data);
        Optional<MaskedPosterior> posterior = weibull ? Optional.empty() : posterior(specs);
        List<Fields> rows = new ArrayList<>();
        for (MaskedFit.Component component : fit.components()) {
            String status = component.status().name().toLowerCase(Locale.ROOT).replace('_', '-');
            Fields row = new Fields().put("name", "component", component.name());
            if (weibull) {
                add(add(row, "shape", component.shape()), "scale", component.scale());
            } else {
                boolean zero = component.status() == MaskedFit.Status.NO_FAILURES
                        && component.inseparableFrom().isEmpty();
                row.put(
                                "rate",
                                "rate",
                                component
                                        .rate()
                                        .map(MaskedFit.Parameter::value)
                                        .or(() -> Optional.of(0.0).filter(rate -> zero)))
                        .put("rateStandardError", "its error", component.rate().map(MaskedModel::error))
                        .put("meanLife", "mean life", component.scale().map(MaskedFit.Parameter::value));
                Optional<MaskedPosterior.Component> belief =
                        posterior.map(p -> p.components().get(rows.size()));
                row.put("posteriorRate", "posterior rate", belief.flatMap(MaskedPosterior.Component::meanRate))
                        .put("probabilityBest", "P(best)", belief.flatMap(MaskedPosterior.Component::probabilityBest));
            }
            rows.add(row.data("status", status).data("inseparableFrom", component.inseparableFrom()));
            warn(component);
        }
        task.report
                .body()
                .put(
                        "fit",
                        "",
                        new Fields()
                                .data("model", weibull ? "weibull" : "exponential")
                                .table(
                                        "components",
                                        (weibull ? "Weibull" : "Exponential")
                                                + " fit by maximum likelihood, with standard errors",
                                        rows)
                                .put("logLikelihood", "Log-likelihood", fit.logLikelihood()));
        task.report.assume(
                "The fit assumes that the true cause is always a candidate, and that a set of candidates is as likely"
                        + " to be reported whichever of them failed. Its standard errors come from the observed information.");
    }

    private void warn(MaskedFit.Component component) {
        if (!component.inseparableFrom().isEmpty()) {
            task.report.warn(
                    "The data cannot tell %s from %s, so it has no estimate.",
                    component.name(), Words.and(component.inseparableFrom()));
        } else if (component.status() == MaskedFit.Status.NO_FAILURES) {
            task.report.warn(
                    "The fit blames no failure on %s, so its parameters have no standard error or estimate beyond a rate of 0.",
                    component.name());
        } else if (component.status() != MaskedFit.Status.ESTIMATED) {
            task.report.warn("The data do not settle the parameters of %s.", component.name());
        }
    }

    private Optional<MaskedPosterior> posterior(PerGroup<LifetimeBelief> specs) {
        Map<String, LifetimeBelief> priors = specs.forAll(data.causes(), () -> MaskedPosterior.defaultPrior(data));
        Simulation simulation = task.simulation(100_000);
        Optional<MaskedPosterior> posterior = MaskedPosterior.of(data, priors, simulation);
        if (posterior.isEmpty()) {
            task.report.warn(
                    "There is no posterior: with so much masking, or so many replications, sampling it would take too long.");
        } else {
            Descriptions.notePriors(task.report, priors);
            task.noteSimulation(simulation);
        }
        return posterior;
    }

    /** A gamma prior on a rate is the inverse-gamma prior with the same parameters on the mean life. */
    private static LifetimeBelief prior(String spec) {
        Belief belief = Priors.parse(spec);
        Require.that(
                belief.family().name().matches("(inverse-)?gamma"),
                "--prior must be inverse-gamma or gamma here, but is %s",
                spec);
        return Priors.inverseGamma(
                belief.parameters().get(0), belief.parameters().get(1));
    }

    private static Fields add(Fields row, String key, Optional<MaskedFit.Parameter> parameter) {
        return row.put(key, key, parameter.map(MaskedFit.Parameter::value))
                .put(key + "StandardError", "its error", parameter.map(MaskedModel::error));
    }

    private static Fields.Shown error(MaskedFit.Parameter parameter) {
        return new Fields.Shown(parameter.standardError(), Words.of(Figure.approximate(parameter.standardError())));
    }
}
