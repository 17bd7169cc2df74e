package org.seqbayes.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.io.columns.DateOrder;

class DateTextTest {
    private static DateText date(String cell) {
        return DateText.of(cell).orElseThrow();
    }

    @Test
    void clocksAndOffsetsAgreeWithJavasOwn() {
        String table = """
                00:00 = 00:00:00Z
                23:59:59 = 23:59:59Z
                24:00 = 24:00:00Z
                9:05:07.25 = 09:05:07.250Z
                9:05:07,123456 = 09:05:07.123Z
                1:30 am = 01:30:00Z
                12:30 AM = 00:30:00Z
                12:30PM = 12:30:00Z
                11:30 PM = 23:30:00Z
                10:00 UTC = 10:00:00Z
                10:00+00:00 = 10:00:00Z
                10:00 +05:59 = 04:01:00Z
                10:00-0330 = 13:30:00Z
                20:00+18 = 02:00:00Z
                """;
        table.lines()
                .map(line -> line.split(" = ", 2))
                .forEach(pair -> assertThat(date("2024-03-04 " + pair[0]).moment(DateOrder.YMD))
                        .as(pair[0])
                        .hasValue(Instant.parse("2024-03-04T" + pair[1]).toEpochMilli()));
    }

    @Test
    void impossibleClocksAreNoDates() {
        for (String clock :
                "10|10:|:30|10:60|10:00:60|10:00:|24:01|0:30 AM|13:30 PM|10:00+19|10:00+|10:00+02:60|10:00+02:|10:00 x"
                        .split("\\|", -1)) {
            assertThat(DateText.of("2024-03-04 " + clock)).as(clock).isEmpty();
        }
    }

    @Test
    void onlyDaysOfTheCalendarAreDates() {
        assertThat(List.of("2024-02-29", "2024-12-31", "1.1.24", "Dec 1, 2024", "1 september 2024"))
                .allMatch(DateText::isDate);
        assertThat(List.of(
                        "2023-02-29",
                        "2024-13-01",
                        "2024-00-10",
                        "2024-01-00",
                        "2024-001-01",
                        "2024-01-001",
                        "1.2.3",
                        "202-01-01",
                        "2024-01",
                        "1 Ja 2024",
                        "1 Foo 2024",
                        "Jan Feb 2024",
                        "2024 1 Jan",
                        "20240101"))
                .noneMatch(DateText::isDate);
    }

    @Test
    void yearsOfTwoDigitsTurnAt1969() {
        assertThat(date("2/1/69").moment(DateOrder.DMY))
                .isEqualTo(date("1969-01-02").moment(DateOrder.YMD));
        assertThat(date("1/2/68").moment(DateOrder.MDY))
                .isEqualTo(date("2068-01-02").moment(DateOrder.YMD));
    }

    @Test
    void someFormsShowTheirOrder() {
        assertThat(date("Mar 4 24").plainOrder()).contains(DateOrder.MDY);
        assertThat(date("Mar 4 24").namesItsMonth()).isTrue();
        assertThat(date("4 Mar 2024").plainOrder()).contains(DateOrder.DMY);
        assertThat(date("4 Mar 24").plainOrder()).isEmpty();
        assertThat(date("4/3/2024").plainOrder()).isEmpty();
    }
}
