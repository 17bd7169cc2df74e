package org.seqbayes.censoring.fit;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.models.EarlierLives;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeLaw;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.LifePrior;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PriorCheck;

/** Fits one group after another under one model. */
final class LotFitter {
    private final LifeDataOptions options;
    private final LotModel model;
    private final Map<String, Prior> priors;

    /** The prior on the shape, unless each lot gets the default for its own data. */
    private final Optional<ShapePrior> shapePrior;

    private final EarlierLives earlier;

    LotFitter(LifeDataOptions options, LotModel model, Collection<String> names, Notes notes) {
        this.options = options;
        this.model = model;
        Double shape = model.shape();
        LifetimeModel known =
                shape != null && model.lives().needsShape() ? model.lives().withShape(shape) : model.lives();
        priors = options.priors.isEmpty()
                ? Map.of()
                : options.priors
                        .map(prior -> LifePrior.resolve(prior, known, options.lifeAsked()))
                        .forAll(names);
        priors.values()
                .forEach(prior -> prior.belief()
                        .ifPresent(belief -> Capability.EXPONENTIAL_LIFETIMES.require(belief, "a fit of lifetimes")));
        earlier = options.earlier == null ? EarlierLives.NONE : read(options.earlier, names, notes);
        if (shape != null) {
            shapePrior = Optional.of(ShapePrior.known(shape));
        } else if (options.shapePrior != null) {
            shapePrior = Optional.of(ShapePrior.of(model.lives(), options.shapePrior));
        } else {
            // The default makes up for a flat prior on the scale, so a stated one does not need it.
            shapePrior = priors.isEmpty() ? Optional.empty() : Optional.of(ShapePrior.flat(model.lives()));
        }
    }

    private EarlierLives read(EarlierData old, Collection<String> names, Notes notes) {
        Require.that(
                !priors.isEmpty(),
                "{withEarlier} needs {withPrior} or {withLifePrior}: what was known before both tests");
        Require.unused("withEarlier", options.byCause, "with {withCauses}");
        if (!(old.source() instanceof DataSource source)) {
            throw Require.refusal("{withEarlier} needs single lifetimes in a fit");
        }
        return EarlierLives.of(old, source.inspections(), names, notes);
    }

    /** Returns why some data cannot be fitted, if they cannot. */
    Optional<Message> obstacle(String name, Inspections data) {
        if (!LifeLikelihood.hasExposure(data)) {
            return Optional.of(
                    Message.of("no unit is known to have lived for any time, so nothing bounds the lives from below"));
        }
        if (data.failures() + earlier.failures(name) < 2 && model.shape() == null && options.shapePrior == null) {
            return Optional.of(Message.of(
                    "with %s the data cannot show a shape; state it with {withShape}, or give a prior such as {withShapePrior lognormal:2,0.3}",
                    data.failures() == 0 ? "no failure" : "one failure"));
        }
        return Optional.empty();
    }

    LifePosterior posterior(String name, LifeLikelihood likelihood) {
        Prior prior = priors.get(name);
        ScalePrior scale = prior == null ? ScalePrior.flat() : ScalePrior.of(prior, model.lives(), options.lifeAsked());
        ShapePrior shape =
                shapePrior.orElseGet(() -> ShapePrior.forOneLot(likelihood, options.ending(likelihood.data())));
        return LifePosterior.ofLot(likelihood, shape, earlier.addTo(scale, name, model.lives()));
    }

