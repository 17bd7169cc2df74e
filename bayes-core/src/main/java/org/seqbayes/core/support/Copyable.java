package org.seqbayes.core.support;

import java.util.function.Consumer;

/** The options of an immutable analysis, as plain fields. They are changed only in a fresh copy, before anyone sees it. */
public abstract class Copyable implements Cloneable {
    /** For subclasses, whose fields hold immutable values. */
    protected Copyable() {}

    /** Returns a copy with a change. */
    @SuppressWarnings("unchecked") // A clone has the class of its original.
    public static <T extends Copyable> T changed(T original, Consumer<T> change) {
        try {
            T copy = (T) ((Copyable) original).clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
