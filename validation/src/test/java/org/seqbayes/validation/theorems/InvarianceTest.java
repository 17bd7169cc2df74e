package org.seqbayes.validation.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.SequentialPlan;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedFit;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Priors;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.LifeModel;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.ModelCheck;
import org.seqbayes.selection.race.Entrant;
import org.seqbayes.selection.race.Race;

/** Relabelling groups, reordering rows and changing the time unit change nothing. */
class InvarianceTest extends Cases {
    private static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    /** Every procedure's figures on three groups' lives, for the middle group, in the original unit. */
    private static double[] figures(List<List<Double>> lives, double unit) {
        Map<String, Lifetimes> data = groups(3, i -> sample(lives.get(i), unit).censoredAt(2 * unit));
        Map<String, LifeModel> models = groups(3, i -> LifeModel.exponential(Priors.inverseGamma(2, unit)));
        var middle = BayesRule.of(Loss.LINEAR).select(data, models).group("g1");
        Map<String, Lifetimes> log = groups(
                3, i -> sample(lives.get(i).stream().map(life -> life + 0.1).toList(), unit));
        Race race = Race.of(
                        IntStream.range(0, 3)
                                .mapToObj(i -> Entrant.of("g" + i, 9).withGuarantee(0.1 * unit))
                                .toList(),
                        3,
                        0.7)
                .withRateGap(1 / unit);
        MaskedLifetimes.Builder builder = MaskedLifetimes.builder(List.of("g0", "g1", "g2"));
        IntStream.range(0, 3)
                .forEach(i -> lives.get(i)
                        .forEach(life -> builder.failed(life * unit, life > 1.5 ? List.of() : List.of("g" + i), 1)));
        MaskedLifetimes masked = builder.failed(unit, List.of("g1"), 1).build();
        return new double[] {
            middle.probabilityBest().value(),
            middle.expectedLoss().value() / unit,
            EarlyRule.of(models, 2 * unit).replay(data).decidedAt().orElseThrow() / unit,
            ModelCheck.of(data.values()).map(ModelCheck::weibullShape).orElse(0.0),
            race.decide(log, 9 * unit).endedAt().orElse(0) / unit,
            MaskedEstimator.series()
                    .at(masked, List.of(0.7 * unit))
                    .get(0)
                    .groups()
                    .get(1)
                    .upper(),
            MaskedFit.exponential(masked)
                            .components()
                            .get(1)
                            .rate()
                            .orElseThrow()
                            .value()
                    * unit
        };
    }

    @Property(seed = "7", tries = 60)
    void proceduresOnData(@ForAll("random") RandomGenerator random) {
        List<List<Double>> lives = List.of(lives(random), lives(random), lives(random));
        assertThat(figures(
                        reversed(lives).stream().map(InvarianceTest::reversed).toList(), between(random, 1e-7, 1e9)))
                .containsExactly(figures(lives, 1), within(1e-6));
    }

    @Property(seed = "8", tries = 8)
    void lifeTestPlans(@ForAll("random") RandomGenerator random) {
        double unit = between(random, 1e-7, 1e9);
        Requirement plain =
                new Requirement(between(random, 2, 5), 1, between(random, 0.05, 0.3), between(random, 0.05, 0.3));
        Requirement scaled = new Requirement(plain.goodLife() * unit, unit, plain.producerRisk(), plain.consumerRisk());
        assertThat(FixedPlan.fewestUnits(scaled, 0.3 * unit, false, 1)
                        .best()
                        .test()
                        .rig())
                .isEqualTo(FixedPlan.fewestUnits(plain, 0.3, false, 1)
                        .best()
                        .test()
                        .rig());
        double cap = SequentialPlan.defaultMaxTotalTime(plain);
        assertThat(SequentialPlan.shortest(scaled, cap * unit).meanExpectedTotalTime() / unit)
                .isCloseTo(SequentialPlan.shortest(plain, cap).meanExpectedTotalTime(), withinPercentage(1e-3));
    }

    /** The published designs are left out: their floor favours the second component. */
    @Property(seed = "9", tries = 20)
    void allocation(@ForAll("random") RandomGenerator random) {
        List<Component> components = IntStream.range(0, 2)
                .mapToObj(i -> new Component(
                        "g" + i,
                        Priors.beta(between(random, 0.2, 20), between(random, 0.2, 20)),
                        1 + random.nextInt(2)))
                .toList();
        int budget = random.nextInt(45);
        Evaluator evaluator = Evaluator.of(SIMULATION);
        for (Design design : List.of(Designs.fixed(), Designs.sequential(), Designs.optimal())) {
            assertThat(evaluator
                            .risk(Problem.of(reversed(components), budget), design)
                            .value())
                    .isCloseTo(
                            evaluator
                                    .risk(Problem.of(components, budget), design)
                                    .value(),
                            withinPercentage(1e-9));
        }
    }
}
