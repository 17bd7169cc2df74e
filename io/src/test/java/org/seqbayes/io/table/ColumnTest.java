package org.seqbayes.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ColumnTest {
    private static Column column(int index, String name, String... cells) {
        Column column = new Column(index, name);
        for (int i = 0; i < cells.length; i++) {
            column.see(cells[i], i + 2L);
        }
        return column;
    }

    private static Column numbered(int values) {
        return column(
                0,
                "k",
                IntStream.rangeClosed(1, values).mapToObj(Integer::toString).toArray(String[]::new));
    }

    @Test
    void aColumnIsNumericIfMostCellsAreNumbers() {
        assertThat(column(0, "k", "5", "5", "x", "NA", "null").isNumeric()).isTrue();
        assertThat(column(0, "k", "5", "5", "x", "x").isNumeric()).isFalse();
    }

    @Test
    void anyOfThreeMarksMakesAList() {
        assertThat(List.of("a|b", "a;b", "a,b", "|a", ";a", ",a"))
                .allMatch(cell -> column(0, "k", cell, "c").holdsLists());
        assertThat(column(0, "k", "a b", "1,5").holdsLists()).isFalse();
    }

    @Test
    void pastAHundredValuesOnlyWordsAndZeroAreKept() {
        assertThat(numbered(100).hasFewValues()).isTrue();
        Column many = numbered(101);
        List.of("500", "0", "ok", "mode 7").forEach(cell -> many.see(cell, 200));
        assertThat(many.hasFewValues()).isFalse();
        assertThat(many.values).hasSize(103).containsKeys("0", "ok");
        assertThat(many.isAll(code -> true)).isFalse();
    }

    @Test
    void rowNumbersAreBookkeepingOnlyWhereTheyLookIt() {
        assertThat(List.of(
                        column(2, "", "0", "1"),
                        column(0, "X", "1", "2", "3", "4"),
                        column(0, "run", "1", "2", "3", "4"),
                        column(0, "unit", "1", "2", "3", "4"),
                        column(1, "Remarks", "a"),
                        column(1, "")))
                .allMatch(Column::isBookkeeping);
        assertThat(List.of(
                        column(0, "", "2", "3"),
                        column(0, "", "1", "3"),
                        column(0, "", "1", "2", "2"),
                        column(0, "X", "1", "2", "3"),
                        column(1, "X", "1", "2", "3", "4"),
                        column(0, "k", "1", "2", "3", "4")))
                .noneMatch(Column::isBookkeeping);
    }

    @Test
    void anEmptyColumnCountsOnlyUnderANameThatSomeoneChose() {
        assertThat(column(1, "B").isBlankButNamed()).isTrue();
        assertThat(List.of(column(1, "B", "4"), column(1, "note"), column(1, "status"), column(1, "Column2")))
                .noneMatch(Column::isBlankButNamed);
    }

    @Test
    void messagesStayShortAndCanBeTyped() {
        assertThat(Column.list(Collections.nCopies(12, column(0, "k")))).isEqualTo("'k', ".repeat(11) + "'k'");
        assertThat(Column.list(Collections.nCopies(13, column(0, "k")))).isEqualTo("'k', ".repeat(11) + "'k' and more");
        assertThat(column(0, "k".repeat(60))).hasToString("'" + "k".repeat(60) + "'");
        assertThat(column(0, "k".repeat(61))).hasToString("'" + "k".repeat(60) + "...'");
        assertThat(column(2, "Ann's").handle()).isEqualTo("3");
    }

    @Test
    void namesAreKnownByTheirWords() {
        assertThat(List.of("Serial number", "System_ID", "engineNo", "test specimen"))
                .allMatch(Names::identifies);
        assertThat(List.of("no", "Subset ID", "engine load")).noneMatch(Names::identifies);
        assertThat(List.of("engine", "Vendor", "main cause")).allMatch(Names::describesUnits);
        assertThat(List.of("Time (h)", "time" + "_".repeat(36))).allMatch(Names::isKnown);
        assertThat(List.of("t", "sd", "time" + "_".repeat(37))).noneMatch(Names::isKnown);
        assertThat(Names.TIME.has("time times")).isFalse();
        assertThat(Stream.of("1.0", "-1", "Not failed", "+").map(Names::code))
                .containsExactly("1", "-1", "notfailed", "+");
    }
}
