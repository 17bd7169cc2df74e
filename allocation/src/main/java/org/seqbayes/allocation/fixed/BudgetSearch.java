package org.seqbayes.allocation.fixed;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.core.internal.Require;

/** Finds the smallest budget that brings a risk down to a target, by false position with bisection as a safeguard. */
public final class BudgetSearch {
    /** Up to so many of the dearest tests, rounding to whole tests can make a larger budget clearly worse. */
    private static final int FEW_TESTS = 30;

    /** How many larger budgets must meet the target too. */
    private static final int LOOKS = 6;

    private final DecisionProblem problem;
    private final double target;

    /** The largest decimal that divides every cost, but at least a thousandth of the cheapest. */
    private final BigDecimal step;

    private final long most;

    /** Takes a problem, whose budget does not matter, and the risk to reach. */
    public BudgetSearch(DecisionProblem problem, double target) {
        this.problem = problem;
        this.target = target * (1 + 1e-11);
        List<BigDecimal> costs =
                Arrays.stream(problem.costs).mapToObj(BigDecimal::valueOf).toList();
        int scale = costs.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        BigInteger divisor = costs.stream()
                .map(cost -> cost.setScale(scale).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        step = new BigDecimal(divisor, scale)
                .max(BigDecimal.valueOf(problem.cheapest / 1000).round(new MathContext(1)));
        most = (long) (DecisionProblem.MAX_TESTS * problem.cheapest / step.doubleValue()) - 1;
    }

    /** Returns that budget for the best fixed design, unless it is beyond the limit. */
    public OptionalDouble fixed() {
        DoubleUnaryOperator risk =
                budget -> new BranchAndBound(problem.withBudget(budget).start())
                        .solve(BranchAndBound.THOROUGH / 10)
                        .risk();
        return risk.applyAsDouble(budget(most)) > target ? OptionalDouble.empty() : OptionalDouble.of(from(0, risk));
    }

    /** The reciprocal of a risk is nearly linear in the budget, so interpolating takes few evaluations. */
    public double from(double guess, DoubleUnaryOperator risk) {
        double atLow = 1 / problem.start().fixedRisk().variance();
        if (1 / atLow <= target) {
            return 0;
        }
        long low = 0;
        long high = Math.max(1, Math.round(guess / step.doubleValue()));
        double atHigh = 1 / risk.applyAsDouble(budget(high));
        while (1 / atHigh > target) {
            if (high == most) {
                throw Require.refusal("{targetSd} takes more than %s tests", DecisionProblem.MAX_TESTS);
            }
            low = high;
            atLow = atHigh;
            high = Math.min(most, guess == 0 ? 8 * high : high + high / 4 + 1);
            atHigh = 1 / risk.applyAsDouble(budget(high));
        }
        for (int round = 1; high - low > 1; round++) {
            double share = round > 4 && round % 2 == 1 ? 0.5 : (1 / target - atLow) / (atHigh - atLow);
            long next = Math.min(high - 1, Math.max(low + 1, low + Math.round(share * (double) (high - low))));
            double atNext = 1 / risk.applyAsDouble(budget(next));
            if (1 / atNext <= target) {
                high = next;
                atHigh = atNext;
            } else {
                low = next;
                atLow = atNext;
            }
        }
        return budget(high);
    }

    /**
     * Takes a budget that meets the target, and moves it past any slightly larger one that does not. It looks only among small
     * budgets, at most half of the cheapest test apart unless the step is larger.
     */
    public double lasting(double found, DoubleUnaryOperator risk) {
        double small = FEW_TESTS * Arrays.stream(problem.costs).max().orElseThrow();
        long stride = Math.max(1, (long) (problem.cheapest / 2 / step.doubleValue()));
        long first = Math.round(found / step.doubleValue());
        if (found == 0 || found > small) {
            return found;
        }
        for (long next = first + stride; next <= first + LOOKS * stride; next += stride) {
            if (risk.applyAsDouble(budget(next)) > target) {
                first = next + stride;
            }
        }
        return budget(first);
    }

    private double budget(long steps) {
        return step.multiply(BigDecimal.valueOf(steps)).doubleValue();
    }
}
