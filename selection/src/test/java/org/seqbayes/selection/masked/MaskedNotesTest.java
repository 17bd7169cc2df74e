package org.seqbayes.selection.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertDistinctValues;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.lines;
import static org.seqbayes.selection.Checks.warnings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedFit;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Snapshot;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.support.Notes;

class MaskedNotesTest {
    private static final MaskedLifetimes LIVES = MaskedLifetimes.builder(List.of("pump", "seal"))
            .failed(1, List.of("pump"), 2)
            .failed(4, List.of("seal"), 6)
            .failed(8, List.of("pump", "seal"), 1)
            .survived(10, List.of(), 20)
            .build();

    private static MaskedAnalysis analysis(MaskedLifetimes data, MaskedAnalysis.Scheme scheme) {
        return MaskedAnalysis.of(DataSource.ofMasked(data), scheme)
                .withAt(List.of(9.0))
                .withSimulation(SimulationOptions.DEFAULT.withReplications(50));
    }

    private static MaskedAnalysis series(MaskedLifetimes data) {
        return analysis(data, MaskedAnalysis.Scheme.SERIES);
    }

    private static MaskedFit.Component part(String name, MaskedFit.Status status, String... inseparableFrom) {
        return new MaskedFit.Component(
                name, status, Optional.empty(), Optional.empty(), Optional.empty(), List.of(inseparableFrom));
    }

    private static MaskedFit.Component weibull(String name, double shape, double scale) {
        return new MaskedFit.Component(
                name,
                MaskedFit.Status.ESTIMATED,
                Optional.empty(),
                Optional.of(new MaskedFit.Parameter(shape, 1)),
                Optional.of(new MaskedFit.Parameter(scale, 1)),
                List.of());
    }

    private static MaskedFit fit(MaskedFit.Component... parts) {
        return new MaskedFit(List.of(parts), OptionalDouble.empty());
    }

    @Test
    void eachSchemeNamesItsLimits() {
        MaskedResult series = series(LIVES).withConfidence(0.8).run();
        assertThat(assumptions(series))
                .contains("9 failures and 20 survivors", "80 % beta-product limits", "their limits do not overlap");
        assertThat(series.data()).isEqualTo(LIVES);
        assertThat(series.model()).isEmpty();
        assertThat(series.warnings()).isEmpty();
        assertThat(series).hasToString("Choices among pump and seal at 1 time");
        MaskedAnalysis samples = analysis(LIVES, MaskedAnalysis.Scheme.SAMPLES);
        assertThat(assumptions(samples.run())).contains("95 % Wilson limits", "moved out from the centre");
        assertThat(assumptions(
                        samples.withInterval(MaskedEstimator.Interval.WALD).run()))
                .contains("95 % Wald limits");
        assertDistinctValues(() -> List.of(samples.run(), series(LIVES).run()));
    }

    @Test
    void reliabilitiesAreOneForAllOrOneForEachTime() {
        MaskedAnalysis two = series(LIVES).withAt(List.of(2.0, 9.0));
        assertThat(two.withReliability(List.of(0.9, 0.7)).run().reliabilities()).containsExactly(0.9, 0.7);
        assertThat(two.run().reliabilities()).isEmpty();
        assertRefused("but is 1.5", two.withReliability(List.of(1.5))::run);
        assertThat(series(LIVES).withAt(List.of()).run().choices())
                .extracting(choice -> choice.snapshot().time())
                .containsExactly(1.0, 4.0, 8.0);
    }

    @Test
    void limitsInsideTheMaskingBoundsAreWarnedOf() {
        MaskedLifetimes hidden = MaskedLifetimes.builder(List.of("a", "b"))
                .failed(1, List.of("a", "b"), 500)
                .failed(20, List.of("a"), 250)
                .failed(20, List.of("b"), 250)
                .build();
        assertThat(warnings(analysis(hidden, MaskedAnalysis.Scheme.SAMPLES).run()))
                .contains("At 9 some confidence limits lie inside");
    }

    @Test
    void onlyTheExponentialModelHasAPosterior() {
        MaskedResult weibull =
                series(LIVES).withModel(MaskedAnalysis.Model.WEIBULL).run();
        assertThat(weibull.model()).contains(MaskedAnalysis.Model.WEIBULL);
        assertThat(weibull.fit()).contains(MaskedFit.weibull(LIVES));
        assertThat(weibull.posterior()).isEmpty();
        assertThat(assumptions(weibull)).contains("the true cause is always a candidate");
        MaskedResult exponential =
                series(LIVES).withModel(MaskedAnalysis.Model.EXPONENTIAL).run();
        assertThat(exponential.simulation()).contains(Simulation.of(50));
        assertThat(assumptions(exponential)).contains("The prior for each is", "50 replications");
        assertThat(exponential.warnings()).isEmpty();
    }

    @Test
    void wearOutIsWarnedOfUnderTheExponentialModel() {
        MaskedLifetimes worn = MaskedLifetimes.builder(List.of("a", "b"))
                .failed(9, List.of("a"), 10)
                .failed(10, List.of("b"), 10)
                .build();
        assertThat(warnings(
                        series(worn).withModel(MaskedAnalysis.Model.EXPONENTIAL).run()))
                .contains("exponential model is rejected");
    }

