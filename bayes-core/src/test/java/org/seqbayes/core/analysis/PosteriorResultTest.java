package org.seqbayes.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.UnitOfTime;

class PosteriorResultTest {
    /** A file that says what it holds, and in what unit. */
    private record Source(Map<String, Statistic> values, Belief usual) implements StatisticSource {
        @Override
        public String name() {
            return "lots.csv";
        }

        @Override
        public Reading<Map<String, Statistic>> statistics(
                Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
            return new Reading<>(values, List.of(UnitOfTime.HOURS.note()));
        }

        @Override
        public Optional<Belief> usualPrior() {
            return Optional.of(usual);
        }
    }

    private static PosteriorAnalysis lot(Belief usual, double size, double total) {
        return PosteriorAnalysis.of(new Source(Map.of("A", new Statistic(size, total)), usual));
    }

    @Test
    void aGroupHoldsWhatWentInAndWhatCameOut() {
        PosteriorResult result =
                lot(Priors.beta(1, 1), 1, 1).withConfidence(0.5).run();
        PosteriorResult.Group group = result.groups().get(0);
        assertThat(group.prior()).isEqualTo(Priors.beta(1, 1));
        assertThat(group.hasProperPrior()).isTrue();
        assertThat(group.data()).isEqualTo(new Statistic(1, 1));
        assertThat(group.logMarginalLikelihood().orElseThrow()).isCloseTo(Math.log(0.5), within(1e-14));
        assertThat(result.confidence()).isEqualTo(0.5);
        assertThat(result.timeUnit()).contains("hours");
        // The distribution function is the square.
        assertThat(result).hasToString("Posterior means: A 0.66667 (0.5 to 0.86603)");
        PosteriorResult other = lot(Priors.beta(1, 1), 1, 0).run();
        assertThat(result).doesNotHaveSameHashCodeAs(other);
        assertThat(group).doesNotHaveSameHashCodeAs(other.groups().get(0));
    }

    @Test
    void onlyAStatedPriorIsCheckedAgainstTheData() {
        Belief sure = Priors.beta(95, 5);
        assertThat(lot(sure, 20, 3).run().warnings()).isEmpty();
        assertThat(lot(Priors.beta(1, 1), 20, 3).withPrior(sure).run().warnings())
                .singleElement()
                .asString()
                .contains("contradict the prior");
    }

    @Test
    void countsWithNoExposureNeedAStatedPrior() {
        Belief counts = Priors.gamma(2, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(lot(counts, 0, 0)::run)
                .withMessageContaining("group 'A' has no exposure");
        assertThat(lot(counts, 0, 0).withPrior(counts).run().groups().get(0).mean())
                .isEqualTo(2);
        assertThat(lot(counts, 1, 4).run().groups().get(0).mean()).isEqualTo(3);
        assertThat(lot(Priors.beta(1, 1), 0, 0).run().groups().get(0).mean()).isEqualTo(0.5);
    }

    @Test
    void dataWithNoRowsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(PosteriorAnalysis.of(new Source(Map.of(), Priors.beta(1, 1)))::run)
                .withMessage("lots.csv: there are no rows below the header");
    }

    @Test
    void samplesAreMeasurementsOnlyIfTheirSpreadIsKnown() {
        StatisticSource totals = StatisticSource.ofSamples(Map.of("A", Sample.of(new Statistic(2, 4))));
        assertThat(totals.holdsMeasurements()).isFalse();
        assertThat(totals.name()).isEqualTo("the data");
        assertThat(totals.statistics(List.of(), name -> Priors.gamma(1, 1)).data())
                .isEqualTo(Map.of("A", new Statistic(2, 4)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta:1,1|probability of success",
                "gamma:1,1|mean",
                "0.5*inverse-gamma:2,1+0.5*inverse-gamma:3,1|mean life"
            })
    void aPriorSaysWhatTheMeanIsOf(String spec, String quantity) {
        assertThat(Quantity.of(Priors.parse(spec))).hasToString(quantity);
        assertThat(Prior.parse(spec).isForLifetimes()).isEqualTo(quantity.equals("mean life"));
    }
}
