package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.structure.Gate;
import org.seqbayes.allocation.structure.StructureParser;
import org.seqbayes.core.internal.Require;

/**
 * When a system of pass/fail components works. A component may appear more than once, as in a bridge or with a shared
 * supply; results stay exact. A name is always one physical part, so separate units of one type each need their own.
 *
 * <pre>{@code
 * Structure system = Structure.parse("series(pump, parallel(valve A, valve B))");
 * List<String> names = system.components();
 * }</pre>
 */
public final class Structure {
    /** The deepest that structures may be nested. */
    public static final int MAX_DEPTH = Gate.MAX_DEPTH;

    /** The most mentions of components in one structure. */
    public static final int MAX_MENTIONS = Gate.MAX_MENTIONS;

    final Gate root;

    private Structure(Gate root) {
        this.root = root;
    }

    /** Returns the system of one component. */
    public static Structure component(String name) {
        Require.that(!name.isBlank(), "a component needs a name");
        return new Structure(Gate.component(name));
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
        Require.within("needed", needed, 1, parts.length);
        return new Structure(
                Gate.atLeast(needed, Arrays.stream(parts).map(part -> part.root).toList()));
    }

    /**
     * Reads a text such as {@code series(A, parallel(B, C), atleast(2, D, E, F))}. A name that holds a comma, a bracket or
     * a quote goes in double quotes, with its own quotes doubled. A fault is reported with its position.
     */
    public static Structure parse(String text) {
        return new Structure(StructureParser.parse(text));
    }

    /** Returns the components' names, each once, in order of first appearance. */
    public List<String> components() {
        return root.components();
    }

    /** Returns a text that {@link #parse} reads back. */
    @Override
    public String toString() {
        return root.toString();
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
