package org.seqbayes.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.core.support.Words;

class LayoutTest {
    private static List<String> column(Object... values) {
        return Cells.of(Stream.of(values)
                        .map(value -> new Fields.Field("key", "label", value))
                        .toList())
                .stream()
                .map(cell -> cell.replace(Cells.PAD, "_"))
                .toList();
    }

    private static Object limit(double time, RoundingMode rounding) {
        return Fields.limit(OptionalDouble.of(time), rounding).orElseThrow();
    }

    private static Object percent(double chance) {
        return new Fields.Shown(Figure.exact(chance), Words.percent(chance));
    }

    @Test
    void aColumnHasOneNumberOfDecimals() {
        assertThat(column(10 / 3.0, 2.5, 0.0)).containsExactly("3.333", "2.500", "0.000");
        assertThat(column(2.0312, 31.26, 2425.31)).containsExactly("2.0", "31.3", "2425.3");
        assertThat(column(400.0, 7.0)).containsExactly("400", "7");
        assertThat(column(0.1 + 0.2, 1234.25)).containsExactly("0.30", "1234.25");
    }

    @Test
    void roundingHidesNoDifferenceThatMatters() {
        assertThat(column(0.9999712, 0.912345)).containsExactly("0.999971", "0.912345");
        assertThat(column(1 - 2.5e-10, 0.912345)).containsExactly("0.99999999975", "0.9123_______");
        assertThat(column(0.512345, 3.2e-12)).containsExactly("0.5123__", "3.20e-12");
        assertThat(column(9192631770.001, 9192631770.003)).containsExactly("9192631770.0010", "9192631770.0030");
    }

    @Test
    void aChanceIsNeverRoundedToACertainty() {
        assertThat(column(percent(0.03), percent(1e-9), percent(0.99999)))
                .containsExactly("3.0 %", "<0.1 %", ">99.9 %");
    }

    @Test
    void simulatedFiguresEndWhereTheirErrorsDo() {
        assertThat(column(Figure.simulated(1.23456, 0.012), Figure.simulated(20.5, 0.0034)))
                .containsExactly("1.235 ± 0.012", "20.500 ± 0.003");
    }

    @Test
    void limitsKeepTheirDigitsAndTheirSide() {
        assertThat(column(limit(7852.60812, RoundingMode.UP), limit(2.8, RoundingMode.UP)))
                .containsExactly("7852.6082", "2.8000");
        assertThat(column(limit(2000 / 3.0, RoundingMode.DOWN))).containsExactly("666.6666");
    }

    @Test
    void extremeValuesHavePowersOfTen() {
        assertThat(column(1.234e-5, 5.678e-6)).containsExactly("1.23e-5", "5.68e-6");
        assertThat(column(1e-4)).containsExactly("0.0001");
        assertThat(column(1e15, 2.5)).containsExactly("1.00e15", "2.5____");
        assertThat(column(-2.5, -10 / 3.0)).containsExactly("-2.500", "-3.333");
    }

    @Test
    void typedValuesKeepTheirDigits() {
        assertThat(column(1.23456)).containsExactly("1.23456");
        assertThat(column(1.234567)).containsExactly("1.235");
        assertThat(column(0.12345)).containsExactly("0.1235");
        assertThat(column(1.0, 0.12345)).containsExactly("1.00000", "0.12345");
    }

    @Test
    void wordsAndAbsentValuesAreNotPadded() {
        assertThat(column(1.25, "none", Double.POSITIVE_INFINITY, true))
                .containsExactly("1.25", "none", "infinite", "yes");
        assertThat(column(Figure.approximate(0.5), Figure.exact(0.25))).containsExactly("~0.50", "0.25");
        assertThat(column(3.0, Figure.simulated(2, 1.2))).containsExactly("3.0______", "2.0 ± 1.2");
    }

    @Test
    void anErrorIsNeverRoundedToZero() {
        assertThat(new Digits(2).writeError(0.001)).isEqualTo("0.01");
        assertThat(new Digits(2).writeError(0.011)).isEqualTo("0.01");
        assertThat(new Digits(0).writeSimulated(5e-18, 0)).isEqualTo("5.00e-18 ± 0");
        assertThat(new Digits(263).writeSimulated(2e-262, 1e-262)).isEqualTo("2.00e-262 ± 1.00e-262");
        assertThat(Digits.ofErrors(new double[] {12, 1e-6})).isEqualTo(new Digits(2));
    }

    @Test
    void chancesAtTheEdgeOfRoundingAreWrittenPlainly() {
        assertThat(column(percent(0.001), percent(0.999))).containsExactly("0.1 %", "99.9 %");
        Figure simulated = Figure.simulated(0.5, 0.012);
        assertThat(column(new Fields.Shown(simulated, Words.percent(simulated))))
                .containsExactly("50.0 ± 1.2 %");
    }

    @Test
    void anInfiniteTimeHasNoUnitAndNoRounding() {
        Document document = new Document(List.of(UnitOfTime.HOURS.note()));
        assertThat(document.time(limit(Double.POSITIVE_INFINITY, RoundingMode.UP)))
                .isEqualTo("infinite");
        assertThat(document.time(limit(2000 / 3.0, RoundingMode.DOWN))).isEqualTo("666.6666 hours");
    }

    @Test
    void theUnitReachesSentencesLabelsAxesAndJson() {
        Document document = new Document(List.of(UnitOfTime.HOURS.note()));
        document.say("After %s, it is %s.", document.time(1.0), Words.percent(Figure.simulated(0.5, 0.012)))
                .draw(() -> new Chart("Failures", "time", "failures"))
                .body()
                .put("totalTime", "Total time", 12.5);
        assertThat(TextFormat.render(document)).contains("After 1 hour,", "Total time (hours)  12.5");
        assertThat(JsonFormat.render(document)).containsPattern("\"timeUnit\" ?: \"hours\"");
        assertThat(HtmlFormat.render(document, new Provenance("", "", "")))
                .contains("\"x\":\"time (hours)\",\"y\":\"failures\"", "50\u00a0±\u00a01.2\u00a0%");
    }
}
