package org.seqbayes.selection.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;

/**
 * Probabilities of being best and expected losses of independent posteriors, by adaptive quadrature over their
 * maximum: the integrals of the Bayes rule of Gupta and Liang (1992).
 *
 * <p>The maximum has distribution G = ΠFᵢ, and group i is best with probability ∫G·fᵢ/Fᵢ. One grid serves all groups, so
 * the cost is linear in their number. The probabilities in each panel must add up to the rise of G across it, which
 * reveals any sharp posterior that the nodes have missed.
 */
public final class MaximumQuadrature {
    private static final double TOLERANCE = 1e-8;

    /** The loosest tolerance, for posteriors of billions of observations, whose tails carry rounding errors. */
    private static final double LOOSEST = 3e-7;

    /** The probability left out at each end when integrating probabilities, and when integrating losses. */
    private static final double NEGLIGIBLE = 1e-11;

    private static final double REMOTE = 1e-60;

    /** Means tie if they differ by no more than this many standard deviations, or by rounding alone. */
    private static final double TIE_IN_SDS = 1e-9;

    private final List<? extends Distribution> originals;
    private final List<TransformedPosterior> posteriors;
    private final double[] means;
    private final int leader;

    /** Whether the best mean is over ½, so that probabilities are better measured from 1. */
    private final boolean nearOne;

    private MaximumQuadrature(List<? extends Distribution> originals, List<TransformedPosterior> posteriors) {
        this.originals = originals;
        posteriors.forEach(TransformedPosterior::requireResolved);
        this.posteriors = posteriors;
        nearOne = Math.abs(posteriors.stream()
                        .mapToDouble(posterior -> posterior.mean(false))
                        .max()
                        .orElseThrow())
                > 0.5;
        means = posteriors.stream()
                .mapToDouble(posterior -> posterior.mean(nearOne))
                .toArray();
        leader = Leaders.of(means, 0)[0];
    }

    /** Takes a sign of 1 if the largest is best, and −1 if the smallest. Probabilities keep their digits near 1. */
    public static MaximumQuadrature ofBeliefs(List<? extends Belief> beliefs, int sign) {
        if (!beliefs.stream().allMatch(belief -> Quantity.of(belief) == Quantity.PROBABILITY_OF_SUCCESS)) {
            return of(beliefs.stream().map(Belief::distribution).toList(), sign);
        }
        return new MaximumQuadrature(
                beliefs.stream().map(Belief::distribution).toList(),
                beliefs.stream()
                        .map(b -> new TransformedPosterior(b.distribution(), complement(b), true, sign))
                        .toList());
    }

    /** Takes any continuous posteriors, and the same sign. */
    public static MaximumQuadrature of(List<? extends Distribution> posteriors, int sign) {
        Require.that(posteriors.stream().noneMatch(Distribution::isDiscrete), "posteriors must be continuous");
        boolean positive = posteriors.stream().allMatch(posterior -> posterior.lowest() >= 0);
        List<? extends Distribution> centred = posteriors.stream().allMatch(Distributions::isBellShaped)
                ? CentredNormals.of(posteriors, sign)
                : posteriors;
        return new MaximumQuadrature(
                posteriors,
                centred.stream()
                        .map(posterior -> new TransformedPosterior(posterior, null, positive, sign))
                        .toList());
    }

    public Distribution posterior(int group) {
        return originals.get(group);
    }

    /** Returns the groups with the best posterior mean, ties included. */
    public int[] leaders() {
        double top = means[leader];
        Distribution best = originals.get(leader);
        double size = Distributions.isBellShaped(best) ? Math.abs(Distributions.centre(best)) : Math.abs(top);
        double slack = Math.min(Leaders.TIE * size, Math.max(Math.ulp(size), TIE_IN_SDS * Math.sqrt(best.variance())));
        return IntStream.range(0, means.length)
                .filter(i -> means[i] == top || means[i] >= top - slack)
                .toArray();
    }

