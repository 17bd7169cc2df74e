package org.seqbayes.report.describe;

import java.util.List;
import java.util.Optional;
import org.seqbayes.censoring.masked.MaskedFit;
import org.seqbayes.censoring.masked.MaskedPosterior;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.masked.MaskedAnalysis;
import org.seqbayes.selection.masked.MaskedResult;

/** Describes the model that was fitted to a series system. */
final class MaskedFitDescription {
    private MaskedFitDescription() {}

    static Fields fields(MaskedResult result, MaskedFit fit) {
        MaskedAnalysis.Model model = result.model().orElseThrow();
        boolean weibull = model == MaskedAnalysis.Model.WEIBULL;
        List<Fields> rows = Columns.rows(fit.components(), index -> {
            MaskedFit.Component component = fit.components().get(index);
            Fields row = new Fields().put("name", "component", component.name());
            if (weibull) {
                parameter(row, "shape", component.shape());
                parameter(row, "scale", component.scale());
            } else {
                exponential(
                        row,
                        component,
                        result.posterior()
                                .map(posterior -> posterior.components().get(index)));
            }
            return row.data("status", Words.name(component.status()))
                    .data("inseparableFrom", component.inseparableFrom());
        });
        return new Fields()
                .data("model", Words.name(model))
                .table(
                        "components",
                        (weibull ? "Weibull" : "Exponential") + " fit by maximum likelihood, with standard errors",
                        rows)
                .put("logLikelihood", "Log-likelihood", fit.logLikelihood());
    }

    private static void exponential(
            Fields row, MaskedFit.Component component, Optional<MaskedPosterior.Component> belief) {
        boolean blameless = component.status() == MaskedFit.Status.NO_FAILURES
                && component.inseparableFrom().isEmpty();
        row.put("rate", "rate", blameless ? Optional.of(0.0) : component.rate().map(MaskedFit.Parameter::value))
                .put("rateStandardError", "its error", component.rate().map(MaskedFitDescription::error))
                .put("meanLife", "mean life", component.scale().map(MaskedFit.Parameter::value))
                .put("posteriorRate", "posterior rate", belief.flatMap(MaskedPosterior.Component::meanRate))
                .put("probabilityBest", "P(best)", belief.flatMap(MaskedPosterior.Component::probabilityBest));
    }

    private static void parameter(Fields row, String key, Optional<MaskedFit.Parameter> parameter) {
        row.put(key, key, parameter.map(MaskedFit.Parameter::value))
                .put(key + "StandardError", "its error", parameter.map(MaskedFitDescription::error));
    }

    private static Fields.Shown error(MaskedFit.Parameter parameter) {
        return new Fields.Shown(parameter.standardError(), Figure.approximate(parameter.standardError()));
    }
}
