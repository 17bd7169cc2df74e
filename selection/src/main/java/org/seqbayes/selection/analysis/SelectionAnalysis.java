package org.seqbayes.selection.analysis;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.models.ClockLikelihood;
import org.seqbayes.censoring.models.DefaultPrior;
import org.seqbayes.censoring.models.LifeLaw;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.GroupOptions;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.ranking.OwnData;

/**
 * The best group, how sure that is, and who is out since when: the command {@code select best}. Single lifetimes also get
 * the early rule where it applies, the classical rules, and a check of the model.
 *
 * <pre>{@code
 * DataSource data = DataSource.ofLifetimes(Map.of("old", Lifetimes.ofFailures(1, 3, 8), "new", Lifetimes.ofFailures(4, 9, 30)));
 * SelectionResult result = SelectionAnalysis.of(data).withPrior(Priors.inverseGamma(2, 5)).run();
 * List<String> chosen = result.selection().selected();
 * }</pre>
 */
public final class SelectionAnalysis implements GroupOptions<SelectionAnalysis>, LifeRankingOptions<SelectionAnalysis> {

    private final StatisticSource source;
    private final SelectionOptions options;

    private SelectionAnalysis(StatisticSource source, SelectionOptions options) {
        this.source = source;
        this.options = options;
    }

    /**
     * Returns the analysis of two groups or more, from statistics whose kind the prior will say.
     *
     * @since 1.2
     */
    public static SelectionAnalysis of(StatisticSource data) {
        return new SelectionAnalysis(data, new SelectionOptions());
    }

    /** Returns the analysis of two groups or more. */
    public static SelectionAnalysis of(DataSource data) {
        return new SelectionAnalysis(data, new SelectionOptions());
    }

    private SelectionAnalysis with(Consumer<SelectionOptions> change) {
        return new SelectionAnalysis(source, Copyable.changed(options, change));
    }

    /** Sets the prior of every group that has none of its own. Lifetimes, measurements and pass/fail trials need none. */
    @Override
    public SelectionAnalysis withPrior(Belief prior) {
        return withPrior(Prior.of(prior));
    }

