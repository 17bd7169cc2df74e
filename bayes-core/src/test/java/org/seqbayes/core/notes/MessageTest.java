package org.seqbayes.core.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.testing.EqualsTester;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.internal.Require;

class MessageTest {
    @Test
    void optionsAreSpelledForEachReader() {
        Message message = Message.of("Use {withModel weibull}, {withCount %s} or {goodLife}.", "'n'");
        assertThat(message).hasToString("Use withModel(weibull), withCount('n') or goodLife.");
        assertThat(message.text(OptionName::asFlag)).isEqualTo("Use --model weibull, --count 'n' or --good-life.");
        assertThat(message.options()).extracting(OptionName::isMethod).containsExactly(true, true, false);
    }

    @Test
    void argumentsStayText() {
        Message message = Message.of("%s has 5 %% of {{x}: %s", "{goodLife} %s", Message.of("{withNow}"));
        assertThat(message.text(OptionName::asFlag)).isEqualTo("{goodLife} %s has 5 % of {x}: --now");
    }

    @Test
    void equalSentencesAreEqual() {
        new EqualsTester()
                .addEqualityGroup(Message.of("a %s", "b"), Message.of("a b"))
                .addEqualityGroup(Message.of("{b}"))
                .addEqualityGroup(Message.of("b"))
                .testEquals();
    }

    @Test
    void aRefusalNamesItsParameterAsAnOption() {
        Refusal refusal = (Refusal) catchThrowable(() -> Require.positive("goodLife", -1));
        assertThat(refusal).hasMessage("goodLife must be above 0, but is -1");
        assertThat(refusal.reason().text(OptionName::asFlag)).isEqualTo("--good-life must be above 0, but is -1");
        Refusal phrase = (Refusal) catchThrowable(() -> Require.positive("mean life", -1));
        assertThat(phrase.reason().options()).isEmpty();
    }

    @Test
    void optionsThatAreMissingOrOfNoUseAreRefused() {
        assertThat(Require.given("withUnits", 3, "here")).isEqualTo(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Require.given("withUnits", null, "with {withNow}"))
                .withMessage("withUnits is needed with withNow");
        Require.unused("withReplace", false, "here");
        Require.unused("withUnits", null, "here");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Require.unused("withUnits", 3, "here"))
                .withMessage("withUnits has no use here; leave it out");
    }
}
