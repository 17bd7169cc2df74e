package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.StatisticSource;

class BareStatisticsTest {
    @ParameterizedTest
    @CsvSource({"PASS_FAIL, beta:1;1", "COUNTS, gamma:1;1", "TOTAL_TIMES, inverse-gamma:2;1"})
    void thePriorSaysWhatTheyCount(DataKind kind, String spec) {
        Map<String, Statistic> sums = ImmutableMap.of("A", new Statistic(10, 3), "B", new Statistic(10, 8));
        Belief prior = Priors.parse(spec.replace(';', ','));
        DataSource known = DataSource.ofStatistics(kind, sums);
        assertThat(SelectionAnalysis.of(StatisticSource.of(sums))
                        .withPrior(prior)
                        .run()
                        .selection())
                .isEqualTo(SelectionAnalysis.of(known).withPrior(prior).run().selection());
        SequentialSelection steered =
                SequentialSelection.create().withPrior(prior).withBatch(4);
        assertThat(steered.next(StatisticSource.of(sums)).next())
                .isEqualTo(steered.next(known).next());
        assertThatIllegalArgumentException()
                .isThrownBy(SelectionAnalysis.of(StatisticSource.of(sums))::run)
                .withMessageContaining("give withPrior");
    }
}