    /** Sets the prior of every group that has none of its own. It may be a density on a mean life. */
    @Override
    public SelectionAnalysis withPrior(Prior prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /** Sets one group's prior. */
    public SelectionAnalysis withPrior(String group, Belief prior) {
        return withPrior(group, Prior.of(prior));
    }

    /** Sets one group's prior, which may be a density on a mean life. */
    public SelectionAnalysis withPrior(String group, Prior prior) {
        return with(next -> next.priors = next.priors.with(group, prior));
    }

    /** Adds an earlier test's data, at a fraction of their weight, to the prior of each group of the same name. */
    public SelectionAnalysis withEarlier(EarlierData earlier) {
        return with(next -> next.earlier = earlier);
    }

    /** Sets what a wrong choice costs; the default is linear. */
    public SelectionAnalysis withLoss(Loss loss) {
        return with(next -> next.rule = BayesRule.of(loss).withGoal(next.rule.goal()));
    }

    /** Sets which group is best; the default is the one with the largest value, or with the smallest standard deviation. */
    public SelectionAnalysis withBest(Goal goal) {
        return with(next -> {
            next.rule = next.rule.withGoal(goal);
            next.goalStated = true;
        });
    }

    /**
     * Ranks normal measurements by their "mean", as by default, or by their standard deviation, "sd".
     *
     * @since 1.2
     */
    public SelectionAnalysis withRankBy(String quantity) {
        boolean bySpread = Words.choice(
                        Message.of("{withRankBy}"), quantity.strip(), List.of("mean", "sd"), name -> name)
                .equals("sd");
        return with(next -> {
            next.bySpread = bySpread;
            next.rule = next.goalStated ? next.rule : next.rule.withGoal(bySpread ? Goal.SMALLEST : Goal.LARGEST);
        });
    }

    /**
     * Ranks by the value that this percentage of normal measurements lie below, or by the age at which that many units have failed: the B-life.
     *
     * @since 1.2
     */
    @Override
    public SelectionAnalysis withPercentile(double percent) {
        return with(next -> next.percentile = percent);
    }

    /**
     * Ranks normal measurements by the share of them that are at least this, and within any upper limit.
     *
     * @since 1.2
     */
    public SelectionAnalysis withLowerSpec(double limit) {
        return with(next -> next.lowerSpec = limit);
    }

    /**
     * Ranks normal measurements by the share of them that are at most this, and within any lower limit.
     *
     * @since 1.2
     */
    public SelectionAnalysis withUpperSpec(double limit) {
        return with(next -> next.upperSpec = limit);
    }

    /**
     * Ranks by a function of the parameters. Single lifetimes cannot be ranked so.
     *
     * @since 1.2
     */
    public SelectionAnalysis withEstimand(Estimand estimand) {
        return with(next -> next.own = estimand);
    }

    /**
     * Sets the seed and the number of draws, where groups are compared by simulation.
     *
     * @since 1.2
     */
    public SelectionAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /** Sets the end of the test, and censors lifetimes there. With a prior, it gives elimination times. */
    public SelectionAnalysis withCensorAt(double time) {
        return with(next -> next.censorAt = time);
    }

    /** Uses only what was known at a time. */
    public SelectionAnalysis withNow(double time) {
        return with(next -> next.now = time);
    }

    @Override
    public SelectionAnalysis withModel(LifetimeModel model) {
        return with(next -> next.model = model);
    }

    @Override
    public SelectionAnalysis withShape(double shape) {
        return with(next -> next.shape = shape);
    }

    @Override
    public SelectionAnalysis withShapePrior(Prior prior) {
        return with(next -> next.shapePrior = prior);
    }

    @Override
    public SelectionAnalysis withShapes(Shapes shapes) {
        return with(next -> next.shapes = shapes);
    }

    @Override
    public SelectionAnalysis withMission(double time) {
        return with(next -> next.mission = time);
    }

    /** Sets the confidence of Gupta's subset; the default is 0.9. */
    public SelectionAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    @Override
    public SelectionAnalysis withDependence(Dependence dependence) {
        return new SelectionAnalysis(
                dependence.column().isEmpty() ? source : source.withFactor(dependence.column()),
                Copyable.changed(options, next -> next.dependence = next.dependence.and(dependence)));
    }

    @Override
    public SelectionAnalysis withControl(String group) {
        return with(next -> next.control = group);
    }

    /**
     * Reads the data and makes the choice.
     *
     * @throws IllegalArgumentException if there are fewer than two groups, or the data, the prior and the options do not suit one another
     */
    public SelectionResult run() {
        DataSource data = BareStatistics.under(options.priors, source);
        PerGroup<Prior> priors = options.priors;

        if (priors.isEmpty() && data.holdsMeasurements() && !options.speakOfLifetimes()) {
            Require.that(
                    options.earlier == null,
                    "{withEarlier} needs {withPrior} for measurements, such as normal:mean,sd,noise");
            return new SampleSelection(data, options, PerGroup.none("withPrior")).run();
        }
        boolean lives = priors.isEmpty()
                ? data.usualPrior().isEmpty()
                : priors.values().stream().allMatch(Prior::isForLifetimes);
        Require.that(
                options.earlier == null || !lives || !priors.isEmpty(),
                "{withEarlier} needs {withPrior} for lifetimes: what was known before both tests, such as inverse-gamma:1,T for a life of about T");
        if (lives && options.dependence.kind() != Dependence.Kind.NONE) {
            return dependentLives(data);
        }
        if (lives && priors.isEmpty() && data.kind() == DataKind.TOTAL_TIMES) {
            options.estimand().ifPresent(estimand -> {
                throw Require.refusal("total times are ranked by their mean life, not by the %s", estimand.name());
            });
        }
        if (lives && data.kind() != DataKind.TOTAL_TIMES) {
            boolean presumed = priors.isEmpty() && !options.speakOfLifetimes();
            return LifetimeSelection.of(presumed ? data.withKindOpen() : data, options)
                    .run();
        }
        options.refuseLifetimes("without single lifetimes");
        if (lives && priors.isEmpty()) {
            return fromTotalTimes(data);
        }
        PerGroup<Belief> beliefs = priors.map(prior -> {
            Require.that(prior.density().isEmpty(), "{withPrior} must be of one conjugate family for these data");
            return prior.conjugateBelief();
        });
        return new SampleSelection(
                        data,
                        options,
                        beliefs.isEmpty() ? beliefs.with(data.usualPrior().orElseThrow()) : beliefs)
                .run();
    }

    /** Exponential lives are a family of one parameter, and so can be pooled. */
    private SelectionResult dependentLives(DataSource data) {
        Require.that(
                options.dependence.kind() == Dependence.Kind.POOL,
                "%s is for measurements, trials or counts, but these data were read as lifetimes; check {withData}",
                options.dependence.option());
        Require.that(
                options.lifetimes().equals(LifetimeModel.exponential())
                        && options.now == null
                        && options.mission == null
                        && options.confidence == null,
                "{withPool} ranks exponential lives by their mean; leave out the options of other models and rules");
        DataSource seen = options.censorAt == null ? data : data.censoredAt(options.censorAt);
        return new SampleSelection(
                        seen, options, PerGroup.<Belief>none("withPrior").with(ReadAs.TOTAL_TIMES.member()))
                .run();
    }

    private SelectionResult fromTotalTimes(DataSource data) {
        Notes notes = new Notes();
        Map<String, Statistic> totals =
                ReadAs.TOTAL_TIMES.from(data::statistics).noting(notes::addAll);
        SelectionNotes.requireGroups(data, totals.keySet());
        DefaultPrior prior = DefaultPrior.of(totals.values());
        Map<String, Distribution> posteriors = new LinkedHashMap<>();
        totals.forEach((name, total) -> posteriors.put(name, prior.meanLife(1, total)));
        Selection selection = options.rule.selectAmong(posteriors);
        notes.assume(Note.Kind.MODEL, "Lifetimes are exponential, which totals cannot check.");
        SelectionNotes.defaultPrior(notes);
        SelectionNotes.method(notes, options.rule);
        PriorReliance reliance = new PriorReliance(totals, true, options.rule.goal());
        LifeLaw exponential = LifeLaw.of(LifetimeModel.exponential());
        List<Statistic> inOrder = List.copyOf(totals.values());
        BitSet placed = reliance.placedByPrior(
                selection,
                group -> OwnData.of(
                        ClockLikelihood.of(exponential, inOrder.get(group)),
                        selection.groups().get(group).posterior()));
        boolean restsOnPrior = SelectionNotes.doubts(notes, selection, reliance, Optional.empty(), placed);
        SelectionNotes.suggestPooling(totals.values(), notes);
        Comparisons comparisons = options.compare(JointPosterior.ofIndependent(posteriors, false), 2, notes);
        return new SelectionResult(
                        options.rule,
                        selection,
                        restsOnPrior,
                        Quantity.MEAN_LIFE,
                        totals,
                        Optional.empty(),
                        notes.toList())
                .withComparisons(comparisons, false);
    }
}
