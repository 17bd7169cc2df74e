package org.seqbayes.censoring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;

class DataSourceTest {
    private final DataSource lives =
            DataSource.ofLifetimes(ImmutableMap.of("z", Lifetimes.ofFailures(3, 8), "a", Lifetimes.ofFailures(9, 14)));
    private final DataSource totals = DataSource.ofStatistics(DataKind.TOTAL_TIMES, Map.of("a", new Statistic(2, 23)));

    private static Map<String, Statistic> statistics(DataSource source, Belief prior) {
        return source.statistics(List.of(prior), group -> prior).data();
    }

    @Test
    void groupsKeepTheirOrderWhenCensored() {
        assertThat(lives.kind()).isEqualTo(DataKind.LIFETIMES);
        assertThat(statistics(lives.censoredAt(10), Priors.inverseGamma(1, 1)))
                .containsExactly(Map.entry("z", new Statistic(2, 11)), Map.entry("a", new Statistic(1, 19)));
        assertThat(lives.pooledLifetimes().data().allEvents().totalTime()).isEqualTo(34);
    }

    @Test
    void maskedDataAreAlsoOneLot() {
        MaskedLifetimes masked = MaskedLifetimes.builder(List.of("pump", "seal"))
                .failed(3, List.of("pump"), 2)
                .survived(10, List.of(), 1)
                .build();
        DataSource source = DataSource.ofMasked(masked);
        assertThat(source.masked().data()).isEqualTo(masked);
        assertThat(statistics(source, Priors.inverseGamma(1, 1)).values()).containsExactly(new Statistic(2, 16));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> source.censoredAt(5))
                .withMessageContaining("censorAt");
    }

    @Test
    void aFormThatTheDataCannotTakeIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> lives.masked()).withMessageContaining("causes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> statistics(lives, Priors.beta(1, 1)))
                .withMessageContaining("withPrior");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> totals.lifetimes())
                .withMessageContaining("totals");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> totals.censoredAt(5))
                .withMessageContaining("censorAt");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataSource.ofStatistics(DataKind.LIFETIMES, Map.of()))
                .withMessageContaining("TOTAL_TIMES");
    }

    @Test
    void totalsAreNotReadAsAnotherKind() {
        DataSource trials = DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("a", new Statistic(20, 18)));
        assertThat(statistics(trials, Priors.beta(1, 1))).containsEntry("a", new Statistic(20, 18));
        assertThat(statistics(totals, Priors.inverseGamma(1, 1))).containsEntry("a", new Statistic(2, 23));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> statistics(trials, Priors.inverseGamma(1, 1)))
                .withMessageContaining("withPrior");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> statistics(totals, Priors.beta(1, 1)))
                .withMessageContaining("withPrior");
    }
}
