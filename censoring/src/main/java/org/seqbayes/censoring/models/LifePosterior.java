package org.seqbayes.censoring.models;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.PriorCheck;

/**
 * The posterior of the lives of one lot, or of several groups that share a shape, under any model. Each group's scale is integrated out
 * at each shape, in closed form where there is one, and then the shape. So every probability is one sum over shapes.
 */
public final class LifePosterior {
    /** A quantile is sought within this distance on a log scale; beyond, it would overflow. */
    private static final double FARTHEST = 650;

    /** The lowest shape is this multiple of the one at which a moment of a Weibull mean life becomes infinite. */
    private static final double ABOVE_INFINITE = 1.25;

    /** One possible truth about a group: the model at a shape, and the logarithm of the mean life. */
    public record Truth(LifeLaw law, double logMean) {
        /** Returns the logarithm of the share that outlives an age. */
        public double logSurvival(double age) {
            return age == 0 ? 0 : law.at(logMean).logSurvival(Math.log(age));
        }
    }

    private final List<LifeLikelihood> groups;
    private final ShapePrior shapePrior;

    /** Empty for the {@link DefaultPrior} at each shape. */
    private final List<ScalePrior> priors;

    private final double tolerance;
    private final Map<Double, GivenShape> conditionals = new ConcurrentHashMap<>();
    private final ShapePosterior shape;

    private LifePosterior(List<LifeLikelihood> groups, ShapePrior shapePrior, List<ScalePrior> priors, double allowed) {
        this.groups = groups;
        this.shapePrior = shapePrior;
        this.priors = priors;
        // A log-likelihood of many failures has lost some digits to rounding.
        double failures = groups.stream()
                .mapToDouble(group -> (double) group.data().failures())
                .sum();
        tolerance = Math.min(1e-3, Math.max(Math.max(1e-9, allowed), 1e-13 * failures));
        shape = new ShapePosterior(
                shapePrior, logShape -> given(logShape).logKernel.get(), 10 * tolerance);
    }

    /** Returns the posterior of a lot on its own, in which some unit has lived for a while. */
    public static LifePosterior ofLot(LifeLikelihood lot, ShapePrior shape, ScalePrior scale) {
        return ofLot(lot, shape, scale, 0);
    }

    /** Returns the posterior of a lot with an error allowed in each probability, which makes a simulation of many faster. */
    public static LifePosterior ofLot(LifeLikelihood lot, ShapePrior shape, ScalePrior scale, double allowed) {
        return new LifePosterior(List.of(lot), shape, List.of(scale), allowed);
    }

    /**
     * Returns the posterior of groups that share a shape.
     *
     * @param priors on each group's scale; none for the {@link DefaultPrior} at each shape
     * @param moment the highest moment of the Weibull mean lives that must be finite, which bounds an unknown shape from below; or 0
     */
    public static LifePosterior ofGroups(
            List<LifeLikelihood> groups, ShapePrior shape, List<ScalePrior> priors, int moment) {
        if (priors.isEmpty()) {
            DefaultPrior.requireScale(
                    groups.stream()
                            .mapToDouble(group -> (double) group.data().failures())
                            .sum(),
                    groups.stream().anyMatch(group -> LifeLikelihood.hasExposure(group.data())) ? 1 : 0);
        }
        if (shape.isKnown()) {
            return new LifePosterior(groups, shape, priors, 0);
        }
        double least = IntStream.range(0, groups.size())
                .mapToDouble(group -> (priors.isEmpty()
                                ? DefaultPrior.WEIGHT
                                : priors.get(group).tailWeight())
                        + (double) groups.get(group).data().failures())
                .min()
                .orElseThrow();
        Require.that(
                ABOVE_INFINITE * moment / least < 25,
                "prior shape + failures is %s, too little for a mean life",
                least);
        ShapePrior bounded = shape.above(ABOVE_INFINITE * moment / least);
        return new LifePosterior(groups, priors.isEmpty() ? bounded.forGroups(groups) : bounded, priors, 0);
    }

    /** What is known at one shape. Each part is worked out when it is first asked for. */
    public final class GivenShape {
        private final LifeLaw law;
        private final List<Likelihood> likelihoods;
        private final Supplier<Double> logKernel;
        private final Supplier<ScalePrior> usual;
        private final Map<Integer, ScalePrior.Updated> updated = new ConcurrentHashMap<>();
        private final Map<Map.Entry<Integer, LifeEstimand>, LogScaleLaw.AtShape> estimands = new ConcurrentHashMap<>();

