package org.seqbayes.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
    private static List<String> values(String text) {
        Grid grid = Grid.parse(text);
        return grid.settings().stream()
                .map(setting -> setting.text(grid.names().get(0)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "budget=20, 40,60 # 20|40|60",
                "--lot=007 # 007",
                "means=0,1;0,2; # 0,1|0,2",
                "system=series(A,parallel(B,C)),parallel(A,B) # series(A,parallel(B,C))|parallel(A,B)",
                "prior=beta:1,1,normal-gamma:0,1,2,2 # beta:1,1|normal-gamma:0,1,2,2",
                "prior=A=beta:1,1,A=beta:0.3@50,0.5@90 # A=beta:1,1|A=beta:0.3@50,0.5@90",
                "prior=beta:1,1,0.8*beta:95,5+0.2*beta:1,1 # beta:1,1|0.8*beta:95,5+0.2*beta:1,1"
            })
    void partsValuesWhereAReaderWould(String text, String expected) {
        assertThat(String.join("|", values(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "budget # a name and its values",
                "=1 # a name and its values",
                "budget= # lacks a value",
                "budget=1,,2 # lacks a value",
                "budget=; # lacks a value",
                "--=1 # needs a name"
            })
    void refusesAListWithAPartMissing(String text, String reason) {
        assertThatIllegalArgumentException().isThrownBy(() -> Grid.parse(text)).withMessageContaining(reason);
    }

    @Test
    void theLastNameChangesFastest() {
        Grid grid = Grid.of("budget", 20, 40).times(Grid.parse("--batch=1,10"));
        assertThat(grid.settings())
                .map(setting -> setting.number() + " " + setting)
                .containsExactly(
                        "1 budget=20 batch=1", "2 budget=20 batch=10", "3 budget=40 batch=1", "4 budget=40 batch=10");
        assertThat(grid).hasToString("4 settings of budget and batch");
    }

    @Test
    void aRowThatLacksANameHasItEmpty() {
        assertThat(Grid.ofRows(List.of(Map.of("a", "1"), Map.of("b", "2"))).settings())
                .map(Setting::toString)
                .containsExactly("a=1 b=", "a= b=2");
    }

    @Test
    void refusesNoSettingsTooManyAndANameTwice() {
        Grid thousand = Grid.of("a", IntStream.range(0, 1000).boxed().toArray());
        assertThat(thousand.times(Grid.of("b", IntStream.range(0, 100).boxed().toArray())))
                .hasToString("100000 settings of a and b");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> thousand.times(
                        Grid.of("b", IntStream.range(0, 101).boxed().toArray())))
                .withMessageContaining("has 101000");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.of("a", new Object[Grid.MAX_SETTINGS + 1]))
                .withMessageContaining("has 100001");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> thousand.times(Grid.of("a", 1)))
                .withMessageContaining("'a' is varied twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.of("a"))
                .withMessageContaining("at least one setting");
    }

    @Test
    void aSettingGivesNumbersOrSaysWhyNot() {
        List<Setting> settings = Grid.of("n", "1e3", "2.5", "many").settings();
        assertThat(settings.get(0).asInt("n")).isEqualTo(1000);
        assertThat(settings.get(1).asDouble("n")).isEqualTo(2.5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.get(1).asInt("n"))
                .withMessageContaining("n must be a whole number");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.get(2).asDouble("n"))
                .withMessageContaining("'many'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.get(0).text("m"))
                .withMessage("the study varies n, not 'm'");
    }

    @Test
    void gridsAndSettingsAreValues() {
        List<Setting> twice = Grid.of("a", 1, 1).settings();
        new EqualsTester()
                .addEqualityGroup(Grid.of("a", 1, 2), Grid.parse("a=1,2"))
                .addEqualityGroup(Grid.of("a", 2, 1))
                .addEqualityGroup(twice.get(0), Grid.of("a", 1).settings().get(0))
                .addEqualityGroup(twice.get(1))
                .addEqualityGroup(Grid.of("a", 2).settings().get(0))
                .testEquals();
    }
}
