package org.seqbayes.selection.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.precision.PrecisionGoal;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;
import org.seqbayes.core.support.Work;
import org.seqbayes.selection.analysis.Strategy.Prepared;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.optimum.OptimalDesign;
import org.seqbayes.selection.simulation.BudgetSearch;
import org.seqbayes.selection.simulation.ExperimentSimulator;
import org.seqbayes.selection.simulation.Truth;
import org.seqbayes.selection.steering.AdaptiveDesign;
import org.seqbayes.selection.steering.EqualDesign;

/** Simulates a plan's designs, and finds the best. */
final class DesignComparison {
    /** The work of one run beyond which no pilot checks the priors. In a built-in conjugate family that is a very long run. */
    private static final double LONG_RUN = Work.ofSeconds(0.1);

    private static final long PILOT_REPLICATIONS = 100;
    /** A chance is matched or aimed at only if so many runs are expected to be wrong. */
    static final double FEWEST_ERRORS = 10;

    /** A plan warns if the prior places some group in more than this share of the runs. */
    private static final double OFTEN = 0.25;

    private final SequentialOptions options;
    private final Protocol protocol;
    private final Truth truth;
    private final double firstGuess;
    private final Notes notes;
    private final List<DesignFigures> figures = new ArrayList<>();
    private final Map<String, Map<Double, Figure>> curves = new LinkedHashMap<>();

    /** In words, the share of runs for each design in which that happens often. */
    private final List<String> placedByPrior = new ArrayList<>();

    /** The figures that more replications would not change, by the place of their design. */
    private final Map<Integer, DesignFigures> exactToTarget = new HashMap<>();

    private final List<Strategy> strategies;
    private final PlanNotes planNotes;

    /** The place of equal allocation among the designs, or −1. */
    private final int equal;

    private Simulation simulation;
    private double work;
    private boolean inLots;

    /** Takes the budget at which the search for a target starts. */
    DesignComparison(SequentialOptions options, Protocol protocol, Truth truth, double firstGuess, Notes notes) {
        this.firstGuess = firstGuess;
        this.options = options;
        this.protocol = protocol;
        this.truth = truth;
        this.notes = notes;
        simulation = options.simulation.simulation(2);
        List<double[]> noResults = Collections.nCopies(protocol.groups().size(), new double[0]);
        strategies = options.strategies(SelectionDesigns.equal(), SelectionDesigns.adaptive()).stream()
                .map(strategy -> strategy.inOrder(protocol, noResults))
                .toList();
        planNotes = new PlanNotes(options, protocol, strategies, stopsEarly(), notes);
        planNotes.stateAssumptions();
        equal = strategies.stream().map(Strategy::design).toList().indexOf(new EqualDesign());
    }

    private Prepared prepare(Strategy strategy, double budget) {
        return strategy.prepare(protocol.withBudget(budget), truth, simulation);
    }

    /** Returns the price of tests, if every design has the same. */
    private double price() {
        double first = strategies.get(0).stop().price();
        return strategies.stream().allMatch(strategy -> strategy.stop().price() == first) ? first : 0;
    }

