package org.seqbayes.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.DefaultPrior;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.selection.ranking.MaximumQuadrature;
import org.seqbayes.selection.ranking.NormalSize;

/**
 * A type-I censored test of exponential lifetimes, before it is run. Every rule is simulated on the same data, with ties
 * broken at random. The true mean lives are drawn from the priors unless they are stated.
 *
 * <pre>{@code
 * SelectionPlan plan = SelectionPlan.of(Map.of("A", Priors.inverseGamma(3, 8), "B", Priors.inverseGamma(3, 4)), 9)
 *         .withMeansByName(Map.of("A", 4, "B", 2));
 * Figure saved = plan.characteristics(10, Simulation.of(2000)).timeSaved();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @see org.seqbayes.selection.analysis.SelectionPlanAnalysis
 */
public final class SelectionPlan {
    /** The most work in one simulation, counted in lifetimes drawn; a quadrature counts as many. */
    public static final double MAX_WORK = 4e9;

    private static final List<String> RULES = List.of("bayes", "early", "largest-estimate", "fewest-failures");

    private final List<String> names;

    /** Whether the caller gave the groups an order, so that a list can be paired with them. */
    private final boolean ordered;

    /** Empty for the default prior, which each simulated test takes from its own data. */
    private final List<LifetimeBelief> priors;

    private final double endTime;
    private final List<Double> means;
    private final BayesRule rule;
    private final double subsetConfidence;

    /**
     * How one rule does.
     *
     * @param name {@code bayes}, {@code early}, {@code largest-estimate} or {@code fewest-failures}
     * @param correctSelection the chance that it picks a best group
     * @param expectedLoss under the plan's loss
     */
    public record Performance(String name, Figure correctSelection, Figure expectedLoss) {}

    /**
     * What to expect of the test.
     *
     * @param units in each group
     * @param rules each rule that picks one group; the early rule picks as the Bayes rule does under the linear loss
     * @param timeSaved by the early rule, against running to the end time
     * @param subsetHoldsBest the chance that Gupta's subset, which promises nothing on such data, holds a best group
     * @param subsetSize the mean number of groups in it
     */
    public record Characteristics(
            long units, List<Performance> rules, Figure timeSaved, Figure subsetHoldsBest, Figure subsetSize) {}

    private SelectionPlan(
            List<String> names,
            boolean ordered,
            List<LifetimeBelief> priors,
            double endTime,
            List<Double> means,
            BayesRule rule,
            double subsetConfidence) {
        this.names = names;
        this.ordered = ordered;
        this.priors = priors;
        this.endTime = endTime;
        this.means = means;
        this.rule = rule;
        this.subsetConfidence = subsetConfidence;
    }

    /** Returns the test of groups with these priors, under the linear loss and with a 90 % subset. */
    public static SelectionPlan of(Map<String, ? extends LifetimeBelief> priors, double endTime) {
        priors.values()
                .forEach(prior -> Capability.EXPONENTIAL_LIFETIMES.require(prior, "an analysis of total time on test"));
        List<String> names = Groups.names(priors);
        return new SelectionPlan(
                names,
                Groups.isOrdered(priors.keySet()),
                Groups.matching(names, priors, "prior"),
                Require.positive("endTime", endTime),
                List.of(),
                BayesRule.of(Loss.LINEAR),
                0.9);
    }

    /**
     * Returns the test of groups with these true mean lives, each run of which is analysed under {@link LifeModel#byDefault}.
     * If nothing fails, all groups tie. The early rule needs a prior fixed beforehand, so here it waits for the end, picks as
     * the Bayes rule does and saves no time.
     */
    public static SelectionPlan ofMeans(Map<String, ? extends Number> means, double endTime) {
        return new SelectionPlan(
                        Groups.names(means),
                        true,
                        List.of(),
                        Require.positive("endTime", endTime),
                        List.of(),
                        BayesRule.of(Loss.LINEAR),
                        0.9)
                .withMeansByName(means);
    }

    /** Returns this test with each group's true mean life stated. */
    public SelectionPlan withMeansByName(Map<String, ? extends Number> means) {
        return stating(Groups.<Number>matching(names, means, "mean").stream()
                .map(Number::doubleValue)
                .toList());
    }

