package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.censoring.models.LifeLaw;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.LifePrior;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.Likelihood;
import org.seqbayes.censoring.models.ShapePosterior;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Estimands;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.ranking.OwnData;

/** One selection from lifetimes, whether exact, found at inspections or watched from a late entry: the choice, and what to say of it. */
final class LifetimeSelection {
    /** A campaign is taken to last about so many mean lives. */
    private static final double FEW_LIVES = 3;

    /** A life this many times the longest time observed is an extrapolation. */
    private static final double FAR_BEYOND = 100;

    private final SelectionOptions options;
    private final LifetimeModel model;
    private final Notes notes;
    private final LivesRead lives;
    private final List<String> names;
    private final Map<String, Prior> priors;
    private final LifeRanking ranking;
    private final boolean separate;

    private final LifeModelChecks checks;

    /** Reads the lives of two groups or more. */
    static LifetimeSelection of(DataSource source, SelectionOptions options) {
        Notes notes = new Notes();
        LivesRead lives = LivesRead.of(source, options, notes);
        SelectionNotes.requireGroups(source, lives.data().keySet());
        return new LifetimeSelection(lives, options, notes);
    }

    LifetimeSelection(LivesRead lives, SelectionOptions options, Notes notes) {
        this.lives = lives;
        this.options = options;
        this.notes = notes;
        model = options.lifetimes();
        separate = options.shapes == Shapes.SEPARATE;
        names = List.copyOf(lives.data().keySet());
        priors = StatedPriors.ofLifetimes(names, options, notes);
        ranking = new LifeRanking(lives.data(), priors, StatedPriors.earlierLives(names, options, notes), options);
        checks = new LifeModelChecks(ranking, options, notes);
    }

    /** Ranks the groups. */
    Selection rank() {
        return separate ? ranking.withSeparateShapes() : ranking.withCommonShape();
    }

    /** States the model, the priors and the scale of the loss. */
    void stateAssumptions() {
        new LifeAssumptions(ranking, priors, options, notes).state(names);
    }

    /** States the model and the priors of a test that has no data yet. */
    void stateModel() {
        new LifeAssumptions(ranking, priors, options, notes).stateBeforeData();
    }

    /** Refuses a loss on mean lives that are infinite. */
    void requireFiniteMeans() {
        for (int group = 0; group < names.size() && ranking.isOnMeans(); group++) {
            Require.that(
                    Double.isFinite(
                            ranking.common().atMeanShape().meanLife(group).mean()),
                    "group '%s' has an infinite mean life under its prior; give one with a lighter tail, or rank by {withPercentile}",
                    names.get(group));
        }
    }

    /** Returns the posterior in the form that takes further lives quickly. */
    LifeGrid grid() {
        return ranking.grid(separate);
    }

    /** Returns whether the loss is on the mean life itself, and not on a log scale. */
    boolean isOnMeans() {
        return ranking.isOnMeans();
    }

    /** Returns the posterior of all groups together. */
    JointPosterior joint(Selection selection) {
        return ranking.joint(selection, separate);
    }

    /** Checks the shape and the priors against the data. */
    void check(Selection selection) {
        checks.ofKnownShape(selection);
        checks.ofCommonShape(selection);
        checkPriors();
        warnOfExtrapolation(selection);
    }

    /** States the worth of conjugate priors, and warns if the data contradict any prior. */
    private void checkPriors() {
        if (priors.values().stream().allMatch(this::isConjugate)
                && names.stream().noneMatch(ranking::hasEarlierLives)) {
            notes.worth(priors.values().stream().map(Prior::conjugateBelief).toList());
        }
        LifePosterior.GivenShape fitted = ranking.common().atMeanShape();
        Map<String, Statistic> seen =
                Maps.toMap(priors.keySet(), name -> seen(name, fitted.likelihood(names.indexOf(name))));
        PriorCheck.warn(notes, seen, (name, own) -> {
            Prior prior = Objects.requireNonNull(priors.get(name));
            if (ranking.hasEarlierLives(name) || !prior.percentilesOfLife().isEmpty()) {
                return fitted.surprise(names.indexOf(name));
            }
            return prior.belief()
                    .map(belief -> PriorCheck.surprise(belief, own))
                    .orElseGet(() -> PriorCheck.surprise(prior.density().orElseThrow(), own));
        });
    }

    /** Warns of priors on scale^shape that look as if they were lives, beside the time that a unit can run. */
    void checkUnitOfPriors(double longest) {
        LifePosterior.GivenShape fitted = ranking.common().atMeanShape();
        for (String name : priors.keySet()) {
            Optional<Belief> stated = options.priors.find(name).flatMap(Prior::belief);
            if (stated.isPresent()
                    && LifetimeModels.isWeibull(model)
                    && LifePrior.warnIfMeantAsLife(
                            stated.get(),
                            fitted.priorMeanLife(names.indexOf(name)).quantile(0.5),
                            longest / FEW_LIVES,
                            notes)) {
                return;
            }
        }
    }

