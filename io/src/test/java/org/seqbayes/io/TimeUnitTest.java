package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.notes.UnitOfTime;

class TimeUnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hours                      | hours
            time (h)                   | hours
            time_h                     | hours
            Life_cycles                | cycles
            testDays                   | days
            km                         | km
            Time [min]                 | minutes
            A hours,B hours            | hours
            A hours,B days             | none
            time                       | none
            min time                   | none
            time (1000 h)              | none
            cycles (thousands)         | none
            Life (10^6 cycles)         | none
            k_cycles                   | none
            log hours                  | none
            """)
    void theHeaderGivesTheUnitUnlessItIsDoubtful(String header, String unit) {
        String text = header + (header.contains(",") ? "\n5,6\n7,9\n" : "\n5\n7\n");
        DataFile file = DataFile.open(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "file", ReadOptions.DEFAULT);
        assertThat(UnitOfTime.in(file.lifetimes().notes())
                        .map(UnitOfTime::toString)
                        .orElse("none"))
                .isEqualTo(unit);
    }
}
