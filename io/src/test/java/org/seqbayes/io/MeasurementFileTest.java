package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;

class MeasurementFileTest {
    private static final Belief PRIOR = Priors.normalGamma(0, 1, 1, 1);

    private static DataFile file(String text) {
        return DataFile.open(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "data", ReadOptions.DEFAULT);
    }

    private static Sample read(String text) {
        return Objects.requireNonNull(
                file(text).samples(List.of(PRIOR), name -> PRIOR).data().get("A"));
    }

    @Test
    void valuesAreMeasurementsUnlessSomethingSpeaksOfLives() {
        assertThat(List.of("group,value\nA,2.5", "group,n,mean,sd\nA,3,2.5,1"))
                .allMatch(text -> file(text).kind() == DataKind.MEASUREMENTS);
        assertThat(List.of(
                        "group,value,status\nA,2.5,1",
                        "group,value (hours)\nA,2.5",
                        "group,value\nA,2.5+\nA,3",
                        "group,strength\nA,2.5"))
                .allMatch(text -> file(text).kind() == DataKind.LIFETIMES);
    }

    @Test
    void rowsCountsAndSummariesAgree() {
        assertThat(read("group,value,count\nA,1,2\nB,9,1\nA,4,1")).isEqualTo(Sample.of(1, 1, 4));
        // The values 1, 2, 3 and 6.
        Sample merged = read("group,n,mean,sd\nA,3,2,1\nA,1,6,");
        assertThat(merged.mean()).isCloseTo(3, within(1e-14));
        assertThat(merged.centredSquares().orElseThrow()).isCloseTo(14, within(1e-13));
        assertThat(read("group,value,count\nA,1,3000000000\nA,3,3000000000").centredSquares())
                .hasValue(6e9);
    }

    @Test
    void aSummaryNeedsItsSpread() {
        assertThatThrownBy(() -> read("group,n,mean\nA,3,2"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("sd");
        assertThatThrownBy(() -> read("group,n,mean,sd\nA,3,2,-1")).hasMessageContaining("must be 0 or more");
        assertThatThrownBy(() -> read("group,n,mean,sd\nA,2.5,2,1")).hasMessageContaining("whole number");
    }
}
