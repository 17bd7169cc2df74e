package org.seqbayes.core.exponential;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Family;
import org.seqbayes.core.distributions.Axis;
import org.seqbayes.core.distributions.MonotoneMap;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * A one-parameter exponential family: observations with the density h(x)·exp(η·T(x) − A(η)). Its author gives the statistic T, the
 * log-partition function A and a way to draw; h is never needed. The prior, its update, the power prior, the marginal likelihood,
 * predictions and every procedure follow.
 *
 * <pre>{@code
 * // Losses above 1 with the density α·x^(−α − 1), so that T = ln x and η = −α.
 * Family pareto = new ExponentialFamily(Definition.named("pareto")
 *         .withSupport(Support.between(1, Double.POSITIVE_INFINITY))
 *         .withStatistic(Math::log)
 *         .withLogPartition(eta -> -Math.log(-eta), Double.NEGATIVE_INFINITY, 0)
 *         .withDraw((eta, random) -> Math.exp(random.nextExponential() / -eta))
 *         .withEstimand("tail index", eta -> -eta));
 * double index = pareto.prior(1, 0.5).observeAll(Sample.of(1.2, 3.5, 1.9)).mean();
 * }</pre>
 *
 * <p>The prior on η is proportional to exp(r·(t·η − A(η))) (Diaconis and Ylvisaker, 1979). It is worth r observations whose statistic
 * averages t, and is written {@code name:r,t}. Posteriors are integrated numerically, to about ten digits. To use a family by its name,
 * extend this class and register it as a {@link Family}.
 *
 * @since 1.2
 */
public class ExponentialFamily implements Family {
    /** The mean of the statistic must rise at least this far to each side of the axis's origin, and is checked there. */
    private static final int CHECKED = 4;

    final Definition definition;
    private final DoubleUnaryOperator logPartition;
    private final Definition.Sampler sampler;
    private final Supplier<MonotoneMap> estimand = Suppliers.memoize(this::mapEstimand);

    /**
     * Makes the family.
     *
     * @throws IllegalArgumentException if the definition lacks the log-partition function or the way to draw
     */
    public ExponentialFamily(Definition definition) {
        this.definition = definition;
        logPartition = Require.given("withLogPartition", definition.logPartition, "to define a family");
        sampler = Require.given("withDraw", definition.sampler, "to define a family");
    }

    @Override
    public final String name() {
        return definition.name;
    }

    @Override
    public String estimandName() {
        if (definition.estimand != null) {
            return definition.estimandName;
        }
        return definition.statistic == null ? "mean" : "mean of the statistic";
    }

    @Override
    public List<String> parameterNames() {
        return List.of("weight", "statistic");
    }

