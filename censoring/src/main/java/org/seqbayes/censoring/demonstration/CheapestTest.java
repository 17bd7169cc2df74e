package org.seqbayes.censoring.demonstration;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.models.ModeSearch;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.notes.Message;

/**
 * Finds the fixed test of least expected cost. For each number of failures the cost is smooth in the test's size, so both are scanned in
 * geometric steps and then refined. No test can be worth more than the loss without one, which bounds both scans.
 */
final class CheapestTest {
    private static final int MOST_FAILURES = 2000;
    private static final double STRIDE = 1.5;

    /** A stop time is sought within at least so many doublings of the model's clock from its start. */
    private static final int DOUBLINGS = 4;

    /** A stop time is found to about this share of itself. */
    private static final double TIME_STEP = 1e-4;

    private final Specification spec;
    private final FixedTestSolver solver;
    private final PosteriorRisks risks;
    private final double unitCost;
    private final double timeCost;
    private final double release;
    private final double rejection;
    private final double withoutTest;
    private final double doubt;
    private final SortedMap<Long, TestEconomics.Option> cheapest = new TreeMap<>();

    /** Whether the units are stated, so that the stop time is chosen. */
    private final boolean choosesTime;

    CheapestTest(Specification spec, FixedTestSolver solver) {
        this.spec = spec;
        this.solver = solver;
        DemonstrationOptions options = spec.options;
        String purpose = "to weigh a test's cost";
        risks = Require.given("{withPrior} or {withLifePrior}", spec.posterior.orElse(null), purpose);
        release = Require.given("withReleaseLoss", options.releaseLoss, purpose);
        rejection = Require.given("withRejectionLoss", options.rejectionLoss, purpose);
        unitCost = Objects.requireNonNullElse(options.unitCost, 0.0);
        timeCost = Objects.requireNonNullElse(options.timeCost, 0.0);
        Require.that(
                !spec.sequential
                        && (spec.model.passFail() || spec.onClock)
                        && !solver.isSized()
                        && spec.rejectAt.isEmpty(),
                "costs choose the failures, and the units or the stop time, of a fixed test; leave those out, and any other {withType}");
        Require.unused("withTimeCost", spec.model.passFail() && options.timeCost != null, "in a pass-fail test");
        choosesTime = options.units != null;
        Require.that(
                (choosesTime ? timeCost : unitCost) > 0,
                "%s must be above 0, or a larger test is always better",
                Message.of(choosesTime ? "{withTimeCost}" : "{withUnitCost}"));
        spec.requiredBad();
        doubt = risks.badAfter(0, 0);
        withoutTest = Math.min(release * doubt, rejection * (1 - doubt));
    }

    TestEconomics find() {
        long most = choosesTime
                ? (spec.options.replace
                        ? MOST_FAILURES
                        : Math.min(MOST_FAILURES, Objects.requireNonNull(spec.options.units)))
                : (long) Math.max(1, Math.min(MOST_FAILURES, withoutTest / unitCost));
        long failures =
                least(rejectAt -> option(rejectAt).expectedCost(), 1, most, last -> last > 8 && isPastTheBest(last));
        Require.that(
                failures < MOST_FAILURES,
                "the cheapest test allows over %s failures, which is the limit; check the costs",
                MOST_FAILURES);
        return new TestEconomics(
                Math.min(withoutTest, option(failures).expectedCost()),
                withoutTest,
                release * doubt <= rejection * (1 - doubt),
                List.copyOf(cheapest.values()));
    }

    /** A test that allows more failures is larger, so the scan ends once a test alone costs more than the best in all. */
    private boolean isPastTheBest(long rejectAt) {
        double price = price(option(rejectAt).test());
        return price > withoutTest || cheapest.values().stream().anyMatch(other -> other.expectedCost() < price);
    }

    private TestEconomics.Option option(long rejectAt) {
        return cheapest.computeIfAbsent(rejectAt, key -> {
            AcceptanceTest test;
            double size;
            if (choosesTime) {
                long units = Objects.requireNonNull(spec.options.units);
                size = bestTime(rejectAt, units);
                test = solver.timed(units, (int) rejectAt, size);
            } else {
                LongFunction<AcceptanceTest> sized = testsByUnits(rejectAt);
                long fewest = spec.options.replace ? 1 : rejectAt;
                long most = (long) Math.min(Rig.MAX_UNITS, Math.max((double) fewest, withoutTest / unitCost));
                long units = cheapestUnits(sized, fewest, most);
                size = (double) units;
                test = sized.apply(units);
            }
            return new TestEconomics.Option(
                    test, size, cost(test), spec.characteristic(test).acceptProbability(spec.requiredBad()));
        });
    }

