package org.seqbayes.core.support;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.OptionName;

/**
 * An option that has a general value for every group, and others for groups by name.
 *
 * @param <T> the option's values
 * @param option its name in messages, such as {@code withPrior}
 * @param general the value for any group that is not named
 * @param named in the order given
 * @param listed values without names, one for each group in order, until {@link #inOrder} names them
 */
public record PerGroup<T>(String option, Optional<T> general, Map<String, T> named, List<T> listed) {
    /** Returns the option before any value is given. */
    public static <T> PerGroup<T> none(String option) {
        return new PerGroup<>(option, Optional.empty(), ImmutableMap.of(), List.of());
    }

    /** Returns it with a value for every group that is not named. */
    public PerGroup<T> with(T value) {
        return new PerGroup<>(option, Optional.of(value), named, List.of());
    }

    /** Returns it with a value for one group. Names are compared as the readers write them, in composed form. */
    public PerGroup<T> with(String group, T value) {
        String name = Normalizer.normalize(group, Normalizer.Form.NFC);
        return new PerGroup<>(
                option,
                general,
                ImmutableMap.<String, T>builder().putAll(named).put(name, value).buildKeepingLast(),
                listed);
    }

    /** Returns it with a value for each group in order, in place of any others. */
    public PerGroup<T> withList(List<T> values) {
        return new PerGroup<>(option, Optional.empty(), ImmutableMap.of(), List.copyOf(values));
    }

    /** Returns it with any listed values given to these groups in order, and refuses names that are not among them. */
    public PerGroup<T> inOrder(List<String> names) {
        Require.that(
                listed.isEmpty() || listed.size() == names.size(),
                "%s has %s values for %s groups",
                new OptionName(option, ""),
                listed.size(),
                names.size());
        Map<String, T> all = new LinkedHashMap<>();
        for (int i = 0; i < listed.size(); i++) {
            all.put(names.get(i), listed.get(i));
        }
        all.putAll(named);
        return new PerGroup<>(option, general, ImmutableMap.copyOf(all), List.<T>of()).within(names);
    }

    /** Returns it with every value converted. */
    public <U> PerGroup<U> map(Function<T, U> conversion) {
        return new PerGroup<>(
                option,
                general.map(conversion),
                ImmutableMap.copyOf(Maps.transformValues(named, conversion::apply)),
                listed.stream().map(conversion).toList());
    }

    /** Returns whether no value was given. */
    public boolean isEmpty() {
        return general.isEmpty() && named.isEmpty() && listed.isEmpty();
    }

    /** Returns the named values, and then the general one. */
    public List<T> values() {
        return Stream.concat(named.values().stream(), general.stream()).toList();
    }

    /** Returns a group's value, if it has one. */
    public Optional<T> find(String name) {
        return Optional.ofNullable(named.get(name)).or(this::general);
    }

    /** Returns a group's value, or refuses the name. */
    public T get(String name) {
        return find(name)
                .orElseThrow(() -> Require.refusal(
                        "'%s' is unknown to %s%s; correct the name, or add %s",
                        name,
                        new OptionName(option, ""),
                        named.isEmpty() ? "" : ", which names only " + named.keySet(),
                        new OptionName(option, name + "=...")));
    }

    /** Refuses a named value whose group is not among these. */
    public PerGroup<T> within(Collection<String> names) {
        for (String name : named.keySet()) {
            Require.that(
                    names.contains(name),
                    "%s names '%s', but the groups are %s",
                    new OptionName(option, ""),
                    name,
                    names);
        }
        return this;
    }

    /** Returns each group's value, in order; if no value was given at all, they share the usual one. */
    public Map<String, T> forAll(Collection<String> names, Supplier<T> usual) {
        return (isEmpty() ? with(usual.get()) : this).forAll(names);
    }

    /** Returns each group's value, in order. */
    public Map<String, T> forAll(Collection<String> names) {
        within(names);
        return Maps.toMap(names, this::get);
    }
}
