package org.seqbayes.allocation.estimate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Roots;

/** Credible limits for one component or a pair, by quadrature: of a product ab, or of a union a + (1 − a)b. */
public final class ProductQuantiles {
    private static final double[] DEPTHS = {Math.log(2), 2, 6, 14, 30};

    /** The factor that matters less comes first and is integrated over, which keeps the integrand smooth. */
    private final List<Distribution> factors;

    private final boolean union;

    /** The first factor's quantiles by the depth of their tails; each step of a root search needs the same ones. */
    private final Map<Double, double[]> quantiles = new HashMap<>();

    /** If {@code flip}, the limits are for the system's unreliability. */
    public ProductQuantiles(BeliefState state, boolean flip) {
        union = flip != state.problem().diagram.parallel;
        FixedDesignRisk fixedRisk = state.fixedRisk();
        double[] slopes = fixedRisk.gradient(fixedRisk.variances);
        factors = IntStream.range(0, slopes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> slopes[i] * fixedRisk.variances[i]))
                .map(i -> flip ? ((PassFailBelief) state.posterior(i)).complement() : state.posterior(i))
                .map(belief -> belief.distribution())
                .toList();
    }

    /** Returns the limits that leave so much probability in each tail, given the quantity's mean and sd. */
    public Figure[] limits(double tail, double mean, double sd) {
        Distribution first = factors.get(0);
        if (factors.size() == 1) {
            return new Figure[] {Figure.exact(first.quantile(tail)), Figure.exact(first.upperQuantile(tail))};
        }
        // By Cantelli's inequality both limits lie within this reach of the mean.
        double reach = sd / Math.sqrt(tail);
        boolean positive = factors.stream().allMatch(factor -> factor.lowest() >= 0);
        double from = positive ? Math.max(mean - reach, 1e-300) : mean - reach;
        return new Figure[] {solve(tail, from, mean + reach, positive), solve(1 - tail, from, mean + reach, positive)};
    }

    private Figure solve(double probability, double from, double to, boolean positive) {
        if (cdf(from) >= probability) {
            return Figure.exact(0);
        }
        DoubleUnaryOperator miss = x -> {
            double difference = cdf(positive ? Math.exp(x) : x) - probability;
            return Math.abs(difference) < 1e-9 * Math.min(probability, 1 - probability) ? 0 : difference;
        };
        double root =
                positive ? Math.exp(Roots.solve(miss, Math.log(from), Math.log(to))) : Roots.solve(miss, from, to);
        return Figure.exact(factors.stream().allMatch(factor -> factor.highest() == 1) ? Math.min(root, 1) : root);
    }

    private double cdf(double x) {
        Distribution first = factors.get(0);
        // The second function is the probability itself, which makes the tolerance absolute.
        return Quadrature.integrate(
                2,
                (depth, values) -> {
                    double tail = Math.exp(-depth);
                    double[] both = quantiles.computeIfAbsent(
                            depth, d -> new double[] {first.quantile(tail), first.upperQuantile(tail)});
                    values[0] = tail * (given(both[0], x) + given(both[1], x));
                    values[1] = tail;
                },
                null,
                Math.max(1e-9, roughness()),
                DEPTHS)[0];
    }

    /** Returns the noise that rounding puts into the second factor's tails, which no quadrature can get below. */
    private double roughness() {
        Distribution second = factors.get(1);
        double steps = Math.ulp(second.mean()) / Math.sqrt(second.variance());
        return Double.isFinite(steps) ? steps : 0;
    }

    private double given(double first, double x) {
        Distribution second = factors.get(1);
        if (first == (union ? 1 : 0)) {
            return first <= x ? 1 : 0;
        }
        if (union) {
            return second.cdf((x - first) / (1 - first));
        }
        return first > 0 ? second.cdf(x / first) : second.survival(x / first);
    }
}
