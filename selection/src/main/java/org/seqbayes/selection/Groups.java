package org.seqbayes.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.seqbayes.core.internal.Require;

/** Named groups: checking them, and finding the leaders among them. */
final class Groups {
    /** Scores that are closed forms tie when they agree to this share. */
    static final double TIE = 1e-12;

    private Groups() {}

    static List<String> names(Map<String, ?> groups) {
        Require.within("the number of groups", groups.size(), 2, BayesRule.MAX_GROUPS);
        return List.copyOf(groups.keySet());
    }

    static int indexOf(List<String> names, String name) {
        int index = names.indexOf(name);
        Require.that(index >= 0, "no group is named '%s'; the groups are %s", name, names);
        return index;
    }

    /** Returns the values for these names, which must be the map's keys. */
    static <T> List<T> matching(List<String> names, Map<String, ? extends T> values, String what) {
        if (values.size() != names.size()) {
            values.keySet().forEach(name -> indexOf(names, name));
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

    /** Returns the positions of the largest score and of those within a share of it. */
    static int[] leaders(double[] scores, double tolerance) {
        double top = Arrays.stream(scores).max().orElseThrow();
        return IntStream.range(0, scores.length)
                .filter(i -> scores[i] == top || scores[i] >= top - tolerance * Math.abs(top))
                .toArray();
    }

    static List<String> named(List<String> names, int[] positions) {
        return Arrays.stream(positions).mapToObj(names::get).toList();
    }
}
