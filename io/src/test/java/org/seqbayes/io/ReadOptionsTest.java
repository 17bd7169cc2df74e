package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.EqualsTester;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.seqbayes.io.columns.ColumnRole;

class ReadOptionsTest {
    private static final ReadOptions NONE = ReadOptions.DEFAULT;

    @Test
    void optionsAreEqualIfTheySayTheSame() {
        new EqualsTester()
                .addEqualityGroup(NONE, NONE.withIgnore("a").withIgnore())
                .addEqualityGroup(NONE.withCount("a"), NONE.withColumn(ColumnRole.COUNT, "a"))
                .addEqualityGroup(NONE.withCount("b"), NONE.withCount("a").withCount("b"))
                .addEqualityGroup(
                        NONE.withWide().withSheet("2"), NONE.withSheet("2").withWide())
                .testEquals();
        assertThat(NONE.withCount("a").hashCode())
                .isNotEqualTo(NONE.withCount("b").hashCode());
        assertThat(NONE.withFailed("2").withTime("h")).hasToString("ReadOptions{FAILED=[2]}{TIME=[h]}");
    }

    @Test
    void aDecimalMarkIsAPointOrAComma() {
        assertThatThrownBy(() -> NONE.withDecimal(';')).hasMessage("decimal must be '.' or ',', but is ';'");
    }

    @Test
    void theRecordsAreFromAYearOfFourDigits() {
        assertThat(NONE.withAsOf(LocalDate.of(1, 1, 1))).isEqualTo(NONE.withAsOf(LocalDateTime.of(1, 1, 1, 0, 0)));
        assertThat(NONE.withAsOf(LocalDate.of(9999, 1, 1))).isNotEqualTo(NONE);
        for (int year : new int[] {0, 10_000}) {
            assertThatThrownBy(() -> NONE.withAsOf(LocalDate.of(year, 1, 1))).hasMessageContaining("from 1 to 9999");
        }
    }
}
