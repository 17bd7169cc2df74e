package org.seqbayes.io.table;

import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Refusal;

/** A fault in a file, whose message already says where it is. */
public final class InputException extends Refusal {
    private static final long serialVersionUID = 1;

    /** Takes a {@link Message}'s template and arguments. */
    public InputException(String file, String template, Object... arguments) {
        super(Message.of("%s: %s", file, Message.of(template, arguments)));
    }

    /** Takes the line of the fault, and a {@link Message}'s template and arguments. */
    public InputException(String file, long line, String template, Object... arguments) {
        super(Message.of("%s, line %s: %s", file, line, Message.of(template, arguments)));
    }

    /** Returns a value in quotes, cut short if it is long. */
    public static String quote(String value) {
        return "'" + (value.length() > 60 ? value.substring(0, 60) + "..." : value) + "'";
    }
}