    Lot fit(String name, Inspections data) {
        LifeLikelihood likelihood = new LifeLikelihood(model.lives(), data);
        LifePosterior posterior = posterior(name, likelihood);
        boolean bounded = data.failures() > 0 || priors.containsKey(name);
        Limits limits = new Limits(posterior, options, bounded);
        // A mode's survivors include the units that failed of another, so only the whole unit has a forecast.
        Optional<Forecast> forecast = Optional.ofNullable(options.forecast)
                .filter(horizon -> bounded && !options.byCause)
                .map(horizon -> new Forecaster(List.of(posterior), data.exact(), options).within(horizon));
        return new Lot(
                new Lot.Parts(
                        name,
                        data,
                        model.shape() == null ? Optional.of(limits.shape()) : Optional.empty(),
                        limits.of(LifeEstimand.scale()),
                        limits.of(LifeEstimand.mean()),
                        Maps.toMap(options.missions, age -> limits.of(new LifeEstimand.Reliability(age))),
                        Maps.toMap(
                                options.percentiles(model), percent -> limits.of(new LifeEstimand.Percentile(percent))),
                        Fit.of(likelihood, model.shape()),
                        posterior.hingesOnRange(),
                        forecast),
                limits);
    }

    private boolean areConjugate() {
        return LifetimeModels.hasClock(model.lives())
                && priors.values().stream().allMatch(prior -> prior.belief().isPresent());
    }

    private Map<String, Belief> beliefs() {
        return Maps.transformValues(priors, Prior::conjugateBelief);
    }

    /** Says what the stated priors are. */
    void notePriors(Notes notes) {
        if (priors.isEmpty()) {
            return;
        }
        LifePrior.explain(options.priors.values(), options.lifeAsked(), notes);
        if (areConjugate()) {
            notes.priors(beliefs());
            notes.worth(earlier.groups().isEmpty() ? beliefs().values() : List.of());
        } else {
            notes.priorsInWords(priors);
        }
        if (model.distribution() != LifeDistribution.EXPONENTIAL
                && priors.values().stream()
                        .allMatch(prior -> prior.percentilesOfLife().isEmpty())) {
            notes.assume(Note.Kind.PRIOR, "%s", subjectOfPriors());
        }
    }

    /**
     * Warns of the lots whose data contradict their priors, and returns whether there are any. The check is exact where totals on a clock
     * say all, and otherwise rough, at each lot's mean shape.
     */
    boolean checkPriors(Map<String, Inspections> groups, List<Lot> lots, Notes notes) {
        if (priors.isEmpty()) {
            return false;
        }
        Double shape = model.shape();
        if (areConjugate()
                && earlier.groups().isEmpty()
                && shape != null
                && groups.values().stream().allMatch(lot -> lot.intervals().isEmpty())) {
            DoubleUnaryOperator clock = LifeLaw.of(model.lives(), shape).clock().orElseThrow();
            return PriorCheck.warn(notes, beliefs(), Maps.transformValues(groups, lot -> totals(lot, clock)));
        }
        Map<String, LifePosterior.GivenShape> fitted = new LinkedHashMap<>();
        lots.forEach(lot -> fitted.put(lot.name(), lot.posterior().atMeanShape()));
        return PriorCheck.warn(
                notes,
                Maps.transformValues(fitted, given -> given.likelihood(0).equivalent()),
                (name, seen) -> Objects.requireNonNull(fitted.get(name)).surprise(0));
    }

    private String subjectOfPriors() {
        if (!LifetimeModels.hasClock(model.lives())
                || priors.values().stream().allMatch(prior -> prior.belief().isEmpty())) {
            return "The prior is on the mean life.";
        }
        return "An inverse-gamma prior is on "
                + (model.distribution() == LifeDistribution.WEIBULL
                        ? "scale^shape."
                        : "the mean life as the model's clock reads it.");
    }

    private static Statistic totals(Inspections data, DoubleUnaryOperator clock) {
        ToDoubleFunction<Lifetimes> total = ages -> ages.entries().stream()
                .mapToDouble(
                        entry -> (double) (entry.failures() + entry.survivors()) * clock.applyAsDouble(entry.time()))
                .sum();
        return new Statistic(
                (double) data.failures(), total.applyAsDouble(data.exact()) - total.applyAsDouble(data.entries()));
    }
}
