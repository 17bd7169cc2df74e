package org.seqbayes.selection.analysis;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.models.DefaultPrior;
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
public final class SelectionAnalysis {

    private final DataSource data;
    private final SelectionOptions options;

    private SelectionAnalysis(DataSource data, SelectionOptions options) {
        this.data = data;
        this.options = options;
    }

    /** Returns the analysis of two groups or more. */
    public static SelectionAnalysis of(DataSource data) {
        return new SelectionAnalysis(data, new SelectionOptions());
    }

    private SelectionAnalysis with(Consumer<SelectionOptions> change) {
        return new SelectionAnalysis(data, Copyable.changed(options, change));
    }

    /** Sets the prior of every group that has none of its own. Lifetimes, measurements and pass/fail trials need none. */
    public SelectionAnalysis withPrior(Belief prior) {
        return withPrior(Prior.of(prior));
    }

    /** Sets the prior of every group that has none of its own. It may be a density on a mean life. */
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

    /** Sets which mean is best; the default is the largest. */
    public SelectionAnalysis withBest(Goal goal) {
        return with(next -> next.rule = next.rule.withGoal(goal));
    }

    /** Sets the end of the test, and censors lifetimes there. With a prior, it gives elimination times. */
    public SelectionAnalysis withCensorAt(double time) {
        return with(next -> next.censorAt = time);
    }

    /** Uses only what was known at a time. */
    public SelectionAnalysis withNow(double time) {
        return with(next -> next.now = time);
    }

    /** Sets the distribution of lifetimes; the default is exponential. */
    public SelectionAnalysis withModel(LifetimeModel model) {
        return with(next -> next.model = model);
    }

    /** States the model's shape, which all groups share. Only a Weibull shape may be left out, and is then integrated out. */
    public SelectionAnalysis withShape(double shape) {
        return with(next -> next.shape = shape);
    }

    /** Sets the confidence of Gupta's subset; the default is 0.9. */
    public SelectionAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = confidence);
    }

    /** Reads the data and makes the choice. */
    public SelectionResult run() {
        PerGroup<Prior> priors = options.priors;

        if (priors.isEmpty() && data.holdsMeasurements() && !options.speakOfLifetimes()) {
            Require.that(
                    options.earlier == null,
                    "{withEarlier} needs {withPrior} for measurements, such as normal:mean,sd,noise");
            return fromStatistics(PerGroup.none("withPrior"));
        }
        boolean lives = priors.isEmpty()
                ? data.usualPrior().isEmpty()
                : priors.values().stream().allMatch(Prior::isForLifetimes);
        Require.that(
                options.earlier == null || !lives || !priors.isEmpty(),
                "{withEarlier} needs {withPrior} for lifetimes: what was known before both tests, such as inverse-gamma:1,T for a life of about T");
        if (lives && data.kind() == DataKind.INSPECTIONS) {
            return new InspectionSelection(data, options).run();
        }
        if (lives && data.kind() != DataKind.TOTAL_TIMES) {
            return new LifetimeSelection(data, options).run();
        }
        String situation = "without single lifetimes";
        Require.unused("withCensorAt", options.censorAt, situation);
        Require.unused("withNow", options.now, situation);
        Require.unused("withModel", options.model, situation);
        Require.unused("withShape", options.shape, situation);
        Require.unused("withConfidence", options.confidence, situation);
        if (lives && priors.isEmpty()) {
            return fromTotalTimes();
        }
        PerGroup<Belief> beliefs = priors.map(prior -> prior.belief()
                .orElseThrow(() -> Require.refusal("{withPrior} must be of one conjugate family for these data")));
        return fromStatistics(beliefs.isEmpty() ? beliefs.with(data.usualPrior().orElseThrow()) : beliefs);
    }

    private SelectionResult fromTotalTimes() {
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
        boolean restsOnPrior = SelectionNotes.doubts(
                notes,
                selection,
                reliance,
                Optional.empty(),
                name -> reliance.ofLives(name, 1, selection.group(name).posterior()));
        return new SelectionResult(
                options.rule, selection, restsOnPrior, Quantity.MEAN_LIFE, totals, Optional.empty(), notes.toList());
    }

    private SelectionResult fromStatistics(PerGroup<Belief> stated) {
        Notes notes = new Notes();
        Reading<Map<String, Sample>> reading =
                stated.isEmpty() ? ReadAs.MEASUREMENTS.from(data::samples) : data.samples(stated.values(), stated::get);
        Map<String, Sample> samples = reading.noting(notes::addAll);
        Set<String> names = samples.keySet();
        SelectionNotes.requireGroups(data, names);
        GroupData known = stated.isEmpty()
                ? GroupData.withoutPrior(samples, notes)
                : new GroupData(
                        samples,
                        StatedPriors.ofBeliefs(stated, names, options, notes).forAll(names));
        if (options.priors.isEmpty()) {
            known.requireExposure();
        }
        Map<String, Statistic> statistics = known.statistics();

        Map<String, Belief> posteriors = new LinkedHashMap<>();
        statistics.keySet().forEach(name -> posteriors.put(name, known.posterior(name)));
        if (!options.priors.isEmpty() || options.earlier != null) {
            PriorCheck.warn(notes, known.priors(), statistics);
        }
        Selection selection = options.rule.select(posteriors);
        SelectionNotes.rounding(notes, posteriors.values(), options.rule.goal());
        SelectionNotes.method(notes, options.rule);
        Belief prior = known.prior(selection.selected().get(0));
        // Without a prior, only the spreads can put a group with a worse sample mean first.
        Map<String, Statistic> compared =
                stated.isEmpty() ? Maps.filterKeys(statistics, selection.selected()::contains) : statistics;
        PriorReliance reliance =
                new PriorReliance(compared, Quantity.of(prior) == Quantity.MEAN_LIFE, options.rule.goal());
        boolean restsOnPrior = SelectionNotes.doubts(
                notes,
                selection,
                reliance,
                Optional.of(prior),
                name -> OwnData.of(known.prior(name), Objects.requireNonNull(posteriors.get(name))));
        return new SelectionResult(
                        options.rule,
                        selection,
                        restsOnPrior,
                        Quantity.of(prior),
                        statistics,
                        Optional.empty(),
                        notes.toList())
                .withPriors(stated.isEmpty() ? Map.of() : known.priors());
    }
}
