package org.seqbayes.selection.race;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The non-sequential rule R3′ of Sobel (1956): without replacement, wait until all groups but one have a set number of
 * failures, and pick that one. Its figures are exact, by quadrature.
 *
 * <pre>{@code
 * Race race = Race.of(List.of(Entrant.of("X", 10), Entrant.of("Y", 10)), 2, 0.9);
 * double chance = FixedFailures.of(race, 3).correctSelection(List.of(2.0, 1.0));
 * }</pre>
 */
public final class FixedFailures {
    private final Race race;
    private final int failures;
    private final int units;

    /** Only for splitting a saving, and only without a guarantee period. */
    private final boolean replace;

    /**
     * The shares of the expected time of rule R3′ that a race saves. One minus the total is the product of one minus each.
     *
     * @param replacement by replacing failed units alone
     * @param sequential by stopping sequentially, once units are replaced
     * @param total by both
     */
    public record Saving(double replacement, double sequential, double total) {}

    private FixedFailures(Race race, int failures, boolean replace) {
        Require.that(race.isAlike(), "{fixedFailures} needs groups with the same units, guarantee period and start");
        this.race = race;
        this.replace = replace;
        units = race.entrants().get(0).units();
        this.failures = replace
                ? failures
                : Require.within("{fixedFailures}, which cannot exceed the units,", failures, 1, units);
    }

    /** Returns the rule for a race's groups, which must be alike. */
    public static FixedFailures of(Race race, int failures) {
        return new FixedFailures(race, failures, false);
    }

    /**
     * Splits a race's saving at some means, as in Table IV of Sobel (1956). For a fair comparison each fixed rule is mixed
     * between two numbers of failures so as to be right as often as the race at its least favourable means. Returns nothing
     * unless the race is even and has no guarantee period, its chain fits, and its units are enough for that.
     */
    public static Optional<Saving> saving(Race race, List<Double> means) {
        double[] scales = race.checked(means);
        if (!race.isEven() || race.guarantee() > 0) {
            return Optional.empty();
        }
        StoppingBoundary boundary = race.boundary(race.rule());
        List<Double> hardest = race.leastFavourableMeans();
        Optional<LeadChain.Result> atHardest = LeadChain.solve(boundary, race.checked(hardest));
        Optional<LeadChain.Result> chain =
                atHardest.isEmpty() || means.equals(hardest) ? atHardest : LeadChain.solve(boundary, scales);
        int units = race.entrants().get(0).units();
        if (chain.isEmpty()
                || of(race, units).correctSelection(hardest)
                        < atHardest.orElseThrow().correct()) {
            return Optional.empty();
        }
        double plain = matchedTime(race, false, atHardest.orElseThrow().correct(), means);
        double replaced = matchedTime(race, true, atHardest.orElseThrow().correct(), means);
        double raced = chain.get().failures()
                / (units * Arrays.stream(scales).map(mean -> 1 / mean).sum());
        return Optional.of(new Saving(1 - replaced / plain, 1 - raced / replaced, 1 - raced / plain));
    }

    private static double matchedTime(Race race, boolean replace, double correct, List<Double> means) {
        List<Double> hardest = race.leastFavourableMeans();
        int enough = (int) Roots.firstWhole(
                r -> new FixedFailures(race, (int) r, replace).correctSelection(hardest) >= correct,
                1,
                race.entrants().get(0).units());
        FixedFailures more = new FixedFailures(race, enough, replace);
        // With no failure awaited, the choice is a guess and takes no time.
        FixedFailures fewer = new FixedFailures(race, Math.max(1, enough - 1), replace);
        double fewerCorrect = enough == 1 ? 1.0 / means.size() : fewer.correctSelection(hardest);
        double fewerTime = enough == 1 ? 0 : fewer.meanWait(means);
        double share = (correct - fewerCorrect) / (more.correctSelection(hardest) - fewerCorrect);
        return fewerTime + share * (more.meanWait(means) - fewerTime);
    }

