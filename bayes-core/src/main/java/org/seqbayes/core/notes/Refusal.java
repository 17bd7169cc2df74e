package org.seqbayes.core.notes;

import org.jspecify.annotations.Nullable;

/** Bad input, with a reason whose options can be spelled for Java or for the command line. */
public class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Only its text survives serialization. */
    private final transient @Nullable Message reason;

    /** Takes the reason. */
    public Refusal(Message reason) {
        this(reason, null);
    }

    /** Takes the reason, and the exception behind it. */
    public Refusal(Message reason, @Nullable Throwable cause) {
        super(reason.toString(), cause);
        this.reason = reason;
    }

    /** Returns the reason. */
    public Message reason() {
        return reason != null ? reason : Message.of("%s", String.valueOf(getMessage()));
    }
}
