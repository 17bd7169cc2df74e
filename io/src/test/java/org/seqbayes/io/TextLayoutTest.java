package org.seqbayes.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.table.InputException;

class TextLayoutTest {
    private static DataFile open(String text) {
        return DataFile.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "data", ReadOptions.DEFAULT);
    }

    private static Map<String, Lifetimes> groups(String text) {
        return open(text).lifetimes().data().lifetimes();
    }

    private static List<String> warnings(String text) {
        return open(text).lifetimes().notes().stream()
                .filter(Note::isWarning)
                .map(Note::toString)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Source: log, \"second run\" (spring)\ngroup,time\nA,1\nA,4\nB,9\n",
                "group,time\nA,1\n# new rig, \"north\nA,4\n# old rig, \"south\nB,9\n",
                "\"Second run\" results\r\nBench 2, \"north\" side\r\n\"group\",\"time\"\r\n\"A\",1\r\nA,4\r\nB,9\r\n",
                "\"Second run\ngroup;time\nA;1\nA;4\nB;9\n",
                "group,\"time\n(h)\"\nA,1\nA,4\nB,9\n",
                "group\t\ttime\nA\t1\nA\t\t4\nB\t\t\t9\n",
                "group\t\ttime\tstatus\nA\t1\t\tF\nA\t4\tF\nB\t\t9\tF\n",
                "time\tgroup\n1\t\tA\n4\t\tA\n9\t\tB\n",
                "\tgroup\ttime\tnote\n0\tA\t1\t\n1\tA\t4\tworn\n2\tB\t9\n",
                "C1-T\tC2\ngroup\ttime\nA\t1\nA\t4\nB\t9\n",
                "C1,C2\nA,B\n1,9\n4,\n",
                "A,B\n(h),(h)\n1,9\n4,\n",
                "A,B\nhours,hours\n1,9\n4,\n"
            })
    void everyLayoutGivesTheSameDataAndNoWarning(String text) {
        assertThat(groups(text)).isEqualTo(Map.of("A", Lifetimes.ofFailures(1, 4), "B", Lifetimes.ofFailures(9)));
        assertThat(warnings(text)).isEmpty();
    }

    @Test
    void aMisplacedQuoteAmongTheRowsIsStillRefused() {
        assertThatThrownBy(() -> groups("group,time\nA,1\n\"A\"x,4\nB,9\nB,8\n"))
                .isInstanceOf(InputException.class);
    }

    @Test
    void dittoMarksAreWarnedOfByLine() {
        assertThat(warnings("group,time,note\nA,1,worn\nA,2,\"\nA,3,\"\nB,4,ok\n"))
                .anyMatch(warning -> warning.contains("runs on from line 3"));
    }

    @Test
    void anEmptyCellIsNotClosedUp() {
        assertThatThrownBy(() -> groups("group\ttime\tcount\nA\t1\t2\nA\t\t3\nB\t9\t1\n"))
                .hasMessageContaining("line 3");
    }

    @Test
    void alignmentAmongEmptyCellsIsWarnedOf() {
        assertThat(warnings("group\ttime\tnote\nA\t1\t\nA\t\t4\tworn\nB\t9\tok\n"))
                .anyMatch(warning -> warning.contains("Runs of tabs") && warning.contains("line 2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,007\n1,9\n4,8\n", "007,A\n9,1\n8,4\n", "C1\tC2\nA\t007\n1\t9\n4\t8\n"})
    void aNameMayBeDigits(String text) {
        assertThat(groups(text)).isEqualTo(Map.of("A", Lifetimes.ofFailures(1, 4), "007", Lifetimes.ofFailures(9, 8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"007,5\n008,6\n009,7\n", "A,007\nB,8\n", "control,5\n1,6\n2,7\n"})
    void aRowOfDataIsNoHeader(String text) {
        assertThatThrownBy(() -> groups(text)).hasMessageContaining("no header");
    }

    @Test
    void labelsWithNoNamesBelowAreTheNames() {
        assertThat(groups("C1,C2\n1,9\n4,8\n")).containsOnlyKeys("C1", "C2");
    }

    @Test
    void rowsFarDownAreHeldToTheSameRules() {
        assertThat(warnings("5\n".repeat(300) + "1,5\n")).anyMatch(warning -> warning.contains("Line 301"));
        assertThat(groups("group,time\n" + "A,5\n".repeat(20_000) + "# new rig,\"north\n \"A\",6\n"))
                .containsOnlyKeys("A");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "component,alpha,beta,cost\n,,,USD\nA,1,2,3\nB,2,1,4\n",
                "component,cost\n-,$/test\nA,3\nB,4\n",
                "component;prior\n(name);(shape)\nA;beta:1,2\nB;beta:2,1\n"
            })
    void componentsMayHaveARowOfUnits(String text) {
        assertThat(open(text).components().data()).hasSize(2);
    }
}
