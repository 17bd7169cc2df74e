package org.seqbayes.validation.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.LifeModel;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;

class GuptaLiangTest extends Cases {
    private static final List<Loss> LOSSES = List.of(Loss.LINEAR, Loss.ZERO_ONE, Loss.SQUARED);

    /** Conjugate or not, since the paper allows any prior. */
    private static LifeModel model(RandomGenerator random) {
        double scale = between(random, 0.3, 3);
        return random.nextInt(4) > 0
                ? LifeModel.exponential(Priors.inverseGamma(between(random, 1.5, 6), scale))
                : LifeModel.exponential(mean -> -mean / scale, 0.01, 50);
    }

    private static Distribution posterior(LifeModel model, int failures, double time) {
        return model.meanLife(
                Lifetimes.builder().failed(0, failures).survived(time, 1).build());
    }

    @Property(seed = "31", tries = 40)
    void lemmas31And41OrderThePosteriors(@ForAll("random") RandomGenerator random) {
        LifeModel model = model(random);
        int failures = random.nextInt(10);
        double time = between(random, 0.5, 20);
        Distribution base = posterior(model, failures, time);
        Distribution longer = posterior(model, failures, time * between(random, 1.01, 2));
        Distribution worse = posterior(model, failures + 1 + random.nextInt(3), time);
        double low = between(random, 0.2, 2);
        double high = low * between(random, 1.01, 5);
        assertThat(longer.logDensity(high) - base.logDensity(high))
                .isGreaterThan(longer.logDensity(low) - base.logDensity(low));
        assertThat(worse.logDensity(high) - base.logDensity(high))
                .isLessThan(worse.logDensity(low) - base.logDensity(low));
        assertThat(base.mean()).isStrictlyBetween(worse.mean(), longer.mean());
    }

    @Property(seed = "32", tries = 45)
    void lemma32AndTheorem31HoldWhereTheyDo(@ForAll("random") RandomGenerator random) {
        Loss loss = LOSSES.get(random.nextInt(3));
        Map<String, LifetimeBelief> before =
                groups(3, i -> Priors.inverseGamma(between(random, 3, 30), between(random, 8, 30)));
        Map<String, LifetimeBelief> after = new LinkedHashMap<>(before);
        boolean better = random.nextBoolean();
        after.put(
                "g0",
                before.get("g0")
                        .update(
                                better
                                        ? new Statistic(0, between(random, 0.1, 20))
                                        : new Statistic(1 + random.nextInt(5), 0)));
        Selection worst = BayesRule.of(loss).select(better ? before : after);
        Selection best = BayesRule.of(loss).select(better ? after : before);
        assertThat(best.group("g0").expectedLoss().value())
                .isLessThanOrEqualTo(worst.group("g0").expectedLoss().value() + 1e-7);
        assertThat(best.group("g1").expectedLoss().value())
                .isGreaterThanOrEqualTo(worst.group("g1").expectedLoss().value() - 1e-7);
        if (worst.selected().contains("g0")) {
            assertThat(best.selected()).containsExactly("g0");
        }
        if (loss.equals(Loss.LINEAR) && best.selected().contains("g1")) {
            assertThat(worst.selected()).contains("g1");
        }
    }

    @Example
    void theorem31FailsForAnotherGroupsDataUnderZeroOneLoss() {
        for (double scale : new double[] {150, 170}) {
            List<LifetimeBelief> beliefs =
                    List.of(Priors.inverseGamma(12, 44), Priors.inverseGamma(50, 190), Priors.inverseGamma(50, scale));
            Selection selection = BayesRule.of(Loss.ZERO_ONE).select(groups(3, beliefs::get));
            assertThat(selection.selected()).containsExactly(scale == 150 ? "g1" : "g0");
            assertThat(selection.group("g0").probabilityBest().value())
                    .isCloseTo(scale == 150 ? 0.4676 : 0.4362, within(5e-5));
        }
    }

    @Property(seed = "41", tries = 40)
    void theorems41And42TheEarlyRuleIsTheBayesRule(@ForAll("random") RandomGenerator random) {
        double end = between(random, 0.3, 6);
        Map<String, Lifetimes> data =
                groups(2 + random.nextInt(3), i -> sample(lives(random), 1).censoredAt(end));
        Map<String, LifeModel> models = groups(data.size(), i -> model(random));
        List<String> full = BayesRule.of(Loss.LINEAR).select(data, models).selected();
        EarlyRule rule = EarlyRule.of(models, end);
        assertThat(rule.replay(data).contenders()).isEqualTo(full);
        assertThat(rule.replay(data, end * random.nextDouble()).contenders()).containsAll(full);
    }
}
