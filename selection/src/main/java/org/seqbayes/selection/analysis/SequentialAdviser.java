package org.seqbayes.selection.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.dependence.Control;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.analysis.SelectionAdvice.Reason;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.simulation.Forecaster;
import org.seqbayes.selection.steering.AdaptiveDesign;

/** Makes one {@link SelectionAdvice}. */
final class SequentialAdviser {
    private static final int USUAL_RUNS = 200;

    private final SequentialOptions options;
    private final Notes notes = new Notes();
    private final SelectionLog log;
    private final Protocol protocol;
    private final Simulation simulation;
    private final Experiment start;
    private final Strategy strategy;
    private final Design design;
    private final LiveStandings standings;

    SequentialAdviser(@Nullable DataSource data, SequentialOptions options) {
        this.options = options;
        Require.that(
                options.means.isEmpty()
                        && options.noise == null
                        && options.target == null
                        && options.blockShare == null,
                "{withMeans}, {withNoise}, {withBlockShare} and {withTarget} are for a plan; the next tests rest on the data");
        List<Strategy> strategies = options.strategies();
        Require.that(
                strategies.size() == 1,
                "{withDesign} must be one design for the next tests, but is %s",
                strategies.stream().map(Strategy::name).toList());
        log = new SelectionLog(data, options, notes);

        double budget = options.budget == null ? Double.POSITIVE_INFINITY : Require.finite("budget", options.budget);
        Protocol stated = options.protocol(log.contenders(), budget, log.grid())
                .withStop(strategies.get(0).stop());
        strategy = ResultOrder.settle(strategies.get(0), stated, log, options, notes);
        protocol = stated.withStop(strategy.stop());
        simulation = options.simulation.simulation(USUAL_RUNS);
        start = new Experiment(protocol, Simulation.stream(simulation.seed(), -1));
        standings = LiveStandings.of(options, log, start, notes);
        design = strategy.design().prepare(start, simulation);
    }