    /** Returns the chance that the best group is picked; of several equally good, the first. */
    public double correctSelection(List<Double> means) {
        double[] scales = race.checked(means);
        int best = Race.best(scales);
        Distribution order = orderStatistic();
        return Math.min(1, integrate(scales, time -> {
            double age = time / scales[best];
            double density = order.density(position(age)) * (replace ? units : Math.exp(-age)) / scales[best];
            for (int i = 0; i < scales.length; i++) {
                density *= i == best ? 1 : order.cdf(position(time / scales[i]));
            }
            return density;
        }));
    }

    /** Returns the mean time on the clock until the choice. */
    public double expectedTime(List<Double> means) {
        return race.entrants().get(0).start() + race.guarantee() + meanWait(means);
    }

    private double meanWait(List<Double> means) {
        double[] scales = race.checked(means);
        Distribution order = orderStatistic();
        return integrate(scales, time -> {
            double none = 1;
            double one = 0;
            double several = 0;
            for (double scale : scales) {
                double waiting = order.survival(position(time / scale));
                several += one * waiting;
                one = one * (1 - waiting) + none * waiting;
                none *= 1 - waiting;
            }
            return several;
        });
    }

    /** The distribution of {@link #position} at a group's last awaited failure. */
    private Distribution orderStatistic() {
        return Distribution.of(
                replace ? GammaDistribution.of(failures, 1) : BetaDistribution.of(failures, units - failures + 1.0));
    }

    private double position(double age) {
        return replace ? units * age : -Math.expm1(-age);
    }

    private double integrate(double[] scales, DoubleUnaryOperator function) {
        Distribution order = orderStatistic();
        double[] ages = DoubleStream.of(1 - 1e-12, 0.5, 1e-4, 1e-15)
                .map(left -> Roots.first(age -> order.survival(position(age)) <= left, 0, 1e12))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(scales).summaryStatistics();
        double second = Arrays.stream(scales).sorted().toArray()[scales.length - 2];
        double[] points = DoubleStream.of(0, second, range.getMax())
                .flatMap(scale -> Arrays.stream(ages).map(age -> age * scale))
                .sorted()
                .distinct()
                .toArray();
        return Quadrature.integrate(function, 1e-11, points);
    }

    /** Runs the rule on a log, as {@link Race#decide} does. */
    public RaceResult decide(Map<String, Lifetimes> log, double now) {
        List<Lifetimes> groups = race.ordered(log);
        Require.nonNegative("now", now);
        groups.forEach(group -> Require.within("units", units, group.failures(), Integer.MAX_VALUE));
        double[] reached = groups.stream()
                .mapToDouble(group -> Roots.first(time -> group.failuresAt(time) >= failures, 0, Double.MAX_VALUE))
                .toArray();
        double end = Arrays.stream(reached).sorted().toArray()[reached.length - 2];
        boolean ended = end <= now;
        double time = Math.min(end, now);
        SamplePath.requireNoWithdrawal(race, groups, time);
        boolean tie = Arrays.stream(reached).allMatch(at -> at <= end);
        double begin = race.entrants().get(0).start() + race.guarantee();
        return new RaceResult(
                ended ? RaceResult.Status.DECIDED : RaceResult.Status.RUNNING,
                IntStream.range(0, reached.length)
                        .filter(i -> ended && (tie ? reached[i] == end : reached[i] > end))
                        .mapToObj(i -> race.entrants().get(i).name())
                        .toList(),
                ended ? OptionalDouble.of(end) : OptionalDouble.empty(),
                IntStream.range(0, reached.length)
                        .mapToObj(i -> {
                            Lifetimes group = groups.get(i);
                            double life =
                                    group.totalTimeAt(time) + (double) (units - group.units()) * time - units * begin;
                            return new RaceResult.Standing(
                                    race.entrants().get(i).name(),
                                    group.failuresAt(time),
                                    group.failuresAt(time),
                                    Math.max(0, life));
                        })
                        .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FixedFailures that
                && race.equals(that.race)
                && failures == that.failures
                && replace == that.replace;
    }

    @Override
    public int hashCode() {
        return Objects.hash(race, failures, replace);
    }

    @Override
    public String toString() {
        return "FixedFailures[failures=" + failures + ", race=" + race + "]";
    }
}
