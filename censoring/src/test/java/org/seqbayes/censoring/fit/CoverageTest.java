package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/** How often the one-sided 95 % limits on B10 hold, among simulated tests with two failures or more. */
class CoverageTest {
    private static final LifeEstimand B10 = new LifeEstimand.Percentile(10);

    record Coverage(double lower, double upper, double tests) {
        /** Both must be from 92 % to 98 %, give or take two standard errors. */
        void assertNearTheLevel() {
            double allowed = 2 * Math.sqrt(0.95 * 0.05 / tests);
            assertThat(List.of(lower, upper)).as("%s", this).allMatch(held -> Math.abs(held - 0.95) <= 0.03 + allowed);
        }
    }

    /** The true shape is 2, and the true log-sd 0.5. */
    static Coverage coverage(LifeDistribution family, TestDesign design, int tests) {
        LifetimeModel model = family.model();
        Distribution lives =
                model.withShape(family == LifeDistribution.LOGNORMAL ? 0.5 : 2).at(1);
        double truth = lives.quantile(0.1);
        List<Figure> means = Simulation.of(tests).withSeed(18).means(3, (random, out) -> {
            Inspections data = design.simulate(lives, random);
            if (data.failures() >= 2) {
                LifeLikelihood likelihood = new LifeLikelihood(model, data);
                LifePosterior posterior = LifePosterior.ofLot(
                        likelihood,
                        ShapePrior.forOneLot(likelihood, ShapePrior.endingOf(data)),
                        ScalePrior.flat(),
                        1e-3);
                out[0] = posterior.quantile(0, B10, 0.05) <= truth ? 1 : 0;
                out[1] = posterior.quantile(0, B10, 0.95) >= truth ? 1 : 0;
                out[2] = 1;
            }
        });
        double fitted = means.get(2).value();
        return new Coverage(means.get(0).value() / fitted, means.get(1).value() / fitted, fitted * tests);
    }

    /** Under a flat prior on the shape, the lower limit fails the first of these and the upper limit the second. */
    @ParameterizedTest
    @CsvSource({"FEW_OF_THOUSANDS, 1000", "LATE_AND_BRIEF, 300", "TYPE_II, 300"})
    void weibullLimitsHold(TestDesign design, int tests) {
        coverage(LifeDistribution.WEIBULL, design, tests).assertNearTheLevel();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"LOGNORMAL, LATE_TO_FAILURE", "LOGNORMAL, FEW_INSPECTED", "GAMMA, FEW_OF_THOUSANDS"})
    void theLimitsOfOtherModelsHold(LifeDistribution family, TestDesign design) {
        coverage(family, design, 300).assertNearTheLevel();
    }

    /** Prints a row of the guide's table. All rows take several minutes. */
    @EnabledIfSystemProperty(named = "coverage.tests", matches = "[0-9]+")
    @ParameterizedTest
    @EnumSource
    void limitsHoldUnderEveryModel(TestDesign design) {
        for (LifeDistribution family :
                List.of(LifeDistribution.WEIBULL, LifeDistribution.LOGNORMAL, LifeDistribution.GAMMA)) {
            Coverage held = coverage(family, design, Integer.getInteger("coverage.tests"));
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: %.1f / %.1f of %.0f%n",
                    design,
                    family,
                    100 * held.lower,
                    100 * held.upper,
                    held.tests);
            if (design != TestDesign.ENTERED_AFTER_B10) {
                held.assertNearTheLevel();
            }
        }
    }
}