        private GivenShape(double logShape) {
            LifetimeModel model = groups.get(0).model();
            law = model.needsShape() ? LifeLaw.of(model, Math.exp(logShape)) : LifeLaw.of(model);
            likelihoods = groups.stream()
                    .map(group -> shapePrior.isKnown() ? group.atKnown(law) : group.at(law))
                    .toList();
            usual = Suppliers.memoize(() -> DefaultPrior.pooling(likelihoods));
            logKernel = Suppliers.memoize(() -> shapePrior.logDensity().applyAsDouble(logShape)
                    + IntStream.range(0, groups.size())
                            .mapToDouble(this::logEvidence)
                            .sum());
        }

        /** At a shape far from the data's, a model may give them no likelihood that doubles can hold. */
        private double logEvidence(int group) {
            Likelihood data = likelihoods.get(group);
            if (data.hasPeak() && data.logAt(data.centre().orElseThrow()) == Double.NEGATIVE_INFINITY) {
                return Double.NEGATIVE_INFINITY;
            }
            return (priors.isEmpty() ? ScalePrior.flat().update(data) : update(group)).logEvidence();
        }

        private ScalePrior.Updated update(int group) {
            return updated.computeIfAbsent(
                    group, key -> (priors.isEmpty() ? usual.get() : priors.get(group)).update(likelihoods.get(group)));
        }

        /** Returns a group's likelihood. */
        public Likelihood likelihood(int group) {
            return likelihoods.get(group);
        }

        /** Returns what a group's stated prior, with any earlier lives, says of its mean life. */
        public Distribution priorMeanLife(int group) {
            return priors.get(group)
                    .update(ClockLikelihood.of(law, Statistic.NONE))
                    .meanLife();
        }

        /** Returns roughly how often a group's stated prior expects data as extreme as its own, where that is rare. */
        public double surprise(int group) {
            return PriorCheck.surprise(priorMeanLife(group), likelihood(group).equivalent());
        }

        /** Returns the posterior of a group's mean life. */
        public Distribution meanLife(int group) {
            return update(group).meanLife();
        }

        /** Returns the posterior of the logarithm of a group's mean life. */
        public Distribution logMeanLife(int group) {
            return logLaw(group);
        }

        private LogScaleLaw logLaw(int group) {
            return new LogScaleLaw(List.of(of(group, LifeEstimand.mean())), new double[] {1});
        }

        private LogScaleLaw.AtShape of(int group, LifeEstimand estimand) {
            return estimands.computeIfAbsent(Map.entry(group, estimand), key -> {
                Distribution meanLife = meanLife(group);
                double centre = likelihoods.get(group).centre().orElseGet(() -> Math.log(meanLife.quantile(0.5)));
                return new LogScaleLaw.AtShape(estimand, law, meanLife, centre);
            });
        }
    }

    GivenShape given(double logShape) {
        return conditionals.computeIfAbsent(logShape, GivenShape::new);
    }

    /** Returns what is known at the posterior mean of the shape. */
    public GivenShape atMeanShape() {
        return given(shapePrior.isKnown() ? shapePrior.from() : Math.log(shape.mean()));
    }

    /** Returns the posterior of the shape. */
    public ShapePosterior shape() {
        return shape;
    }

    /** Averages over the shape some rows of figures, such as each group's probability of being best, to 1e-6 of the largest in a row. */
    public double[][] averageEach(Function<GivenShape, double[][]> figures) {
        return shape.average(logShape -> figures.apply(given(logShape)), Math.max(1e-6, tolerance), 0, true)
                .values();
    }

