package org.seqbayes.selection.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.LifeRig;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionStop;
import org.seqbayes.selection.stopping.ConfidenceStop;
import org.seqbayes.selection.stopping.GuaranteedStop;
import org.seqbayes.selection.stopping.LossStop;
import org.seqbayes.selection.stopping.OwnStop;
import org.seqbayes.selection.stopping.PriceStop;

/** The options of a {@link SequentialSelection}; null is not given. */
final class SequentialOptions extends Copyable {
    PerGroup<Prior> priors = PerGroup.none("withPrior");
    PerGroup<Double> costs = PerGroup.none("withCost");
    PerGroup<Integer> pending = PerGroup.none("withPending");
    List<String> groupNames = List.of();
    List<Double> means = List.of();
    List<SelectionDesign> builtIns = List.of();
    List<SelectionDesign> ownDesigns = List.of();
    List<Strategy> paired = List.of();
    Loss loss = Loss.LINEAR;

    @Nullable
    SelectionStop ownStop;

    SimulationOptions simulation = SimulationOptions.DEFAULT;
    Goal best = Goal.LARGEST;
    int batch = 1;

    @Nullable
    Integer groupCount;

    @Nullable
    DataKind data;

    @Nullable
    Double budget;

    @Nullable
    Double censorAt;

    @Nullable
    Double noise;

    @Nullable
    Double target;

    @Nullable
    Double indifference;

    @Nullable
    Double stopAt;

    @Nullable
    Double maxLoss;

    @Nullable
    Double price;

    @Nullable
    Double maxError;

    boolean goalStated;

    @Nullable
    Integer slots;

    @Nullable
    Double deadline;

    boolean running;
    boolean inOrder;

    /** The model of lives, what they are ranked by, and earlier data. */
    SelectionOptions model = new SelectionOptions();

    Dependence dependence = Dependence.NONE;

    @Nullable
    String control;

    @Nullable
    Double blockShare;

    /** Returns the stated priors, and refuses any that is not conjugate. */
    PerGroup<Belief> beliefs() {
        return priors.map(Prior::conjugateBelief);
    }

    /** Returns the options under which a finished test would rank the lives. */
    SelectionOptions forLives() {
        return Copyable.changed(model, next -> {
            next.priors = priors;
            next.rule = BayesRule.of(loss).withGoal(best);
            next.censorAt = censorAt;
        });
    }

    /** Returns whether an option was given that only lifetimes have. */
    boolean speakOfLifetimes() {
        return forLives().speakOfLifetimes() || slots != null || deadline != null || running;
    }

    /** Returns whether priors were stated, and are all for lifetimes. */
    boolean priorsAreForLifetimes() {
        return !priors.isEmpty() && priors.values().stream().allMatch(Prior::isForLifetimes);
    }

    /** Returns whether lives need a grid: unless they are exponential, ranked by their mean, and under conjugate priors. */
    boolean needsGrid() {
        SelectionOptions lives = forLives();
        return priors.isEmpty()
                || !lives.lifetimes().equals(LifetimeModel.exponential())
                || !lives.lifeEstimand().equals(LifeEstimand.mean())
                || priors.values().stream().anyMatch(prior -> prior.density().isPresent());
    }

    /** Returns each group's conjugate prior with any earlier data added. */
    Map<String, Belief> withEarlier(Map<String, Belief> before, Notes notes) {
        return model.earlier == null ? before : model.earlier.addTo(before).noting(notes::addAll);
    }

    /** Returns the one way to stop that was asked for. */
    StoppingRule stop() {
        List<StoppingRule> rules = new ArrayList<>();
        if (maxError != null) {
            rules.add(new GuaranteedStop(maxError));
        }
        if (stopAt != null) {
            rules.add(new ConfidenceStop(stopAt));
        }
        if (price != null) {
            rules.add(new PriceStop(price));
        }
        if (maxLoss != null) {
            rules.add(new LossStop(maxLoss));
        }
        if (ownStop != null) {
            rules.add(OwnStop.of(ownStop));
        }
        Require.that(rules.size() < 2, "only one way to stop can be given, beside {withBudget}");
        return rules.isEmpty() ? StoppingRule.NONE : rules.get(0);
    }

