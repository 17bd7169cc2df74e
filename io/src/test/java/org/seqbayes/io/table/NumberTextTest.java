package org.seqbayes.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NumberTextTest {
    @Test
    void aNumberShowsItsDecimalMarkOrLeavesItOpen() {
        Map<NumberText.Shape, String> cells = Map.of(
                NumberText.Shape.WHOLE, "0|9|-12|+3|−3|1e3|2E-3|1 234|1'234'567",
                NumberText.Shape.POINT,
                        "1.5|.125|5.|0.125|1234.567|1.2345|-1.5|1.234e3|1.234E3|1,234.5|1,234,567|1 234.5|1,23,456",
                NumberText.Shape.COMMA, "1,5|,125|0,125|1234,567|-1,5|1,234e3|1.234,5|1.234.567|1 234,5",
                NumberText.Shape.UNSURE_POINT, "1.234|123.456|-1.234",
                NumberText.Shape.UNSURE_COMMA, "1,234|123,456|+1,234",
                NumberText.Shape.TEXT, "|.|-|e3|1e|1-2|1x|/|:|1.2.3|1 23|0 123|1,234,5");
        cells.forEach((shape, list) -> {
            for (String cell : list.split("\\|", -1)) {
                assertThat(NumberText.shape(cell)).as(cell).isEqualTo(shape);
            }
        });
    }

    @Test
    void aSignedNumberHasAtMostAHundredCharacters() {
        assertThat(NumberText.isNumber("-" + "1".repeat(99))).isTrue();
        assertThat(NumberText.isNumber("-" + "1".repeat(100))).isFalse();
    }

    @Test
    void valuesAreRoundedAsJavaRoundsThem() {
        for (String cell :
                List.of("90", "0.3", "5.", "1234567.8901234", "9007199254740993.5", "-90.5", "1e-3", "1".repeat(30))) {
            assertThat(NumberText.value(cell, '.')).isEqualTo(Double.parseDouble(cell));
            assertThat(NumberText.value(cell.replace('.', ','), ',')).isEqualTo(Double.parseDouble(cell));
        }
    }

    @Test
    void thousandsAndMarksOfSurvivorsAreDropped() {
        for (String cell : List.of("1,234.5", "1.234,5", "1 234,5", "1’234.5", "1234.5 +", "> 1234,5")) {
            assertThat(NumberText.rough(cell)).as(cell).isEqualTo(1234.5);
        }
        assertThat(NumberText.rough("−2")).isEqualTo(-2);
        assertThat(NumberText.rough("two")).isNaN();
    }
}
