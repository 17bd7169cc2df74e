package org.seqbayes.selection.analysis;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.LogLife;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.UnknownShape;
import org.seqbayes.selection.models.InspectedGroups;
import org.seqbayes.selection.models.WeibullGroups;

/** One selection from exponential or Weibull lives with intervals or late entry. */
final class InspectionSelection {
    private final SelectionOptions options;
    private final LifetimeModel lifetimes;
    private final Notes notes = new Notes();
    private final Map<String, Inspections> data;
    private final List<String> names;
    private final InspectedGroups groups;

    InspectionSelection(DataSource source, SelectionOptions options) {
        this.options = options;
        lifetimes = options.lifetimes();
        Require.that(
                LifetimeModels.isWeibull(lifetimes) || LifetimeModels.isExponential(lifetimes),
                "%s lives cannot be compared from inspection data or with late entry; give {withModel weibull} or {withModel exponential}",
                lifetimes.name());
        Require.unused("withNow", options.now, "with inspection data; {withCensorAt} cuts them at a time");
        Require.unused(
                "withConfidence",
                options.confidence,
                "with inspection data or late entry, which have no Gupta's subset");
        data = (options.censorAt == null ? source : source.censoredAt(options.censorAt))
                .inspections()
                .noting(notes::addAll);
        SelectionNotes.requireGroups(source, data.keySet());
        names = List.copyOf(data.keySet());
        groups = new InspectedGroups(List.copyOf(data.values()), List.of());
    }

    SelectionResult run() {
        Map<String, Prior> priors = StatedPriors.ofLifetimes(names, options, notes);
        if (priors.isEmpty()) {
            groups.requireScale();
        }
        Optional<UnknownShape> fit = lifetimes.needsShape()
                ? Optional.of(UnknownShape.ofInspections(options.rule, data, StatedPriors.atEveryShape(priors)))
                : Optional.empty();
        LifetimeModel fitted =
                fit.map(found -> lifetimes.withShape(found.meanShape())).orElse(lifetimes);
        double shape = LifetimeModels.power(fitted).orElseThrow();
        fit.ifPresent(found -> SelectionNotes.unknownShape(notes, found, priors));
        if (fit.isEmpty()) {
            noteKnownShape(shape, priors);
        }
        Map<String, Distribution> givenShape = meanLives(shape, priors);
        Selection selection = fit.map(UnknownShape::selection).orElseGet(() -> options.rule.selectAmong(givenShape));
        SelectionNotes.method(notes, options.rule);
        notes.assume(
                Note.Kind.UNAVAILABLE,
                "The early rule and the classical rules are left out, because they need exact times from age 0.");
        if (fit.isEmpty()) {
            checkShape(shape);
        }
        warnOfUnboundedGroups();
        StatedPriors.check(
                priors,
                priors.values().stream().allMatch(prior -> prior.density().isEmpty()),
                name -> seen(name, shape, Objects.requireNonNull(priors.get(name))),
                notes);
        double longest =
                data.values().stream().mapToDouble(Inspections::lastTime).max().orElseThrow();
        SelectionNotes.extrapolation(notes, selection, lifetimes, longest);
        PriorReliance reliance =
                new PriorReliance(totals(shape, longest), true, options.rule.goal(), shape * Math.log(longest));
        boolean restsOnPrior = SelectionNotes.doubts(
                notes,
                selection,
                reliance,
                Optional.ofNullable(priors.get(selection.selected().get(0))).flatMap(Prior::belief),
                reliance.placedByPrior(selection, shape, name -> Objects.requireNonNull(givenShape.get(name))));
        return new SelectionResult(
                        options.rule,
                        selection,
                        restsOnPrior,
                        Quantity.MEAN_LIFE,
                        totals(1, 1),
                        Optional.empty(),
                        notes.toList())
                .withBeliefs(Quantity.MEAN_LIFE.toString(), StatedPriors.onMeanLife(priors, options))
                .withLives(Optional.of(new GroupLives(
                        data,
                        fitted,
                        fit.map(found -> new LifetimeFindings.Shape(found.meanShape(), found.lowestShape())))));
    }

    private Map<String, Statistic> totals(double shape, double unit) {
        return Maps.toMap(names, name -> groups.equivalent(names.indexOf(name), shape, unit));
    }

    /** Returns roughly a group's data on the scale of its prior. */
    private Statistic seen(String name, double shape, Prior prior) {
        Statistic powers = groups.equivalent(names.indexOf(name), shape, 1);
        if (prior.density().isEmpty()) {
            return powers;
        }
        double failures = Math.max(1, powers.size());
        return new Statistic(
                powers.size(),
                failures
                        * Math.exp(LogLife.EXTREME_VALUE.logMean(1 / shape))
                        * Math.pow(powers.total() / failures, 1 / shape));
    }

    private void noteKnownShape(double shape, Map<String, Prior> priors) {
        notes.assume(
                Note.Kind.MODEL,
                "Lifetimes are %s%s.",
                LifetimeModels.describe(lifetimes),
                shape == 1
                        ? ""
                        : ". The default or an inverse-gamma prior is on scale^shape, and any other on the mean life");
        if (priors.isEmpty()) {
            SelectionNotes.defaultPrior(notes);
        } else {
            notes.priorsInWords(priors);
        }
    }

    private Map<String, Distribution> meanLives(double shape, Map<String, Prior> priors) {
        if (priors.isEmpty()) {
            WeibullGroups.GivenShape given = groups.at(shape);
            return Maps.toMap(names, name -> given.meanLife(names.indexOf(name)));
        }
        return Maps.toMap(
                names, name -> meanLife(names.indexOf(name), shape, Objects.requireNonNull(priors.get(name))));
    }

    private Distribution meanLife(int group, double shape, Prior prior) {
        if (prior.density().isPresent()) {
            return groups.meanLife(group, shape, prior.density().get());
        }
        if (prior.belief().orElseThrow() instanceof Mixture mixture) {
            return groups.meanLife(group, shape, mixture);
        }
        return new InspectedGroups(
                        List.of(Objects.requireNonNull(data.get(names.get(group)))), List.of(prior.lifetimeBelief()))
                .at(shape)
                .meanLife(0);
    }

    /** Tests the shape against a common one that is free, by the likelihood ratio. */
    private void checkShape(double shape) {
        double likeliest = groups.likeliestShape();
        double ratio = 2 * (groups.profile(likeliest) - groups.profile(shape));
        double pValue = Distributions.gamma(0.5, 2).survival(Math.max(0, ratio));
        if (pValue < 0.05) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The data reject %s (Weibull shape %s, p = %s), so the probabilities may be far off. Use {withModel weibull} without {withShape}.",
                    options.shape == null ? "the exponential model" : "the stated shape",
                    likeliest,
                    Figure.approximate(pValue));
        }
    }

    private void warnOfUnboundedGroups() {
        List<String> unbounded = IntStream.range(0, names.size())
                .filter(group -> !groups.hasExposure(group))
                .mapToObj(names::get)
                .toList();
        if (!unbounded.isEmpty()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "No unit of %s was seen working, so only the prior says how short those lives are.",
                    Words.and(unbounded));
        }
    }
}
