package org.seqbayes.censoring.fit;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.models.MeasurementCheck;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.ReadAs;

/**
 * Each group's life on its own: its parameters, its reliability at mission times and its B-lives, as posterior medians with limits.
 * The prior is flat in the logarithms of scale and shape, so for complete and type-II data the limits are exact confidence limits too.
 * This is the command {@code posterior} with a model; {@link PosteriorChoice} chooses as that command does.
 *
 * <pre>{@code
 * DataSource lot = DataSource.ofLifetimes(Map.of("lot", Lifetimes.ofFailures(310, 480, 560, 710, 900)));
 * LifeDataResult result = LifeDataAnalysis.of(lot).withModel(LifeDistribution.WEIBULL).withPercentile(List.of(10.0)).run();
 * double b10Limit = result.groups().get(0).percentiles().get(10.0).lower();
 * }</pre>
 */
public final class LifeDataAnalysis {
    private final DataSource source;
    private final LifeDataOptions options;

    private LifeDataAnalysis(DataSource source, LifeDataOptions options) {
        this.source = source;
        this.options = options;
    }

    /** Returns the analysis of lifetimes or of inspection data. */
    public static LifeDataAnalysis of(DataSource data) {
        return new LifeDataAnalysis(data, new LifeDataOptions());
    }

    private LifeDataAnalysis with(Consumer<LifeDataOptions> change) {
        return new LifeDataAnalysis(source, Copyable.changed(options, change));
    }

    /** Sets the model. By default it is Weibull if a shape, a mission or a percentile is set and there is no prior, and otherwise exponential. */
    public LifeDataAnalysis withModel(LifeDistribution model) {
        return with(next -> next.model = model);
    }

    /** States the Weibull shape, or the lognormal's standard deviation of log life. */
    public LifeDataAnalysis withShape(double shape) {
        return with(next -> next.shape = shape);
    }

    /** Sets a prior on that shape: a density, such as lognormal or uniform, or the distribution of a belief. */
    public LifeDataAnalysis withShapePrior(Prior prior) {
        return with(next -> next.shapePrior = prior);
    }

    /** Sets a prior on the exponential mean life or, with a known Weibull shape, on scale^shape. */
    public LifeDataAnalysis withPrior(Belief prior) {
        return with(next -> next.priors = next.priors.with(prior));
    }

    /**
     * Sets the prior of every group that has none of its own. It must be conjugate: a density is refused.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withPrior(Prior prior) {
        return withPrior(prior.conjugateBelief());
    }

    /** Sets one group's such prior. */
    public LifeDataAnalysis withPrior(String group, Belief prior) {
        return with(next -> next.priors = next.priors.with(group, prior));
    }

    /**
     * Sets one group's prior. It must be conjugate: a density is refused.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withPrior(String group, Prior prior) {
        return withPrior(group, prior.conjugateBelief());
    }

    /**
     * Censors each lifetime beyond a time at it.
     *
     * @since 1.2
     */
    public LifeDataAnalysis withCensorAt(double time) {
        return with(next -> next.censorAt = time);
    }

    /** Gives the reliability at these times. */
    public LifeDataAnalysis withMission(List<Double> times) {
        return with(next -> next.missions =
                times.stream().map(time -> Require.positive("mission", time)).toList());
    }

    /** Sets the probability within the limits; the default is 0.95. */
    public LifeDataAnalysis withConfidence(double confidence) {
        return with(next -> next.confidence = Require.probability("confidence", confidence));
    }

    /** Gives only the lower limit of each life and reliability. */
    public LifeDataAnalysis withOneSided() {
        return with(next -> next.oneSided = true);
    }

    /** Gives the lives by which these percentages have failed. With no mission, and a model that has a shape, the default is 10, for the B10 life. */
    public LifeDataAnalysis withPercentile(List<Double> percentiles) {
        percentiles.forEach(percent -> Require.that(
                percent > 0 && percent < 100, "{percentile} must be above 0 and below 100, but is %s", percent));
        return with(next -> next.percentiles = List.copyOf(percentiles));
    }

    /** Reads the data and fits each group. */
    public LifeDataResult run() {
        Notes notes = new Notes();
        Map<String, Inspections> groups = read(notes);
        Require.that(!groups.isEmpty(), "%s: there are no rows below the header", source.name());
        if (options.shape == null
                && source.kind() != DataKind.REPAIRS
                && groups.values().stream().allMatch(Inspections::isExact)) {
            MeasurementCheck.warn(
                    notes, groups.values().stream().map(Inspections::exact).toList());
        }
        LotFitter fitter = new LotFitter(options, model(), groups.keySet(), notes);
        List<Lot> lots = new ArrayList<>();
        List<Message> unfit = new ArrayList<>();
        groups.forEach((name, data) -> fitter.obstacle(data)
                .ifPresentOrElse(
                        why -> unfit.add(
                                groups.size() == 1 ? why : Message.of("group %s has no figures: %s", name, why)),
                        () -> lots.add(fitter.fit(name, data))));
        if (lots.isEmpty()) {
            throw new Refusal(unfit.get(0));
        }
        unfit.forEach(why -> notes.warn(Note.Kind.UNAVAILABLE, "The %s.", why));

        fitter.checkPriors(groups, notes);
        List<ModelComparison> models = source.kind() == DataKind.TOTAL_TIMES ? List.of() : ModelComparison.of(lots);
        new LifeDataNotes(options, model(), notes).add(lots, models);
        return new LifeDataResult(new LifeDataResult.Parts(
                model(),
                options.confidence,
                options.oneSided,
                source.kind() != DataKind.TOTAL_TIMES,
                List.copyOf(lots),
                models,
                notes.toList()));
    }

    /** Returns the data, censored as the options say. */
    DataSource data() {
        return options.censorAt == null ? source : source.censoredAt(options.censorAt);
    }

    LifeDataOptions options() {
        return options;
    }

    private LifeDistribution model() {
        if (options.model != null) {
            return options.model;
        }
        boolean asked = !options.missions.isEmpty() || !options.percentiles.isEmpty();
        boolean free = asked && options.priors.isEmpty() && source.kind() != DataKind.TOTAL_TIMES;
        return free || options.shape != null || options.shapePrior != null
                ? LifeDistribution.WEIBULL
                : LifeDistribution.EXPONENTIAL;
    }

    private Map<String, Inspections> read(Notes notes) {
        if (source.kind() != DataKind.TOTAL_TIMES) {
            return data().inspections().noting(notes::addAll);
        }
        Require.that(
                model() == LifeDistribution.EXPONENTIAL,
                "%s holds only failures and total times, which can be fitted only by {withModel exponential}",
                source.name());
        return Maps.transformValues(
                ReadAs.TOTAL_TIMES.from(data()::statistics).noting(notes::addAll), LifeDataAnalysis::withTheseTotals);
    }

    /** Any lifetimes with the same totals have the same exponential likelihood. */
    private static Inspections withTheseTotals(Statistic totals) {
        long failures = (long) totals.size();
        return failures == 0
                ? Inspections.builder().survived(totals.total(), 1).build()
                : Inspections.builder()
                        .failed(totals.total() / totals.size(), failures)
                        .build();
    }
}