    /** The scan ends once the units alone cost more than a smaller test does in all. */
    private long cheapestUnits(LongFunction<AcceptanceTest> sized, long fewest, long most) {
        Map<Long, Double> costs = new HashMap<>();
        LongToDoubleFunction cost = units -> costs.computeIfAbsent(units, key -> cost(sized.apply(units)));
        LongPredicate cannotPay = units ->
                unitCost * (double) units > Math.min(cost.applyAsDouble(units), Collections.min(costs.values()));
        return least(cost, fewest, most, cannotPay);
    }

    /** Returns the test of each number of units: to the one stop time, or each to its own cheapest. */
    private LongFunction<AcceptanceTest> testsByUnits(long rejectAt) {
        if (spec.model.passFail()) {
            return units -> new PassFailTest(units, (int) rejectAt);
        }
        if (!spec.options.choosesUnitsAndTime()) {
            return units -> solver.timed(units, (int) rejectAt, solver.deadline());
        }
        Map<Long, Double> times = new HashMap<>();
        return units ->
                solver.timed(units, (int) rejectAt, times.computeIfAbsent(units, key -> bestTime(rejectAt, units)));
    }

    /**
     * Returns the cheapest stop time. The loss is least near the time by which a lot that just meets the requirement has the failures that
     * reject, and flat far from it. So the scan starts around that time, and goes further only while the cost keeps falling.
     */
    private double bestTime(long rejectAt, long units) {
        DoubleUnaryOperator cost = logTime -> cost(solver.timed(units, (int) rejectAt, Math.exp(logTime)));
        double lives = spec.options.replace
                ? (double) rejectAt / (double) units
                : -Math.log1p(-(double) rejectAt / ((double) units + 1));
        double start = Math.log(spec.model.time(lives * spec.model.inTotals(spec.requiredBad())));
        double step = Math.log(2) / spec.model.shape();
        double[] costs = IntStream.rangeClosed(-DOUBLINGS, DOUBLINGS)
                .mapToDouble(doublings -> cost.applyAsDouble(start + doublings * step))
                .toArray();
        double least = Doubles.min(costs);
        int best = Doubles.indexOf(costs, least) - DOUBLINGS;
        while (Math.abs(best) >= DOUBLINGS) {
            double beyond = cost.applyAsDouble(start + (best + Integer.signum(best)) * step);
            if (beyond >= least * (1 - TIME_STEP)) {
                break;
            }
            least = beyond;
            best += Integer.signum(best);
        }
        double centre = start + best * step;
        DoubleUnaryOperator saving = logTime -> -cost.applyAsDouble(logTime);
        return Math.exp(ModeSearch.between(saving, centre - step, centre + step, centre, TIME_STEP / 2));
    }

    private double price(AcceptanceTest test) {
        return test instanceof TimeLimitedTest timed
                ? unitCost * (double) timed.rig().units() + timeCost * timed.stopTime()
                : unitCost * (double) ((PassFailTest) test).units();
    }

    private double cost(AcceptanceTest test) {
        return price(test) + risks.expectedLoss(test, release, rejection);
    }

    /** Returns the whole number in a range with the least cost, scanning upwards in geometric steps until it may stop. */
    private static long least(LongToDoubleFunction cost, long from, long to, LongPredicate mayStop) {
        LongStream.Builder grid = LongStream.builder().add(from);
        for (long at = from; at < to && !mayStop.test(at); ) {
            at = Math.min(to, Math.max(at + 1, (long) (STRIDE * (double) at)));
            grid.add(at);
        }
        return refine(cost, grid.build().toArray());
    }

    /** Returns the whole number with the least cost between the neighbours of a grid's best point, by bisecting the slope. */
    private static long refine(LongToDoubleFunction cost, long[] grid) {
        double[] costs = Arrays.stream(grid).mapToDouble(cost).toArray();
        int best = Doubles.indexOf(costs, Doubles.min(costs));
        long found = Roots.firstWhole(
                at -> cost.applyAsDouble(at + 1) >= cost.applyAsDouble(at),
                grid[Math.max(0, best - 1)],
                grid[Math.min(grid.length - 1, best + 1)]);
        return cost.applyAsDouble(found) <= costs[best] ? found : grid[best];
    }
}
