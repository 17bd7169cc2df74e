package org.seqbayes.io.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CellsTest {
    private static final String CLOCK = " (a clock or duration cell)";

    @Test
    void columnsAreLetteredAsInASpreadsheet() {
        assertThat(IntStream.of(0, 25, 26, 701, 16_383)
                        .mapToObj(column -> new Cell(column, "", false, Cell.Origin.CONSTANT).address(7)))
                .containsExactly("A7", "Z7", "AA7", "ZZ7", "XFD7");
    }

    @Test
    void serialDatesRunFrom1900To9999() {
        assertThat(Dates.ofSerial(1, Format.DATE, false)).isEqualTo("1900-01-01");
        assertThat(Dates.ofSerial(2_958_465, Format.DATE, false)).isEqualTo("9999-12-31");
        assertThat(Dates.ofSerial(60, Format.DATE, true)).isEqualTo("1904-03-01");
    }

    @Test
    void aCountThatIsNoDateIsADuration() {
        assertThat(Dates.ofSerial(0, Format.DATE, false)).isEqualTo("0:00:00" + CLOCK);
        assertThat(Dates.ofSerial(-0.5, Format.DATE, false)).isEqualTo("-12:00:00" + CLOCK);
        assertThat(Dates.ofSerial(60, Format.DATE, false)).isEqualTo("1440:00:00" + CLOCK);
        assertThat(Dates.ofSerial(2_958_466, Format.DATE, false)).isEqualTo(2_958_466 * 24 + ":00:00" + CLOCK);
        assertThat(Dates.ofSerial(61.25 / 86_400, Format.CLOCK, false)).isEqualTo("0:01:01.250" + CLOCK);
    }

    @Test
    void isoTextIsADateUnlessItIsAClock() {
        assertThat(Dates.ofIso("PT1H", Format.NUMBER)).isEqualTo("PT1H" + CLOCK);
        assertThat(Dates.ofIso("2024-02-05Z", Format.DATE)).isEqualTo("2024-02-05");
        assertThat(Dates.ofIso("1904-01-01T01:30:00", Format.CLOCK)).isEqualTo("1904-01-01T01:30:00" + CLOCK);
        assertThat(Dates.ofIso("1904-01-01T01:30:00", Format.DATE)).isEqualTo("1904-01-01T01:30:00");
        assertThat(Dates.ofIso("1905-01-01T01:30:00", Format.CLOCK)).isEqualTo("1905-01-01T01:30:00");
    }

    @Test
    void formatsAreToldByTheirLetters() {
        assertThat(Stream.of("yyyy-mm-dd hh:mm", "mm", "d", "h:mm", "@", "0 d", "0;h")
                        .map(Format::of))
                .containsExactly(
                        Format.DATE,
                        Format.DATE,
                        Format.DATE,
                        Format.CLOCK,
                        Format.NUMBER,
                        Format.NUMBER,
                        Format.CLOCK);
        assertThat(IntStream.of(2, 14, 20, 55).mapToObj(Format::builtIn))
                .containsExactly(Format.NUMBER, Format.DATE, Format.CLOCK, Format.DATE);
    }
}
