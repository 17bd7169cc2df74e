package org.seqbayes.io.roles;

import java.util.List;
import java.util.stream.Stream;
import org.seqbayes.core.notes.Message;

/**
 * Something that a reading guessed. A doubt with other readings stands only if one of them can be read.
 *
 * @param taken what was taken to be so
 * @param confirmation the options that state it
 */
public record Doubt(Message taken, Advice confirmation, List<Other> others) {
    /** Another reading: its options, and the condition on which it is right. */
    public record Other(Advice advice, Message condition) {}

    /** Returns a doubt with no other reading yet. */
    public static Doubt that(Advice confirmation, String taken, Object... arguments) {
        return new Doubt(Message.of(taken, arguments), confirmation, List.of());
    }

    /** Returns this doubt with one more reading. */
    public Doubt or(Advice advice, String condition, Object... arguments) {
        Other other = new Other(advice, Message.of(condition, arguments));
        return new Doubt(
                taken,
                confirmation,
                Stream.concat(others.stream(), Stream.of(other)).toList());
    }

    Doubt settledBy(Advice advice) {
        return new Doubt(taken, advice, others);
    }
}
