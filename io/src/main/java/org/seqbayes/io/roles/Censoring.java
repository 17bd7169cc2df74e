package org.seqbayes.io.roles;

import java.util.Optional;

/** What a status says of when a unit failed. */
public enum Censoring {
    /** It failed, at its time or within its interval. */
    NONE,
    /** It was still working. */
    RIGHT,
    /** It had failed by its time. */
    LEFT,
    /** It failed between its two times. */
    INTERVAL,
    /** It was not seen to fail, and its two times say the rest. */
    BY_ENDS;

    /** Returns the kind that a code names in words, such as "left" or "interval censored". */
    public static Optional<Censoring> inWords(String code) {
        return switch (code.replaceFirst("cens(or(ed|ing)?)?$", "")) {
            case "left" -> Optional.of(LEFT);
            case "right" -> Optional.of(RIGHT);
            case "interval" -> Optional.of(INTERVAL);
            default -> Optional.empty();
        };
    }

    /** Returns whether the unit may have failed at an unknown time. */
    public boolean isInexact() {
        return this != NONE && this != RIGHT;
    }
}
