package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.io.columns.DateOrder;

class DatesTest {
    private static final ReadOptions AS_OF = ReadOptions.DEFAULT.withAsOf(LocalDate.of(2024, 12, 31));

    private static DataFile file(String text, ReadOptions options) {
        return DataFile.open(
                new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)), "test", options);
    }

    private static Lifetimes lives(String text, ReadOptions options) {
        return file(text, options).lifetimes().data().allEvents();
    }

    private static String warnings(String text) {
        return file(text, AS_OF).lifetimes().notes().stream()
                .filter(Note::isWarning)
                .toList()
                .toString();
    }

    /** From 4 February to 15 March 2024 is 25 + 15 days, and from 1 December to its end is 30. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "installed,failed on|2024-02-04,2024-03-15|2024-12-01,",
                "unit,failure date,in service|1,15/03/2024,04/02/2024|2,running,01/12/2024",
                "start,end,status|2/4/24,3/15/24,1|12/1/24,,0",
                "start date;end date;status|04.02.2024;15.03.2024;F|01.11.2024;01.12.2024;S",
                "Field returns|installed,removed,fate|2024-02-04,2024-03-15,failed|2024-12-01,,running",
                "unit, installed, failed on|1, 2024-02-04, 2024-03-15|2, 2024-12-01, ",
                "installed,removed,status|2024-02-04,2024-03-15,failed|2024-12-01,,running",
                "installed\tfailed\n4-Feb-24\tMarch 15, 2024|1 Dec 2024\tNA",
                "installed,failed|2024-02-04T13:30:00,2024-03-15 1:30 PM|2024-12-01 12:00 AM,",
                "installed,failed|2024-02-04T10:00Z,2024-03-15T12:00:00.000+02:00|2024-11-30T19:00-0500,"
            })
    void everySpellingGivesTheSameLives(String text) {
        assertThat(file(text, ReadOptions.DEFAULT).kind()).isEqualTo(DataKind.LIFETIMES);
        assertThat(lives(text, AS_OF))
                .isEqualTo(Lifetimes.builder().failed(40, 1).survived(30, 1).build());
        assertThat(warnings(text)).isEqualTo("[]");
    }

    @Test
    void theUnitScalesTheLivesAndReachesTheNotes() {
        String text = "installed,failed|2024-02-28 18:00,2024-03-01 06:30";
        ReadOptions hours = ReadOptions.DEFAULT.withTimeUnit(UnitOfTime.HOURS);
        assertThat(lives(text, hours)).isEqualTo(Lifetimes.ofFailures(36.5));
        assertThat(UnitOfTime.in(file(text, hours).lifetimes().notes())).contains(UnitOfTime.HOURS);
        assertThat(UnitOfTime.in(file(text, AS_OF).lifetimes().notes())).contains(UnitOfTime.DAYS);
        assertThat(UnitOfTime.in(file("time|4", hours).lifetimes().notes())).contains(UnitOfTime.HOURS);
        assertThatThrownBy(() -> lives("days|4", hours)).hasMessageContaining("converts only dates");
    }

    @Test
    void aStatedOrderSettlesADate() {
        String text = "installed,failed|03/04/2024,05/04/2024";
        assertThat(lives(text, AS_OF.withDateOrder(DateOrder.DMY))).isEqualTo(Lifetimes.ofFailures(2));
        assertThat(lives(text, AS_OF.withDateOrder(DateOrder.MDY))).isEqualTo(Lifetimes.ofFailures(61));
    }

    @Test
    void whatCameAfterTheRecordsIsUnknown() {
        String text = "installed,failed|2024-12-01,2025-02-01|2025-01-05,";
        assertThat(lives(text, AS_OF))
                .isEqualTo(Lifetimes.builder().survived(30, 1).build());
        assertThat(warnings(text)).contains("still running then", "Left out 1 row");
    }

    @Test
    void causesGoWithDates() {
        String text = "installed,failed on,cause|2024-02-04,2024-03-15,pump|2024-12-01,,|2024-01-01,2024-01-03,seal";
        assertThat(file(text, AS_OF).masked().data().lifetimes())
                .isEqualTo(Lifetimes.builder()
                        .failed(40, 1)
                        .failed(2, 1)
                        .survived(30, 1)
                        .build());
    }

    @Test
    void aColumnOfTimesComesBeforeDates() {
        assertThat(lives("installed,failed on,hours|2024-02-04,2024-03-15,7", ReadOptions.DEFAULT))
                .isEqualTo(Lifetimes.ofFailures(7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "installed,removed|2024-01-01,2024-02-01; taken as a failure",
                "installed,failed|2024-01-01,2024-01-01; a life of 0",
                "a,failed|2024-01-01,2024-02-01; taken to run from",
                "installed,failed,scrapped|2024-01-01,,2024-02-01|2024-01-01,2024-03-01,; could start or end",
                "installed,failed,k|2024-01-01,2024-02-01,3|2024-01-01,2024-03-01,3|2024-01-01,,7; counts the units"
            })
    void aDoubtIsAWarning(String text, String advice) {
        assertThat(warnings(text)).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "installed,failed|2024-01-01,2024-02-01|2024-01-01,; withAsOf",
                "installed,failed|03/04/2024,05/04/2024; 2024-04-03 (withDateOrder(dmy)) or 2024-03-04 (withDateOrder(mdy))",
                "installed,failed|13/01/2024,14/01/2024|01/02/2024,02/13/2024; no date in the order dmy",
                "installed,failed|2024-03-01,2024-02-01; before its start",
                "installed,failed|2023-01-01,2023-02-29|2023-01-01,2023-02-27|2023-01-01,2023-02-28; no day of the calendar",
                "start,end,status|2024-01-01,2024-02-01,F|2024-01-01,,F; is missing",
                "built,installed,failed|2023-01-01,2024-01-01,2024-02-01; start-date=NAME"
            })
    void aFaultIsRefused(String text, String cause) {
        assertThatThrownBy(() -> lives(text, ReadOptions.DEFAULT)).hasMessageContaining(cause);
    }
}
