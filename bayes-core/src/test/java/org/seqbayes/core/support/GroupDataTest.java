package org.seqbayes.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.notes.Note;

class GroupDataTest {
    private static List<String> warnings(Sample... groups) {
        Map<String, Sample> samples = new LinkedHashMap<>();
        for (Sample group : groups) {
            samples.put("g" + (samples.size() + 1), group);
        }
        Notes notes = new Notes();
        GroupData.withoutPrior(samples, notes);
        assertThat(notes.toList().toString()).contains("Measurements are normal", "No prior was given");
        return notes.toList().stream()
                .filter(Note::isWarning)
                .map(Note::toString)
                .toList();
    }

    @Test
    void aSmallOrConstantGroupBorrowsTheOthersSpread() {
        // The squares are 2, 0 and 18, on 1, 2 and 2 degrees of freedom.
        Map<String, Sample> samples =
                ImmutableMap.of("a", Sample.of(1, 3), "b", Sample.of(5, 5, 5), "c", Sample.of(0, 3, 6));
        Notes notes = new Notes();
        GroupData data = GroupData.withoutPrior(samples, notes);
        assertThat(data.posterior("a").distribution()).isEqualTo(Distributions.student(5, 2, Math.sqrt(2)));
        assertThat(data.posterior("b").variance()).isCloseTo(4.0 / 3 * 5 / 3, within(1e-14));
        assertThat(data.prior("c")).isEqualTo(GroupData.flatPrior());
        assertThat(data.statistics()).containsEntry("c", new Statistic(3, 9));
        assertThat(notes.toList().toString()).contains("The pooled standard deviation, 2, is used for a and b:");
    }

    @Test
    void aLoneGroupHasNoneToBorrowFrom() {
        assertThat(warnings(Sample.of(1, 3))).isEmpty();
    }

    @Test
    void moreThanSixBorrowersAreCounted() {
        Sample[] pairs = new Sample[7];
        Arrays.fill(pairs, Sample.of(1, 3));
        assertThat(warnings(pairs)).singleElement().asString().contains("for 7 groups:");
        assertThat(warnings(Arrays.copyOf(pairs, 6))).singleElement().asString().contains("g5 and g6:");
    }

    /** Returns values of which a share p stand apart, so that the skewness is ±(1 − 2p)/√(p(1 − p)). */
    private static Sample twoValued(int size, int apart, double gap) {
        return Sample.of(IntStream.range(0, size)
                .mapToDouble(i -> i < apart ? 7 + gap : 7)
                .toArray());
    }

    @Test
    void skewnessMustBeBothLargeAndBeyondChance() {
        assertThat(warnings(twoValued(25, 5, 10))).singleElement().asString().contains("(skewness 1.5)");
        assertThat(warnings(twoValued(10, 2, -10), twoValued(15, 3, -0.1)))
                .singleElement()
                .asString()
                .contains("(skewness -1.5)");
        assertThat(warnings(twoValued(20, 4, 10))).isEmpty();
        assertThat(warnings(twoValued(1000, 300, 10))).isEmpty();
        assertThat(warnings(twoValued(25, 5, 10), Sample.of(1, 1, 1))).hasSize(2);
    }

    @Test
    void aGroupWithNoMeasurementOrNoKnownSpreadIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> warnings(Sample.of(1, 2, 4), Sample.NONE))
                .withMessageContaining("group 'g2' has no measurement");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> warnings(Sample.of(new Statistic(3, 9))))
                .withMessageContaining("the spread of group 'g1' is not known");
    }
}
