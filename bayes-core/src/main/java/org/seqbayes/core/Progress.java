package org.seqbayes.core;

/** Follows long work, and can stop it. Calls may come from any thread, but never two at once. */
@FunctionalInterface
public interface Progress {
    /** Ignores progress and never cancels. */
    Progress NONE = (done, total) -> true;

    /**
     * Hears that so much of one piece of work is done.
     *
     * @return false to cancel the work, which then throws {@link java.util.concurrent.CancellationException}
     */
    boolean proceed(long done, long total);
}
