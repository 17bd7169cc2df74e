package org.seqbayes.core.families;

import static org.seqbayes.core.model.NormalEstimand.STANDARD;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.model.NormalEstimand;

/**
 * The distribution of the share of normal measurements that lie within a specification. Its mean, tails and quantiles are exact; its
 * density, and any comparison of groups, come from draws.
 *
 * <p>Given σ, the share outside is at most q when the mean keeps k·σ from each limit, where Φ(−k) + Φ(k − width/σ) = q. The mean is
 * normal given σ, so a tail is a difference of two normal tails, averaged over σ.
 */
final class ConformingLaw extends SimulatedLaw {
    /** Shares are sought between these log odds, beyond which they round to 0 or 1. */
    private static final double LEAST_ODDS = -700;

    private static final double MOST_ODDS = 38;

    private final NormalEstimand.Conforming limits;
    private final NormalParameters known;

    ConformingLaw(NormalEstimand.Conforming limits, NormalParameters known) {
        this(limits, known, Simulation.of(USUAL_DRAWS));
    }

    private ConformingLaw(NormalEstimand.Conforming limits, NormalParameters known, Simulation simulation) {
        super(source(limits, known), simulation);
        this.limits = limits;
        this.known = known;
    }

    /** Whichever of the two shares is likely to be the smaller is drawn, so that it keeps its digits. */
    private static Source source(NormalEstimand.Conforming limits, NormalParameters known) {
        return limits.valueAt(known.centre(), known.spread()) < 0.5
                ? new Source(limits.name(), random -> limits.valueAt(known.draw(random)), 0, false)
                : new Source(limits.name(), random -> -limits.outside(known.draw(random)), 1, false);
    }

    @Override
    public SimulatedLaw under(Simulation other) {
        return other.equals(simulation()) ? this : new ConformingLaw(limits, known, other);
    }

    /** The expected share is the chance that one further measurement conforms. */
    @Override
    protected Figure meanFigure() {

        return Figure.exact(limits.within(known.next()));
    }

    @Override
    protected Figure limitFigure(double value, double probability) {
        return Figure.exact(value);
    }

    @Override
    public double cdf(double x) {
        return 1 - survival(x);
    }

    @Override
    public double survival(double x) {
        if (Require.number("x", x) <= 0 || x >= 1) {
            return x <= 0 ? 1 : 0;
        }
        return chanceAbove(Math.log(x / (1 - x)));
    }

    /** Returns the chance that the log odds of conforming are above a value. */
    private double chanceAbove(double logOdds) {
        double outside = 1 / (1 + Math.exp(logOdds));
        double oneSided =
                logOdds > 0 ? STANDARD.upperQuantile(outside) : STANDARD.quantile(1 / (1 + Math.exp(-logOdds)));
        return known.average(sd -> {
            double half = (limits.upper() - limits.lower()) / sd / 2;
            DoubleUnaryOperator excess = k -> STANDARD.survival(k) + STANDARD.cdf(k - 2 * half) - outside;
            if (Double.isFinite(half) && excess.applyAsDouble(half) >= 0) {
                return 0;
            }
            boolean farLimitCounts = Double.isFinite(half) && excess.applyAsDouble(oneSided) > 0;
            double margin = sd * (farLimitCounts ? Roots.solve(excess, oneSided, half) : oneSided);
            Distribution mean = Distributions.normal(known.centre(), sd / Math.sqrt(known.weight()));
            return Math.max(0, mean.cdf(limits.upper() - margin) - mean.cdf(limits.lower() + margin));
        });
    }

    @Override
    public double quantile(double probability) {
        return upperQuantile(1 - Require.within("probability", probability, 0, 1));
    }

    @Override
    public double upperQuantile(double probability) {
        DoubleUnaryOperator excess = logOdds -> chanceAbove(logOdds) - probability;
        if (Require.within("probability", probability, 0, 1) == 0 || excess.applyAsDouble(MOST_ODDS) >= 0) {
            return 1;
        }
        if (excess.applyAsDouble(LEAST_ODDS) <= 0) {
            return 0;
        }
        return 1 / (1 + Math.exp(-Roots.solve(excess, LEAST_ODDS, MOST_ODDS)));
    }

    @Override
    public double lowest() {
        return 0;
    }

    @Override
    public double highest() {
        return 1;
    }
}
