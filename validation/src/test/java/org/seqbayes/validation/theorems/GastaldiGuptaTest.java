package org.seqbayes.validation.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Unreliability;

class GastaldiGuptaTest extends Cases {
    private static final List<String> CAUSES = List.of("a", "b");

    private static Unreliability estimate(
            MaskedEstimator estimator, double[] times, IntFunction<List<String>> candidates) {
        MaskedLifetimes.Builder data = MaskedLifetimes.builder(CAUSES).failed(0.7, List.of("a"), 1);
        for (int i = 0; i < times.length; i++) {
            data.failed(times[i], candidates.apply(i), 1);
        }
        return estimator.at(data.build(), List.of(0.5)).get(0).groups().get(0);
    }

    @Property(seed = "1992")
    void theBoundsAreAttainedAndCloseAsMaskingVanishes(
            @ForAll("random") RandomGenerator random, @ForAll boolean series) {
        MaskedEstimator estimator =
                series ? MaskedEstimator.series() : MaskedEstimator.samples(MaskedEstimator.Interval.WILSON);
        double[] times = random.doubles(2 + random.nextInt(40)).toArray();
        int[] causes = random.ints(times.length, 0, 2).toArray();
        Unreliability wider = new Unreliability("a", 0, 1, 0, 1);
        for (int masked : new int[] {times.length, times.length / 2, 1, 0}) {
            Unreliability bounds =
                    estimate(estimator, times, i -> i < masked ? CAUSES : List.of(CAUSES.get(causes[i])));
            // The upper bound blames it for the early masked failures, and the lower bound for the late ones.
            for (int early = 0; early < 2; early++) {
                int blamed = early;
                Unreliability assigned = estimate(
                        estimator,
                        times,
                        i -> List.of(CAUSES.get(i >= masked ? causes[i] : times[i] <= 0.5 ? blamed : 1 - blamed)));
                assertThat(assigned.lowerCdf())
                        .isCloseTo(early == 0 ? bounds.upperCdf() : bounds.lowerCdf(), within(1e-14));
            }
            assertThat(List.of(bounds.lowerCdf(), bounds.upperCdf())).allMatch(between(wider));
            wider = bounds;
        }
        assertThat(wider.lowerCdf()).isCloseTo(wider.upperCdf(), within(1e-14));
    }

    private static Predicate<Double> between(Unreliability bounds) {
        return value -> value >= bounds.lowerCdf() - 1e-14 && value <= bounds.upperCdf() + 1e-14;
    }
}
