package org.seqbayes.cli.command.common;

/** A refusal whose message is several lines of our own text. */
public final class Explained extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Takes the lines. */
    public Explained(String... lines) {
        super(String.join("\n", lines));
    }
}
