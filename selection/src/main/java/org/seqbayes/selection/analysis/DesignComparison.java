package org.seqbayes.selection.analysis;

import com.google.common.math.PairedStatsAccumulator;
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
import java.util.TreeMap;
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
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.optimum.OptimalDesign;
import org.seqbayes.selection.simulation.BudgetSearch;
import org.seqbayes.selection.simulation.ExperimentSimulator;
import org.seqbayes.selection.simulation.Truth;
import org.seqbayes.selection.steering.AdaptiveDesign;
import org.seqbayes.selection.steering.EqualDesign;
import org.seqbayes.selection.stopping.PairedStop;

/** Simulates a plan's designs, finds the best, and works out what it saves over equal allocation. */
final class DesignComparison {
    private static final long PILOT_REPLICATIONS = 100;
    private static final long PAIRED_RUNS = 2000;

    /** The search for the budget of equal allocation has this part of the replications, and tries up to this multiple of the budget. */
    private static final long MATCHING_PART = 10;

    private static final long MATCHING_FEWEST = 5000;
    private static final long MATCHING_MOST = 100_000;
    private static final double MATCHING_REACH = 8;

    /** A chance is matched or aimed at only if so many runs are expected to be wrong. */
    private static final double FEWEST_ERRORS = 10;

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
        if (strategies.stream().anyMatch(strategy -> strategy.stop() instanceof PairedStop)) {
            notes.assume(
                    Note.Kind.METHOD,
                    "The guarantee is from paired results. The live test must keep one row for each test, in the order in which they began, and say so with {withInOrder}.");
        }
        equal = strategies.stream().map(Strategy::design).toList().indexOf(new EqualDesign());
    }

    /** A strategy that is ready to be simulated. */
    private record Prepared(String name, Design design, ExperimentSimulator simulator) {
        double work() {
            return simulator.work(design);
        }
    }

    private Prepared prepare(Strategy strategy, double budget) {
        ExperimentSimulator simulator =
                new ExperimentSimulator(protocol.withStop(strategy.stop()).withBudget(budget), truth);
        return new Prepared(strategy.name(), strategy.design().prepare(simulator.start(), simulation), simulator);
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
                            ? "Beyond 2,000 tests of a group, the built-in designs are simulated in batches that grow to 1 %% of its tests so far, and the stop is asked after each."
                            : "The runs are long, so the built-in designs are simulated in batches that grow with the tests already spent, to a tenth of a group's.");
        }
        DesignFigures best = Collections.min(figures, Comparator.comparingDouble(this::demerit));
        Strategy winner = strategies.get(figures.indexOf(best));
        boolean comparable = equal >= 0 && figures.indexOf(best) != equal && winner.stopsLike(strategies.get(equal));
        Optional<Figure> equalBudget =
                comparable && price() == 0 && (options.deadline == null || stopsEarly() || options.target != null)
                        ? equalBudget(best)
                        : Optional.empty();
        Optional<Figure> saved = equalBudget.flatMap(more -> spending(best).map(less -> saving(more, less, winner)));
        Optional<StopRisk> risk = stopRisk(best, winner);
        warnOfCap();
        if (!placedByPrior.isEmpty()) {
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
        return !options.means.isEmpty()
                && protocol.lives().isEmpty()
                && protocol.isRight(Collections.max(options.means) - Collections.min(options.means));
    }

    /** Designs see the same results, so their errors partly cancel in a difference. */
    private Figure saving(Figure more, Figure less, Strategy winner) {
        double difference = more.value() - less.value();
        if (more.accuracy() == Figure.Accuracy.EXACT && less.accuracy() == Figure.Accuracy.EXACT) {
            return Figure.exact(difference);
        }
        double errors = more.standardError() * less.standardError();
        double shared = errors == 0
                ? 0
                : correlation(
                        winner,
                        stopsEarly() ? protocol.budget() : less.value(),
                        stopsEarly() ? protocol.budget() : more.value());
        return Figure.simulated(difference, errorOfDifference(more.standardError(), less.standardError(), shared));
    }

    /** Returns the correlation between the outcomes of a design and of equal allocation, each at its own budget, from a few runs. */
    private double correlation(Strategy strategy, double budget, double equalBudget) {
        int runs = (int) Math.min(PAIRED_RUNS, ExperimentSimulator.usualReplications(work) / 5);
        Prepared first = prepare(strategy, budget);
        Prepared second = prepare(strategies.get(equal), equalBudget);
        double[] own = first.simulator.outcomes(first.design, runs);
        double[] others = second.simulator.outcomes(second.design, runs);
        PairedStatsAccumulator pairs = new PairedStatsAccumulator();
        IntStream.range(0, runs).forEach(run -> pairs.add(own[run], others[run]));
        boolean vary = pairs.xStats().populationVariance() > 0 && pairs.yStats().populationVariance() > 0;
        return vary ? pairs.pearsonsCorrelationCoefficient() : 0;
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
                                ready.name, ready.simulator.performance(ready.design, runs), Optional.empty()))
                        .toList()));
        designs.forEach(this::checkThePriors);
        inLots = isSimulated(figures) && designs.stream().anyMatch(ready -> ready.simulator.growsLots());
    }

    private void checkThePriors(Prepared ready) {
        Figure share = ready.simulator.placedByPrior(ready.design, pilot(ready.work()));
        if (share.value() > OFTEN) {
            placedByPrior.add(Words.percent(share) + " for " + ready.name);
        }
    }

    /** Returns a first small simulation of runs that take some work each. */
    private Simulation pilot(double each) {
        return simulation.withReplications(
                Math.min(PILOT_REPLICATIONS, ExperimentSimulator.usualReplications(10 * each)));
    }

    private void explain(Prepared ready) {
        ready.design.explain(ready.simulator.start(), notes);
        if (ready.design instanceof AdaptiveDesign && OptimalDesign.applies(ready.simulator.start())) {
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
            boolean exact = ready.simulator
                            .performance(ready.design, simulation.withReplications(2))
                            .correctSelection()
                            .accuracy()
                    == Figure.Accuracy.EXACT;
            work += exact ? 0 : 4 * ready.work();
            inLots |= !exact && ready.simulator.growsLots();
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
                        "The %s design misses the target at a budget of %s, and its figures are for that budget. Raise {withBudget}, or give {withIndifference}.",
                        design.name(),
                        protocol.budget());
            }
        }
        if (isSimulated(figures) && (1 - target) * (double) simulation.replications() < FEWEST_ERRORS) {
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

    private Optional<Figure> equalBudget(DesignFigures best) {
        if (stopsEarly() || options.target != null) {
            return spending(figures.get(equal));
        }
        Figure chance = best.correctSelection();
        Figure lower = figures.get(equal).correctSelection();
        if (chance.value() - lower.value() <= 2 * Math.hypot(chance.standardError(), lower.standardError())) {
            return Optional.empty();
        }
        double needed = Math.ceil(FEWEST_ERRORS / (1 - chance.value()));
        if (!(needed > 0 && needed <= (double) simulation.replications())) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The %s design is wrong in too few runs to find the budget at which equal allocation matches it. Raise {withReplications}.",
                    best.name());
            return Optional.empty();
        }
        long fewest = Math.max(MATCHING_FEWEST, (long) needed);
        long replications = Math.min(
                simulation.replications(),
                Math.max(fewest, Math.min(MATCHING_MOST, simulation.replications() / MATCHING_PART)));
        double limit = Math.min(MATCHING_REACH * protocol.budget(), ExperimentSimulator.largestBudget(protocol));
        BudgetSearch.Found found = search(equal, protocol.withBudget(limit), simulation.withReplications(replications))
                .find(chance, 1.5 * protocol.budget());
        Map<Double, Figure> curve = new TreeMap<>(found.curve());
        curve.put(protocol.budget(), lower);
        curves.put(figures.get(equal).name(), Collections.unmodifiableMap(curve));
        if (found.budget().isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "In %s runs, equal allocation did not match the %s design even with a budget of %s.",
                    replications,
                    best.name(),
                    limit);
        } else {
            notes.assume(
                    Note.Kind.SIMULATION,
                    "The budget at which equal allocation is right as often rests on %s replications.",
                    replications);
        }
        if (replications < simulation.replications() || chance.standardError() == 0) {
            return found.budget();
        }
        // With as many replications the two designs see the same results, and the search took their errors for
        // independent.
        double first = chance.standardError();
        double second = found.performance().correctSelection().standardError();
        return found.budget().map(budget -> {
            double shared = second == 0
                    ? 0
                    : correlation(strategies.get(figures.indexOf(best)), protocol.budget(), budget.value());
            return Figure.simulated(
                    budget.value(),
                    budget.standardError() * errorOfDifference(first, second, shared) / Math.hypot(first, second));
        });
    }

    private static double errorOfDifference(double first, double second, double correlation) {
        return Math.sqrt((first - second) * (first - second) + 2 * (1 - correlation) * first * second);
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

    private void warnAtTheDeadline(List<String> capped) {
        if (stopsEarly() && !capped.isEmpty()) {
            notes.warn(
                    Note.Kind.PLAN,
                    "Many runs reach the deadline%s before they can stop (%s), and choose the leader then.",
                    options.budget == null ? "" : " or the budget",
                    Words.and(capped));
        }
        if (options.budget == null
                && options.target == null
                && figures.stream().anyMatch(design -> design.expectedCost().value() > protocol.budget() / 2)) {
            notes.warn(
                    Note.Kind.PLAN,
                    "With no {withBudget}, a run is cut off at a cost of %s, which some may reach before the deadline.",
                    protocol.budget());
        }
    }

    private void warnOfCap() {
        List<String> capped = figures.stream()
                .filter(design -> design.reachesCap().value() > 0.1)
                .map(design -> (design.reachesCap().value() == 1 ? "all" : Words.percent(design.reachesCap())) + " for "
                        + design.name())
                .toList();
        if (options.deadline != null) {
            warnAtTheDeadline(capped);
        } else if (stopsEarly() && !capped.isEmpty()) {
            notes.warn(
                    Note.Kind.PLAN,
                    "Many runs reach the cap of %s before they can stop (%s), so the figures depend on it. Raise {withBudget}%s.",
                    protocol.budget(),
                    Words.and(capped),
                    Message.of(
                            strategies.stream()
                                                    .anyMatch(strategy ->
                                                            strategy.level().isPresent())
                                            && options.indifference == null
                                    ? ", or give {withIndifference} so that near ties end"
                                    : ""));
        }
    }
}
