package org.seqbayes.censoring.fit;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.ConjugatePrior;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PriorCheck;

/** Fits one group after another under one model. */
final class LotFitter {
    private final LifeDataOptions options;
    private final LifeDistribution model;
    private final @Nullable Double shape;
    /** Null for the default, which depends on each lot's data. */
    private final @Nullable ShapePrior shapePrior;

    private final Map<String, Belief> priors;

    LotFitter(LifeDataOptions options, LifeDistribution model, Collection<String> names, Notes notes) {
        this.options = options;
        this.model = model;
        if (model == LifeDistribution.EXPONENTIAL) {
            Require.unused("withShape", options.shape, "with {withModel exponential}");
            Require.unused("withShapePrior", options.shapePrior, "with {withModel exponential}");
        }
        shape = model == LifeDistribution.EXPONENTIAL ? Double.valueOf(1) : options.shape;
        shapePrior = shapePrior();
        priors = options.priors.isEmpty() ? Map.of() : options.priors.forAll(names);
        if (!priors.isEmpty()) {
            Require.that(
                    shape != null && model != LifeDistribution.LOGNORMAL,
                    "{withPrior} is on an exponential mean life, or on scale^shape at a known Weibull {withShape}; for a prior on the shape, give {withShapePrior}");
            priors.values().forEach(prior -> Capability.EXPONENTIAL_LIFETIMES.require(prior, "a fit of lifetimes"));
            notes.priors(priors);
            notes.worth(priors.values());
        }
    }

    private @Nullable ShapePrior shapePrior() {
        Prior prior = options.shapePrior;
        if (shape != null) {
            Require.unused("withShapePrior", prior, "with {withShape}");
            boolean inverse = model == LifeDistribution.LOGNORMAL;
            return ShapePrior.known(Require.within("shape", shape, inverse ? 0.02 : 0.05, inverse ? 20 : 50));
        }
        return prior == null ? null : ShapePrior.of(model.model(), prior);
    }

    /** Returns why some data cannot be fitted, if they cannot. */
    Optional<Message> obstacle(Inspections data) {
        if (!LifeLikelihood.hasExposure(data)) {
            return Optional.of(
                    Message.of("no unit is known to have lived for any time, so nothing bounds the lives from below"));
        }
        if (data.failures() < 2 && shape == null && options.shapePrior == null) {
            return Optional.of(Message.of(
                    "with %s the data cannot show a shape; state it with {withShape}, or give a prior such as {withShapePrior lognormal:2,0.3}",
                    data.failures() == 0 ? "no failure" : "one failure"));
        }
        return Optional.empty();
    }

    Lot fit(String name, Inspections data) {
        LifeLikelihood likelihood = new LifeLikelihood(model.model(), data);
        Belief prior = priors.get(name);
        Require.that(
                prior == null || data.intervals().isEmpty(),
                "{withPrior} needs the ages at failure, and these are inspection data; leave it out");
        LifePosterior posterior = LifePosterior.ofLot(
                likelihood,
                shapePrior == null ? ShapePrior.forOneLot(likelihood, ShapePrior.endingOf(data)) : shapePrior,
                prior == null ? ScalePrior.FLAT : new ConjugatePrior(prior));
        Limits limits =
                new Limits(posterior, options.confidence, options.oneSided, data.failures() > 0 || prior != null);
        Map<Double, Estimate> reliabilities = Maps.toMap(options.missions, limits::reliability);
        Map<Double, Estimate> lives =
                Maps.toMap(options.percentiles(model), percent -> limits.percentile(percent / 100));
        return new Lot(
                new Lot.Parts(
                        name,
                        data,
                        shape == null ? Optional.of(limits.shape()) : Optional.empty(),
                        limits.scale(),
                        limits.meanLife(),
                        reliabilities,
                        lives,
                        Fit.of(model, likelihood, shape),
                        posterior.hingesOnRange()),
                limits);
    }

    /** Warns of the lots whose data contradict their stated priors. */
    void checkPriors(Map<String, Inspections> lots, Notes notes) {
        if (!priors.isEmpty()) {
            PriorCheck.warn(notes, priors, Maps.transformValues(lots, this::evidence));
        }
    }

    private Statistic evidence(Inspections data) {
        double power = Objects.requireNonNull(shape);
        ToDoubleFunction<Lifetimes> total = ages -> ages.entries().stream()
                .mapToDouble(entry -> (double) (entry.failures() + entry.survivors()) * Math.pow(entry.time(), power))
                .sum();
        return new Statistic(
                (double) data.failures(), total.applyAsDouble(data.exact()) - total.applyAsDouble(data.entries()));
    }
}
