package org.seqbayes.selection.steering;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.sequential.SelectionDesign;

/**
 * Finds the budget at which a design has a chance of a correct selection. It steps by a factor, on common random numbers, until the
 * chance is bracketed, and then interpolates the log of the error in the root of the budget.
 */
public final class BudgetSearch {
    private static final double FACTOR = 1.5;

    /**
     * What a search found.
     *
     * @param budget a whole number of the cheapest tests, with its error by the delta method; empty if the limit is too small
     * @param curve the chance at each budget that was tried
     */
    public record Found(Optional<Figure> budget, Map<Double, Figure> curve) {}

    private final Protocol protocol;
    private final Truth truth;
    private final Function<Protocol, SelectionDesign> design;
    private final double cheapest;

    /** Takes a protocol whose budget is the most to try, and the design, unprepared, for any budget. */
    public BudgetSearch(Protocol protocol, Truth truth, Function<Protocol, SelectionDesign> design) {
        this.protocol = protocol;
        this.truth = truth;
        this.design = design;
        cheapest = protocol.groups().stream().mapToDouble(Contender::cost).min().orElseThrow();
    }

    /** Searches from a first guess. The target's own standard error enters that of the budget. */
    public Found find(Figure target, double guess, Simulation simulation) {
        NavigableMap<Double, Figure> curve = new TreeMap<>();
        double most = Math.floor(protocol.budget() / cheapest * (1 + 1e-12));
        double tests = Math.min(most, Math.ceil(guess / cheapest));
        Figure chance = chance(tests, simulation, curve);
        boolean enough = chance.value() >= target.value();
        while (enough ? tests > 0 : tests < most) {
            double next = enough ? Math.floor(tests / FACTOR) : Math.min(most, Math.max(1, Math.ceil(tests * FACTOR)));
            Figure nextChance = chance(next, simulation, curve);
            if ((nextChance.value() >= target.value()) != enough) {
                Figure found = enough
                        ? between(next, nextChance, tests, chance, target, simulation)
                        : between(tests, chance, next, nextChance, target, simulation);
                return new Found(Optional.of(found.times(cheapest)), Collections.unmodifiableMap(curve));
            }
            tests = next;
            chance = nextChance;
        }
        return new Found(
                enough ? Optional.of(Figure.simulated(0, 0)) : Optional.empty(), Collections.unmodifiableMap(curve));
    }

    private Figure chance(double tests, Simulation simulation, Map<Double, Figure> curve) {
        Protocol tried = protocol.withBudget(tests * cheapest);
        ExperimentSimulator simulator = new ExperimentSimulator(tried, truth);
        SelectionDesign ready =
                tests == 0 ? new EqualDesign() : design.apply(tried).prepare(simulator.start(), simulation);
        ExperimentSimulator.requireFeasible(simulator.work(ready), simulation);
        Figure chance = simulator.performance(ready, simulation).correctSelection();
        curve.put(tried.budget(), chance);
        return chance;
    }

    private static Figure between(
            double few, Figure low, double many, Figure high, Figure target, Simulation simulation) {
        double wanted = 1 - target.value();
        double least = Math.max(1 - high.value(), Math.min(wanted, 0.5 / (double) simulation.replications()));
        double rootPerLog = (Math.sqrt(many) - Math.sqrt(few)) / Math.log((1 - low.value()) / least);
        double root = Math.sqrt(few) + rootPerLog * Math.log((1 - low.value()) / wanted);
        double noise = Math.hypot(Math.max(low.standardError(), high.standardError()), target.standardError());
        // A steep bracket may be luck, so the error is taken to fall no faster than exponentially in the budget.
        double testsPerLog = Math.max(2 * root * rootPerLog, root * root / (1 - Math.log(wanted)));
        return Figure.simulated(Math.min(many, Math.ceil(root * root)), testsPerLog * noise / wanted);
    }
}
