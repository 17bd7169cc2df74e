package org.seqbayes.core.support;

import com.google.common.collect.ForwardingMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;

/** A map with {@code Double} keys in which any number finds its equal, so that {@code get(10)} is {@code get(10.0)}. */
public final class NumberKeys<V> extends ForwardingMap<Double, V> {
    private final Map<Double, V> map;

    /** Wraps a map that does not change. */
    public NumberKeys(Map<Double, V> map) {
        this.map = map;
    }

    @Override
    protected Map<Double, V> delegate() {
        return map;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return key instanceof Number number ? map.get(number.doubleValue()) : null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    /** Returns the value of a number, or refuses it with the option that would have asked for it. */
    public V asked(String option, double key) {
        V value = map.get(key);
        if (value == null) {
            throw Require.refusal(
                    "%s was not asked for by {" + option + "}, which has %s", key, Words.of(List.copyOf(map.keySet())));
        }
        return value;
    }
}
