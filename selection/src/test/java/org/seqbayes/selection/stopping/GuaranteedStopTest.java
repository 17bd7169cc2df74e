package org.seqbayes.selection.stopping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Population;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.selection.PlugIns;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.simulation.Truth;
import org.seqbayes.selection.steering.AdaptiveDesign;

class GuaranteedStopTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double ERROR = 0.3;

    /** A family, a mean at which to try it, and a difference that some hundred tests can show. */
    private record Case(Belief prior, double mean, double gap, double censorAt) {
        Case(String prior, double mean, double gap) {
            this(Priors.parse(prior), mean, gap, NEVER);
        }

        Truth truth(double... means) {
            return Truth.of(
                    Arrays.stream(means).boxed().toList(),
                    BeliefModel.of(Mixture.partsOf(prior).get(0)).hasUnknownSpread()
                            ? OptionalDouble.of(2)
                            : OptionalDouble.empty());
        }

        Protocol protocol(int groups, int sign, double budget, double indifference) {
            List<Contender> contenders = IntStream.range(0, groups)
                    .mapToObj(group -> new Contender("g" + group, prior, Sample.NONE, 0, 0, 1))
                    .toList();
            return new Protocol(contenders, sign, budget, 1, censorAt, indifference, new GuaranteedStop(ERROR));
        }
    }

    private static Belief mixture(String first, String second) {
        return Mixture.of(List.of(0.7, 0.3), List.of(Priors.parse(first), Priors.parse(second)));
    }

    private static final List<Case> CASES = List.of(
            new Case("beta:1,1", 0.3, 0.3),
            new Case("gamma:2,1", 1, 1),
            new Case("normal:0,2,2", 1, 1.5),
            new Case("normal-gamma:0,1,2,4", 1, 2),
            new Case(GroupData.flatPrior(), 1, 3, NEVER),
            new Case("inverse-gamma:3,20", 5, 8),
            new Case(Priors.inverseGamma(3, 20), 5, 10, 8),
            new Case(mixture("beta:8,2", "beta:1,1"), 0.3, 0.3, NEVER),
            new Case(mixture("normal-gamma:5,4,3,3", "normal-gamma:0,1,2,4"), 1, 2, NEVER),
            new Case(PlugIns.runs(3, 4), 1, 2, NEVER));

    /** Returns the share of some seeded runs of the adaptive design that stop on each group. */
    private static double[] stops(Protocol protocol, Truth truth, int runs) {
        SelectionDesign design = new AdaptiveDesign();
        double[] shares = new double[protocol.groups().size()];
        int[] batch = new int[1];
        for (int run = 0; run < runs; run++) {
            RandomGenerator random = Simulation.stream(7, run);
            Experiment experiment = new Experiment(protocol, random);
            List<Population> populations = Stream.of(truth.populations(experiment, random.nextLong()))
                    .sorted(Comparator.comparingDouble(Population::mean))
                    .toList();
            while (experiment.chooseBatch(design, batch) > 0) {
                experiment.observe(batch[0], populations.get(batch[0]).next());
                if (experiment.isEstimated() && protocol.stop().isMet(experiment)) {
                    shares[protocol.stop().choice(experiment)] += 1.0 / runs;
                    break;
                }
            }
        }
        return shares;
    }

    /** The bound is loose, so the shares are held to it with no allowance for chance. */
    @Test
    void tiesAndNearTiesSeldomEndOnAnotherGroup() {
        for (Case tried : CASES) {
            for (double lead : new double[] {0, tried.gap() / 50}) {
                double[] shares = stops(
                        tried.protocol(3, 1, 90, 0), tried.truth(tried.mean(), tried.mean(), tried.mean() + lead), 30);
                assertTrue(shares[0] + shares[1] <= ERROR, tried + " " + Arrays.toString(shares));
            }
        }
    }

    @Test
    void aGroupJustBeyondTheIndifferenceIsSeldomChosen() {
        for (Case tried : CASES) {
            for (int sign : new int[] {1, -1}) {
                double[] shares = stops(
                        tried.protocol(2, sign, 600, tried.gap()),
                        tried.truth(tried.mean(), tried.mean() + 1.001 * tried.gap()),
                        20);
                assertTrue(shares[sign > 0 ? 0 : 1] <= ERROR, tried + " " + Arrays.toString(shares));
                assertEquals(1, shares[0] + shares[1], 1e-9, tried.toString());
            }
        }
    }

    @Test
    void anIndifferenceEndsATie() {
        for (Case tried : CASES) {
            double[] shares =
                    stops(tried.protocol(2, 1, 2000, tried.gap()), tried.truth(tried.mean(), tried.mean()), 10);
            assertEquals(1, shares[0] + shares[1], 1e-9, tried.toString());
        }
    }

    private static Experiment logged(Belief prior, double indifference, Sample... samples) {
        List<Contender> groups = Arrays.stream(samples)
                .map(sample -> new Contender("g", prior, sample, sample.size(), 0, 1))
                .toList();
        return new Experiment(
                new Protocol(groups, 1, NEVER, 1, NEVER, indifference, new GuaranteedStop(0.05)),
                Simulation.stream(1, 0));
    }

    /** The midpoint rule on the prior's quantiles, good to 1e-3. */
    @Test
    void theEvidenceIsTheLikelihoodRatioAveragedOverThePrior() {
        Statistic data = new Statistic(6, 4);
        for (Case tried : CASES) {
            if (!BeliefModel.of(Mixture.partsOf(tried.prior()).get(0)).hasUnknownSpread()) {
                Belief prior = tried.prior();
                Statistic seen = prior instanceof LifetimeBelief ? new Statistic(6, 40) : data;
                double ratio = IntStream.range(0, 500)
                        .mapToDouble(i -> prior.distribution().quantile((i + 0.5) / 500))
                        .map(mean ->
                                Math.exp(prior.logLikelihood(mean, seen) - prior.logLikelihood(tried.mean(), seen)))
                        .average()
                        .orElseThrow();
                assertEquals(
                        Math.log(ratio),
                        logged(prior, 0, Sample.of(seen), Sample.NONE)
                                .conjugate(0)
                                .evidence()
                                .against(tried.mean()),
                        1e-3,
                        tried.toString());
            }
        }
    }

    @Test
    void withAnUnknownSpreadTheAverageIsTheProductOfThePredictiveDensities() {
        double[] values = {1.5, -0.4, 2.2, 3.1, 0.7};
        for (Belief prior :
                List.of(Priors.normalGamma(0, 1, 2, 4), mixture("normal-gamma:5,4,3,3", "normal-gamma:0,1,2,4"))) {
            Distribution fitted = Distributions.normal(
                    3,
                    Math.sqrt(Arrays.stream(values)
                            .map(value -> (value - 3) * (value - 3))
                            .average()
                            .orElseThrow()));
            double expected = 0;
            Belief belief = prior;
            for (double value : values) {
                expected += belief.predictive(1).logDensity(value) - fitted.logDensity(value);
                belief = belief.observe(value);
            }
            assertEquals(
                    expected,
                    logged(prior, 0, Sample.of(values), Sample.NONE)
                            .conjugate(0)
                            .evidence()
                            .against(3),
                    1e-9);
        }
    }

    @Test
    void theDeeperOfTwoDipsDecides() {
        Experiment experiment =
                logged(GroupData.flatPrior(), 0.5, Sample.ofSummary(30, 10, 1), Sample.ofSummary(20, 0, 0.5));
        double least = IntStream.rangeClosed(-2000, 12_000)
                .mapToDouble(i -> i / 1000.0)
                .map(mean -> experiment.conjugate(0).evidence().against(mean)
                        + experiment.conjugate(1).evidence().against(mean + 0.5))
                .min()
                .orElseThrow();
        PairLikelihoodRatio ratio = new PairLikelihoodRatio(experiment, 0, 1);
        assertTrue(ratio.roughly() > least + 1);
        assertTrue(ratio.reaches(least - 0.02));
        assertFalse(ratio.reaches(least + 0.001));
    }

    @Test
    void livesWithoutAFailureCanWin() {
        Sample failing = Sample.of(new Statistic(20, 100));
        Experiment longRun = logged(Priors.inverseGamma(2, 10), 1, Sample.of(new Statistic(0, 500)), failing);
        Experiment shortRun = logged(Priors.inverseGamma(2, 10), 1, Sample.of(new Statistic(0, 10)), failing);
        assertTrue(longRun.protocol.stop().isMet(longRun));
        assertFalse(shortRun.protocol.stop().isMet(shortRun));
    }

    @Test
    void whatCannotBeGuaranteedIsRefused() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> new GuaranteedStop(0.95))
                .getMessage()
                .contains("0.95"));
        assertTrue(
                assertThrows(IllegalArgumentException.class, () -> CASES.get(0).protocol(2, 1, 10, 5))
                        .getMessage()
                        .contains("below 1"));
        Belief measurements = Priors.normalGamma(0, 1, 2, 2);
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> logged(PlugIns.wrapped(measurements), 0, Sample.NONE, Sample.NONE))
                .getMessage()
                .contains("normal-gamma"));
    }
}
