package org.seqbayes.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Collectors;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;

/** What results and refusals say, as text. */
public final class Said {
    private Said() {}

    /** Returns the assumptions, one to a line. */
    public static String assumed(Result result) {
        return result.notes().stream()
                .filter(note -> !note.isWarning())
                .map(Note::toString)
                .collect(Collectors.joining("\n"));
    }

    /** Asserts that there is one warning for each of these phrases, in order, and no other. */
    public static void assertWarned(Result result, String... phrases) {
        List<Note> warnings = result.warnings();
        assertThat(warnings).hasSameSizeAs(phrases);
        for (int i = 0; i < phrases.length; i++) {
            assertThat(warnings.get(i).toString()).contains(phrases[i]);
        }
    }

    /** Asserts that a call is refused with a message that holds a phrase. */
    public static void assertRefused(Runnable call, String phrase) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(phrase);
    }
}
