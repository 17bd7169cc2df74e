package org.seqbayes.censoring.demonstration;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifePrior;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.core.support.Words;

/** Makes one {@link BoundsResult}. */
final class BoundsFinder {
    /** Each group's data as they were recorded, and as they count on a clock. */
    private record Data(Map<String, Statistic> recorded, Map<String, Statistic> counted, PowerClock clock) {}

    private final DataSource source;
    private final BoundsOptions options;
    private final Notes notes = new Notes();

    BoundsFinder(DataSource source, BoundsOptions options) {
        this.source = source;
        this.options = options;
    }

    BoundsResult find() {
        notes.addAll(options.origin);
        boolean trials = source.kind() == DataKind.PASS_FAIL;
        Quantity quantity = trials ? Quantity.PROBABILITY_OF_SUCCESS : Quantity.MEAN_LIFE;
        TestModel model = new TestModel(trials, LifetimeModel.weibull(shape()), 1);
        Optional<Belief> stated = prior(quantity, model);
        Map<String, Statistic> earlier =
                options.earlier == null ? Map.of() : TestPrior.read(options.earlier, model, notes);
        Optional<Belief> prior = withEarlier(stated, earlier.values());
        if (!trials) {
            prior.ifPresent(
                    belief -> Capability.EXPONENTIAL_LIFETIMES.require(belief, "an analysis of total time on test"));
        }
        Data data = trials ? readTrials() : readLives();
        MeanLifeBounds.Ending ending =
                options.failureTerminated ? MeanLifeBounds.Ending.FAILURE : MeanLifeBounds.Ending.TIME;
        Evidence pooled = new Evidence(quantity, sum(data.counted), ending, prior);
        Require.that(
                !pooled.isEmpty() || !options.origin.isEmpty(),
                trials
                        ? "%s: there are no trials, so they show nothing"
                        : "%s: the times add up to 0, so they show nothing",
                source.name());
        List<BoundsResult.Sample> groups = new ArrayList<>();
        data.recorded.forEach((name, recorded) -> {
            Evidence own = pooled.ofGroup(Objects.requireNonNull(data.counted.get(name)));
            Optional<Belief> ownPrior =
                    withEarlier(stated, Stream.ofNullable(earlier.get(name)).toList());
            groups.add(new BoundsResult.Sample(name, recorded, own.withPrior(ownPrior)));
        });
        if (options.earlier != null && groups.size() > 1) {
            notes.assume(
                    Note.Kind.PRIOR,
                    "The pooled figure has all the earlier data, and each group's only those of its own name.");
        }
        warn(pooled, data);
        assume(trials, prior);
        notes.worth(prior.stream().toList());
        BoundsResult result = new BoundsResult(new BoundsResult.Parts(
                new BoundsResult.Sample("all", sum(data.recorded), pooled),
                groups.size() < 2 ? List.of() : List.copyOf(groups),
                data.clock,
                options.confidence,
                options.oneSided,
                Optionals.of(options.mission),
                Optionals.of(options.percentile),
                acceleration(),
                notes.toList()));
        Require.that(
                Double.isFinite(result.bounds().lower()),
                "the lower limit on the mean life is beyond the range of a number; check the times, {withShape} and {withPrior}");
        return result;
    }

    private double shape() {
        return Objects.requireNonNullElse(options.shape, 1.0);
    }

    private double acceleration() {
        return Objects.requireNonNullElse(options.acceleration, 1.0);
    }

    private static Statistic sum(Map<String, Statistic> groups) {
        return groups.values().stream().reduce(Statistic.NONE, Statistic::plus);
    }

    private Optional<Belief> withEarlier(Optional<Belief> stated, Collection<Statistic> sums) {
        EarlierData earlier = options.earlier;
        return earlier == null ? stated : stated.map(prior -> TestPrior.withEarlier(prior, sums, earlier.weight()));
    }

    /** Returns the conjugate prior that was stated. */
    private Optional<Belief> prior(Quantity quantity, TestModel model) {
        if (options.prior == null) {
            Require.that(
                    options.earlier == null,
                    "{withEarlier} needs {withPrior} or {withLifePrior}: what was known before both tests");
            return Optional.empty();
        }
        LifeEstimand life =
                options.percentile == null ? LifeEstimand.mean() : new LifeEstimand.Percentile(options.percentile);
        LifePrior.explain(List.of(options.prior), life, notes);
        return Optional.of(belief(LifePrior.resolve(options.prior, model.lifetimes(), life), quantity));
    }

    private static Belief belief(Prior prior, Quantity quantity) {
        return prior.belief()
                .filter(belief -> Quantity.of(belief) == quantity)
                .orElseThrow(() -> Require.refusal(
                        "{withPrior} must be %s, but is %s",
                        quantity == Quantity.MEAN_LIFE ? "inverse-gamma for lifetimes" : "beta for pass/fail trials",
                        prior));
    }

    private Data readTrials() {
        String situation = "with pass/fail trials";
        Require.unused("{withShape}", options.shape, situation);
        Require.unused("{withMission}", options.mission, situation);
        Require.unused("{withPercentile}", options.percentile, situation);
        Require.unused("{withAcceleration}", options.acceleration, situation);
        Require.unused("{withFailureTerminated}", options.failureTerminated, situation);
        Map<String, Statistic> groups = totals(ReadAs.PASS_FAIL);
        return new Data(groups, groups, PowerClock.EXPONENTIAL);
    }

