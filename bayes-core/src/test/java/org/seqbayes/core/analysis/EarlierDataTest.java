package org.seqbayes.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;

class EarlierDataTest {
    private static final Belief FLAT = Priors.beta(1, 1);
    private static final Statistic SEEN = new Statistic(10, 8);

    private static EarlierData half(Map<String, Statistic> data) {
        return new EarlierData(StatisticSource.of(data), 0.5);
    }

    @Test
    void groupsAreMatchedByNameAndTheRestAreNoted() {
        Reading<Map<String, Belief>> read =
                half(ImmutableMap.of("seal", SEEN, "valve", SEEN)).addTo(ImmutableMap.of("valve", FLAT, "pump", FLAT));
        assertThat(read.data()).containsExactly(Map.entry("valve", Priors.beta(5, 2)), Map.entry("pump", FLAT));
        assertThat(read.notes())
                .map(Note::toString)
                .containsExactly(
                        "The earlier data (the data) count at 0.5 of their weight, and are part of the priors stated here.",
                        "Warning: The earlier data for seal are not used, since the new data have no such group.",
                        "There are no earlier data for pump.");
    }

    @Test
    void theSourceChecksEachGroupByItsOwnPriorAndItsNotesAreMarked() {
        Belief informed = Priors.beta(9, 1);
        StatisticSource doubtful = new StatisticSource() {
            @Override
            public String name() {
                return "old.csv";
            }

            @Override
            public Reading<Map<String, Statistic>> statistics(
                    Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
                assertThat(List.<Belief>of(priors.apply("pump"), priors.apply("other")))
                        .containsExactly(informed, FLAT);
                return new Reading<>(
                        Map.of("valve", SEEN, "pump", SEEN),
                        List.of(Note.warning(Note.Kind.READING, Message.of("A row repeats."))));
            }
        };
        assertThat(new EarlierData(doubtful, 1)
                        .addTo(ImmutableMap.of("valve", FLAT, "pump", informed))
                        .notes())
                .hasSize(2)
                .startsWith(Note.warning(Note.Kind.READING, Message.of("Earlier data: A row repeats.")));
    }

    @Test
    void dataThatShareNoGroupAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> half(Map.of("seal", SEEN)).addTo(Map.of("pump", FLAT)))
                .withMessage("withEarlier shares no group with the data: the data has seal, and the data have pump");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> half(Map.of()).addTo(Map.of("pump", FLAT)))
                .withMessageContaining("has none");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> half(Map.of("seal", SEEN)).addTo(Map.of()))
                .withMessageContaining("at least one group");
    }

    @Test
    void anAnalysisAddsThemToAStatedPriorOnly() {
        PosteriorAnalysis analysis = PosteriorAnalysis.of(StatisticSource.of(Map.of("valve", SEEN)))
                .withEarlier(half(Map.of("valve", SEEN)));
        PosteriorResult result = analysis.withPrior(FLAT).run();
        assertThat(result.groups().get(0).posterior()).isEqualTo(Priors.beta(13, 4));
        assertThat(result.notes().toString())
                .contains("count at 0.5", "is beta (successes 5, failures 2)", "worth 7 trials");
        assertThatIllegalArgumentException()
                .isThrownBy(analysis::run)
                .withMessageContaining("withEarlier needs withPrior");
    }
}
