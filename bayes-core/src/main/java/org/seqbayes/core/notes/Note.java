package org.seqbayes.core.notes;

/**
 * Something to know about a result. What could change the answer is a warning; the rest are assumptions.
 *
 * @param kind what it is about
 * @param isWarning whether it is a reason to doubt the answer
 * @param message a sentence or two
 */
public record Note(Kind kind, boolean isWarning, Message message) {
    /** What a note is about. Later releases may add kinds. */
    public enum Kind {
        /** How a file was read. */
        READING,
        /** What the data hold, or are taken to mean. */
        DATA,
        /** The prior, and what rests on it. */
        PRIOR,
        /** The probability model, and whether the data bear it out. */
        MODEL,
        /** How a figure was found, and what it promises. */
        METHOD,
        /** The size, seed and trustworthiness of a simulation. */
        SIMULATION,
        /** The plan of a test, and whether it does what was asked. */
        PLAN,
        /** How far the data support the answer. */
        EVIDENCE,
        /** Why a part of the result is absent. */
        UNAVAILABLE,
        /** What a file was read as, in one line that stands under the answer. */
        OVERVIEW
    }

    /** Returns a note that casts no doubt on the answer. */
    public static Note assumption(Kind kind, Message message) {
        return new Note(kind, false, message);
    }

    /** Returns a reason to doubt the answer. */
    public static Note warning(Kind kind, Message message) {
        return new Note(kind, true, message);
    }

    /**
     * Returns a warning that the data refute an assumption of the model.
     *
     * @since 1.2
     */
    public static Note refutation(Message message) {
        return new Note(Kind.MODEL, true, message.asRefutation());
    }

    /**
     * Returns whether it warns that the data refute an assumption of the model. Its result then claims no winner, and no guarantee.
     *
     * @since 1.2
     */
    public boolean isRefutation() {
        return message.refutes;
    }

    /**
     * Returns this note with a subject before it, such as the part that it is about. An overview of that subject does not stand under the answer.
     *
     * @since 1.2
     */
    public Note about(String subject) {
        Message longer = Message.of("%s: %s", subject, message);
        longer = message.unit.map(longer::stating).orElse(longer);
        return new Note(
                kind == Kind.OVERVIEW ? Kind.READING : kind,
                isWarning,
                isRefutation() ? longer.asRefutation() : longer);
    }

    @Override
    public String toString() {
        return (isWarning ? "Warning: " : "") + message;
    }
}
