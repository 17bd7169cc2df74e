package org.seqbayes.validation.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.allocation.analysis.NextBatch;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;

/**
 * A part with a prior on its life, in series with a pump of mean 0.9. Where scale^shape is inverse-gamma(1, b), its p-quantile is
 * −b/ln p; after r failures in a total T of time^shape, the mean reliability at t is (1 + t^shape/(b + T))^−(1 + r).
 */
class PartLivesTest {
    private static final double MISSION = 300;
    private static final double SCALE = 1000;

    /** A part's reliability is tabulated, to about this accuracy. */
    private static final double TOLERANCE = 1e-5;

    /** Returns the prior on the mean life under which scale^shape is inverse-gamma(1, SCALE^shape). */
    private static Prior prior(double shape, double meanOverScale) {
        return Prior.ofLife(quantile(0.5, shape, meanOverScale), quantile(0.05, shape, meanOverScale));
    }

    private static Percentile quantile(double level, double shape, double meanOverScale) {
        return new Percentile(meanOverScale * SCALE / Math.pow(-Math.log(level), 1 / shape), level);
    }

    private static AllocationAnalysis system(Prior fan) {
        return AllocationAnalysis.create()
                .withPrior("pump", Priors.beta(9, 1))
                .withPrior("fan", fan)
                .withMission(MISSION)
                .withBudget(20);
    }

    private static double reliability(Map<String, Lifetimes> lives) {
        return system(prior(2, Math.sqrt(Math.PI) / 2))
                .withLives(LifeDataAnalysis.of(DataSource.ofLifetimes(lives)).withShape(2))
                .next()
                .system()
                .mean()
                .value();
    }

    @Test
    void withNoModelTheLivesAreExponential() {
        assertThat(system(prior(1, 1)).next().system().mean().value()).isCloseTo(0.9 / 1.3, within(TOLERANCE));
    }

    @Test
    void aPartThatIsNotYetTestedFollowsTheModel() {
        assertThat(reliability(Map.of())).isCloseTo(0.9 / 1.09, within(TOLERANCE));
    }

    @Test
    void thePriorIsOnTheMeanLifeAndNotOnAPowerOfTheScale() {
        double total = SCALE * SCALE + 600 * 600 + 800 * 800;
        assertThat(reliability(Map.of("fan", Lifetimes.ofFailures(600, 800))))
                .isCloseTo(0.9 * Math.pow(1 + MISSION * MISSION / total, -3), within(TOLERANCE));
    }

    private static AllocationAnalysis required(Prior fan, double reliability, double... lives) {
        return system(fan)
                .withPrior("pump", Priors.beta(500, 1))
                .withLives(LifeDataAnalysis.of(DataSource.ofLifetimes(Map.of("fan", Lifetimes.ofFailures(lives))))
                        .withModel(LifeDistribution.EXPONENTIAL))
                .withBudget(100)
                .withReliability(reliability);
    }

    @Test
    void livesThatContradictTheirPriorBarTheVerdict() {
        Prior firm = Prior.of(Priors.inverseGamma(10, 200_000));
        assertThat(required(firm, 0.9, 9000, 15_000, 31_000).next().reason()).isEqualTo(NextBatch.Reason.SHOWN);
        NextBatch early = required(firm, 0.9, 120, 300, 410, 650).next();
        assertThat(early.requirement().orElseThrow().probability().value()).isGreaterThan(0.99);
        assertThat(early.reason()).isEqualTo(NextBatch.Reason.MORE_TESTS);
    }

    /** Sixty lives at the quantiles of an exponential of mean 1000 put the reliability near 0.74. */
    @Test
    void livesCanPutARequirementOutOfReach() {
        double[] lives = IntStream.range(0, 60)
                .mapToDouble(unit -> -1000 * Math.log((unit + 0.5) / 60))
                .toArray();
        Prior vague = Prior.ofLife(new Percentile(20_000, 0.5), new Percentile(1000, 0.05));
        assertThat(required(vague, 0.95, lives).next().reason()).isEqualTo(NextBatch.Reason.OUT_OF_REACH);
    }

    @Test
    void aBetaPriorOnAPartWithLifetimesDrawsAWarning() {
        assertThat(required(Prior.of(Priors.beta(1, 1000)), 0.5, 800, 1900)
                        .next()
                        .warnings()
                        .toString())
                .contains("Part 'fan' has lifetimes, so its prior");
    }

    @Test
    void aPlanUnderAnUnknownShapeIsApproximate() {
        LifeDataAnalysis none = LifeDataAnalysis.of(DataSource.ofLifetimes(Map.of()));
        AllocationAnalysis plan =
                system(prior(1, 1)).withDesign("equal").withSimulation(SimulationOptions.DEFAULT.withReplications(200));
        assertThat(plan.withLives(none.withShape(2)).compare().warnings().toString())
                .doesNotContain("valued as if");
        assertThat(plan.withLives(none.withShapePrior(Prior.parse("uniform:1,3")))
                        .compare()
                        .warnings()
                        .toString())
                .contains("the risks are approximate");
    }

    @Test
    void anUnknownShapeNeedsLifetimesOrAPrior() {
        LifeDataAnalysis none =
                LifeDataAnalysis.of(DataSource.ofLifetimes(Map.of())).withModel(LifeDistribution.WEIBULL);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system(prior(1, 1)).withLives(none).next())
                .withMessageContaining("part 'fan' has no lifetimes to show a shape");
    }
}