    @Test
    void aPriorIsContradictedOnlyIfNoSharingOfMaskedFailuresSuitsIt() {
        // In a time of 1000 the pump has failed from 2 to 40 times, and the seal from 10 to 48.
        MaskedLifetimes data = MaskedLifetimes.builder(List.of("pump", "seal"))
                .failed(20, List.of("pump"), 2)
                .failed(20, List.of("seal"), 10)
                .failed(20, List.of("pump", "seal"), 38)
                .build();
        MaskedAnalysis analysis =
                series(data).withModel(MaskedAnalysis.Model.EXPONENTIAL).withPrior(Priors.gamma(100, 5000));
        assertThat(warnings(analysis.run())).doesNotContain("contradict");
        assertThat(warnings(analysis.withPrior("pump", Priors.gamma(100, 500)).run()))
                .contains("contradict the prior for pump:");
        assertThat(warnings(analysis.withPrior("seal", Priors.gamma(100, 1e6)).run()))
                .contains("contradict the prior for seal:");
    }

    @Test
    void eachPartWithoutAnEstimateHasItsReason() {
        Notes notes = new Notes();
        MaskedNotes.fit(
                notes,
                fit(
                        weibull("a", 1, 1),
                        part("b", MaskedFit.Status.INSEPARABLE, "x"),
                        part("c", MaskedFit.Status.NO_FAILURES),
                        part("d", MaskedFit.Status.UNBOUNDED)));
        assertThat(notes.toList()).hasSize(4);
        assertThat(lines(notes.toList()))
                .contains("cannot tell b from x", "blames no failure on c", "do not settle the parameters of d");
    }

    @Test
    void aFitOrdersThePartsByTheirCumulativeHazards() {
        // The hazards (t/10)² and t/20 cross at 5.
        Optional<MaskedFit> fit = Optional.of(fit(
                weibull("wears", 2, 10),
                weibull("steady", 1, 20),
                part("sound", MaskedFit.Status.NO_FAILURES),
                part("hidden", MaskedFit.Status.NO_FAILURES, "x"),
                part("wild", MaskedFit.Status.UNBOUNDED)));
        assertThat(new FittedOrder(fit, 4.9).aheadOf(List.of("steady"))).containsExactly("wears", "sound");
        assertThat(new FittedOrder(fit, 5.1).aheadOf(List.of("wears"))).containsExactly("steady", "sound");
        assertThat(new FittedOrder(fit, 5 + 1e-9).aheadOf(List.of("wears"))).containsExactly("sound");
        assertThat(new FittedOrder(fit, 5).aheadOf(List.of("sound"))).isEmpty();
        assertThat(new FittedOrder(fit, 5).aheadOf(List.of("wild"))).isEmpty();
    }

    @Test
    void limitsForSamplesAreMovedOutByHalfOfEachMasking() {
        Unreliability low = new Unreliability("low", 0.125, 0.25, 0.0625, 0.25);
        // The maskings are 1/8 and 1/4, so the limits must be more than 3/16 apart.
        for (double apart : new double[] {0.18, 0.1875, 0.19}) {
            Snapshot snapshot = new Snapshot(1, List.of(low, new Unreliability("high", 0.5, 0.75, 0.25 + apart, 0.9)));
            Separation samples =
                    Separation.of(snapshot, MaskedEstimator.samples(MaskedEstimator.Interval.WALD), Optional.empty());
            assertThat(samples.mostReliable().isPresent()).isEqualTo(apart > 0.1875);
            Separation series = Separation.of(snapshot, MaskedEstimator.series(), Optional.empty());
            assertThat(series.beatenBy("low")).containsExactly("high");
            assertThat(series.weakest()).contains("high");
            assertRefused("no part 'mid'", () -> series.beatenBy("mid"));
        }
    }

    @Test
    void nothingIsShownByLimitsWithoutWidthOrOfOnePart() {
        Snapshot snapshot = new Snapshot(
                1,
                List.of(
                        new Unreliability("none", 0, 0, 0, 0),
                        new Unreliability("some", 0.5, 0.5, 0.4, 0.6),
                        new Unreliability("all", 1, 1, 1, 1)));
        assertThat(Separation.of(snapshot, MaskedEstimator.series(), Optional.empty())
                        .moreReliableThan()
                        .values())
                .allMatch(List::isEmpty);
        assertThat(new Separation(Map.of("only", List.of())).mostReliable()).isEmpty();
    }

    private static MaskedAnalysis wald(long failures, long survivors) {
        MaskedLifetimes lot = MaskedLifetimes.builder(List.of("a"))
                .failed(1, List.of("a"), failures)
                .survived(10, List.of("a"), survivors)
                .build();
        return analysis(lot, MaskedAnalysis.Scheme.SAMPLES).withInterval(MaskedEstimator.Interval.WALD);
    }

    /** By the success-run formula, 21 survivors show a reliability of 0.025^(1/21) = 0.84, and no more. */
    @Test
    void waldLimitsWithNoWidthShowNoReliability() {
        MaskedResult flawless = wald(0, 21).run();
        assertThat(flawless.choices().get(0).isGood(0.999)).isFalse();
        assertThat(warnings(flawless)).contains("At 9 Wald's limits for a are too narrow", "withInterval(wilson)");
    }

    @Test
    void waldLimitsAreWarnedOfInSmallSamplesAndNearEitherEnd() {
        assertThat(warnings(wald(1, 20).run())).contains("too narrow");
        assertThat(warnings(wald(20, 1).run())).contains("too narrow");
        assertThat(warnings(wald(3, 7).run())).contains("too narrow");
        assertThat(warnings(wald(10, 100_000).run())).contains("too narrow");
        assertThat(wald(60, 140).run().warnings()).isEmpty();
        assertThat(wald(1, 20)
                        .withInterval(MaskedEstimator.Interval.WILSON)
                        .run()
                        .warnings())
                .isEmpty();
    }
}