    private Map<String, Statistic> totals(ReadAs kind) {
        return kind.from(source::statistics).noting(notes::addAll);
    }

    private Data readLives() {
        if (source.kind() == DataKind.TOTAL_TIMES) {
            Require.that(
                    shape() == 1,
                    "{withShape} needs each unit's time, which a total time does not show; give single lifetimes, or {units} and {stopTime} if none failed");
            return exponential(totals(ReadAs.TOTAL_TIMES));
        }
        LifeLog log = source.pooledLifetimes().noting(notes::addAll);
        Require.that(!log.lifetimes().isEmpty(), "%s: there are no rows below the header", source.name());
        notes.assume(
                Note.Kind.DATA,
                "The data hold %s.",
                Words.count(
                        log.lifetimes().values().stream()
                                .mapToDouble(Lifetimes::survivors)
                                .sum(),
                        "survivor"));
        return shape() == 1 ? exponential(log.statistics().noting(notes::addAll)) : weibull(log);
    }

    private Data exponential(Map<String, Statistic> groups) {
        Require.finite("the total time in use", sum(groups).total() * acceleration());
        return new Data(
                groups,
                Maps.transformValues(groups, group -> new Statistic(group.size(), group.total() * acceleration())),
                PowerClock.EXPONENTIAL);
    }

    private Data weibull(LifeLog log) {
        Require.that(!log.repairLog(), "{withShape} needs single lifetimes, but %s is a repair log", source.name());
        log.requireAges("{withShape}");
        ShapeTest.warnIfRejected(log.lifetimes().values(), shape(), "so the figures may be far off.", notes);
        double longest = log.lifetimes().values().stream()
                .mapToDouble(Lifetimes::lastTime)
                .max()
                .orElse(0);
        // A prior is stated in the user's own unit of time.
        PowerClock clock =
                new PowerClock(shape(), options.prior != null || longest == 0 ? 1 : longest * acceleration());
        return new Data(
                Maps.transformValues(log.lifetimes(), Lifetimes::statistic),
                ImmutableMap.copyOf(
                        Maps.transformValues(log.lifetimes(), lives -> clock.statistic(lives, acceleration()))),
                clock);
    }

    private void warn(Evidence pooled, Data data) {
        if (pooled.differsAmong(data.counted.values())) {
            notes.warn(
                    Note.Kind.DATA,
                    "The groups' failure rates differ by more than chance, so the pooled figure may describe none of them.");
        }
        if (pooled.isEmpty()) {
            // The prior holds all the results, and was checked where it was made.
            return;
        }
        boolean contradicted = pooled.prior().isPresent()
                && PriorCheck.warn(notes, pooled.prior().get(), pooled.data());
        if (!contradicted && pooled.restsOnPrior()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "The lower limit rests far more on the prior than on the test. Check {withPrior}: with no failure, even one meant to be vague can do this.");
        } else {
            pooled.prior().ifPresent(prior -> warnOfPiledPrior(prior, pooled, data));
        }
    }

    /** Each group has its own limit, which the prior can carry even if it does not carry the pooled one. */
    private void warnOfPiledPrior(Belief prior, Evidence pooled, Data data) {
        double tail = (1 - Require.probability("confidence", options.confidence)) / (options.oneSided ? 1 : 2);
        if (PiledPrior.carriesLimit(prior, pooled.data(), tail)) {
            PiledPrior.warn(notes, "The lower limit", prior);
            return;
        }
        List<String> carried = data.counted.entrySet().stream()
                .filter(group -> !pooled.ofGroup(group.getValue()).isEmpty())
                .filter(group -> PiledPrior.carriesLimit(prior, group.getValue(), tail))
                .map(Map.Entry::getKey)
                .toList();
        if (!carried.isEmpty()) {
            PiledPrior.warn(notes, "The lower limit of " + Words.and(carried), prior);
        }
    }

    private void assume(boolean trials, Optional<Belief> prior) {
        if (trials) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Trials are independent, with one reliability. Confidence limits are Clopper and Pearson's.");
        } else {
            notes.assume(
                    Note.Kind.MODEL,
                    "Lifetimes are %s, and the test ended at %s.",
                    shape() == 1 ? "exponential" : "Weibull with the known shape " + Words.of(shape()),
                    Message.of(
                            options.failureTerminated
                                    ? "its last failure"
                                    : "a set time; give {withFailureTerminated} if it ended at a failure"));
        }
        if (options.acceleration != null) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Time on test counts %s times in use, and that factor is taken as exact. Estimates and limits are for use conditions.",
                    options.acceleration);
        }
        if (prior.isPresent()) {
            String life = shape() == 1 ? "the mean life" : "scale^" + Words.of(shape());
            notes.assume(
                    Note.Kind.PRIOR,
                    "The prior on %s is %s. Estimates are posterior medians.",
                    trials ? "the reliability" : life + (options.acceleration == null ? "" : " in use"),
                    Prior.of(prior.get()));
        }
        if (!options.oneSided) {
            notes.assume(Note.Kind.PLAN, "The limits are two-sided; to show a requirement, give {withOneSided}.");
        }
        notes.assume(
                Note.Kind.PLAN,
                "Confidence limits here are for a test of fixed length; 'lifetest decide' gives those that are valid after a sequential stop.");
    }
}
