package org.seqbayes.selection;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.stream.Collectors;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Require;

/** Named groups: checking them, and giving them an order that is the same in every run. */
final class Groups {
    private static final int MOST_SHOWN = 6;

    private Groups() {}

    /** Returns the names in the map's order if it has one, and else sorted. */
    static List<String> names(Map<String, ?> groups) {
        Require.within("the number of groups", groups.size(), 2, BayesRule.MAX_GROUPS);
        return inOrder(groups.keySet(), Comparator.naturalOrder());
    }

    /** Returns unnamed groups in their order if they have one, and else sorted, so that sums over them round alike. */
    static List<Lifetimes> inOrder(Collection<Lifetimes> groups) {
        return inOrder(
                groups,
                Comparator.comparingLong(Lifetimes::failures)
                        .thenComparingDouble(Lifetimes::totalTime)
                        .thenComparing(group -> group.entries().toString()));
    }

    private static <T> List<T> inOrder(Collection<T> items, Comparator<T> otherwise) {
        return isOrdered(items)
                ? List.copyOf(items)
                : items.stream().sorted(otherwise).toList();
    }

    /** Lists and the views of linked and sorted maps have an order; those of {@code Map.of} and hash maps do not. */
    static boolean isOrdered(Collection<?> items) {
        return items.spliterator().hasCharacteristics(Spliterator.ORDERED);
    }

    /** Writes the first few of many items, for a {@code toString}. */
    static String brief(List<?> items) {
        String first = items.stream().limit(MOST_SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
        return "[" + first + (items.size() > MOST_SHOWN ? " and " + (items.size() - MOST_SHOWN) + " more]" : "]");
    }

    static int indexOf(List<String> names, String name) {
        int index = names.indexOf(name);
        Require.that(index >= 0, "no group is named '%s'; the groups are %s", name, names);
        return index;
    }

    /** Returns the values for these names, which must be the map's keys. */
    static <T> List<T> matching(List<String> names, Map<String, ? extends T> values, String what) {
        if (values.size() != names.size()) {
            inOrder(values.keySet(), Comparator.naturalOrder()).forEach(name -> indexOf(names, name));
        }
        return names.stream()
                .map(name -> {
                    T value = values.get(name);
                    if (value == null) {
                        throw new IllegalArgumentException("group '" + name + "' has no " + what);
                    }
                    return value;
                })
                .toList();
    }

    static List<String> named(List<String> names, int[] positions) {
        return Arrays.stream(positions).mapToObj(names::get).toList();
    }
}