    /** Returns each group's probability of being best. */
    public double[] probabilities() {
        double[] integrals = Quadrature.integrate(
                posteriors.size() + 1, this::shares, this::allBelow, tolerance(TOLERANCE), points(NEGLIGIBLE, false));
        return Arrays.stream(integrals, 1, integrals.length)
                .map(p -> Math.min(p, 1))
                .toArray();
    }

    /** Returns each group's expected gap to the best: the leader's, plus the difference in means. They must be finite. */
    public double[] expectedGaps(GapLoss linear) {
        TransformedPosterior axis = posteriors.get(leader);
        double[] shares = new double[posteriors.size() + 1];
        double regret = expect(1, leaderSpread(), linear, (z, values) -> {
            shares(z, shares);
            values[0] = shares[0];
            values[1] = shares[0] == 0 ? 0 : shares[0] * (axis.value(z, nearOne) - means[leader]);
        })[0];
        return Arrays.stream(means)
                .map(mean -> Math.max(regret, 0) + (means[leader] - mean))
                .toArray();
    }

    /** Returns each group's expected loss, by a double integral. */
    public double[] expectedLosses(GapLoss loss) {
        double tolerance = tolerance(TOLERANCE / 10) / 10;
        List<DoubleUnaryOperator> shortfalls = posteriors.stream()
                .map(posterior -> shortfall(posterior, loss, tolerance))
                .toList();
        return expect(posteriors.size(), loss.at(leaderSpread()), loss, (z, values) -> {
            shares(z, values);
            // The density of another group being best at z. A difference would be noise where one group has it all.
            double[] later = new double[values.length];
            for (int i = posteriors.size() - 1; i > 0; i--) {
                later[i] = later[i + 1] + values[i + 1];
            }
            double earlier = 0;
            for (int i = 1; i <= posteriors.size(); i++) {
                double others = earlier + later[i];
                earlier += values[i];
                values[i] = others > 0 ? others * shortfalls.get(i - 1).applyAsDouble(z) : 0;
            }
        });
    }

    private double leaderSpread() {
        TransformedPosterior axis = posteriors.get(leader);
        return axis.gap(axis.upperQuantile(0.01), axis.quantile(0.01));
    }

    private double tolerance(double wanted) {
        double sharpest = posteriors.stream()
                .mapToDouble(TransformedPosterior::sharpness)
                .max()
                .orElseThrow();
        return Math.max(wanted, Math.min(LOOSEST, 1e-16 * sharpest));
    }

    /** Integrates functions 1 to count, whose size is about {@code unit}; function 0 is the density of the best. */
    private double[] expect(int count, double unit, GapLoss loss, Quadrature.Functions functions) {
        double scale = unit > 0 && Double.isFinite(unit) ? unit : 1;
        double[] points = points(REMOTE, true);
        double[] integrals = new double[count];
        addTails(functions, points[0], points[0] - points[1], loss, scale, integrals);
        addTails(
                functions,
                points[points.length - 1],
                points[points.length - 1] - points[points.length - 2],
                loss,
                scale,
                integrals);
        double[] body = Quadrature.integrate(
                count + 1,
                (z, values) -> {
                    functions.evaluate(z, values);
                    for (int i = 1; i <= count; i++) {
                        values[i] /= scale;
                    }
                },
                this::allBelow,
                tolerance(TOLERANCE / 10),
                points);
        Arrays.setAll(integrals, i -> integrals[i] + scale * body[i + 1]);
        return integrals;
    }

    /** Adds what lies beyond an end: a heavy tail decays exponentially in z, and any other is nothing beside the scale. */
    private static void addTails(
            Quadrature.Functions functions, double end, double outward, GapLoss loss, double scale, double[] sums) {
        double[] near = new double[sums.length + 1];
        double[] far = new double[sums.length + 1];
        double step = outward / 16;
        functions.evaluate(end, near);
        functions.evaluate(end + step, far);
        for (int i = 0; i < sums.length; i++) {
            if (far[i + 1] != 0 && near[i + 1] != 0) {
                double decay = Math.log(near[i + 1] / far[i + 1]);
                if (decay > 1e-7 && Double.isFinite(near[i + 1])) {
                    sums[i] += near[i + 1] * Math.abs(step) / decay;
                } else if (!(Math.abs(near[i + 1] * step) <= 1e-12 * scale)) {
                    throw loss.infinite("it grows as fast as a posterior's tail falls");
                }
            }
        }
    }

