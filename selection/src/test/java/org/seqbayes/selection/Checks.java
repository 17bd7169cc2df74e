package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.seqbayes.core.Figure;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;

/** Assertions and readings that many tests share. */
public final class Checks {
    private Checks() {}

    /** Returns a result's warnings, one to a line. */
    public static String warnings(Result result) {
        return lines(result.warnings());
    }

    /** Returns a result's other notes, one to a line. */
    public static String assumptions(Result result) {
        return lines(result.notes().stream().filter(note -> !note.isWarning()).toList());
    }

    public static String lines(List<Note> notes) {
        return notes.stream().map(Note::toString).collect(Collectors.joining("\n"));
    }

    public static void assertRefused(String words, Runnable call) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
    }

    /** Allows a simulated figure four standard errors. */
    public static void assertNear(Figure figure, double exact) {
        assertThat(figure.value()).isCloseTo(exact, within(4 * figure.standardError() + 1e-12));
    }

    public static void assertRelative(double found, double exact, double tolerance) {
        assertThat(found).isCloseTo(exact, within(tolerance * Math.abs(exact)));
    }

    /** Checks that values made twice are equal, and that different ones differ, in their hash codes too. */
    public static void assertDistinctValues(Supplier<List<?>> make) {
        List<?> first = make.get();
        List<?> second = make.get();
        EqualsTester tester = new EqualsTester();
        for (int i = 0; i < first.size(); i++) {
            tester.addEqualityGroup(first.get(i), second.get(i));
        }
        tester.testEquals();
        assertThat(first.stream().map(Object::hashCode).distinct().count()).isGreaterThan(1);
    }
}
