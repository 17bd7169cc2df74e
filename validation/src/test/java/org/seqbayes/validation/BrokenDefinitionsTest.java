package org.seqbayes.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Family;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.exponential.Definition;
import org.seqbayes.core.exponential.ExponentialFamily;
import org.seqbayes.core.exponential.MultiparameterFamily;
import org.seqbayes.core.exponential.Support;

/** Mistakes in the definition of a family: each must fail the property that names it. */
class BrokenDefinitionsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Exponential waits, with beliefs about their rate, which falls as η rises. */
    private static final Definition WAITS = Definition.named("waits")
            .withSupport(Support.between(0, INFINITY))
            .withLogPartition(eta -> -Math.log(-eta), -INFINITY, 0)
            .withDraw((eta, random) -> random.nextExponential() / -eta)
            .withEstimand("rate", eta -> -eta)
            .withSum((eta, size) -> Distributions.gamma(size, 1 / -eta));

    /** Three categories, whose draws of the probabilities may use other counts than they are given. */
    private static final class Categories extends MultiparameterFamily {
        private final UnaryOperator<double[]> misread;
        private final boolean swapsTwo;

        Categories(UnaryOperator<double[]> misread, boolean swapsTwo) {
            super(
                    "categories",
                    List.of("first", "second", "third"),
                    Support.wholeNumbers(0, 2),
                    Estimand.of("mean", p -> p[1] + 2 * p[2]));
            this.misread = misread;
            this.swapsTwo = swapsTwo;
        }

        @Override
        protected double[] statistic(double observation) {
            double[] counts = new double[3];
            counts[swapsTwo && observation > 0 ? 3 - (int) observation : (int) observation] = 1;
            return counts;
        }

        @Override
        protected double[] drawParameters(double[] counts, RandomGenerator random) {
            double[] gammas = Arrays.stream(misread.apply(counts))
                    .map(count -> Distributions.gamma(count, 1).draw(random))
                    .toArray();
            double sum = Arrays.stream(gammas).sum();
            return Arrays.stream(gammas).map(gamma -> gamma / sum).toArray();
        }

        @Override
        protected double draw(double[] p, RandomGenerator random) {
            double uniform = random.nextDouble();
            return uniform < p[0] ? 0 : (uniform < p[0] + p[1] ? 1 : 2);
        }
    }

    private static FamilyContract contract(Family family) {
        return new FamilyContract(family, List.of(4.0, 0.5), List.of(20.0, 2.0)) {};
    }

    private static FamilyContract waits(Definition definition) {
        return contract(new ExponentialFamily(definition));
    }

    private static FamilyContract categories(UnaryOperator<double[]> misread, boolean swapsTwo) {
        return new FamilyContract(new Categories(misread, swapsTwo), List.of(1.0, 1.0, 1.0), List.of(9.0, 9.0, 9.0)) {};
    }

    private static UnaryOperator<double[]> times(double factor) {
        return counts -> Arrays.stream(counts).map(count -> factor * count).toArray();
    }

    private static void breaks(FamilyContract contract, String property, String... words) {
        assertThat(Verdicts.of(contract, property)).singleElement().asString().contains(words);
    }

    @Test
    void drawsMustFollowTheLogPartition() {
        String property = "drawsFollowTheLogPartition";
        assertThat(Verdicts.of(waits(WAITS), property)).isEmpty();
        breaks(waits(WAITS.withDraw((eta, random) -> 1.1 * random.nextExponential() / -eta)), property, "but A′(η) is");
        breaks(waits(WAITS.withDraw((eta, random) -> 2 * random.nextDouble() / -eta)), property, "but A″(η) is");
        breaks(waits(WAITS.withSupport(Support.between(0.01, INFINITY))), property, "must be a number from 0.01");
    }

    /** One count in a thousand is not 0, so the draws' own moments would give no standard error. */
    @Test
    void rareValuesAreNoMistake() {
        FamilyContract rare = new FamilyContract(Priors.family("gamma"), List.of(1.0, 1e3), List.of(3.0, 1e6)) {};
        for (long seed = 0; seed < 50; seed++) {
            rare.drawsFollowTheLogPartition(seed);
        }
    }

    @Test
    void theEstimandMustBeStrictlyMonotone() {
        String property = "estimandIsMonotone";
        assertThat(Verdicts.of(waits(WAITS), property)).isEmpty();
        breaks(
                waits(WAITS.withEstimand("capped rate", eta -> Math.min(-eta, 3))),
                property,
                "strictly monotone",
                "it is 3.0");
    }

    @Test
    void theLawOfTheSumMustMatchTheDraws() {
        String property = "lawOfTheSumMatchesTheDraws";
        assertThat(Verdicts.of(waits(WAITS), property)).isEmpty();
        Definition.SumLaw normal = (eta, size) -> Distributions.normal(size / -eta, Math.sqrt(size) / -eta);
        breaks(waits(WAITS.withSum(normal)), property, "the law of the sum is that of the draws");
        assertThat(Verdicts.reasonToSkip(waits(WAITS.withApproximateSum(normal)), property))
                .hasValue("Not checked, since it needs an exact law of the sum.");
    }

    /** The beliefs are those of a normal mean with a noise of 1, and the definition has a noise of 1 or of 1.005. */
    @Test
    void aClosedFormMustBeTheGeneralPosterior() {
        String property = "closedFormIsTheGeneralPosterior";
        assertThat(Verdicts.of(contract(new ClosedNormal(1)), property)).isEmpty();
        breaks(contract(new ClosedNormal(1.005)), property, "the closed form is the general posterior");
    }

    private static final class ClosedNormal extends ExponentialFamily {
        ClosedNormal(double noise) {
            super(Definition.named("closed")
                    .withLogPartition(eta -> Math.pow(noise * eta, 2) / 2, -INFINITY, INFINITY)
                    .withDraw((eta, random) -> noise * (noise * eta + random.nextGaussian())));
        }

        @Override
        public Belief prior(double... parameters) {
            return new UnitNormal(this, parameters[0], parameters[1]);
        }
    }

    private record UnitNormal(Family family, double weight, double centre) implements Belief {
        @Override
        public List<Double> parameters() {
            return List.of(weight, centre);
        }

        @Override
        public Belief update(Statistic data) {
            double after = weight + data.size();
            return new UnitNormal(family, after, (weight * centre + data.total()) / after);
        }

        @Override
        public Distribution distribution() {
            return Distributions.normal(centre, 1 / Math.sqrt(weight));
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.normal(size * mean, Math.sqrt(size));
        }
    }

    @Test
    void posteriorDrawsMustBeCalibrated() {
        String property = "posteriorDrawsAreCalibrated";
        assertThat(Verdicts.of(categories(times(1), false), property)).isEmpty();
        breaks(categories(times(3), false), property, "calibrated", "too narrow or too wide");
        breaks(categories(times(1), true), property, "calibrated");
        breaks(categories(counts -> new double[] {2, 2, 2}, false), property, "calibrated", "depends on the total");
    }

    @Test
    void aTheoremWithoutAMeaningIsSkippedWithItsReason() {
        assertThat(Verdicts.reasonToSkip(categories(times(1), false), "guaranteeHoldsItsErrorRate"))
                .hasValue("Not checked, since it needs a likelihood with one parameter, or normal measurements.");
        assertThat(Verdicts.reasonToSkip(categories(times(1), false), "selectionIsMonotone"))
                .hasValue("Not checked, since it needs a likelihood with one parameter.");
        assertThat(Verdicts.reasonToSkip(waits(WAITS), "threeStageDesignIsEfficient")
                        .orElseThrow())
                .contains("linear in the data");
        assertThat(Verdicts.reasonToSkip(waits(WAITS), "selectionIsMonotone")).isEmpty();
    }

    @Test
    @Tag("slow")
    void rightDefinitionsPassEveryProperty() {
        assertThat(Verdicts.of(waits(WAITS))).isEmpty();
        assertThat(Verdicts.of(waits(WAITS.withEstimand("mean", eta -> -1 / eta))))
                .isEmpty();
        assertThat(Verdicts.of(categories(times(1), false))).isEmpty();
    }
}