    /** Returns the function that gives a group's expected loss when another group is best, with the value at z. */
    private static DoubleUnaryOperator shortfall(TransformedPosterior posterior, GapLoss loss, double tolerance) {
        double[] marks = DoubleStream.concat(
                        DoubleStream.of(REMOTE, 1e-15, 1e-4, 0.5).map(posterior::quantile),
                        DoubleStream.of(1e-4, 1e-15).map(posterior::upperQuantile))
                .toArray();
        return z -> {
            double below = posterior.below(z);
            if (z <= marks[0] || below == 0) {
                return 0;
            }
            double top = Math.min(z, marks[marks.length - 1]);
            DoubleUnaryOperator weighted = u -> loss.at(posterior.gap(z, u)) * posterior.density(u);
            if (Double.isInfinite(loss.at(posterior.gap(z, marks[0])))) {
                throw loss.infinite("it overflows within a posterior's range");
            }
            double[] points = DoubleStream.concat(Arrays.stream(marks).filter(m -> m < top), DoubleStream.of(top))
                    .toArray();
            double[] tail = new double[1];
            addTails(
                    (u, values) -> values[1] = weighted.applyAsDouble(u),
                    marks[0],
                    marks[0] - marks[1],
                    loss,
                    loss.at(posterior.gap(Math.max(z, marks[3]), marks[2])),
                    tail);
            return (tail[0] + Quadrature.integrate(weighted, tolerance, points)) / below;
        };
    }

    /** Writes the density of the best at z, and after it the part of that density that each group contributes. */
    private void shares(double z, double[] shares) {
        double all = 1;
        for (int i = 0; i < posteriors.size() && all > 0; i++) {
            double below = posteriors.get(i).below(z);
            all = below < 1e-200 ? 0 : all * below;
            shares[i + 1] = posteriors.get(i).density(z) / below;
        }
        shares[0] = 0;
        for (int i = 1; i < shares.length; i++) {
            shares[i] = all > 0 ? all * shares[i] : 0;
            shares[0] += shares[i];
        }
    }

    private double allBelow(double z) {
        double all = 1;
        for (int i = 0; i < posteriors.size() && all > 0; i++) {
            all *= posteriors.get(i).below(z);
        }
        return all;
    }

    /** Returns at least the probability that the best lies beyond z, upwards or downwards. */
    private double beyond(double z, int direction) {
        return direction < 0
                ? allBelow(z)
                : posteriors.stream()
                        .mapToDouble(posterior -> posterior.above(z))
                        .sum();
    }

    /** Lays panels of doubling width outwards from the leader's median, until so little probability is left. */
    private double[] points(double left, boolean trimmed) {
        TransformedPosterior anchor = posteriors.get(leader);
        double centre = anchor.quantile(0.5);
        double width = Math.max(anchor.quantile(0.98) - anchor.quantile(0.02), 8 * Math.ulp(centre));
        List<Double> points = new ArrayList<>(List.of(centre));
        for (int direction : new int[] {-1, 1}) {
            double inner = centre;
            double outer = centre + direction * width;
            while (beyond(outer, direction) > left && Double.isFinite(2 * outer - centre)) {
                points.add(outer);
                inner = outer;
                outer += outer - centre;
            }
            // Overshooting far into a heavy tail would overflow a loss.
            for (int halvings = 0; trimmed && halvings < 8; halvings++) {
                double middle = (inner + outer) / 2;
                if (beyond(middle, direction) > left) {
                    inner = middle;
                } else {
                    outer = middle;
                }
            }
            points.add(outer);
        }
        return points.stream().mapToDouble(z -> z).sorted().toArray();
    }

    private static Distribution complement(Belief trials) {
        return trials instanceof Mixture mixture
                ? mixture.mix(MaximumQuadrature::complement)
                : ((PassFailBelief) trials).complement().distribution();
    }
}
