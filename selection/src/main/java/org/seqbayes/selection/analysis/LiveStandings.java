package org.seqbayes.selection.analysis;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.dependence.RowChecks;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.ranking.Leaders;
import org.seqbayes.selection.stopping.LossStop;

/**
 * Where the groups of a running selection stand, and whether that allows a stop. In this form the groups are independent and have
 * conjugate posteriors, so the experiment itself knows. The other forms rest on a posterior that the experiment only approximates.
 */
sealed class LiveStandings permits DependentStandings, LifeStandings {
    final SequentialOptions options;
    final SelectionLog log;
    final Experiment start;
    final Strategy strategy;
    final Notes notes;
    private final Supplier<Optional<Selection>> selection = Suppliers.memoize(this::rank);

    LiveStandings(SequentialOptions options, SelectionLog log, Experiment start, Notes notes) {
        this.options = options;
        this.log = log;
        this.start = start;
        this.notes = notes;
        strategy = options.strategies().get(0);
    }

    /** Returns the form that suits a log. */
    static LiveStandings of(SequentialOptions options, SelectionLog log, Experiment start, Notes notes) {
        if (log.wider().isPresent()) {
            return new DependentStandings(options, log, start, notes);
        }
        return log.lives().isPresent()
                ? new LifeStandings(options, log, start, notes)
                : new LiveStandings(options, log, start, notes);
    }

    final BayesRule rule() {
        return BayesRule.of(options.loss).withGoal(options.best);
    }

    /** Returns every group's probability and expected loss, once all have a posterior with a mean. */
    final Optional<Selection> selection() {
        return selection.get();
    }

    /** Returns the places of the groups that have the least expected loss. */
    final List<Integer> selected() {
        List<String> names =
                start.protocol.groups().stream().map(Contender::name).toList();
        return selection().orElseThrow().selected().stream().map(names::indexOf).toList();
    }

    /** Makes the {@link #selection}, and says how. */
    Optional<Selection> rank() {
        Map<String, Belief> posteriors = new LinkedHashMap<>();
        for (int group = 0; group < start.groups(); group++) {
            Contender contender = start.protocol.groups().get(group);
            if (SelectionLog.lacksSpread(contender.prior(), contender.logged())
                    || !Double.isFinite(start.posterior(group).distribution().mean())) {
                notes.assume(
                        Note.Kind.UNAVAILABLE,
                        "There are no probabilities yet: group %s has too few measurements that differ to show its spread.",
                        contender.name());
                return Optional.empty();
            }
            posteriors.put(contender.name(), start.posterior(group));
        }
        SelectionNotes.rounding(notes, posteriors.values(), options.best);
        notes.assume(
                Note.Kind.METHOD,
                BeliefModel.of(start.posterior(0)).isSimulated()
                        ? "Groups are independent. Probabilities and losses are simulated from the results that are in. The design and the stop use fewer draws, so they may differ a little from those shown."
                        : "Groups are independent. Probabilities and losses are integrated to 1e-6, from the results that are in.");
        return Optional.of(rule().select(posteriors));
    }

    /** Returns whether the way to stop is met under a prepared design. */
    boolean stops(Design design) {
        return start.stopsBy(design.stopUnder(start.protocol.stop()));
    }

    /** Checks the model against the data, more closely if a winner is about to be claimed. */
    void check(boolean claimed) {
        selection().ifPresent(standings -> {
            GroupData known = log.known();
            Simulation draws = options.simulation.simulation(WiderModel.draws(known));
            new RowChecks(
                            known,
                            log.rows(),
                            draws,
                            model -> JointRanking.answer(standings, JointRanking.of(model, rule())),
                            notes)
                    .make(claimed && SelectionResult.isSure(standings));
            if (options.priors.isEmpty() && !strategy.isGuaranteed()) {
                RowChecks.suggestPooling(known, notes);
            }
        });
    }

    /** Returns the groups that would be chosen now. Those that tie share a choice, unless a rule that is met vouches for one of them. */
    List<Integer> leaders(Design design, boolean ruleMet) {
        if (ruleMet && strategy.stop().price() == 0) {
            return List.of(start.protocol.stop().choice(start));
        }
        if (!options.loss.equals(Loss.LINEAR)
                && selection().isPresent()
                && design.mayChoose(start, selected().get(0))) {
            return selected();
        }
        double[] merits = IntStream.range(0, start.groups())
                .mapToDouble(group -> design.mayChoose(start, group) ? start.merit(group) : Double.NEGATIVE_INFINITY)
                .toArray();
        return Arrays.stream(Leaders.of(merits, Leaders.TIE))
                .filter(group -> Double.isFinite(merits[group]))
                .boxed()
                .toList();
    }

    /** Returns the probability that a group is the best, or within the indifference of it. There must be a selection. */
    Figure confidence(int group) {
        return start.indifference() == 0
                ? selection().orElseThrow().groups().get(group).probabilityBest()
                : Standing.confidence(start, group);
    }

    /** Returns a group's estimate, or NaN if it has none. Designs steer by a few draws of a simulated belief, and this rests on many. */
    double estimate(int group) {
        return BeliefModel.of(start.arm(group).prior()).isSimulated()
                ? start.posterior(group).mean()
                : start.sign() * start.merit(group);
    }

    /** Returns what the groups are ranked by. */
    Quantity quantity() {
        return Quantity.of(log.family());
    }

    /** Returns what a sentence calls that. */
    String estimandName() {
        return BeliefModel.of(log.family()).estimandName();
    }

    /** Returns each group's next tests, if the design is not the one to choose them. */
    Optional<int[]> nextBlocks() {
        return Optional.empty();
    }

    /** Returns whether the experiment can simulate how the test goes on. */
    boolean canBeForecast() {
        return true;
    }

    /** Returns the posterior of all groups together. There must be a selection. */
    JointPosterior joint() {
        return JointPosterior.ofIndependent(
                selection().orElseThrow().groups().stream()
                        .collect(ImmutableMap.toImmutableMap(Selection.Group::name, Selection.Group::posterior)),
                false);
    }

    /** Warns if the choice rests on the prior. There must be a selection. */
    void doubtThePrior() {
        if (GroupData.isFlat(start.arm(0).prior())) {
            return;
        }
        Selection standings = selection().orElseThrow();
        int choice = selected().get(0);
        Optional<String> reason = new PriorReliance(
                        log.known().equivalents(), start.protocol.isOfLifetimes(), options.best)
                .reason(standings, Optional.of(start.arm(choice).prior()));
        SelectionNotes.restsOnPrior(notes, standings, reason, start.placedByPrior(choice));
    }

    /** Returns whether the {@link #selection} meets a stop at a probability or at a loss; empty for any other way to stop. */
    final Optional<Boolean> meetsThreshold() {
        int choice = selected().get(0);
        if (strategy.level().isPresent()) {
            return Optional.of(confidence(choice).value() >= strategy.level().getAsDouble());
        }
        return strategy.stop() instanceof LossStop rule
                ? Optional.of(selection()
                                .orElseThrow()
                                .groups()
                                .get(choice)
                                .expectedLoss()
                                .value()
                        <= rule.maxLoss())
                : Optional.empty();
    }
}
