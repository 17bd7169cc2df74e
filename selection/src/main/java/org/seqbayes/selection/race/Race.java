package org.seqbayes.selection.race;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * A sequential test that picks the group with the longest mean life.
 *
 * <p>It is right with at least the stated confidence whenever the best mean is at least {@code ratio} times the next and,
 * under a rule that uses a rate gap, the next group's failure rate exceeds the best's by that gap. Without replacement it
 * is wrong with at most the remaining probability, but may end undecided. Whatever the means, R1b and the equal-life rule
 * support statement (6) of Sobel (1956) with that confidence: the best mean is at most {@code ratio} times the winner's.
 *
 * <pre>{@code
 * Race race = Race.of(List.of(Entrant.of("X", 10), Entrant.of("Y", 10)), 2, 0.9);
 * RaceResult result = race.decide(Map.of("Y", Lifetimes.ofFailures(5, 9, 14, 20)), 25); // X wins at 20
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @see org.seqbayes.selection.race.RaceAnalysis
 */
public final class Race {
    /** The most groups. */
    public static final int MAX_GROUPS = 200;

    /** The most work in one simulation: replications × groups × the failures expected. */
    public static final double MAX_WORK = 3e10;

    private final List<Entrant> entrants;
    private final double ratio;
    private final double confidence;
    private final OptionalDouble rateGap;
    private final boolean replace;
    private final @Nullable RaceRule rule;

    /**
     * How a race goes at some true means.
     *
     * @param correctSelection the chance that the best group wins; of several equally good, the mean of their chances
     * @param undecided the chance that units run out first
     * @param expectedFailures in all groups, by the end
     * @param expectedTime on the clock
     */
    public record Characteristics(
            Figure correctSelection, Figure undecided, Figure expectedFailures, Figure expectedTime) {}

    private Race(
            List<Entrant> entrants,
            double ratio,
            double confidence,
            OptionalDouble rateGap,
            boolean replace,
            @Nullable RaceRule rule) {
        this.entrants = entrants;
        this.ratio = ratio;
        this.confidence = confidence;
        this.rateGap = rateGap;
        this.replace = replace;
        this.rule = rule;
    }

    /** Returns the race with replacement, for a ratio above 1 and a confidence between ½ and 1. */
    public static Race of(List<Entrant> entrants, double ratio, double confidence) {
        Require.within("groups", entrants.size(), 2, MAX_GROUPS);
        Require.that(
                entrants.stream().map(Entrant::name).distinct().count() == entrants.size(),
                "{groups} must have different names");
        Require.within("ratio", Require.above("ratio", ratio, 1), 1.000001, 1e100);
        Require.above("confidence", Require.probability("confidence", confidence), 0.5);
        return new Race(List.copyOf(entrants), ratio, confidence, OptionalDouble.empty(), true, null);
    }

    /** Returns this race with the least difference in failure rates, 1/θ₂ − 1/θ₁, that matters. */
    public Race withRateGap(double rateGap) {
        return new Race(
                entrants, ratio, confidence, OptionalDouble.of(Require.positive("rateGap", rateGap)), replace, rule);
    }

    /** Returns this race with or without replacement of failed units. */
    public Race withReplacement(boolean replace) {
        return new Race(entrants, ratio, confidence, rateGap, replace, rule);
    }

    /** Returns this race under a rule. If the rule does not suit the race, that is refused when it is used. */
    public Race withRule(RaceRule rule) {
        return new Race(entrants, ratio, confidence, rateGap, replace, rule);
    }

    /** Returns the rule. Unless one was set: equal life if the race needs it, else R1 if it has a rate gap, else R1b. */
    public RaceRule rule() {
        if (rule == null && !isEven()) {
            return RaceRule.EQUAL_LIFE;
        }
        if (rule == null) {
            return rateGap.isPresent() ? RaceRule.R1 : RaceRule.R1B;
        }
        Require.that(
                isEven() || rule == RaceRule.EQUAL_LIFE,
                "{rule} must be equal-life for unequal units, periods or starts, or without replacement; Sobel's rules"
                        + " then miss their confidence badly");
        Require.that(rateGap.isPresent() || !rule.usesRateGap(), "{rateGap} is needed by this rule");
        return rule;
    }

    /** Returns the least ratio of the best mean life to the next that matters. */
    public double ratio() {
        return ratio;
    }

    /** Returns the chance of being right at that ratio. */
    public double confidence() {
        return confidence;
    }

    /** Returns whether failed units are replaced. */
    public boolean replaces() {
        return replace;
    }

    /** Returns the groups. */
    public List<Entrant> entrants() {
        return entrants;
    }

    /** Returns whether all groups have the same units, guarantee period and start, and failed units are replaced. */
    public boolean isEven() {
        return replace && isAlike();
    }

    boolean isAlike() {
        Entrant first = entrants.get(0);
        return entrants.stream()
                .allMatch(e ->
                        e.units() == first.units() && e.guarantee() == first.guarantee() && e.start() == first.start());
    }

    /** Returns the means at which the promise is hardest to keep: (ratio, 1, …, 1). */
    public List<Double> leastFavourableMeans() {
        return IntStream.range(0, entrants.size())
                .mapToObj(i -> i == 0 ? ratio : 1.0)
                .toList();
    }

    /** Returns whether these means are far enough apart for the confidence to be promised. */
    public boolean promises(List<Double> means) {
        double[] sorted = Arrays.stream(checked(means)).sorted().toArray();
        double best = sorted[sorted.length - 1] * (1 + 1e-12);
        double next = sorted[sorted.length - 2];
        return best >= ratio * next && (!rule().usesRateGap() || 1 / next - 1 / best >= rateGap());
    }

    /**
     * Returns the minimal stopping table: stop when the others' leads in failures, sorted, reach those of any row. There is
     * none for R1 and R1′ with a guarantee period, which weigh Poisson life too, or where it would have over 10,000 rows.
     */
    public Optional<List<List<Integer>>> stoppingRows() {
        return weighsLife() ? Optional.empty() : boundary(rule()).rows(entrants.size() - 1);
    }

    /**
     * Returns how the race goes at these true means beyond the guarantee period, one for each group. Without such a period
     * an even race is a Markov chain, which is exact wherever it fits in a second or so; so is the equal-life rule's chance
     * of a correct selection with replacement. The rest is simulated.
     */
    public Characteristics characteristics(List<Double> means, Simulation simulation) {
        double[] scales = checked(means);
        boolean markov = isEven() && guarantee() == 0;
        Optional<LeadChain.Result> chain = markov || (replace && rule() == RaceRule.EQUAL_LIFE)
                ? LeadChain.solve(boundary(rule()), scales)
                : Optional.empty();
        Figure never = Figure.exact(0);
        if (markov && chain.isPresent()) {
            double failures = chain.get().failures();
            double rate = entrants.get(0).units()
                    * Arrays.stream(scales).map(mean -> 1 / mean).sum();
            return new Characteristics(
                    Figure.exact(chain.get().correct()),
                    never,
                    Figure.exact(failures),
                    Figure.exact(entrants.get(0).start() + failures / rate));
        }
        double most = Math.floor(MAX_WORK / workPerReplication(scales));
        Require.that(
                simulation.replications() <= most,
                "{replications} must be at most %s for this race, but is %s",
                most,
                simulation.replications());
        double longest = scales[best(scales)];
        long tied = Arrays.stream(scales).filter(mean -> mean == longest).count();
        List<Figure> figures = simulation.means(4, (random, out) -> {
            SamplePath path = new SamplePath(this);
            path.simulate(scales, random);
            out[0] = path.winner >= 0 && scales[path.winner] == longest ? 1.0 / (double) tied : 0;
            out[1] = path.winner < 0 ? 1 : 0;
            out[2] = (double) Arrays.stream(path.failures).sum();
            out[3] = path.time;
        });
        return new Characteristics(
                chain.map(exact -> Figure.exact(exact.correct())).orElse(figures.get(0)),
                replace ? never : figures.get(1),
                figures.get(2),
                figures.get(3));
    }

    /** Returns a number of replications, from 100 to 100,000, that takes seconds at these means. */
    public long suggestedReplications(List<Double> means) {
        return (long) Math.max(100, Math.min(100_000, 3e8 / workPerReplication(checked(means))));
    }

    /** A lead of s takes s² steps between equal groups, and s over the drift otherwise. */
    private double workPerReplication(double[] scales) {
        double[] rates = Arrays.stream(scales).map(mean -> 1 / mean).sorted().toArray();
        double lead = boundary(rule()).evenLead(rates.length - 1);
        double rate = Arrays.stream(rates).sum();
        double steps = Math.min(lead * lead * rate / (rates[0] + rates[1]), lead * rate / (rates[1] - rates[0]));
        IntSummaryStatistics units = entrants.stream().mapToInt(Entrant::units).summaryStatistics();
        double wait = entrants.stream()
                .mapToDouble(e -> e.start() + e.guarantee())
                .max()
                .orElseThrow();
        double early = IntStream.range(0, scales.length)
                .mapToDouble(i -> entrants.get(i).units()
                        * (wait - entrants.get(i).start() - entrants.get(i).guarantee())
                        / scales[i])
                .sum();
        double failures = steps * units.getMax() / units.getMin() + early;
        return (rates.length + 4) * (replace ? failures : Math.min(failures, (double) units.getSum()));
    }

    /**
     * Runs the rule on a log.
     *
     * @param failures each group's times of failure on the race's clock; a group that has not failed may be left out
     * @param now the time reached; later failures are not used
     */
    public RaceResult decide(Map<String, Lifetimes> failures, double now) {
        return new SamplePath(this).follow(ordered(failures), Require.nonNegative("now", now));
    }

    List<Lifetimes> ordered(Map<String, Lifetimes> failures) {
        List<String> names = entrants.stream().map(Entrant::name).toList();
        failures.keySet().stream()
                .sorted()
                .forEach(name ->
                        Require.that(names.contains(name), "the log names '%s', but the groups are %s", name, names));
        return names.stream()
                .map(name -> failures.getOrDefault(name, Lifetimes.ofFailures()))
                .toList();
    }

    double[] checked(List<Double> means) {
        Require.that(
                means.size() == entrants.size(), "{means} has %s values for %s groups", means.size(), entrants.size());
        return means.stream()
                .mapToDouble(mean -> Require.positive("means", mean))
                .toArray();
    }

    static int best(double[] scales) {
        return IntStream.range(0, scales.length)
                .reduce((a, b) -> scales[b] > scales[a] ? b : a)
                .orElseThrow();
    }

    StoppingBoundary boundary(RaceRule rule) {
        double boost = rule == RaceRule.R1_STAR ? rateGap() * guarantee() : 0;
        return new StoppingBoundary(Math.log(ratio) + boost, (1 - confidence) / confidence);
    }

    boolean weighsLife() {
        return guarantee() > 0 && (rule() == RaceRule.R1 || rule() == RaceRule.R1_PRIME);
    }

    double guarantee() {
        return entrants.get(0).guarantee();
    }

    double rateGap() {
        return rateGap.orElse(0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Race that
                && entrants.equals(that.entrants)
                && Double.compare(ratio, that.ratio) == 0
                && Double.compare(confidence, that.confidence) == 0
                && rateGap.equals(that.rateGap)
                && replace == that.replace
                && Objects.equals(rule, that.rule);
    }

    @Override
    public int hashCode() {
        return Objects.hash(entrants, ratio, confidence, rateGap, replace, rule);
    }

    @Override
    public String toString() {
        return "Race[" + entrants.size() + " groups, ratio=" + Numbers.exact(ratio) + ", confidence="
                + Numbers.exact(confidence) + (rateGap.isPresent() ? ", rateGap=" + Numbers.exact(rateGap()) : "")
                + (replace ? "" : ", no replacement") + (rule == null ? "" : ", rule=" + rule) + "]";
    }
}