    /** Averages over the shape a moment of a group's estimand. One that does not converge is infinite. */
    double average(int group, LifeEstimand estimand, ToDoubleFunction<LogScaleLaw.AtShape> figure) {
        try {
            return shape.average(
                    logShape -> figure.applyAsDouble(given(logShape).of(group, estimand)),
                    Math.max(1e-8, tolerance),
                    0);
        } catch (ArithmeticException diverges) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private ShapePosterior.Average below(int group, LifeEstimand estimand, double point, double tolerance) {
        return shape.average(
                logShape -> new double[][] {{given(logShape).of(group, estimand).tail(point, false)}},
                tolerance,
                1,
                false);
    }

    /** Returns the value of a group's estimand with a probability below it. */
    public double quantile(int group, LifeEstimand estimand, double probability) {
        return estimand.fromLogScale(logQuantile(group, estimand, probability));
    }

    /** A search ends once it is within the error of its sums. */
    private double logQuantile(int group, LifeEstimand estimand, double probability) {
        double start = LogScaleLaw.startOf(given(shape.centre()).of(group, estimand));
        return LogScaleLaw.root(
                point -> {
                    double miss = below(group, estimand, point, tolerance).values()[0][0] - probability;
                    return Math.abs(miss) < (shapePrior.isKnown() ? 1e-13 : tolerance / 10) ? 0 : miss;
                },
                start,
                FARTHEST + Math.abs(start));
    }

    /** Returns the posterior of a group's estimand. */
    public Distribution marginal(int group, LifeEstimand estimand) {
        return new MarginalLaw(this, group, estimand);
    }

    /** Returns the posterior of a group's estimand on its log scale, where every moment is finite. */
    public Distribution onLogScale(int group, LifeEstimand estimand) {
        return mixture(group, estimand);
    }

    /** The mixture has the nodes that the body of the distribution needs for a millionth of probability. */
    LogScaleLaw mixture(int group, LifeEstimand estimand) {
        List<ShapePosterior.Node> nodes = DoubleStream.of(0.05, 0.5, 0.95)
                .map(probability -> logQuantile(group, estimand, probability))
                .mapToObj(point ->
                        below(group, estimand, point, Math.max(1e-7, tolerance)).nodes())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        return new LogScaleLaw(
                nodes.stream()
                        .map(node -> given(node.logShape()).of(group, estimand))
                        .toList(),
                nodes.stream().mapToDouble(ShapePosterior.Node::share).toArray());
    }

    /** Returns the posterior expectation of a bounded function of a group's truth. */
    public double expectation(int group, ToDoubleFunction<Truth> function) {
        return shape.average(
                logShape -> given(logShape)
                        .logLaw(group)
                        .expectation(z -> function.applyAsDouble(new Truth(given(logShape).law, z))),
                Math.max(1e-6, tolerance),
                0);
    }

    /** Draws a group's truth. The shape is one of the nodes of a fine rule, which give the same averages as its posterior. */
    public Truth draw(int group, RandomGenerator random) {
        GivenShape given = drawShape(random);
        return new Truth(given.law, given.logLaw(group).draw(random));
    }

    /** Draws every group's estimand, at one shape. */
    public double[] drawEach(LifeEstimand estimand, RandomGenerator random) {
        GivenShape given = drawShape(random);
        return IntStream.range(0, groups.size())
                .mapToDouble(group -> estimand.fromLogScale(
                        estimand.onLogScale(given.law, given.logLaw(group).draw(random))))
                .toArray();
    }

    private GivenShape drawShape(RandomGenerator random) {
        List<ShapePosterior.Node> nodes = shape.fineNodes();
        double left = random.nextDouble();
        int node = 0;
        while (node < nodes.size() - 1 && left >= nodes.get(node).share()) {
            left -= nodes.get(node++).share();
        }
        return given(nodes.get(node).logShape());
    }

    /** Returns whether an end of the model's whole range of shapes has over a twentieth of the density at the mode. */
    public boolean hingesOnRange() {
        if (shapePrior.isKnown()) {
            return false;
        }
        ShapePrior whole = ShapePrior.flat(groups.get(0).model());
        return DoubleStream.of(whole.from(), whole.to())
                .anyMatch(end -> end >= shapePrior.from() && end <= shapePrior.to() && shape.density(end) > 0.05);
    }

    /** Returns whether the lowest shape has a tenth of the density at the mode, or lowering it by 1 % would add over 1 % to a mean life. */
    public boolean meansHingeOnLowestShape() {
        double lowest = shape.logLowest();
        double density = shape.normalisedDensity(lowest);
        return shape.density(lowest) > 0.1
                || IntStream.range(0, groups.size())
                        .anyMatch(
                                group -> density * given(lowest).meanLife(group).mean()
                                        > marginal(group, LifeEstimand.mean()).mean());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifePosterior that
                && groups.equals(that.groups)
                && priors.equals(that.priors)
                && Double.compare(shape.logLowest(), that.shape.logLowest()) == 0
                && Double.compare(shape.centre(), that.shape.centre()) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(groups, priors);
    }
}
