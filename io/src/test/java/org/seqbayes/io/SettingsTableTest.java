package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTableTest {
    private static List<Map<String, String>> read(String text, ReadOptions options) {
        return SettingsTable.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t", options)
                .data();
    }

    private static List<Map<String, String>> read(String text) {
        return read(text, ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design,prior\nequal,\"beta:1,1\"\n007,\n",
                "\uFEFF--design;--prior\r\nequal;beta:1,1\r\n\r\n007\r\n",
                "sep=;\nDESIGN;Prior\nequal;beta:1,1\n007\n",
                "Plans,\n,\ndesign,prior\nequal,\"beta:1,1\"\n007,\n",
                "Spring plans\nSecond try\ndesign\tprior\nequal\tbeta:1,1\n007\n",
                "# A remark\ndesign\tprior\t\nequal\tbeta:1,1\t\n007\t\t\n",
                "\"design\" | \"prior\"\nequal | beta:1,1\n007 |\n"
            })
    void theFirstRowIsTheNamesAndValuesStayText(String text) {
        assertThat(read(text))
                .containsExactly(Map.of("design", "equal", "prior", "beta:1,1"), Map.of("design", "007", "prior", ""));
    }

    @Test
    void headingsAreSpelledAsFlags() {
        assertThat(read("allowed failures,meanLife,N\n1,2,3"))
                .containsExactly(Map.of("allowed-failures", "1", "meanLife", "2", "N", "3"));
    }

    @Test
    void oneColumnIsNeverCut() {
        assertThat(read("design\nequal,myopic")).containsExactly(Map.of("design", "equal,myopic"));
        assertThat(read("my system\nseries(A, B)")).containsExactly(Map.of("my-system", "series(A, B)"));
        assertThat(read("system\nseries(A, B)\n\"parallel(A,B)\""))
                .containsExactly(Map.of("system", "series(A, B)"), Map.of("system", "parallel(A,B)"));
    }

    @Test
    void aCommaBetweenTwoNumbersMustBeExplained() {
        String text = "cost;means\n1,5;0.1,0.2\n";
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(text))
                .withMessageContainingAll("line 2", "'1,5'", "withDecimal");
        assertThat(read(text, ReadOptions.DEFAULT.withDecimal(',')))
                .containsExactly(Map.of("cost", "1.5", "means", "0.1,0.2"));
        assertThat(read(text, ReadOptions.DEFAULT.withDecimal('.')))
                .containsExactly(Map.of("cost", "1,5", "means", "0.1,0.2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "a,a/1,2 # column 2 needs a name",
                "a,,c/1,2,3 # column 2 needs a name",
                "a,b # no settings",
                "/ # no first row",
                "a,prior/1,beta:1,1 # more cells"
            })
    void refusesATableThatLosesAValue(String text, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(text.replace('/', '\n')))
                .withMessageContaining(reason);
    }

    @Test
    void readsAFile() {
        assertThat(SettingsTable.read(Path.of("../docs/examples/settings.csv"), ReadOptions.DEFAULT)
                        .data())
                .hasSize(4);
    }
}
