package org.seqbayes.core.exponential;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Population;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Axis;
import org.seqbayes.core.distributions.MonotoneMap;
import org.seqbayes.core.distributions.PanelDensity;
import org.seqbayes.core.distributions.TransformedLaw;
import org.seqbayes.core.internal.OneParameter;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.ConjugatePriors;
import org.seqbayes.core.model.Evidence;
import org.seqbayes.core.model.Kernel;
import org.seqbayes.core.model.TotalEvidence;

/** The conjugate prior of any {@link ExponentialFamily}, as a belief about its estimand. Updating adds to a weight and a total. */
final class ConjugateBelief implements Belief, BeliefModel, ConjugatePriors, OneParameter {
    /** The log density is a difference of two terms, and has too few digits once they are larger than this. */
    private static final double LARGEST_TERM = 1e10;

    /** A stated estimand is checked out to about so many standard deviations from the peak. */
    private static final int CHECKED_WIDTHS = 5;

    private final ExponentialFamily family;
    private final double weight;
    private final double total;

    /** Whether the family's law of the sum gives the sampling distribution. An approximate one serves predictions alone. */
    private final boolean samplesBySum;

    private final Supplier<TransformedLaw> law = Suppliers.memoize(this::integrate);

    ConjugateBelief(ExponentialFamily family, double weight, double total) {
        this(family, weight, total, family.definition.sumIsExact);
    }

    private ConjugateBelief(ExponentialFamily family, double weight, double total, boolean samplesBySum) {
        this.samplesBySum = samplesBySum;
        this.family = family;
        this.weight = weight;
        this.total = total;
    }

    @Override
    public Belief conjugate(double eta, double worth) {
        return family.conjugatePrior(worth, family.meanStatistic(eta));
    }

    @Override
    public Axis naturalAxis() {
        return family.map().axis();
    }

    private TransformedLaw integrate() {
        MonotoneMap map = family.map();
        PanelDensity places = new PanelDensity(
                map.axis(),
                place -> family.logLikelihood(place, weight, total) + map.axis().logStretch(place),
                0);
        Require.that(
                places.isProper(),
                "a statistic of %s with a weight of %s gives the %s family no proper prior; it must lie inside the statistic's range",
                total / weight,
                weight,
                family.name());
        Require.that(
                Math.abs(total * map.axis().point(places.mode())) < LARGEST_TERM,
                "a belief of the %s family with a weight of %s and a statistic of %s is too sharp to integrate; subtract a common offset from the data, or use fewer",
                family.name(),
                weight,
                total / weight);
        requireMonotoneNear(places);
        return new TransformedLaw(places, map);
    }

    /** The family tries a stated estimand only near the origin of its axis, and data can lead anywhere. */
    private void requireMonotoneNear(PanelDensity places) {
        MonotoneMap map = family.map();
        double from = Math.max(
                places.mode() - CHECKED_WIDTHS * places.width(), map.axis().reach(-1));
        double to = Math.min(
                places.mode() + CHECKED_WIDTHS * places.width(), map.axis().reach(1));
        Require.that(
                family.definition.estimand == null || !map.turnsBetween(from, to, 2 * CHECKED_WIDTHS),
                "the %s of the %s family must rise or fall strictly with the natural parameter, but changes direction where a belief with a statistic of %s lies",
                family.estimandName(),
                family.name(),
                total / weight);
    }

    private double mode() {
        return law.get().places().mode();
    }

    private boolean statisticIsObservation() {
        return family.definition.statistic == null;
    }

    @Override
    public Belief belief() {
        return this;
    }

    @Override
    public Family family() {
        return family;
    }