    /** Returns the options of a plan in complete blocks, which is equal allocation with less noise. */
    SequentialOptions inBlocks() {
        Require.that(
                dependence.kind() == Dependence.Kind.NONE && control == null,
                "a plan takes no dependence and no {withControl}; for blocks, give {withBlockShare}");
        if (blockShare == null) {
            return this;
        }
        double within = Require.given("withNoise", noise, "with {withBlockShare}") * Math.sqrt(1 - blockShare);
        Require.that(
                strategies(SelectionDesigns.equal()).stream()
                                .allMatch(strategy -> strategy.design().makesWholeRounds())
                        && !isGuaranteed(),
                "{withBlockShare} plans complete blocks, which are {withDesign equal}, with no {withMaxError}");
        return Copyable.changed(this, next -> {
            next.noise = within;
            next.builtIns = namesDesigns() ? builtIns : List.of(SelectionDesigns.equal());
        });
    }

    /** Returns the protocol for some groups, whose priors must be of one family. */
    Protocol protocol(List<Contender> groups, double cap, Optional<LifeGrid> lives) {
        BeliefModel.requireOneFamily(groups.stream().map(Contender::prior).toList());
        if (isGuaranteed()) {
            groups.forEach(this::requireOwnPrior);
            Require.that(
                    lives.isEmpty(),
                    "{withMaxError} needs exponential lives, ranked by their mean under an inverse-gamma prior; stop by {withStopAt} or {withMaxLoss}");
        }
        lives.filter(grid -> !grid.isOnMeans()).ifPresent(grid -> requireLogScale());
        Protocol protocol = new Protocol(
                groups,
                best == Goal.LARGEST ? 1 : -1,
                cap,
                batch,
                rig(),
                Objects.requireNonNullElse(indifference, 0.0),
                stop(),
                loss,
                lives);
        if (!protocol.isOfLifetimes()) {
            String situation = "without lifetimes";
            Require.unused("withCensorAt", censorAt, situation);
            Require.unused("withSlots", slots, situation);
            Require.unused("withDeadline", deadline, situation);
            Require.unused("withRunning", running, situation);
            Require.unused("withPercentile", model.percentile, "here: measurements are steered by their mean");
            model.refuseLifetimes(situation);
            return protocol;
        }
        for (Contender group : groups) {
            Capability.EXPONENTIAL_LIFETIMES.require(group.prior(), "a sequential life test");
            Require.that(
                    Double.isFinite(group.posterior().mean()),
                    "group '%s' has an infinite mean life under its prior; give {withPrior} a shape above 1",
                    group.name());
        }
        return protocol;
    }

    /** Checks the unit of the priors against the time that a unit can run, if that is limited. */
    void checkUnitOfPriors(LifetimeSelection lives) {
        Stream.of(deadline, censorAt)
                .filter(time -> time != null && time > 0)
                .min(Double::compare)
                .ifPresent(lives::checkUnitOfPriors);
    }

    private LifeRig rig() {
        if (slots != null) {
            Require.within("slots", slots, 1, LifeRig.MAX_SLOTS);
            Require.that(
                    batch == 1,
                    "{withBatch} has no use with {withSlots}, since every free slot is filled; leave it out");
        }
        return new LifeRig(
                censorAt == null ? Double.POSITIVE_INFINITY : Require.positive("censorAt", censorAt),
                Objects.requireNonNullElse(slots, 0),
                deadline == null ? Double.POSITIVE_INFINITY : Require.nonNegative("deadline", deadline));
    }

    /** A gap in hours that was taken for one in logarithms would stop the test at once. */
    private void requireLogScale() {
        String message =
                "%s is on a log scale here, where 0.1 is a gap of about 10 %%, so it must be below 2, but is %s";
        Require.that(
                indifference == null || indifference < 2,
                message,
                Message.of("{withIndifference}"),
                String.valueOf(indifference));
        Require.that(
                maxLoss == null || maxLoss < 2 || !loss.equals(Loss.LINEAR),
                message,
                Message.of("{withMaxLoss}"),
                String.valueOf(maxLoss));
        Require.that(price == null || price < 2, message, Message.of("{withPrice}"), String.valueOf(price));
    }

