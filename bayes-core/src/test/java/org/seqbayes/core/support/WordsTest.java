package org.seqbayes.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;

class WordsTest {

    @Test
    void aFigureShowsHowItWasFound() {
        assertThat(Words.of(Figure.exact(1.0 / 3))).isEqualTo("0.33333");
        assertThat(Words.of(Figure.approximate(0.25))).isEqualTo("~0.25");
        assertThat(Words.of(Figure.simulated(0.123456, 0.0123))).isEqualTo("0.123 ± 0.012");
    }

    @Test
    void nothingIsRoundedToCertainty() {
        assertThat(Words.of(0.9999987)).isEqualTo("0.9999987");
        assertThat(Words.percent(0.95)).isEqualTo("95 %");
        assertThat(Words.percent(0.99987)).isEqualTo("99.987 %");
        assertThat(Words.percent(1 - 1e-9)).isEqualTo("over 99.9999 %");
        assertThat(Words.percent(1e-9)).isEqualTo("under 0.0001 %");
    }

    @Test
    void listsAndCountsReadAsEnglish() {
        assertThat(Words.fill("%s; %s", List.of(1.0, List.of(2.5, 3.0)), true)).isEqualTo("1, (2.5, 3); yes");
        assertThat(Words.count(1, "unit")).isEqualTo("1 unit");
        assertThat(Words.count(0, "unit")).isEqualTo("0 units");
        assertThat(Words.and(List.of("a"))).isEqualTo("a");
        assertThat(Words.and(List.of("a", "b", "c"))).isEqualTo("a, b and c");
        assertThat(Words.and(List.of("a", "b", "c", "d", "e", "f", "g", "h", "i")))
                .endsWith("f and 3 more");
        assertThat(Words.printable("a\tb\n")).isEqualTo("a b ");
    }

    @Test
    void aChoiceIgnoresCaseAndARefusalListsTheChoices() {
        Message option = Message.of("{withKind}");
        List<Note.Kind> kinds = List.of(Note.Kind.DATA, Note.Kind.PLAN);
        assertThat(Words.choice(option, "Plan", kinds, Words::name)).isEqualTo(Note.Kind.PLAN);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Words.choice(option, "plot", kinds, Words::name))
                .withMessageContainingAll("withKind", "data, plan", "plot");
    }

    @Test
    void aPercentageKeepsItsMark() {
        assertThat(Words.percent(Figure.exact(0.25))).isEqualTo("25 %");
        assertThat(Words.percent(Figure.approximate(0.25))).isEqualTo("~25 %");
        assertThat(Words.percent(Figure.simulated(0.25123, 0.012))).isEqualTo("25.1 ± 1.2 %");
    }

    @Test
    void digitsGoWhereTheyTellSomething() {
        assertThat(Words.of(0.999912345678)).isEqualTo("0.9999123");
        assertThat(Words.of(1.00012345)).isEqualTo("1.0001");
        assertThat(Words.of(Figure.simulated(123.456789, 0.0123))).isEqualTo("123.457 ± 0.012");
        assertThat(Words.of(Figure.simulated(1.0 / 3, 0))).isEqualTo("0.33333 ± 0");
        assertThat(Words.percent(0.00012345)).isEqualTo("0.012 %");
        assertThat(Words.percent(1e-6)).isEqualTo("0.0001 %");
    }

    @Test
    void aSentenceWithNoArgumentsIsLeftAloneAndOptionsSurviveFilling() {
        assertThat(Words.fill("5 % off")).isEqualTo("5 % off");
        assertThat(Words.message("%s %s", Message.of("{withNow}"), 2.0)).isEqualTo(Message.of("{withNow} 2"));
        assertThat(Words.and(List.of("a", "b", "c", "d", "e", "f", "g", "h"))).endsWith("g and h");
    }

    @Test
    void nothingQualifiesAPercentageThatIsOnlyABound() {
        assertThat(Words.qualifiedPercent("%s or more", 0.95)).isEqualTo("95 % or more");
        assertThat(Words.qualifiedPercent("%s or more", 1)).isEqualTo("over 99.9999 %");
        assertThat(Words.percent(Figure.approximate(1e-9))).isEqualTo("under ~0.0001 %");
        assertThat(Words.percent(Figure.approximate(1))).isEqualTo("over ~99.9999 %");
        assertThat(Words.level(0.95)).isEqualTo("95 %");
        assertThat(Words.level(0.9999999)).isEqualTo("99.99999 %");
    }
}
