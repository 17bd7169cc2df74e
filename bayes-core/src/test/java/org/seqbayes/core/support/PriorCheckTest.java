package org.seqbayes.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;

class PriorCheckTest {
    private static boolean warns(String spec, double size, double total) {
        return PriorCheck.warn(new Notes(), Priors.parse(spec), new Statistic(size, total));
    }

    @Test
    void theTailOfTrialsAgreesWithPolyasUrn() {
        double[] chance = new double[21];
        chance[0] = 1;
        for (int trial = 0; trial < 20; trial++) {
            for (int passed = trial; passed >= 0; passed--) {
                double passes = chance[passed] * (95 + passed) / (100 + trial);
                chance[passed + 1] += passes;
                chance[passed] -= passes;
            }
        }
        assertThat(PriorCheck.surprise(Priors.beta(95, 5), new Statistic(20, 13)))
                .isCloseTo(2 * Arrays.stream(chance, 0, 14).sum(), within(1e-12));
    }

    @Test
    void theTailOfLifetimesAgreesWithQuadrature() {
        Belief prior = Priors.inverseGamma(5, 400);
        assertThat(PriorCheck.surprise(prior, new Statistic(0, 1200))).isCloseTo(2 * Math.pow(0.25, 5), within(1e-12));
        for (Statistic data : List.of(new Statistic(6, 90), new Statistic(2, 2500))) {
            assertThat(PriorCheck.surprise(prior, data))
                    .isLessThan(0.01)
                    .isCloseTo(PriorCheck.surprise(prior.distribution(), data), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta:1,1|10000|10000",
                "beta:1,1|10000|0",
                "beta:0.5,0.5|1000000|1000000",
                "beta:9,1|100000|100000",
                "beta:0.001,0.001|50|25",
                "gamma:0.001,0.001|3|40",
                "gamma:0.001,0.001|1e6|3",
                "gamma:1,1|1e6|0",
                "inverse-gamma:0.001,0.001|10|5000",
                "inverse-gamma:0.01,0.01|10|5000",
                "inverse-gamma:1,1|10|50000",
                "normal:0,1000,1|10|50",
                "0.8*beta:95,5+0.2*beta:1,1|20|3",
                "beta:95,5|0|0"
            })
    void aVaguePriorIsNotContradicted(String spec, double size, double total) {
        assertThat(warns(spec, size, total)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta:95,5|20|13",
                "beta:50,50|30|30",
                "gamma:20,10|5|40",
                "gamma:20,10|5|0",
                "normal:0,1,1|4|20",
                "inverse-gamma:2,1000|10|100",
                "0.5*beta:90,10+0.5*beta:10,90|200|100",
                "beta:1e17,1e17|100000|90000"
            })
    void anInformedPriorIsContradicted(String spec, double size, double total) {
        assertThat(warns(spec, size, total)).isTrue();
    }

    /** With a true prior at most 1 % of studies may warn; 8 of 200 is over four standard errors above that. */
    @Test
    void manyGroupsRaiseFewFalseAlarms() {
        RandomGenerator random = new SplittableRandom(1);
        Belief prior = Priors.inverseGamma(6, 50);
        int alarms = 0;
        for (int study = 0; study < 200; study++) {
            Map<String, Statistic> data = new LinkedHashMap<>();
            for (int group = 0; group < 50; group++) {
                data.put("g" + group, new Statistic(12, prior.predictive(12).draw(random)));
            }
            alarms += PriorCheck.warn(new Notes(), data, (name, seen) -> PriorCheck.surprise(prior, seen)) ? 1 : 0;
        }
        assertThat(alarms).isLessThan(8);
    }

    private static String warning(int groups, double surprise) {
        Map<String, Statistic> data = new LinkedHashMap<>();
        IntStream.range(0, groups).forEach(group -> data.put("g" + group, Statistic.NONE));
        Notes notes = new Notes();
        boolean warned = PriorCheck.warn(notes, data, (name, seen) -> surprise);
        assertThat(notes.toList()).hasSize(warned ? 1 : 0);
        return warned ? notes.toList().get(0).toString() : "";
    }

    @Test
    void theGroupsShareTheLevelAndSixAreNamed() {
        assertThat(warning(1, 0.009)).contains("contradict the prior: it");
        assertThat(warning(2, 0.005)).isEmpty();
        assertThat(warning(2, 0.0049)).contains("prior for g0 and g1:");
        assertThat(warning(6, 0)).contains("g4 and g5:");
        assertThat(warning(9, 0)).contains("g4, g5 and others:");
    }

    @Test
    void upperTailsIncludeTheValueSeen() {
        // Under beta(1, 9) five passes in a row have the chance 1/10 · 2/11 · 3/12 · 4/13 · 5/14.
        assertThat(PriorCheck.surprise(Priors.beta(1, 9), new Statistic(5, 5))).isCloseTo(2.0 / 2002, within(1e-12));
        // The total has a standard deviation of 5, and 2.575829 is the printed 99.5 % point.
        assertThat(PriorCheck.surprise(Priors.normal(0, 3, 4), new Statistic(1, 5 * 2.575829)))
                .isCloseTo(0.01, within(1e-7));
    }

    @Test
    void aMixturesSurpriseIsTheAverageOfItsParts() {
        assertThat(PriorCheck.surprise(Priors.parse("0.75*beta:1,9+0.25*beta:1,1"), new Statistic(5, 5)))
                .isCloseTo(0.75 * 2 / 2002 + 0.25, within(1e-12));
    }

    @Test
    void aBeliefTooSharpToIntegrateOverGetsChebyshevsBound() {
        assertThat(PriorCheck.surprise(Priors.beta(1e17, 1e17), new Statistic(100_000, 90_000)))
                .isCloseTo(25_000 / 16e8, withinPercentage(1e-6));
    }

    @Test
    void lifetimesNearThePriorsMedianOrWithNoTimeAreNoSurprise() {
        Belief prior = Priors.inverseGamma(5, 400);
        for (Statistic data :
                List.of(Statistic.NONE, new Statistic(20, 1200), new Statistic(0, 40), new Statistic(1, 300))) {
            assertThat(PriorCheck.surprise(prior, data)).isEqualTo(1);
            assertThat(PriorCheck.surprise(prior.distribution(), data)).isEqualTo(1);
        }
        assertThat(PriorCheck.surprise(prior.distribution(), new Statistic(0, 1200)))
                .isCloseTo(2 * Math.pow(0.25, 5), within(1e-6));
    }
}
