package org.seqbayes.core.exponential;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Family;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Population;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.NormalEstimand;

/** The conjugate prior of a {@link MultiparameterFamily}, as a belief about its estimand. */
final class SimulatedBelief implements Belief, BeliefModel {
    /** The draws that designs steer by. They give the mean to a thirtieth of its standard deviation. */
    private static final Simulation ROUGH = Simulation.of(1024);

    private final MultiparameterFamily family;
    private final double[] totals;
    private final Supplier<SimulatedLaw> law;
    private final Supplier<SimulatedLaw> rough;

    SimulatedBelief(MultiparameterFamily family, double[] totals) {
        this.family = family;
        this.totals = totals;
        law = Suppliers.memoize(() -> simulated(family.estimand));
        rough = Suppliers.memoize(() -> law.get().under(ROUGH));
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
        return List.copyOf(Doubles.asList(totals));
    }

    @Override
    public double weight() {
        return family.weight(totals);
    }

    @Override
    public Distribution distribution() {
        return law.get();
    }

    @Override
    public Distribution roughly() {
        return rough.get();
    }

    @Override
    public boolean has(Capability capability) {
        return false;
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
    public Belief tempered(Sample data, double power) {
        double[] after = totals.clone();
        double[] observations = Support.singles(family.name(), data);
        for (double observation : observations) {
            double[] statistic = family.statistic(family.support.check(family.name(), observation));
            Require.that(
                    statistic.length == after.length && Arrays.stream(statistic).allMatch(Double::isFinite),
                    "the %s family needs %s finite statistics of an observation, but those of %s are %s",
                    family.name(),
                    after.length,
                    observation,
                    Arrays.toString(statistic));
            for (int i = 0; i < after.length; i++) {
                after[i] += power * statistic[i];
            }
        }
        double added = family.weight(after) - weight();
        Require.that(
                Math.abs(added - power * observations.length) <= 1e-9 * family.weight(after),
                "each observation must add 1 to the weight of the %s family, but %s of them add %s; override its method weight",
                family.name(),
                power * observations.length,
                added);
        return new SimulatedBelief(family, after);
    }

    @Override
    public double logEvidence(Sample data, double power) {
        throw Require.refusal(
                "a mixture needs marginal likelihoods, which the %s family does not have; give one prior",
                family.name());
    }

    @Override
    public double logMarginalLikelihood(Statistic data) {
        return data.equals(Statistic.NONE) ? 0 : logEvidence(Sample.of(data), 1);
    }

    @Override
    public Distribution sampling(double value, double size) {
        throw Require.refusal(
                "the %s family has several parameters, so its %s does not fix how data arise",
                family.name(), family.estimandName());
    }

    @Override
    public double[] drawParameters(RandomGenerator random) {
        return family.drawParameters(totals, random);
    }

    @Override
    public Population drawPopulation(RandomGenerator random) {
        double[] parameters = drawParameters(random);
        return Support.population(family.estimand.valueAt(parameters), () -> family.draw(parameters, random));
    }

    /** Returns the variance of the belief times its weight, whatever the value. */
    @Override
    public double observationVariance(double value) {
        return weight() * roughly().variance();
    }

    @Override
    public Distribution predictive(double size) {
        return family.support.total(size, this::drawPopulation);
    }

    @Override
    public Distribution law(Estimand estimand) {
        NormalEstimand.refuse(estimand, this);
        return simulated(estimand);
    }

    @Override
    public String estimandName() {
        return family.estimandName();
    }

    @Override
    public boolean isSimulated() {
        return true;
    }

    @Override
    public boolean isDerived() {
        return true;
    }

    @Override
    public Figure.Accuracy predictionAccuracy() {
        return Figure.Accuracy.SIMULATED;
    }

    @Override
    public double work() {
        return 1500;
    }

    @Override
    public void requireEvidence(String procedure) {
        throw Require.refusal(
                "%s needs a likelihood with one parameter, but the %s family has several", procedure, family.name());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SimulatedBelief that
                && family.name().equals(that.family.name())
                && Arrays.equals(totals, that.totals);
    }

    @Override
    public int hashCode() {
        return Objects.hash(family.name(), Arrays.hashCode(totals));
    }

    @Override
    public String toString() {
        return Priors.describe(this);
    }
}
