package org.seqbayes.cli.command;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/** A flag that is given as VALUE for every group, and as NAME=VALUE for one. */
final class PerGroup<T> {
    final Map<String, T> named = new LinkedHashMap<>();

    private final String flag;
    private @Nullable T general;

    PerGroup(String flag, List<String> texts, Function<String, T> parser) {
        this.flag = flag;
        for (String text : texts) {
            int split = text.lastIndexOf('=');
            String name =
                    Normalizer.normalize(text.substring(0, Math.max(0, split)).strip(), Normalizer.Form.NFC);
            T value = parser.apply(text.substring(split + 1));
            Require.that(
                    split < 0 ? general == null : !named.containsKey(name),
                    "%s is given twice for %s",
                    flag,
                    split < 0 ? "all groups" : "'" + name + "'");
            if (split < 0) {
                general = value;
            } else {
                named.put(name, value);
            }
        }
    }

    /** Numbers may also be listed without names, one for each group in order. */
    static PerGroup<Double> numbers(String flag, List<String> texts, List<String> names) {
        List<String> all = texts.stream()
                .flatMap(text -> Arrays.stream(text.split(text.contains("=") ? "(?<==[^,=]{1,30})," : ",", -1)))
                .toList();
        boolean listed = all.size() > 1 && all.stream().noneMatch(text -> text.contains("="));
        Require.that(
                !listed || all.size() == names.size(),
                "%s has %s values for %s groups",
                flag,
                all.size(),
                names.size());
        return new PerGroup<>(
                flag,
                listed
                        ? IntStream.range(0, all.size())
                                .mapToObj(i -> names.get(i) + "=" + all.get(i))
                                .toList()
                        : all,
                text -> Numbers.parse(flag, text));
    }

    boolean isEmpty() {
        return general == null && named.isEmpty();
    }

    Optional<T> general() {
        return Optional.ofNullable(general);
    }

    List<T> values() {
        List<T> values = new ArrayList<>(named.values());
        general().ifPresent(values::add);
        return values;
    }

    Optional<T> find(String name) {
        return Optional.ofNullable(named.get(name)).or(this::general);
    }

    T get(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is unknown to " + flag
                        + (named.isEmpty() ? "" : ", which names only " + named.keySet())
                        + "; correct the name, or add " + flag + " " + name + "=..."));
    }

    PerGroup<T> within(Collection<String> names) {
        named.keySet()
                .forEach(name ->
                        Require.that(names.contains(name), "%s names '%s', but the groups are %s", flag, name, names));
        return this;
    }

    /** Returns each group's value, in order; if the flag was not given at all, they share the usual one. */
    Map<String, T> forAll(Collection<String> names, Supplier<T> usual) {
        if (!isEmpty()) {
            return forAll(names);
        }
        T shared = usual.get();
        Map<String, T> all = new LinkedHashMap<>();
        names.forEach(name -> all.put(name, shared));
        return all;
    }

    /** Returns each group's value, in order. */
    Map<String, T> forAll(Collection<String> names) {
        within(names);
        Map<String, T> all = new LinkedHashMap<>();
        names.forEach(name -> all.put(name, get(name)));
        return all;
    }
}
