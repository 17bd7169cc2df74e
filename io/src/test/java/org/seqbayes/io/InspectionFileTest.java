package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.notes.Note;

class InspectionFileTest {
    private static final Inspections LOT = Inspections.builder()
            .failedBetween(0, 4, 2)
            .failedBetween(4, 8, 3)
            .failed(5, 1)
            .survived(8, 7)
            .build();

    private static DataFile file(String text, ReadOptions options) {
        return DataFile.open(
                new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)), "test", options);
    }

    private static DataFile file(String text) {
        return file(text, ReadOptions.DEFAULT);
    }

    private static String warnings(DataFile file) {
        return file.inspections().notes().stream()
                .filter(Note::isWarning)
                .toList()
                .toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,count|0,4,2|4,8,3|5,5,1|8,,7",
                "from hours,to hours,failures|0,4,2|4,8,3|5,5,1|8,∞,7",
                "lower,upper,n|,4,2|4,8,3|5,5,1|8,Inf,7",
                "left,right,count|NA,4,2|4,8,3|5,5,1|8,NA,7",
                "xl,xr,c,n|4,4,-1,2|4,8,2,3|5,5,0,1|8,8,1,7",
                "Start,End,Frequency|*,4,2|4,8,3|5,5,1|8,*,7",
                "Number in State,Last Inspected,State F or S,State End Time|2,0,F,4|3,4,F,8|1,5,F,5|7,8,S,8"
            })
    void everyLayoutGivesTheSameLot(String text) {
        assertThat(file(text).kind()).isEqualTo(DataKind.INSPECTIONS);
        assertThat(file(text).inspections().data()).isEqualTo(Map.of("all", LOT));
        assertThat(warnings(file(text))).isEqualTo("[]");
        assertThatThrownBy(file(text)::lifetimes).hasMessageContaining("posterior or select best");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hours,inspected,failed|10,4,1|20,9,6", "x,c,n|10,-1,1|10,1,3|20,-1,6|20,1,3"})
    void unitsInspectedOnceFailedBeforeTheLook(String text) {
        Inspections expected = Inspections.builder()
                .failedBetween(0, 10, 1)
                .survived(10, 3)
                .failedBetween(0, 20, 6)
                .survived(20, 3)
                .build();
        assertThat(file(text).inspections().data()).isEqualTo(Map.of("all", expected));
        assertThat(warnings(file(text))).isEqualTo("[]");
    }

    @Test
    void lateEntryKeepsAgesUnderACensoringTime() {
        Inspections expected =
                Inspections.builder().failed(4, 1).survived(8, 1).entered(3, 1).build();
        assertThat(file("start,stop,event|0,4,1|3,9,1|8,12,1")
                        .censoredAt(8)
                        .inspections()
                        .data())
                .isEqualTo(Map.of("all", expected));
    }

    @Test
    void intervalsAreCensoredOnlyAtALook() {
        DataFile file = file("from,to,count|0,4,2|4,8,3|8,,7");
        assertThat(file.censoredAt(4).inspections().data())
                .isEqualTo(Map.of(
                        "all",
                        Inspections.builder()
                                .failedBetween(0, 4, 2)
                                .survived(4, 10)
                                .build()));
        assertThatThrownBy(file.censoredAt(6)::inspections).hasMessageContaining("either side");
    }

    @Test
    void dataInMemoryServeAsLifetimesOnlyIfExact() {
        DataSource source = DataSource.ofInspections(Map.of("a", LOT));
        assertThat(source.inspections().data()).isEqualTo(Map.of("a", LOT));
        assertThatThrownBy(source::lifetimes).hasMessageContaining("intervals");
        assertThat(DataSource.ofInspections(Map.of("a", Inspections.of(LOT.exact())))
                        .lifetimes()
                        .data()
                        .lifetimes())
                .isEqualTo(Map.of("a", LOT.exact()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "hours,inspected,failed|10,40,2|20,38,5|30,33,6; followed over time",
                "hours,inspected,failed|10,40,2|20,40,5|30,40,9; followed over time",
                "from,to,count|0,4,2|4,8,3; every unit was taken to fail",
                "from,to,status|0,4,1|2,8,0; entered at the one",
                "from,to,k|0,4,2|4,8,3|8,,3; counts the units",
                "left,right|3,4|5,8; ends of intervals",
                "unit,hours,event|7,120,Repair|7,600,End; makes the system new"
            })
    void aDoubtIsAWarning(String text, String advice) {
        assertThat(warnings(file(text))).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "from,to|0,4|8,5; is before",
                "from,to|0,4|-1,5; is negative",
                "from,to,count|0,4,1|,,5; is missing",
                "from,to,status|0,4,F|4,,F; by when",
                "from,to,failed,removed|0,4,3,5|4,8,6,9; seems to count units",
                "hours,inspected,failed|10,4,5; only 4",
                "x,c|3,0|4,2; in two columns"
            })
    void aFaultIsRefused(String text, String cause) {
        assertThatThrownBy(file(text)::inspections).hasMessageContaining(cause);
    }
}
