package org.seqbayes.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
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
}
