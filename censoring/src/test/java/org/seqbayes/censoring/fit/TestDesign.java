package org.seqbayes.censoring.fit;

import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Roots;

/** Ways to observe a lot. Ages are given by the share of the lot that fails by then, so each suits any model. */
enum TestDesign {
    COMPLETE((lives, random) -> untilFailure(lives, random, 5, 5)),
    TYPE_II((lives, random) -> untilFailure(lives, random, 20, 4)),
    SHORT_TEST((lives, random) -> untilTime(lives, random, 20, 0.3, 0)),
    FEW_OF_A_HUNDRED((lives, random) -> untilTime(lives, random, 100, 0.04, 0)),
    FEW_OF_THOUSANDS((lives, random) -> untilTime(lives, random, 3000, 0.001, 0)),
    CENSORED_AT_RANDOM(TestDesign::censoredAtRandom),
    LATE_AND_BRIEF((lives, random) -> enteredLate(lives, random, 60, 0.05, 0.2)),
    LATE_TO_FAILURE((lives, random) -> enteredLate(lives, random, 20, 0.05, Double.POSITIVE_INFINITY)),
    INSPECTED((lives, random) -> untilTime(lives, random, 20, 0.63, 4)),
    FEW_INSPECTED((lives, random) -> untilTime(lives, random, 100, 0.06, 5)),
    ENTERED_AFTER_B10((lives, random) -> enteredLate(lives, random, 60, 0.3, 0.2));

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final BiFunction<Distribution, RandomGenerator, Inspections> test;

    TestDesign(BiFunction<Distribution, RandomGenerator, Inspections> test) {
        this.test = test;
    }

    Inspections simulate(Distribution lives, RandomGenerator random) {
        return test.apply(lives, random);
    }

    private static Inspections untilFailure(Distribution lives, RandomGenerator random, int units, int failures) {
        double[] ages = DoubleStream.generate(random::nextDouble)
                .limit(units)
                .sorted()
                .limit(failures)
                .map(lives::quantile)
                .toArray();
        Inspections.Builder data = Inspections.builder();
        DoubleStream.of(ages).forEach(age -> data.failed(age, 1));
        return data.survived(ages[failures - 1], units - failures).build();
    }

    /** Failures are found at equally spaced looks, or at once if there are none. */
    private static Inspections untilTime(
            Distribution lives, RandomGenerator random, int units, double share, int looks) {
        double end = lives.quantile(share);
        double[] ages = DoubleStream.generate(random::nextDouble)
                .limit(units)
                .filter(rank -> rank < share)
                .map(lives::quantile)
                .toArray();
        Inspections.Builder data = Inspections.builder().survived(end, units - ages.length);
        for (double age : ages) {
            if (looks == 0) {
                data.failed(age, 1);
            } else {
                double look = Math.ceil(age / end * looks);
                data.failedBetween((look - 1) * end / looks, look * end / looks, 1);
            }
        }
        return data.build();
    }

    /** 150 units leave at ages spread evenly up to one at which four should have failed. */
    private static Inspections censoredAtRandom(Distribution lives, RandomGenerator random) {
        double end = Roots.solve(
                last -> IntStream.range(0, 10)
                                .mapToDouble(cohort -> 15 * lives.cdf(last * position(cohort)))
                                .sum()
                        - 4,
                lives.quantile(0.01),
                lives.quantile(0.5));
        Inspections.Builder data = Inspections.builder();
        for (int unit = 0; unit < 150; unit++) {
            watch(data, lives, random.nextDouble(), end * position(unit));
        }
        return data.build();
    }

    /** Units enter at ages spread evenly from a share to B80, and are watched for a multiple of the median life. */
    private static Inspections enteredLate(
            Distribution lives, RandomGenerator random, int units, double firstShare, double window) {
        double first = lives.quantile(firstShare);
        double last = lives.quantile(0.8);
        double watched = window * lives.quantile(0.5);
        Inspections.Builder data = Inspections.builder();
        for (int unit = 0; unit < units; unit++) {
            double entry = first + (last - first) * position(unit);
            watch(data.entered(entry, 1), lives, random.nextDouble(lives.cdf(entry), 1), entry + watched);
        }
        return data.build();
    }

    /** Spreads the units evenly over ten cohorts, from 0 to 1. */
    private static double position(int unit) {
        return (unit % 10 + 0.5) / 10;
    }

    private static void watch(Inspections.Builder data, Distribution lives, double rank, double end) {
        if (Double.isInfinite(end) || rank < lives.cdf(end)) {
            data.failed(lives.quantile(rank), 1);
        } else {
            data.survived(end, 1);
        }
    }
}
