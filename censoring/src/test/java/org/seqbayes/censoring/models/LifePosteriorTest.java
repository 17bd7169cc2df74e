package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.models.Values.assertDistinctValues;
import static org.seqbayes.censoring.models.Values.assertRelative;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;

/** The posterior beside closed forms, and beside a plain sum over a grid of shapes and mean lives. */
class LifePosteriorTest {
    private static final List<Lifetimes> LIVES = List.of(
            Lifetimes.builder().failed(2, 1).failed(4, 2).survived(5, 4).build(),
            Lifetimes.ofFailures(1, 3),
            Lifetimes.builder().survived(2, 3).build(),
            Lifetimes.ofFailures());
    private static final List<LifeLikelihood> GROUPS = ShapeTest.weibull(LIVES);
    private static final ShapePrior FLAT = ShapePrior.flat(LifetimeModels.WEIBULL);
    private static final List<ScalePrior> PRIORS =
            Collections.nCopies(4, new ConjugatePrior(Priors.inverseGamma(3, 18)));
    private static final Inspections MIXED = Inspections.builder()
            .failed(3, 2)
            .failed(7, 1)
            .survived(10, 3)
            .entered(2, 2)
            .failedBetween(0, 4, 2)
            .failedBetween(1, 5, 3)
            .failedBetween(8, 9, 2)
            .build();

    /** Returns the log of β^d·Πt^β/(b + Σt^β)^(a + d) over the groups, or without a prior that of b = a = 0 over β^(d/n). */
    private static double evidence(double shape, double a, double b) {
        double sum = 0;
        for (Lifetimes group : LIVES) {
            double failures = (double) group.failures();
            double total = b;
            for (Lifetimes.Entry entry : group.entries()) {
                sum += (double) entry.failures() * (Math.log(shape) + shape * Math.log(entry.time()));
                total += (double) (entry.failures() + entry.survivors()) * Math.pow(entry.time(), shape);
            }
            if (a + failures > 0) {
                sum -= (a + failures) * Math.log(total)
                        + (a > 0 ? 0 : failures / (double) group.units() * Math.log(shape));
            }
        }
        return sum;
    }

    private static double logOdds(LifePosterior posterior) {
        return Math.log(
                posterior.shape().density(Math.log(2)) / posterior.shape().density(Math.log(0.7)));
    }

    @Test
    void theEvidenceForACommonShapeHasItsClosedForm() {
        assertRelative(
                logOdds(LifePosterior.ofGroups(GROUPS, FLAT, PRIORS, 1)),
                evidence(2, 3, 18) - evidence(0.7, 3, 18),
                1e-8);
        assertRelative(
                logOdds(LifePosterior.ofGroups(GROUPS, FLAT, List.of(), 1)),
                evidence(2, 0, 0) - evidence(0.7, 0, 0),
                1e-8);
    }

    @Test
    void atAKnownShapeEachGroupHasItsOwnClosedForm() {
        LifePosterior.GivenShape stated =
                LifePosterior.ofGroups(GROUPS, ShapePrior.known(1), PRIORS, 1).atMeanShape();
        assertRelative(stated.meanLife(2).mean(), 24.0 / 2, 1e-8);
        assertRelative(stated.meanLife(3).mean(), 18.0 / 2, 1e-8);
        LifePosterior.GivenShape usual = LifePosterior.ofGroups(GROUPS, ShapePrior.known(1), List.of(), 1)
                .atMeanShape();
        assertRelative(usual.meanLife(3).mean(), 40.0 / 5, 1e-8);
        assertRelative(
                usual.meanLife(1).mean(),
                new DefaultPrior(Math.log(8)).meanLife(1, new Statistic(2, 4)).mean(),
                1e-8);
        assertRelative(usual.likelihood(0).onClock(Math.log(10)).total(), 3, 1e-12);
    }

