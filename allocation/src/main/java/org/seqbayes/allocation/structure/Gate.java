package org.seqbayes.allocation.structure;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import com.google.common.graph.Traverser;
import com.google.common.primitives.Ints;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.seqbayes.core.internal.Require;

/** A node of a structure's tree: a k-out-of-n gate, or at a leaf one component. */
public final class Gate {
    /** The deepest that gates may be nested. */
    public static final int MAX_DEPTH = 100;

    /** The most leaves, with each copy counted. */
    public static final int MAX_MENTIONS = 100_000;

    /** A component's or an assembly's name; empty for a gate that has none. */
    public final String name;

    /** The inputs that must work, with each copy counted. */
    public final int needed;

    public final List<Gate> parts;

    /** The separate units that it stands for in its gate; 0 if no number was given, so that a repeated name is one part. */
    public final int copies;

    /** Where it starts in the text that it was read from, counted from 1; otherwise 0. */
    final int position;

    /** For copies of a component, their text, which may instead be the name of a component. */
    private final String written;

    private final int depth;
    private final long mentions;

    Gate(String name, int needed, List<Gate> parts, int position) {
        this(name, needed, parts, position, 0, "");
    }

    private Gate(String name, int needed, List<Gate> parts, int position, int copies, String written) {
        this.name = name;
        this.needed = needed;
        this.parts = List.copyOf(parts);
        this.position = position;
        this.copies = copies;
        this.written = written;
        depth = parts.stream().mapToInt(part -> part.depth + 1).max().orElse(0);
        mentions = units()
                * Math.max(1, parts.stream().mapToLong(part -> part.mentions).sum());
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

    /** Returns this gate as an assembly with a name. */
    public Gate named(String assembly) {
        return new Gate(assembly, needed, parts, position, copies, written);
    }

    /** Returns so many separate units of this node, which were read from some text. */
    public Gate times(int units, String text) {
        return new Gate(
                name, needed, parts, position, Require.within("the number of copies", units, 1, MAX_MENTIONS), text);
    }

    /** Returns this tree with a text such as {@code 2*4 beam} taken as a name, wherever a component has that name. */
    public Gate among(Collection<String> components) {
        if (parts.isEmpty()) {
            return copies > 0 && components.contains(written) ? component(written) : this;
        }
        List<Gate> read = parts.stream().map(part -> part.among(components)).toList();
        int wanted = needed == inputs(parts) ? inputs(read) : needed;
        return new Gate(
                name,
                Require.within("the number that atleast needs", wanted, 1, inputs(read)),
                read,
                position,
                copies,
                written);
    }

    /** Returns whether it is a leaf. */
    public boolean isComponent() {
        return parts.isEmpty();
    }

    /** Returns the inputs that it gives its gate. */
    public int units() {
        return Math.max(1, copies);
    }

    /** Returns the inputs that some nodes give a gate. */
    public static int inputs(List<Gate> parts) {
        return Ints.saturatedCast(parts.stream().mapToLong(Gate::units).sum());
    }

    /** Returns this node and all below it, each before its parts. */
    public List<Gate> nodes() {
        return ImmutableList.copyOf(Traverser.<Gate>forTree(node -> node.parts).depthFirstPreOrder(this));
    }

    /** Returns the components' names, each once, in order of first appearance. */
    public List<String> components() {
        return nodes().stream()
                .filter(Gate::isComponent)
                .map(node -> node.name)
                .distinct()
                .toList();
    }

    /** Returns the names of the gates that have one, and refuses a name that two nodes share. */
    public List<String> assemblies() {
        Set<String> taken = new HashSet<>(components());
        List<String> names = nodes().stream()
                .filter(node -> !node.isComponent() && !node.name.isEmpty())
                .map(node -> node.name)
                .toList();
        names.forEach(assembly -> Require.that(
                taken.add(assembly),
                "{system} uses the name '%s' for two nodes; give each assembly a name of its own",
                assembly));
        return names;
    }

    /** Returns a name that stands, with no number of copies, both within a copied gate and outside it, where it could be one part or several. */
    public Optional<String> sharedWithCopies() {
        Multiset<String> all = plainMentions();
        return nodes().stream()
                .filter(node -> node.copies > 0 && !node.isComponent())
                .flatMap(gate -> gate.plainMentions().entrySet().stream())
                .filter(within -> within.getCount() < all.count(within.getElement()))
                .map(Multiset.Entry::getElement)
                .findFirst();
    }

    private Multiset<String> plainMentions() {
        return nodes().stream()
                .filter(node -> node.isComponent() && node.copies == 0)
                .map(node -> node.name)
                .collect(ImmutableMultiset.toImmutableMultiset());
    }

    /** Returns whether any node has a number of copies. */
    public boolean hasCopies() {
        return nodes().stream().anyMatch(node -> node.copies > 0);
    }

    /** Returns the names that stand more than once directly in one gate, here or below, with no number of copies. */
    public List<String> repeatedInOneGate() {
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (Gate part : parts) {
            if (!part.isComponent()) {
                repeated.addAll(part.repeatedInOneGate());
            } else if (part.copies == 0 && !seen.add(part.name)) {
                repeated.add(part.name);
            }
        }
        return List.copyOf(repeated);
    }

    /** Returns a text that {@link StructureParser} reads back. */
    @Override
    public String toString() {
        String count = copies == 0 ? "" : copies + "*";
        if (isComponent()) {
            return count + quotedName();
        }
        String label = name.isEmpty() ? "" : quotedName() + "=";
        return parts.stream().map(Gate::toString).collect(Collectors.joining(",", count + label + opening(), ")"));
    }

    private String quotedName() {
        boolean plain = name.equals(name.strip())
                && name.chars().noneMatch(c -> "(),\"".indexOf(c) >= 0)
                && !StructureParser.COPIES.matcher(name).lookingAt();
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    private String opening() {
        if (needed == inputs(parts)) {
            return "series(";
        }
        return needed == 1 ? "parallel(" : "atleast(" + needed + ",";
    }
}
