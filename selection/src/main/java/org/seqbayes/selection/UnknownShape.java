package org.seqbayes.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * Selection on Weibull mean life with a common shape β that is integrated out.
 *
 * <p>The prior on β is uniform in log β from {@link #lowestShape()} to 50. The lower end is 0.05, or more where that
 * keeps posterior mean lives finite: 1.25/(prior shape + failures) for the group where this is largest, and twice that
 * under a loss other than linear or zero-one. It is raised further to where the posterior density is e⁻²⁴ of its peak:
 * smaller shapes cannot move a probability, yet their mean lives can be long enough to outweigh all the others. Given β,
 * each group's θ = scale^β has an inverse-gamma prior.
 *
 * <p>A failure at time 0 is left-censored at the data's resolution r. Its likelihood 1 − e⁻ˣ, with x = r^β/θ, is taken
 * as x·exp(−x/2), which is off by x²/24; the figures are then marked approximate.
 */
public final class UnknownShape {
    static final double LOWEST = 0.05;
    static final double HIGHEST = 50;

    /** The posterior of the shape is followed until its log density has fallen by this much. */
    private static final double NOTHING = 24;

    private final BayesRule rule;
    private final List<String> names;
    private final List<LogSample> samples;

    /** Empty for the default prior. */
    private final List<LifetimeBelief> priors;

    private final double lowestShape;
    private final double peak;

    /** Values of log β that span its posterior. */
    private final double[] points;

    private final double mass;

    private UnknownShape(BayesRule rule, Map<String, Lifetimes> data, List<LifetimeBelief> priors) {
        this.rule = rule;
        this.priors = priors;
        names = Groups.names(data);
        Require.within("the number of groups under an unknown shape", names.size(), 2, BayesRule.MAX_GROUPS_NESTED);
        double resolution = LogSample.resolution(data.values());
        samples = data.values().stream()
                .map(group -> new LogSample(group, resolution))
                .toList();
        double least =
                IntStream.range(0, names.size()).mapToDouble(this::weight).min().orElseThrow();
        int power = rule.loss().equals(Loss.LINEAR) || rule.loss().equals(Loss.ZERO_ONE) ? 1 : 2;
        double finite = Math.max(LOWEST, 1.25 * power / least);
        Require.that(finite < HIGHEST / 2, "prior shape + failures is %s, too little for a mean life", least);
        double from = Math.log(finite);
        double to = Math.log(HIGHEST);
        double top = climb(from, to);
        peak = height(top);
        double low = height(from) > peak - NOTHING ? from : Roots.solve(u -> height(u) - peak + NOTHING, from, top);
        double high = height(to) > peak - NOTHING ? to : Roots.solve(u -> height(u) - peak + NOTHING, top, to);
        lowestShape = low == from ? finite : Math.exp(low);
        points = new double[] {low, top, high};
        mass = Quadrature.integrate(u -> Math.exp(height(u) - peak), 1e-8, points);
    }

    /** Fits the model under {@link LifeModel#defaultPrior} at each shape, so that the time unit does not matter. */
    public static UnknownShape of(BayesRule rule, Map<String, Lifetimes> data) {
        LifeModel.requireScale(
                data.values().stream().mapToDouble(Lifetimes::failures).sum(),
                data.values().stream().mapToDouble(Lifetimes::totalTime).sum());
        return new UnknownShape(rule, data, List.of());
    }

    /** Fits the model with each group's prior on scale^β, the same at every β and so tied to the time unit. */
    public static UnknownShape of(
            BayesRule rule, Map<String, Lifetimes> data, Map<String, ? extends LifetimeBelief> priors) {
        return new UnknownShape(rule, data, Groups.matching(Groups.names(data), priors, "prior"));
    }

    /** Returns the lower end of the prior on the shape. */
    public double lowestShape() {
        return lowestShape;
    }

    /** Returns the posterior mean of the shape. */
    public double meanShape() {
        return Quadrature.integrate(u -> Math.exp(u + height(u) - peak), 1e-8, points) / mass;
    }

    /**
     * Returns whether the ends of the prior's range matter: the posterior density of log β at one is over a tenth of its
     * peak, or lowering the lower end by 1 % would add over 1 % to a group's posterior mean life.
     */
    public boolean limitedByPrior() {
        double density = Math.exp(height(points[0]) - peak) / mass;
        return Math.max(height(points[0]), height(Math.log(HIGHEST))) > peak - Math.log(10)
                || IntStream.range(0, names.size())
                        .anyMatch(i -> density * meanLife(i, lowestShape).mean() > new Marginal(i).mean());
    }

    /** Returns the Bayes choice, with probabilities and losses averaged over the shape. */
    public Selection selection() {
        int count = names.size();
        double[] probabilities =
                average(shape -> Contest.of(meanLives(shape), rule.goal()).probabilities());
        double[] losses = rule.loss().equals(Loss.ZERO_ONE)
                ? Arrays.stream(probabilities).map(p -> 1 - p).toArray()
                : average(shape -> Contest.of(meanLives(shape), rule.goal()).expectedLosses(rule.loss()));
        List<Distribution> posteriors =
                IntStream.range(0, count).<Distribution>mapToObj(Marginal::new).toList();
        boolean exact = samples.stream().allMatch(sample -> sample.zeros == 0);
        return BayesRule.assemble(
                names,
                BayesRule.least(losses),
                posteriors,
                Arrays.stream(probabilities).map(p -> Math.min(p, 1)).toArray(),
                Arrays.stream(losses).map(loss -> Math.max(loss, 0)).toArray(),
                exact ? Figure::exact : Figure::approximate);
    }

    private double[] average(DoubleFunction<double[]> given) {
        return Quadrature.integrate(
                names.size(),
                (u, values) -> {
                    double[] at = given.apply(Math.exp(u));
                    double density = Math.exp(height(u) - peak) / mass;
                    Arrays.setAll(values, i -> density * at[i]);
                },
                null,
                1e-6,
                points);
    }

    private double priorShape(int group) {
        return priors.isEmpty() ? 2 : priors.get(group).shape();
    }

    private double weight(int group) {
        return priorShape(group) + samples.get(group).failures + samples.get(group).zeros;
    }

    /** At one shape: the logarithm of each group's posterior scale, and the shape's log posterior density. */
    private static final class Slice {
        final double[] logScales;
        double height;

        Slice(int groups) {
            logScales = new double[groups];
        }
    }

    /** Every group's posterior asks for the same nodes, and each costs a pass over the data. */
    private final Map<Double, Slice> slices = new ConcurrentHashMap<>();

    private Slice slice(double shape) {
        if (slices.size() > 2000) {
            slices.clear();
        }
        return slices.computeIfAbsent(shape, this::compute);
    }

    private Slice compute(double shape) {
        Slice slice = new Slice(samples.size());
        double logTotal = Double.NEGATIVE_INFINITY;
        double failures = 0;
        for (int i = 0; i < samples.size(); i++) {
            LogSample sample = samples.get(i);
            double atZero = sample.zeros > 0 ? sample.zeros * Math.exp(shape * sample.logResolution) / 2 : 0;
            slice.logScales[i] = Math.log(sample.exposure(shape)[0] + atZero) + shape * sample.origin;
            logTotal = logSum(logTotal, slice.logScales[i]);
            failures += sample.failures + sample.zeros;
            slice.height += sample.failures * (Math.log(shape) + shape * sample.origin) + shape * sample.sumOfLogs;
            slice.height += sample.zeros * shape * (sample.logResolution + sample.origin);
        }
        for (int i = 0; i < samples.size(); i++) {
            double logPrior = priors.isEmpty()
                    ? logTotal - Math.log(failures)
                    : Math.log(priors.get(i).scale());
            slice.logScales[i] = logSum(slice.logScales[i], logPrior);
            slice.height += priorShape(i) * logPrior - weight(i) * slice.logScales[i];
        }
        return slice;
    }

    private static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }

    private double height(double logShape) {
        return slice(Math.exp(logShape)).height;
    }

    /** Finds the mode by a scan, then by steps that shrink. */
    private double climb(double from, double to) {
        double top = from;
        for (int i = 1; i <= 16; i++) {
            double next = from + (to - from) * i / 16;
            top = height(next) > height(top) ? next : top;
        }
        for (double step = (to - from) / 32; step > 1e-7; step /= 2) {
            for (double next : new double[] {Math.max(from, top - step), Math.min(to, top + step)}) {
                top = height(next) > height(top) ? next : top;
            }
        }
        return top;
    }

    private Distribution meanLife(int group, double shape) {
        return WeibullMeanLife.of(shape, weight(group), slice(shape).logScales[group]);
    }

    private List<Distribution> meanLives(double shape) {
        List<Distribution> lives = new ArrayList<>();
        for (int group = 0; group < names.size(); group++) {
            lives.add(meanLife(group, shape));
        }
        return lives;
    }

    /** One group's mean life, averaged over the shape. */
    private final class Marginal implements PositiveDistribution {
        private final int group;

        Marginal(int group) {
            this.group = group;
        }

        private double average(ToDoubleFunction<Distribution> given) {
            return Quadrature.integrate(
                            u -> Math.exp(height(u) - peak) * given.applyAsDouble(meanLife(group, Math.exp(u))),
                            1e-8,
                            points)
                    / mass;
        }

        @Override
        public double mean() {
            return average(Distribution::mean);
        }

        @Override
        public double variance() {
            double mean = mean();
            return lowestShape * weight(group) <= 2
                    ? Double.POSITIVE_INFINITY
                    : average(life -> life.variance() + Math.pow(life.mean() - mean, 2));
        }

        @Override
        public double logDensity(double x) {
            return Math.log(average(life -> life.density(x)));
        }

        @Override
        public double cdf(double x) {
            return Math.min(1, average(life -> life.cdf(x)));
        }

        @Override
        public double survival(double x) {
            return Math.min(1, average(life -> life.survival(x)));
        }
    }
}