    @Test
    void theRangeStartsAQuarterAboveTheShapesWithoutTheMomentNeeded() {
        LifePosterior first = LifePosterior.ofGroups(GROUPS, FLAT, PRIORS, 1);
        assertRelative(first.shape().lowest(), 1.25 / 3, 1e-12);
        assertThat(first.marginal(3, LifeEstimand.mean()).variance()).isInfinite();
        assertRelative(LifePosterior.ofGroups(GROUPS, FLAT, PRIORS, 2).shape().lowest(), 2.5 / 3, 1e-12);
        List<ScalePrior> slight = Collections.nCopies(4, new ConjugatePrior(Priors.inverseGamma(0.05, 1)));
        assertRefused(() -> LifePosterior.ofGroups(GROUPS, FLAT, slight, 1), "is 0.05, too little");
        assertDistinctValues(() -> List.of(
                LifePosterior.ofGroups(GROUPS, FLAT, PRIORS, 1),
                LifePosterior.ofGroups(GROUPS, FLAT, PRIORS, 2),
                LifePosterior.ofGroups(GROUPS, FLAT, List.of(), 1)));
    }

    @Test
    void aGroupThatWasNeverSeenWorkingSaysNothingOfTheShape() {
        LifeLikelihood dead = new LifeLikelihood(
                LifetimeModels.WEIBULL,
                Inspections.builder().failedBetween(0, 2, 3).build());
        assertRelative(
                logOdds(LifePosterior.ofGroups(List.of(dead, GROUPS.get(0)), FLAT, List.of(), 0)),
                logOdds(LifePosterior.ofGroups(GROUPS.subList(0, 1), FLAT, List.of(), 0)),
                1e-12);
        assertRefused(() -> LifePosterior.ofGroups(List.of(dead), FLAT, List.of(), 0), "no time on test");
    }

    /** With no failure the data say nothing of the shape, so its quantiles are the prior's. */
    @Test
    void withoutAFailureTheShapeKeepsItsPrior() {
        LifetimeModel lognormal = LifetimeModel.named("lognormal");
        LifeLikelihood none = new LifeLikelihood(
                lognormal, Inspections.builder().survived(5, 2).build());
        LifePosterior stated =
                LifePosterior.ofLot(none, ShapePrior.of(lognormal, Prior.parse("uniform:1,3")), ScalePrior.flat());
        assertThat(stated.shape().quantile(0.25)).isCloseTo(1.5, within(1e-5));
        assertThat(stated.hingesOnRange()).isFalse();
        assertThat(LifePosterior.ofLot(none, ShapePrior.flat(lognormal), ScalePrior.flat())
                        .hingesOnRange())
                .isTrue();
    }

    /** The grid is in the logarithms of the shape and of B10, with a node midway between cells at the limit. Its error is about 1e-4. */
    @ParameterizedTest
    @ValueSource(strings = {"weibull", "lognormal", "gamma"})
    void aLimitOnB10HasItsProbabilityOnAGrid(String name) {
        LifetimeModel model = LifetimeModel.named(name);
        LifeLikelihood lot = new LifeLikelihood(model, MIXED);
        LifePosterior posterior =
                LifePosterior.ofLot(lot, ShapePrior.of(model, Prior.parse("log-uniform:0.5,4")), ScalePrior.flat());
        LifeEstimand b10 = new LifeEstimand.Percentile(10);
        double limit = posterior.quantile(0, b10, 0.2);
        double below = 0;
        double all = 0;
        for (int row = 0; row < 120; row++) {
            LifetimeModel given = model.withShape(0.5 * Math.pow(8, (row + 0.5) / 120));
            Likelihood likelihood = lot.at(LifeLaw.of(given));
            double atLimit = Math.log(limit / given.at(1).quantile(0.1));
            for (int column = -700; column < 400; column++) {
                double weight = Math.exp(likelihood.logAt(atLimit + 0.02 * (column + 0.5)));
                below += column < 0 ? weight : 0;
                all += weight;
            }
        }
        assertThat(below / all).isCloseTo(0.2, within(3e-4));
        assertThat(posterior.marginal(0, b10).cdf(limit)).isCloseTo(0.2, within(1e-6));
        assertThat(posterior.quantile(0, new LifeEstimand.Reliability(limit), 0.2))
                .isCloseTo(0.9, within(1e-6));
    }
}
