package org.seqbayes.censoring.masked;

import java.util.List;
import java.util.stream.Collectors;

/** Keeps {@code toString} short when there are many causes. */
final class Brief {
    private static final int MOST_SHOWN = 4;

    private Brief() {}

    static String list(List<?> items) {
        String shown = items.stream().limit(MOST_SHOWN).map(String::valueOf).collect(Collectors.joining("; "));
        return items.size() > MOST_SHOWN ? shown + "; " + (items.size() - MOST_SHOWN) + " more" : shown;
    }
}