    /** Makes the whole of a finished test's result. */
    SelectionResult run() {
        Selection selection = rank();
        stateAssumptions();
        ShapePosterior posterior = ranking.common().shape();
        Optional<LifetimeFindings.Shape> shape = model.needsShape() && !separate
                ? Optional.of(new LifetimeFindings.Shape(posterior.mean(), posterior.lowest()))
                : Optional.empty();
        Optional<LifetimeFindings> findings =
                lives.exact().map(log -> new ExactTimeRules(log, options, notes).findings(priors, shape, checks));
        if (findings.isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The early rule and the classical rules are left out, because they need exact times from age 0.");
            warnOfUnboundedGroups();
        }
        check(selection);
        if (priors.isEmpty()
                && model.equals(LifetimeModel.exponential())
                && lives.exact().isPresent()) {
            SelectionNotes.suggestPooling(statistics().values(), notes);
        }
        Comparisons comparisons =
                options.compare(joint(selection), Math.max(2000, Estimands.usualDraws(names.size()) / 50), notes);
        boolean restsOnPrior = doubts(selection);
        LifeEstimand estimand = options.lifeEstimand();
        LifetimeModel plotted =
                shape.map(found -> model.withShape(found.posteriorMean())).orElse(model);
        return new SelectionResult(
                        options.rule,
                        selection,
                        restsOnPrior,
                        Quantity.MEAN_LIFE,
                        statistics(),
                        findings,
                        notes.toList())
                .withBeliefs(
                        estimand.name(),
                        estimand.equals(LifeEstimand.mean()) ? StatedPriors.onMeanLife(priors, options) : Map.of())
                .withLives(lives.ages().map(ages -> new GroupLives(ages, plotted, shape)), !ranking.isOnMeans())
                .withComparisons(comparisons, false);
    }

    private boolean isConjugate(Prior prior) {
        return StatedPriors.isConjugate(prior, model);
    }

    /** Returns a group's data on the scale of its prior: exactly on a clock, and otherwise roughly. */
    private Statistic seen(String name, Likelihood own) {
        return isConjugate(Objects.requireNonNull(priors.get(name))) ? own.onClock(0) : own.equivalent();
    }

    private Map<String, Statistic> statistics() {
        LifetimeModel exponential = LifetimeModel.exponential();
        return lives.exact()
                .map(log -> Maps.transformValues(log.lifetimes(), Lifetimes::statistic))
                .orElseGet(() -> Maps.transformValues(
                        lives.data(),
                        group -> new LifeLikelihood(exponential, group)
                                .atKnown(LifeLaw.of(exponential))
                                .onClock(0)));
    }

    /** Warns of reasons to doubt the choice, and returns whether it rests on the prior. That is judged at the common shape's mean. */
    boolean doubts(Selection selection) {
        LifePosterior.GivenShape fitted = ranking.common().atMeanShape();
        Map<String, Likelihood> likelihoods = new LinkedHashMap<>();
        for (int group = 0; group < names.size(); group++) {
            likelihoods.put(names.get(group), fitted.likelihood(group));
        }
        String chosen = selection.selected().get(0);
        OptionalDouble power = fitted.likelihood(0).law().power();
        double logUnit = power.isPresent() && lives.longest() > 0 ? power.getAsDouble() * Math.log(lives.longest()) : 0;
        // The order of the groups at one shape says nothing of their order at their own.
        Map<String, Likelihood> compared = separate ? Maps.filterKeys(likelihoods, chosen::equals) : likelihoods;
        PriorReliance reliance = new PriorReliance(
                ImmutableMap.copyOf(Maps.transformValues(
                        compared, own -> power.isPresent() ? own.onClock(logUnit) : own.equivalent())),
                true,
                options.rule.goal(),
                logUnit);
        BitSet placed = reliance.placedByPrior(
                selection, group -> OwnData.of(fitted.likelihood(group), fitted.meanLife(group)));
        if (separate && priors.isEmpty()) {
            IntStream.range(0, names.size()).filter(ranking::showsShape).forEach(placed::clear);
        }
        Optional<Belief> weighed = Optional.ofNullable(priors.get(chosen))
                .filter(prior -> power.isPresent() || !isConjugate(prior))
                .flatMap(Prior::belief);
        return SelectionNotes.doubts(notes, selection, reliance, weighed, placed);
    }

    private void warnOfExtrapolation(Selection selection) {
        if (model.equals(LifetimeModel.exponential())) {
            return;
        }
        Distribution winner = selection.group(selection.selected().get(0)).posterior();
        double age =
                options.mission != null ? options.mission : ranking.isOnMeans() ? winner.mean() : winner.quantile(0.5);
        if (age > FAR_BEYOND * lives.longest()) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The %s lies far beyond the longest time observed, %s, so it rests on the %s model and says little%s.",
                    options.mission == null ? options.lifeEstimand().name() : "mission",
                    lives.longest(),
                    LifetimeModels.title(model),
                    separate ? "" : "; the probabilities of being best do not extrapolate");
        }
    }

    private void warnOfUnboundedGroups() {
        List<String> unbounded =
                List.copyOf(Maps.filterValues(lives.data(), group -> !LifeLikelihood.hasExposure(group))
                        .keySet());
        if (!unbounded.isEmpty()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "No unit of %s was seen working, so only the prior says how short those lives are.",
                    Words.and(unbounded));
        }
    }
}