    /** Returns the {@linkplain #conjugatePrior conjugate prior}. A subclass with a closed form may take that form's parameters instead. */
    @Override
    public Belief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 2, 2);
        return conjugatePrior(parameters[0], parameters[1]);
    }

    /**
     * Returns the prior on η that is proportional to exp(weight·(statistic·η − A(η))), as a belief about the estimand.
     *
     * @param weight the observations that it is worth, above 0
     * @param statistic their average statistic
     * @throws IllegalArgumentException if the statistic is not inside the range of T, so that the prior is improper
     */
    public final Belief conjugatePrior(double weight, double statistic) {
        double total = Require.positive("weight", weight) * Require.finite("statistic", statistic);
        ConjugateBelief prior = new ConjugateBelief(this, weight, total);
        prior.distribution(); // refuses an improper prior
        return prior;
    }

    /**
     * Returns the sufficient statistic T(x).
     *
     * @throws IllegalArgumentException if the family cannot produce the observation
     */
    public final double statistic(double observation) {
        definition.support.check(name(), observation);
        double value = definition.statistic == null ? observation : definition.statistic.applyAsDouble(observation);
        if (!Double.isFinite(value)) {
            throw Require.refusal(
                    "the %s family cannot take the observation %s, whose statistic is %s", name(), observation, value);
        }
        return value;
    }

    /** Returns the log-partition function A(η). */
    public final double logPartition(double eta) {
        return logPartition.applyAsDouble(inRange(eta));
    }

    /** Returns the mean of the statistic, A′(η), by numerical differentiation. */
    public final double meanStatistic(double eta) {
        Axis axis = map().axis();
        return meanAt(axis, axis.place(inRange(eta)));
    }

    /** Returns the Fisher information of one observation about η: the variance of the statistic, A″(η). */
    public final double information(double eta) {
        return informationAt(map().axis().place(inRange(eta)));
    }

    /** Returns the Kullback–Leibler divergence of the distribution at η′ from the true one at η: A(η′) − A(η) − A′(η)·(η′ − η). */
    public final double divergence(double eta, double other) {
        return Math.max(0, logPartition(other) - logPartition(eta) - meanStatistic(eta) * (other - eta));
    }

    /** Returns the estimand at a natural parameter. */
    public final double estimand(double eta) {
        return map().value(map().axis().place(inRange(eta)));
    }

    /** Returns the natural parameter at which the estimand has a value in its range. */
    public final double naturalParameter(double value) {
        return map().axis().point(map().place(Require.within(estimandName(), value, map().lowest(), map().highest())));
    }

    /** Draws one observation at a natural parameter. */
    public final double draw(double eta, RandomGenerator random) {
        return sampler.draw(inRange(eta), random);
    }

    private double inRange(double eta) {
        if (!(eta > definition.lowestEta && eta < definition.highestEta)) {
            throw Require.refusal(
                    "the natural parameter of the %s family must lie between %s and %s, but is %s",
                    name(), definition.lowestEta, definition.highestEta, eta);
        }
        return eta;
    }

    /** Returns the estimand as a function of the place of η on its axis. */
    final MonotoneMap map() {
        return estimand.get();
    }

    /** Returns the log-likelihood of a place, for observations of some size and total statistic. */
    final double logLikelihood(double place, double size, double total) {
        double eta = map().axis().point(place);
        return total * eta - size * logPartition.applyAsDouble(eta);
    }

    final double informationAt(double place) {
        Axis axis = map().axis();
        return Axis.derivative(near -> meanAt(axis, near), place) / Math.exp(axis.logStretch(place));
    }

    private double meanAt(Axis axis, double place) {
        return Axis.derivative(near -> logPartition.applyAsDouble(axis.point(near)), place)
                / Math.exp(axis.logStretch(place));
    }

    private MonotoneMap mapEstimand() {
        Axis axis = new Axis(definition.lowestEta, definition.highestEta, 0, unitOfEta());
        MonotoneMap mean = new MonotoneMap(axis, place -> meanAt(axis, place));
        Require.that(
                mean.direction() > 0 && mean.holdsBetween(-CHECKED, CHECKED, 8 * CHECKED),
                "the log-partition function of the %s family must be finite and strictly convex between %s and %s; check its sign and its range",
                name(),
                definition.lowestEta,
                definition.highestEta);
        DoubleUnaryOperator stated = definition.estimand;
        if (stated == null) {
            return mean;
        }
        MonotoneMap map = new MonotoneMap(axis, place -> stated.applyAsDouble(axis.point(place)));
        Require.that(
                map.holdsBetween(-1, 1, 8 * CHECKED),
                "the %s of the %s family must rise or fall strictly with the natural parameter",
                definition.estimandName,
                name());
        return map;
    }

    /** Where η can be any number, its unit is the distance from 0 over which the log-partition function bends by about 1. */
    private double unitOfEta() {
        if (Double.isFinite(definition.lowestEta) || Double.isFinite(definition.highestEta)) {
            return 1;
        }
        double origin = logPartition.applyAsDouble(0);
        return Roots.first(
                eta -> !(logPartition.applyAsDouble(eta) + logPartition.applyAsDouble(-eta) - 2 * origin < 1),
                1e-150,
                1e150);
    }

    @Override
    public String toString() {
        return name();
    }
}
