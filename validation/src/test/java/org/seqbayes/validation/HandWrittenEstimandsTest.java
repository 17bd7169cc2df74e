package org.seqbayes.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.analysis.DesignFigures;
import org.seqbayes.selection.analysis.SelectionAnalysis;
import org.seqbayes.selection.analysis.SelectionResult;
import org.seqbayes.selection.analysis.SequentialSelection;

/** Beliefs written by hand, about something other than the average of their observations. */
class HandWrittenEstimandsTest {
    /** A belief with two parameters, of a family that makes no priors. */
    private interface Written extends Belief {
        @Override
        default Family family() {
            record Unregistered(String name, List<String> parameterNames) implements Family {
                @Override
                public Belief prior(double... parameters) {
                    throw new IllegalArgumentException("this family is not registered");
                }
            }
            return new Unregistered("written", List.of("weight", "total"));
        }

        double total();

        @Override
        default List<Double> parameters() {
            return List.of(weight(), total());
        }
    }

    /** The mean of lognormal values whose logarithm has a standard deviation of 1. */
    private interface LognormalMean extends Written {
        @Override
        default Distribution distribution() {
            return Distribution.of(LogNormalDistribution.of(total() / weight() + 0.5, 1 / Math.sqrt(weight())));
        }
    }

    /** It observes the logarithms. */
    private record FromLogs(double weight, double total) implements LognormalMean {
        @Override
        public Belief update(Statistic data) {
            return new FromLogs(weight + data.size(), total + data.total());
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distribution.of(NormalDistribution.of(size * (Math.log(mean) - 0.5), Math.sqrt(size)));
        }
    }

    /** It observes the values, one at a time. */
    private record FromValues(double weight, double total) implements LognormalMean {
        @Override
        public Belief update(Statistic data) {
            Require.that(data.size() <= 1, "single values are needed");
            return data.size() == 0 ? this : new FromValues(weight + 1, total + Math.log(data.total()));
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distribution.of(LogNormalDistribution.of(Math.log(mean) - 0.5, 1));
        }
    }

    /** A Pareto tail index, from the logarithms of the losses. */
    private record TailIndex(double weight, double total) implements Written {
        @Override
        public Belief update(Statistic data) {
            return new TailIndex(weight + data.size(), total + data.total());
        }

        @Override
        public Distribution distribution() {
            return Distribution.of(GammaDistribution.of(weight, 1 / total));
        }

        @Override
        public Distribution sampling(double index, double size) {
            return Distribution.of(GammaDistribution.of(size, 1 / index));
        }
    }

    /** The mean revenue of a visit, where one visit in 200 buys for an exponential amount. Its weight counts purchases. */
    private record Revenue(double weight, double total) implements Written {
        private static final double BUYS = 0.005;

        @Override
        public Belief update(Statistic data) {
            Require.that(data.size() <= 1 || data.total() == 0, "single visits are needed");
            return data.total() == 0 ? this : new Revenue(weight + 1, total + data.total());
        }

        @Override
        public Distribution distribution() {
            return Priors.inverseGamma(weight + 1, BUYS * total).distribution();
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return new Visit(Priors.gamma(1, BUYS / mean).distribution());
        }

        private record Visit(Distribution amount) implements Distribution {
            @Override
            public double mean() {
                return BUYS * amount.mean();
            }

            @Override
            public double variance() {
                return (2 / BUYS - 1) * mean() * mean();
            }

            @Override
            public double logDensity(double x) {
                return x == 0 ? Math.log(1 - BUYS) : Math.log(BUYS) + amount.logDensity(x);
            }

            @Override
            public double cdf(double x) {
                return 1 - survival(x);
            }

            @Override
            public double survival(double x) {
                return x < 0 ? 1 : BUYS * amount.survival(x);
            }

            @Override
            public double lowest() {
                return 0;
            }

            @Override
            public double highest() {
                return Double.POSITIVE_INFINITY;
            }
        }
    }

    private static DataSource groups(Sample first, Sample second) {
        return DataSource.ofMeasurements(ImmutableMap.of("A", first, "B", second));
    }

