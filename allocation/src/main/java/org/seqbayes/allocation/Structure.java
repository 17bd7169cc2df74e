package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.structure.Gate;
import org.seqbayes.allocation.structure.StructureParser;
import org.seqbayes.core.internal.Require;

/**
 * When a system of pass/fail components works. A component may appear more than once, as in a bridge or with a shared
 * supply; results stay exact. A name alone is always one physical part; {@link #times} gives separate units of one type, and {@link
 * #named} an assembly that can have tests of its own.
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

    Structure(Gate root) {
        this.root = root;
    }

    /** Returns the system of one component. */
    public static Structure component(String name) {
        Require.that(!name.isBlank(), "a component needs a name");
        return new Structure(Gate.component(name));
    }

    /** Returns the system that works when all its parts do. */
    public static Structure series(Structure... parts) {
        return atLeast(Gate.inputs(roots(parts)), parts);
    }

    /** Returns the system that works when any of its parts does. */
    public static Structure parallel(Structure... parts) {
        return atLeast(1, parts);
    }

    /** Returns the system that works when at least so many of its parts do. */
    public static Structure atLeast(int needed, Structure... parts) {
        Require.atLeast("the number of parts", parts.length, 1);
        Require.within("needed", needed, 1, Gate.inputs(roots(parts)));
        Gate gate = Gate.atLeast(needed, roots(parts));
        gate.assemblies();
        return new Structure(gate);
    }

    private static List<Gate> roots(Structure... parts) {
        return Arrays.stream(parts).map(part -> part.root).toList();
    }

    /**
     * Returns so many separate units of this part or assembly, for use in a gate. They fail independently, and have one unknown reliability.
     *
     * @throws IllegalArgumentException if the number is below 1, or this structure already has one
     * @since 1.2
     */
    public Structure times(int copies) {
        Require.that(root.copies == 0, "%s already has a number of copies", this);
        return new Structure(root.times(copies, ""));
    }

    /**
     * Returns this gate as an assembly with a name, by which a log gives its results and a cost makes it a candidate for tests.
     *
     * @throws IllegalArgumentException if this is a single component, or the name is blank or taken
     * @since 1.2
     */
    public Structure named(String assembly) {
        Require.that(
                !root.isComponent() && !assembly.isBlank(),
                "only a gate can be named, and needs a name that is not blank");
        Gate gate = root.named(assembly);
        gate.assemblies();
        return new Structure(gate);
    }

    /**
     * Reads a text such as {@code series(A, parallel(B, C), atleast(2, D, E, F))}. In it {@code 6*seal} stands for copies, and {@code
     * valves=parallel(B, C)} names an assembly. A name that holds a comma, a bracket or
     * a quote goes in double quotes, with its own quotes doubled. A fault is reported with its position.
     *
     * @throws IllegalArgumentException if the text is malformed, or uses a name for two nodes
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
