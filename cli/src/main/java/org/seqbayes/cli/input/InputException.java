package org.seqbayes.cli.input;

/** A fault in a file, whose message already says where it is. */
final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    InputException(String file, String message) {
        super(file + ": " + message);
    }

    InputException(String file, long line, String message) {
        super(file + ", line " + line + ": " + message);
    }

    /** Returns a value in quotes, cut short if it is long. */
    static String quote(String value) {
        return "'" + (value.length() > 60 ? value.substring(0, 60) + "..." : value) + "'";
    }
}