    SelectionDesignPlan plan(List<String> names, Optional<Figure> informationBound) {
        if (options.target == null) {
            runAtBudget();
        } else {
            runToTarget(Require.probability("target", options.target));
        }
        if (isSimulated(figures)) {
            notes.simulation(simulation);
        }
        if (inLots) {
            notes.assume(
                    Note.Kind.SIMULATION,
                    stopsEarly()
                            ? "Beyond 2,000 tests a group, the built-in designs are simulated in batches that grow to 1 %% of a group's mean tests so far, and the stop is asked after each."
                            : "The runs are long, so the built-in designs are simulated in batches that grow with the tests already spent, to a tenth of a group's on average.");
        }
        DesignFigures best = Collections.min(figures, Comparator.comparingDouble(this::demerit));
        Strategy winner = strategies.get(figures.indexOf(best));
        boolean comparable = equal >= 0 && figures.indexOf(best) != equal && winner.stopsLike(strategies.get(equal));
        Optional<Figure> equalBudget = Optional.empty();
        Optional<Figure> saved = Optional.empty();
        boolean bySpending = stopsEarly() || options.target != null;
        if (comparable && price() == 0 && (options.deadline == null || bySpending)) {
            Saving saving = new Saving(protocol, truth, winner, strategies.get(equal), simulation, work);
            DesignFigures rival = figures.get(equal);
            equalBudget = bySpending
                    ? spending(rival)
                    : saving.matchingBudget(
                            best.correctSelection(),
                            rival.correctSelection(),
                            curve -> curves.put(rival.name(), curve),
                            notes);
            saved = equalBudget.flatMap(more -> spending(best).map(less -> saving.between(more, less)));
        }
        Optional<StopRisk> risk = stopRisk(best, winner);
        planNotes.warnOfCap(figures);
        if (!placedByPrior.isEmpty() && !(everyChoiceIsRight() && options.target != null)) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "In many runs (%s) the prior, and not a group's own results, chooses it or rules it out. The figures then rest on the prior; check {withPrior}, or test more.",
                    Words.and(placedByPrior));
        }
        boolean unitCosts = protocol.groups().stream().allMatch(group -> group.cost() == 1);
        OptionalDouble target = options.target == null ? OptionalDouble.empty() : OptionalDouble.of(options.target);
        return new SelectionDesignPlan(new SelectionDesignPlan.Parts(
                names,
                protocol.budget(),
                stopsEarly(),
                price(),
                List.copyOf(figures),
                unitCosts,
                target,
                best,
                equalBudget,
                saved,
                Collections.unmodifiableMap(curves),
                risk,
                informationBound,
                everyChoiceIsRight(),
                options.slots == null ? OptionalInt.empty() : OptionalInt.of(options.slots),
                Optionals.of(options.deadline),
                isSimulated(figures) ? Optional.of(simulation) : Optional.empty(),
                notes.toList()));
    }

    private boolean everyChoiceIsRight() {
        // With separate shapes, equal mean lives leave other lives apart.
        if (options.means.isEmpty() || options.model.shapes == Shapes.SEPARATE) {
            return false;
        }
        double most = Collections.max(options.means);
        double least = Collections.min(options.means);
        boolean inLogs = protocol.lives().filter(grid -> !grid.isOnMeans()).isPresent();
        return protocol.isRight(inLogs ? Math.log(most / least) : most - least);
    }

    private boolean stopsEarly() {
        return strategies.stream().anyMatch(Strategy::stopsEarly);
    }

    private void runAtBudget() {
        List<Prepared> designs = strategies.stream()
                .map(strategy -> prepare(strategy, protocol.budget()))
                .toList();
        work = designs.stream().mapToDouble(Prepared::work).sum();
        designs.forEach(this::explain);
        figures.addAll(precisely(
                PlanPrecision.atBudget(work, stopsEarly()),
                runs -> designs.stream()
                        .map(ready -> DesignFigures.of(
                                ready.name(), ready.simulator().performance(ready.design(), runs), Optional.empty()))
                        .toList()));
        designs.forEach(this::checkThePriors);
        inLots = isSimulated(figures)
                && designs.stream().anyMatch(ready -> ready.simulator().growsLots());
    }

    /** Counts the runs in which a prior places some group, unless a pilot of such runs would double the work. */
    private void checkThePriors(Prepared ready) {
        if (ready.work() > LONG_RUN) {
            return;
        }
        Figure share = ready.simulator().placedByPrior(ready.design(), pilot(ready.work()));
        if (share.value() > OFTEN) {
            placedByPrior.add(Words.percent(share) + " for " + ready.name());
        }
    }

    /** Returns a first small simulation of runs that take some work each. */
    private Simulation pilot(double each) {
        return simulation.withReplications(
                Math.min(PILOT_REPLICATIONS, ExperimentSimulator.usualReplications(10 * each)));
    }

    private void explain(Prepared ready) {
        ready.design().explain(ready.simulator().start(), notes);
        if (ready.design() instanceof AdaptiveDesign
                && OptimalDesign.applies(ready.simulator().start())) {
            notes.assume(
                    Note.Kind.METHOD,
                    "In a real test the adaptive design follows the optimum once few tests are left. That is not simulated; on average over the priors it can only lower the loss.");
        }
    }

    /** Runs a simulation until its figures are precise enough, and keeps its settings. */
    private List<DesignFigures> precisely(PrecisionGoal goal, Function<Simulation, List<DesignFigures>> study) {
        ExperimentSimulator.requireFeasible(work, options.simulation.simulation(goal.most()));
        PrecisionGoal.Outcome<List<DesignFigures>> outcome = goal.run(
                options.simulation,
                study,
                options.target == null ? PlanPrecision::errorAtBudget : PlanPrecision::errorToTarget);
        simulation = outcome.simulation();
        if (isSimulated(outcome.result())) {
            goal.explain(outcome.ending(), notes);
        }
        return outcome.result();
    }

    private boolean isSimulated(List<DesignFigures> designs) {
        return designs.stream()
                .flatMap(design -> Stream.concat(Stream.of(design.expectedLoss()), design.budget().stream()))
                .anyMatch(figure -> figure.accuracy() != Figure.Accuracy.EXACT);
    }

    /** A small pilot finds about where each budget lies, and so how many replications take seconds. */
    private void runToTarget(double target) {
        Figure wanted = Figure.exact(target);

        double[] guesses = new double[strategies.size()];
        for (int design = 0; design < guesses.length; design++) {
            double each = options.means.isEmpty()
                    ? 0
                    : new ExperimentSimulator(protocol.withBudget(Math.min(firstGuess, protocol.budget())), truth)
                            .work(new EqualDesign());
            guesses[design] =
                    budgetOrLimit(search(design, protocol, pilot(each)).find(wanted, firstGuess));

            // The search takes about four simulations.
            Prepared ready = prepare(strategies.get(design), guesses[design]);
            boolean exact = ready.simulator()
                            .performance(ready.design(), simulation.withReplications(2))
                            .correctSelection()
                            .accuracy()
                    == Figure.Accuracy.EXACT;
            work += exact ? 0 : 4 * ready.work();
            inLots |= !exact && ready.simulator().growsLots();
            checkThePriors(ready);
        }
        figures.addAll(precisely(
                PlanPrecision.toTarget(work),
                runs -> IntStream.range(0, guesses.length)
                        .mapToObj(design -> toTarget(design, wanted, guesses[design], runs))
                        .toList()));
        for (DesignFigures design : figures) {
            if (design.budget().isEmpty()) {
                notes.warn(
                        Note.Kind.PLAN,
                        "The %s design misses the target at a budget of %s, and its figures are for that budget. Raise %s, or give {withIndifference}.",
                        design.name(),
                        protocol.budget(),
                        Message.of(options.deadline == null ? "{withBudget}" : "{withDeadline} or {withSlots}"));
            }
        }
        if (isSimulated(figures)
                && !everyChoiceIsRight()
                && (1 - target) * (double) simulation.replications() < FEWEST_ERRORS) {
            notes.warn(
                    Note.Kind.SIMULATION,
                    "Too few runs go wrong to find the budget for this target, so it may be far too small. Raise {withReplications} to %s or more.",
                    Math.rint(FEWEST_ERRORS / (1 - target)) + 1);
        }
    }

    private DesignFigures toTarget(int design, Figure wanted, double guess, Simulation runs) {
        DesignFigures known = exactToTarget.get(design);
        if (known != null) {
            return known;
        }
        BudgetSearch.Found found = search(design, protocol, runs).find(wanted, guess);
        String name = strategies.get(design).name();
        curves.put(name, found.curve());
        DesignFigures result = DesignFigures.of(name, found.performance(), found.budget());
        if (found.curve().values().stream().allMatch(chance -> chance.accuracy() == Figure.Accuracy.EXACT)) {
            exactToTarget.put(design, result);
        }
        return result;
    }

    private double budgetOrLimit(BudgetSearch.Found found) {
        return found.budget().map(Figure::value).orElse(protocol.budget());
    }

    private BudgetSearch search(int design, Protocol limit, Simulation runs) {
        return new BudgetSearch(limit, truth, strategies.get(design).design(), runs);
    }

    /** Returns what the best design has least of. */
    private double demerit(DesignFigures design) {
        if (price() > 0) {
            return design.lossPlusPrice().value();
        }
        if (stopsEarly() || options.target != null) {
            return spending(design).map(Figure::value).orElse(Double.POSITIVE_INFINITY);
        }
        return -design.correctSelection().value();
    }

    private Optional<Figure> spending(DesignFigures design) {
        return options.target == null ? Optional.of(design.expectedCost()) : design.budget();
    }

    private Optional<StopRisk> stopRisk(DesignFigures best, Strategy winner) {
        // The adaptive design is the one that advises a live test.
        Strategy shown = strategies.stream()
                .filter(strategy -> strategy.design() instanceof AdaptiveDesign
                        && strategy.level().isPresent())
                .findFirst()
                .orElse(winner);
        if (shown.level().isEmpty()) {
            return Optional.empty();
        }
        double level = shown.level().getAsDouble();
        notes.assume(
                Note.Kind.METHOD,
                "{withStopAt} %s is no promise: it holds on average over the prior, and groups that are close get a wrong winner more often.",
                level);
        if (protocol.lives().isPresent()
                || BeliefModel.of(protocol.groups().get(0).prior()).isSimulated()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    protocol.lives().isPresent()
                            ? "There are no figures by true gap; {withMeans} gives those of one."
                            : "There are no figures by true gap, since a gap does not fix a truth with several parameters.");
            return Optional.empty();
        }
        GapStudy study = new GapStudy(
                protocol.withStop(shown.stop()), options, best.expectedCost().value());
        StopRisk risk = study.run(shown, simulation, work, notes);
        if (options.means.stream().distinct().count() != 1 || risk.cap() < protocol.budget()) {
            return Optional.of(risk);
        }
        // The plan itself is of equal groups, and has more runs.
        Figure winners =
                figures.get(strategies.indexOf(shown)).reachesCap().times(-1).plus(1);
        return Optional.of(new StopRisk(risk.design(), risk.cap(), risk.replications(), winners, risk.gaps()));
    }
}
