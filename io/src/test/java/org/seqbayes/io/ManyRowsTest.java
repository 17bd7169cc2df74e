package org.seqbayes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.notes.Note;

/** What only shows in a file too long to write out. */
class ManyRowsTest {
    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static List<Note> warnings(String text) {
        return Shorthand.read("pooled", text).notes().stream()
                .filter(Note::isWarning)
                .toList();
    }

    private static String risingPairs(String name, int pairs) {
        return name + ",hours" + rows(2 * pairs, i -> "p" + i / 2 + "," + (4 + i % 2));
    }

    @Test
    void aDozenRisingRunsSuggestARepairLogUnderAnyNameButALabelsOrAConditions() {
        assertThat(warnings(risingPairs("k", 12))).singleElement().asString().contains("names the systems");
        assertThat(List.of(risingPairs("k", 11), risingPairs("lot", 12), risingPairs("site", 12)))
                .allMatch(text -> warnings(text).isEmpty());
    }

    @Test
    void manyUnitsOfOneRowEachAreNoRepairLog() {
        String text = "unit,hours,event" + rows(102, i -> "u" + i + (i == 0 ? ",4,F" : ",9,End"));
        assertThat(Shorthand.read("pooled", text).data()).isEqualTo("4 9+x101");
    }

    @Test
    void aStatusHasFewValues() {
        assertThatThrownBy(() -> Shorthand.read("pooled", "time,status" + rows(101, i -> "4," + i)))
                .hasMessageContaining("'status' has too many different values to be a status");
    }

    @Test
    void causesMayHaveSixtyFourColumns() {
        IntFunction<String> file = causes ->
                "time" + rows(causes, i -> "c" + i).stripTrailing().replace('\n', ',') + "\n4" + ",1".repeat(causes);
        assertThat(Shorthand.read("masked", file.apply(64)).data()).endsWith("c63 0-1: 4");
        assertThatThrownBy(() -> Shorthand.read("masked", file.apply(65))).hasMessageContaining("the limit is 64");
    }

    @Test
    void quotesAfterASpaceAreRemovedFarDownToo() {
        String text = "group,time\n# " + "a".repeat(1 << 16) + "\n \"A\",6\n";
        assertThat(Shorthand.read("table", text).data()).isEqualTo("group/time|A/6");
    }
}