    /**
     * Returns this test with the true mean lives stated, one for each group in order. If the priors came in a map that has
     * no order, such as {@code Map.of}, and the pairing matters, the list is refused: use {@link #withMeansByName}.
     */
    public SelectionPlan withMeans(List<Double> means) {
        Require.that(means.size() == names.size(), "{means} has %s values for %s groups", means.size(), names.size());
        Require.that(
                ordered || Set.copyOf(priors).size() == 1 || Set.copyOf(means).size() == 1,
                "a list of means cannot be paired with priors that differ and came in a map with no order;"
                        + " use withMeansByName, or give the priors in a LinkedHashMap");
        return stating(means);
    }

    private SelectionPlan stating(List<Double> means) {
        means.forEach(mean -> Require.positive("means", mean));
        return new SelectionPlan(names, ordered, priors, endTime, List.copyOf(means), rule, subsetConfidence);
    }

    /** Returns this test with another loss and goal. */
    public SelectionPlan withRule(BayesRule rule) {
        return new SelectionPlan(names, ordered, priors, endTime, means, rule, subsetConfidence);
    }

    /** Returns this test with another confidence for Gupta's subset. */
    public SelectionPlan withSubsetConfidence(double confidence) {
        IndifferenceZone.check(names.size(), confidence);
        return new SelectionPlan(names, ordered, priors, endTime, means, rule, confidence);
    }

    /** Simulates the test with so many units in each group. */
    public Characteristics characteristics(long units, Simulation simulation) {
        Require.within("units", units, 1, mostUnits(simulation));
        Map<String, LifeModel> models = new LinkedHashMap<>();
        for (int i = 0; i < priors.size(); i++) {
            models.put(names.get(i), LifeModel.exponential(priors.get(i)));
        }
        Optional<EarlyRule> early = priors.isEmpty()
                ? Optional.empty()
                : Optional.of(EarlyRule.of(models, endTime).withGoal(rule.goal()));
        Map<Long, Double> constants = new ConcurrentHashMap<>();
        int extra = 2 * RULES.size();
        List<Figure> figures = simulation.means(extra + 3, (random, out) -> {
            Replication run = new Replication(random, units);
            Optional<EarlyRule.Monitor> monitor = early.map(found -> found.replay(run.data, endTime));
            int[] bayes = run.bayesChoice();
            List<int[]> choices = List.of(
                    bayes,
                    monitor.map(EarlyRule.Monitor::remaining).orElse(bayes),
                    ClassicalChoices.largestEstimate(run.data, rule.goal()),
                    ClassicalChoices.fewestFailures(run.data, rule.goal()));
            for (int i = 0; i < choices.size(); i++) {
                double gap = run.gap(choices.get(i));
                out[2 * i] = gap == 0 ? 1 : 0;
                out[2 * i + 1] = rule.loss().at(gap);
            }
            double constant = constants.computeIfAbsent(
                    ClassicalChoices.fewest(run.data),
                    failures -> IndifferenceZone.subsetConstant(names.size(), failures, subsetConfidence, rule.goal()));
            int[] subset = ClassicalChoices.subset(run.data, rule.goal(), constant);
            out[extra] = monitor.map(found -> endTime - found.decidedAt().orElseThrow())
                    .orElse(0.0);
            out[extra + 1] = Arrays.stream(subset).anyMatch(i -> run.gap(new int[] {i}) == 0) ? 1 : 0;
            out[extra + 2] = subset.length;
        });
        List<Performance> rules = IntStream.range(0, RULES.size())
                .mapToObj(i -> new Performance(RULES.get(i), figures.get(2 * i), figures.get(2 * i + 1)))
                .toList();
        return new Characteristics(units, rules, figures.get(extra), figures.get(extra + 1), figures.get(extra + 2));
    }

    /**
     * Returns the units in each group from which the Bayes rule's simulated chance of a correct selection stays at or above a
     * target. At stated means a few units that all survive can be right by the prior alone, where more do worse. So the search
     * starts where the data alone would reach the target, and works down to the first size that misses it. It bisects on common
     * random numbers, so it is as uncertain as that chance.
     */
    public long fewestUnits(double target, Simulation simulation) {
        Require.probability("target", target);
        long most = mostUnits(simulation);
        long enough = means.isEmpty() ? 1 : Math.min((long) unitsWithoutPrior(target), most / 8);
        for (double chance = chance(enough, simulation); chance < target; chance = chance(enough, simulation)) {
            Require.that(
                    2 * enough <= most / 8,
                    "{target} %s is out of reach: %s units in each group give %s, and more would take too long to simulate;"
                            + " lower the target or the replications, or test for longer",
                    target,
                    enough,
                    Numbers.rounded(chance, 4));
            enough *= 2;
        }
        while (enough > 1 && chance(2 * enough / 3, simulation) >= target) {
            enough = 2 * enough / 3;
        }
        return Roots.firstWhole(units -> chance(units, simulation) >= target, 2 * enough / 3 + 1, enough);
    }