    @Test
    void theGuaranteeHoldsForALognormalMeanAndStillEnds() {
        SequentialSelection plan = SequentialSelection.create()
                .withPrior(new FromLogs(1, 2))
                .withMaxError(0.05)
                .withBudget(200)
                .withDesign("adaptive")
                .withSimulation(SimulationOptions.DEFAULT.withReplications(100));
        assertThat(plan.withMeans(List.of(12.0, 12.1))
                        .plan()
                        .designs()
                        .get(0)
                        .wrongStop()
                        .value())
                .isLessThanOrEqualTo(0.05);
        // A gap of two standard deviations in the logarithm takes about twenty tests.
        DesignFigures apart =
                plan.withMeans(List.of(4.0, 30.0)).plan().designs().get(0);
        assertThat(apart.reachesCap().value()).isZero();
        assertThat(apart.correctSelection().value()).isOne();
    }

    @Test
    void aTailIndexIsNotCalledAMeanAndPredictsItsObservations() {
        PosteriorResult.Group group = PosteriorAnalysis.of(StatisticSource.of(Map.of("A", new Statistic(40, 10))))
                .withPrior(new TailIndex(2, 1))
                .withPredict(1)
                .run()
                .groups()
                .get(0);
        assertThat(group.estimate().name()).isEqualTo("parameter");
        // The next logarithm is Lomax, with the shape 42 and the scale 11.
        PosteriorResult.Interval next = group.prediction().orElseThrow();
        assertThat(next.mean()).isCloseTo(11.0 / 41, within(1e-8));
        assertThat(next.upper()).isCloseTo(11 * (Math.pow(0.025, -1.0 / 42) - 1), within(1e-8));
    }

    @Test
    void anOutlierInTheTotalDoesNotMakeAChoiceRestOnThePrior() {
        // B has the larger average, and A the larger average logarithm by 1.84: 3.9 standard errors.
        SelectionResult result = SelectionAnalysis.of(
                        groups(Sample.of(10, 10, 10, 10, 10, 10, 10, 10, 10), Sample.of(1, 1, 1, 1, 1, 1, 1, 0.5, 128)))
                .withPrior(new FromValues(0.05, 0))
                .run();
        assertThat(result.selection().selected()).containsExactly("A");
        assertThat(result.isShownBest()).isTrue();
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void revenueThatIsNearlyAlwaysZeroIsTakenVisitByVisit() {
        Belief prior = new Revenue(1, 50);
        assertThat(prior.has(Capability.SUFFICIENT_TOTAL)).isFalse();
        assertThat(prior.observeAll(Sample.of(0, 0, 30, 0, 70, 0)).mean()).isCloseTo(0.005 * 150 / 3, within(1e-12));
        SelectionResult result = SelectionAnalysis.of(groups(Sample.of(0, 30, 0, 70), Sample.of(0, 0, 10, 0)))
                .withPrior(prior)
                .run();
        // A is ahead when a beta(4, 3) quantity is below 150/210.
        assertThat(result.selection().group("A").probabilityBest().value())
                .isCloseTo(Priors.beta(4, 3).distribution().cdf(150.0 / 210), within(1e-6));
    }

    /** A failure rate, which falls as the waits grow. Its family says what it is, so the laws of a mean do not apply. */
    private record Rates() implements Family {
        @Override
        public String name() {
            return "rates";
        }

        @Override
        public String estimandName() {
            return "rate";
        }

        @Override
        public List<String> parameterNames() {
            return List.of("failures", "time");
        }

        @Override
        public Belief prior(double... parameters) {
            return new Rate(Require.positive("failures", parameters[0]), Require.positive("time", parameters[1]));
        }
    }

    private record Rate(double weight, double total) implements Written {
        @Override
        public Family family() {
            return new Rates();
        }

        @Override
        public Belief update(Statistic data) {
            return new Rate(weight + data.size(), total + Require.nonNegative("time", data.total()));
        }

        @Override
        public Distribution distribution() {
            return Distribution.of(GammaDistribution.of(weight, 1 / total));
        }

        @Override
        public Distribution sampling(double rate, double size) {
            return Distribution.of(GammaDistribution.of(size, 1 / rate));
        }
    }

    @Test
    @Tag("slow")
    void aFamilyThatNamesItsEstimandPassesTheContract() {
        assertThat(Verdicts.of(new FamilyContract(new Rates(), List.of(4.0, 1.0), List.of(20.0, 9.0)) {}))
                .isEmpty();
    }
}