    SelectionAdvice advise() {
        boolean ranked = standings.selection().isPresent();
        boolean ruleMet = standings.stops(design);
        standings.check(ruleMet);
        boolean voided = strategy.isGuaranteed() && Check.anyFailed(notes.toList());
        boolean waits = ruleMet && !voided && awaitsLives();
        boolean met = ruleMet && !voided && !waits;
        design.explain(start, notes);

        int[] next = new int[start.groups()];
        Reason reason = waits ? Reason.WAIT : decide(met, next);
        boolean goesOn = reason == Reason.WAIT || Arrays.stream(next).sum() > 0;
        Optional<TestsNeeded> needed =
                goesOn && !voided && !waits && standings.canBeForecast() ? testsNeeded(ranked) : Optional.empty();
        List<Integer> leaders = standings.leaders(design, met);
        if (!goesOn && reason != Reason.MAX_ERROR) {
            doubtTheChoice(leaders);
        } else if (!goesOn && ranked && Collections.disjoint(leaders, standings.selected())) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "Group %s has the least expected loss now, though the guarantee is for group %s.",
                    name(standings.selected().get(0)),
                    name(leaders.get(0)));
        }
        options.noteTheStop(notes);
        noteTheProtocol();
        boolean presumed = !log.rows().equals(Observations.NONE)
                && SelectionNotes.presumesDirection(options.goalStated, log.family(), log.rows(), notes);
        Comparisons comparisons = compare();
        return new SelectionAdvice(new SelectionAdvice.Parts(
                reason,
                strategy.name(),
                standings.quantity(),
                standings.estimandName(),
                options.best,
                IntStream.range(0, next.length)
                        .mapToObj(group -> advice(group, next[group]))
                        .toList(),
                leaders.stream().map(this::name).toList(),
                ranked ? Optional.of(standings.confidence(leaders.get(0))) : Optional.empty(),
                protocol.stop().threshold(),
                protocol.indifference(),
                start.spent(),
                protocol.budget(),
                needed,
                comparisons,
                presumed,
                voided,
                protocol.rig().hasSlots() ? OptionalInt.of(start.room()) : OptionalInt.empty(),
                log.grid().filter(grid -> !grid.isOnMeans()).isPresent(),
                notes.toList()));
    }

    /** Short lives come in first, so the lives that are in are no fair sample while others are awaited. Warns if that bars a guarantee. */
    private boolean awaitsLives() {
        boolean barred = strategy.isGuaranteed()
                && protocol.isOfLifetimes()
                && protocol.groups().stream().anyMatch(group -> group.awaited() > 0);
        if (barred) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "There is no guarantee while lives are {withPending}, since the shortest come in first. Log the units that are still on test as running, at their ages.");
        }
        return barred;
    }

    /** Fills in each group's next tests, and returns why there are those or none. Units that are on test are paid for, so only a sure answer or the deadline cuts them short. */
    private Reason decide(boolean met, int[] next) {
        if (met && strategy.stop().price() == 0) {
            return strategy.reasonToStop();
        }
        if (start.timeLeft() <= 0) {
            return Reason.DEADLINE;
        }
        Reason reason = met ? Reason.PRICE : Reason.BUDGET;
        if (!met && !start.isExhausted(design)) {
            Optional<int[]> blocks = standings.nextBlocks();
            if (blocks.isPresent()) {
                System.arraycopy(blocks.get(), 0, next, 0, next.length);
                return Arrays.stream(next).sum() == 0 ? Reason.BUDGET : Reason.NEW_BLOCK;
            }
            // The lots that a design draws must change as the log grows.
            double tests =
                    IntStream.range(0, next.length).mapToDouble(start::tests).sum();
            int[] batch = new int[start.room()];
            int chosen = new Experiment(start, Simulation.stream(simulation.seed(), -2 - (long) tests))
                    .chooseBatch(design, batch);
            Arrays.stream(batch, 0, chosen).forEach(group -> next[group]++);
            reason = designReason(next);
            warnOfHeldStop();
        }
        boolean onTest = protocol.rig().hasSlots()
                ? start.awaited() > 0
                : protocol.groups().stream().anyMatch(group -> !group.running().isEmpty());
        return onTest && Arrays.stream(next).sum() == 0 ? Reason.WAIT : reason;
    }

    private Comparisons compare() {
        if (options.control == null) {
            return new Comparisons(options.dependence, Optional.empty(), Map.of());
        }
        Require.that(standings.selection().isPresent(), "{withControl} needs a posterior of every group");
        Simulation draws = options.simulation.simulation(WiderModel.draws(log.known()));
        return new Comparisons(
                options.dependence,
                Optional.of(options.control),
                Control.compare(standings.joint(), options.control, protocol.sign(), 0.95, draws, notes));
    }

    private String name(int group) {
        return protocol.groups().get(group).name();
    }

    private Reason designReason(int[] next) {
        int[] tested =
                IntStream.range(0, next.length).filter(group -> next[group] > 0).toArray();
        if (tested.length == 0) {
            return protocol.stop().price() > 0 ? Reason.PRICE : Reason.DESIGN;
        }
        if (!(strategy.design() instanceof AdaptiveDesign)) {
            return Reason.DESIGN;
        }
        int fewest = start.firstTests();
        return Arrays.stream(tested)
                        .anyMatch(group ->
                                !start.isEstimated(group) || start.needsOwnData(group) || start.tests(group) < fewest)
                ? Reason.FIRST_TESTS
                : Reason.MOST_INFORMATIVE;
    }

    private Optional<TestsNeeded> testsNeeded(boolean proper) {
        if (!protocol.stopsEarly()) {
            notes.assume(
                    Note.Kind.PLAN,
                    options.deadline != null
                            ? "The test runs to its deadline. A way to stop, such as {withStopAt 0.95}, may end it sooner."
                            : options.budget == null
                                    ? "With neither {withBudget} nor a way to stop, such as {withStopAt 0.95}, the test never ends, and the tests still needed are not estimated."
                                    : "The whole budget will be spent. A way to stop, such as {withStopAt 0.95}, may end the test sooner, and gives an estimate of the tests still needed.");
            return Optional.empty();
        }
        if (!proper) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The tests still needed are estimated once every group has shown its spread.");
            return Optional.empty();
        }
        Forecaster forecast = Forecaster.isQuick(start) ? new Forecaster(start, design, simulation) : null;
        if (forecast == null || forecast.horizon() == 0) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The tests still needed are not estimated, since simulating %s groups %s would be slow.",
                    start.groups(),
                    start.lives().isPresent() ? "under this model" : "in batches of " + protocol.batch());
            return Optional.empty();
        }
        notes.assume(
                Note.Kind.SIMULATION,
                "The tests still needed include the next batch, and take the true means to be as now believed.");
        notes.simulation(simulation);
        return Optional.of(new TestsNeeded(new TestsNeeded.Parts(
                forecast.quantile(0.5),
                forecast.quantile(0.9),
                forecast.horizon(),
                forecast.chanceOfStopping(),
                simulation)));
    }

    private void warnOfHeldStop() {
        List<String> holding = start.holding().mapToObj(this::name).toList();
        if (!holding.isEmpty()) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "The figures would allow a stop, but they rest on a vague prior for %s, whose own results do not yet show where it stands. The test goes on.",
                    SelectionNotes.groups(holding));
        }
    }

    private void doubtTheChoice(List<Integer> leaders) {
        int awaited = protocol.groups().stream().mapToInt(Contender::awaited).sum();
        if (awaited > 0) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "The choice may change with the %s still awaited; ask again when the log is complete.",
                    Words.count(awaited, "result"));
        }
        if (standings.selection().isEmpty()) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "Not every group has shown its spread, so nothing can be said of how sure a choice is.");
            return;
        }
        if (Collections.disjoint(leaders, standings.selected())) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "Group %s has the least expected loss, though the %s design does not choose it.",
                    name(standings.selected().get(0)),
                    strategy.name());
            return;
        }

        standings.doubtThePrior();
    }

    private void noteTheProtocol() {

        if (protocol.isOfLifetimes()) {
            notes.assume(
                    Note.Kind.PLAN,
                    "A test is one unit, run until it fails%s.",
                    options.censorAt == null ? "" : " or reaches " + Words.of(options.censorAt));
        }
        if (start.spent() > protocol.budget() * (1 + 1e-9)) {
            notes.warn(
                    Note.Kind.PLAN,
                    "The tests so far cost %s, which is more than {withBudget} %s. The budget includes what the log has spent.",
                    start.spent(),
                    protocol.budget());
        }
    }

    private GroupAdvice advice(int group, int next) {
        Contender contender = protocol.groups().get(group);
        double mean = standings.estimate(group);
        return new GroupAdvice(new GroupAdvice.Parts(
                contender.name(),
                contender.tests(),
                contender.awaited(),
                contender.running().size(),
                contender.cost(),
                next,
                Double.isFinite(mean) ? OptionalDouble.of(mean) : OptionalDouble.empty(),
                standings.selection().map(all -> all.groups().get(group))));
    }
}
