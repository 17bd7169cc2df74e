package org.seqbayes.core.families;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * The distribution of μ + z·σ for normal measurements of unknown spread, which is the noncentral t of tolerance limits. Given σ it is
 * normal. The average over σ is by the trapezoid rule in the logarithm of the precision, which converges exponentially.
 */
final class PercentileLaw implements Distribution {
    private static final int MOST_NODES = 100_000;

    private final NormalParameters known;
    private final double score;
    private final double[] sds;
    private final double[] shares;

    PercentileLaw(NormalParameters known, double score) {
        this.known = known;
        this.score = score;
        // A step must be short beside the spread of σ, and beside the change in σ that moves the normal by its own
        // spread.
        double step = 0.6 / Math.sqrt(known.shape() + score * score * known.weight() / 4 + 4);
        double first = known.end(-1);
        double nodes = Math.ceil((known.end(1) - first) / step) + 1;
        Require.that(
                nodes <= MOST_NODES,
                "a percentile cannot be integrated when the mean is worth %s measurements and the spread only %s; check {withPrior}",
                known.weight(),
                2 * known.shape());
        double[] places = IntStream.range(0, (int) nodes)
                .mapToDouble(node -> first + node * step)
                .toArray();
        double total = Arrays.stream(places).map(known::density).sum();
        sds = Arrays.stream(places).map(known::sd).toArray();
        shares = Arrays.stream(places).map(s -> known.density(s) / total).toArray();
    }

    private double meanSd() {
        double shape = known.shape();
        return known.spread() * Math.sqrt(shape) * GammaRatio.delta(shape - 0.5, 0.5);
    }

    @Override
    public double mean() {
        return known.shape() > 0.5 ? known.centre() + score * meanSd() : Math.copySign(Double.POSITIVE_INFINITY, score);
    }

    @Override
    public double variance() {
        if (known.shape() <= 1) {
            return Double.POSITIVE_INFINITY;
        }
        double meanSquare = known.spread() * known.spread() * known.shape() / (known.shape() - 1);
        return meanSquare / known.weight() + score * score * Math.max(0, meanSquare - meanSd() * meanSd());
    }

    /** Returns the standard score of a value, given the σ of a node. */
    private double standard(double x, int node) {
        return ((x - known.centre()) / sds[node] - score) * Math.sqrt(known.weight());
    }

    @Override
    public double logDensity(double x) {
        double sum = 0;
        for (int node = 0; node < sds.length; node++) {
            double z = standard(Require.number("x", x), node);
            sum += shares[node] * Math.exp(-z * z / 2) / sds[node];
        }
        return Math.log(sum * Math.sqrt(known.weight() / (2 * Math.PI)));
    }

    @Override
    public double cdf(double x) {
        return beyond(x, -1);
    }

    @Override
    public double survival(double x) {
        return beyond(x, 1);
    }

    private double beyond(double x, int side) {
        double sum = 0;
        for (int node = 0; node < sds.length; node++) {
            sum += shares[node] * Erfc.value(side * standard(Require.number("x", x), node) / Math.sqrt(2)) / 2;
        }
        return Math.min(1, sum);
    }

    @Override
    public double draw(RandomGenerator random) {
        double[] normal = known.draw(random);
        return normal[0] + score * normal[1];
    }

    @Override
    public double lowest() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PercentileLaw that
                && known.equals(that.known)
                && Double.compare(score, that.score) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(known, score);
    }
}
