package org.seqbayes.study.table;

/** The warnings, or the errors, of a study: how many settings have any, and the first. */
public final class Remarks {
    /** Takes the number of settings, the place of the first, and its text. */
    public interface Listener {
        /** Hears of them. */
        void accept(int count, int place, String text);
    }

    private int count;
    private int firstPlace;
    private String first = "";

    void add(int place, String text) {
        if (count++ == 0) {
            firstPlace = place;
            first = text;
        }
    }

    /** Returns the number of settings. */
    public int count() {
        return count;
    }

    /** Tells a listener, unless there are none. */
    public void ifAny(Listener listener) {
        if (count > 0) {
            listener.accept(count, firstPlace, first);
        }
    }
}
