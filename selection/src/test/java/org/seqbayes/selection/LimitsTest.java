package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.seqbayes.selection.Samples.CENSORED;
import static org.seqbayes.selection.Samples.named;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

/** What selection refuses, and where its limits lie. */
class LimitsTest {
    private static final LifetimeBelief PRIOR = Priors.inverseGamma(3, 2);
    private static final SelectionPlan PLAN = SelectionPlan.of(named(PRIOR, PRIOR), 1);

    private static void assertRefused(String words, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    }

    @Test
    void plansRefuseBadValues() {
        assertRefused("means", () -> PLAN.withMeans(List.of(1.0, 0.0)));
        assertRefused("confidence", () -> PLAN.withSubsetConfidence(0.5));
        assertRefused("confidence", () -> ClassicalChoices.of(CENSORED, Goal.LARGEST, 0.1));
        assertRefused("needs over 100000000 failures", () -> IndifferenceZone.of(2, 1.0001, 0.99));
        assertRefused(
                "group '2' has an infinite mean",
                () -> SelectionPlan.of(named(PRIOR, Priors.inverseGamma(1, 1)), 1)
                        .characteristics(1, Simulation.of(2)));
    }

    /** A replication costs each group its units and an overhead of 200, 5,000 or 300,000, of 4e9 in all. */
    @ParameterizedTest
    @CsvSource({"0,6666666,199800", "1,392156,195000", "2,6664,1700000"})
    void simulationsAreLimitedByTheirWork(int loss, long replications, long units) {
        SelectionPlan plan = PLAN.withRule(
                BayesRule.of(List.of(Loss.LINEAR, Loss.ZERO_ONE, Loss.SQUARED).get(loss)));
        assertRefused(
                "replications must be at most " + replications + " for 2 groups under the "
                        + List.of("linear", "zero-one", "squared").get(loss) + " loss",
                () -> plan.characteristics(1, Simulation.of(replications + 1)));
        assertRefused("units must be from 1", () -> plan.characteristics(1000, Simulation.of(replications)));
        assertRefused(
                "units must be from 1 to " + units + ",",
                () -> plan.characteristics(units + 1, Simulation.of(loss == 2 ? 1000 : 10_000)));
    }

    @Test
    void aTargetThatNoSizeReachesIsRefused() {
        assertRefused(
                "target 0.9 is out of reach: 1048576 units",
                () -> SelectionPlan.of(named(PRIOR, PRIOR), 1e-12).fewestUnits(0.9, Simulation.of(40)));
    }

    @Test
    void onlyNestedIntegralsHaveTheLowerLimitOnGroups() {
        List<String> names = IntStream.range(0, 1001).mapToObj(i -> "g" + i).toList();
        List<Distribution> posteriors = Collections.nCopies(1001, PRIOR.distribution());
        assertThatNoException().isThrownBy(() -> BayesRule.of(Loss.LINEAR).check(names, posteriors));
        assertThatNoException().isThrownBy(() -> BayesRule.of(Loss.ZERO_ONE).check(names, posteriors));
        assertRefused(
                "groups under the squared loss must be from 2 to 1000",
                () -> BayesRule.of(Loss.SQUARED).check(names, posteriors));
    }

    @Test
    void modelsRefuseWhatTheyCannotIntegrate() {
        Distribution counts = Priors.beta(1, 1).sampling(0.5, 3);
        assertRefused("must be continuous", () -> BayesRule.of(Loss.LINEAR).probabilitiesBest(List.of(counts, counts)));
        // The 45th power of the age overflows, but the posterior is found on a log scale.
        assertThat(LifeModel.weibull(45, PRIOR)
                        .meanLife(Lifetimes.ofFailures(1e7))
                        .quantile(0.5))
                .isBetween(0.9e7, 1e7);
        assertRefused(
                "is 0 wherever it was tried", () -> LifeModel.exponential(mean -> Double.NEGATIVE_INFINITY, 1, 2));
        assertRefused("log density", () -> LifeModel.exponential(mean -> Double.POSITIVE_INFINITY, 1, 2));
        assertRefused("fewer than 40 peaks", () -> LifeModel.exponential(mean -> 9 * Math.sin(mean), 1, 400));
        assertRefused("the steep loss", () -> Loss.of("steep", gap -> gap < 1e24 ? gap : 0));
        assertThat(Loss.SQUARED.name()).isEqualTo("squared");
    }
}