    /** The usual prior for lifetimes takes its scale from the data; the other usual priors owe nothing to them. */
    private void requireOwnPrior(Contender group) {
        Require.that(
                priors.find(group.name()).isPresent() || !(group.prior() instanceof LifetimeBelief),
                "{withMaxError} needs {withPrior} for group '%s', since a prior that is taken from the data voids the guarantee; a rough one will do",
                group.name());
    }

    /** Returns the groups' names where there is no log to give them. */
    List<String> groupsBeforeData() {
        if (!groupNames.isEmpty()) {
            Require.that(Set.copyOf(groupNames).size() == groupNames.size(), "{groups} must have different names");
            return groupNames;
        }
        Set<String> named = priors.general().isEmpty() ? priors.named().keySet() : Set.of();
        int count = Objects.requireNonNullElse(groupCount, Math.max(means.size(), named.size()));
        Require.that(groupCount != null || count > 0, "{withGroups} is needed");
        Require.within("groups", count, 2, BayesRule.MAX_GROUPS);
        return named.size() == count
                ? List.copyOf(named)
                : IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }

    /** Warns if the kind of data was stated, and the priors are for another. */
    void doubtTheKind(Notes notes, Collection<Belief> used) {
        if (data != null && !used.stream().allMatch(prior -> suits(prior, data))) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "{withData} is %s, but a prior is for another kind of data. The prior is followed; check {withPrior}.",
                    Words.name(data));
        }
    }

    /** A family of the user's own may be for counts or for measurements. */
    private static boolean suits(Belief prior, DataKind kind) {
        return switch (Quantity.of(prior)) {
            case PROBABILITY_OF_SUCCESS -> kind == DataKind.PASS_FAIL;
            case MEAN_LIFE -> kind.isOfLifetimes();
            case MEAN -> {
                Optional<Boolean> counts = BeliefModel.of(prior).observesCounts();
                yield kind == DataKind.COUNTS
                        ? counts.orElse(true)
                        : kind == DataKind.MEASUREMENTS && !counts.orElse(false);
            }
        };
    }

    /** Notes how the way to stop treats the indifference, and what a guarantee rests on, if one was asked for. */
    void noteTheStop(Notes notes) {
        if (indifference != null
                && strategies().stream()
                        .anyMatch(strategy -> strategy.stop().price() > 0 || strategy.stop() instanceof LossStop)) {
            notes.assume(
                    Note.Kind.METHOD,
                    "{withIndifference} says which choices count as right; the loss that decides the stop still counts every gap.");
        }
        if (!isGuaranteed()) {
            return;
        }
        notes.assume(
                Note.Kind.METHOD,
                "The guarantee needs independent results of the stated kind, but not a right prior. It does not cover a choice made because the budget ran out.");
        if (indifference == null) {
            notes.assume(
                    Note.Kind.PLAN,
                    "With no {withIndifference}, groups that tie for the best may never be told apart.");
        }
    }

    /** Returns whether any design was asked for. */
    boolean namesDesigns() {
        return !(builtIns.isEmpty() && ownDesigns.isEmpty() && paired.isEmpty());
    }

    /** Returns whether any design runs under a guarantee. */
    boolean isGuaranteed() {
        return strategies().stream().anyMatch(Strategy::isGuaranteed);
    }

    /** Returns the designs that were asked for, each with its way to stop, or else the adaptive one. */
    List<Strategy> strategies() {
        return strategies(SelectionDesigns.adaptive());
    }

    /** Returns the designs that were asked for, each with its way to stop, or else the usual ones. */
    List<Strategy> strategies(SelectionDesign... usual) {
        Require.that(
                budget != null || !builtIns.contains(SelectionDesigns.halving()),
                "{withDesign halving} needs {withBudget}, which it shares among its rounds");
        Stream<SelectionDesign> designs =
                namesDesigns() ? Stream.concat(builtIns.stream().distinct(), ownDesigns.stream()) : Stream.of(usual);
        return Stream.concat(designs.map(design -> Strategy.of(design.name(), design, stop())), paired.stream())
                .toList();
    }
}
