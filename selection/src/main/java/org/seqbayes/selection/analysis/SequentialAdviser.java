package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.dependence.Control;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.dependence.RowChecks;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.analysis.SelectionAdvice.Reason;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.ranking.Leaders;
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
    private final Optional<DependentAdvice> dependent;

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
        strategy = strategies.get(0);
        log = new SelectionLog(data, options, notes);
        dependent = log.wider().map(model -> new DependentAdvice(options, model, notes));
        protocol = options.protocol(
                        log.contenders(),
                        options.budget == null ? Double.POSITIVE_INFINITY : Require.finite("budget", options.budget))
                .withStop(strategy.stop());
        simulation = options.simulation.simulation(USUAL_RUNS);
        start = new Experiment(protocol, Simulation.stream(simulation.seed(), -1));
        design = strategy.design().prepare(start, simulation);
    }

    SelectionAdvice advise() {
        Optional<Selection> standings =
                dependent.map(DependentAdvice::standings).or(this::standings);
        Optional<DependentAdvice> joint = dependent.filter(DependentAdvice::decidesTheStop);
        boolean ruleMet =
                joint.map(DependentAdvice::stops).orElseGet(() -> start.stopsBy(design.stopUnder(protocol.stop())));
        standings.filter(all -> dependent.isEmpty()).ifPresent(all -> checkTheRows(all, ruleMet));
        boolean voided = strategy.isGuaranteed() && Check.anyFailed(notes.toList());
        boolean met = ruleMet && !voided;
        design.explain(start, notes);
        int[] next = new int[start.groups()];
        Reason reason;
        Optional<TestsNeeded> needed = Optional.empty();
        if (met || start.isExhausted(design)) {
            reason = met ? strategy.reasonToStop() : Reason.BUDGET;
        } else if (joint.filter(DependentAdvice::isInBlocks).isPresent()) {
            System.arraycopy(joint.get().nextBlocks(start), 0, next, 0, next.length);
            reason = Arrays.stream(next).sum() == 0 ? Reason.BUDGET : Reason.NEW_BLOCK;
        } else {

            int[] batch = new int[protocol.batch()];
            // The lots that a design draws must change as the log grows.
            RandomGenerator lots = Simulation.stream(
                    simulation.seed(),
                    -2
                            - (long) IntStream.range(0, next.length)
                                    .mapToDouble(start::tests)
                                    .sum());
            int chosen = new Experiment(start, lots).chooseBatch(design, batch);
            Arrays.stream(batch, 0, chosen).forEach(group -> next[group]++);
            reason = designReason(next);
            warnOfHeldStop();
            needed = chosen == 0 || voided || joint.isPresent() ? Optional.empty() : testsNeeded(standings.isPresent());
        }
        // Groups that tie share a choice, unless the rule vouches for one of them.
        List<Integer> leaders = joint.map(all ->
                        all.standings().selected().stream().map(this::place).toList())
                .orElseGet(() ->
                        met && reason != Reason.PRICE ? List.of(protocol.stop().choice(start)) : leaders());
        if (Arrays.stream(next).sum() == 0 && reason != Reason.MAX_ERROR) {
            doubtTheChoice(standings, leaders);
        }
        options.noteTheStop(notes);
        noteTheProtocol();
        List<GroupAdvice> groups = IntStream.range(0, next.length)
                .mapToObj(group -> advice(group, next[group], standings))
                .toList();
        Optional<Figure> confidence = joint.map(DependentAdvice::confidence)
                .or(() -> standings.map(all -> protocol.indifference() == 0
                        ? all.groups().get(leaders.get(0)).probabilityBest()
                        : Standing.confidence(start, leaders.get(0))));
        boolean presumed = !log.rows().equals(Observations.NONE)
                && SelectionNotes.presumesDirection(options.goalStated, log.family(), log.rows(), notes);
        Comparisons comparisons = compare(standings);
        return new SelectionAdvice(new SelectionAdvice.Parts(
                reason,
                strategy.name(),
                Quantity.of(log.family()),
                BeliefModel.of(log.family()).estimandName(),
                options.best,
                groups,
                leaders.stream().map(this::name).toList(),
                confidence,
                protocol.stop().threshold(),
                protocol.indifference(),
                start.spent(),
                protocol.budget(),
                needed,
                comparisons,
                presumed,
                voided,
                notes.toList()));
    }

    private void checkTheRows(Selection standings, boolean claimed) {
        GroupData known = log.known();
        BayesRule rule = BayesRule.of(options.loss).withGoal(options.best);
        Simulation draws = options.simulation.simulation(WiderModel.draws(known));
        new RowChecks(
                        known,
                        log.rows(),
                        draws,
                        model -> JointRanking.answer(standings, JointRanking.of(model, rule)),
                        notes)
                .make(claimed && SelectionResult.isSure(standings));
        if (options.priors.isEmpty() && !strategy.isGuaranteed()) {
            RowChecks.suggestPooling(known, notes);
        }
    }

    private Comparisons compare(Optional<Selection> standings) {
        if (options.control == null) {
            return new Comparisons(options.dependence, Optional.empty(), Map.of());
        }
        Selection all = standings.orElseThrow(() -> Require.refusal("{withControl} needs a posterior of every group"));
        JointPosterior joint = log.wider()
                .map(WiderModel::joint)
                .orElseGet(() -> JointPosterior.ofIndependent(
                        all.groups().stream()
                                .collect(
                                        ImmutableMap.toImmutableMap(Selection.Group::name, Selection.Group::posterior)),
                        false));
        Simulation draws = options.simulation.simulation(WiderModel.draws(log.known()));
        return new Comparisons(
                options.dependence,
                Optional.of(options.control),
                Control.compare(joint, options.control, protocol.sign(), 0.95, draws, notes));
    }

    private int place(String name) {
        return protocol.groups().stream().map(Contender::name).toList().indexOf(name);
    }

    private String name(int group) {
        return protocol.groups().get(group).name();
    }

    private Optional<Selection> standings() {
        Map<String, Belief> posteriors = new LinkedHashMap<>();
        for (int group = 0; group < start.groups(); group++) {
            Contender contender = protocol.groups().get(group);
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
        return Optional.of(BayesRule.of(options.loss).withGoal(options.best).select(posteriors));
    }

    /** Returns the best posterior mean among the groups that the design may choose, with any ties. */
    private List<Integer> leaders() {
        if (!options.loss.equals(Loss.LINEAR)
                && start.isEstimated()
                && IntStream.range(0, start.groups()).anyMatch(group -> start.merit(group) != start.merit(0))) {
            return List.of(start.choice(design));
        }
        double[] merits = IntStream.range(0, start.groups())
                .mapToDouble(group -> design.mayChoose(start, group) ? start.merit(group) : Double.NEGATIVE_INFINITY)
                .toArray();
        return Arrays.stream(Leaders.of(merits, Leaders.TIE))
                .filter(group -> Double.isFinite(merits[group]))
                .boxed()
                .toList();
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
                    options.budget == null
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
                    "The tests still needed are not estimated, since simulating %s groups in batches of %s would be slow.",
                    start.groups(),
                    protocol.batch());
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

    private void doubtTheChoice(Optional<Selection> standings, List<Integer> leaders) {
        int awaited = protocol.groups().stream().mapToInt(Contender::awaited).sum();
        if (awaited > 0) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "The choice may change with the %s still awaited; ask again when the log is complete.",
                    Words.count(awaited, "result"));
        }
        if (standings.isEmpty()) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "Not every group has shown its spread, so nothing can be said of how sure a choice is.");
            return;
        }
        String chosen = standings.get().selected().get(0);
        if (leaders.stream().map(this::name).noneMatch(standings.get().selected()::contains)) {
            notes.warn(
                    Note.Kind.EVIDENCE,
                    "Group %s has the least expected loss, though the %s design does not choose it.",
                    chosen,
                    strategy.name());
            return;
        }

        if (GroupData.isFlat(start.arm(0).prior()) || dependent.isPresent()) {
            return;
        }
        int choice = place(chosen);
        Optional<String> reason = new PriorReliance(log.known().equivalents(), protocol.isOfLifetimes(), options.best)
                .reason(standings.get(), Optional.of(start.arm(choice).prior()));
        SelectionNotes.restsOnPrior(notes, standings.get(), reason, start.placedByPrior(choice));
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

    private GroupAdvice advice(int group, int next, Optional<Selection> standings) {
        Contender contender = protocol.groups().get(group);
        // Designs steer by a few draws of a simulated belief, and the standings have many.
        double mean = BeliefModel.of(contender.prior()).isSimulated()
                ? start.posterior(group).mean()
                : start.sign() * start.merit(group);
        mean = dependent
                .map(all -> all.standings().groups().get(group).posterior().mean())
                .orElse(mean);
        return new GroupAdvice(new GroupAdvice.Parts(
                contender.name(),
                contender.tests(),
                contender.awaited(),
                contender.cost(),
                next,
                Double.isFinite(mean) ? OptionalDouble.of(mean) : OptionalDouble.empty(),
                standings.map(all -> all.groups().get(group))));
    }
}
