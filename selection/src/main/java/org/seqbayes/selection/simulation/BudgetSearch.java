package org.seqbayes.selection.simulation;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.steering.EqualDesign;

/**
 * Finds the budget from which a design keeps a chance of a correct selection. It steps by a factor, on common random numbers, until the
 * chance is bracketed, and interpolates the log of the error in the root of the budget. The budget that it gives has been simulated and
 * meets the target, as does every larger one that was tried.
 *
 * <p>At stated true means more tests can do worse, since a prior or an odd test may favour the best group by luck. There a budget counts
 * only if the next step up meets the target too, and small budgets are tried one by one.
 */
public final class BudgetSearch {
    private static final double FACTOR = 1.5;

    /** The least factor by which a budget that just misses is raised. */
    private static final double NUDGE = 1.01;

    /** Up to this many units, the chance may rise and fall from one to the next. */
    private static final double FEW = 20;

    /**
     * What a search found.
     *
     * @param budget with its error by the delta method; empty if the limit is too small
     * @param performance at that budget, or else at the limit
     * @param curve the chance at each budget that was tried
     */
    public record Found(Optional<Figure> budget, Performance performance, Map<Double, Figure> curve) {}

    private final Protocol protocol;
    private final Truth truth;
    private final Design design;
    private final Simulation simulation;

    /** What budgets are whole multiples of: a round under equal allocation, and otherwise the cheapest test. */
    private final double unit;

    private final NavigableMap<Double, Performance> tried = new TreeMap<>();

    /** The work of one replication of all the simulations so far. */
    private double work;

    /** Takes a protocol whose budget is the most to try, and the design, unprepared. */
    public BudgetSearch(Protocol protocol, Truth truth, Design design, Simulation simulation) {
        this.protocol = protocol;
        this.truth = truth;
        this.design = design;
        this.simulation = simulation;
        unit = design.makesWholeRounds()
                ? protocol.round()
                : protocol.groups().stream().mapToDouble(Contender::cost).min().orElseThrow();
    }

    /** Searches from a first guess. The target's own standard error enters that of the budget. */
    public Found find(Figure target, double guess) {
        DoublePredicate meets = units -> chance(units).value() >= target.value();
        boolean mayFall = !truth.equals(Truth.BELIEVED);
        double most = Math.floor(protocol.budget() / unit * (1 + 1e-12));
        DoubleUnaryOperator up = units -> Math.min(most, Math.max(1, Math.ceil(units * FACTOR)));
        double many = Math.min(most, Math.ceil(guess / unit));
        while (!meets.test(many) || (mayFall && !meets.test(up.applyAsDouble(many)))) {
            if (many == most) {
                return found(Optional.empty(), most);
            }
            many = up.applyAsDouble(many);
        }
        double few = many;
        while (meets.test(few)) {
            if (few == 0) {
                return found(Optional.of(Figure.simulated(0, 0)), 0);
            }
            many = few;
            double down = mayFall && few <= FEW ? few - 1 : Math.floor(few / FACTOR);
            few = Math.max(down, Objects.requireNonNullElse(tried.lowerKey(few), 0.0));
        }
        if (target.standardError() == 0
                && tried.values().stream()
                        .allMatch(known -> known.correctSelection().accuracy() == Figure.Accuracy.EXACT
                                || known.expectedTests().value() == 0)) {
            double least = (double) Roots.firstWhole(units -> meets.test((double) units), (long) few + 1, (long) many);
            return new Found(Optional.of(Figure.exact(least * unit)), performance(least), curve());
        }
        Figure estimate = between(few, many, target);
        double units = estimate.value();
        while (!meets.test(units)) {
            units = Math.min(many, Math.max(between(units, many, target).value(), Math.ceil(units * NUDGE)));
        }
        return found(Optional.of(Figure.simulated(units, estimate.standardError())), units);
    }

    private Found found(Optional<Figure> units, double shown) {
        return new Found(units.map(size -> size.times(unit)), performance(shown), curve());
    }

    private Map<Double, Figure> curve() {
        Map<Double, Figure> curve = new TreeMap<>();
        tried.forEach((size, performance) -> curve.put(size * unit, performance.correctSelection()));
        return Collections.unmodifiableMap(curve);
    }

    private Figure chance(double units) {
        return performance(units).correctSelection();
    }

    private Performance performance(double units) {
        return tried.computeIfAbsent(units, size -> {
            Protocol sized = protocol.withBudget(size * unit);
            ExperimentSimulator simulator = new ExperimentSimulator(sized, truth);
            Design ready = size == 0 ? new EqualDesign() : design.prepare(simulator.start(), simulation);
            work += simulator.work(ready);
            ExperimentSimulator.requireFeasible(work, simulation);
            return simulator.performance(ready, simulation);
        });
    }

    private Figure between(double few, double many, Figure target) {
        Figure low = chance(few);
        Figure high = chance(many);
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