    @Override
    public List<Double> parameters() {
        return List.of(weight, total / weight);
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public Distribution distribution() {
        return law.get();
    }

    /** The posterior mean of the statistic is linear only if the prior's density vanishes at the ends of the range of η. */
    @Override
    public boolean has(Capability capability) {
        boolean ofTheMean =
                statisticIsObservation() && (family.definition.estimand == null || estimandIsMeanStatistic());
        return switch (capability) {
            case SUFFICIENT_TOTAL -> statisticIsObservation();
            case MEAN_OF_OBSERVATION -> ofTheMean;
            case LINEAR_UPDATE -> ofTheMean && vanishesAt(-1) && vanishesAt(1);
            case EXPONENTIAL_LIFETIMES -> false;
        };
    }

    private boolean estimandIsMeanStatistic() {
        return DoubleStream.of(-1, 0, 1).map(family.map().axis()::point).allMatch(eta -> {
            double mean = family.meanStatistic(eta);
            return Math.abs(family.estimand(eta) - mean)
                    <= 1e-9 * (Math.abs(mean) + Math.sqrt(family.information(eta)));
        });
    }

    /** At a finite end the density vanishes if the log-partition function grows without bound. */
    private boolean vanishesAt(int side) {
        Axis axis = family.map().axis();
        if (Double.isInfinite(side > 0 ? axis.highest() : axis.lowest())) {
            return true;
        }
        double far = axis.reach(side);
        return family.logPartition(axis.point(far)) - family.logPartition(axis.point(far - side)) > 1e-3;
    }

    /** Returns the size of some data, and the total of their statistic. */
    private Statistic reduce(Sample data) {
        if (!statisticIsObservation() || data.observations().isPresent() || data.size() == 1) {
            double[] values = Support.singles(family.name(), data);
            return new Statistic(
                    values.length, Arrays.stream(values).map(family::statistic).sum());
        }
        Support support = family.definition.support;
        double size = Require.whole("the number of observations", data.size());
        double sum = data.statistic().total();
        Require.that(
                size > 0
                        && sum >= size * support.lowest
                        && sum <= size * support.highest
                        && (!support.whole || sum == Math.rint(sum)),
                "%s observations of the %s family cannot have the total %s",
                size,
                family.name(),
                sum);
        return data.statistic();
    }

    @Override
    public Belief update(Statistic data) {
        return observeAll(Sample.of(data));
    }

    @Override
    public Belief observeAll(Sample data) {
        return tempered(data, 1);
    }

    @Override
    public ConjugateBelief tempered(Sample data, double power) {
        Statistic seen = reduce(data);
        return new ConjugateBelief(family, weight + power * seen.size(), total + power * seen.total());
    }

    @Override
    public double logEvidence(Sample data, double power) {
        return tempered(data, power).logNormaliser() - logNormaliser();
    }

    private double logNormaliser() {
        return law.get().places().logIntegral();
    }

    /** The likelihood lacks the factor h, which is of the data alone. */
    @Override
    public double logLikelihood(double value, Statistic data) {
        Statistic seen = reduce(Sample.of(data));
        return family.logLikelihood(family.map().place(value), seen.size(), seen.total());
    }

    @Override
    public double logMarginalLikelihood(Statistic data) {
        return logEvidence(Sample.of(data), 1);
    }

    @Override
    public Distribution sampling(double value, double size) {
        double eta = family.naturalParameter(value);
        Definition.SumLaw sum = family.definition.sum;
        return sum != null && samplesBySum
                ? sum.of(eta, Require.positive("size", size))
                : family.definition.support.total(size, random -> populationAt(eta, value, random));
    }

    @Override
    public Population drawPopulation(double value, RandomGenerator random) {
        return populationAt(family.naturalParameter(value), value, random);
    }

    private Population populationAt(double eta, double value, RandomGenerator random) {
        return Support.population(value, () -> family.draw(eta, random));
    }

    /** Returns n times the variance of the estimate from n observations, for large n: the squared derivative of the estimand over A″. */
    @Override
    public double observationVariance(double value) {
        MonotoneMap map = family.map();
        double place = map.place(value);
        double slope = map.stretch(place) / Math.exp(map.axis().logStretch(place));
        return slope * slope / family.informationAt(place);
    }

    @Override
    public Distribution predictive(double size) {
        if (family.definition.sum == null) {
            return family.definition.support.total(size, this::drawPopulation);
        }
        return samplesBySum
                ? Belief.super.predictive(size)
                : new ConjugateBelief(family, weight, total, true).predictive(size);
    }

    @Override
    public boolean isDerived() {
        return true;
    }

    @Override
    public Figure.Accuracy predictionAccuracy() {
        if (family.definition.sum == null) {
            return Figure.Accuracy.SIMULATED;
        }
        return family.definition.sumIsExact ? Figure.Accuracy.EXACT : Figure.Accuracy.APPROXIMATE;
    }

    @Override
    public String estimandName() {
        return family.estimandName();
    }

    @Override
    public Optional<Boolean> observesCounts() {
        return family.definition.support.whole ? Optional.empty() : Optional.of(false);
    }

    /** An estimand that must be found by differentiation takes several times as long. */
    @Override
    public double work() {
        return family.definition.estimand == null ? 400 : 150;
    }

    @Override
    public double largeSampleVariance() {
        return Double.isFinite(mean()) ? observationVariance(mean()) / weight : Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<Kernel> kernel() {
        return Optional.of(new AxisKernel(law.get().places(), family.map()));
    }

    /** Returns the size and the total statistic of the data that turned this prior, or a mixture that begins with it, into a posterior. */
    private Statistic since(Belief posterior) {
        ConjugateBelief after = (ConjugateBelief) Mixture.partsOf(posterior).get(0);
        return new Statistic(after.weight - weight, after.total - total);
    }

    @Override
    public DoubleUnaryOperator logLikelihood(Belief posterior) {
        Statistic seen = since(posterior);
        return value -> family.logLikelihood(family.map().place(value), seen.size(), seen.total());
    }

    /** The likeliest η has A′(η) equal to the average statistic. */
    @Override
    public Statistic equivalent(Belief posterior, Statistic data) {
        if (data.size() == 0) {
            return data;
        }
        Statistic seen = since(posterior);
        double place = family.map().axis().peak(near -> family.logLikelihood(near, seen.size(), seen.total()), mode());
        double likeliest = Math.min(Math.max(family.map().value(place), -1e150), 1e150);
        return new Statistic(data.size(), data.size() * likeliest);
    }

    @Override
    public void requireEvidence(String procedure) {}

    @Override
    public Evidence evidence(Belief prior, Belief posterior, Statistic data, double squares) {
        return TotalEvidence.of(prior, posterior, equivalent(posterior, data), 1, logLikelihood(posterior));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConjugateBelief that
                && family.name().equals(that.family.name())
                && Double.compare(weight, that.weight) == 0
                && Double.compare(total, that.total) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(family.name(), weight, total);
    }

    @Override
    public String toString() {
        return Priors.describe(this);
    }
}
