package org.seqbayes.allocation.structure;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.seqbayes.core.internal.Require;

/** A node of a structure's tree: a k-out-of-n gate, or at a leaf one component. */
public final class Gate {
    /** The deepest that gates may be nested. */
    public static final int MAX_DEPTH = 100;

    /** The most leaves. */
    public static final int MAX_MENTIONS = 100_000;

    /** A component's name; empty for a gate. */
    final String name;

    final int needed;
    final List<Gate> parts;

    /** Where it starts in the text that it was read from, counted from 1; otherwise 0. */
    final int position;

    private final int depth;
    private final long mentions;

    Gate(String name, int needed, List<Gate> parts, int position) {
        this.name = name;
        this.needed = needed;
        this.parts = List.copyOf(parts);
        this.position = position;
        depth = parts.stream().mapToInt(part -> part.depth + 1).max().orElse(0);
        mentions = Math.max(1, parts.stream().mapToLong(part -> part.mentions).sum());
        Require.within("the depth of nesting", depth, 0, MAX_DEPTH);
        Require.within("the number of mentions of components", mentions, 1, MAX_MENTIONS);
    }

    /** Returns a leaf. */
    public static Gate component(String name) {
        return new Gate(name, 0, List.of(), 0);
    }

    /** Returns the gate that works when at least so many of its parts do. */
    public static Gate atLeast(int needed, List<Gate> parts) {
        return new Gate("", needed, parts, 0);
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

    /** Returns the names that stand more than once directly in one gate, here or below. */
    public List<String> repeatedInOneGate() {
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (Gate part : parts) {
            if (!part.parts.isEmpty()) {
                repeated.addAll(part.repeatedInOneGate());
            } else if (!seen.add(part.name)) {
                repeated.add(part.name);
            }
        }
        return List.copyOf(repeated);
    }

    /** Returns a text that {@link StructureParser} reads back. */
    @Override
    public String toString() {
        if (parts.isEmpty()) {
            boolean plain = name.equals(name.strip()) && name.chars().noneMatch(c -> "(),\"".indexOf(c) >= 0);
            return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
        }
        return parts.stream().map(Gate::toString).collect(Collectors.joining(",", opening(), ")"));
    }

    private String opening() {
        if (needed == parts.size()) {
            return "series(";
        }
        return needed == 1 ? "parallel(" : "atleast(" + needed + ",";
    }
}
