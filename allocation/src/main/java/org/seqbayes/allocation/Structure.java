package org.seqbayes.allocation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;

/**
 * When a system of pass/fail components works. A component may appear more than once, as in a bridge or with a shared
 * supply; results stay exact.
 */
public final class Structure {
    /** The deepest that structures may be nested. */
    public static final int MAX_DEPTH = 100;

    /** The most mentions of components in one structure. */
    public static final int MAX_MENTIONS = 100_000;

    /** A component's name; empty for a gate. */
    final String name;

    final int needed;
    final List<Structure> parts;

    /** Where it starts in the text that it was read from, counted from 1; otherwise 0. */
    final int position;

    private final int depth;
    private final long mentions;

    Structure(String name, int needed, List<Structure> parts, int position) {
        this.name = name;
        this.needed = needed;
        this.parts = List.copyOf(parts);
        this.position = position;
        depth = parts.stream().mapToInt(part -> part.depth + 1).max().orElse(0);
        mentions = Math.max(1, parts.stream().mapToLong(part -> part.mentions).sum());
        Require.within("the depth of nesting", depth, 0, MAX_DEPTH);
        Require.within("the number of mentions of components", mentions, 1, MAX_MENTIONS);
    }

    /** Returns the system of one component. */
    public static Structure component(String name) {
        Require.that(!name.isBlank(), "a component needs a name");
        return new Structure(name, 0, List.of(), 0);
    }

    /** Returns the system that works when all its parts do. */
    public static Structure series(Structure... parts) {
        return atLeast(parts.length, parts);
    }

    /** Returns the system that works when any of its parts does. */
    public static Structure parallel(Structure... parts) {
        return atLeast(1, parts);
    }

    /** Returns the system that works when at least so many of its parts do. */
    public static Structure atLeast(int needed, Structure... parts) {
        Require.atLeast("the number of parts", parts.length, 1);
        return new Structure("", Require.within("needed", needed, 1, parts.length), List.of(parts), 0);
    }

    /**
     * Reads a text such as {@code series(A, parallel(B, C), atleast(2, D, E, F))}. A name that holds a comma, a bracket or
     * a quote goes in double quotes, with its own quotes doubled. A fault is reported with its position.
     */
    public static Structure parse(String text) {
        return new StructureParser(text).parse();
    }

    /** Returns the components' names, each once, in order of first appearance. */
    public List<String> components() {
        Set<String> names = new LinkedHashSet<>();
        collect(names);
        return List.copyOf(names);
    }

    private void collect(Set<String> names) {
        if (parts.isEmpty()) {
            names.add(name);
        }
        parts.forEach(part -> part.collect(names));
    }

    /** Returns a text that {@link #parse} reads back. */
    @Override
    public String toString() {
        if (parts.isEmpty()) {
            boolean plain = name.equals(name.strip()) && name.chars().noneMatch(c -> "(),\"".indexOf(c) >= 0);
            return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
        }
        String gate = needed == parts.size() ? "series(" : needed == 1 ? "parallel(" : "atleast(" + needed + ",";
        return parts.stream().map(Structure::toString).collect(Collectors.joining(",", gate, ")"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Structure && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }
}