    private double unitsWithoutPrior(double target) {
        IntToDoubleFunction variance = group -> NormalSize.varianceOfLife(means.get(group), endTime);
        return NormalSize.perGroup(means, rule.goal().sign(), variance, 0, target);
    }

    private double chance(long units, Simulation simulation) {
        return simulation
                .means(1, (random, out) -> {
                    Replication run = new Replication(random, units);
                    out[0] = run.gap(run.bayesChoice()) == 0 ? 1 : 0;
                })
                .get(0)
                .value();
    }

    private long mostUnits(Simulation simulation) {
        // Under the default prior, a group without failures has that prior's tail, whose moments exist or not whatever
        // M is.
        List<LifetimeBelief> tails =
                priors.isEmpty() ? Collections.nCopies(names.size(), DefaultPrior.tail(1)) : priors;
        rule.check(names, tails.stream().map(LifetimeBelief::distribution).toList());
        double overhead = workOfChoice();
        double most = MAX_WORK / names.size() / (double) simulation.replications() - overhead;
        Require.that(
                most >= 100,
                "{replications} must be at most %s for %s groups under the %s loss, but is %s",
                Math.floor(MAX_WORK / names.size() / (overhead + 100)),
                names.size(),
                rule.loss(),
                simulation.replications());
        return (long) Math.min(most, 1e7);
    }

    /** Returns the work of the Bayes choice for each group, counted in lifetimes drawn. */
    private double workOfChoice() {
        if (rule.loss().isNested()) {
            return 300_000;
        }
        return rule.loss().equals(Loss.LINEAR) ? 200 : 5000;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectionPlan that
                && names.equals(that.names)
                && priors.equals(that.priors)
                && Double.compare(endTime, that.endTime) == 0
                && means.equals(that.means)
                && rule.equals(that.rule)
                && Double.compare(subsetConfidence, that.subsetConfidence) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(names, priors, endTime, means, rule, subsetConfidence);
    }

    @Override
    public String toString() {
        return "SelectionPlan[groups=" + Groups.brief(names) + ", endTime=" + Numbers.exact(endTime) + ", means="
                + (means.isEmpty() ? "from the priors" : Groups.brief(means)) + ", rule=" + rule + "]";
    }

    /** One simulated test. Each group draws from its own stream, so tests of different sizes stay alike. */
    private final class Replication {
        final double[] truth = new double[names.size()];
        final List<Lifetimes> data = new ArrayList<>();
        final double tieBreak;

        Replication(RandomGenerator random, long units) {
            long seed = random.nextLong();
            tieBreak = random.nextDouble();
            for (int i = 0; i < truth.length; i++) {
                RandomGenerator stream = Simulation.stream(seed, i);
                double mean = means.isEmpty() ? priors.get(i).distribution().draw(stream) : means.get(i);
                truth[i] = rule.goal().sign() * mean;
                Lifetimes.Builder sample = Lifetimes.builder();
                long running = units;
                double time = mean * stream.nextExponential() / (double) running;
                while (time < endTime) {
                    sample.failed(time, 1);
                    time = --running == 0 ? endTime : time + mean * stream.nextExponential() / (double) running;
                }
                data.add(sample.survived(endTime, running).build());
            }
        }

        List<Distribution> posteriors() {
            if (priors.isEmpty()) {
                return data.stream().map(LifeModel.byDefault(data)::meanLife).toList();
            }
            return IntStream.range(0, truth.length)
                    .mapToObj(i -> priors.get(i).update(data.get(i).statistic()).distribution())
                    .toList();
        }

        int[] bayesChoice() {
            if (priors.isEmpty() && data.stream().allMatch(group -> group.failures() == 0)) {
                return IntStream.range(0, truth.length).toArray();
            }
            MaximumQuadrature quadrature = rule.quadrature(posteriors());
            return rule.choice(quadrature, () -> rule.expectedLosses(quadrature));
        }

        /** How far the group drawn from those tied falls short of the best. */
        double gap(int[] tied) {
            double best = Arrays.stream(truth).max().orElseThrow();
            double chosen = truth[tied[(int) (tieBreak * tied.length)]];
            return chosen == best ? 0 : best - chosen;
        }
    }
}
